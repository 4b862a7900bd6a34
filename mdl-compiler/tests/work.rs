//! A program cannot compute for long, and Cancel reaches into a single statement.

use cp_core::{Failure, Source, Unwatched};
use mdl_compiler::read_forecasts_watched;
use std::sync::atomic::{AtomicUsize, Ordering};

/// One statement that raises 10,000 numbers to a power, so many times over.
fn program(powers: usize) -> Source {
    let names: Vec<String> = (0..10_000).map(|asset| format!("A{asset}")).collect();
    Source::new("E", format!("all = {{{}}}; std = all; er = std{};", names.join(","), " + std^2".repeat(powers)))
}

#[test]
fn endless_work_is_refused_with_a_cure() {
    assert!(read_forecasts_watched(&program(10), &Unwatched).is_ok());
    let failure = read_forecasts_watched(&program(100_000), &Unwatched).unwrap_err();
    assert_eq!(failure.diagnostics()[0].message().kind(), "too_large");
    assert!(failure.to_string().contains("hint:"), "{failure}");
}

#[test]
fn cancel_stops_a_statement_midway() {
    let looks = AtomicUsize::new(0);
    // There are only three statements, so the tenth look comes from within the last.
    let patient_at_first = |_| looks.fetch_add(1, Ordering::Relaxed) < 9;
    assert!(matches!(read_forecasts_watched(&program(100_000), &patient_at_first), Err(Failure::Cancelled)));
    assert_eq!(looks.into_inner(), 10);
}
