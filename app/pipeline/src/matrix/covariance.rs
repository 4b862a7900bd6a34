//! `COVAR.M`, as textbooks print it.

use super::correlation::numbers;
use crate::messages;
use cp_core::{Assets, Correlation, Diagnostic, Source};
use cp_store::files;
use mdl_compiler::Forecasts;
use nalgebra::DMatrix;

/// Gives the forecasts their `std`. Also gives the warning if the matrix had to be repaired.
pub(crate) fn read(
    source: &Source,
    forecasts: &mut Forecasts,
) -> Result<(Correlation, Option<Diagnostic>), Diagnostic> {
    /// A book prints both to three digits or so.
    const AGREEMENT: f64 = 0.01;
    let assets = forecasts.assets().clone();
    let here = |diagnostic: Diagnostic| diagnostic.in_file(source.name());
    let (std, matrix) = numbers(source, &assets, "covar").and_then(|matrix| split(matrix, &assets)).map_err(here)?;
    let (correlation, repair) = Correlation::checked(matrix, &assets).map_err(here)?;
    let stated = forecasts.replace_std(std.clone());
    // A `std` for some assets only leaves the others at 0.
    if let Some(i) = (0..stated.len()).find(|i| stated[*i] != 0.0 && (stated[*i] - std[*i]).abs() > AGREEMENT * std[*i])
    {
        let error = Diagnostic::error(messages::std_disagrees(&assets[i], stated[i], std[i]));
        return Err(error.in_file(files::MODPS).hint(messages::drop_std()));
    }
    Ok((correlation, repair.map(here)))
}

/// The deviations, and the correlations still to be checked.
pub(crate) fn split(mut matrix: DMatrix<f64>, assets: &Assets) -> Result<(Vec<f64>, DMatrix<f64>), Diagnostic> {
    const ROUNDING: f64 = 1e-6;
    /// Rounded covariances can put a perfect correlation this far beyond 1.
    const EXCESS: f64 = 0.005;
    if matrix.shape() != (assets.len(), assets.len()) {
        let message = messages::covariance_size(matrix.nrows(), matrix.ncols(), assets.len());
        return Err(Diagnostic::error(message).hint(messages::matrix_shape()));
    }
    let std: Vec<f64> = matrix.diagonal().iter().map(|variance| variance.sqrt()).collect();
    if let Some(i) = std.iter().position(|std| !std.is_finite()) {
        return Err(
            Diagnostic::error(messages::bad_variance(&assets[i], matrix[(i, i)])).hint(messages::check_covariances())
        );
    }
    for j in 0..assets.len() {
        matrix[(j, j)] = 1.0;
        for i in 0..j {
            let (upper, lower, most) = (matrix[(i, j)], matrix[(j, i)], std[i] * std[j]);
            let fault = if !(upper + lower).is_finite() {
                messages::covariance_missing(&assets[i], &assets[j])
            } else if (upper - lower).abs() > ROUNDING * most {
                messages::covariance_asymmetric(&assets[i], &assets[j], upper, lower)
            } else if upper.abs() > (1.0 + EXCESS) * most {
                messages::covariance_too_large(&assets[i], &assets[j], upper, most)
            } else {
                let correlation = if most > 0.0 { (upper / most).clamp(-1.0, 1.0) } else { 0.0 };
                (matrix[(i, j)], matrix[(j, i)]) = (correlation, correlation);
                continue;
            };
            return Err(Diagnostic::error(fault).hint(messages::check_covariances()));
        }
    }
    Ok((std, matrix))
}
