//! What tightens the bounds below a node, and when it is worth renewing.

use crate::bound_point::BoundPoint;
use crate::choices::Choices;
use crate::loosening::Loosening;
use crate::perspective::{Diagonal, Group};
use crate::relaxation::Narrowing;
use crate::rules::Rules;
use nalgebra::DMatrix;

/// A fit costs as much as several nodes, so it is renewed only above large subtrees.
const LEVELS_A_FIT: u32 = 4;
const DEEPEST_FIT: u32 = 20;
const LEAST_GAP_FOR_A_FIT: f64 = 0.005;
/// The weight that earlier portfolios keep in a fit. Fitted to the last alone, the bound would slip to other assets.
const FIT_MEMORY: f64 = 0.9;

pub(super) struct Fit {
    /// None if S has none to give.
    diagonal: Option<Diagonal>,
    /// The diagonal is taken from the loosened S.
    loosening: Option<Loosening>,
    merits: Vec<f64>,
    depth: u32,
}

/// A bound's portfolios: where the gap is widest, and at the ends of the range that has hope.
#[derive(Clone, Default)]
pub(super) struct BoundPoints {
    pub weakest: BoundPoint,
    pub top: BoundPoint,
    pub bottom: BoundPoint,
}

impl Fit {
    /// The numbers that it keeps for each asset.
    pub(super) const NUMBERS: usize = 5;

    /// `best` is the least variance known at the weakest point's return.
    pub(super) fn new(
        rules: &Rules,
        choices: &Choices,
        groups: &[Group],
        BoundPoints { weakest, top, bottom }: &BoundPoints,
        best: f64,
        depth: u32,
        earlier: Option<&Self>,
    ) -> Self {
        let mut merits = weakest.amounts(choices.roles.len());
        if let Some(earlier) = earlier {
            cp_linalg::add_scaled(&mut merits, FIT_MEMORY, &earlier.merits);
        }
        let loosening = Loosening::fit(rules, choices, &[weakest, top, bottom], best);
        let diagonal =
            Diagonal::fit(rules, choices, groups, loosening.as_ref(), &merits, &weakest.harms(rules.problem));
        Self { loosening: loosening.filter(|_| diagonal.is_some()), diagonal, merits, depth }
    }

    /// As assets are ruled out, those that are left have more of their variance to themselves.
    pub(super) fn is_due(&self, depth: u32, gap: f64) -> bool {
        depth >= self.depth + LEVELS_A_FIT && depth <= DEEPEST_FIT && gap > LEAST_GAP_FOR_A_FIT
    }

    /// Whether its bound can stay below the variance of a portfolio that keeps every rule.
    pub(super) fn is_loose(&self) -> bool {
        self.loosening.is_some()
    }

    /// Changes a narrowing's covariance so as to raise the variance of `amounts`, but of no portfolio that is allowed.
    pub(super) fn tighten(
        &self,
        covariance: &mut DMatrix<f64>,
        narrowing: &Narrowing,
        groups: &[Group],
        amounts: &[f64],
    ) {
        if let Some(loosening) = &self.loosening {
            loosening.apply(covariance, &narrowing.assets);
        }
        if let Some(diagonal) = &self.diagonal {
            diagonal.tighten(covariance, narrowing, groups, amounts);
        }
    }
}
