//! Paths written out in full, to show that verification tells a true one from a false one.

use super::*;
use crate::basis::Basis;
use crate::prices::Heading;
use crate::yardstick::Yardstick;
use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
use nalgebra::DMatrix;

const WILD: usize = 0;
const STOCK: usize = 1;
const BOND: usize = 2;

/// Deviations of `wild`, 0.2 and 0.1 with one correlation; equal returns, so the frontier is the least risk alone.
fn three_assets(wild: f64, correlation: f64) -> Problem {
    let std = [wild, 0.2, 0.1];
    let covariance = DMatrix::from_fn(3, 3, |i, j| std[i] * std[j] * if i == j { 1.0 } else { correlation });
    let mut problem = Problem::new(Assets::new(["W", "S", "B"]).unwrap(), vec![0.1; 3], covariance).unwrap();
    let total = Expression::new((0..3).map(|j| (j, 1.0)).collect(), vec![]);
    problem.add_constraints([Constraint::new("normal", total, Relation::Equal, 1.0)]).unwrap();
    problem
}

/// Whether `weights` pass as the whole frontier, on the face where the first of `moving` follows the others.
fn passes(problem: &Problem, weights: [f64; 3], moving: &[usize]) -> bool {
    let model = Model::new(problem, 0..1).unwrap();
    let (mut basis, budget_row) = (Basis::new(&model), model.rows.len() - 1);
    basis.release(moving[0], Heading::Up);
    basis.stop(model.row_id(budget_row), 1.0);
    for driver in &moving[1..] {
        basis.release(*driver, Heading::Up);
    }
    basis.values[..3].copy_from_slice(&weights);
    let multiplier = dot(cp_linalg::column(model.covariance, moving[0]), &weights);
    let node = Node {
        eta: 0.0,
        values: weights.into(),
        multipliers: vec![(budget_row, multiplier)],
        face: basis.face(),
        pivots: 0,
    };
    let slope = Node { eta: 1.0, values: vec![0.0; 3], multipliers: vec![(budget_row, -1.0)], face: None, pivots: 0 };
    verified_points(&model, Path { slope, nodes: vec![node], yardstick: Yardstick::new(&basis) }, &Unwatched).is_ok()
}

#[test]
fn a_wild_asset_lends_no_tolerance_to_the_calm_ones() {
    for wild in [1.0, 1e3, 1e6, 1e13] {
        // With a correlation of 0.3 the wild asset is not held, and the stock has (0.01 - 0.006) / 0.038.
        let (problem, stock) = (three_assets(wild, 0.3), 0.004 / 0.038);
        assert!(passes(&problem, [0.0, stock, 1.0 - stock], &[BOND, STOCK]), "{wild}");
        for face in [&[STOCK][..], &[STOCK, WILD], &[WILD, STOCK], &[BOND, STOCK], &[WILD, STOCK, BOND]] {
            assert!(!passes(&problem, [0.0, 1.0, 0.0], face), "{wild} {face:?}");
            assert!(!passes(&problem, [0.0, stock + 1e-5, 1.0 - stock - 1e-5], face), "{wild} {face:?}");
        }
    }
}

#[test]
fn a_trace_of_a_wild_asset_is_no_rounding_error() {
    let stock = 0.004 / 0.038;
    assert!(!passes(&three_assets(1e13, 0.3), [1e-20, stock, 1.0 - stock], &[BOND, STOCK]));
    // Without correlation, the weights are in proportion to 1 / variance.
    let problem = three_assets(1e13, 0.0);
    assert!(passes(&problem, [8e-29, 0.2, 0.8], &[BOND, STOCK, WILD]));
    assert!(!passes(&problem, [1e-14, 0.2, 0.8], &[BOND, STOCK, WILD]));
}
