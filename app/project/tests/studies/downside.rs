//! The other measures of risk, with lending, costs and a budget of money.

use crate::{hand_out, moments};
use cp_project::Product;
use cp_project::files::{MODEL, SETTINGS};

#[test]
fn each_measure_s_least_risk_is_that_of_a_search_over_two_assets() {
    let mut rng = fastrand::Rng::with_seed(1);
    let returns = Vec::from_iter((0..60).map(|_| [0.1 * (rng.f64() - 0.4), 0.2 * (rng.f64().sqrt() - 0.6)]));
    let rows = returns
        .iter()
        .enumerate()
        .map(|(month, [a, b])| format!("{}-{:02}-28,{a},{b}\n", 2015 + month / 12, 1 + month % 12));
    let table = String::from("Date,AAA,BBB\n") + &String::from_iter(rows);
    let risk = |measure, share: f64| {
        let mut own = Vec::from_iter(returns.iter().map(|[a, b]| share * a + (1.0 - share) * b));
        own.sort_by(f64::total_cmp);
        let [mean, _] = moments(&own);
        match measure {
            "cvar" => -own[..3].iter().sum::<f64>() / 3.0,
            "mad" => own.iter().map(|own| (own - mean).abs()).sum::<f64>() / 60.0,
            _ => (own.iter().map(|own| (own - mean).min(0.0).powi(2)).sum::<f64>() / 60.0).sqrt(),
        }
    };
    for measure in ["cvar", "mad", "semivariance"] {
        let settings = format!(
            "[filter]\nvalues = \"returns\"\nsamples = 60\nmoments = \"simple\"\nextrap = \"year\"\n[market]\nlend = 0.02\n[risk]\nmeasure = \"{measure}\"\n[selections]\nA = \"least-risk\""
        );
        let model = "normal: sum[all] $ == 5000; cost: sum[all] 0.002*abs($ - 2500);";
        let chosen =
            hand_out(Product::Chosen, &[("DATA/r.csv", &table), (MODEL, model), (SETTINGS, &settings)]).unwrap();
        let portfolio = &chosen.selections[0].portfolio;
        let (found, least) = (
            portfolio.risk.unwrap() / 5000.0,
            (0..=1000).map(|step| risk(measure, f64::from(step) / 1000.0)).fold(1.0, f64::min),
        );
        assert!((found - risk(measure, portfolio.weights[0] / 5000.0)).abs() < 1e-10, "{measure}");
        assert!(found <= least + 1e-12 && found > least - 1e-4, "{measure}: {found} {least}");
    }
}
