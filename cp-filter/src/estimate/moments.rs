//! Means and covariances of log returns, and the simple returns over the horizon that follow from them.

use super::factors::Regression;
use crate::settings::{Covariance, Settings};
use cp_linalg::gram;
use nalgebra::DMatrix;

/// Each column less its mean, and the means.
pub(super) fn centred(mut returns: DMatrix<f64>) -> (DMatrix<f64>, Vec<f64>) {
    let means: Vec<f64> = returns.column_iter().map(|column| column.mean()).collect();
    returns.column_iter_mut().zip(&means).for_each(|(mut column, mean)| column.add_scalar_mut(-mean));
    (returns, means)
}

/// The covariance over one interval. Averages divide by the number of samples, not one less.
pub(super) fn covariance(
    mut deviations: DMatrix<f64>,
    settings: &Settings,
    regression: Option<&Regression>,
) -> DMatrix<f64> {
    let samples = deviations.nrows();
    match (settings.covariance, regression, settings.halflife) {
        (Covariance::Index, Some(regression), _) => regression.covariance(true),
        (Covariance::Sharpe, Some(regression), _) => regression.covariance(false),
        (Covariance::LedoitWolf, ..) => ledoit_wolf(&deviations),
        (Covariance::Ewma, _, Some(halflife)) => {
            let weights: Vec<f64> = (0..samples).rev().map(|age| (-(age as f64) / halflife).exp2()).collect();
            deviations.row_iter_mut().zip(&weights).for_each(|(mut row, weight)| row *= weight.sqrt());
            gram(&deviations, 1.0 / weights.iter().sum::<f64>())
        }
        _ => gram(&deviations, 1.0 / samples as f64),
    }
}

/// Ledoit and Wolf (2004): shrinks towards the scaled identity by the share of the distance to it that is noise.
fn ledoit_wolf(deviations: &DMatrix<f64>) -> DMatrix<f64> {
    let (samples, assets) = (deviations.nrows() as f64, deviations.ncols());
    let mut sample = gram(deviations, 1.0 / samples);
    let mean_variance = sample.trace() / assets as f64;
    let distance = sample.norm_squared() - assets as f64 * mean_variance * mean_variance;
    let fourth_moment = deviations.row_iter().map(|row| row.norm_squared().powi(2)).sum::<f64>() / samples;
    let noise = (fourth_moment - sample.norm_squared()) / samples;
    let shrinkage = if distance > 0.0 { (noise / distance).clamp(0.0, 1.0) } else { 0.0 };
    sample *= 1.0 - shrinkage;
    (0..assets).for_each(|i| sample[(i, i)] += shrinkage * mean_variance);
    sample
}

/// The means and the covariance of lognormal simple returns.
pub(super) fn over_horizon(
    means: &[f64],
    mut covariance: DMatrix<f64>,
    settings: &Settings,
) -> (Vec<f64>, DMatrix<f64>) {
    let spreading = settings.extrap.powf(2.0 * settings.hurst);
    let er: Vec<f64> = means
        .iter()
        .enumerate()
        .map(|(i, mean)| (settings.extrap * mean + spreading * covariance[(i, i)] / 2.0).exp_m1())
        .collect();
    for j in 0..er.len() {
        for i in j..er.len() {
            covariance[(i, j)] = (1.0 + er[i]) * (1.0 + er[j]) * (spreading * covariance[(i, j)]).exp_m1();
        }
    }
    covariance.fill_upper_triangle_with_lower_triangle();
    (er, covariance)
}
