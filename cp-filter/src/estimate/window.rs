//! The rows of the calendar that are sampled, the series that do not cover them, and the settings that would.

use super::calendar::Calendar;
use super::rules::{LEAST_SAMPLES, Rules, USUAL_SAMPLES};
use super::spoilers::{self, Life};
use crate::{Frequency, Series, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Absence, Assets, Diagnostic, Failure, Period};
use std::borrow::Cow;
use std::collections::BTreeMap;

pub(super) struct Window<'a> {
    rules: Rules<'a>,
    final_row: usize,
    samples: usize,
    /// The series that `samples = "auto"` leaves out, in rising order.
    spoilers: Vec<usize>,
    /// Whether it ends on a date on which the assets are traded, and so must be quoted.
    ends_in_trade: bool,
}

impl<'a> Window<'a> {
    pub(super) fn choose(
        calendar: &'a Calendar,
        series: &'a [Cow<'a, Series>],
        settings: &'a Settings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let rules = Rules { calendar, series, settings };
        let mut window = Self { rules, final_row: 0, samples: 0, spoilers: Vec::new(), ends_in_trade: false };
        if settings.samples_common_span {
            window.take_common_span(warnings)?;
        } else {
            window.final_row = window.rules.final_row(warnings)?;
            window.samples = window.rules.samples(window.final_row, warnings)?;
        }
        warnings.extend(calendar.doubts(window.first_row()..=window.final_row, series));
        Ok(window)
    }

    /// A series that has lost everything can no longer be bought, and so has no say in the span.
    fn take_common_span(&mut self, warnings: &mut Vec<Diagnostic>) -> Result<(), Diagnostic> {
        let Rules { calendar, series, settings } = self.rules;
        let usual_row = self.rules.final_row(&mut Vec::new())?;
        let mut going: Vec<usize> =
            (0..series.len()).filter(|at| !series[*at].is_lost_by(calendar.days[usual_row])).collect();
        if settings.drops_short_series {
            let life = |at: &usize| {
                let (own, first) = (&series[*at], calendar.first_row_of(&series[*at]));
                let last = match settings.final_date {
                    Some(_) if self.rules.silent_since(own, usual_row).is_some() || first > usual_row => return None,
                    Some(_) => usual_row,
                    None => calendar.last_row_of(own),
                };
                Some(Life { series: *at, first, last })
            };
            self.spoilers = spoilers::find(going.iter().filter_map(life).collect(), settings.interval);
            going.retain(|at| self.spoilers.binary_search(at).is_err());
        }
        let going: Vec<Cow<Series>> = going.into_iter().map(|at| Cow::Borrowed(&*series[at])).collect();
        let rules = Rules { series: if going.is_empty() { series } else { &going }, ..self.rules };
        (self.final_row, self.samples) = rules.common_span(warnings)?;
        if !self.spoilers.is_empty() {
            let names: Vec<&str> = self.spoilers.iter().map(|at| series[*at].name()).collect();
            let warning = Diagnostic::warning(messages::spoilers(self.samples, &names)).about(&names);
            warnings.push(warning.hint(messages::keep_spoilers()));
        }
        Ok(())
    }

    /// A warning for each series that is left out and has not had one.
    pub(super) fn absences(&self, left_out: &BTreeMap<String, Absence>) -> Vec<Diagnostic> {
        let untold = self.rules.series.iter().enumerate().filter(|(at, _)| self.spoilers.binary_search(at).is_err());
        let warning = |(_, series): (usize, &Cow<Series>)| {
            let (reason, cure) = left_out.get(series.name())?.explain(series.name());
            Some(Diagnostic::warning(reason).hint(cure).about(&[series.name()]))
        };
        untold.filter_map(warning).collect()
    }

    /// Every sample date up to the final one, however few series are alive on it.
    pub(super) fn whole(
        calendar: &'a Calendar,
        series: &'a [Cow<'a, Series>],
        settings: &'a Settings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let rules = Rules { calendar, series, settings };
        let final_row = rules.final_row(warnings)?;
        let window = Self::ending_at(calendar, series, settings, final_row, rules.samples_between(0, final_row));
        warnings.extend(calendar.doubts(window.first_row()..=final_row, series));
        Ok(window)
    }

    /// For a trade on `final_row`. The calendar must hold `samples` intervals before it.
    pub(super) fn ending_at(
        calendar: &'a Calendar,
        series: &'a [Cow<'a, Series>],
        settings: &'a Settings,
        final_row: usize,
        samples: usize,
    ) -> Self {
        Self {
            rules: Rules { calendar, series, settings },
            final_row,
            samples,
            spoilers: Vec::new(),
            ends_in_trade: true,
        }
    }

    pub(super) fn settings(&self) -> &Settings {
        self.rules.settings
    }

    pub(super) fn period(&self) -> Period {
        let frequency = self.rules.calendar.frequency;
        // Any other horizon is in rows, each of which stands for a trading day.
        let is_year_of_days = frequency == Frequency::Daily && self.settings().looks_a_year_ahead;
        match self.rows_a_year() as u16 {
            365 if is_year_of_days => Period::CalendarDay,
            313 if is_year_of_days => Period::PartOfYear(313),
            _ => frequency.period(),
        }
    }

    /// Sorts the series into those that cover it, of which there must be one, and the others.
    pub(super) fn members(&self) -> Result<Members, Failure> {
        const REASONS_SHOWN: usize = 10;
        let (series, mut kept, mut left_out) = (self.rules.series, Vec::new(), BTreeMap::new());
        for (at, series) in series.iter().enumerate() {
            match self.absence(at, series) {
                Some(absence) => _ = left_out.insert(series.name().to_owned(), absence),
                None => kept.push(at),
            }
        }
        if kept.is_empty() {
            let error = Diagnostic::error(messages::all_left_out()).in_file("DATA");
            let reasons = self.absences(&left_out).into_iter().skip(series.len().saturating_sub(REASONS_SHOWN));
            return Err(Failure::Invalid([error].into_iter().chain(reasons).collect()));
        }
        let assets = Assets::new(kept.iter().map(|at| series[*at].name())).map_err(|error| error.in_file("DATA"))?;
        Ok(Members { kept, assets, left_out })
    }

    /// Oldest first; one more than there are returns.
    pub(super) fn sample_dates(&self) -> Vec<NaiveDate> {
        let days = &self.rules.calendar.days[self.first_row()..=self.final_row];
        days.iter().copied().step_by(self.rules.settings.interval).collect()
    }

    pub(super) fn rows_a_year(&self) -> f64 {
        self.rules.calendar.rows_a_year(self.first_row()..=self.final_row)
    }

    /// Why a series cannot be sampled, if it cannot.
    fn absence(&self, at: usize, series: &Series) -> Option<Absence> {
        let (rules, first_date) = (&self.rules, series.span().0);
        if series.is_lost_by(rules.calendar.days[self.final_row]) {
            return Some(Absence::Lost { last_date: series.span().1.to_string() });
        }
        let Some(last_date) = self.stopped_on(at, series) else {
            return (rules.calendar.first_row_of(series) > self.first_row()).then(|| Absence::StartsLate {
                first_date: first_date.to_string(),
                samples_that_fit: rules.samples_of(series, self.final_row),
            });
        };
        let last_row = rules.calendar.rows_through(last_date).saturating_sub(1);
        let samples_that_fit = rules.samples_of(series, last_row);
        let samples_then = rules.settings.samples_common_span.then_some(LEAST_SAMPLES).or(rules.settings.samples);
        let samples_then = samples_then.unwrap_or_else(|| {
            rules.samples_within_stretch(last_row).unwrap_or(rules.samples_between(0, last_row)).min(USUAL_SAMPLES)
        });
        let last_date = last_date.to_string();
        Some(if samples_that_fit >= samples_then.max(LEAST_SAMPLES) {
            Absence::EndsEarly { last_date }
        } else {
            Absence::ShortLived { first_date: first_date.to_string(), last_date, samples_that_fit }
        })
    }

    /// The date of a series' last quote, if that is too long before the window's end.
    fn stopped_on(&self, at: usize, series: &Series) -> Option<NaiveDate> {
        let calendar = self.rules.calendar;
        let has_stopped = if self.ends_in_trade {
            !calendar.is_quoted(series, self.final_row)
        } else if self.spoilers.binary_search(&at).is_ok() {
            calendar.last_row_of(series) < self.final_row
        } else {
            return self.rules.silent_since(series, self.final_row);
        };
        has_stopped.then(|| series.quote_at(calendar.days[self.final_row]))?.map(|quote| quote.date)
    }

    pub(super) fn final_row(&self) -> usize {
        self.final_row
    }

    pub(super) fn first_row(&self) -> usize {
        self.final_row - self.samples * self.rules.settings.interval
    }
}

/// Which series a window has.
pub(super) struct Members {
    /// Positions among all the series.
    pub kept: Vec<usize>,
    pub assets: Assets,
    pub left_out: BTreeMap<String, Absence>,
}
