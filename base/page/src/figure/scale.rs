//! What the numbers along an axis mean, and where its ticks go.

use super::ticks::{round_ends, tick_text};
use chrono::{Datelike, Months, NaiveDate};
use cp_core::Language;
use cp_core::text::brief;
use cp_filter::{DecimalMark, Keyword};
use cp_solved::NumberFormat;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Scale {
    /// With as many digits as the ticks need.
    Numbers(NumberFormat),
    /// With just the format's digits.
    Digits(NumberFormat),
    /// Natural logarithms, shown as the numbers that they are of.
    Logarithms(DecimalMark),
    /// See [`Scale::day`].
    Dates,
    /// The same, written as in Brazil.
    DayFirstDates,
    /// The first at 0, the next at -1, and so on.
    Names(Vec<String>),
    /// No ticks.
    Bare,
}

impl Scale {
    #[doc(hidden)]
    pub fn dates_in(language: Language) -> Self {
        if language == Language::Portuguese { Self::DayFirstDates } else { Self::Dates }
    }

    pub fn day(date: NaiveDate) -> f64 {
        f64::from(date.num_days_from_ce())
    }

    /// One value, for a tooltip.
    pub fn text(&self, value: f64) -> String {
        match self {
            Self::Numbers(format) | Self::Digits(format) => format.format(value),
            Self::Logarithms(mark) => format!("{:.2}", value.exp()).replace('.', mark.word()),
            Self::Dates => date(value).to_string(),
            Self::DayFirstDates => day_first(&date(value).to_string()),
            Self::Names(names) => names.get((-value).round() as usize).cloned().unwrap_or_default(),
            Self::Bare => String::new(),
        }
    }

    /// The ends of an axis that holds `low` and `high`, and about `count` ticks.
    pub(super) fn fit(&self, low: f64, high: f64, count: f64) -> ([f64; 2], Vec<(f64, String)>) {
        let margin = if high - low > 1e-12 * high.abs() { 0.0 } else { (0.01 * high.abs()).max(0.01) };
        let (low, high) = (low - margin, high + margin);
        let ([first, last], step) = round_ends(low, high, count);
        let round = (0..=((last - first) / step).round() as usize).map(|k| first + k as f64 * step);
        match self {
            Self::Numbers(format) => {
                ([first, last], round.map(|tick| (tick, tick_text(tick, step, *format))).collect())
            }
            Self::Digits(format) => ([first, last], round.map(|tick| (tick, format.format(tick))).collect()),
            Self::Logarithms(mark) => {
                let ticks = multiples(low.exp(), high.exp(), count);
                let labelled = ticks.iter().map(|tick| (tick.ln(), brief(*tick).replace('.', mark.word())));
                ([ticks[0].ln(), ticks[ticks.len() - 1].ln()], labelled.collect())
            }
            Self::Dates => ([low, high], dates(low, high, count)),
            Self::DayFirstDates => {
                ([low, high], dates(low, high, count).into_iter().map(|(at, text)| (at, day_first(&text))).collect())
            }
            Self::Names(names) => {
                let ticks =
                    names.iter().enumerate().map(|(row, name)| (-(row as f64), cp_core::text::shortened(name, 24)));
                ([0.4 - names.len() as f64, 0.6], ticks.collect())
            }
            Self::Bare => ([low, high], Vec::new()),
        }
    }
}

/// `2024-03` as `03/2024`.
fn day_first(date: &str) -> String {
    date.rsplit('-').collect::<Vec<_>>().join("/")
}

fn date(day: f64) -> NaiveDate {
    NaiveDate::from_num_days_from_ce_opt(day.round() as i32).unwrap_or_default()
}

/// Round positive numbers, from at most `low` to at least `high`, that are evenly spread on a logarithmic axis.
fn multiples(low: f64, high: f64, count: f64) -> Vec<f64> {
    let (low, high) = (low.max(1e-9), high.clamp(2e-9, 1e30));
    let ([first, last], step) = round_ends(low, high, count);
    if high < 4.0 * low && first > 0.0 {
        return (0..=((last - first) / step).round() as usize).map(|k| first + k as f64 * step).collect();
    }
    let factors: &[f64] = if 3.0 * (high / low).log10() > 1.5 * count { &[1.0] } else { &[1.0, 2.0, 5.0] };
    let all: Vec<f64> =
        (-9..=31).flat_map(|power| factors.iter().map(move |factor| factor * 10_f64.powi(power))).collect();
    all[all.partition_point(|tick| *tick <= low).saturating_sub(1)..=all.partition_point(|tick| *tick < high)].to_vec()
}

/// The firsts of years or of months; or days, in a short span.
fn dates(low: f64, high: f64, count: f64) -> Vec<(f64, String)> {
    let days = (high - low) / count;
    if days < 15.0 {
        let every = (low.ceil() as i64..=high as i64).step_by(days.ceil().max(1.0) as usize);
        return every.map(|day| (day as f64, date(day as f64).to_string())).collect();
    }
    let months =
        [1, 2, 3, 6, 12, 24, 60, 120, 240].into_iter().find(|months| days <= 36.0 * f64::from(*months)).unwrap_or(600);
    let year = date(low).year();
    let start = NaiveDate::from_ymd_opt(year - year.rem_euclid((months as i32 / 12).max(1)), 1, 1);
    let firsts = std::iter::successors(start, |first| first.checked_add_months(Months::new(months)));
    let shown = firsts.take_while(|first| Scale::day(*first) <= high).filter(|first| Scale::day(*first) >= low);
    shown
        .map(|first| (Scale::day(first), first.to_string().chars().take(if months < 12 { 7 } else { 4 }).collect()))
        .collect()
}

#[test]
fn axes_end_on_round_numbers() {
    let texts = |scale: Scale, low, high| {
        scale.fit(low, high, 5.0).1.into_iter().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
    };
    let percent = NumberFormat::new(cp_solved::Notation::Percent, 2, DecimalMark::Comma);
    assert_eq!(texts(Scale::Numbers(percent), 0.113, 0.371), "10% 15% 20% 25% 30% 35% 40%");
    assert_eq!(texts(Scale::Logarithms(DecimalMark::Comma), 0.7_f64.ln(), 13_f64.ln()), "0,5 1 2 5 10 20");
    let day = |year| Scale::day(NaiveDate::from_ymd_opt(year, 3, 9).unwrap());
    assert_eq!(texts(Scale::Dates, day(2013), day(2022)), "2014 2016 2018 2020 2022");
    assert_eq!(texts(Scale::DayFirstDates, day(2021), day(2022)), "04/2021 07/2021 10/2021 01/2022");
}
