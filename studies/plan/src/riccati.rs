//! With equalities alone, each step goes a part of the way to an aim, and Riccati's recursion gives both.

use crate::task::{Task, Vector};
use nalgebra::DMatrix;

pub(crate) struct Control {
    pub steps: Vec<Vector>,
    /// For each step, the holdings from which it would not trade.
    pub aims: Vec<Vector>,
}

/// None if no plan is best.
pub(crate) fn solve(task: &Task) -> Option<Control> {
    let (size, friction) = (task.held.len(), DMatrix::from_diagonal(&task.friction));
    let (anchor, moves) = feasible_space(task)?;
    // The inverse of a curvature, within the moves that keep the equalities.
    let response = |curvature: &DMatrix<f64>| {
        Some(&moves * pseudo_inverse(&(moves.transpose() * curvature * &moves))? * moves.transpose())
    };

    // What the holdings x cost from the next step on is x'Px / 2 - p'x.
    let (mut future_curvature, mut future_pull, mut policy) =
        (DMatrix::zeros(size, size), Vector::zeros(size), Vec::new());
    for pull in task.pulls.iter().rev() {
        let (curvature, pull) =
            (&task.covariance + future_curvature * task.discount, pull + future_pull * task.discount);
        let aim = &anchor + response(&curvature)? * (&pull - &curvature * &anchor);
        let with_friction = curvature + &friction;
        let own = response(&with_friction)?;
        let (inertia, from_nothing) = (&own * &friction, &anchor + own * (pull - with_friction * &anchor));
        (future_curvature, future_pull) = (&friction - &friction * &inertia, &friction * &from_nothing);
        policy.push((from_nothing, inertia, aim));
    }

    let mut control = Control { steps: Vec::new(), aims: Vec::new() };
    for (from_nothing, inertia, aim) in policy.into_iter().rev() {
        control.steps.push(from_nothing + inertia * control.steps.last().unwrap_or(&task.held));
        control.aims.push(aim);
    }
    let is_best = |step: usize| {
        let size = 1.0 + control.steps[step].amax() * (1.0 + task.friction.amax());
        (moves.transpose() * task.gradient(&control.steps, step)).iter().all(|slope| slope.abs() <= 1e-9 * size)
    };
    (0..task.pulls.len()).all(is_best).then_some(control)
}

/// A portfolio that meets the equalities, and as columns the moves that keep them.
fn feasible_space(task: &Task) -> Option<(Vector, DMatrix<f64>)> {
    let size = task.held.len();
    let (mut normal, mut limits) = (DMatrix::zeros(size, size), Vector::zeros(size));
    for row in &task.rows {
        row.add_to(&mut limits, row.limit);
        row.terms.iter().for_each(|(i, a)| row.terms.iter().for_each(|(j, b)| normal[(*i, *j)] += a * b));
    }
    let (values, vectors) = cp_linalg::symmetric_eigen(&normal)?;
    Some((pseudo_inverse(&normal)? * limits, vectors.columns(0, zeros_among(&values)).into()))
}

fn pseudo_inverse(symmetric: &DMatrix<f64>) -> Option<DMatrix<f64>> {
    if symmetric.is_empty() {
        return Some(symmetric.clone());
    }
    let (values, vectors) = cp_linalg::symmetric_eigen(symmetric)?;
    let zeros = zeros_among(&values);
    let root =
        DMatrix::from_fn(
            values.len(),
            values.len(),
            |k, i| if k < zeros { 0.0 } else { vectors[(i, k)] / values[k].sqrt() },
        );
    Some(cp_linalg::gram(&root, 1.0))
}

/// Of rising eigenvalues.
fn zeros_among(values: &[f64]) -> usize {
    values.partition_point(|value| *value <= 1e-12 * values[values.len() - 1])
}
