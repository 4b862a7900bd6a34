//! Cholesky factorisations of whole matrices; that which tells whether one is definite uses every core.

use crate::matrix::{view, view_mut};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{LltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::matmul;
use faer::linalg::triangular_solve::solve_lower_triangular_in_place;
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, Mat, MatMut, Par};
use nalgebra::DMatrix;
use rayon::prelude::*;

/// Columns that are factorised together.
const PANEL: usize = 128;

/// The row at which the Cholesky factorisation of `symmetric + shift I` breaks down, if it does.
pub fn first_indefinite_row(symmetric: &DMatrix<f64>, shift: f64) -> Option<usize> {
    let size = symmetric.nrows();
    // Each panel has its columns from their first diagonal cell down.
    let panel_at = |first: usize| {
        let mut panel = view(symmetric).get(first.., first..size.min(first + PANEL)).to_owned();
        (0..panel.ncols()).for_each(|i| panel[(i, i)] += shift);
        panel
    };
    let mut panels: Vec<Mat<f64>> = (0..size).step_by(PANEL).map(panel_at).collect();
    let mut broken = factorise(panels.first_mut()?.as_mut());
    for done in 1..panels.len() {
        if broken.is_some() {
            break;
        }
        let ([.., last], [next, later @ ..]) = panels.split_at_mut(done) else {
            unreachable!("both sides have panels")
        };
        let update = |panel: &mut Mat<f64>| {
            let below = last.get(last.nrows() - panel.nrows().., ..);
            let beside = below.get(..panel.ncols(), ..).transpose();
            matmul(panel, Accum::Add, below, beside, -1.0, Par::Seq);
        };
        // The next panel is finished while the later ones are still being updated.
        let finish_next = || {
            update(next);
            factorise(next.as_mut()).map(|row| done * PANEL + row)
        };
        (broken, ()) = rayon::join(finish_next, || later.par_iter_mut().for_each(update));
    }
    broken
}

/// The inverse of the lower Cholesky factor, whose [`gram`](crate::gram) is the matrix's own inverse.
/// None unless the matrix is positive definite.
pub fn inverse_root(mut symmetric: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let mut inverse = DMatrix::identity(symmetric.nrows(), symmetric.nrows());
    factorise(view_mut(&mut symmetric)).is_none().then_some(())?;
    solve_lower_triangular_in_place(view(&symmetric), view_mut(&mut inverse), Par::Seq);
    Some(inverse)
}

/// Gives the row at which it breaks down, if it does.
fn factorise(panel: MatMut<f64>) -> Option<usize> {
    let width = panel.ncols();
    let (mut top, below) = panel.split_at_row_mut(width);
    let mut scratch = MemBuffer::new(cholesky_in_place_scratch::<f64>(width, Par::Seq, Default::default()));
    let stack = MemStack::new(&mut scratch);
    if let Err(LltError::NonPositivePivot { index }) =
        cholesky_in_place(top.rb_mut(), Default::default(), Par::Seq, stack, Default::default())
    {
        return Some(index);
    }
    solve_lower_triangular_in_place(top.rb(), below.transpose_mut(), Par::Seq);
    None
}

#[test]
fn equal_negative_correlations_break_down_where_the_eigenvalue_turns() {
    // The first k rows have the eigenvalue 1 + (k - 1) c.
    for row in [1, 5, 127, 128, 129, 300, 399, 400] {
        let matrix = DMatrix::from_fn(400, 400, |i, j| if i == j { 0.75 } else { -1.0 / (row as f64 - 0.5) });
        assert_eq!(first_indefinite_row(&matrix, 0.25), (row < 400).then_some(row));
    }
}
