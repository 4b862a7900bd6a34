//! The calendar, the sample drawn from it, and the settings that the hints propose.

use chrono::{Days, Months, NaiveDate};
use cp_core::{Diagnostic, Failure, Language, Unwatched};
use cp_filter::{Filtered, Frequency, PriceFile, Settings, estimate, read_prices};

/// A Sunday.
const START: NaiveDate = NaiveDate::from_ymd_opt(2023, 1, 1).unwrap();

fn date(day: u64) -> NaiveDate {
    START + Days::new(day)
}

fn read(name: &str, text: String, settings: &Settings) -> PriceFile {
    read_prices(name, text.into(), settings).unwrap()
}

fn file(name: &str, quotes: impl Iterator<Item = (NaiveDate, f64)>) -> PriceFile {
    let rows: String = quotes.map(|(date, price)| format!("{date},{price:e}\n")).collect();
    read(&format!("{name}.csv"), format!("Date,Close\n{rows}"), &Settings::default())
}

/// On some of the days from the start, a price that grows by 1% a day.
fn on_days(name: &str, days: impl Iterator<Item = u64>) -> PriceFile {
    file(name, days.map(|day| (date(day), 1.01_f64.powi(day as i32))))
}

/// Series A, B, C… quoted on every day of their spans.
fn market(spans: &[(u64, u64)]) -> Vec<PriceFile> {
    spans.iter().zip('A'..).map(|((first, last), name)| on_days(&name.to_string(), *first..=*last)).collect()
}

fn filter(files: &[PriceFile], settings: &Settings) -> Result<Filtered, Failure> {
    estimate(files, settings, None, &Unwatched)
}

fn said(files: &[PriceFile], settings: &Settings) -> Vec<Diagnostic> {
    filter(files, settings).map_or_else(|failure| failure.diagnostics(), |filtered| filtered.warnings)
}

fn english(diagnostic: &Diagnostic) -> &str {
    diagnostic.message().text(Language::English)
}

/// The settings with those that a diagnostic's hint proposes, if it proposes any.
fn following(diagnostic: &Diagnostic, settings: &Settings) -> Option<Settings> {
    let (mut changed, hint) = (settings.clone(), diagnostic.hints().first()?.text(Language::English));
    for (key, value) in hint.split('`').filter_map(|code| code.split_once(" = ")) {
        match key {
            "samples" => changed.samples = Some(value.parse().unwrap()),
            "final_date" => changed.final_date = Some(value.trim_matches('"').parse().unwrap()),
            "period" => changed.period = Frequency::of_rows_a_year(value.parse().unwrap()),
            "moments" => changed.moments = cp_filter::Moments::Simple,
            _ => panic!("{hint}"),
        }
    }
    hint.contains(" = ").then_some(changed)
}

/// The assets, and the first and the last day of the sample.
type Sample<'a> = (&'a str, u64, u64);

#[track_caller]
fn check(files: &[PriceFile], settings: &Settings, (assets, first, last): Sample) {
    let filtered = filter(files, settings).unwrap();
    assert_eq!((filtered.estimates.assets().join(" ").as_str(), filtered.span), (assets, (date(first), date(last))));
}

/// By default a diagnostic of this kind names these series, and its hint leads to this sample.
#[track_caller]
fn check_hint(files: &[PriceFile], kind: &str, names: &str, after: Sample) {
    let all = said(files, &Settings::default());
    let diagnostic = all.iter().find(|said| said.message().kind() == kind).unwrap_or_else(|| panic!("{all:?}"));
    assert!(english(diagnostic).contains(names), "{diagnostic}");
    check(files, &following(diagnostic, &Settings::default()).unwrap(), after);
}

#[test]
fn late_series_that_shorten_the_sample_are_named() {
    let files = market(&[(0, 299), (0, 299), (292, 299), (292, 299)]);
    check(&files, &Settings::default(), ("A B C D", 292, 299));
    check_hint(&files, "short_sample", ": C, D", ("A B", 209, 299));
    let mut settings = Settings::default();
    settings.final_date = Some(date(200));
    check(&files, &settings, ("A B", 110, 200));
}

#[test]
fn early_ends_that_leave_rows_unused_are_named() {
    let files = market(&[(0, 299), (0, 299), (0, 149), (0, 149)]);
    check(&files, &Settings::default(), ("A B C D", 59, 149));
    check_hint(&files, "unused_rows", ": C, D", ("A B", 209, 299));
    assert!(said(&market(&[(0, 299), (0, 289)]), &Settings::default()).is_empty());
    check_hint(&market(&[(0, 299), (0, 288)]), "unused_rows", ": B", ("A", 209, 299));
}

#[test]
fn series_that_are_seldom_alive_together_are_named() {
    check_hint(&market(&[(0, 99), (98, 99)]), "seldom_together", ": B", ("A", 9, 99));
    check_hint(&market(&[(0, 50), (60, 99)]), "seldom_together", ": A", ("B", 60, 99));
}

#[test]
fn a_series_left_out_is_told_how_to_stay() {
    let beside_three = |span| market(&[(0, 299), (0, 299), (0, 299), span]);
    check_hint(&beside_three((280, 299)), "starts_late", "`D`", ("A B C D", 280, 299));
    check_hint(&beside_three((0, 200)), "ends_early", "`D`", ("A B C D", 110, 200));
    check_hint(&beside_three((220, 250)), "short_lived", "`D`", ("A B C D", 220, 250));
}

#[test]
fn a_deflator_drops_the_weekends_that_only_some_series_have() {
    let files = [on_days("A", (0..20).filter(|day| day % 7 % 6 != 0)), on_days("B", 0..20), on_days("C", 0..20)];
    assert!(said(&files, &Settings::default()).iter().any(|said| said.message().kind() == "weekend_rows"));
    let mut settings = Settings::default();
    settings.deflator = Some("A".into());
    assert_eq!(filter(&files, &settings).unwrap().estimates.horizon().sample, 14.0);
}

#[test]
fn every_date_of_cotahist_is_a_trading_day() {
    let mut text = String::from("00COTAHIST\n");
    for (ticker, step) in [("LIQUID3", 1), ("THIN3", 7), ("THIN4", 4)] {
        for day in (0..=28).step_by(step) {
            let (date, cents) = (date(day).to_string().replace('-', ""), 1000 + day);
            text += &format!("01{date}02{ticker:12}010{:81}{cents:013}{:89}{:07}{:28}\n", "", "", 1, "");
        }
    }
    let files = [read("B3.TXT", text, &Settings::default())];
    check(&files, &Settings::default(), ("LIQUID3 THIN3 THIN4", 0, 28));
    assert_eq!(filter(&files, &Settings::default()).unwrap().estimates.horizon().sample, 28.0);
}

#[test]
fn weekly_series_are_matched_from_sunday_to_saturday() {
    let price = |week: u64| 2.0 + (week * week % 5) as f64;
    let weekly = |name, weekday: fn(u64) -> u64| file(name, (0..9).map(|w| (date(7 * w + weekday(w)), price(w))));
    let fridays_but_one = |week| if week == 4 { 4 } else { 5 };
    for files in [[weekly("A", |_| 0), weekly("B", |_| 6)], [weekly("A", |_| 5), weekly("B", fridays_but_one)]] {
        let mut settings = Settings::default();
        (settings.extrap, settings.final_date) = (1.0, Some(files[1].series[0].span().1));
        let estimates = filter(&files, &settings).unwrap().estimates;
        assert_eq!(estimates.horizon().sample, 8.0);
        assert!((estimates.correlation()[(0, 1)] - 1.0).abs() < 1e-12);
    }
}

#[test]
fn a_row_has_its_length_in_trading_days_in_prices_and_in_returns() {
    for (days, months, trading_days) in [(1, 0, 1.0), (7, 0, 5.0), (0, 1, 21.0), (0, 3, 63.0), (0, 12, 252.0)] {
        for (values, rows) in
            [(cp_filter::Values::Prices, 3), (cp_filter::Values::Prices, 9), (cp_filter::Values::Returns, 9)]
        {
            let mut settings = Settings::default();
            (settings.extrap, settings.reading.values) = (2.0, Some(values));
            let row =
                |row: u32| format!("{},0.0{}\n", date(20 + days * u64::from(row)) + Months::new(months * row), row + 1);
            let files = [read("T.csv", format!("Date,A\n{}", (0..rows).map(row).collect::<String>()), &settings)];
            assert_eq!(filter(&files, &settings).unwrap().estimates.horizon_in_trading_days(), 2.0 * trading_days);
        }
    }
}

/// Up to six series with random spans and missing days, and random settings.
fn random_market(rng: &mut fastrand::Rng) -> (Vec<Vec<u64>>, Settings) {
    let mut series = Vec::new();
    for _ in 0..rng.usize(1..=6) {
        let first = if rng.bool() { 0 } else { rng.u64(..140) };
        let last = if rng.bool() { 150 } else { rng.u64(first + 8..=150) };
        series.push((first..=last).filter(|day| [first, last].contains(day) || rng.u8(..8) > 0).collect());
    }
    let mut settings = Settings::default();
    settings.interval = rng.usize(1..=3);
    settings.samples = (rng.u8(..3) == 0).then(|| rng.usize(2..60));
    settings.final_date = (rng.u8(..3) == 0).then(|| date(rng.u64(..160)));
    (series, settings)
}

fn files_of(series: &[Vec<u64>]) -> Vec<PriceFile> {
    series.iter().zip('A'..).map(|(days, name)| on_days(&name.to_string(), days.iter().copied())).collect()
}

/// The rules, day by day. None where they leave no sample, or where the defaults have no dates to stay within.
fn naive_sample(series: &[Vec<u64>], settings: &Settings) -> Option<(String, u64, u64)> {
    let alive = |day: u64| series.iter().filter(|days| days[0] <= day && day <= days[days.len() - 1]).count();
    let quoted = |day: u64| series.iter().filter(|days| days.contains(&day)).count();
    let is_crowded = |day: &&u64| 2 * alive(**day) > series.len();
    let mut calendar: Vec<u64> = (0..=150).filter(|day| 2 * quoted(*day) > alive(*day)).collect();
    let final_date = settings.final_date.or(calendar.iter().rfind(is_crowded).map(|day| date(*day)))?;
    calendar.retain(|day| date(*day) <= final_date);
    let crowded_samples =
        calendar.iter().rev().take_while(is_crowded).count().checked_sub(1).map(|n| n / settings.interval);
    if settings.final_date.is_none() && crowded_samples < Some(2) {
        return None;
    }
    let samples =
        settings.samples.or(crowded_samples.map(|samples| samples.min(90))).filter(|samples| *samples >= 2)?;
    let (first, last) = (*calendar.iter().rev().nth(samples * settings.interval)?, *calendar.last()?);
    let is_kept = |days: &[u64]| {
        days[0] <= first && calendar.iter().filter(|row| days.iter().all(|day| day < row || *day > last)).count() <= 10
    };
    let kept: Vec<String> =
        series.iter().zip('A'..).filter(|(days, _)| is_kept(days)).map(|(_, name)| name.into()).collect();
    (!kept.is_empty()).then(|| (kept.join(" "), first, last))
}

#[test]
fn random_markets_follow_the_rules() {
    let (mut rng, mut compared) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..300 {
        let (series, settings) = random_market(&mut rng);
        if let Some((assets, first, last)) = naive_sample(&series, &settings) {
            check(&files_of(&series), &settings, (&assets, first, last));
            compared += 1;
        }
    }
    assert!(compared > 150, "{compared}");
}

#[test]
fn in_random_markets_each_hint_does_what_it_says() {
    let (mut rng, mut followed) = (fastrand::Rng::with_seed(4), 0);
    for _ in 0..300 {
        let (series, settings) = random_market(&mut rng);
        let files = files_of(&series);
        for diagnostic in said(&files, &settings) {
            let Some(changed) = following(&diagnostic, &settings) else { continue };
            let after = filter(&files, &changed).unwrap_or_else(|failure| panic!("{diagnostic}\n{failure}"));
            let is_kept = |name: &str| after.estimates.assets().position(name).is_some();
            let text = english(&diagnostic);
            let is_true = match diagnostic.message().kind() {
                "short_sample" | "unused_rows" => !text.rsplit(": ").next().unwrap().split(", ").any(is_kept),
                "too_few_rows" | "no_pattern" => after.rows_a_year == changed.period.unwrap().rows_a_year().into(),
                "uneven_growth" => after.warnings.iter().all(|said| said.message().kind() != "uneven_growth"),
                "too_many_samples" | "seldom_together" => {
                    changed.samples == Some(after.estimates.horizon().sample as usize)
                }
                _ => is_kept(text.split('`').nth(1).unwrap()),
            };
            assert!(is_true, "{diagnostic}");
            followed += 1;
        }
    }
    assert!(followed > 150, "{followed}");
}
