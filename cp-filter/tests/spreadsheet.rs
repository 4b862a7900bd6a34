//! Yearly figures, the common span and simple moments, against values derived by hand.

use chrono::{Datelike, Days, Months, NaiveDate, Weekday};
use cp_core::{Severity, Unwatched, Value};
use cp_filter::{Covariance, Filtered, Mean, Moments, PriceFile, Settings, estimate, read_prices};
use std::ops::Range;

/// A Monday.
const START: NaiveDate = NaiveDate::from_ymd_opt(2024, 1, 1).unwrap();

fn day(number: u64) -> NaiveDate {
    START + Days::new(number)
}

fn file(name: &str, quotes: impl Iterator<Item = (NaiveDate, f64)>) -> PriceFile {
    let rows: String = quotes.map(|(date, price)| format!("{date},{price:e}\n")).collect();
    read_prices(&format!("{name}.csv"), format!("Date,Close\n{rows}").into(), &Settings::default()).unwrap()
}

fn with_returns(name: &str, returns: &[f64]) -> PriceFile {
    let price = |days: usize| returns[..days].iter().fold(100.0, |price, change| price * (1.0 + change));
    file(name, START.iter_days().zip((0..=returns.len()).map(price)))
}

fn on_dates(name: &str, dates: impl Iterator<Item = NaiveDate>) -> PriceFile {
    let mut random = fastrand::Rng::with_seed(name.bytes().map(u64::from).sum());
    file(name, dates.map(|date| (date, 100.0 + random.f64())))
}

fn filter(files: &[PriceFile], change: impl FnOnce(&mut Settings)) -> Filtered {
    let mut settings = Settings::default();
    (settings.moments, settings.samples_common_span) = (Moments::Simple, true);
    change(&mut settings);
    estimate(files, &settings, Some(0.01), &Unwatched).unwrap()
}

/// Series `A`, `B`, ... that are alive on these days.
fn common(lives: &[Range<u64>], final_day: Option<u64>) -> Filtered {
    let files: Vec<_> =
        lives.iter().zip('A'..).map(|(life, name)| on_dates(&name.to_string(), life.clone().map(day))).collect();
    filter(&files, |settings| settings.final_date = final_day.map(day))
}

fn said(filtered: &Filtered) -> Vec<(Severity, &'static str)> {
    filtered.warnings.iter().map(|said| (said.severity(), said.message().kind())).collect()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    let is_near = got.len() == expected.len() && got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12);
    assert!(is_near, "{got:?} is not {expected:?}");
}

/// Deviations from the mean: (0.1, -0.1, 0) and (0.2, -0.1, -0.1).
fn pair() -> [PriceFile; 2] {
    [with_returns("M", &[0.12, -0.08, 0.02]), with_returns("A", &[0.25, -0.05, -0.05])]
}

#[test]
fn simple_moments_are_a_spreadsheets() {
    let filtered = filter(&pair(), |settings| (settings.extrap, settings.hurst) = (4.0, 0.75));
    let estimates = &filtered.estimates;
    assert_near(estimates.er(), &[0.08, 0.2]);
    assert_near(&[(0, 0), (0, 1), (1, 1)].map(|(i, j)| estimates.covariance(i, j) / 8.0), &[0.01, 0.015, 0.03]);
}

#[test]
fn the_sample_is_kept_as_simple_returns_under_either_moments() {
    for moments in [Moments::Simple, Moments::Lognormal] {
        let filtered = filter(&pair(), |settings| (settings.moments, settings.final_date) = (moments, Some(day(2))));
        assert_near(filtered.returns.as_slice(), &[0.12, -0.08, 0.25, -0.05]);
        assert_near(&Vec::from_iter(filtered.last_quotes.iter().map(|quote| quote.price)), &[103.04, 118.75]);
    }
}

#[test]
fn the_other_estimators_take_simple_returns() {
    let with = |covariance, mean| {
        let filtered = filter(&pair(), |settings| {
            (settings.extrap, settings.covariance, settings.mean) = (1.0, covariance, mean);
            (settings.indices, settings.halflife) = (vec!["M".into()], Some(1.0));
        });
        filtered.estimates
    };
    let index = with(Covariance::Index, Mean::Capm);
    let Value::Vector(betas) = &index.notes.values["beta"] else { panic!() };
    assert_near(betas, &[1.0, 1.5]);
    assert_near(index.er(), &[0.02, 0.025]);
    assert_near(&[index.covariance(0, 1), index.covariance(1, 1)], &[0.015, 0.03]);
    assert_near(&[with(Covariance::Sharpe, Mean::Sample).covariance(1, 1)], &[1.5 * 1.5 * 0.01]);
    assert_near(&[with(Covariance::Ewma, Mean::Sample).covariance(0, 1)], &[(0.02 + 2.0 * 0.01) / 7.0]);
    let shrunk = with(Covariance::LedoitWolf, Mean::Sample);
    assert_near(&[shrunk.covariance(0, 0) + shrunk.covariance(1, 1)], &[0.08 / 3.0]);
}

#[test]
fn a_year_follows_the_calendar() {
    let closed_on =
        |closed: [Weekday; 2]| START.iter_days().filter(|date| !closed.contains(&date.weekday())).take(30).collect();
    let every = |months: u32| (0..30).map(|step| START + Months::new(months * step)).collect();
    let calendars: [(Vec<NaiveDate>, f64); 7] = [
        (closed_on([Weekday::Sat, Weekday::Sun]), 252.0),
        (closed_on([Weekday::Fri, Weekday::Sat]), 252.0),
        ((0..30).map(day).collect(), 365.0),
        ((0..30).map(|week| day(7 * week)).collect(), 52.0),
        (every(1), 12.0),
        (every(3), 4.0),
        (every(12), 1.0),
    ];
    for (dates, rows) in calendars {
        let files = [on_dates("A", dates.into_iter())];
        let filtered = filter(&files, |settings| (settings.looks_a_year_ahead, settings.interval) = (true, 2));
        assert_eq!((filtered.rows_a_year, filtered.estimates.horizon().extrap), (rows, rows / 2.0));
        assert_near(filtered.estimates.er(), &[filtered.returns.mean() * rows / 2.0]);
    }
}

#[test]
fn the_common_span_names_what_limits_it() {
    let whole = common(&[0..200, 0..200], None);
    assert_eq!((whole.span, said(&whole)), ((day(0), day(199)), vec![]));

    let trimmed = common(&[0..200, 20..200, 0..197], None);
    assert_eq!(trimmed.span, (day(20), day(196)));
    assert_eq!(said(&trimmed), [(Severity::Note, "common_end"), (Severity::Note, "common_start")]);
    assert!(trimmed.warnings[0].to_string().ends_with(": C") && trimmed.warnings[1].to_string().contains(": B\n"));
}

#[test]
fn a_series_that_costs_much_of_the_sample_is_warned_of() {
    let late = common(&[0..200, 0..200, 190..200], None);
    assert_eq!((late.span.0, said(&late)), (day(190), vec![(Severity::Warning, "common_start")]));
    assert!(late.warnings[0].to_string().contains("`samples = 199`"));

    let lives = [0..200, 0..200, 0..100];
    let ended = common(&lives, None);
    assert_eq!((ended.span.1, said(&ended)), (day(99), vec![(Severity::Warning, "common_end")]));
    assert!(ended.warnings[0].to_string().contains(&format!("`final_date = \"{}\"`", day(199))));
    let gone_on = common(&lives, Some(199));
    assert_eq!((gone_on.span, gone_on.estimates.assets().len()), ((day(0), day(199)), 2));
}

#[test]
fn series_that_never_meet_are_left_out() {
    let filtered = common(&[0..200, 10..200, 0..50, 150..200, 0..200], None);
    assert_eq!((filtered.span, said(&filtered)[0].1), ((day(10), day(199)), "no_common_span"));
    assert_eq!(Vec::from_iter(filtered.estimates.notes.left_out.keys()), ["C", "D"]);
}
