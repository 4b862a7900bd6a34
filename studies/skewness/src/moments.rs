//! The third central co-moments of a problem's assets.

use crate::messages;
use crate::tensor::Tensor;
use cp_core::{Assets, Diagnostic, Estimates, Failure, NewAsset, Problem, Progress};
use cp_derivatives::JointLaw;
use serde::{Deserialize, Serialize};

/// The most assets for which the co-moments are computed. They then take 36 MB.
pub const MOST_ASSETS: usize = 300;

/// M, and the law of the returns that it comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moments {
    assets: Assets,
    pub(crate) law: JointLaw,
    /// Each asset's deviation in the problem; negative for a member of `short`.
    pub(crate) scales: Vec<f64>,
    pub(crate) tensor: Tensor,
}

impl Moments {
    /// `base` and `new_assets` are what stage D extended, and `problem` was compiled from its result.
    /// `short` is that set's final value in the model, for each of the problem's assets; empty if it has none.
    ///
    /// The deviations are the problem's, so a `std` that the model changed keeps its standardised co-moments.
    pub fn new(
        base: &Estimates,
        new_assets: &[NewAsset],
        problem: &Problem,
        short: &[f64],
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let scales = scales(problem, short)?;
        let assets = problem.assets().clone();
        let law = JointLaw::new(base, new_assets, &Vec::from_iter(assets.iter().map(String::as_str)))?;
        let cell = |i: usize, j: usize, k: usize| match scales[i] * scales[j] * scales[k] {
            0.0 => 0.0,
            scale => scale * law.co_skewness(i, j, k),
        };
        let tensor = Tensor::from_fn(assets.len(), cell, progress)?;
        if let Some(asset) = tensor.first_overflow().map(|asset| &assets[asset]) {
            return Err(Diagnostic::error(messages::too_skewed(asset)).hint(messages::leave_out(asset)).into());
        }
        Ok(Self { assets, law, scales, tensor })
    }

    /// Whether [`new`](Self::new) would give these moments again for another problem, from the same `base` and
    /// `new_assets`. Constraints, costs and expected returns make no difference.
    pub fn fit(&self, problem: &Problem, short: &[f64]) -> bool {
        self.assets == *problem.assets() && scales(problem, short).is_ok_and(|scales| scales == self.scales)
    }

    pub fn assets(&self) -> &Assets {
        &self.assets
    }

    /// M(i, j, k), for positions among the [assets](Self::assets).
    pub fn co_moment(&self, i: usize, j: usize, k: usize) -> f64 {
        self.tensor.at([i, j, k])
    }

    /// The third central moment of a portfolio's return. `weights` has one amount for each asset.
    pub fn third(&self, weights: &[f64]) -> f64 {
        self.tensor.cubic(&weights[..weights.len().min(self.assets.len())])
    }

    /// The deviation that a portfolio would have if no asset hedged another.
    pub(crate) fn unhedged(&self, amounts: &[f64]) -> f64 {
        amounts.iter().zip(&self.scales).map(|(amount, scale)| (amount * scale).abs()).sum()
    }
}

/// Refuses what skewness does not go with, before any time is spent.
pub(crate) fn check_model(problem: &Problem) -> Result<(), Diagnostic> {
    let count = problem.assets().len();
    if count > MOST_ASSETS {
        return Err(Diagnostic::error(messages::too_many_assets(count, MOST_ASSETS)).hint(messages::narrow_all()));
    }
    if problem.counts_holdings() {
        return Err(Diagnostic::error(messages::counts_holdings()).hint(messages::drop_signs()));
    }
    Ok(())
}

fn scales(problem: &Problem, short: &[f64]) -> Result<Vec<f64>, Diagnostic> {
    check_model(problem)?;
    if !short.is_empty() && short.len() != problem.assets().len() {
        return Err(Diagnostic::error(messages::other_assets()));
    }
    let sign = |asset: usize| if short.get(asset).is_some_and(|member| *member != 0.0) { -1.0 } else { 1.0 };
    Ok((0..problem.assets().len()).map(|asset| sign(asset) * problem.covariance()[(asset, asset)].sqrt()).collect())
}
