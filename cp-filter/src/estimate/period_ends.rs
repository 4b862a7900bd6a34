//! `interval = "month"` and the like: a calendar of the last row of each period.

use crate::{Frequency, Series};
use chrono::{Datelike, Days, Months, NaiveDate};
use std::borrow::Cow;

/// Counts the weeks, from Sunday to Saturday, or the months, quarters or years. None for a faster frequency.
pub(super) fn period_number(date: NaiveDate, frequency: Frequency) -> Option<i32> {
    match frequency {
        Frequency::Daily | Frequency::Other(53..) => None,
        // Day 0 of the era is a Sunday.
        Frequency::Weekly | Frequency::Other(13..) => Some(date.num_days_from_ce().div_euclid(7)),
        Frequency::Monthly | Frequency::Other(_) => Some(12 * date.year() + date.month0() as i32),
        Frequency::Quarterly => Some(4 * date.year() + date.month0() as i32 / 3),
        Frequency::Yearly => Some(date.year()),
    }
}

/// The shortest period that `interval` can name and that is no faster than this.
pub(super) fn as_slow_as(frequency: Frequency) -> Frequency {
    let named = [Frequency::Weekly, Frequency::Monthly, Frequency::Quarterly];
    named.into_iter().find(|named| *named >= frequency).unwrap_or(Frequency::Yearly)
}

/// The last of `days` in each period that they finish. `own` is their frequency.
pub(super) fn last_rows(days: &[NaiveDate], own: Frequency, period: Frequency) -> Vec<NaiveDate> {
    let is_same = |a: &NaiveDate, b: &NaiveDate| period_number(*a, period) == period_number(*b, period);
    let mut ends: Vec<NaiveDate> = days.chunk_by(is_same).map(|rows| rows[rows.len() - 1]).collect();
    ends.pop_if(|last| own < period && next_row(days, own).is_some_and(|next| is_same(last, &next)));
    ends
}

/// When the row after the last would have been.
fn next_row(days: &[NaiveDate], frequency: Frequency) -> Option<NaiveDate> {
    let last = *days.last()?;
    match u32::from(frequency.rows_a_year()) {
        _ if frequency == Frequency::Daily => last.iter_days().skip(1).take(7).find(|day| would_trade(days, *day)),
        rows if 12 % rows == 0 => last.checked_add_months(Months::new(12 / rows)),
        rows => last.checked_add_days(Days::new((365 / rows).max(1).into())),
    }
}

/// Not on a day of the week that has no rows, nor on a date that was a holiday in every earlier year.
fn would_trade(days: &[NaiveDate], day: NaiveDate) -> bool {
    const RECENT: usize = 30;
    let is_open = |day: &NaiveDate| days.iter().rev().take(RECENT).any(|row| row.weekday() == day.weekday());
    let earlier = (days[0].year()..day.year()).filter_map(|year| day.with_year(year));
    let earlier: Vec<NaiveDate> = earlier.filter(|same| *same >= days[0] && is_open(same)).collect();
    is_open(&day) && (earlier.is_empty() || earlier.iter().any(|same| days.binary_search(same).is_ok()))
}

/// Gives each quote of a series as slow as the calendar the date of its period's row.
pub(super) fn move_to_rows(series: &mut Cow<Series>, days: &[NaiveDate], frequency: Frequency) {
    let number = |date: NaiveDate| period_number(date, frequency);
    let quotes = &mut series.to_mut().quotes;
    for quote in quotes.iter_mut() {
        let (own, date) = (number(quote.date), quote.date);
        let row = days[..days.partition_point(|day| number(*day) <= own)].last();
        quote.date = row.copied().filter(|row| own.is_some() && number(*row) == own).unwrap_or(date);
    }
    quotes.reverse();
    quotes.dedup_by_key(|quote| quote.date);
    quotes.reverse();
}
