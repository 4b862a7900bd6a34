//! The trading days: the rows from which a sample may be drawn.

use super::matching::match_by_period;
use crate::series::days_between;
use crate::{Frequency, Series, messages};
use chrono::{Datelike, NaiveDate, Weekday};
use cp_core::Diagnostic;
use std::borrow::Cow;
use std::ops::{Range, RangeInclusive};

pub(super) struct Calendar {
    /// Oldest first.
    pub days: Vec<NaiveDate>,
    /// The runs of rows on which more than half of all the series are alive, between their first quote and their last.
    /// Oldest first. The defaults of a sample stay within one.
    pub stretches: Vec<Range<usize>>,
    pub frequency: Frequency,
    pub is_from_deflator: bool,
}

impl Calendar {
    /// May move the dates of weekly and slower series, so that those of one period agree.
    pub(super) fn new(
        series: &mut [Cow<Series>],
        deflator: Option<&Series>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let mut frequency = common_frequency(series, deflator, &exchange_days(series))?;
        let lives;
        let days: Vec<NaiveDate> = if let Some(deflator) = deflator {
            lives = Lives::of(series);
            deflator.quotes().iter().map(|quote| quote.date).collect()
        } else {
            let mut counts = quotes_by_date(series.iter());
            if let Some(message) = match_by_period(series, counts.iter().map(|(date, _)| *date), frequency) {
                warnings.push(Diagnostic::warning(message));
                counts = quotes_by_date(series.iter());
            }
            lives = Lives::of(series);
            let exchange_days = exchange_days(series);
            counts
                .retain(|(date, count)| 2 * count > lives.alive_on(*date) || exchange_days.binary_search(date).is_ok());
            counts.into_iter().map(|(date, _)| date).collect()
        };
        if frequency == Frequency::Daily {
            // Series too short or too broken to show a pattern count as daily, but a row must have its true length.
            let pattern = |share| Frequency::of(days.iter().copied(), share);
            frequency = pattern(1.0).or_else(|| pattern(0.5)).unwrap_or(Frequency::Daily);
        }
        let most_are_alive: Vec<bool> = days.iter().map(|day| 2 * lives.alive_on(*day) > series.len()).collect();
        Ok(Self { days, stretches: stretches(&most_are_alive), frequency, is_from_deflator: deflator.is_some() })
    }

    /// The number of rows on or before a date.
    pub(super) fn rows_through(&self, date: NaiveDate) -> usize {
        self.days.partition_point(|day| *day <= date)
    }

    /// The first row on or after a series' first quote.
    pub(super) fn first_row_of(&self, series: &Series) -> usize {
        self.days.partition_point(|day| *day < series.span().0)
    }

    /// How many rows make a year, judging by those of a sample.
    pub(super) fn rows_a_year(&self, rows: RangeInclusive<usize>) -> f64 {
        match self.frequency {
            Frequency::Daily if self.has_weekends(rows) => 365.0,
            Frequency::Daily => 252.0,
            Frequency::Weekly => 52.0,
            Frequency::Monthly => 12.0,
            Frequency::Quarterly => 4.0,
            Frequency::Yearly => 1.0,
        }
    }

    /// An exchange that opens from Sunday to Thursday, or on an odd Saturday, has none.
    fn has_weekends(&self, rows: RangeInclusive<usize>) -> bool {
        const FORTNIGHT: usize = 14;
        let first = (*rows.start()).min(rows.end().saturating_sub(FORTNIGHT));
        let days = &self.days[first..=*rows.end()];
        let is_usual = |weekday| FORTNIGHT * days.iter().filter(|day| day.weekday() == weekday).count() >= days.len();
        is_usual(Weekday::Sat) && is_usual(Weekday::Sun)
    }

    /// The last row on or before a series' last quote.
    pub(super) fn last_row_of(&self, series: &Series) -> usize {
        self.rows_through(series.span().1).saturating_sub(1)
    }

    /// Warnings about some of its rows.
    pub(super) fn doubts(&self, rows: RangeInclusive<usize>, series: &[Cow<Series>]) -> Vec<Diagnostic> {
        let window = &self.days[rows];
        hole(window, self.frequency).into_iter().chain(idle_weekends(window, series, self.frequency)).collect()
    }
}

/// The first dates of the series and their last dates, each sorted.
struct Lives {
    firsts: Vec<NaiveDate>,
    lasts: Vec<NaiveDate>,
}

impl Lives {
    fn of(series: &[Cow<Series>]) -> Self {
        let (mut firsts, mut lasts): (Vec<_>, Vec<_>) = series.iter().map(|series| series.span()).unzip();
        firsts.sort_unstable();
        lasts.sort_unstable();
        Self { firsts, lasts }
    }

    fn alive_on(&self, date: NaiveDate) -> usize {
        self.firsts.partition_point(|first| *first <= date) - self.lasts.partition_point(|last| *last < date)
    }
}

/// The runs of true values.
fn stretches(flags: &[bool]) -> Vec<Range<usize>> {
    let (mut stretches, mut start) = (Vec::new(), 0);
    for run in flags.chunk_by(|a, b| a == b) {
        if run[0] {
            stretches.push(start..start + run.len());
        }
        start += run.len();
    }
    stretches
}

/// Each date that has a quote, oldest first, and how many it has.
fn quotes_by_date<'a>(series: impl Iterator<Item = &'a Cow<'a, Series>> + Clone) -> Vec<(NaiveDate, usize)> {
    let first = series.clone().map(|series| series.span().0).min().unwrap_or_default();
    let mut counts: Vec<usize> = Vec::new();
    for series in series {
        let (mut previous, mut day) = (first, 0);
        for quote in series.quotes() {
            day += days_between(std::mem::replace(&mut previous, quote.date), quote.date) as usize;
            if day >= counts.len() {
                counts.resize(day + 1, 0);
            }
            counts[day] += 1;
        }
    }
    first.iter_days().zip(counts).filter(|(_, count)| *count > 0).collect()
}

fn exchange_days(series: &[Cow<Series>]) -> Vec<NaiveDate> {
    let counts = quotes_by_date(series.iter().filter(|series| series.is_exchange_record));
    counts.into_iter().map(|(date, _)| date).collect()
}

/// A monthly price carried over a daily calendar would look like an asset that seldom moves.
fn common_frequency(
    series: &[Cow<Series>],
    deflator: Option<&Series>,
    exchange_days: &[NaiveDate],
) -> Result<Frequency, Diagnostic> {
    /// Fewer quotes show no frequency.
    const LEAST_QUOTES: usize = 4;
    /// Among this many daily series, a sparse one is a thinly traded stock unless it is long.
    const SURE_QUOTES: usize = 12;
    // However seldom a ticker trades, it is quoted as often as its exchange is.
    let of_exchange = Frequency::of(exchange_days.iter().copied(), 0.8).unwrap_or(Frequency::Daily);
    let mut kinds: Vec<(Frequency, &Series)> = series
        .iter()
        .filter(|series| series.quotes().len() >= LEAST_QUOTES)
        .map(|series| (if series.is_exchange_record { of_exchange } else { series.frequency() }, &**series))
        .collect();
    if kinds.len() > 50 {
        kinds.retain(|(_, series)| series.quotes().len() >= SURE_QUOTES);
    }
    let fastest =
        deflator.map(|deflator| (deflator.frequency(), deflator)).or(kinds.iter().copied().min_by_key(|kind| kind.0));
    match fastest.zip(kinds.iter().copied().max_by_key(|kind| kind.0)) {
        Some(((fast_kind, fast), (slow_kind, slow))) if slow_kind > fast_kind => {
            let message = messages::mixed_frequencies(slow.name(), slow_kind.name(), fast.name(), fast_kind.name());
            Err(Diagnostic::error(message).in_file("DATA").hint(messages::same_frequency()))
        }
        _ => Ok(fastest.map_or(Frequency::Daily, |(frequency, _)| frequency)),
    }
}

fn hole(window: &[NaiveDate], frequency: Frequency) -> Option<Diagnostic> {
    let longest = frequency.longest_step() + 10;
    let [from, to] = window.array_windows().find(|[a, b]| (*b - *a).num_days() > longest)?;
    Some(Diagnostic::warning(messages::calendar_hole(from.to_string(), to.to_string())))
}

fn idle_weekends(window: &[NaiveDate], series: &[Cow<Series>], frequency: Frequency) -> Option<Diagnostic> {
    let is_weekend = |date: &NaiveDate| date.weekday().number_from_monday() > 5;
    if frequency != Frequency::Daily || 5 * window.iter().filter(|date| is_weekend(date)).count() < window.len() {
        return None;
    }
    let idle = series.iter().filter(|series| !series.quotes().iter().any(|quote| is_weekend(&quote.date)));
    let names: Vec<&str> = idle.map(|series| series.name()).collect();
    (!names.is_empty()).then(|| Diagnostic::warning(messages::weekend_rows(names)).hint(messages::choose_calendar()))
}
