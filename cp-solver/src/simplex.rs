//! The simplex method: a first feasible point, and the highest value of a row.

use crate::basis::{Approach, Basis, Role};
use crate::limits::Interval;
use crate::prices::{Heading, Prices};
use crate::ratio_test::{CycleGuard, Pivot, RatioTest};
use crate::tolerance;
use crate::trouble::Trouble;
use cp_core::Progress;
use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Optimum {
    Reached,
    Unbounded,
}

/// Mends one broken row at a time, never breaking one that holds.
pub(crate) fn make_feasible(basis: &mut Basis, progress: &dyn Progress) -> Result<(), Trouble> {
    let mut tolerances = vec![basis.model.arithmetic.least_breach(); basis.model.rows.len()];
    for _ in 0..basis.model.step_limit() {
        let Some((row, heading)) = most_broken_row(basis, &tolerances) else { return Ok(()) };
        let (id, bounds) = (basis.model.row_id(row), basis.bounds(basis.model.row_id(row)));
        basis.spans[id] = match heading {
            Heading::Up => Interval { high: bounds.low, ..Interval::EVERYTHING },
            Heading::Down => Interval { low: bounds.high, ..Interval::EVERYTHING },
        };
        push(basis, row, heading, progress)?;
        tolerances[row] = tolerance::FEASIBLE;
        if breach(basis, id, basis.model.size(&basis.values), tolerance::FEASIBLE) != 0.0 {
            return Err(Trouble::Infeasible(obstacles(basis, row, heading)));
        }
    }
    Err(Trouble::Inaccurate)
}

pub(crate) fn maximise(basis: &mut Basis, row: usize, progress: &dyn Progress) -> Result<Optimum, Trouble> {
    push(basis, row, Heading::Up, progress)
}

/// Also frees the broken rows from their bounds, and binds the others to theirs.
fn most_broken_row(basis: &mut Basis, tolerances: &[f64]) -> Option<(usize, Heading)> {
    let size = basis.model.size(&basis.values);
    let mut worst = (0.0, None);
    for (row, tolerance) in tolerances.iter().enumerate() {
        let id = basis.model.row_id(row);
        if basis.roles[id] == Role::Follower {
            let breach = breach(basis, id, size, *tolerance);
            basis.spans[id] = if breach == 0.0 { basis.bounds(id) } else { Interval::EVERYTHING };
            if breach.abs() > worst.0 {
                worst = (breach.abs(), Some((row, if breach > 0.0 { Heading::Down } else { Heading::Up })));
            }
        }
    }
    worst.1
}

/// How far an id is above (positive) or below its bounds; 0 if that is only rounding.
fn breach(basis: &Basis, id: usize, size: f64, tolerance: f64) -> f64 {
    let breach = basis.values[id] - basis.bounds(id).nearest(basis.values[id]);
    // A limit such as 0.3 - 0.1 - 0.2 misses zero by a share of the portfolio, whatever the row holds.
    let floor = || size * basis.model.row_of(id).map_or(1.0, |row| basis.model.rows[row].least_coefficient());
    let exceeds = |size: f64| breach.abs() > tolerance * size;
    let is_real = exceeds(basis.values[id].abs()) && exceeds(size_of(basis, id, size));
    if is_real && exceeds(basis.model.arithmetic.size(size, floor)) { breach } else { 0.0 }
}

/// What an id's tolerance is a share of, in a portfolio of this `size`.
fn size_of(basis: &Basis, id: usize, size: f64) -> f64 {
    let amount = |variable: usize| basis.values[variable].abs();
    basis.model.arithmetic.size(size, || match basis.model.row_of(id) {
        Some(row) => basis.model.rows[row].terms(amount),
        None => amount(id),
    })
}

/// Moves a row as far as it goes, or until it comes to rest at the end of its span.
fn push(basis: &mut Basis, row: usize, heading: Heading, progress: &dyn Progress) -> Result<Optimum, Trouble> {
    let (model, arithmetic) = (basis.model, basis.model.arithmetic);
    let (mut prices, mut change) = (Prices::new(model), vec![0.0; model.ids()]);
    let (mut guard, mut passed_over) = (CycleGuard::new(), Vec::new());
    for step in 1..model.step_limit() {
        Trouble::unless_cancelled(progress, 0.0)?;
        basis.price(&[], row, heading.sign(), &mut prices);
        let is_loose = basis.roles[model.row_id(row)] == Role::Follower;
        let Some((entering, way)) = best_move(basis, &prices, &guard, &passed_over).filter(|_| is_loose) else {
            basis.refresh();
            return Ok(Optimum::Reached);
        };
        basis.release(entering, way);
        basis.direction(&[way.sign()], &mut change);
        // Where tight rows nearly repeat one another, the move is huge, and so is the rounding error in its price.
        if -prices.cost(entering, way) <= arithmetic.noise(|| tolerance::ZERO * model.size(&change)) {
            basis.stop(entering, basis.values[entering]);
            passed_over.push(entering);
            continue;
        }
        passed_over.clear();
        let size = model.size(&basis.values);
        let mut test = RatioTest::new();
        basis.each_approach(&change, tolerance::PIVOT, |Approach { id, end: at, room, speed }| {
            test.offer(Pivot::Stop { id, at }, room, speed, arithmetic.overshoot() * size_of(basis, id, size));
        });
        let Some((Pivot::Stop { id, at }, length)) = test.winner(&guard) else {
            basis.stop(entering, basis.values[entering]);
            return Ok(Optimum::Unbounded);
        };
        cp_linalg::add_scaled(&mut basis.values, length, &change);
        basis.stop(id, at);
        guard.record(basis, length / size);
        if step.is_multiple_of(arithmetic.simplex_steps_between_refreshes()) {
            basis.refresh();
        }
    }
    Err(Trouble::Inaccurate)
}

fn best_move(basis: &Basis, prices: &Prices, guard: &CycleGuard, passed_over: &[usize]) -> Option<(usize, Heading)> {
    let (gain_to_beat, mut best) = (Cell::new(guard.leniency * price_noise(basis, prices)), None);
    basis.each_gain_among(
        prices,
        prices,
        |_, gain| gain > gain_to_beat.get(),
        |id, heading, cost| {
            if !passed_over.contains(&id) {
                gain_to_beat.set(if guard.by_least_index { f64::INFINITY } else { -cost });
                best = Some((id, heading));
            }
        },
    );
    best
}

/// The rounding error in the prices of a row, whose largest coefficient is 1.
pub(crate) fn price_noise(basis: &Basis, prices: &Prices) -> f64 {
    let model = basis.model;
    model.arithmetic.noise(|| tolerance::DUAL * (1.0 + cp_linalg::largest_size(&prices.slopes[model.variables..])))
}

/// The constraints that keep `row` from going further, and its own: together, a proof of infeasibility.
fn obstacles(basis: &Basis, row: usize, heading: Heading) -> Vec<usize> {
    let model = basis.model;
    let mut prices = Prices::new(model);
    basis.price(&[], row, heading.sign(), &mut prices);
    let noise = price_noise(basis, &prices);
    let mut constraints = Vec::from_iter(model.rows[row].constraint);
    for id in (0..model.ids()).filter(|id| basis.roles[*id] == Role::Resting) {
        let limits = &model.limits[id];
        for (way, owner) in [(Heading::Up, limits.high_owner), (Heading::Down, limits.low_owner)] {
            if prices.cost(id, way) < -noise {
                constraints.extend(owner.map(|owner| owner.constraint));
                constraints.extend(model.row_of(id).and_then(|row| model.rows[row].constraint));
            }
        }
    }
    constraints
}
