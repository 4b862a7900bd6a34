//! The set `fair` in `DERIV.CP`.

use cp_core::{Correlation, Failure, Source};
use mdl_compiler::{Derivatives, read_derivatives, read_forecasts};
use nalgebra::DMatrix;

fn read(statements: &str) -> Result<Derivatives, Failure> {
    let forecasts = read_forecasts(&Source::new("MODPS.CP", "all = {A}; er = 0.1; std = 0.2;"))?;
    let base = forecasts.with(Correlation::of_covariance(DMatrix::identity(1, 1)).1)?;
    let text = format!("put = {{P@A}}; call = {{C@A}}; exdays = 30; S = 50; K = 50; {statements}");
    read_derivatives(&Source::new("DERIV.CP", text), &base)
}

fn premiums(read: &Derivatives) -> Vec<(bool, f64)> {
    read.new_assets.iter().filter_map(|asset| asset.contract()).map(|terms| (terms.is_fair, terms.premium)).collect()
}

#[test]
fn a_member_needs_no_premium_and_loses_one_that_it_has() {
    let plain = read("fair = put; O = {3@C};").unwrap();
    assert_eq!((premiums(&plain), plain.warnings.len()), (vec![(true, 0.0), (false, 3.0)], 0));
    let both = read("fair = all; O = {3@C};").unwrap();
    assert_eq!(premiums(&both), [(true, 0.0); 2]);
    assert_eq!(both.warnings[0].message().kind(), "premium_overruled");
}

#[test]
fn any_other_option_still_needs_one() {
    assert!(read("fair = {P};").unwrap_err().to_string().contains("`fair = {C};`"));
    assert_eq!(premiums(&read("fair = 3; O = fair;").unwrap()), [(false, 3.0); 2], "a number is no set");
}
