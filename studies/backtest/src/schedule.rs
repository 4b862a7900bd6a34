//! When decisions are taken, and on which returns.

use crate::messages;
use crate::settings::{LEAST_SAMPLES, SETTINGS_FILE, Study, Window};
use cp_core::Diagnostic;
use cp_filter::{Panel, Track};

const MONTHS_A_YEAR: f64 = 12.0;

/// Dates are positions among the panel's.
pub(crate) struct Schedule {
    /// At least one, oldest first, all before the final date.
    pub turns: Vec<Turn>,
    /// Intervals between them.
    pub every: usize,
    /// Intervals in a year.
    pub year: f64,
    /// F's horizon, in intervals.
    pub horizon: f64,
}

/// One decision, and the time for which it stands.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub date: usize,
    pub samples: usize,
    /// The date of the next decision, or the final one.
    pub until: usize,
    /// F's horizon on this date, in intervals.
    pub horizon: f64,
}

impl Schedule {
    pub(crate) fn new(study: &Study, panel: &Panel) -> Result<Self, Diagnostic> {
        let (settings, last) = (study.settings, panel.dates().len() - 1);
        let samples = settings.samples.unwrap_or_else(|| panel.usual_samples());
        let first = first_decision(study, panel, samples).map_err(|error| error.in_file(SETTINGS_FILE))?;
        let interval = study.filter.interval as f64;
        let a_month = (panel.rows_a_year(first, samples) / interval / MONTHS_A_YEAR).round() as usize;
        let every = settings.every.unwrap_or(a_month).clamp(1, last);
        let turn = |date: usize| {
            let samples = match settings.window {
                Window::Rolling => samples,
                Window::Expanding => date,
            };
            let horizon = study.filter.horizon(panel.rows_a_year(date, samples));
            Turn { date, samples, until: last.min(date + every), horizon }
        };
        let rows_a_year = panel.rows_a_year(last, last - first);
        let turns = (first..last).step_by(every).map(turn).collect();
        Ok(Self { turns, every, year: rows_a_year / interval, horizon: study.filter.horizon(rows_a_year) })
    }

    pub(crate) fn first_date(&self) -> usize {
        self.turns[0].date
    }

    /// The benchmark, which must have a price at the first decision.
    pub(crate) fn benchmark(&self, name: &str, panel: &Panel) -> Result<Track, Diagnostic> {
        let (track, dates) = (panel.find("benchmark", name)?, panel.dates());
        if track.first() <= self.first_date() {
            return Ok(track);
        }
        let cure = match dates[..dates.len() - 1].get(track.first()) {
            Some(date) => messages::start_from(date.to_string()),
            None => messages::another_benchmark(),
        };
        let message = messages::benchmark_starts_late(track.name(), dates[self.first_date()]);
        Err(Diagnostic::error(message).in_file(SETTINGS_FILE).hint(cure))
    }
}

fn first_decision(study: &Study, panel: &Panel, samples: usize) -> Result<usize, Diagnostic> {
    let dates = panel.dates();
    let (returns, latest) = (dates.len() - 1, dates.len() - 2);
    let first = study.settings.start.map(|start| (start.to_string(), dates.partition_point(|date| *date < start)));
    if samples > latest {
        let largest = first.map_or(latest, |(_, first)| first).clamp(LEAST_SAMPLES, latest.max(LEAST_SAMPLES));
        let cure = match latest {
            ..LEAST_SAMPLES => messages::longer_history(),
            _ => messages::fewer_samples((returns / 2).clamp(LEAST_SAMPLES, largest), largest),
        };
        return Err(Diagnostic::error(messages::history_too_short(returns, samples)).hint(cure));
    }
    let possible = || messages::start_between(dates[samples].to_string(), dates[latest].to_string());
    match first {
        None => Ok(samples),
        Some((start, first)) if first > latest => {
            Err(Diagnostic::error(messages::starts_too_late(start, dates[returns].to_string())).hint(possible()))
        }
        Some((start, first)) if first < samples => {
            let fewer = (first >= LEAST_SAMPLES).then(|| messages::or_samples(first));
            Err(Diagnostic::error(messages::starts_too_early(start, first, samples)).hint(possible()).hint(fewer))
        }
        Some((_, first)) => Ok(first),
    }
}
