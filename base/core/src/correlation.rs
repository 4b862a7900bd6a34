//! Correlation matrices that some random variables really have.

use crate::{Assets, Diagnostic, limits, messages};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A symmetry, diagonal or range that is off by no more than this was only rounded.
const ROUNDING: f64 = 1e-6;
/// A matrix whose smallest eigenvalue is above minus this is repaired; any other is refused.
const REPAIRABLE: f64 = 0.01;

/// A symmetric, positive semidefinite matrix with a unit diagonal. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Correlation(Arc<DMatrix<f64>>);

impl Correlation {
    /// Checks a matrix. One that is indefinite only through rounding is repaired, with a warning.
    pub fn checked(mut matrix: DMatrix<f64>, assets: &Assets) -> Result<(Self, Option<Diagnostic>), Diagnostic> {
        let size = assets.len();
        if matrix.shape() != (size, size) {
            let message = messages::correlation_size(matrix.nrows(), matrix.ncols(), size);
            return Err(Diagnostic::error(message).hint(messages::one_row_each()));
        }
        check_entries(&mut matrix, assets)?;
        limits::ensure_room(matrix.len() / 2)?;
        // The factorisation of a singular matrix strays below zero by about this much.
        let noise = 1e-13 + 1e-14 * size as f64;
        if cp_linalg::first_indefinite_row(&matrix, noise).is_none() {
            return Ok((Self(Arc::new(matrix)), None));
        }
        // Eigenvectors, and the space in which they are found.
        limits::ensure_room(matrix.len().saturating_mul(4))?;
        if let Some(row) = cp_linalg::first_indefinite_row(&matrix, REPAIRABLE) {
            return Err(indefinite(&matrix.view((0, 0), (row + 1, row + 1)).into(), assets));
        }
        let repaired = without_negative_eigenvalues(&matrix).ok_or_else(|| indefinite(&matrix, assets))?;
        matrix -= &*repaired;
        let (i, j) = matrix.iamax_full();
        let warning = messages::repaired(matrix[(i, j)].abs(), &assets[i.min(j)], &assets[i.max(j)]);
        Ok((repaired, Some(Diagnostic::warning(warning))))
    }

    /// The standard deviations and correlations of a covariance matrix known to be positive semidefinite.
    /// A riskless asset has correlation 0 with the others.
    pub fn of_covariance(mut matrix: DMatrix<f64>) -> (Vec<f64>, Self) {
        let std: Vec<f64> = matrix.diagonal().iter().map(|variance| variance.max(0.0).sqrt()).collect();
        let inverses: Vec<f64> = std.iter().map(|std| if *std > 1e-150 { 1.0 / std } else { 0.0 }).collect();
        for (mut column, inverse_j) in matrix.column_iter_mut().zip(&inverses) {
            for (cell, inverse_i) in column.as_mut_slice().iter_mut().zip(&inverses) {
                *cell = (*cell * (inverse_i * inverse_j)).clamp(-1.0, 1.0);
            }
        }
        matrix.fill_diagonal(1.0);
        (std, Self(Arc::new(matrix)))
    }

    /// The correlations among the assets at some distinct positions.
    pub fn among(&self, positions: &[usize]) -> Self {
        if positions.iter().copied().eq(0..self.nrows()) {
            return self.clone();
        }
        let size = positions.len();
        Self(Arc::new(DMatrix::from_fn(size, size, |i, j| self[(positions[i], positions[j])])))
    }

    /// Whether both are clones of one matrix; unlike `==`, this takes no time.
    pub fn is_shared_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Correlation {
    type Target = DMatrix<f64>;
    fn deref(&self) -> &DMatrix<f64> {
        &self.0
    }
}

fn check_entries(matrix: &mut DMatrix<f64>, assets: &Assets) -> Result<(), Diagnostic> {
    let is_small = |error: f64| error <= ROUNDING;
    for (j, asset) in assets.iter().enumerate() {
        if !is_small((matrix[(j, j)] - 1.0).abs()) {
            return Err(Diagnostic::error(messages::diagonal(asset, matrix[(j, j)])).hint(messages::not_covariances()));
        }
        matrix[(j, j)] = 1.0;
    }
    cp_linalg::for_each_mirrored(matrix, |(i, j), upper, lower| {
        if upper.to_bits() == lower.to_bits() && upper.abs() <= 1.0 {
            return Ok(());
        }
        if let Some(value) = [*upper, *lower].into_iter().find(|value| !is_small(value.abs() - 1.0)) {
            let message = messages::correlation_range(&assets[i], &assets[j], value);
            return Err(Diagnostic::error(message).hint(messages::not_covariances()));
        }
        if !is_small((*upper - *lower).abs()) {
            let message = messages::asymmetric(&assets[i], &assets[j], *upper, *lower);
            return Err(Diagnostic::error(message).hint(messages::make_equal()));
        }
        *upper = (0.5 * (*upper + *lower)).clamp(-1.0, 1.0);
        *lower = *upper;
        Ok(())
    })
}

fn without_negative_eigenvalues(matrix: &DMatrix<f64>) -> Option<Correlation> {
    let (values, mut roots) = cp_linalg::symmetric_eigen(matrix)?;
    for (mut vector, value) in roots.column_iter_mut().zip(values) {
        vector *= value.max(0.0).sqrt();
    }
    roots.transpose_mut();
    Some(Correlation::of_covariance(cp_linalg::gram(&roots, 1.0)).1)
}

/// Blames the assets that weigh most in the direction of negative variance.
fn indefinite(matrix: &DMatrix<f64>, assets: &Assets) -> Diagnostic {
    let mut blamed: Vec<&String> = assets[..matrix.nrows()].iter().collect();
    if let Some((_, vectors)) = cp_linalg::symmetric_eigen(matrix) {
        let worst = vectors.column(0);
        let threshold = 0.25 * worst.amax();
        blamed = assets.iter().zip(&worst).filter(|(_, weight)| weight.abs() >= threshold).map(|pair| pair.0).collect();
    }
    Diagnostic::error(messages::indefinite(blamed)).hint(messages::indefinite_cure())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three assets with one correlation c; the smallest eigenvalue is 1 + 2c.
    fn equicorrelated(c: f64) -> Result<(Correlation, Option<Diagnostic>), Diagnostic> {
        let matrix = DMatrix::from_fn(3, 3, |i, j| if i == j { 1.0 } else { c });
        Correlation::checked(matrix, &Assets::new(["A", "B", "C"]).unwrap())
    }

    #[test]
    fn a_singular_matrix_is_used_as_it_is() {
        let (correlation, warning) = equicorrelated(-0.5).unwrap();
        assert_eq!((correlation[(0, 1)], warning), (-0.5, None));
    }

    #[test]
    fn rounding_is_repaired_to_the_boundary() {
        let (correlation, warning) = equicorrelated(-0.504).unwrap();
        assert!((correlation[(0, 1)] + 0.5).abs() < 1e-14);
        assert!(warning.unwrap().to_string().contains("0.004"));
    }

    #[test]
    fn worse_is_refused_by_name() {
        assert!(equicorrelated(-0.506).unwrap_err().to_string().contains("A, B, C"));
        assert_eq!(equicorrelated(f64::NAN).unwrap_err().message().kind(), "correlation_range");
    }
}
