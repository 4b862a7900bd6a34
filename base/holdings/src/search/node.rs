//! A node: some choices, and the range of returns in which they may still beat the envelope.

use super::fit::{BoundPoints, Fit};
use super::scout::Scout;
use crate::bound_point::BoundPoint;
use crate::choices::{Choices, Fork, Role};
use crate::curve::Curve;
use crate::envelope::Hope;
use crate::perspective::Group;
use crate::relaxation::{Narrowing, Relaxation};
use cp_solver::Setback;
use std::sync::Arc;

/// The places on the first bound that are rounded to holdings, for a first frontier.
const FIRST_ROUNDINGS: usize = 24;
/// A band ends where its portfolios differ by this much of their size. With no asset in common, they differ by 2.
const BAND_WIDTH: f64 = 1.4;

pub(super) struct Node {
    pub depth: u32,
    choices: Choices,
    hope: Hope,
    fork: Fork,
    points: BoundPoints,
    fit: Option<Arc<Fit>>,
}

/// Bounds the first choices, and rounds that bound to a first frontier.
pub(super) fn start(choices: Choices, scout: &mut Scout<Node>) {
    let hope = Hope { low: f64::NEG_INFINITY, high: f64::INFINITY, gap: f64::INFINITY, weakest: 0.0 };
    let (fork, points) = (Fork::Holds(0), BoundPoints::default());
    let origin = Node { depth: 0, choices: choices.clone(), hope, fork, points, fit: None };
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
        let BoundPoints { weakest, top, bottom } = &self.points;
        let amounts: usize = [weakest, top, bottom].iter().map(|point| size_of_val(&*point.held)).sum();
        let fit = Fit::NUMBERS * size_of::<f64>() * self.choices.roles.len();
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

    fn refit(&mut self, scout: &Scout<Node>) {
        let earlier = self.fit.as_deref();
        let is_due = earlier.is_none_or(|fit| fit.is_due(self.depth, self.hope.gap));
        if !is_due && !earlier.is_some_and(Fit::is_loose) {
            return;
        }
        let (groups, amounts) = (Group::all(scout.rules, &self.choices), self.weakest());
        if !groups.iter().any(|group| group.crowding(|asset| amounts[asset] > 0.0) > 1.0) {
            // With no holding too many, no choice would close what a loose bound leaves open.
            self.fit.take_if(|fit| fit.is_loose());
        } else if is_due {
            let best = scout.envelope.variance_at(self.hope.weakest);
            let fit = Fit::new(scout.rules, &self.choices, &groups, &self.points, best, self.depth, earlier);
            self.fit = Some(Arc::new(fit));
        }
    }

    fn weakest(&self) -> Vec<f64> {
        self.points.weakest.amounts(self.choices.roles.len())
    }

    /// Settles a child, or leaves nodes for it. Fails only if cancelled.
    fn visit(&self, choices: Choices, scout: &mut Scout<Node>) -> Result<(), Setback> {
        let outcome = match choices.fork(scout.rules, &self.weakest()) {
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
                let (points, fit) = (self.points.clone(), self.fit.clone());
                scout.findings.nodes.push(Node { depth: self.depth + 1, choices, fork, points, fit, ..*self });
            }
        }
        Ok(())
    }

    /// A frontier that nothing with these choices beats, over this node's range.
    fn bound(&self, choices: &Choices, scout: &Scout<Node>) -> Result<Curve, Setback> {
        let (narrowing, size) = (Narrowing::new(scout.rules, choices), choices.roles.len());
        let mut covariance = narrowing.covariance();
        if let Some(fit) = &self.fit {
            fit.tighten(&mut covariance, &narrowing, &Group::all(scout.rules, choices), &self.weakest());
        }
        let relaxation = Relaxation::new(&narrowing, covariance)?;
        let corners = if self.hope.high.is_finite() {
            let top = self.points.top.amounts(size);
            let start: Vec<f64> = narrowing.assets.iter().map(|asset| top[*asset]).collect();
            let high = self.hope.high + 2.0 * scout.envelope.grain.of_return(self.hope.high);
            relaxation.bounded().corners_near(&start, self.points.top.eta, self.hope.low..=high, scout.progress)?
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
            let [weakest, top, bottom] = [hope.weakest, hope.high, hope.low].map(|at| BoundPoint::on(curve, at, size));
            let fork = choices.fork(rules, &weakest.amounts(size)).expect("a child with a bound has an open asset");
            let (choices, points, fit) = (choices.clone(), BoundPoints { weakest, top, bottom }, self.fit.clone());
            scout.findings.nodes.push(Node { depth: self.depth + 1, choices, hope, fork, points, fit });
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
