//! A portfolio on a curve, kept small, since every waiting node has some.

use crate::curve::Curve;
use cp_core::Problem;
use cp_linalg::{add_combination, add_scaled, column, sparse_dot};

#[derive(Clone, Default)]
pub(crate) struct BoundPoint {
    pub eta: f64,
    /// The amounts that are not zero.
    pub held: Box<[(usize, f64)]>,
}

impl BoundPoint {
    /// The one with this return, among `size` assets.
    pub(crate) fn on(curve: &Curve, expected_return: f64, size: usize) -> Self {
        let (eta, amounts) = curve.at(expected_return, size);
        Self { eta, held: amounts.into_iter().enumerate().filter(|(_, amount)| *amount != 0.0).collect() }
    }

    pub(crate) fn amounts(&self, size: usize) -> Vec<f64> {
        let mut amounts = vec![0.0; size];
        for &(asset, amount) in &self.held {
            amounts[asset] = amount;
        }
        amounts
    }

    /// The sum of the amounts, each times its asset's value.
    pub(crate) fn total(&self, values: &[f64]) -> f64 {
        sparse_dot(&self.held, |term| *term, values)
    }

    /// Each asset's covariance with it.
    pub(crate) fn covariances(&self, problem: &Problem) -> Vec<f64> {
        let mut covariances = vec![0.0; problem.assets().len()];
        let columns = self.held.iter().map(|&(asset, amount)| (amount, column(problem.covariance(), asset)));
        add_combination(&mut covariances, columns);
        covariances
    }

    /// What a little more of each asset adds to `v/2 - eta e`.
    pub(crate) fn harms(&self, problem: &Problem) -> Vec<f64> {
        let mut harms = self.covariances(problem);
        add_scaled(&mut harms, -self.eta, problem.er());
        harms
    }
}
