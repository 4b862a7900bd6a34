//! The trading days: the rows from which a sample may be drawn.

use super::matching::match_by_period;
use super::{period_ends, spacing};
use crate::series::days_between;
use crate::{Frequency, Keyword, Series, messages};
use chrono::{Datelike, NaiveDate};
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
    /// Whether that is the setting `period`.
    is_frequency_set: bool,
    pub is_from_deflator: bool,
}

impl Calendar {
    /// May move the dates of weekly and slower series, so that those of one period agree.
    pub(super) fn new(
        series: &mut [Cow<Series>],
        deflator: Option<&Series>,
        period: Option<Frequency>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let of_series = spacing::of_series(series, deflator, &exchange_days(series))?;
        let mut days: Vec<NaiveDate> = if let Some(deflator) = deflator {
            deflator.quotes().iter().map(|quote| quote.date).collect()
        } else {
            let mut counts = quotes_by_date(series.iter());
            let dates = counts.iter().map(|(date, _)| *date);
            if let Some(message) = of_series.and_then(|frequency| match_by_period(series, dates, frequency)) {
                warnings.push(Diagnostic::warning(message));
                counts = quotes_by_date(series.iter());
            }
            let lives = Lives::of(series.iter().map(|series| series.span()));
            let exchange_days = exchange_days(series);
            counts
                .retain(|(date, count)| 2 * count > lives.alive_on(*date) || exchange_days.binary_search(date).is_ok());
            counts.into_iter().map(|(date, _)| date).collect()
        };
        // A total loss is a known value: it has its row, and the series stays alive.
        let last_loss = series.iter().filter_map(|series| series.lost_on).max().filter(|_| deflator.is_none());
        days.extend(last_loss.filter(|_| series.iter().all(|series| series.lost_on.is_some())));
        let frequency = period.map_or_else(|| spacing::of_calendar(&days, of_series), Ok)?;
        warnings.extend(spacing::slower_columns(series, frequency));
        Ok(Self {
            stretches: stretches(&days, series),
            days,
            frequency,
            is_frequency_set: period.is_some(),
            is_from_deflator: deflator.is_some(),
        })
    }

    /// The same for a calendar of the last row of each `period`, in which series of that frequency can join faster ones.
    pub(super) fn of_period_ends(
        series: &mut [Cow<Series>],
        deflator: Option<&Series>,
        (own, period): (Option<Frequency>, Frequency),
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        if let Some(slow) = series.iter().find(|one| one.frequency() > period && !one.is_exchange_record) {
            let error = Diagnostic::error(messages::too_slow(slow.name(), slow.frequency().name()));
            let cure = messages::sample_by(period_ends::as_slow_as(slow.frequency()).word());
            return Err(error.in_file(super::SETTINGS_FILE).hint(cure));
        }
        let fastest = series.iter().map(|one| one.frequency()).min();
        let mut calendar = if series.iter().all(|one| Some(one.frequency()) == fastest || one.is_exchange_record) {
            Self::new(series, deflator, own, warnings)?
        } else {
            let leaders = series.iter().filter(|one| Some(one.frequency()) == fastest);
            Self::new(&mut Vec::from_iter(leaders.map(|one| Cow::Borrowed(&**one))), deflator, own, warnings)?
        };
        let ends = period_ends::last_rows(&calendar.days, calendar.frequency, period);
        for slow in series.iter_mut().filter(|one| one.frequency() == period && !one.is_exchange_record) {
            period_ends::move_to_rows(slow, &ends, period);
        }
        (calendar.frequency, calendar.stretches, calendar.days) = (period, stretches(&ends, series), ends);
        Ok(calendar)
    }

    pub(super) fn narrow(&mut self, span: RangeInclusive<NaiveDate>, series: &[Cow<Series>]) {
        self.days.retain(|day| span.contains(day));
        self.stretches = stretches(&self.days, series);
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
        /// Fewer days do not show a week's.
        const FORTNIGHT: usize = 14;
        let first = (*rows.start()).min(rows.end().saturating_sub(FORTNIGHT));
        self.frequency.rows_a_year_on(&self.days[first..=*rows.end()])
    }

    /// Whether a series can be traded on a row: it has a quote in the week up to it or, if both are slower than daily,
    /// since the row before.
    pub(super) fn is_quoted(&self, series: &Series, row: usize) -> bool {
        let date = self.days[row];
        let is_daily = self.frequency == Frequency::Daily || series.pattern == Some(Frequency::Daily);
        let is_recent = |quoted: NaiveDate| match row.checked_sub(1) {
            _ if is_daily => days_between(quoted, date) < 7,
            Some(before) => quoted > self.days[before],
            None => true,
        };
        !series.is_lost_by(date) && series.quote_at(date).is_some_and(|quote| is_recent(quote.date))
    }

    /// The last row on or before a series' last quote.
    pub(super) fn last_row_of(&self, series: &Series) -> usize {
        self.rows_through(series.span().1).saturating_sub(1)
    }

    /// Warnings about some of its rows.
    pub(super) fn doubts(&self, rows: RangeInclusive<usize>, series: &[Cow<Series>]) -> Vec<Diagnostic> {
        let window = &self.days[rows];
        let sparse = spacing::too_few_rows(window, self.frequency).filter(|_| !self.is_frequency_set);
        let hole = hole(window, self.frequency);
        let contradiction = spacing::contradiction(window, self.frequency).filter(|_| self.is_frequency_set);
        contradiction.or(sparse).into_iter().chain(hole).chain(idle_weekends(window, series, self.frequency)).collect()
    }
}

/// The first dates of the series and their last dates, each sorted.
struct Lives {
    firsts: Vec<NaiveDate>,
    lasts: Vec<NaiveDate>,
}

impl Lives {
    fn of(spans: impl Iterator<Item = (NaiveDate, NaiveDate)>) -> Self {
        let (mut firsts, mut lasts): (Vec<_>, Vec<_>) = spans.unzip();
        firsts.sort_unstable();
        lasts.sort_unstable();
        Self { firsts, lasts }
    }

    fn alive_on(&self, date: NaiveDate) -> usize {
        self.firsts.partition_point(|first| *first <= date) - self.lasts.partition_point(|last| *last < date)
    }
}

/// See [`Calendar::stretches`].
fn stretches(days: &[NaiveDate], series: &[Cow<Series>]) -> Vec<Range<usize>> {
    let known = |series: &Cow<Series>| (series.span().0, series.lost_on.map_or(series.span().1, |_| NaiveDate::MAX));
    let lives = Lives::of(series.iter().map(known));
    let flags: Vec<bool> = days.iter().map(|day| 2 * lives.alive_on(*day) > series.len()).collect();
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

fn hole(window: &[NaiveDate], frequency: Frequency) -> Option<Diagnostic> {
    let longest = frequency.longest_step() + 10;
    let [from, to] = window.array_windows().find(|[a, b]| (*b - *a).num_days() > longest)?;
    Some(Diagnostic::warning(messages::calendar_hole(from, to)))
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
