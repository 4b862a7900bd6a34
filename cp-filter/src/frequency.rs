//! How often prices are quoted, and so how many rows make a year.

use crate::series::days_between;
use crate::{Keyword, messages};
use chrono::{Datelike, NaiveDate, Weekday};
use cp_core::{Message, Period};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;
use std::ops::RangeInclusive;

pub(crate) const DAYS_A_YEAR: f64 = 365.25;
/// The share of its steps that a pattern must explain, to be sure of it.
pub(crate) const MOST: f64 = 0.8;

/// How often a series is quoted. The slower is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Frequency {
    Daily,
    Weekly,
    Monthly,
    Quarterly,
    Yearly,
    /// So many times a year, which is none of the above.
    Other(u16),
}

/// The values of the setting `period`, which may also be a number of rows in a year.
impl Keyword for Frequency {
    const WORDS: &'static [(Self, &'static [&'static str])] = &[
        (Self::Daily, &["day"]),
        (Self::Weekly, &["week"]),
        (Self::Other(26), &["fortnight"]),
        (Self::Monthly, &["month"]),
        (Self::Other(6), &["two-months"]),
        (Self::Quarterly, &["quarter"]),
        (Self::Other(2), &["half-year"]),
        (Self::Yearly, &["year"]),
    ];
}

impl Frequency {
    /// None unless that is from 1 to 366.
    pub fn of_rows_a_year(rows: usize) -> Option<Self> {
        let rows = u16::try_from(rows).ok().filter(|rows| (1..=366).contains(rows))?;
        let named = [Self::Weekly, Self::Monthly, Self::Quarterly, Self::Yearly];
        Some(named.into_iter().find(|named| named.rows_a_year() == rows).unwrap_or(Self::Other(rows)))
    }

    /// The pattern that at least `share` of the steps between sorted, distinct dates follow.
    pub(crate) fn of(dates: impl Iterator<Item = NaiveDate> + Clone, share: f64) -> Option<Self> {
        let (mut days, mut next_days) = (Vec::new(), 0);
        for (from, to) in dates.clone().zip(dates.skip(1)) {
            let step = days_between(from, to);
            next_days += usize::from(step == 1 || (step == 3 && to.weekday() == Weekday::Mon));
            days.push(step);
        }
        let steps = Steps(days);
        if steps.follow(&Self::Daily.days(), share) && 2 * next_days >= steps.0.len() {
            return Some(Self::Daily);
        }
        let named = [Self::Weekly, Self::Monthly, Self::Quarterly, Self::Yearly];
        let named = named.into_iter().find(|named| steps.follow(&named.days(), share));
        let of_gap = |gap: f64| Self::of_rows_a_year((DAYS_A_YEAR / gap).round() as usize);
        // Every four weeks is not every month.
        steps.fixed_gap().and_then(of_gap).or(named).or_else(|| of_gap(steps.usual_gap(share.max(MOST))?))
    }

    /// The best pattern that the dates show, however few or broken they are.
    pub(crate) fn likeliest(dates: impl Iterator<Item = NaiveDate> + Clone) -> Option<Self> {
        [MOST, 1.0, 0.5].into_iter().find_map(|share| Self::of(dates.clone(), share))
    }

    /// Daily rows are counted with five-day weeks.
    pub fn rows_a_year(self) -> u16 {
        match self {
            Self::Daily => 252,
            Self::Weekly => 52,
            Self::Monthly => 12,
            Self::Quarterly => 4,
            Self::Yearly => 1,
            Self::Other(rows) => rows,
        }
    }

    /// The same, where daily rows go by the days of the week that these dates have. Odd Saturdays count for nothing.
    pub(crate) fn rows_a_year_on(self, dates: &[NaiveDate]) -> f64 {
        const FORTNIGHT: usize = 14;
        if self != Self::Daily {
            return self.rows_a_year().into();
        }
        let mut counts = [0; 7];
        for date in dates {
            counts[date.weekday().num_days_from_monday() as usize] += 1;
        }
        let is_usual = counts.map(|count| count > 0 && FORTNIGHT * count >= dates.len());
        match is_usual.iter().filter(|is_usual| **is_usual).count() {
            7 => 365.0,
            _ if dates.len() < 7 && is_usual[5] && is_usual[6] => 365.0,
            6 => 313.0,
            _ => 252.0,
        }
    }

    /// The usual steps, in calendar days.
    fn days(self) -> RangeInclusive<i64> {
        match self {
            Self::Daily => 1..=5,
            Self::Weekly => 5..=9,
            Self::Monthly => 25..=36,
            Self::Quarterly => 85..=97,
            Self::Yearly => 358..=372,
            Self::Other(rows) => around(DAYS_A_YEAR / f64::from(rows)),
        }
    }

    /// In calendar days; a longer step is a gap.
    pub fn longest_step(self) -> i64 {
        *self.days().end().max(Self::Daily.days().end())
    }

    pub(crate) fn period(self) -> Period {
        match self {
            Self::Daily => Period::TradingDay,
            Self::Weekly => Period::Week,
            Self::Monthly => Period::Month,
            Self::Quarterly => Period::Quarter,
            Self::Yearly => Period::Year,
            Self::Other(rows) => Period::PartOfYear(rows),
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::Daily => messages::daily(),
            Self::Weekly => messages::weekly(),
            Self::Other(26) => messages::fortnightly(),
            Self::Monthly => messages::monthly(),
            Self::Other(6) => messages::two_monthly(),
            Self::Quarterly => messages::quarterly(),
            Self::Other(2) => messages::half_yearly(),
            Self::Yearly => messages::yearly(),
            Self::Other(rows) => messages::times_a_year(usize::from(rows)),
        }
    }
}

impl Ord for Frequency {
    fn cmp(&self, other: &Self) -> Ordering {
        let pace = |frequency: &Self| (frequency.rows_a_year(), !matches!(frequency, Self::Other(_)));
        pace(other).cmp(&pace(self))
    }
}

impl PartialOrd for Frequency {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// How many of these dates, at least two, there really are in a year.
pub(crate) fn density(dates: &[NaiveDate]) -> f64 {
    (dates.len() - 1) as f64 * DAYS_A_YEAR / days_between(dates[0], dates[dates.len() - 1]) as f64
}

/// The steps that holidays and the lengths of months make of one gap.
fn around(gap: f64) -> RangeInclusive<i64> {
    ((0.8 * gap).floor() as i64 - 1).max(2)..=(1.2 * gap).ceil() as i64 + 1
}

/// The days from each date to the next.
struct Steps(Vec<i64>);

impl Steps {
    fn follow(&self, usual: &RangeInclusive<i64>, share: f64) -> bool {
        let following = self.0.iter().filter(|step| usual.contains(step)).count();
        // A thinly traded stock can make a step or two of any length.
        following as f64 >= share * self.0.len() as f64 && (following >= 3 || share == 1.0)
    }

    fn median(&self) -> Option<i64> {
        let (mut steps, middle) = (self.0.clone(), self.0.len().checked_sub(1)? / 2);
        Some(*steps.select_nth_unstable(middle).1)
    }

    /// The one length that most steps have to the day.
    fn fixed_gap(&self) -> Option<f64> {
        let median = self.median().filter(|median| *median > 1 && self.0.len() > 3)?;
        self.follow(&(median..=median), MOST).then_some(median as f64)
    }

    /// The mean of the steps near the median, if `share` of them are.
    fn usual_gap(&self, share: f64) -> Option<f64> {
        let median = self.median()?;
        // Steps of a few days are near one another by chance, unless nearly all are.
        let (near, share) = if median < 5 { (2..=5, share.max(0.95)) } else { (around(median as f64), share) };
        if !self.follow(&near, share) {
            return None;
        }
        // Holidays only ever lengthen a fortnight that is counted in trading days.
        if median % 7 == 0 && self.follow(&(median..=median), 0.6) {
            return Some(median as f64);
        }
        let usual: Vec<i64> = self.0.iter().copied().filter(|step| near.contains(step)).collect();
        Some(usual.iter().sum::<i64>() as f64 / usual.len() as f64)
    }
}
