//! Whole-matrix operations: nalgebra's types, faer's kernels.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{LltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::{matmul, triangular, triangular::BlockStructure};
use faer::{Accum, MatMut, MatRef, Par, Side};
use nalgebra::DMatrix;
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

/// Multiplies a matrix by batches of vectors, reusing its memory.
#[derive(Default)]
pub struct Products {
    products: Vec<f64>,
    panel: Vec<f64>,
}

impl Products {
    /// `matrix` times each vector. Places where every vector is zero cost nothing.
    pub fn of(&mut self, matrix: &DMatrix<f64>, vectors: &[&[f64]]) -> impl Iterator<Item = &[f64]> + use<'_> {
        /// Below this many rows, setting up the blocked kernel takes longer than the work.
        const SMALL: usize = 100;
        const PANEL: usize = 48;
        let rows = matrix.nrows();
        self.products.clear();
        self.products.resize(rows * vectors.len(), 0.0);
        if rows < SMALL {
            for (product, vector) in self.products.chunks_mut(rows).zip(vectors) {
                crate::add_combination(
                    product,
                    vector.iter().enumerate().map(|(j, value)| (*value, column(matrix, j))),
                );
            }
            return self.products.chunks(rows);
        }
        let mut sizes = vec![0.0; matrix.ncols()];
        vectors.iter().for_each(|vector| sizes.iter_mut().zip(*vector).for_each(|(size, value)| *size += value.abs()));
        let used: Vec<usize> = (0..sizes.len()).filter(|j| sizes[*j] != 0.0).collect();
        for columns in used.chunks(PANEL) {
            self.panel.clear();
            columns.iter().for_each(|j| self.panel.extend_from_slice(column(matrix, *j)));
            let left = MatRef::from_column_major_slice(&self.panel, rows, columns.len());
            let right = DMatrix::from_fn(columns.len(), vectors.len(), |i, k| vectors[k][columns[i]]);
            let products = MatMut::from_column_major_slice_mut(&mut self.products, rows, vectors.len());
            matmul(products, Accum::Add, left, view(&right), 1.0, Par::Seq);
        }
        self.products.chunks(rows)
    }
}

pub fn transposed(mut matrix: DMatrix<f64>) -> DMatrix<f64> {
    if !matrix.is_square() {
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

/// The row at which the Cholesky factorisation of `symmetric + shift I` breaks down, if it does.
pub fn first_indefinite_row(symmetric: &DMatrix<f64>, shift: f64) -> Option<usize> {
    let size = symmetric.nrows();
    let mut work = symmetric.clone();
    for i in 0..size {
        work[(i, i)] += shift;
    }
    let mut scratch = MemBuffer::new(cholesky_in_place_scratch::<f64>(size, Par::Seq, Default::default()));
    let stack = MemStack::new(&mut scratch);
    cholesky_in_place(view_mut(&mut work), Default::default(), Par::Seq, stack, Default::default())
        .err()
        .map(|LltError::NonPositivePivot { index }| index)
}

/// Eigenvalues in ascending order, and their eigenvectors as columns.
pub fn symmetric_eigen(symmetric: &DMatrix<f64>) -> Option<(Vec<f64>, DMatrix<f64>)> {
    let size = symmetric.nrows();
    let eigen = view(symmetric).self_adjoint_eigen(Side::Lower).ok()?;
    let values = (0..size).map(|i| eigen.S()[i]).collect();
    Some((values, DMatrix::from_fn(size, size, |i, j| eigen.U()[(i, j)])))
}

fn view(matrix: &DMatrix<f64>) -> MatRef<'_, f64> {
    MatRef::from_column_major_slice(matrix.as_slice(), matrix.nrows(), matrix.ncols())
}

fn view_mut(matrix: &mut DMatrix<f64>) -> MatMut<'_, f64> {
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
