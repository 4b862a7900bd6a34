//! Resampling and the outlook, against closed forms.

use crate::{assert_near, assert_refused, study};
use cp_pipeline::StudyId::{Outlook, Resample};
use cp_project::files::{CORREL, MODEL, MODPS, SETTINGS};
use serde_json::Value;

const Z_95: f64 = 1.644_853_6;

/// Of two assets, with the least risk chosen.
fn of_pair(own: cp_pipeline::StudyId, model: &str, settings: &str) -> Result<Value, String> {
    let estimates = "all = {A, B}; er = {8%@A, 8%@B}; std = {20%@A, 20%@B}; extrap = 252; sample = 200;";
    let settings = format!("{settings}\n[selections]\nA = \"least-risk\"");
    study(own, &[(MODPS, estimates), (CORREL, "1 0.125\n0.125 1"), (MODEL, model), (SETTINGS, &settings)])
}

#[test]
fn lognormal_wealth_has_the_closed_form_s_mean_and_spread() {
    // Half of each has a risk of 15%.
    let variance = 10.0 * (1.0 + (0.15_f64 / 1.08).powi(2)).ln();
    let mean = 1000.0 * (1.08_f64 / 1.03).powi(10);
    for model in ["normal: sum[all] $ == 1;", "normal: sum[all] $ == 70000;"] {
        let found =
            of_pair(Outlook, model, "[outlook]\nmoney = 1000\nyears = 10\ninflation = 0.03\npaths = 20000").unwrap();
        let own = &found["portfolios"][0];
        assert_near(&own["mean"], mean, 4.0 * mean * (variance.exp_m1() / 20_000.0).sqrt());
        for (place, z) in [(0, -Z_95), (2, 0.0), (4, Z_95)] {
            let quantile = mean * (z * variance.sqrt() - variance / 2.0).exp();
            assert_near(&own["quantiles"][place], quantile, 0.025 * quantile);
        }
    }
}

/// Under normal returns, a least-risk weight is w plus Student's t (Okhrin and Schmid, 2006). Here its variance is
/// that of the portfolio, over that of the difference of the two assets, over N - 3.
#[test]
fn least_risk_weights_spread_as_the_theory_says_on_any_number_of_cores() {
    let on = |cores| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(cores).build().unwrap();
        pool.install(|| {
            of_pair(Resample, "shortable = all; normal: sum[all] $ == 1;", "[resample]\ndraws = 2000").unwrap()
        })
    };
    let (found, std) = (on(1), (0.0225_f64 / 0.07 / 197.0).sqrt());
    for (key, z) in [("low", -Z_95), ("weights", 0.0), ("high", Z_95)] {
        assert_near(&found["portfolios"][0][key][0], 0.5 + z * std, 0.15 * std);
    }
    assert_eq!(found, on(3));
}

#[test]
fn absurd_settings_are_refused() {
    for (own, settings, key) in [
        (Outlook, "[outlook]\nyears = 5000", "years"),
        (Outlook, "[outlook]\npaths = 1e12", "paths"),
        (Resample, "[resample]\ndraws = 1e9", "draws"),
    ] {
        assert_refused(of_pair(own, "normal: sum[all] $ == 1;", settings), &["critical-point.toml:2", key]);
    }
}
