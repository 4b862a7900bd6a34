//! The lessons with puts and calls.

use crate::lesson::{Lesson, assert_close, chosen, number, place, points, problem};
use cp_pipeline::StudyId;
use cp_project::Results;
use cp_project::files::{DERIV, MODEL};
use cp_solver::{Choice, Portfolio};

/// How far up the frontier an asset is still held: 0 at the least risk, 1 at the highest return.
fn reach(results: &Results, asset: &str) -> f64 {
    let points = points(results);
    let first = points.iter().position(|point| point.weights[place(results, asset)] > 0.0).unwrap();
    let [top, entry, bottom] = [0, first.saturating_sub(1), points.len() - 1].map(|at| points[at].expected_return);
    (entry - bottom) / (top - bottom)
}

#[test]
fn options_buys_a_dearer_put_only_for_the_safest_portfolios() {
    let mut lesson = Lesson::named("options");
    let results = lesson.solve();
    assert!(reach(&results, "PETC105") == 1.0 && reach(&results, "TELC65") == 1.0 && reach(&results, "PETP95") > 0.9);

    let [cost] = lesson.numbers(MODEL, "one put costs {} of one share");
    let [stock, put] = ["PET4", "PETP95"].map(|asset| place(&results, asset));
    let mut insured = vec![0.0; problem(&results).assets().len()];
    (insured[stock], insured[put]) = (1.0 / (1.0 + cost), cost / (1.0 + cost));
    assert!(problem(&results).variance(&insured) < problem(&results).covariance()[(stock, stock)]);

    let [premium, dearer, share, larger] = lesson.reads(MODEL, "premium from {} to {}, and below, {} to {}.");
    for (premium, share) in [(&premium, &share), (&dearer, &larger)] {
        assert_close(premium.parse::<f64>().unwrap() / 100.0, share.parse().unwrap());
    }
    lesson.change(DERIV, &premium, &dearer);
    lesson.change(MODEL, &share, &larger);
    assert!(reach(&lesson.solve(), "PETP95") < 0.1);
}

#[test]
fn lattice_has_a_dear_put_a_cheap_call_and_no_early_exercise_without_interest() {
    let mut lesson = Lesson::named("lattice");
    let figures = |study: &serde_json::Value, option: &str| {
        ["premium", "european", "american", "implied_volatility"].map(|key| number(&study[option][key]))
    };
    // The lattice is good to 1e-5 of the strike.
    let agree = |european: f64, american: f64| (american - european).abs() < 1e-3;
    let [dear, cheap] = lesson.reads(MODEL, "exercise. {} costs more than either value, and {} less");
    let study = lesson.study(StudyId::Options);

    let [premium, european, _, volatility] = figures(&study, "P38");
    assert_close(premium, european);
    let [premium, european, american, implied] = figures(&study, &dear);
    assert!(premium > american && american > european + 0.1 && implied > volatility);
    let [premium, european, american, implied] = figures(&study, &cheap);
    assert!(premium < european && agree(european, american) && implied < volatility);

    let results = lesson.solve();
    assert!(reach(&results, &cheap) == 1.0 && reach(&results, &dear) < 0.2);

    let [rate] = lesson.numbers(MODEL, "set the lending rate to {},");
    lesson.set_rates(rate, None);
    let study = lesson.study(StudyId::Options);
    for put in ["P38", "P44"] {
        let [_, european, american, _] = figures(&study, put);
        assert!(agree(european, american), "{put}");
    }
}

#[test]
fn skewness_buys_a_floor_with_more_variance() {
    let mut lesson = Lesson::named("skewness");
    let (results, [a, b]) = (lesson.solve(), lesson.rows());
    let [oil, put] = ["OIL", "PUT"].map(|asset| place(&results, asset));
    assert_close(a.eta, b.eta);
    assert!(a.weights[put] == 0.0 && a.weights.iter().filter(|weight| **weight > 0.1).count() == 3);
    assert!(chosen(&results, Choice::LeastRisk).weights[put] > 0.0, "the put cuts variance");
    assert_close(b.weights[oil] + b.weights[put], 1.0);
    assert!(b.variance > a.variance);

    // The payoff is linear on each side of the strike, so it is least there or at a price of 0.
    let (spot, strike, premium) = (100.0, 90.0, number(&lesson.study(StudyId::Options)["PUT"]["premium"]));
    let worst_loss =
        |row: &Portfolio| 1.0 - f64::min(row.weights[oil] * strike / spot, row.weights[put] * strike / premium);
    let [floor] = lesson.numbers(MODEL, "cannot lose more than {}, and A can");
    assert!(worst_loss(&b) < floor && floor < worst_loss(&a));

    let [loss] = lesson.numbers(DERIV, "one time in five, and on average loses {} of its premium");
    let (er, variance) = (problem(&results).er(), problem(&results).covariance()[(oil, oil)]);
    assert!((er[put] + loss).abs() < 0.025);
    // A fifth of a normal law lies 0.84 deviations below its mean.
    let spread = (variance / (1.0 + er[oil]).powi(2)).ln_1p();
    let deviations = (er[oil].ln_1p() - spread / 2.0 - f64::ln(strike / spot)) / spread.sqrt();
    assert!((deviations - 0.84).abs() < 0.1);
}
