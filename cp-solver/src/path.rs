//! The whole path x(eta): up to the segment that lasts for ever, then down to eta = 0.

use crate::basis::Basis;
use crate::limits::Interval;
use crate::model::{Model, RETURN_ROW};
use crate::prices::{Heading, Prices};
use crate::scales::{Extent, or_one};
use crate::simplex::{Optimum, maximise, price_noise};
use crate::sweep::{Objective, Sweep};
use crate::tolerance;
use crate::trail::{Node, Trail};
use crate::trouble::Trouble;
use crate::yardstick::Yardstick;
use cp_core::Progress;
use cp_linalg::{add_scaled, dot};

/// The share of the progress bar that tracing takes; verification has the rest.
pub(crate) const TRACING_SHARE: f64 = 0.9;

/// How often a path asks for the memory to go on.
pub(crate) const NODES_BETWEEN_CHECKS: usize = 128;

pub(crate) struct Path {
    /// The growth of values and multipliers for each unit of eta above the first node.
    pub slope: Node,
    /// From the highest eta down.
    pub nodes: Vec<Node>,
    pub yardstick: Yardstick,
}

pub(crate) fn trace(feasible: Basis, progress: &dyn Progress) -> Result<Path, Trouble> {
    let (yardstick, mut richest) = (Yardstick::new(&feasible), feasible.clone());
    let highest_return = maximise(&mut richest, RETURN_ROW, progress)?;
    let mut sweep = Sweep::new(if highest_return == Optimum::Reached { richest } else { feasible }, yardstick);
    let (top_eta, slope) = climb(&mut sweep, highest_return, progress)?;
    let mut trail = Trail::new(yardstick);
    sweep.follow(Objective::at(top_eta), Objective::at(0.0), &mut |basis, eta, multipliers| {
        trail.push(basis, eta, multipliers);
        if trail.nodes.len().is_multiple_of(NODES_BETWEEN_CHECKS) {
            // For their amounts, and as much again for their multipliers.
            Trouble::unless_room(2 * NODES_BETWEEN_CHECKS * basis.model.ids())?;
        }
        Trouble::unless_cancelled(progress, TRACING_SHARE * share_done(basis.model, trail.nodes.len()))
    })?;
    Ok(Path { slope, nodes: trail.nodes, yardstick })
}

/// The part of an even model's path that spans the `wanted` values of the return row, starting from a point
/// that is nearly optimal for `eta`. None if the highest of them is not within easy reach.
pub(crate) fn trace_part(
    feasible: Basis,
    eta: f64,
    wanted: Interval,
    progress: &dyn Progress,
) -> Result<Option<Path>, Trouble> {
    const REACH: f64 = 4.0;
    let (model, yardstick) = (feasible.model, Yardstick::new(&feasible));
    let returned = |basis: &Basis| basis.values[basis.model.row_id(RETURN_ROW)];
    let mut sweep = Sweep::new(feasible, yardstick);
    let values = &sweep.basis.values[..model.variables];
    let farthest = REACH * (eta + dot(&sweep.marginal_risk, values) / or_one(model.size(values)));
    sweep.release_loose();
    let mut watch = |_: &Basis, _, _| Trouble::unless_cancelled(progress, 0.0);
    sweep.follow(Objective { eta: 0.0, anchor: 1.0 }, Objective::at(eta), &mut watch)?;
    let mut top_eta = eta;
    if returned(&sweep.basis) < wanted.high {
        follow_until(&mut sweep, eta, farthest, progress, |basis, eta, _| {
            top_eta = eta;
            returned(basis) >= wanted.high
        })?;
    }
    if returned(&sweep.basis) < wanted.high {
        return Ok(None);
    }
    let mut trail = Trail::new(yardstick);
    follow_until(&mut sweep, top_eta, 0.0, progress, |basis, eta, multipliers| {
        trail.push(basis, eta, multipliers);
        returned(basis) < wanted.low
    })?;
    let slope = Node { eta: 0.0, values: vec![0.0; model.variables], multipliers: Vec::new(), face: None, pivots: 0 };
    Ok(Some(Path { slope, nodes: trail.nodes, yardstick }))
}

/// Follows the path from one eta towards another, and stops at the first point that is far enough.
fn follow_until(
    sweep: &mut Sweep,
    from: f64,
    to: f64,
    progress: &dyn Progress,
    mut is_far_enough: impl FnMut(&Basis, f64, Vec<(usize, f64)>) -> bool,
) -> Result<(), Trouble> {
    let mut has_arrived = false;
    let outcome = sweep.follow(Objective::at(from), Objective::at(to), &mut |basis, eta, multipliers| {
        has_arrived = is_far_enough(basis, eta, multipliers);
        if has_arrived { Err(Trouble::Cancelled) } else { Trouble::unless_cancelled(progress, 0.0) }
    });
    if has_arrived { Ok(()) } else { outcome }
}

/// A guess: frontiers tend to have about as many corners as variables.
fn share_done(model: &Model, nodes: usize) -> f64 {
    nodes as f64 / (nodes as f64 + 0.5 * model.variables as f64)
}

/// Reaches an eta above every critical point, and gives it with the path's slope from there on.
fn climb(sweep: &mut Sweep, highest_return: Optimum, progress: &dyn Progress) -> Result<(f64, Node), Trouble> {
    const GROWTH: f64 = 8.0;
    const MODEST: f64 = 1e-3;
    let model = sweep.basis.model;
    let mut watch = |_: &Basis, _, _| Trouble::unless_cancelled(progress, 0.0);
    let size = or_one(model.size(&sweep.basis.values));
    let starts_low = model.arithmetic.climbs_from_calmest() && highest_return == Optimum::Unbounded;
    let risk = if starts_low { model.least_risk } else { cp_linalg::largest_size(&model.risks) };
    let modest_eta = MODEST * risk.powi(2) * size;
    let (start, mut eta) = match highest_return {
        Optimum::Reached => {
            let eta = modest_eta.max(2.0 * eta_of_first_trade(sweep));
            (eta, eta)
        }
        Optimum::Unbounded => (0.0, modest_eta),
    };
    // Letting go of the anchor also picks the least risky of the portfolios tied for the highest return.
    sweep.follow(Objective { eta: start, anchor: 1.0 }, Objective::at(eta), &mut watch)?;
    for _ in 0..model.arithmetic.climbing_rounds() {
        if let Some(slope) = endless_slope(sweep, highest_return)? {
            // The ray must have gone far enough to show which limits it leaves.
            let reach = eta * model.size(&slope.values);
            if !starts_low || reach == 0.0 || reach >= MODEST * size {
                return Ok((eta, slope));
            }
        }
        sweep.follow(Objective::at(eta), Objective::at(GROWTH * eta), &mut watch)?;
        eta *= GROWTH;
    }
    Err(Trouble::Inaccurate)
}

/// The eta below which some move away from the highest return saves enough risk to pay.
fn eta_of_first_trade(sweep: &Sweep) -> f64 {
    let basis = &sweep.basis;
    let (mut risk, mut returns) = (Prices::new(basis.model), Prices::new(basis.model));
    basis.price(&sweep.marginal_risk, RETURN_ROW, 0.0, &mut risk);
    basis.price(&[], RETURN_ROW, 1.0, &mut returns);
    let (noise, mut eta) = (price_noise(basis, &returns), 0.0_f64);
    basis.each_gain(&risk, |id, heading: Heading, cost| {
        if returns.cost(id, heading) > noise {
            eta = eta.max(-cost / returns.cost(id, heading));
        }
    });
    eta
}

/// The slope of the path on this face, if no rise in eta ever leaves the face.
fn endless_slope(sweep: &Sweep, highest_return: Optimum) -> Result<Option<Node>, Trouble> {
    const NEWTON_STEPS: usize = 3;
    let (basis, model) = (&sweep.basis, sweep.basis.model);
    let (mut prices, mut change) = (Prices::new(model), vec![0.0; model.ids()]);
    basis.price(&[], RETURN_ROW, 1.0, &mut prices);
    let return_terms = 1.0 + cp_linalg::largest_size(&prices.slopes[model.variables..]);
    let are_settled = |prices: &Prices, terms: &Prices| {
        basis.drivers.iter().all(|id| prices.slopes[*id].abs() <= tolerance::FOREVER * terms.slopes[*id])
    };
    let mut terms = basis.slope_terms(&change, return_terms);
    for round in 0..if highest_return == Optimum::Unbounded { NEWTON_STEPS } else { 0 } {
        let mut step = vec![0.0; model.ids()];
        sweep.curvature.newton_step(basis, basis.among_drivers(&prices), &mut step);
        // What a first step leaves is rounding, or a gain that no risk came to balance.
        if round > 0 && is_riskless(model, &step) && basis.is_unblocked(&step, tolerance::ARBITRAGE) {
            return Err(Trouble::Arbitrage(step[..model.assets].to_vec()));
        }
        add_scaled(&mut change, 1.0, &step);
        basis.price(&model.covariance_times(&change), RETURN_ROW, 1.0, &mut prices);
        terms = basis.slope_terms(&change, return_terms);
        if are_settled(&prices, &terms) {
            break;
        }
    }
    let mut lasts = are_settled(&prices, &terms) && basis.is_unblocked(&change, tolerance::FOREVER);
    basis.each_gain(&prices, |id, heading, cost| lasts &= -cost <= tolerance::FOREVER * terms.side(heading)[id]);
    change.truncate(model.variables);
    let sizes = basis.sizes(&change, Extent::of_trade(model.size(&change)));
    for (id, rate) in change.iter_mut().enumerate() {
        if rate.abs() <= tolerance::SNAP * sizes.of(id) {
            *rate = 0.0;
        }
    }
    Ok(lasts.then(|| Node { eta: 1.0, values: change, multipliers: basis.multipliers(&prices), face: None, pivots: 0 }))
}

fn is_riskless(model: &Model, trade: &[f64]) -> bool {
    dot(&model.covariance_times(trade), &trade[..model.variables]) <= tolerance::FLAT * model.gross_risk(trade).powi(2)
}
