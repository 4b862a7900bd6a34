//! Option moments against numerical integration of the payoffs themselves.

use cp_core::{Assets, Contract, Correlation, Estimates, Horizon, NewAsset, OptionKind};
use cp_derivatives::extend;
use nalgebra::DMatrix;

/// Two stocks, from the means, deviations and correlation of their log returns over 30 days.
fn stocks(mean: [f64; 2], deviation: [f64; 2], correlation: f64, hurst: f64) -> Estimates {
    let growth = [0, 1].map(|a| (mean[a] + deviation[a] * deviation[a] / 2.0).exp());
    let log_covariance = |a: usize, b: usize| deviation[a] * deviation[b] * if a == b { 1.0 } else { correlation };
    let (std, correlation) = Correlation::of_covariance(DMatrix::from_fn(2, 2, |a, b| {
        growth[a] * growth[b] * log_covariance(a, b).exp_m1()
    }));
    let mut horizon = Horizon::default();
    horizon.hurst = hurst;
    Estimates::new(Assets::new(["A", "B"]).unwrap(), growth.map(|g| g - 1.0).to_vec(), std, correlation, horizon)
        .unwrap()
}

fn option(name: &str, kind: OptionKind, underlying: &str, days: f64, strike: f64) -> NewAsset {
    NewAsset::Option { name: name.into(), contract: Contract::new(kind, underlying, days, 8.0, 100.0, strike) }
}

/// `E[f(Z)]` for a standard normal Z, by tanh-sinh quadrature between the kinks of f.
fn expect(f: impl Fn(f64) -> f64, kinks: &[f64]) -> f64 {
    const STEP: f64 = 1.0 / 14.0;
    let mut cuts: Vec<f64> =
        kinks.iter().copied().filter(|z| z.abs() < 10.0).chain([-10.0, -3.0, 0.0, 3.0, 10.0]).collect();
    cuts.sort_by(f64::total_cmp);
    let piece = |ends: &[f64]| {
        let (middle, half) = ((ends[0] + ends[1]) / 2.0, (ends[1] - ends[0]) / 2.0);
        let node = |t: f64| {
            let u = std::f64::consts::FRAC_PI_2 * t.sinh();
            let z = middle + half * u.tanh();
            f(z) * (-z * z / 2.0).exp() * half * std::f64::consts::FRAC_PI_2 * t.cosh() / u.cosh().powi(2)
        };
        STEP * (-44..=44).map(|k| node(STEP * f64::from(k))).sum::<f64>()
    };
    cuts.windows(2).map(piece).sum::<f64>() / std::f64::consts::TAU.sqrt()
}

/// A holding as a function of a standard normal, and where that function has its kink.
fn holding(
    kind: OptionKind,
    strike: f64,
    premium: f64,
    mean: f64,
    deviation: f64,
) -> (impl Fn(f64) -> f64 + Copy, f64) {
    let side = if kind == OptionKind::Call { 1.0 } else { -1.0 };
    let value = move |z: f64| (side * (100.0 * (mean + deviation * z).exp() - strike)).max(0.0) / premium;
    (value, ((strike / 100.0).ln() - mean) / deviation)
}

#[test]
fn random_pairs_of_options_match_quadrature() {
    let mut rng = fastrand::Rng::with_seed(7);
    for round in 0..36 {
        let correlation = [0.3, -0.6, 0.95, -0.95, 0.99999, 1.0][round % 6];
        let hurst = [0.5, 0.8, 1.0][rng.usize(..3)];
        let (mean, deviation) = ([(); 2].map(|_| 0.1 * rng.f64() - 0.03), [(); 2].map(|_| 0.1 + 0.25 * rng.f64()));
        let kinds = [(); 2].map(|_| if rng.bool() { OptionKind::Call } else { OptionKind::Put });
        let strikes = [(); 2].map(|_| 85.0 + 30.0 * rng.f64());
        let times: [f64; 2] = if round % 12 < 6 { [1.0, 1.0] } else { [0.5, 1.5] };
        let options = [0, 1].map(|a| option(["X", "Y"][a], kinds[a], ["A", "B"][a], 30.0 * times[a], strikes[a]));
        let (got, _) = extend(&stocks(mean, deviation, correlation, hurst), &options).unwrap();

        let at = |a: usize, time: f64, strike, premium, kind| {
            holding(kind, strike, premium, mean[a] * time, deviation[a] * time.powf(hurst))
        };
        let (x, x_kink) = at(0, times[0], strikes[0], 8.0, kinds[0]);
        let x_mean = expect(x, &[x_kink]);
        assert!((got.er()[2] - (x_mean - 1.0)).abs() < 1e-10);
        assert!((got.covariance(2, 2) - expect(|z| (x(z) - x_mean).powi(2), &[x_kink])).abs() < 1e-10);
        // A stock is a call with strike 0.
        for (j, time, (y, y_kink)) in [
            (3, times[1], at(1, times[1], strikes[1], 8.0, kinds[1])),
            (1, 1.0, at(1, 1.0, 0.0, 100.0, OptionKind::Call)),
        ] {
            let grown = |time: f64| time.powf(2.0 * hurst);
            let overlap = (grown(times[0]) + grown(time) - grown((times[0] - time).abs()))
                / (2.0 * (times[0] * time).powf(hurst));
            let rho = (correlation * overlap).min(1.0);
            let rest = (1.0 - rho * rho).sqrt();
            let y_given = |z: f64| expect(|w| y(rho * z + rest * w), &[(y_kink - rho * z) / rest]);
            let near_kink = [-3.0, 0.0, 3.0].map(|widths| (y_kink + widths * rest) / rho);
            let expected = expect(|z| (x(z) - x_mean) * y_given(z), &[&near_kink[..], &[x_kink]].concat());
            assert!(
                (got.covariance(2, j) - expected).abs() < 1e-9,
                "round {round}: {} is not {expected}",
                got.covariance(2, j)
            );
        }
    }
}

#[test]
fn a_stock_its_put_and_its_call_are_a_riskless_mix_and_the_base_is_untouched() {
    let base = stocks([0.02, 0.01], [0.2, 0.1], 0.4, 0.5);
    let pair = [option("P", OptionKind::Put, "A", 30.0, 105.0), option("C", OptionKind::Call, "A", 30.0, 105.0)];
    let (got, warnings) = extend(&base, &pair).unwrap();
    let mix = [100.0, 0.0, 8.0, -8.0];
    let payout: f64 = (0..4).map(|i| mix[i] * (1.0 + got.er()[i])).sum();
    let variance: f64 = (0..16).map(|cell| mix[cell / 4] * mix[cell % 4] * got.covariance(cell / 4, cell % 4)).sum();
    assert!((payout - 105.0).abs() < 1e-11 && variance.abs() < 1e-9 && warnings.is_empty());
    assert_eq!((&got.er()[..2], got.correlation()[(0, 1)]), (base.er(), base.correlation()[(0, 1)]));
}

#[test]
fn an_option_on_a_riskless_stock_is_riskless() {
    let base = stocks([1.1_f64.ln(), 0.0], [0.0, 0.1], 0.0, 0.5);
    let pair = [option("C", OptionKind::Call, "A", 60.0, 105.0), option("P", OptionKind::Put, "A", 60.0, 105.0)];
    let (got, _) = extend(&base, &pair).unwrap();
    assert!((got.er()[2] - 1.0).abs() < 1e-12, "121 - 105 is twice the premium");
    assert_eq!((got.er()[3], &got.std()[2..]), (-1.0, &[0.0, 0.0][..]));
}

#[test]
fn impossible_moments_and_doubtful_terms_are_named() {
    let assets = Assets::new(["A", "B"]).unwrap();
    let (opposed, _) = Correlation::checked(DMatrix::from_row_slice(2, 2, &[1.0, -1.0, -1.0, 1.0]), &assets).unwrap();
    let base = Estimates::new(assets, vec![0.0; 2], vec![0.5; 2], opposed, Horizon::default()).unwrap();
    let error = extend(&base, &[option("C", OptionKind::Call, "A", 30.0, 100.0)]).unwrap_err();
    assert!(error.to_string().contains("`A` and `B`"));
    let (_, warnings) =
        extend(&stocks([0.0; 2], [0.9; 2], 0.0, 0.5), &[option("P", OptionKind::Put, "A", 30.0, 7.0)]).unwrap();
    assert_eq!(warnings[0].message().kind(), "dear_put");
}

#[test]
fn a_riskless_asset_may_keep_its_correlations() {
    let risky = stocks([0.0; 2], [0.2; 2], 0.9, 0.5);
    let base = Estimates::new(
        risky.assets().clone(),
        vec![0.0; 2],
        vec![0.2, 0.0],
        risky.correlation().clone(),
        risky.horizon(),
    )
    .unwrap();
    let (got, warnings) = extend(&base, &[option("C", OptionKind::Call, "A", 30.0, 90.0)]).unwrap();
    assert!(
        warnings.is_empty() && got.covariance(1, 2) == 0.0 && got.correlation()[(0, 1)] == base.correlation()[(0, 1)]
    );
}

#[test]
fn expiry_is_in_trading_days_whatever_a_row_stands_for() {
    use cp_core::Period::{Month, Quarter, TradingDay, Week, Year};
    for (period, row_days) in [(TradingDay, 1.0), (Week, 5.0), (Month, 21.0), (Quarter, 63.0), (Year, 252.0)] {
        let mut base = stocks([0.04, 0.0], [0.3, 0.2], 0.5, 0.5);
        base.notes.period = Some(period);
        let (got, _) = extend(&base, &[option("X", OptionKind::Call, "A", 20.0, 100.0)]).unwrap();
        let time: f64 = 20.0 / (30.0 * row_days);
        let (value, kink) = holding(OptionKind::Call, 100.0, 8.0, 0.04 * time, 0.3 * time.sqrt());
        assert!((got.er()[2] - (expect(value, &[kink]) - 1.0)).abs() < 1e-9, "{period:?}");
    }
}
