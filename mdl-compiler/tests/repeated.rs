//! A model that is parsed once, beside the model that says the same outright.

use cp_core::{Absence, Assets, Correlation, Estimates, Horizon, Source, Unwatched};
use mdl_compiler::{Carried, Compiler, ParsedModel, compile};
use nalgebra::DMatrix;
use std::sync::Arc;

/// A, B and 7203, with NEW left out.
fn estimates() -> Estimates {
    let (std, correlation) = Correlation::of_covariance(DMatrix::identity(3, 3));
    let assets = Assets::new(["A", "B", "7203"]).unwrap();
    let mut estimates = Estimates::new(assets, vec![0.1, 0.2, 0.3], std, correlation, Horizon::default()).unwrap();
    estimates.notes.left_out.insert("NEW".into(), Absence::EndsEarly { last_date: "2020-01-01".into() });
    estimates
}

#[track_caller]
fn check(model: &str, carried: Option<Carried>, outright: &str) {
    let expected = compile(&Source::new("M", outright), &estimates(), &Unwatched).unwrap().problem;
    let source = Source::new("M", model);
    let parsed = ParsedModel::new(&source);
    for _ in 0..2 {
        assert_eq!(parsed.compile(&estimates(), carried, &Unwatched).unwrap().problem, expected);
    }
}

#[test]
fn a_series_left_out_may_be_named() {
    check("all = {A, NEW}; c: sum[all] $ == 1;", None, "all = {A}; c: sum[all] $ == 1;");
    check("c: $[A] + $[NEW] <= 1 + er[NEW];", None, "c: $[A] <= 1;");
    check("er[NEW] = 1; v = {2@B, 3@NEW}; c: for[NEW] $ >= 1; d: sum[all] v*$ <= 1;", None, "d: 2*$[B] <= 1;");
    assert!(compile(&Source::new("M", "c: $[NEW] <= 1;"), &estimates(), &Unwatched).is_err());
}

#[test]
fn carried_amounts_replace_every_assignment() {
    let carried = Some(Carried { name: "held", amounts: &[0.5, 0.2, 0.3] });
    check(
        "all = ~{A}; held = 0; held[B] = 1; c: sum[all] abs($ - held) <= 1;",
        carried,
        "all = ~{A}; now = {0.2@B, 0.3@\"7203\"}; c: sum[all] abs($ - now) <= 1;",
    );
}

#[test]
fn errors_are_those_of_a_single_run() {
    for text in ["c: sum[7203] $ <= 1;", "a = 1\nb = ;", "c: $[OLD] <= 1;"] {
        let source = Source::new("M", text);
        let (parsed, expected) = (ParsedModel::new(&source), compile(&source, &estimates(), &Unwatched).unwrap_err());
        for _ in 0..2 {
            assert_eq!(parsed.compile(&estimates(), None, &Unwatched).unwrap_err(), expected);
        }
    }
}

#[test]
fn edits_share_a_covariance_only_while_it_is_the_same() {
    let (mut compiler, base) = (Compiler::default(), estimates());
    let mut edit = |model: &str, estimates: &Estimates| {
        compiler.compile(&Source::new("M", model), estimates, &Unwatched).unwrap().problem.covariance().clone()
    };
    let first = edit("all = {A, B}; c: $[A] <= 1", &base);
    assert!(Arc::ptr_eq(&first, &edit("all = {A, B}; c: $[A] <= 2", &base)));

    let (std, correlation) =
        Correlation::of_covariance(DMatrix::from_row_slice(3, 3, &[1.0, 0.5, 0.0, 0.5, 1.0, 0.25, 0.0, 0.25, 1.0]));
    let linked = Estimates::new(base.assets().clone(), vec![0.0; 3], std, correlation, base.horizon()).unwrap();
    let models =
        ["all = {A, B}", "all = {B, \"7203\"}", "all = {B, \"7203\"}; short = {B}", "all = {B, \"7203\"}; std = 2*std"];
    assert_eq!(models.map(|model| edit(model, &linked)).map(|matrix| matrix[(0, 1)]), [0.5, 0.25, -0.25, 1.0]);
}
