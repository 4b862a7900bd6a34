//! A node: some choices, and the range of returns in which they may still beat the envelope.

use super::scout::Scout;
use crate::choices::{Choices, Fork, Role};
use crate::curve::Curve;
use crate::envelope::Hope;
use crate::perspective::{Diagonal, Group};
use crate::relaxation::{Narrowing, Relaxation};
use cp_solver::Setback;
use std::sync::Arc;

/// The places on the first bound that are rounded to holdings, for a first frontier.
const FIRST_ROUNDINGS: usize = 24;
/// A band ends where its portfolios differ by this much of their size. With no asset in common, they differ by 2.
const BAND_WIDTH: f64 = 1.4;
/// A fit of the diagonal costs as much as several nodes, so it is renewed only above large subtrees.
const LEVELS_A_FIT: u32 = 4;
const DEEPEST_FIT: u32 = 20;
const LEAST_GAP_FOR_A_FIT: f64 = 0.005;
/// The weight that earlier portfolios keep in a fit. Fitted to the last alone, the bound would slip to other assets.
const FIT_MEMORY: f64 = 0.9;

pub(super) struct Node {
    pub depth: u32,
    choices: Choices,
    hope: Hope,
    fork: Fork,
    /// The bound's portfolio where the gap is widest.
    weakest: Sparse,
    /// Its portfolio and eta at the top of the range, from which the children start.
    top: Sparse,
    top_eta: f64,
    fit: Option<Arc<Fit>>,
}

/// A diagonal, or none if S has none to give, and what it was fitted to.
struct Fit {
    diagonal: Option<Diagonal>,
    merits: Vec<f64>,
    depth: u32,
}

/// The amounts that are not zero.
#[derive(Clone, Default)]
struct Sparse(Box<[(usize, f64)]>);

/// Bounds the first choices, and rounds that bound to a first frontier.
pub(super) fn start(choices: Choices, scout: &mut Scout<Node>) {
    let hope = Hope { low: f64::NEG_INFINITY, high: f64::INFINITY, gap: f64::INFINITY, weakest: 0.0 };
    let (weakest, top, fork) = (Sparse::default(), Sparse::default(), Fork::Holds(0));
    let origin = Node { depth: 0, choices: choices.clone(), hope, fork, weakest, top, top_eta: 0.0, fit: None };
    // Only the user can cancel this, and then there is no result.
    origin.visit(choices, scout).ok();
}

impl Node {
    pub(super) fn gap(&self) -> f64 {
        self.hope.gap
    }

    /// As if it shared nothing.
    pub(super) fn bytes(&self) -> usize {
        const OVERHEAD: usize = 64;
        let amounts = size_of_val(&*self.weakest.0) + size_of_val(&*self.top.0);
        let fit = 2 * size_of::<f64>() * self.choices.roles.len();
        2 * size_of::<Self>() + self.choices.roles.len() + amounts + fit + OVERHEAD
    }

    /// Replaces the node by those of its children that still have hope. Out of time, it stays itself.
    pub(super) fn branch(mut self, scout: &mut Scout<Node>) {
        if scout.progress.proceed(0.0) {
            self.refit(scout);
            if self.choices.after(self.fork, scout.rules).try_for_each(|choices| self.visit(choices, scout)).is_ok() {
                return;
            }
        }
        scout.findings.nodes = vec![self];
    }

    /// As assets are ruled out, those that are left have more of their variance to themselves.
    fn refit(&mut self, scout: &Scout<Node>) {
        let is_due = |fit: &Arc<Fit>| {
            self.depth >= fit.depth + LEVELS_A_FIT && self.depth <= DEEPEST_FIT && self.hope.gap > LEAST_GAP_FOR_A_FIT
        };
        if !self.fit.as_ref().is_none_or(is_due) {
            return;
        }
        let (groups, mut merits) =
            (Group::all(scout.rules, &self.choices), self.weakest.dense(self.choices.roles.len()));
        if groups.iter().any(|group| group.crowding(|asset| merits[asset] > 0.0) > 1.0) {
            if let Some(earlier) = &self.fit {
                cp_linalg::add_scaled(&mut merits, FIT_MEMORY, &earlier.merits);
            }
            let diagonal = Diagonal::fit(scout.rules, &self.choices, &groups, &merits);
            self.fit = Some(Arc::new(Fit { diagonal, merits, depth: self.depth }));
        }
    }

    /// Settles a child, or leaves nodes for it. Fails only if cancelled.
    fn visit(&self, choices: Choices, scout: &mut Scout<Node>) -> Result<(), Setback> {
        let outcome = match choices.fork(scout.rules, &self.weakest.dense(choices.roles.len())) {
            None => scout.offer(choices.with(Role::In).collect()).map(drop).map_err(|setback| (setback, None)),
            Some(fork) => self
                .bound(&choices, scout)
                .and_then(|curve| self.divide(&choices, &curve, scout))
                .map_err(|setback| (setback, Some(fork))),
        };
        match outcome {
            Ok(()) | Err((Setback::Infeasible, _)) => {}
            Err((Setback::Cancelled, _)) => return Err(Setback::Cancelled),
            Err((Setback::Unsolved, None)) => scout.findings.unsettled = self.hope.gap,
            // The parent's bound holds for the child too.
            Err((Setback::Unsolved, Some(fork))) => {
                let (weakest, top, fit) = (self.weakest.clone(), self.top.clone(), self.fit.clone());
                scout.findings.nodes.push(Node { depth: self.depth + 1, choices, fork, weakest, top, fit, ..*self });
            }
        }
        Ok(())
    }

    /// A frontier that nothing with these choices beats, over this node's range.
    fn bound(&self, choices: &Choices, scout: &Scout<Node>) -> Result<Curve, Setback> {
        let (narrowing, size) = (Narrowing::new(scout.rules, choices), choices.roles.len());
        let mut covariance = narrowing.covariance();
        if let Some(diagonal) = self.fit.as_ref().and_then(|fit| fit.diagonal.as_ref()) {
            diagonal.tighten(&mut covariance, &narrowing, &Group::all(scout.rules, choices), &self.weakest.dense(size));
        }
        let relaxation = Relaxation::new(&narrowing, covariance)?;
        let corners = if self.hope.high.is_finite() {
            let top = self.top.dense(size);
            let start: Vec<f64> = narrowing.assets.iter().map(|asset| top[*asset]).collect();
            let high = self.hope.high + 2.0 * scout.envelope.grain.of_return(self.hope.high);
            relaxation.bounded().corners_near(&start, self.top_eta, self.hope.low..=high, scout.progress)?
        } else {
            relaxation.bounded().corners(scout.progress)?
        };
        Ok(Curve::new(narrowing, corners))
    }

    /// Leaves a node for each band of returns in which a child's bound is below the envelope.
    fn divide(&self, choices: &Choices, curve: &Curve, scout: &mut Scout<Node>) -> Result<(), Setback> {
        let (rules, size, bound) = (scout.rules, choices.roles.len(), scout.envelope.as_bound(curve));
        let improves = |expected_return: f64, scout: &mut Scout<Node>| match scout
            .offer(choices.rounded(rules, &curve.at(expected_return, size).1))
        {
            Err(Setback::Infeasible | Setback::Unsolved) => Ok(false),
            outcome => outcome,
        };
        if self.depth == 0 {
            for corner in curve.corners.iter().rev().step_by(curve.corners.len().div_ceil(FIRST_ROUNDINGS)) {
                improves(corner.expected_return, scout)?;
            }
        }
        let Some(whole) = scout.envelope.hope(&bound, self.hope.low, self.hope.high) else { return Ok(()) };
        for band in bands(curve, whole).windows(2) {
            let Some(mut hope) = scout.envelope.hope(&bound, band[0], band[1]) else { continue };
            if improves(hope.weakest, scout)? {
                let Some(narrower) = scout.envelope.hope(&bound, hope.low, hope.high) else { continue };
                hope = narrower;
            }
            hope.gap = hope.gap.min(self.hope.gap);
            let (weakest, (top_eta, top)) = (curve.at(hope.weakest, size).1, curve.at(hope.high, size));
            let fork = choices.fork(rules, &weakest).expect("a child with a bound has an open asset");
            let (weakest, top, fit) = (Sparse::new(&weakest), Sparse::new(&top), self.fit.clone());
            let choices = choices.clone();
            scout.findings.nodes.push(Node { depth: self.depth + 1, choices, hope, fork, weakest, top, top_eta, fit });
        }
        Ok(())
    }
}

/// The edges of bands in which the portfolios are alike, so that one question serves a whole band.
fn bands(curve: &Curve, Hope { low, high, .. }: Hope) -> Vec<f64> {
    let mut inside =
        curve.corners.iter().rev().filter(|corner| low < corner.expected_return && corner.expected_return < high);
    let mut edges = vec![low];
    if let Some(mut first) = inside.next() {
        for corner in inside {
            let moved: f64 = corner.weights.iter().zip(&first.weights).map(|(a, b)| (a - b).abs()).sum();
            if moved > BAND_WIDTH * cp_linalg::sum_of_sizes(&corner.weights, None) {
                edges.push(corner.expected_return);
                first = corner;
            }
        }
    }
    edges.push(high);
    edges
}

impl Sparse {
    fn new(amounts: &[f64]) -> Self {
        let held = amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0);
        Self(held.map(|(asset, amount)| (asset, *amount)).collect())
    }

    fn dense(&self, size: usize) -> Vec<f64> {
        let mut amounts = vec![0.0; size];
        for (asset, amount) in &self.0 {
            amounts[*asset] = *amount;
        }
        amounts
    }
}
