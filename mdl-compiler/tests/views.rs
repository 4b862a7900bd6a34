//! `VIEWS.CP` by example.

use cp_core::{Correlation, Diagnostic, Failure, Source, Views};
use mdl_compiler::{read_forecasts, read_views};
use nalgebra::DMatrix;

fn read(text: &str) -> Result<(Views, Vec<Diagnostic>), Failure> {
    let estimates = "all = {A, B, C}; er = {0.1@A, 0.2@B, -0.1@C}; std = 0.3; tau = 9;";
    let forecasts = read_forecasts(&Source::new("MODPS.CP", estimates))?;
    let base = forecasts.with(Correlation::of_covariance(DMatrix::identity(3, 3)).1)?;
    read_views(&Source::new("VIEWS.CP", text), &base, &cp_core::Unwatched)
}

/// A label, terms, a value and a confidence.
type Stated<'a> = (&'a str, &'a [(usize, f64)], f64, f64);

#[track_caller]
fn check(text: &str, expected: &[Stated]) {
    let (views, warnings) = read(text).unwrap_or_else(|failure| panic!("{failure}"));
    let found = views.views.iter().map(|view| (view.label.as_str(), &view.terms[..], view.value, view.confidence));
    assert_eq!((&found.collect::<Vec<_>>()[..], warnings), (expected, Vec::new()));
}

/// Every error or else every warning, as its column and its kind; and a text that the hints must hold.
#[track_caller]
fn check_said(text: &str, expected: &[(usize, &str)], hint: &str) {
    let said = read(text).map_or_else(|failure| failure.diagnostics(), |(_, warnings)| warnings);
    let found: Vec<_> = said.iter().map(|one| (one.place().unwrap().column.unwrap(), one.message().kind())).collect();
    let shown = Failure::Invalid(said).to_string();
    assert_eq!(found, expected, "{shown}");
    assert!(shown.split("hint:").skip(1).any(|text| text.contains(hint)), "{shown}");
}

#[test]
fn views_are_linear_equations_in_er() {
    check("", &[]);
    check("v: er[A] == er[B] + 0.25; confidence.v = 1", &[("v", &[(0, 1.0), (1, -1.0)], 0.25, 1.0)]);
    check("confidence.v = 0.7; v: 0.5 == er[C]", &[("v", &[(2, 1.0)], 0.5, 0.7)]);
    check("good = er > 0; v: sum[good] er/2 == abs(-1)", &[("v", &[(0, 0.5), (1, 0.5)], 1.0, 0.5)]);
    check("past = er; v: er[A] == 2*past[A]", &[("v", &[(0, 1.0)], 0.2, 0.5)]);
    check(
        "v: for[{A, B}] er == er[C]; confidence.v = {0.2@A, 0.9@B}",
        &[("v[A]", &[(0, 1.0), (2, -1.0)], 0.0, 0.2), ("v[B]", &[(1, 1.0), (2, -1.0)], 0.0, 0.9)],
    );
}

#[test]
fn the_market_is_scaled_to_shares_and_only_this_file_sets_it() {
    let (views, _) = read("market = {30@A, 10@C}; aversion = 4;").unwrap();
    assert!(views.market_shares.unwrap().iter().zip([0.75, 0.0, 0.25]).all(|(got, share)| (got - share).abs() < 1e-15));
    assert_eq!((views.aversion, views.tau), (4.0, None));
    assert_eq!(read("tau = 0.05").unwrap().0.tau, Some(0.05));
}

#[test]
fn what_is_no_view() {
    for body in ["er[A]*er[B]", "abs(er[A])", "sign(er[A])", "1/er[A]", "maxe(er)", "ln(er[A])", "sum[er] std"] {
        check_said(&format!("v: {body} == 1"), &[(4, "view_not_linear")], "`past = er;`");
    }
    check_said("v: er[A] >= 0.1", &[(4, "view_needs_equality")], "confidence");
    check_said("v: er[A]", &[(4, "view_needs_equality")], "`==`");
    check_said("v: er[A] = 0.1", &[(10, "view_needs_equality")], "`==`");
    check_said("er[A] == 0.1", &[(1, "view_needs_label")], "`view: er[A] == 0.1;`");
    check_said("v: er == 0.1", &[(4, "bare_vector")], "`er[A]`");
    check_said("v: er[A] - er[A] == 0; w: std[A] == 1", &[(4, "view_without_er"), (27, "view_without_er")], "label");
    check_said("v: $[A] == 1; x = $", &[(4, "amounts_in_views"), (19, "amounts_in_views")], "er[UK]");
    check_said("er[A] = 0.1; all = {A}", &[(1, "fixed_in_views"), (14, "fixed_in_views")], "state a view");
    check_said("v: er[A] == 0; v: er[B] == 0", &[(16, "label_twice")], "another name");
    check_said("v: er[A]/0 == 0", &[(4, "not_finite")], "division");
}

#[test]
fn settings_out_of_range() {
    check_said("v: er[A] == 0; confidence.v = 70", &[(31, "bad_confidence")], "`confidence.v = 0.7;`");
    check_said("v: er[D] == 0; confidence.v = 0", &[(7, "undefined"), (31, "bad_confidence")], "certainty");
    check_said("v: for[all] er == 0; confidence.v = {1@A}", &[(22, "bad_confidence")], "certainty");
    check_said("bank: er[A] == 0; confidence.banks = 1", &[(19, "confidence_for_no_view")], "`confidence.bank`");
    check_said("bank: er[A] == 0; confidence = 1", &[(19, "confidence_for_no_view")], "the labels are bank");
    check_said("market = {-1@B, 2@A}", &[(1, "negative_capitalisation")], "any one unit");
    check_said("market = {}", &[(1, "empty_market")], "any one unit");
    check_said("aversion = 0; tau = -1", &[(12, "bad_aversion"), (21, "bad_tau")], "`tau = 0.05;`");
    check_said("tau = std", &[(7, "must_be_scalar")], "`tau = 0.05;`");
}

#[test]
fn names_that_change_nothing() {
    check_said("Market = {1@A}", &[(1, "never_used")], "`market`");
    check_said("v: er[A] == 0; confianca.v = 1", &[(16, "never_used")], "`confidence.v`");
    check_said("aversion = 3", &[(1, "idle_aversion")], "market = ");
}
