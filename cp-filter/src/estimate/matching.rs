//! Weekly and slower series that date one period on different days.

use crate::read::dates::month_end;
use crate::{Frequency, Series, messages};
use chrono::{Datelike, NaiveDate};
use cp_core::Message;
use std::borrow::Cow;

/// If the series need it, gives all the quotes of a period one date, keeps each series' last, and says so.
///
/// `dates` are all those that have a quote, oldest first.
pub(super) fn match_by_period(
    series: &mut [Cow<Series>],
    dates: impl Iterator<Item = NaiveDate>,
    frequency: Frequency,
) -> Option<Message> {
    let message = match frequency {
        Frequency::Daily | Frequency::Other(53..) => return None,
        Frequency::Weekly | Frequency::Other(13..) => messages::matched_by_week(),
        Frequency::Monthly | Frequency::Other(_) => messages::matched_by_month(),
        Frequency::Quarterly => messages::matched_by_quarter(),
        Frequency::Yearly => messages::matched_by_year(),
    };
    let period_of = |date| super::period_ends::period_number(date, frequency);
    let dates: Vec<NaiveDate> = dates.collect();
    let periods: Vec<&[NaiveDate]> = dates.chunk_by(|a, b| period_of(*a) == period_of(*b)).collect();
    let is_monthly = frequency == Frequency::Monthly;
    let is_needed = match periods.iter().filter(|dates| dates.len() > 1).collect::<Vec<_>>()[..] {
        [] => false,
        // An unfinished month, quoted on the days of the downloads.
        [only] if is_monthly && periods.last() == Some(only) => false,
        [only] => !share_a_date(series, only),
        _ => true,
    };
    if !is_needed {
        return None;
    }
    for series in series {
        let (quotes, mut period) = (&mut series.to_mut().quotes, 0);
        let latest = |period: usize| periods[period][periods[period].len() - 1];
        for quote in quotes.iter_mut() {
            while latest(period) < quote.date {
                period += 1;
            }
            // Not the week's Saturday, which a `final_date` on its Friday would leave out.
            let date = latest(period);
            quote.date = if is_monthly { month_end(date.year(), date.month()).unwrap_or(date) } else { date };
        }
        quotes.reverse();
        quotes.dedup_by_key(|quote| quote.date);
        quotes.reverse();
    }
    Some(message)
}

/// Whether the series that have any of these dates all have the same one.
fn share_a_date(series: &[Cow<Series>], dates: &[NaiveDate]) -> bool {
    let has = |series: &Series, date: &NaiveDate| series.quote_at(*date).is_some_and(|quote| quote.date == *date);
    let quoted: Vec<_> = series.iter().filter(|series| dates.iter().any(|date| has(series, date))).collect();
    dates.iter().any(|date| quoted.iter().all(|series| has(series, date)))
}
