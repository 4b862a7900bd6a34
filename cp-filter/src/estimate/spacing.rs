//! What a row of the calendar stands for.

use super::rules::LEAST_SAMPLES;
use crate::frequency::{MOST, density};
use crate::{Frequency, Keyword, Series, messages};
use chrono::NaiveDate;
use cp_core::Diagnostic;
use std::borrow::Cow;

/// A thinly traded stock may keep to a pattern by chance, but not for this many quotes.
const SURE_QUOTES: usize = 12;

/// The frequency that the series share, if any shows one.
/// A monthly price carried over a daily calendar would look like an asset that seldom moves.
pub(super) fn of_series(
    series: &[Cow<Series>],
    deflator: Option<&Series>,
    exchange_days: &[NaiveDate],
) -> Result<Option<Frequency>, Diagnostic> {
    /// Among more series than this, there is always a thinly traded one.
    const FEW: usize = 50;
    // However seldom a ticker trades, it is quoted as often as its exchange is.
    let of_exchange = Frequency::of(exchange_days.iter().copied(), MOST);
    let pattern = |series: &Series| if series.is_exchange_record { of_exchange } else { series.pattern };
    let mut kinds: Vec<(Frequency, &Series)> =
        series.iter().filter_map(|series| Some((pattern(series)?, &**series))).collect();
    let has_daily = kinds.iter().any(|(kind, _)| *kind == Frequency::Daily);
    let may_be_chance = |kind: Frequency| series.len() > FEW || (has_daily && matches!(kind, Frequency::Other(_)));
    kinds.retain(|(kind, series)| series.quotes().len() >= SURE_QUOTES || !may_be_chance(*kind));
    let fastest = match deflator {
        Some(deflator) => Frequency::likeliest(dates(deflator)).map(|kind| (kind, deflator)),
        None => kinds.iter().copied().min_by_key(|kind| kind.0),
    };
    match fastest.zip(kinds.iter().copied().max_by_key(|kind| kind.0)) {
        Some(((fast_kind, fast), (slow_kind, slow))) if slow_kind > fast_kind => {
            let message = messages::mixed_frequencies(slow.name(), slow_kind.name(), fast.name(), fast_kind.name());
            let by_interval = messages::sample_by(super::period_ends::as_slow_as(slow_kind).word());
            let error = Diagnostic::error(message).in_file("DATA");
            Err(error.hint(deflator.is_none().then_some(by_interval)).hint(messages::same_frequency()))
        }
        _ => Ok(fastest.map(|(frequency, _)| frequency)),
    }
}

fn dates(series: &Series) -> impl Iterator<Item = NaiveDate> + Clone {
    series.quotes().iter().map(|quote| quote.date)
}

/// The series' frequency, unless the dates that most of them share keep to a slower one.
pub(super) fn of_calendar(days: &[NaiveDate], of_series: Option<Frequency>) -> Result<Frequency, Diagnostic> {
    let own = match of_series {
        None | Some(Frequency::Daily) => Frequency::likeliest(days.iter().copied()),
        Some(_) => Frequency::of(days.iter().copied(), MOST),
    };
    match own.max(of_series) {
        Some(frequency) => Ok(frequency),
        // So few dates get an error of their own.
        None if days.len() <= LEAST_SAMPLES => Ok(Frequency::Daily),
        None => {
            Err(Diagnostic::error(messages::no_pattern()).in_file("DATA").hint(messages::set_period(real_rows(days))))
        }
    }
}

/// Columns that keep to a slower pattern than the daily table that they stand in.
pub(super) fn slower_columns(series: &[Cow<Series>], of_calendar: Frequency) -> Option<Diagnostic> {
    let is_slower = |series: &&Cow<Series>| {
        series.own_pattern > Some(Frequency::Daily)
            && series.quotes().len() >= SURE_QUOTES
            && !series.is_exchange_record
    };
    let names: Vec<&str> = series.iter().filter(is_slower).map(|series| series.name()).collect();
    (of_calendar == Frequency::Daily && !names.is_empty())
        .then(|| Diagnostic::warning(messages::slower_columns(names)).in_file("DATA").hint(messages::same_frequency()))
}

/// Rows that are missing from a sample make its steps longer than they are taken for.
pub(super) fn too_few_rows(days: &[NaiveDate], frequency: Frequency) -> Option<Diagnostic> {
    const ENOUGH: f64 = 0.7;
    let counted = frequency.rows_a_year_on(days);
    (days.len() >= SURE_QUOTES && density(days) < ENOUGH * counted).then(|| {
        let warning = Diagnostic::warning(messages::too_few_rows(real_rows(days), counted)).in_file("DATA");
        warning.hint(messages::set_period(real_rows(days)))
    })
}

/// `period` says what a row is, and samples nothing: set to "month" on daily prices, it makes each day a month.
pub(super) fn contradiction(days: &[NaiveDate], set: Frequency) -> Option<Diagnostic> {
    const PLAINLY_OTHER: f64 = 1.8;
    let own = Frequency::of(days.iter().copied(), MOST).filter(|_| days.len() >= SURE_QUOTES)?;
    let rows_in_one = own.rows_a_year_on(days) / f64::from(set.rows_a_year());
    if (PLAINLY_OTHER.recip()..PLAINLY_OTHER).contains(&rows_in_one) {
        return None;
    }
    let period = if own.word().is_empty() { own.rows_a_year().to_string() } else { format!("\"{}\"", own.word()) };
    let cure = messages::follow_dates(period, (rows_in_one.round() as usize).max(1));
    Some(Diagnostic::warning(messages::period_contradicts(set.name(), own.name())).in_file("DATA").hint(cure))
}

fn real_rows(days: &[NaiveDate]) -> usize {
    (density(days).round() as usize).max(1)
}
