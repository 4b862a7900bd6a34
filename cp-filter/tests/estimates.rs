//! Calendars, and estimators against values derived by hand.

use chrono::{Datelike, Months, NaiveDate};
use cp_core::{Absence, Estimates, Failure, Unwatched, Value};
use cp_filter::{Covariance, Filtered, Mean, PriceFile, Settings, estimate, read_prices};

const START: NaiveDate = NaiveDate::from_ymd_opt(2024, 1, 1).unwrap();

fn file(name: &str, quotes: impl Iterator<Item = (NaiveDate, f64)>) -> PriceFile {
    let rows: String = quotes.map(|(date, price)| format!("{date},{price:e}\n")).collect();
    read_prices(&format!("{name}.csv"), format!("Date,Close\n{rows}").into(), &Settings::default()).unwrap()
}

/// Daily prices with these log returns, in tenths.
fn with_returns(name: &str, tenths: &[f64]) -> PriceFile {
    file(name, START.iter_days().zip((0..=tenths.len()).map(|days| (0.1 * tenths[..days].iter().sum::<f64>()).exp())))
}

/// On some of the days from the start, a price that grows by 1% a day.
fn on_days(name: &str, days: impl Iterator<Item = u64>) -> PriceFile {
    file(name, days.map(|day| (START + chrono::Days::new(day), 1.01_f64.powi(day as i32))))
}

fn filter(files: &[PriceFile], change: impl FnOnce(&mut Settings)) -> Result<Filtered, Failure> {
    let mut settings = Settings::default();
    settings.extrap = 1.0;
    change(&mut settings);
    estimate(files, &settings, Some(0.01), &Unwatched)
}

fn kinds(outcome: Result<Filtered, Failure>) -> Vec<&'static str> {
    outcome
        .map_or_else(|failure| failure.diagnostics(), |filtered| filtered.warnings)
        .iter()
        .map(|said| said.message().kind())
        .collect()
}

/// Undoes the lognormal formula; in hundredths, the square of the returns' unit.
fn log_covariance(estimates: &Estimates, i: usize, j: usize) -> f64 {
    100.0 * (estimates.covariance(i, j) / ((1.0 + estimates.er()[i]) * (1.0 + estimates.er()[j]))).ln_1p()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    assert!(
        got.len() == expected.len() && got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-11),
        "{got:?} is not {expected:?}"
    );
}

/// With u, v, w the orthonormal sign patterns: I = u, J = u + v, A = 1 + 2 I + 3 J + w, B = 2 v.
fn factor_market() -> [PriceFile; 4] {
    [
        with_returns("I", &[1.0, 1.0, -1.0, -1.0]),
        with_returns("J", &[2.0, 0.0, 0.0, -2.0]),
        with_returns("A", &[10.0, 2.0, -2.0, -6.0]),
        with_returns("B", &[2.0, -2.0, 2.0, -2.0]),
    ]
}

#[test]
fn the_horizon_follows_the_lognormal_law() {
    let files = [with_returns("A", &[3.0, -1.0]), with_returns("B", &[0.0, 0.0])];
    let estimates = filter(&files, |settings| (settings.extrap, settings.hurst) = (4.0, 0.75)).unwrap().estimates;
    // Mean 0.1 and variance 0.04 a day; 4^1.5 = 8.
    let growth = (0.4_f64 + 0.16).exp();
    assert_near(estimates.er(), &[growth - 1.0, 0.0]);
    assert_near(estimates.std(), &[growth * 0.32_f64.exp_m1().sqrt(), 0.0]);
    assert_eq!(estimates.correlation()[(0, 1)], 0.0);
}

#[test]
fn exponential_weights_halve_with_age() {
    // Deviations 2, -1, -1 with weights 1/7, 2/7, 4/7.
    let filtered = filter(&[with_returns("A", &[3.0, 0.0, 0.0])], |settings| {
        (settings.covariance, settings.halflife) = (Covariance::Ewma, Some(1.0))
    });
    assert_near(&[log_covariance(&filtered.unwrap().estimates, 0, 0)], &[10.0 / 7.0]);
}

#[test]
fn ledoit_and_wolf_shrink_by_noise_over_distance() {
    // S = diag(1, 4); the distance to 2.5 I is 4.5, the noise (25 - 17) / 4 = 2, so the shrinkage is 4/9.
    let [i, .., b] = factor_market();
    let estimates = filter(&[i, b], |settings| settings.covariance = Covariance::LedoitWolf).unwrap().estimates;
    assert_near(
        &[(0, 0), (1, 1), (0, 1)].map(|(i, j)| log_covariance(&estimates, i, j)),
        &[15.0 / 9.0, 30.0 / 9.0, 0.0],
    );
}

#[test]
fn several_indices() {
    let by = |covariance| {
        filter(&factor_market(), |settings| {
            (settings.indices, settings.covariance) = (vec!["I".into(), "J".into()], covariance)
        })
        .unwrap()
    };
    let (index, sharpe) = (by(Covariance::Index), by(Covariance::Sharpe));
    let of_a = |name: &str| index.estimates.notes.values.get(name).map(|value: &Value| value.at(2)).unwrap();
    assert_near(&["alpha", "beta", "beta.I", "beta.J", "r2"].map(of_a), &[0.1, 2.0, 2.0, 3.0, 34.0 / 35.0]);
    assert_near(
        &[
            log_covariance(&index.estimates, 2, 2),
            log_covariance(&sharpe.estimates, 2, 2),
            log_covariance(&index.estimates, 2, 3),
        ],
        &[35.0, 34.0, 6.0],
    );
    assert_near(index.loadings.unwrap().uncorrelated.column(2).as_slice(), &[0.5, 0.3]);
    assert_eq!(
        kinds(filter(&factor_market(), |settings| settings.indices = ["I", "J", "B"].map(String::from).into())),
        ["dependent_indices"]
    );
}

#[test]
fn capm_pays_for_beta_alone() {
    let estimates =
        filter(&factor_market(), |settings| (settings.indices, settings.mean) = (vec!["I".into()], Mean::Capm))
            .unwrap()
            .estimates;
    // A has log mean 0.1, variance 0.35, and covariance 0.05 with I, whose variance is 0.01.
    let (market, beta) = (0.005_f64.exp_m1(), (0.275_f64 - 0.005).exp() * 0.05_f64.exp_m1() / 0.01_f64.exp_m1());
    assert_near(&[0, 2, 3].map(|i| estimates.er()[i]), &[market, 0.01 + beta * (market - 0.01), 0.01]);
}

#[test]
fn apt_fits_a_line_through_the_returns() {
    let estimates =
        filter(&factor_market(), |settings| (settings.indices, settings.mean) = (vec!["I".into()], Mean::Apt))
            .unwrap()
            .estimates;
    let (betas, er) = ([1.0, 1.0, 5.0, 0.0], [0.005, 0.01, 0.275, 0.02].map(f64::exp_m1));
    // The betas have mean 1.75, and squared deviations that add up to 14.75.
    let slope = betas.iter().zip(er).map(|(beta, er)| (beta - 1.75) * er).sum::<f64>() / 14.75;
    assert_near(estimates.er(), &betas.map(|beta| er.iter().sum::<f64>() / 4.0 + slope * (beta - 1.75)));
}

#[test]
fn young_and_dead_series_never_shorten_the_others() {
    let files = [
        on_days("A", 0..100),
        on_days("B", 0..100),
        on_days("GAP", (0..100).filter(|day| *day != 50)),
        on_days("YOUNG", 60..100),
        on_days("DEAD", 0..89),
    ];
    let filtered = filter(&files, |_| ()).unwrap();
    assert_eq!(
        (&filtered.estimates.assets()[..], filtered.estimates.horizon().sample),
        (&["A", "B", "GAP"].map(String::from)[..], 90.0)
    );
    assert_eq!(
        filtered.estimates.notes.left_out["YOUNG"],
        Absence::StartsLate { first_date: "2024-03-01".into(), samples_that_fit: 39 }
    );
    assert_eq!(kinds(Ok(filtered)), ["starts_late", "ends_early", "carried"]);
    assert_eq!(filter(&files, |settings| settings.samples = Some(39)).unwrap().estimates.assets().len(), 4);
    assert!(
        filter(&files, |settings| (settings.samples, settings.interval) = (Some(50), 2))
            .unwrap_err()
            .to_string()
            .contains("at most 49")
    );
}

#[test]
fn the_deflator_sets_the_calendar_and_is_no_asset() {
    let files = [on_days("A", 0..200), on_days("WEEKS", (0..200).step_by(7))];
    assert_eq!(kinds(filter(&files, |_| ())), ["mixed_frequencies"]);
    let filtered = filter(&files, |settings| {
        (settings.deflator, settings.final_date) = (Some("weeks".into()), NaiveDate::from_ymd_opt(2024, 1, 31))
    })
    .unwrap();
    assert_near(filtered.estimates.er(), &[1.01_f64.powi(7) - 1.0]);
    assert_eq!(filtered.span, (START, NaiveDate::from_ymd_opt(2024, 1, 29).unwrap()));
}

#[test]
fn mixed_calendars_are_matched_or_named() {
    let weekdays = on_days("STOCK", (0..200).filter(|day| day % 7 < 5));
    assert_eq!(
        kinds(filter(&[weekdays, on_days("BTC", 0..200), on_days("ETH", 0..200)], |_| ())),
        ["weekend_rows", "carried"]
    );
    let monthly = |name, day| {
        file(
            name,
            (0..6).map(|month| ((START + Months::new(month)).with_day(day).unwrap(), 1.5_f64.powi(month as i32))),
        )
    };
    assert_near(filter(&[monthly("FIRST", 1), monthly("LAST", 28)], |_| ()).unwrap().estimates.er(), &[0.5, 0.5]);
    assert_eq!(kinds(filter(&[on_days("A", 0..1)], |_| ())), ["too_few_dates"]);
}

#[test]
fn one_asset_in_two_files_is_merged_only_where_they_agree() {
    assert_eq!(filter(&[on_days("A", 0..60), on_days("a", 50..100)], |_| ()).unwrap().estimates.horizon().sample, 90.0);
    assert_eq!(kinds(filter(&[on_days("A", 0..60), with_returns("a", &[1.0])], |_| ())), ["files_disagree"]);
    assert_eq!(
        kinds(filter(&[with_returns("A", &[0.0, -7.0, 0.0])], |settings| settings.samples = Some(3))),
        ["likely_split"]
    );
}
