//! Series to estimates: gather, lay the calendar, sample, and take moments.

mod calendar;
mod doubts;
mod factors;
mod gather;
mod matching;
mod moments;
mod window;

pub use factors::Loadings;

use crate::settings::{Mean, Moments, Settings};
use crate::{PriceFile, Quote, Series, messages};
use calendar::Calendar;
use chrono::NaiveDate;
use cp_core::{Absence, Assets, Correlation, Diagnostic, Estimates, Failure, Horizon, Progress};
use factors::Regression;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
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
    /// Rows of the calendar in a year: 252, 365 with weekends, 52, 12, 4 or 1.
    pub rows_a_year: f64,
    /// The sample's simple returns over one interval, oldest first; a column for each asset.
    pub returns: Arc<DMatrix<f64>>,
    /// Each asset's last quote by the final date.
    pub last_quotes: Vec<Quote>,
    /// None unless `indices` is set.
    pub loadings: Option<Loadings>,
    pub warnings: Vec<Diagnostic>,
}

/// `lend` is the riskless rate over the horizon, which only CAPM needs.
pub fn estimate(
    files: &[PriceFile],
    settings: &Settings,
    lend: Option<f64>,
    progress: &dyn Progress,
) -> Result<Filtered, Failure> {
    let needs_lend = (settings.mean == Mean::Capm && lend.is_none()).then(|| Diagnostic::error(messages::needs_lend()));
    if let Some(error) = settings.fault().map(|(_, error)| error).or(needs_lend) {
        return Err(error.in_file(SETTINGS_FILE).into());
    }
    let mut warnings: Vec<Diagnostic> = files.iter().flat_map(|file| file.warnings.clone()).collect();
    // A folder of daily COTAHIST files needs telling only once.
    warnings.dedup_by(|a, b| a.message() == b.message() && *a.message() == messages::unadjusted());
    let (mut series, deflator) = gather::gather(files, settings, &mut warnings)?;
    progress.check(0.1)?;
    let calendar = Calendar::new(&mut series, deflator.as_deref(), &mut warnings)?;
    let window = Window::choose(&calendar, &series, settings, &mut warnings)?;
    let sample_dates = window.sample_dates();
    let (mut kept, mut left_out) = (Vec::new(), BTreeMap::new());
    for series in &series {
        match window.absence(series) {
            Some(absence) => {
                let (reason, cure) = absence.explain(series.name());
                warnings.push(Diagnostic::warning(reason).hint(cure));
                left_out.insert(series.name().to_owned(), absence);
            }
            None => kept.push(&**series),
        }
    }
    if kept.is_empty() {
        let reasons = warnings.split_off(warnings.len() - left_out.len().min(10));
        return Err(Failure::Invalid(
            [vec![Diagnostic::error(messages::all_left_out()).in_file("DATA")], reasons].concat(),
        ));
    }
    let assets = Assets::new(kept.iter().map(|series| series.name())).map_err(|error| error.in_file("DATA"))?;
    let indices =
        settings.indices.iter().map(|name| index_position(name, &assets, &left_out)).collect::<Result<Vec<_>, _>>()?;
    let growth = growth(&kept, &sample_dates, &mut warnings);
    let simple_returns = Arc::new(growth.add_scalar(-1.0));
    let mut returns = growth;
    match settings.moments {
        Moments::Lognormal => returns.apply(|growth| *growth = growth.ln()),
        Moments::Simple => returns.add_scalar_mut(-1.0),
    }
    for (at, series) in kept.iter().enumerate() {
        warnings.extend(doubts::frozen(series, &sample_dates, cp_linalg::column(&returns, at), files));
    }
    warnings.extend(doubts::twins(&kept, &returns));
    let (deviations, means) = moments::centred(returns);
    progress.check(0.3)?;
    let samples = deviations.nrows();
    let divisor = moments::divisor(samples, settings.moments);
    let regression =
        (!indices.is_empty()).then(|| Regression::fit(&deviations, divisor, indices, &assets)).transpose()?;
    let covariance = moments::covariance(deviations, settings, regression.as_ref());
    progress.check(0.8)?;
    let rows_a_year = window.rows_a_year();
    let extrap = settings.horizon(rows_a_year);
    let (mut er, covariance) = moments::over_horizon(&means, covariance, extrap, settings);
    match (&regression, settings.mean) {
        (Some(regression), Mean::Capm) => er = regression.capm(&er, &covariance, lend.unwrap_or(0.0)),
        (Some(regression), Mean::Apt) => er = regression.apt(&er),
        _ => {}
    }
    let (std, correlation) = Correlation::of_covariance(covariance);
    let mut horizon = Horizon::default();
    (horizon.hurst, horizon.extrap, horizon.sample, horizon.interval) =
        (settings.hurst, extrap, samples as f64, settings.interval as f64);
    let estimates = Estimates::new(assets, er, std, correlation, horizon);
    let mut estimates = estimates.map_err(|error| error.in_file(SETTINGS_FILE).hint(messages::shorter_horizon()))?;
    estimates.notes.left_out = left_out;
    estimates.notes.period = Some(calendar.frequency.period());
    estimates.notes.values.extend(regression.iter().flat_map(|regression| regression.values(&means)));
    let span = (sample_dates[0], sample_dates[samples]);
    let last_quotes = kept.iter().filter_map(|series| series.quote_at(span.1).copied()).collect();
    let loadings = regression.map(Regression::into_loadings);
    Ok(Filtered { estimates, span, rows_a_year, returns: simple_returns, last_quotes, loadings, warnings })
}

fn index_position(name: &str, assets: &Assets, left_out: &BTreeMap<String, Absence>) -> Result<usize, Diagnostic> {
    let in_any_case = || assets.iter().position(|asset| asset.to_lowercase() == name.to_lowercase());
    assets.position(name).or_else(in_any_case).ok_or_else(|| {
        match left_out.get(name).map(|absence| absence.explain(name)) {
            Some((reason, cure)) => Diagnostic::error(reason).hint(cure).in_file(SETTINGS_FILE),
            None => unknown_series("indices", name, assets.iter().map(String::as_str).collect()),
        }
    })
}

fn unknown_series(key: &str, name: &str, known: Vec<&str>) -> Diagnostic {
    let hint = cp_core::text::closest(name, known.iter().copied())
        .map_or_else(|| messages::series_are(&known), messages::did_you_mean);
    Diagnostic::error(messages::unknown_series(key, name)).in_file(SETTINGS_FILE).hint(hint)
}

/// Each price over the one before: a column for each series, all of which have a quote by the first date.
fn growth(series: &[&Series], dates: &[NaiveDate], warnings: &mut Vec<Diagnostic>) -> DMatrix<f64> {
    let mut returns = Vec::with_capacity(series.len() * (dates.len() - 1));
    for series in series {
        let (all, mut at) = (series.quotes(), series.quotes().partition_point(|quote| quote.date <= dates[0]));
        let last_by = |date: &NaiveDate| {
            at += all[at..].iter().take_while(|quote| quote.date <= *date).count();
            &all[at - 1]
        };
        let quotes: Vec<_> = dates.iter().map(last_by).collect();
        returns.extend(quotes.array_windows().map(|[before, after]| after.price / before.price));
        let carried = quotes.iter().zip(dates).filter(|(quote, date)| quote.date != **date).count();
        warnings.extend((carried > 0).then(|| Diagnostic::warning(messages::carried(series.name(), carried))));
    }
    DMatrix::from_vec(dates.len() - 1, series.len(), returns)
}
