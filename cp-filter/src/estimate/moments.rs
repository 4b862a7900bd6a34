//! Means and covariances over one interval, and the simple returns over the horizon that follow from them.

use super::factors::Regression;
use crate::settings::{Covariance, Moments, Settings};
use cp_linalg::gram;
use nalgebra::DMatrix;

/// The return that is averaged, of a price that is multiplied by `growth`.
#[inline]
pub(super) fn return_of(growth: f64, moments: Moments) -> f64 {
    match moments {
        Moments::Lognormal => growth.ln(),
        Moments::Simple => growth - 1.0,
    }
}

/// Each column less its mean, and the means.
pub(super) fn centred(mut returns: DMatrix<f64>) -> (DMatrix<f64>, Vec<f64>) {
    let means: Vec<f64> = returns.column_iter().map(|column| column.mean()).collect();
    returns.column_iter_mut().zip(&means).for_each(|(mut column, mean)| column.add_scalar_mut(-mean));
    (returns, means)
}

/// What sums of squares are divided by: a spreadsheet takes one less than the number of samples.
pub(super) fn divisor(samples: usize, moments: Moments) -> f64 {
    match moments {
        Moments::Lognormal => samples as f64,
        Moments::Simple => samples as f64 - 1.0,
    }
}

/// The covariance over one interval.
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
        (Covariance::ConstantCorrelation, ..) => constant_correlation(&deviations, divisor(samples, settings.moments)),
        (Covariance::Ewma, _, Some(halflife)) => {
            let weights: Vec<f64> = (0..samples).rev().map(|age| (-(age as f64) / halflife).exp2()).collect();
            deviations.row_iter_mut().zip(&weights).for_each(|(mut row, weight)| row *= weight.sqrt());
            gram(&deviations, 1.0 / weights.iter().sum::<f64>())
        }
        _ => gram(&deviations, 1.0 / divisor(samples, settings.moments)),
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

/// Ledoit and Wolf (2003): shrinks each correlation towards their mean, and keeps each variance.
/// An asset with no risk has no correlations, and takes no part.
fn constant_correlation(deviations: &DMatrix<f64>, divisor: f64) -> DMatrix<f64> {
    let (samples, assets) = (deviations.nrows() as f64, deviations.ncols());
    let mut sample = gram(deviations, 1.0 / samples);
    let risks = sample.diagonal().map(f64::sqrt);
    let risky: Vec<usize> = (0..assets).filter(|asset| risks[*asset] > 0.0).collect();
    let pairs = || risky.iter().flat_map(|j| risky.iter().map(move |i| (*i, *j))).filter(|(i, j)| i != j);
    let correlations: f64 = pairs().map(|(i, j)| sample[(i, j)] / (risks[i] * risks[j])).sum();
    let mean = correlations / (risky.len() * risky.len().saturating_sub(1)).max(1) as f64;
    let target = |(i, j): (usize, usize)| mean * (risks[i] * risks[j]);
    let distance: f64 = pairs().map(|pair| (target(pair) - sample[pair]).powi(2)).sum();

    // The paper's pi and rho. Their sums over pairs of assets are taken date by date, which spares a third loop.
    let fourth_moment = deviations.row_iter().map(|row| row.norm_squared().powi(2)).sum::<f64>() / samples;
    let noise = fourth_moment - sample.norm_squared();
    let (weighted, weighted_covariances) = (deviations * &risks, &sample * &risks);
    let shared_noise = |i: &usize| {
        let (own, variance) = (deviations.column(*i), sample[(*i, *i)]);
        let of_variance = own.iter().map(|x| x.powi(4)).sum::<f64>() / samples - variance * variance;
        let cubes = own.iter().zip(&weighted).map(|(x, others)| x.powi(3) * others).sum::<f64>() / samples;
        let with_all = (cubes - variance * weighted_covariances[*i]) / risks[*i];
        of_variance + mean * (with_all - of_variance)
    };
    let shared_noise: f64 = risky.iter().map(shared_noise).sum();

    let shrinkage = if distance > 0.0 { ((noise - shared_noise) / distance / samples).clamp(0.0, 1.0) } else { 0.0 };
    for pair in pairs() {
        sample[pair] += shrinkage * (target(pair) - sample[pair]);
    }
    sample * (samples / divisor)
}

/// The means and the covariance of simple returns over `extrap` intervals.
pub(super) fn over_horizon(
    means: &[f64],
    covariance: DMatrix<f64>,
    extrap: f64,
    settings: &Settings,
) -> (Vec<f64>, DMatrix<f64>) {
    let spreading = extrap.powf(2.0 * settings.hurst);
    match settings.moments {
        Moments::Lognormal => lognormal(means, covariance, extrap, spreading),
        Moments::Simple => (means.iter().map(|mean| extrap * mean).collect(), covariance * spreading),
    }
}

fn lognormal(means: &[f64], mut covariance: DMatrix<f64>, extrap: f64, spreading: f64) -> (Vec<f64>, DMatrix<f64>) {
    let er: Vec<f64> = means
        .iter()
        .enumerate()
        .map(|(i, mean)| (extrap * mean + spreading * covariance[(i, i)] / 2.0).exp_m1())
        .collect();
    for (j, column) in covariance.as_mut_slice().chunks_mut(er.len()).enumerate() {
        let cells = &mut column[j..];
        if spreading * cp_linalg::largest_size(cells) < SMALL {
            cells.iter_mut().for_each(|cell| *cell = small_exp_m1(spreading * *cell));
        } else {
            cells.iter_mut().for_each(|cell| *cell = (spreading * *cell).exp_m1());
        }
        cells.iter_mut().zip(&er[j..]).for_each(|(cell, own)| *cell *= (1.0 + own) * (1.0 + er[j]));
    }
    covariance.fill_upper_triangle_with_lower_triangle();
    (er, covariance)
}

/// Covariances of log returns are nearly always below this.
const SMALL: f64 = 0.05;

/// `f64::exp_m1` below [`SMALL`], by a series that vector instructions can sum.
#[inline]
fn small_exp_m1(x: f64) -> f64 {
    let factorials = [362_880.0, 40_320.0, 5040.0, 720.0, 120.0, 24.0, 6.0, 2.0];
    x + x * x * factorials.iter().fold(0.0, |sum, factorial| sum * x + 1.0 / factorial)
}

#[test]
fn the_series_agrees_with_the_library() {
    for x in (-50..=50).map(|fiftieths| SMALL * f64::from(fiftieths) / 50.0) {
        assert!((small_exp_m1(x) - x.exp_m1()).abs() <= f64::EPSILON * x.abs());
    }
}
