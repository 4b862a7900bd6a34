//! Series to estimates: gather, lay the calendar, sample, and take moments.

mod bootstrap;
mod calendar;
mod cast;
mod companions;
mod currencies;
mod doubts;
mod drift;
mod factors;
mod gather;
mod history;
mod inference;
mod kalman;
mod matching;
mod moments;
mod panel;
mod period_ends;
mod rules;
mod running;
mod spacing;
mod spoilers;
mod window;
mod yardstick;

pub use bootstrap::Bootstrap;
pub use drift::BetaPath;
pub use factors::Loadings;
pub use panel::{Panel, Track};
pub use yardstick::Yardstick;

use crate::{Moments, PriceFile, Quote, Series, SeriesRole, Settings, messages};
use chrono::NaiveDate;
use cp_core::{Assets, Diagnostic, Estimates, Failure, Progress, limits};
use drift::Walk;
use history::History;
use inference::{Clock, Inferred, infer};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use window::Window;

const SETTINGS_FILE: &str = "critical-point.toml";

/// The result of stage F.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Filtered {
    pub estimates: Estimates,
    /// The first sample date and the last.
    pub span: (NaiveDate, NaiveDate),
    /// Rows of the calendar in a year: 252, 313 or 365 by the days of the week, or else by the usual gap.
    pub rows_a_year: f64,
    /// The sample's simple returns over one interval, oldest first; a column for each asset.
    pub returns: Arc<DMatrix<f64>>,
    /// Each asset's last quote by the final date, after any change of currency.
    pub last_quotes: Vec<Quote>,
    /// None unless `indices` is set.
    pub loadings: Option<Loadings>,
    pub warnings: Vec<Diagnostic>,
    /// The sample dates, one more than there are returns.
    pub dates: Vec<NaiveDate>,
    /// These three are none unless the settings name a series.
    #[doc(hidden)]
    pub benchmark: Option<Yardstick>,
    #[doc(hidden)]
    pub lend: Option<Yardstick>,
    #[doc(hidden)]
    pub borrow: Option<Yardstick>,
    /// The indices that are no assets.
    factors: Vec<Yardstick>,
    /// By asset, whether its quotes were compounded from returns or yields.
    is_compounded: Vec<bool>,
    moments: Moments,
    /// With the names and the simple returns of the assets and of the other indices.
    walk: Option<(Walk, Assets, Arc<DMatrix<f64>>)>,
}

impl Filtered {
    /// An asset's last price by the final date. A series of returns or of yields has none.
    pub fn last_price(&self, asset: usize) -> Option<f64> {
        (!self.is_compounded[asset]).then(|| self.last_quotes[asset].price)
    }

    /// The drift that was used, if `beta_drift` is set.
    pub fn beta_drift(&self) -> Option<f64> {
        self.walk.as_ref().map(|(walk, ..)| walk.drift)
    }

    /// Smooths one asset's loadings: a path for each index, or none unless `beta_drift` is set.
    pub fn beta_paths(&self, asset: usize) -> Vec<BetaPath> {
        let smoothed = |(walk, names, returns): &(Walk, Assets, Arc<_>)| {
            walk.smoothed(asset, returns, self.moments, names, &self.dates[1..])
        };
        self.walk.as_ref().map(smoothed).unwrap_or_default()
    }
}

/// `lend` is the riskless rate over the horizon, which only CAPM needs, and only if no series gives it.
pub fn estimate(
    files: &[PriceFile],
    settings: &Settings,
    lend: Option<f64>,
    progress: &dyn Progress,
) -> Result<Filtered, Failure> {
    let mut warnings = Vec::new();
    let history = History::new(files, settings, lend, &mut warnings)?;
    progress.check(0.1)?;
    let window = Window::choose(&history.calendar, &history.series, settings, &mut warnings);
    let window = window.map_err(|error| history.explain(error))?;
    warnings.extend(history.cuts_of(window.first_row(), window.final_row(), settings.interval));
    let members = window.members()?;
    warnings.extend(window.absences(&members.left_out));
    let kept: Vec<_> = members.kept.iter().map(|at| &*history.series[*at]).collect();
    let dates = window.sample_dates();
    // Two kinds of returns, and the covariance.
    limits::ensure_room(kept.len() * (2 * dates.len() + kept.len())).map_err(|error| error.in_file("DATA"))?;
    let (mut growth, mut last_quotes) = (Vec::with_capacity(kept.len() * dates.len()), Vec::new());
    for series in &kept {
        let (quotes, prices) =
            (history::quotes_on(series, &dates), history.prices_on(series, SeriesRole::Asset, &dates));
        growth.extend(prices.array_windows().map(|[before, after]| after / before));
        let mut last = *quotes[quotes.len() - 1];
        for converter in history.converters_of(series, SeriesRole::Asset).filter(|own| own.is_exchange_rate()) {
            converter.convert(std::slice::from_mut(&mut last.price), &dates[dates.len() - 1..]);
        }
        last_quotes.push(last);
        let carried = quotes.iter().zip(&dates).filter(|(quote, date)| quote.date != **date).count();
        if carried > 0 {
            warnings.push(Diagnostic::warning(messages::carried(series.name(), carried)).about(&[series.name()]));
        }
    }
    let mut returns = DMatrix::from_vec(dates.len() - 1, kept.len(), growth);
    let simple_returns = Arc::new(returns.add_scalar(-1.0));
    returns.apply(|growth| *growth = moments::return_of(*growth, settings.moments));
    for (at, series) in kept.iter().enumerate() {
        warnings.extend(doubts::frozen(series, &dates, cp_linalg::column(&returns, at), files));
    }
    warnings.extend(doubts::twins(&kept, &returns));
    warnings.extend(history.companions.iter().filter_map(|own| own.staleness(&dates)));

    let horizon = settings.horizon(window.rows_a_year());
    let yardstick = |series: &Series, role| {
        Yardstick::new(series.name(), &history.prices_on(series, role, &dates), horizon, settings)
    };
    let [benchmark, lending, borrow] = [SeriesRole::Benchmark, SeriesRole::Lend, SeriesRole::Borrow]
        .map(|role| history.companions_as(role).next().map(|series| yardstick(series, role)));
    warnings.extend([&lending, &borrow].into_iter().flatten().filter_map(doubts::risky_rate));
    let factors: Vec<Yardstick> =
        history.companions_as(SeriesRole::Unused).map(|own| yardstick(own, SeriesRole::Unused)).collect();
    let lend = lending.as_ref().map(|rate| rate.er).or(lend);
    let Inferred { estimates, loadings, walk, doubts } =
        infer(Clock::of(&window), members, returns, &factors, lend, progress)?;
    let walk = walk.map(|(walk, names)| {
        (walk, names, Arc::new(inference::beside((*simple_returns).clone(), &factors, Moments::Simple)))
    });
    warnings.extend(doubts);
    let (span, rows_a_year) = ((dates[0], dates[dates.len() - 1]), window.rows_a_year());
    Ok(Filtered {
        estimates,
        span,
        rows_a_year,
        returns: simple_returns,
        last_quotes,
        loadings,
        warnings,
        dates,
        benchmark,
        lend: lending,
        borrow,
        factors,
        is_compounded: kept.iter().map(|series| series.is_compounded).collect(),
        moments: settings.moments,
        walk,
    })
}

fn unknown_series(key: &str, name: &str, known: Vec<&str>) -> Diagnostic {
    let hint = cp_core::text::closest(name, known.iter().copied())
        .map_or_else(|| messages::series_are(&known), messages::did_you_mean);
    Diagnostic::error(messages::unknown_series(key, name)).in_file(SETTINGS_FILE).hint(hint)
}
