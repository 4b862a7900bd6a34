//! Whole-matrix operations: nalgebra's types, faer's kernels.

use faer::linalg::matmul::{triangular, triangular::BlockStructure};
use faer::{Accum, MatMut, MatRef, Par, Side};
use nalgebra::{DMatrix, Dyn};
use std::convert::Infallible;

/// One column, as a slice.
#[inline]
pub fn column(matrix: &DMatrix<f64>, index: usize) -> &[f64] {
    &matrix.as_slice()[index * matrix.nrows()..][..matrix.nrows()]
}

/// Visits each cell (i, j) above the diagonal of a square matrix with its mirror image, until `visit` fails.
/// It goes tile by tile, as a walk along a row would miss the cache at every step.
pub fn for_each_mirrored<E>(
    matrix: &mut DMatrix<f64>,
    mut visit: impl FnMut((usize, usize), &mut f64, &mut f64) -> Result<(), E>,
) -> Result<(), E> {
    const TILE: usize = 32;
    let size = matrix.nrows();
    for left in (0..size).step_by(TILE) {
        for top in (0..=left).step_by(TILE) {
            for j in left..size.min(left + TILE) {
                let (before, column) = matrix.as_mut_slice().split_at_mut(j * size);
                for i in top..j.min(top + TILE) {
                    visit((i, j), &mut column[i], &mut before[i * size + j])?;
                }
            }
        }
    }
    Ok(())
}

pub fn transposed(mut matrix: DMatrix<f64>) -> DMatrix<f64> {
    let (rows, columns) = matrix.shape();
    if rows.min(columns) == 1 {
        return matrix.reshape_generic(Dyn(columns), Dyn(rows));
    }
    if rows != columns {
        return matrix.transpose();
    }
    let Ok(()) = for_each_mirrored(&mut matrix, |_, upper, lower| {
        std::mem::swap(upper, lower);
        Ok::<_, Infallible>(())
    });
    matrix
}

/// `scale * a'a`, exactly symmetric.
pub fn gram(a: &DMatrix<f64>, scale: f64) -> DMatrix<f64> {
    let mut product = DMatrix::zeros(a.ncols(), a.ncols());
    triangular::matmul(
        view_mut(&mut product),
        BlockStructure::TriangularLower,
        Accum::Replace,
        view(a).transpose(),
        BlockStructure::Rectangular,
        view(a),
        BlockStructure::Rectangular,
        scale,
        Par::Seq,
    );
    let Ok(()) = for_each_mirrored(&mut product, |_, upper, lower| {
        *upper = *lower;
        Ok::<_, Infallible>(())
    });
    product
}

/// Eigenvalues in ascending order, and their eigenvectors as columns.
pub fn symmetric_eigen(symmetric: &DMatrix<f64>) -> Option<(Vec<f64>, DMatrix<f64>)> {
    let size = symmetric.nrows();
    let eigen = view(symmetric).self_adjoint_eigen(Side::Lower).ok()?;
    let values = (0..size).map(|i| eigen.S()[i]).collect();
    Some((values, DMatrix::from_fn(size, size, |i, j| eigen.U()[(i, j)])))
}

pub(crate) fn view(matrix: &DMatrix<f64>) -> MatRef<'_, f64> {
    MatRef::from_column_major_slice(matrix.as_slice(), matrix.nrows(), matrix.ncols())
}

pub(crate) fn view_mut(matrix: &mut DMatrix<f64>) -> MatMut<'_, f64> {
    let (rows, columns) = matrix.shape();
    MatMut::from_column_major_slice_mut(matrix.as_mut_slice(), rows, columns)
}

#[test]
fn tiles_cover_each_pair_once() {
    for size in [0, 1, 31, 32, 33, 100] {
        let cell = |i: usize, j: usize| (1000 * i + j) as f64;
        assert_eq!(transposed(DMatrix::from_fn(size, size, cell)), DMatrix::from_fn(size, size, |i, j| cell(j, i)));
    }
}
