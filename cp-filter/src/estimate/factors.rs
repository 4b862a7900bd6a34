//! Least squares of each asset's returns on those of the indices, and the models built on it.

use super::SETTINGS_FILE;
use crate::messages;
use cp_core::{Assets, Diagnostic, Value};
use cp_linalg::{add_scaled, column, dot};
use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

/// A vector with less than this share of its length outside a span lies in it.
const DEPENDENT: f64 = 1e-7;
/// A residual variance below this share of the whole is rounding.
const NO_RESIDUAL: f64 = 1e-12;

/// The uncorrelated (Cholesky) form of an index model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Loadings {
    pub indices: Vec<String>,
    /// Row k, column i: asset i's return over one interval for one standard deviation
    /// of the part of index k that the earlier indices do not explain.
    pub uncorrelated: DMatrix<f64>,
}

pub(super) struct Regression {
    indices: Vec<usize>,
    loadings: Loadings,
    /// A row for each index, a column for each asset.
    betas: DMatrix<f64>,
    alphas: Vec<f64>,
    variances: Vec<f64>,
    divisor: f64,
}

impl Regression {
    /// `deviations` are returns less their `means`, a column for each asset. Variances are their squares over `divisor`.
    pub(super) fn fit(
        deviations: &DMatrix<f64>,
        means: &[f64],
        divisor: f64,
        indices: Vec<usize>,
        assets: &Assets,
    ) -> Result<Self, Diagnostic> {
        let names: Vec<String> = indices.iter().map(|index| assets[*index].clone()).collect();
        let dependent =
            Diagnostic::error(messages::dependent_indices(&names)).in_file(SETTINGS_FILE).hint(messages::drop_index());
        let factors = orthonormal(indices.iter().map(|index| column(deviations, *index).to_vec()));
        if factors.len() < indices.len() {
            return Err(dependent);
        }
        let uncorrelated = DMatrix::from_fn(factors.len(), assets.len(), |k, i| {
            dot(&factors[k], column(deviations, i)) / divisor.sqrt()
        });
        // The indices' own loadings are the Cholesky factor of their covariance.
        let betas = uncorrelated.select_columns(&indices).solve_upper_triangular(&uncorrelated).ok_or(dependent)?;
        let variances = deviations.column_iter().map(|column| column.norm_squared() / divisor).collect();
        let index_means: Vec<f64> = indices.iter().map(|index| means[*index]).collect();
        let alphas = means.iter().enumerate().map(|(i, mean)| mean - dot(column(&betas, i), &index_means)).collect();
        Ok(Self { indices, loadings: Loadings { indices: names, uncorrelated }, betas, alphas, variances, divisor })
    }

    /// Their positions among the assets.
    pub(super) fn indices(&self) -> &[usize] {
        &self.indices
    }

    /// Each asset's mean squared residual; 0 if it is a mix of the indices.
    pub(super) fn noise_variances(&self, samples: usize) -> Vec<f64> {
        let noise = |(i, variance): (usize, &f64)| {
            let residual = variance - self.explained(i);
            if residual > NO_RESIDUAL * variance { residual * self.divisor / samples as f64 } else { 0.0 }
        };
        self.variances.iter().enumerate().map(noise).collect()
    }

    /// Gives an asset that is no index other coefficients. Its residual variance stays.
    pub(super) fn replace(&mut self, asset: usize, betas: &[f64], alpha: f64) {
        let (residual, betas) = (self.variances[asset] - self.explained(asset), DVector::from_column_slice(betas));
        let uncorrelated = self.loadings.uncorrelated.select_columns(&self.indices) * &betas;
        self.loadings.uncorrelated.set_column(asset, &uncorrelated);
        self.betas.set_column(asset, &betas);
        (self.alphas[asset], self.variances[asset]) = (alpha, residual + self.explained(asset));
    }

    /// The variance that an asset has from the indices.
    fn explained(&self, asset: usize) -> f64 {
        self.loadings.uncorrelated.column(asset).norm_squared()
    }

    pub(super) fn covariance(&self, with_residuals: bool) -> DMatrix<f64> {
        let mut covariance = cp_linalg::gram(&self.loadings.uncorrelated, 1.0);
        for (i, variance) in self.variances.iter().enumerate().filter(|_| with_residuals) {
            covariance[(i, i)] = covariance[(i, i)].max(*variance);
        }
        covariance
    }

    /// The security market line of the first index, from the moments over the horizon.
    pub(super) fn capm(&self, er: &[f64], covariance: &DMatrix<f64>, lend: f64) -> Vec<f64> {
        let market = self.indices[0];
        let premium = (er[market] - lend) / covariance[(market, market)];
        column(covariance, market).iter().map(|covariance| lend + covariance * premium).collect()
    }

    /// The least-squares fit of `er` across assets on a constant and the betas.
    pub(super) fn apt(&self, er: &[f64]) -> Vec<f64> {
        let regressors = self.betas.row_iter().map(|betas| betas.iter().copied().collect());
        let mut fitted = vec![0.0; er.len()];
        for direction in orthonormal([vec![1.0; er.len()]].into_iter().chain(regressors)) {
            add_scaled(&mut fitted, dot(&direction, er), &direction);
        }
        fitted
    }

    /// `alpha`, `beta`, `beta.NAME` and `r2`, for MDL.
    pub(super) fn values(&self) -> Vec<(String, Value)> {
        let each = |value: &dyn Fn(usize) -> f64| Value::Vector((0..self.alphas.len()).map(value).collect());
        let mut values = vec![
            ("alpha".to_owned(), each(&|i| self.alphas[i])),
            ("beta".to_owned(), each(&|i| self.betas[(0, i)])),
            (
                "r2".to_owned(),
                each(&|i| if self.variances[i] > 0.0 { (self.explained(i) / self.variances[i]).min(1.0) } else { 0.0 }),
            ),
        ];
        values.extend(
            self.loadings
                .indices
                .iter()
                .enumerate()
                .map(|(k, name)| (format!("beta.{name}"), each(&|i| self.betas[(k, i)]))),
        );
        values
    }

    pub(super) fn into_loadings(self) -> Loadings {
        self.loadings
    }
}

/// Gram and Schmidt's basis, skipping vectors that add nothing.
fn orthonormal(vectors: impl Iterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
    let mut basis: Vec<Vec<f64>> = Vec::new();
    for mut vector in vectors {
        let original = dot(&vector, &vector).sqrt();
        // A second pass removes what rounding left of the first.
        for known in basis.iter().chain(&basis) {
            let overlap = dot(known, &vector);
            add_scaled(&mut vector, -overlap, known);
        }
        let length = dot(&vector, &vector).sqrt();
        if length > DEPENDENT * original {
            basis.push(vector.iter().map(|value| value / length).collect());
        }
    }
    basis
}
