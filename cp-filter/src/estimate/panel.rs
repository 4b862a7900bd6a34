//! Prices laid out once on every sample date, for a study that estimates on many of them.

use super::history::{History, quotes_on};
use super::inference::{Clock, OverInterval, conclude, infer};
use super::rules::{LEAST_SAMPLES, USUAL_SAMPLES};
use super::running::Running;
use super::window::Window;
use super::{Yardstick, moments};
use crate::{Covariance, Moments, PriceFile, Series, SeriesRole, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Estimates, Failure, Progress};
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::sync::OnceLock;

/// The sample dates are the final date and every `interval`-th row before it. Methods take a date by its position.
pub struct Panel<'a> {
    history: History<'a>,
    settings: &'a Settings,
    lend: Option<f64>,
    /// The calendar's row of the first date.
    first_row: usize,
    dates: Vec<NaiveDate>,
    tracks: Vec<Track>,
    /// The rates, and the indices that are no assets.
    others: Vec<(SeriesRole, Track)>,
    warnings: Vec<Diagnostic>,
    running: OnceLock<Running>,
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
        let whole = Window::whole(&history.calendar, &history.series, settings, &mut warnings);
        let whole = whole.map_err(|error| history.explain(error))?;
        warnings.extend(history.cuts_of(whole.first_row(), whole.final_row(), settings.interval));
        let (first_row, dates) = (whole.first_row(), whole.sample_dates());
        let track = |series: &Series, role| Track::new(&history, series, role, &dates, settings.moments);
        let tracks: Vec<Track> = history.series.par_iter().map(|series| track(series, SeriesRole::Asset)).collect();
        let others = history
            .companions
            .iter()
            .filter(|own| matches!(own.role, SeriesRole::Lend | SeriesRole::Borrow | SeriesRole::Unused));
        let others = others.map(|own| (own.role, track(&own.series, own.role))).collect();
        let with_gaps: Vec<&str> = tracks.iter().filter(|track| track.has_gaps).map(Track::name).collect();
        if !with_gaps.is_empty() {
            warnings.push(Diagnostic::warning(messages::some_carried(with_gaps)));
        }
        Ok(Self { history, settings, lend, first_row, dates, tracks, others, warnings, running: OnceLock::new() })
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
        if let Some((means, covariance)) = self.running_moments(&kept, date, samples) {
            let found = OverInterval { assets: members.assets.clone(), samples, means, covariance, regression: None };
            let inferred = conclude(Clock::of(&window), members, found, None)?;
            return Ok((inferred.estimates, kept, inferred.doubts));
        }
        let mut returns = Vec::with_capacity(samples * kept.len());
        for track in kept.iter().map(|at| &self.tracks[*at]) {
            returns.extend_from_slice(&track.returns[date - samples - track.first..date - track.first]);
        }
        let returns = DMatrix::from_vec(samples, kept.len(), returns);
        let factors: Vec<Yardstick> = self.yardsticks(SeriesRole::Unused, date, samples).collect();
        let lend = self.rates(date, samples)[0].or(self.lend);
        let inferred = infer(Clock::of(&window), members, returns, &factors, lend, progress)?;
        Ok((inferred.estimates, kept, inferred.doubts))
    }

    /// So that a window that expands need not read its returns again. None for another window, or another estimator.
    fn running_moments(&self, kept: &[usize], date: usize, samples: usize) -> Option<(Vec<f64>, DMatrix<f64>)> {
        let oldest = || self.tracks.iter().enumerate().filter(|(_, track)| track.first == 0);
        let is_plain = self.settings.covariance == Covariance::Sample && self.settings.factors().is_empty();
        if !is_plain || samples != date || samples < Running::stretch(oldest().count()) {
            return None;
        }
        let tracks = Vec::from_iter(oldest().map(|(at, _)| at));
        let columns = kept.iter().map(|at| tracks.binary_search(at).ok()).collect::<Option<Vec<_>>>()?;
        let returns = oldest().flat_map(|(_, track)| track.returns.iter().copied());
        let running = self
            .running
            .get_or_init(|| Running::new(DMatrix::from_iterator(self.dates.len() - 1, tracks.len(), returns)));
        Some(running.moments(&columns, samples, moments::divisor(samples, self.settings.moments)))
    }

    /// The rates of lending and of borrowing over the horizon, where series give them, by these samples alone.
    #[doc(hidden)]
    pub fn rates(&self, date: usize, samples: usize) -> [Option<f64>; 2] {
        [SeriesRole::Lend, SeriesRole::Borrow]
            .map(|role| self.yardsticks(role, date, samples).next().map(|rate| rate.er))
    }

    /// Those series. Each has a price on every date.
    #[doc(hidden)]
    pub fn rate_tracks(&self) -> [Option<&Track>; 2] {
        [SeriesRole::Lend, SeriesRole::Borrow]
            .map(|role| self.others.iter().find(|own| own.0 == role).map(|own| &own.1))
    }

    fn yardsticks(&self, role: SeriesRole, date: usize, samples: usize) -> impl Iterator<Item = Yardstick> {
        self.others.iter().filter(move |own| own.0 == role).map(move |(_, track)| {
            let horizon = self.settings.horizon(self.rows_a_year(date, samples));
            Yardstick::new(&track.name, &track.prices[date - samples..=date], horizon, self.settings)
        })
    }

    /// Whether a track can be traded on a date: it has a quote on that row or, if daily, in the week up to it.
    pub fn is_quoted(&self, track: usize, date: usize) -> bool {
        self.history.calendar.is_quoted(&self.history.series[track], self.first_row + date * self.settings.interval)
    }

    /// Oldest first; at least three.
    pub fn dates(&self) -> &[NaiveDate] {
        &self.dates
    }

    /// The assets.
    pub fn tracks(&self) -> &[Track] {
        &self.tracks
    }

    /// The series, of any role, that the setting `key` names in any letter case.
    pub fn find(&self, key: &str, name: &str) -> Result<Track, Diagnostic> {
        let (history, own) = (&self.history, self.history.gathered.series(self.history.gathered.find(key, name)?)?);
        // The calendar may have moved the dates of a series that is in use.
        let companion = history.companions.iter().find(|other| other.series.name() == own.name());
        let asset = || history.series.iter().find(|other| other.name() == own.name());
        let series = companion.map(|other| &other.series).or_else(asset).unwrap_or(&own);
        let role = companion.map_or(SeriesRole::Benchmark, |other| other.role);
        Ok(Track::new(history, series, role, &self.dates, self.settings.moments))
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
    fn new(history: &History, series: &Series, role: SeriesRole, dates: &[NaiveDate], moments: Moments) -> Self {
        let (first_quoted, last_quoted) = series.span();
        let first = dates.partition_point(|date| *date < first_quoted);
        let quotes = quotes_on(series, &dates[first..]);
        let has_gaps =
            quotes.iter().zip(&dates[first..]).any(|(quote, date)| quote.date != *date && *date < last_quoted);
        let price = |(price, date): (f64, &NaiveDate)| if series.is_lost_by(*date) { 0.0 } else { price };
        let prices: Vec<f64> =
            history.prices_on(series, role, &dates[first..]).into_iter().zip(&dates[first..]).map(price).collect();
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
