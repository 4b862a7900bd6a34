//! The rows of the calendar that are sampled, the series that do not cover them, and the settings that would.

use super::calendar::Calendar;
use super::rules::{LEAST_SAMPLES, Rules, USUAL_SAMPLES};
use crate::{Series, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Absence, Assets, Diagnostic, Failure, Period};
use std::borrow::Cow;
use std::collections::BTreeMap;

pub(super) struct Window<'a> {
    rules: Rules<'a>,
    final_row: usize,
    samples: usize,
}

impl<'a> Window<'a> {
    pub(super) fn choose(
        calendar: &'a Calendar,
        series: &'a [Cow<'a, Series>],
        settings: &'a Settings,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let rules = Rules { calendar, series, settings };
        let (final_row, samples) = if settings.samples_common_span {
            rules.common_span(warnings)?
        } else {
            let final_row = rules.final_row(warnings)?;
            (final_row, rules.samples(final_row, warnings)?)
        };
        let window = Self { rules, final_row, samples };
        warnings.extend(calendar.doubts(window.first_row()..=final_row, series));
        Ok(window)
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
        let window = Self { samples: rules.samples_between(0, final_row), rules, final_row };
        warnings.extend(calendar.doubts(window.first_row()..=final_row, series));
        Ok(window)
    }

    /// The calendar must hold `samples` intervals before `final_row`.
    pub(super) fn ending_at(
        calendar: &'a Calendar,
        series: &'a [Cow<'a, Series>],
        settings: &'a Settings,
        final_row: usize,
        samples: usize,
    ) -> Self {
        Self { rules: Rules { calendar, series, settings }, final_row, samples }
    }

    pub(super) fn settings(&self) -> &Settings {
        self.rules.settings
    }

    pub(super) fn period(&self) -> Period {
        let has_weekends = self.settings().looks_a_year_ahead && self.rows_a_year() == 365.0;
        if has_weekends { Period::CalendarDay } else { self.rules.calendar.frequency.period() }
    }

    /// Sorts the series into those that cover it, of which there must be one, and the others.
    pub(super) fn members(&self) -> Result<Members, Failure> {
        const REASONS_SHOWN: usize = 10;
        let (series, mut kept, mut left_out) = (self.rules.series, Vec::new(), BTreeMap::new());
        for (at, series) in series.iter().enumerate() {
            match self.absence(series) {
                Some(absence) => _ = left_out.insert(series.name().to_owned(), absence),
                None => kept.push(at),
            }
        }
        if kept.is_empty() {
            let error = Diagnostic::error(messages::all_left_out()).in_file("DATA");
            let reasons = absences(series, &left_out).skip(series.len().saturating_sub(REASONS_SHOWN));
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
    fn absence(&self, series: &Series) -> Option<Absence> {
        let (rules, first_date) = (&self.rules, series.span().0);
        let Some(last_date) = rules.silent_since(series, self.final_row) else {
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

/// A warning for each series that is left out, in the order of the series.
pub(super) fn absences(
    series: &[Cow<Series>],
    left_out: &BTreeMap<String, Absence>,
) -> impl Iterator<Item = Diagnostic> {
    series.iter().filter_map(|series| {
        let (reason, cure) = left_out.get(series.name())?.explain(series.name());
        Some(Diagnostic::warning(reason).hint(cure))
    })
}
