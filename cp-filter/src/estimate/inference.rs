//! A sample's returns to its estimates, by the estimators that the settings name.

use super::drift::{self, Walk};
use super::factors::{Loadings, Regression};
use super::window::Members;
use super::{SETTINGS_FILE, Yardstick, moments, unknown_series};
use crate::{Covariance, Mean, Moments, Settings, messages};
use cp_core::{Absence, Assets, Correlation, Diagnostic, Estimates, Failure, Horizon, Period, Progress, Value};
use nalgebra::DMatrix;
use std::collections::BTreeMap;

/// The settings, and what a row of the sample's calendar stands for.
#[derive(Clone, Copy)]
pub(super) struct Clock<'a> {
    pub settings: &'a Settings,
    pub rows_a_year: f64,
    pub period: Option<Period>,
}

impl<'a> Clock<'a> {
    pub(super) fn of(window: &'a super::window::Window) -> Self {
        Self { settings: window.settings(), rows_a_year: window.rows_a_year(), period: Some(window.period()) }
    }
}

pub(super) struct Inferred {
    pub estimates: Estimates,
    pub loadings: Option<Loadings>,
    /// With the names of the assets and then of the other indices.
    pub walk: Option<(Walk, Assets)>,
    /// Where the estimator itself misleads.
    pub doubts: Vec<Diagnostic>,
}

/// `returns` are over one interval, of the kind that `moments` asks for; a column for each member.
/// `factors` are the indices that are no assets. They are estimated beside the members, and then dropped.
pub(super) fn infer(
    clock @ Clock { settings, .. }: Clock,
    members: Members,
    returns: DMatrix<f64>,
    factors: &[Yardstick],
    lend: Option<f64>,
    progress: &dyn Progress,
) -> Result<Inferred, Failure> {
    let samples = returns.nrows();
    let assets = match factors {
        [] => members.assets.clone(),
        _ => Assets::new(members.assets.iter().chain(factors.iter().map(|factor| &factor.name)))?,
    };
    let returns = beside(returns, factors, settings.moments);
    let indices = settings
        .factors()
        .iter()
        .map(|name| index_position(name, &assets, &members.left_out))
        .collect::<Result<Vec<_>, _>>()?;
    let drifting = settings.beta_drift.map(|drift| (drift, returns.clone()));
    let (deviations, means) = moments::centred(returns);
    progress.check(0.3)?;
    let divisor = moments::divisor(samples, settings.moments);
    let mut regression =
        (!indices.is_empty()).then(|| Regression::fit(&deviations, &means, divisor, indices, &assets)).transpose()?;
    let walk = match (&mut regression, drifting) {
        (Some(regression), Some((drift, returns))) => {
            Some((drift::apply(regression, &returns, drift, progress)?, assets.clone()))
        }
        _ => None,
    };
    let unshrunk: Option<Vec<f64>> = (settings.covariance == Covariance::LedoitWolf)
        .then(|| deviations.column_iter().map(|column| column.norm_squared() / divisor).collect());
    let covariance = moments::covariance(deviations, settings, regression.as_ref());
    let doubts = Vec::from_iter(unshrunk.and_then(|variances| inflated_risks(&assets, &variances, &covariance)));
    progress.check(0.8)?;
    let inferred = conclude(clock, members, OverInterval { assets, samples, means, covariance, regression }, lend)?;
    Ok(Inferred { walk, doubts: [doubts, inferred.doubts].concat(), ..inferred })
}

/// What the estimators make of a sample. The assets are the members, and then the factors.
pub(super) struct OverInterval {
    pub assets: Assets,
    pub samples: usize,
    pub means: Vec<f64>,
    pub covariance: DMatrix<f64>,
    pub regression: Option<Regression>,
}

/// Takes that to the horizon.
pub(super) fn conclude(
    Clock { settings, rows_a_year, period }: Clock,
    Members { assets: members, left_out, .. }: Members,
    OverInterval { assets, samples, means, covariance, regression }: OverInterval,
    lend: Option<f64>,
) -> Result<Inferred, Failure> {
    let extrap = settings.horizon(rows_a_year);
    let (mut er, covariance) = moments::over_horizon(&means, covariance, extrap, settings);
    let doubts = Vec::from_iter(uneven_growth(&assets, &er).filter(|_| settings.moments == Moments::Lognormal));
    match (&regression, settings.mean) {
        (Some(regression), Mean::Capm) => er = regression.capm(&er, &covariance, lend.unwrap_or(0.0)),
        (Some(regression), Mean::Apt) => er = regression.apt(&er),
        (None, _) | (_, Mean::Sample) => {}
    }
    let size = members.len();
    er.truncate(size);
    let covariance = if assets.len() == size { covariance } else { covariance.resize(size, size, 0.0) };
    let (std, correlation) = Correlation::of_covariance(covariance);
    let mut horizon = Horizon::default();
    (horizon.hurst, horizon.extrap, horizon.sample, horizon.interval) =
        (settings.hurst, extrap, samples as f64, settings.interval as f64);
    let estimates = Estimates::new(members, er, std, correlation, horizon);
    let mut estimates = estimates.map_err(|error| error.in_file(SETTINGS_FILE).hint(messages::shorter_horizon()))?;
    estimates.notes.left_out = left_out;
    estimates.notes.period = period;
    estimates.notes.values.extend(regression.iter().flat_map(Regression::values));
    for value in estimates.notes.values.values_mut() {
        if let Value::Vector(numbers) = value {
            numbers.truncate(size);
        }
    }
    Ok(Inferred { estimates, loadings: regression.map(Regression::into_loadings), walk: None, doubts })
}

/// With a further column for each factor.
pub(super) fn beside(returns: DMatrix<f64>, factors: &[Yardstick], kind: Moments) -> DMatrix<f64> {
    let (rows, columns) = (returns.nrows(), returns.ncols() + factors.len());
    let mut numbers: Vec<f64> = returns.data.into();
    numbers.extend(factors.iter().flat_map(|factor| &factor.returns).map(|own| moments::return_of(1.0 + own, kind)));
    DMatrix::from_vec(rows, columns, numbers)
}

/// Shrinking towards one variance for all makes cash look like a stock.
fn inflated_risks(assets: &Assets, variances: &[f64], shrunk: &DMatrix<f64>) -> Option<Diagnostic> {
    let is_doubled = |asset: &usize| shrunk[(*asset, *asset)] > 4.0 * variances[*asset];
    let names: Vec<&String> = (0..assets.len()).filter(is_doubled).map(|asset| &assets[asset]).collect();
    let warning = || Diagnostic::warning(messages::inflated_risks(&names)).in_file(SETTINGS_FILE);
    (!names.is_empty()).then(|| warning().hint(messages::keep_variances()))
}

/// The lognormal formula multiplies each risk by 1 + er.
fn uneven_growth(assets: &Assets, er: &[f64]) -> Option<Diagnostic> {
    const TOLERATED: f64 = 1.5;
    let by_return = |a: &usize, b: &usize| er[*a].total_cmp(&er[*b]);
    let (worst, best) = ((0..er.len()).min_by(by_return)?, (0..er.len()).max_by(by_return)?);
    (1.0 + er[best] > TOLERATED * (1.0 + er[worst])).then(|| {
        let [low, high] = [worst, best].map(|asset| cp_core::text::rounded(1.0 + er[asset], 2));
        let message = messages::uneven_growth(low, &assets[worst], high, &assets[best]);
        Diagnostic::warning(message).in_file(SETTINGS_FILE).hint(messages::use_simple_moments())
    })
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
