//! How many rows make a year, and the estimates that must not mislead.

use chrono::{Datelike, Days, Months, NaiveDate};
use cp_core::{Failure, Unwatched};
use cp_filter::{Covariance, Filtered, Frequency, Moments, Settings, Values, estimate, read_prices};
use fastrand::Rng;

/// A Monday.
const START: NaiveDate = NaiveDate::from_ymd_opt(2001, 1, 15).unwrap();

fn yearly() -> Settings {
    let mut settings = Settings::default();
    (settings.moments, settings.looks_a_year_ahead, settings.samples_common_span) = (Moments::Simple, true, true);
    settings
}

/// A wide table of columns S0, S1… in which NaN is an empty cell.
fn filter(dates: &[NaiveDate], columns: &[Vec<f64>], settings: &Settings) -> Result<Filtered, Failure> {
    let header: String = (0..columns.len()).map(|at| format!(",S{at}")).collect();
    let cell = |number: f64| if number.is_nan() { ",".into() } else { format!(",{number:e}") };
    let row = |(at, date): (usize, &NaiveDate)| {
        format!("{date}{}\n", columns.iter().map(|own| cell(own[at])).collect::<String>())
    };
    let text = format!("Date{header}\n{}", dates.iter().enumerate().map(row).collect::<String>());
    estimate(&[read_prices("t.csv", text.into(), settings)?], settings, None, &Unwatched)
}

fn walk(rng: &mut Rng, length: usize) -> Vec<f64> {
    (0..length).scan(50.0, |price, _| Some(std::mem::replace(price, *price * (0.97 + 0.06 * rng.f64())))).collect()
}

fn days(kept: impl Fn(u64) -> bool, count: usize) -> Vec<NaiveDate> {
    (0..).filter(|day| kept(*day)).take(count).map(|day| START + Days::new(day)).collect()
}

fn months(step: u32, count: u32) -> Vec<NaiveDate> {
    (0..count).map(|at| START + Months::new(step * at)).collect()
}

fn said(filtered: &Filtered, kind: &str) -> Option<String> {
    filtered.warnings.iter().find(|warning| warning.message().kind() == kind).map(ToString::to_string)
}

#[test]
fn a_year_has_as_many_rows_as_the_dates_say_in_prices_returns_and_yields() {
    let twice_a_month = days(|day| [1, 15].contains(&(START + Days::new(day)).day()), 40);
    for (dates, rows) in [
        (days(|day| day % 7 < 5, 40), 252.0),
        (days(|day| day % 7 < 4 || day % 7 == 6, 40), 252.0),
        (days(|day| day % 7 < 6, 40), 313.0),
        (days(|day| day % 7 != 4, 40), 313.0),
        (days(|_| true, 40), 365.0),
        (days(|day| [1, 4].contains(&(day % 7)), 41), 104.0),
        (days(|day| day % 7 == 0, 40), 52.0),
        (days(|day| day % 14 == 0, 40), 26.0),
        (twice_a_month, 24.0),
        (days(|day| day % 28 == 0, 40), 13.0),
        (months(1, 40), 12.0),
        (months(2, 40), 6.0),
        (months(3, 40), 4.0),
        (months(4, 40), 3.0),
        (months(6, 40), 2.0),
        (months(12, 20), 1.0),
    ] {
        let growing: Vec<f64> = (0..dates.len()).map(|at| 1.01_f64.powi(at as i32)).collect();
        let (mut settings, of_yield) = (yearly(), rows * (1.1_f64.powf(1.0 / rows) - 1.0));
        for (values, column, er) in [
            (Values::Prices, growing, 0.01 * rows),
            (Values::Returns, vec![0.01; dates.len()], 0.01 * rows),
            (Values::Yield, vec![10.0; dates.len()], of_yield),
        ] {
            settings.reading.values = Some(values);
            let filtered = filter(&dates, &[column], &settings).unwrap();
            assert_eq!(filtered.rows_a_year, rows, "{values:?}");
            assert!((filtered.estimates.er()[0] - er).abs() < 1e-9, "{rows} {values:?}");
            assert_eq!(filtered.last_price(0).is_some(), values == Values::Prices);
        }
    }
}

#[test]
fn a_thinly_traded_stock_is_as_slow_as_its_table() {
    let (mut rng, dates) = (Rng::with_seed(1), months(1, 61));
    for round in 0..20 {
        let mut columns = [(); 3].map(|()| walk(&mut rng, 61));
        for (at, price) in columns[2].iter_mut().enumerate().take(60).skip(1) {
            let is_quoted = if round < 5 { at % (round + 2) == 0 } else { rng.u8(..3) == 0 };
            *price = if is_quoted { *price } else { f64::NAN };
        }
        let filtered = filter(&dates, &columns, &yearly()).unwrap();
        assert_eq!((filtered.rows_a_year, filtered.returns.shape()), (12.0, (60, 3)), "round {round}");
    }
}

#[test]
fn dates_with_no_pattern_ask_for_the_period_and_its_hint_is_their_density() {
    let mut day = 0;
    let steps = [3, 40, 11, 2, 25, 70, 9, 17, 1, 52].into_iter().cycle().take(30);
    let dates: Vec<NaiveDate> = [0]
        .into_iter()
        .chain(steps)
        .map(|step| {
            day += step;
            START + Days::new(day)
        })
        .collect();
    let (prices, mut settings) = ([walk(&mut Rng::with_seed(2), 31)], yearly());
    // Thirty steps in 690 days.
    assert!(filter(&dates, &prices, &settings).unwrap_err().to_string().contains("`period = 16`"));
    settings.period = Frequency::of_rows_a_year(16);
    assert_eq!(filter(&dates, &prices, &settings).unwrap().estimates.horizon().extrap, 16.0);
}

#[test]
fn a_period_that_contradicts_the_dates_is_warned_of_with_the_interval_that_was_meant() {
    let dates: Vec<NaiveDate> =
        START.iter_days().filter(|date| date.weekday().number_from_monday() <= 5).take(100).collect();
    let (prices, mut settings) = ([walk(&mut Rng::with_seed(2), 100)], yearly());
    for (period, is_warned_of) in
        [(Frequency::Monthly, true), (Frequency::Daily, false), (Frequency::Other(365), false)]
    {
        settings.period = Some(period);
        let warnings = filter(&dates, &prices, &settings).unwrap().warnings;
        let has_cure =
            |warning: &cp_core::Diagnostic| warning.to_string().contains("`period = \"day\"` and `interval = 21`");
        assert_eq!(warnings.iter().any(has_cure), is_warned_of, "{period:?}");
    }
}

/// The rule by trying every subset: the series that stay, and their common returns.
fn auto_by_enumeration(spans: &[(usize, usize)]) -> (Vec<usize>, usize) {
    let common = |kept: &[usize]| {
        let (first, last) = (kept.iter().map(|at| spans[*at].0).max(), kept.iter().map(|at| spans[*at].1).min());
        last.unwrap().saturating_sub(first.unwrap())
    };
    let mut kept: Vec<usize> = (0..spans.len()).collect();
    loop {
        let subsets = (1..1_u32 << kept.len()).filter(|out| 5 * out.count_ones() as usize <= kept.len());
        let rests =
            subsets.map(|out| Vec::from_iter((0..kept.len()).filter(|at| out >> at & 1 == 0).map(|at| kept[at])));
        let doubling = rests.filter(|rest| common(rest) >= 2 * common(&kept));
        match doubling.max_by_key(|rest| (rest.len(), common(rest))) {
            Some(rest) => kept = rest,
            None => return (kept.clone(), common(&kept)),
        }
    }
}

#[test]
fn auto_leaves_out_the_fewest_series_that_double_the_sample() {
    let (mut rng, dates, mut settings, mut thinned) = (Rng::with_seed(3), months(1, 100), yearly(), 0);
    settings.drops_short_series = true;
    for round in 0..150 {
        let mut span = |_| match rng.u8(..8) {
            0 => (rng.usize(1..48), 99),
            1 => (0, rng.usize(52..99)),
            _ => (0, 99),
        };
        let spans: Vec<(usize, usize)> = (0..3 + round % 9).map(&mut span).collect();
        let column = |(first, last): &(usize, usize)| {
            let prices = walk(&mut rng, 100).into_iter().enumerate();
            prices.map(|(at, price)| if (*first..=*last).contains(&at) { price } else { f64::NAN }).collect()
        };
        let filtered = filter(&dates, &Vec::from_iter(spans.iter().map(column)), &settings).unwrap();
        let (kept, samples) = auto_by_enumeration(&spans);
        assert_eq!(filtered.returns.shape(), (samples, kept.len()), "{spans:?}");
        assert_eq!(said(&filtered, "spoilers").is_some(), kept.len() < spans.len());
        thinned += usize::from(kept.len() < spans.len());
    }
    assert!(thinned > 10, "{thinned}");
}

/// The formulas of Ledoit and Wolf (2003), term by term.
fn shrunk_correlation(returns: &[Vec<f64>], (a, b): (usize, usize)) -> f64 {
    let (n, t) = (returns.len(), returns[0].len());
    let mean = |term: &dyn Fn(usize) -> f64| (0..t).map(term).sum::<f64>() / t as f64;
    let x = |i: usize, at: usize| returns[i][at] - mean(&|at| returns[i][at]);
    let s = |i, j| mean(&|at| x(i, at) * x(j, at));
    let r = |i, j| s(i, j) / (s(i, i) * s(j, j)).sqrt();
    let theta = |k, i, j| mean(&|at| (x(k, at).powi(2) - s(k, k)) * (x(i, at) * x(j, at) - s(i, j)));
    let all = || (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    let pairs = || all().filter(|(i, j)| i != j);
    let r_bar = pairs().map(|(i, j)| r(i, j)).sum::<f64>() / (n * (n - 1)) as f64;
    let pi = |(i, j)| mean(&|at| (x(i, at) * x(j, at) - s(i, j)).powi(2));
    let cross = |(i, j)| {
        r_bar / 2.0 * ((s(j, j) / s(i, i)).sqrt() * theta(i, i, j) + (s(i, i) / s(j, j)).sqrt() * theta(j, i, j))
    };
    let rho = (0..n).map(|i| pi((i, i))).sum::<f64>() + pairs().map(cross).sum::<f64>();
    let gamma: f64 = pairs().map(|(i, j)| (r_bar * (s(i, i) * s(j, j)).sqrt() - s(i, j)).powi(2)).sum();
    let delta = (all().map(pi).sum::<f64>() - rho) / gamma / t as f64;
    assert!(0.0 < delta && delta < 1.0, "{delta}");
    delta * r_bar + (1.0 - delta) * r(a, b)
}

#[test]
fn constant_correlation_is_the_papers_and_keeps_the_risk_that_the_other_shrinkage_inflates() {
    let (mut rng, dates, mut settings) = (Rng::with_seed(4), months(1, 24), yearly());
    let market: Vec<f64> = (0..24).map(|_| 0.1 * (rng.f64() - 0.5)).collect();
    let mut own =
        |beta: f64, noise: f64| market.iter().map(|change| beta * change + noise * (rng.f64() - 0.5)).collect();
    let returns: Vec<Vec<f64>> = vec![own(1.0, 0.03), own(1.5, 0.05), own(-0.5, 0.1), own(0.0, 0.001)];
    settings.reading.values = Some(Values::Returns);
    let [sample, kept, inflated] =
        [Covariance::Sample, Covariance::ConstantCorrelation, Covariance::LedoitWolf].map(|kind| {
            settings.covariance = kind;
            filter(&dates, &returns, &settings).unwrap()
        });
    for pair in [(0, 1), (1, 2), (0, 3)] {
        assert!((kept.estimates.correlation()[pair] - shrunk_correlation(&returns, pair)).abs() < 1e-10);
        assert!((kept.estimates.std()[pair.1] / sample.estimates.std()[pair.1] - 1.0).abs() < 1e-12);
    }
    assert!(
        said(&inflated, "inflated_risks").unwrap().contains("risk of S3\n") && said(&kept, "inflated_risks").is_none()
    );
}

#[test]
fn lognormal_risks_that_are_scaled_unevenly_name_the_setting() {
    let (dates, mut settings) = (months(1, 13), yearly());
    settings.moments = Moments::Lognormal;
    for (growth, is_uneven) in [(1.49_f64, false), (1.51, true)] {
        let rising = (0..13).map(|month| growth.powf(f64::from(month) / 12.0)).collect();
        let filtered = filter(&dates, &[rising, vec![5.0; 13]], &settings).unwrap();
        assert_eq!(said(&filtered, "uneven_growth").is_some_and(|text| text.contains("moments")), is_uneven);
    }
}

#[test]
fn a_total_loss_ends_a_series_and_a_price_of_0_is_no_quote() {
    let (dates, mut settings) = (months(1, 8), yearly());
    let zeros = [10.0, 11.0, 0.0, 12.0, 11.0, 12.0, 13.0, 12.0];
    let in_ofc: String =
        dates.iter().zip(zeros).map(|(date, price)| format!("{} {price}\n", date.format("%d/%m/%Y"))).collect();
    for file in [
        read_prices("A.ofc", format!("Asset: A\nDeflator: D\n{in_ofc}").into(), &settings).unwrap(),
        read_prices("A.csv", format!("Data;Fechamento\n{}", in_ofc.replace(' ', ";")).into(), &settings).unwrap(),
    ] {
        assert!(file.series[0].quotes().len() == 7 && file.warnings[0].to_string().contains("-100%"));
    }
    settings.reading.values = Some(Values::Returns);
    let lost = vec![0.1, -0.1, 0.1, 0.1, -0.2, 0.1, -1.0, 0.0];
    let filtered = filter(&dates, &[vec![0.1, -0.1, 0.2, 0.0, 0.1, -0.1, 0.0, 0.1], lost], &settings).unwrap();
    assert_eq!(filtered.returns.shape(), (8, 1));
    assert!(said(&filtered, "lost").unwrap().contains("`S1`"));
}
