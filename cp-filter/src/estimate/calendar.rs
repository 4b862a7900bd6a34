//! The trading days, and those of them on which prices are sampled.

use super::SETTINGS_FILE;
use crate::read::dates::month_end;
use crate::series::days_between;
use crate::{Frequency, Series, Settings, messages};
use chrono::{Datelike, NaiveDate};
use cp_core::{Absence, Diagnostic, Period};
use std::borrow::Cow;
use std::collections::HashMap;

const USUAL_SAMPLES: usize = 90;
const LEAST_SAMPLES: usize = 2;
/// A series that has been silent for more calendar rows than this has ended.
const SILENT_ROWS: usize = 10;

pub(super) struct Calendar {
    /// Up to the final date.
    days: Vec<NaiveDate>,
    interval: usize,
    frequency: Frequency,
    /// Oldest first; one more than there are returns.
    pub sample_dates: Vec<NaiveDate>,
}

impl Calendar {
    /// May move the dates of monthly series to the ends of their months.
    pub(super) fn new(
        series: &mut [Cow<Series>],
        deflator: Option<&Series>,
        settings: &Settings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let frequency = common_frequency(series, deflator)?;
        if frequency == Frequency::Monthly && deflator.is_none() && match_by_month(series) {
            warnings.push(Diagnostic::warning(messages::matched_by_month()));
        }
        let mut days = deflator.map_or_else(
            || majority_dates(series),
            |deflator| deflator.quotes().iter().map(|quote| quote.date).collect(),
        );
        let needed = LEAST_SAMPLES.saturating_mul(settings.interval).saturating_add(1);
        let too_few = |days: usize| Diagnostic::error(messages::too_few_dates(days, needed));
        if days.len() < needed {
            let is_long_enough = deflator.is_none() && series.iter().any(|series| series.quotes().len() >= needed);
            return Err(too_few(days.len()).in_file("DATA").hint(if is_long_enough {
                messages::little_in_common()
            } else {
                messages::longer_history()
            }));
        }
        if let Some(date) = settings.final_date {
            let (first, last) = (days[0], days[days.len() - 1]);
            if (date - last).num_days() > frequency.longest_step() {
                warnings.push(
                    Diagnostic::warning(messages::final_date_after(date.to_string(), last.to_string()))
                        .in_file(SETTINGS_FILE),
                );
            }
            days.retain(|day| *day <= date);
            if days.len() < needed {
                return Err(too_few(days.len())
                    .in_file(SETTINGS_FILE)
                    .hint(messages::later_final_date(first.to_string())));
            }
        }
        let largest = (days.len() - 1) / settings.interval;
        let samples = settings.samples.unwrap_or(USUAL_SAMPLES.min(largest));
        if samples > largest {
            return Err(Diagnostic::error(messages::too_many_samples(samples, largest))
                .in_file(SETTINGS_FILE)
                .hint(messages::set_samples(largest)));
        }
        if settings.samples.is_none() && samples < USUAL_SAMPLES {
            warnings.push(Diagnostic::warning(messages::fewer_samples(samples)));
        }
        let window = &days[days.len() - 1 - samples * settings.interval..];
        warnings.extend(hole(window, frequency).into_iter().chain(idle_weekends(window, series, frequency)));
        Ok(Self {
            sample_dates: window.iter().copied().step_by(settings.interval).collect(),
            days,
            frequency,
            interval: settings.interval,
        })
    }

    pub(super) fn period(&self) -> Option<Period> {
        match self.frequency {
            Frequency::Daily => Some(Period::TradingDay),
            Frequency::Weekly => Some(Period::Week),
            Frequency::Monthly => Some(Period::Month),
            Frequency::Quarterly | Frequency::Yearly => None,
        }
    }

    /// Why a series cannot be sampled, if it cannot.
    pub(super) fn absence(&self, series: &Series) -> Option<Absence> {
        let first = series.span().0;
        if first > self.sample_dates[0] {
            let rows = self.days.len() - self.days.partition_point(|day| *day < first);
            return Some(Absence::StartsLate {
                first_date: first.to_string(),
                samples_that_fit: rows.saturating_sub(1) / self.interval,
            });
        }
        let last = series.quote_at(self.days[self.days.len() - 1])?.date;
        let rows_after = self.days.len() - self.days.partition_point(|day| *day <= last);
        (rows_after > SILENT_ROWS).then(|| Absence::EndsEarly { last_date: last.to_string() })
    }
}

/// A monthly price carried over a daily calendar would look like an asset that seldom moves.
fn common_frequency(series: &[Cow<Series>], deflator: Option<&Series>) -> Result<Frequency, Diagnostic> {
    /// Fewer quotes show no frequency.
    const LEAST_QUOTES: usize = 4;
    /// Among this many daily series, a sparse one is a thinly traded stock unless it is long.
    const SURE_QUOTES: usize = 12;
    let mut kinds: Vec<(Frequency, &Series)> = series
        .iter()
        .filter(|series| series.quotes().len() >= LEAST_QUOTES)
        .map(|series| (series.frequency(), &**series))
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

/// If the series date most months differently, moves every quote to its month's end.
fn match_by_month(series: &mut [Cow<Series>]) -> bool {
    let mut months: HashMap<(i32, u32), (u32, bool)> = HashMap::new();
    for quote in series.iter().flat_map(|series| series.quotes()) {
        let (day, differs) = months.entry((quote.date.year(), quote.date.month())).or_insert((quote.date.day(), false));
        *differs |= *day != quote.date.day();
    }
    // One such month is only a last quote of the day of the download.
    let is_needed = months.values().filter(|(_, differs)| *differs).count() > 1;
    for quotes in series.iter_mut().filter(|_| is_needed).map(|series| &mut series.to_mut().quotes) {
        quotes
            .iter_mut()
            .for_each(|quote| quote.date = month_end(quote.date.year(), quote.date.month()).unwrap_or(quote.date));
        quotes.reverse();
        quotes.dedup_by_key(|quote| quote.date);
        quotes.reverse();
    }
    is_needed
}

fn majority_dates(series: &[Cow<Series>]) -> Vec<NaiveDate> {
    let first = series.iter().map(|series| series.span().0).min().unwrap_or_default();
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
    first.iter_days().zip(counts).filter(|(_, count)| 2 * count > series.len()).map(|(date, _)| date).collect()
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
