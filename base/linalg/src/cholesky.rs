//! A Cholesky factor that follows changes to its matrix in O(size²).

use crate::combination::Batch;
use crate::lanes::{self, Lanes};
use crate::vector::{SHORT, add_scaled_inline, dot_with, vectorised};
use pulp::{Arch, Simd, WithSimd};

/// The upper triangular R of a matrix R'R.
#[derive(Clone, Debug, Default)]
pub struct CholeskyFactor {
    /// Row after row, so that rotations and both solves run over contiguous memory.
    cells: Vec<f64>,
    stride: usize,
    size: usize,
}

impl CholeskyFactor {
    /// Makes the factor empty, keeping its memory.
    pub fn clear(&mut self) {
        self.size = 0;
    }

    /// Overwrites `b` with the x of `R' x = b`.
    pub fn solve_transposed(&self, b: &mut [f64]) {
        struct Forward<'a>(&'a CholeskyFactor, &'a mut [f64]);
        impl WithSimd for Forward<'_> {
            type Output = ();
            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) {
                const BLOCK: usize = 4;
                let Self(factor, b) = self;
                for start in (0..factor.size).step_by(BLOCK) {
                    let end = factor.size.min(start + BLOCK);
                    let mut terms = [(0.0, &factor.row(start)[end..]); BLOCK];
                    for i in start..end {
                        let row = factor.row(i);
                        b[i] /= row[i];
                        terms[i - start] = (-b[i], &row[end..]);
                        add_scaled_inline(&mut b[i + 1..end], terms[i - start].0, &row[i + 1..end]);
                    }
                    Batch { sum: &mut b[end..], terms: &terms, keeps_sum: true }.with_simd(simd);
                }
            }
        }
        assert_eq!(b.len(), self.size);
        if self.size >= 4 * SHORT {
            return Arch::new().dispatch(Forward(self, b));
        }
        for j in 0..self.size {
            let (mut rest, mut cell) = (b[j], j);
            for known in &b[..j] {
                rest -= known * self.cells[cell];
                cell += self.stride;
            }
            b[j] = rest / self.cells[cell];
        }
    }

    /// Overwrites `b` with the x of `R x = b`.
    pub fn solve(&self, b: &mut [f64]) {
        struct Backward<'a>(&'a CholeskyFactor, &'a mut [f64]);
        impl WithSimd for Backward<'_> {
            type Output = ();
            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) {
                const BLOCK: usize = 8;
                let Self(factor, b) = self;
                // The long products of a block do not wait for one another.
                for start in (0..factor.size).step_by(BLOCK).rev() {
                    let end = factor.size.min(start + BLOCK);
                    for i in start..end {
                        b[i] -= dot_with(simd, &factor.row(i)[end..], &b[end..]);
                    }
                    for i in (start..end).rev() {
                        let row = factor.row(i);
                        let known: f64 = (i + 1..end).map(|j| row[j] * b[j]).sum();
                        b[i] = (b[i] - known) / row[i];
                    }
                }
            }
        }
        assert_eq!(b.len(), self.size);
        if self.size >= 4 * SHORT {
            return Arch::new().dispatch(Backward(self, b));
        }
        for i in (0..self.size).rev() {
            // The newest cell of x comes last, so that the sum need not wait for it.
            let (row, mut rest) = (self.row(i), b[i]);
            for j in (i + 1..self.size).rev() {
                rest -= row[j] * b[j];
            }
            b[i] = rest / row[i];
        }
    }

    /// [`solve_transposed`](Self::solve_transposed), for several vectors in one pass over R.
    pub fn solve_transposed_lanes(&self, b: &mut [Lanes]) {
        struct Forward<'a>(&'a CholeskyFactor, &'a mut [Lanes]);
        impl WithSimd for Forward<'_> {
            type Output = ();
            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) {
                let Self(factor, b) = self;
                for start in (0..factor.size).step_by(lanes::BLOCK) {
                    let end = factor.size.min(start + lanes::BLOCK);
                    let mut terms = [(Lanes::default(), &[][..]); lanes::BLOCK];
                    for i in start..end {
                        let row = factor.row(i);
                        b[i] = b[i].map(|lane| lane / row[i]);
                        let known = b[i].map(|lane| -lane);
                        (i + 1..end).for_each(|j| lanes::add_scaled(simd, &mut b[j], row[j], &known));
                        terms[i - start] = (known, &row[end..]);
                    }
                    lanes::add_columns(simd, &mut b[end..], terms);
                }
            }
        }
        assert_eq!(b.len(), self.size);
        Arch::new().dispatch(Forward(self, b));
    }

    /// [`solve`](Self::solve), for several vectors in one pass over R.
    pub fn solve_lanes(&self, b: &mut [Lanes]) {
        struct Backward<'a>(&'a CholeskyFactor, &'a mut [Lanes]);
        impl WithSimd for Backward<'_> {
            type Output = ();
            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) {
                let Self(factor, b) = self;
                for start in (0..factor.size).step_by(lanes::BLOCK).rev() {
                    let end = factor.size.min(start + lanes::BLOCK);
                    let rows = std::array::from_fn(|i| &factor.row((start + i).min(end - 1))[end..]);
                    let mut known = lanes::dot_rows(simd, rows, &b[end..]);
                    for (i, known) in (start..end).zip(&mut known).rev() {
                        let row = factor.row(i);
                        (i + 1..end).for_each(|j| lanes::add_scaled(simd, known, row[j], &b[j]));
                        b[i] = std::array::from_fn(|lane| (b[i][lane] - known[lane]) / row[i]);
                    }
                }
            }
        }
        assert_eq!(b.len(), self.size);
        Arch::new().dispatch(Backward(self, b));
    }

    /// Adds a last column to R: `above` the diagonal, then `diagonal`.
    pub fn push_column(&mut self, above: &[f64], diagonal: f64) {
        assert_eq!(above.len(), self.size);
        if self.size == self.stride {
            self.grow();
        }
        let last = self.size;
        for (i, value) in above.iter().chain([&diagonal]).enumerate() {
            self.cells[i * self.stride + last] = *value;
        }
        self.size += 1;
    }

    /// Removes a column of R, and makes R triangular again.
    pub fn remove_column(&mut self, column: usize) {
        for i in 0..self.size {
            let from = i.max(column + 1);
            let size = self.size;
            self.row_mut(i).copy_within(from..size, from - 1);
        }
        self.size -= 1;
        self.clear_subdiagonal(column..self.size);
    }

    /// Subtracts `multiples[j]` times `column` from each other column j, then removes `column`.
    pub fn eliminate_column(&mut self, column: usize, multiples: &[f64]) {
        // Rotate the column onto the first row, which alone then takes the subtraction.
        for i in (0..column).rev() {
            self.row_mut(i + 1)[i] = 0.0;
            self.rotate(i, column, i);
        }
        let first = self.row_mut(0);
        let length = first[column];
        add_scaled_inline(first, -length, multiples);
        first[column] = 0.0;
        self.clear_subdiagonal(0..column);
        self.remove_column(column);
    }

    fn clear_subdiagonal(&mut self, columns: std::ops::Range<usize>) {
        for i in columns {
            self.rotate(i, i, i);
        }
    }

    /// A Givens rotation of rows `upper` and `upper + 1`, from column `from` on,
    /// that makes the lower one zero in `column`.
    fn rotate(&mut self, upper: usize, column: usize, from: usize) {
        let (top, bottom) = self.cells[upper * self.stride..].split_at_mut(self.stride);
        let (a, b) = (top[column], bottom[column]);
        let length = (a * a + b * b).sqrt();
        if length == 0.0 {
            return;
        }
        let (cos, sin) = (a / length, b / length);
        let (top, bottom) = (&mut top[from..self.size], &mut bottom[from..self.size]);
        vectorised(
            #[inline(always)]
            || {
                for (a, b) in top.iter_mut().zip(bottom) {
                    (*a, *b) = (cos * *a + sin * *b, cos * *b - sin * *a);
                }
            },
        );
    }

    /// The numbers that the next [`push_column`](Self::push_column) allocates.
    #[inline]
    pub fn growth(&self) -> usize {
        if self.size == self.stride { self.next_stride().pow(2) } else { 0 }
    }

    fn next_stride(&self) -> usize {
        // An odd number of cache lines a row keeps a column from falling into one cache set.
        8 * (((self.stride / 8) * 3 / 2 + 3) | 1)
    }

    fn grow(&mut self) {
        let stride = self.next_stride();
        let mut cells = vec![0.0; stride * stride];
        for i in 0..self.size {
            cells[i * stride..][i..self.size].copy_from_slice(&self.row(i)[i..]);
        }
        (self.cells, self.stride) = (cells, stride);
    }

    /// Cells left of the diagonal hold leftovers.
    #[inline(always)]
    fn row(&self, i: usize) -> &[f64] {
        &self.cells[i * self.stride..][..self.size]
    }

    fn row_mut(&mut self, i: usize) -> &mut [f64] {
        &mut self.cells[i * self.stride..][..self.size]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dot;

    #[test]
    fn random_updates_keep_solving_the_normal_equations() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut factor = CholeskyFactor::default();
        let mut columns: Vec<Vec<f64>> = Vec::new();
        for _ in 0..400 {
            let size = columns.len();
            if size < 3 || (size < 60 && rng.f64() < 0.65) {
                let new: Vec<f64> = (0..150).map(|_| rng.f64() - 0.5).collect();
                let mut above: Vec<f64> = columns.iter().map(|old| dot(old, &new)).collect();
                factor.solve_transposed(&mut above);
                factor.push_column(&above, (dot(&new, &new) - dot(&above, &above)).sqrt());
                columns.push(new);
            } else if rng.bool() {
                let gone = rng.usize(..size);
                factor.remove_column(gone);
                columns.remove(gone);
            } else {
                let gone = rng.usize(..size);
                let multiples: Vec<f64> = (0..size).map(|_| rng.f64() - 0.5).collect();
                factor.eliminate_column(gone, &multiples);
                let pivot = columns[gone].clone();
                for (column, multiple) in columns.iter_mut().zip(&multiples) {
                    add_scaled_inline(column, -multiple, &pivot);
                }
                columns.remove(gone);
            }
            // The row sums of the Gram matrix are the right-hand side whose solution is all ones.
            let mut x: Vec<f64> = columns.iter().map(|a| columns.iter().map(|b| dot(a, b)).sum()).collect();
            let multiples: Lanes = std::array::from_fn(|lane| lane as f64);
            let mut lanes: Vec<Lanes> = x.iter().map(|x| multiples.map(|multiple| multiple * x)).collect();
            factor.solve_transposed_lanes(&mut lanes);
            factor.solve_lanes(&mut lanes);
            assert!(lanes.iter().flat_map(|x| x.iter().zip(multiples)).all(|(x, right)| (x - right).abs() < 1e-8));
            factor.solve_transposed(&mut x);
            factor.solve(&mut x);
            assert!(x.iter().all(|x| (x - 1.0).abs() < 1e-9), "{x:?}");
        }
    }
}
