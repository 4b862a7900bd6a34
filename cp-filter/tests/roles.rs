//! Roles, converters and period ends, on prices whose returns are known by hand.

use chrono::{Datelike, NaiveDate};
use cp_core::{Failure, Unwatched};
use cp_filter::{Covariance, Filtered, Frequency, Mean, Moments, Settings, Values, estimate, read_prices};

fn date(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

fn settings() -> Settings {
    let mut settings = Settings::default();
    (settings.moments, settings.extrap, settings.samples_common_span) = (Moments::Simple, 1.0, true);
    settings
}

fn names(names: &[&str]) -> Vec<String> {
    names.iter().map(|name| name.to_string()).collect()
}

/// From Monday, 11 March 2024 on. NaN is a day without a quote.
fn daily(name: &str, prices: &[f64]) -> (String, String) {
    let rows =
        (11..).zip(prices).filter(|(_, price)| !price.is_nan()).map(|(day, price)| format!("2024-03-{day},{price}\n"));
    (format!("{name}.csv"), format!("Date,Close\n{}", rows.collect::<String>()))
}

/// On every weekday of a span but 31 December, at a price that follows from the date.
fn weekdays(name: &str, first: &str, last: &str, price: impl Fn(NaiveDate) -> f64) -> (String, String) {
    let is_open = |day: &NaiveDate| day.weekday().number_from_monday() < 6 && (day.month(), day.day()) != (12, 31);
    let days = date(first).iter_days().take_while(|day| *day <= date(last)).filter(is_open);
    (
        format!("{name}.csv"),
        format!("Date,Close\n{}", days.map(|day| format!("{day},{}\n", price(day))).collect::<String>()),
    )
}

fn run(files: &[(String, String)], settings: &Settings) -> Result<Filtered, Failure> {
    let read = files.iter().map(|(name, text)| read_prices(name, text.clone().into(), settings).unwrap());
    estimate(&read.collect::<Vec<_>>(), settings, None, &Unwatched)
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    assert!(got.len() == expected.len() && got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12), "{got:?}");
}

const INDEX: [f64; 5] = [100.0, 110.0, 99.0, 108.9, 108.9];
/// Twice the index's returns.
const DOUBLE: [f64; 5] = [100.0, 120.0, 96.0, 115.2, 115.2];
const DEPOSIT: [f64; 5] = [1.0, 1.01, 1.0201, 1.030_301, 1.040_604_01];

#[test]
fn only_assets_are_estimated_and_an_unused_series_has_no_say() {
    let files =
        [daily("A", &DOUBLE), daily("I", &INDEX), daily("R", &DEPOSIT), daily("X", &[f64::NAN, f64::NAN, 1.0, 9.0])];
    let mut settings = settings();
    (settings.roles.assets, settings.roles.benchmark, settings.roles.lend) =
        (names(&["a"]), Some("i".into()), Some("R".into()));
    (settings.covariance, settings.mean) = (Covariance::Index, Mean::Capm);
    let filtered = run(&files, &settings).unwrap();
    assert_eq!((&filtered.estimates.assets()[..], &filtered.warnings[..]), (&names(&["A"])[..], &[][..]));
    assert_near(&[filtered.lend.unwrap().er, filtered.benchmark.unwrap().er], &[0.01, 0.025]);
    assert_near(filtered.estimates.er(), &[0.01 + 2.0 * (0.025 - 0.01)]);
    assert_near(&[filtered.estimates.notes.values["beta"].at(0)], &[2.0]);
}

#[test]
fn a_converter_gives_its_last_value_by_each_date_and_all_has_the_rate_only_when_it_divides() {
    let dollar = daily("USD", &[5.0, 5.5, f64::NAN, 4.4, 4.4]);
    let files = [
        daily("A", &[10.0, f64::NAN, 11.0, 11.0, 11.0]),
        daily("B", &INDEX),
        daily("C", &DOUBLE),
        daily("R", &DEPOSIT),
        dollar,
    ];
    let mut settings = settings();
    settings.roles.lend = Some("R".into());
    settings.roles.multiply.insert("USD".into(), names(&["all"]));
    let filtered = run(&files, &settings).unwrap();
    assert_near(filtered.returns.column(0).as_slice(), &[0.1, 0.1, -0.2, 0.0]);
    assert_near(&[filtered.last_price(0).unwrap(), filtered.lend.unwrap().returns[0]], &[48.4, 0.01]);
    settings.roles.divide = std::mem::take(&mut settings.roles.multiply);
    assert_near(&run(&files, &settings).unwrap().lend.unwrap().returns[..1], &[1.01 / 1.1 - 1.0]);
}

#[test]
fn month_ends_leave_out_an_unfinished_month_and_know_a_holiday() {
    let mut settings = settings();
    settings.period_ends = Some(Frequency::Monthly);
    let span = |last: &str, settings: &Settings| {
        run(&[weekdays("A", "2020-10-15", last, |day| f64::from(day.ordinal()) + 900.0)], settings).unwrap().span
    };
    assert_eq!(span("2021-07-29", &settings), (date("2020-10-30"), date("2021-06-30")));
    assert_eq!(span("2021-07-30", &settings).1, date("2021-07-30"), "the 31st is a Saturday");
    assert_eq!(span("2021-12-30", &settings).1, date("2021-12-30"), "the 31st was closed the year before");
    settings.start_date = Some(date("2021-01-30"));
    assert_eq!(span("2021-12-30", &settings).0, date("2021-02-26"));
}

#[test]
fn a_monthly_series_beside_daily_prices_is_spread_if_a_rate_and_else_needs_month_ends() {
    let monthly = format!("Date,Value\n{}", (1..=7).map(|month| format!("2021-0{month}-01,1\n")).collect::<String>());
    let files =
        [weekdays("A", "2021-01-29", "2021-06-30", |day| 900.0 + f64::from(day.day())), ("M.csv".into(), monthly)];
    let mut settings = settings();
    settings.files.entry("M.csv".into()).or_default().values = Some(Values::Percent);
    settings.roles.lend = Some("M".into());
    let rate = run(&files, &settings).unwrap().lend.unwrap().returns;
    assert_near(&rate[1..2], &[1.01_f64.powf(1.0 / 28.0) - 1.0]);

    settings.roles.lend = None;
    settings.roles.divide.insert("M".into(), names(&["all"]));
    assert!(run(&files, &settings).unwrap_err().to_string().contains("interval = \"month\""));
    settings.period_ends = Some(Frequency::Monthly);
    let real = run(&files, &settings).unwrap();
    assert_near(&[real.returns[0], real.last_price(0).unwrap()], &[926.0 / 929.0 / 1.01 - 1.0, 930.0]);
}

#[test]
fn a_series_that_is_missing_too_short_or_in_two_roles_is_an_error_with_the_choices() {
    let files = [daily("A", &DOUBLE), daily("I", &INDEX), daily("LATE", &[f64::NAN, f64::NAN, f64::NAN, 9.0, 9.1])];
    let error = |benchmark: &str, lend: Option<&str>| {
        let mut settings = settings();
        (settings.roles.assets, settings.roles.benchmark, settings.roles.lend) =
            (names(&["A"]), Some(benchmark.into()), lend.map(String::from));
        run(&files, &settings).unwrap_err().to_string()
    };
    for (text, fault) in [
        (error("NOWHERE", None), "no such series"),
        (error("LATE", None), "starts on 2024-03-14"),
        (error("I", Some("I")), "both `benchmark` and `lend`"),
        (error("I", Some("A")), "both `lend` and `assets`"),
    ] {
        assert!(text.contains(fault) && text.contains("the series are A, I, LATE"), "{text}");
    }
}

#[test]
fn two_currencies_get_a_warning_until_one_is_converted() {
    let signed = |name: &str, sign: &str, prices: &[f64]| {
        let (name, text) = daily(name, prices);
        (name, text.replace(",1", &format!(",{sign}1")))
    };
    let warns = |files: &[(String, String)], settings: &Settings| {
        run(files, settings).unwrap().warnings.iter().any(|warning| warning.message().kind() == "mixed_currencies")
    };
    let mut settings = settings();
    assert!(warns(&[daily("PETR4.SA", &INDEX), daily("AAPL", &DOUBLE)], &settings));
    assert!(!warns(&[daily("PETR4", &INDEX), daily("VALE", &DOUBLE)], &settings));
    let files = [signed("A", "R$ ", &INDEX), signed("B", "$", &DOUBLE), daily("Dollar", &DEPOSIT)];
    assert!(warns(&files, &settings));
    settings.roles.multiply.insert("Dollar".into(), names(&["B"]));
    assert!(!warns(&files, &settings));
}
