//! What cannot be tested, and the values that the hints propose.

use crate::{NONE, NORMAL, Project, day};
use cp_core::{Failure, Language, Unwatched};
use cp_solver::Market;
use std::sync::atomic::{AtomicUsize, Ordering};

fn project() -> Project {
    let prices: Vec<f64> = (0..12).map(|day| 10.0 + f64::from(day % 3)).collect();
    let others: Vec<f64> = (0..12).map(|day| 10.0 + f64::from(day % 4)).collect();
    Project::new(&[("X", &prices), ("Y", &others), ("LATE", &[&[NONE; 6], &prices[..6]].concat())], NORMAL)
}

/// Checks the error, and that each setting in its hints cures it.
#[track_caller]
fn check(change: impl FnOnce(&mut Project), kind: &str, cures: usize) {
    let mut project = project();
    change(&mut project);
    let error = project.run_watched(&Unwatched).unwrap_err().diagnostics().remove(0);
    assert_eq!(error.message().kind(), kind, "{error}");
    let code = error.hints().iter().flat_map(|hint| hint.text(Language::English).split('`'));
    let settings: Vec<_> = code.filter_map(|code| code.split_once(" = ")).collect();
    assert_eq!(settings.len(), cures, "{error}");
    for (key, value) in settings {
        let mut cured = project.clone();
        match key {
            "samples" => cured.settings.samples = value.parse().ok(),
            "start" => cured.settings.start = value.trim_matches('"').parse().ok(),
            _ => panic!("{error}"),
        }
        cured.run();
    }
}

#[test]
fn dates_that_cannot_work_are_told_those_that_would() {
    check(|project| project.settings.samples = None, "history_too_short", 1);
    check(|project| project.settings.samples = Some(11), "history_too_short", 1);
    check(|it| (it.settings.samples, it.settings.start) = (Some(usize::MAX), Some(day(3))), "history_too_short", 1);
    check(|project| project.filter.interval = 4, "history_too_short", 0);
    check(|project| project.settings.start = Some(day(11)), "starts_too_late", 1);
    check(|it| (it.settings.samples, it.settings.start) = (Some(5), Some(day(3))), "starts_too_early", 2);
    check(|project| project.settings.benchmark = Some("LATE".into()), "benchmark_starts_late", 1);
}

#[test]
fn bad_settings_and_models_are_refused() {
    check(|project| project.settings.benchmark = Some("IBOV".into()), "unknown_series", 0);
    check(|project| project.settings.every = Some(0), "at_least", 0);
    check(|project| project.settings.cost = f64::NAN, "cost_range", 0);
    check(|project| project.settings.carry = "er".into(), "carry_has_meaning", 0);
    check(|project| project.market = Market::new(Some(-1.0), None).unwrap(), "rate_takes_all", 0);
    check(|project| project.model += "cap: sum[{Z}] $ <= 1", "unknown_asset", 0);
    check(|project| project.model += "cap: for[all] $ <= 0.1;", "conflict", 0);
    check(
        |project| project.model = "shortable = all; even: sum[all] $ == 0; few: for[all] $ <= 1;".into(),
        "no_money",
        0,
    );
}

#[test]
fn the_defaults_are_half_of_a_common_history_and_a_month() {
    let mut project = project();
    (project.filter.samples_common_span, project.settings.samples, project.settings.every) = (true, None, None);
    let backtest = project.run();
    assert_eq!((backtest.samples, backtest.dates[0], backtest.strategies[0].rebalances.len()), (5, day(5), 1));
    project.settings.every = Some(usize::MAX);
    assert_eq!(project.run(), backtest);
}

#[test]
fn it_can_be_cancelled_at_any_point() {
    let calls = AtomicUsize::new(0);
    let run = |allowed: usize| project().run_watched(&|_| calls.fetch_add(1, Ordering::Relaxed) < allowed);
    run(usize::MAX).unwrap();
    for allowed in (0..calls.load(Ordering::Relaxed) / 2).step_by(7) {
        calls.store(0, Ordering::Relaxed);
        assert_eq!(run(allowed), Err(Failure::Cancelled));
    }
}
