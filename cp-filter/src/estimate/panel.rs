//! Prices laid out once on every sample date, for a study that estimates on many of them.

use super::history::{History, quotes_on};
use super::inference::infer;
use super::rules::{LEAST_SAMPLES, USUAL_SAMPLES};
use super::window::Window;
use super::{moments, unknown_series};
use crate::{Moments, PriceFile, Quote, Series, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Estimates, Failure, Progress};
use nalgebra::DMatrix;
use rayon::prelude::*;

/// The sample dates are the final date and every `interval`-th row before it. Methods take a date by its position.
pub struct Panel<'a> {
    history: History<'a>,
    settings: &'a Settings,
    lend: Option<f64>,
    /// The calendar's row of the first date.
    first_row: usize,
    dates: Vec<NaiveDate>,
    tracks: Vec<Track>,
    warnings: Vec<Diagnostic>,
}

/// One series on the dates of a [`Panel`].
#[derive(Clone, Debug)]
pub struct Track {
    name: String,
    /// The first date by which it has a quote.
    first: usize,
    last_quoted: NaiveDate,
    has_gaps: bool,
    /// From `first` on.
    prices: Vec<f64>,
    returns: Vec<f64>,
}

impl<'a> Panel<'a> {
    /// `samples` plays no part, even as `"common"`: that span would let a later listing or delisting choose the dates.
    pub fn new(files: &'a [PriceFile], settings: &'a Settings, lend: Option<f64>) -> Result<Self, Failure> {
        let mut warnings = Vec::new();
        let history = History::new(files, settings, lend, &mut warnings)?;
        let whole = Window::whole(&history.calendar, &history.series, settings, &mut warnings)?;
        let (first_row, dates) = (whole.first_row(), whole.sample_dates());
        let tracks: Vec<Track> =
            history.series.par_iter().map(|series| Track::new(series, &dates, settings.moments)).collect();
        let with_gaps: Vec<&str> = tracks.iter().filter(|track| track.has_gaps).map(Track::name).collect();
        if !with_gaps.is_empty() {
            warnings.push(Diagnostic::warning(messages::some_carried(with_gaps)));
        }
        Ok(Self { history, settings, lend, first_row, dates, tracks, warnings })
    }

    /// What [`estimate`](crate::estimate) gives with this final date and these samples, for the series that are
    /// [quoted](Self::is_quoted) then; and each asset's position among the [tracks](Self::tracks).
    pub fn estimate(
        &self,
        date: usize,
        samples: usize,
        progress: &dyn Progress,
    ) -> Result<(Estimates, Vec<usize>), Failure> {
        self.estimate_with_doubts(date, samples, progress).map(|(estimates, tracks, _)| (estimates, tracks))
    }

    /// The same, and the warnings about the estimator.
    pub fn estimate_with_doubts(
        &self,
        date: usize,
        samples: usize,
        progress: &dyn Progress,
    ) -> Result<(Estimates, Vec<usize>, Vec<Diagnostic>), Failure> {
        let largest = date.min(self.dates.len() - 1);
        if date > largest || !(LEAST_SAMPLES..=largest).contains(&samples) {
            return Err(Diagnostic::error(messages::too_many_samples(samples, largest)).into());
        }
        let window = self.window(date, samples);
        let members = window.members()?;
        let kept = members.kept.clone();
        let mut returns = Vec::with_capacity(samples * kept.len());
        for track in kept.iter().map(|at| &self.tracks[*at]) {
            returns.extend_from_slice(&track.returns[date - samples - track.first..date - track.first]);
        }
        let returns = DMatrix::from_vec(samples, kept.len(), returns);
        let inferred = infer(&window, members, returns, self.lend, progress)?;
        Ok((inferred.estimates, kept, inferred.doubts))
    }

    /// Whether a track can be traded on a date: it has a quote on that row or, if daily, in the week up to it.
    pub fn is_quoted(&self, track: usize, date: usize) -> bool {
        self.history.calendar.is_quoted(&self.history.series[track], self.first_row + date * self.settings.interval)
    }

    /// Oldest first; at least three.
    pub fn dates(&self) -> &[NaiveDate] {
        &self.dates
    }

    /// Every series but the deflator.
    pub fn tracks(&self) -> &[Track] {
        &self.tracks
    }

    /// The series, or the deflator, that the setting `key` names in any letter case.
    pub fn find(&self, key: &str, name: &str) -> Result<Track, Diagnostic> {
        let all = || self.history.series.iter().chain(&self.history.deflator);
        match all().find(|series| series.name().to_lowercase() == name.to_lowercase()) {
            Some(series) => Ok(Track::new(series, &self.dates, self.settings.moments)),
            None => Err(unknown_series(key, name, all().map(|series| series.name()).collect())),
        }
    }

    /// The returns behind a decision, by F's settings: half of all, where those ask for the common span.
    pub fn usual_samples(&self) -> usize {
        if self.settings.samples_common_span {
            return ((self.dates.len() - 1) / 2).max(LEAST_SAMPLES);
        }
        self.settings.samples.unwrap_or(USUAL_SAMPLES)
    }

    /// The rows of the calendar in a year, judging by the `samples` intervals up to a date.
    pub fn rows_a_year(&self, date: usize, samples: usize) -> f64 {
        let date = date.min(self.dates.len() - 1);
        self.window(date, samples.min(date)).rows_a_year()
    }

    /// About the files and the calendar.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    fn window(&self, date: usize, samples: usize) -> Window<'_> {
        let final_row = self.first_row + date * self.settings.interval;
        Window::ending_at(&self.history.calendar, &self.history.series, self.settings, final_row, samples)
    }
}

impl Track {
    fn new(series: &Series, dates: &[NaiveDate], moments: Moments) -> Self {
        let (first_quoted, last_quoted) = series.span();
        let first = dates.partition_point(|date| *date < first_quoted);
        let quotes = quotes_on(series, &dates[first..]);
        let has_gaps =
            quotes.iter().zip(&dates[first..]).any(|(quote, date)| quote.date != *date && *date < last_quoted);
        let price = |(quote, date): (&&Quote, &NaiveDate)| if series.is_lost_by(*date) { 0.0 } else { quote.price };
        let prices: Vec<f64> = quotes.iter().zip(&dates[first..]).map(price).collect();
        let returns =
            prices.array_windows().map(|[before, after]| moments::return_of(after / before, moments)).collect();
        Self { name: series.name().to_owned(), first, last_quoted, has_gaps, prices, returns }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The position of the first date by which it has a quote.
    pub fn first(&self) -> usize {
        self.first
    }

    pub fn last_quoted(&self) -> NaiveDate {
        self.last_quoted
    }

    /// Its last price by each date from `date` on; none if it starts later. After a return of -100%, that is 0.
    pub fn prices_from(&self, date: usize) -> &[f64] {
        date.checked_sub(self.first).and_then(|start| self.prices.get(start..)).unwrap_or_default()
    }
}
