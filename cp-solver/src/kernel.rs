//! The inverse of the square matrix that the tight rows form with the followers.

use crate::scales::Sum;
use crate::short::Short;
use cp_linalg::{add_scaled, dot};
use nalgebra::DMatrix;

#[derive(Clone, Default)]
pub(crate) struct Kernel {
    /// Ids, one for each row of the inverse.
    pub followers: Vec<usize>,
    /// Rows of the model, one for each column of the inverse.
    pub tight_rows: Vec<usize>,
    inverse: Vec<Vec<f64>>,
    updates: usize,
}

impl Kernel {
    /// For each follower, its move for a unit change of each tight row.
    pub(crate) fn inverse(&self) -> &[Vec<f64>] {
        &self.inverse
    }

    /// Each follower, and its share of the move that changes the tight rows by `changes`.
    #[inline(always)]
    pub(crate) fn solve(&self, changes: &[f64]) -> impl Iterator<Item = (usize, f64)> {
        self.followers.iter().zip(&self.inverse).map(move |(id, row)| (*id, dot(row, changes)))
    }

    /// Adds to `combination` that of the tight rows which equals `value(follower)` at each follower.
    #[inline(always)]
    pub(crate) fn solve_transposed(&self, value: impl Fn(usize) -> f64, combination: &mut [f64]) {
        for (id, row) in self.followers.iter().zip(&self.inverse) {
            add_scaled(combination, value(*id), row);
        }
    }

    /// The most that [`solve_transposed`](Self::solve_transposed) can make of values of these sizes.
    pub(crate) fn amplification(&self, size: impl Fn(usize) -> f64) -> f64 {
        let mut sums = Short::from_elem(0.0, self.tight_rows.len());
        for (id, row) in self.followers.iter().zip(&self.inverse) {
            let size = size(*id);
            sums.iter_mut().zip(row).for_each(|(sum, cell)| *sum += size * cell.abs());
        }
        cp_linalg::largest_size(&sums)
    }

    /// Takes in a row, with the row's own variable `id` as its follower.
    /// `coefficient` gives the row at each present follower.
    pub(crate) fn push_row(&mut self, row: usize, id: usize, coefficient: impl Fn(usize) -> f64) {
        let mut last = vec![0.0; self.tight_rows.len() + 1];
        self.solve_transposed(coefficient, &mut last);
        last[self.tight_rows.len()] = -1.0;
        self.inverse.iter_mut().for_each(|row| row.push(0.0));
        self.inverse.push(last);
        self.followers.push(id);
        self.tight_rows.push(row);
    }

    /// Drops the tight row at `position`, whose own variable `id` has become a follower.
    pub(crate) fn remove_row(&mut self, position: usize, id: usize) {
        let follower = self.follower_position(id);
        self.followers.swap_remove(follower);
        self.inverse.swap_remove(follower);
        self.tight_rows.swap_remove(position);
        self.inverse.iter_mut().for_each(|row| _ = row.swap_remove(position));
    }

    /// Replaces the follower `old` by `new`, whose coefficients in the tight rows are `column`.
    pub(crate) fn replace_follower(&mut self, old: usize, new: usize, column: &[f64]) {
        let position = self.follower_position(old);
        let multiples: Vec<f64> = self.solve(column).map(|(_, multiple)| multiple).collect();
        let mut pivot_row = std::mem::take(&mut self.inverse[position]);
        pivot_row.iter_mut().for_each(|cell| *cell /= multiples[position]);
        for (row, multiple) in self.inverse.iter_mut().zip(multiples).filter(|(_, multiple)| *multiple != 0.0) {
            add_scaled(row, -multiple, &pivot_row);
        }
        self.inverse[position] = pivot_row;
        self.followers[position] = new;
        self.updates += 1;
    }

    /// Whether enough updates have piled up rounding errors to pay for a fresh inverse.
    pub(crate) fn is_worn(&self) -> bool {
        self.updates > 8 + self.followers.len() / 4
    }

    /// Inverts afresh; `column` gives a follower's coefficients in the tight rows.
    pub(crate) fn reinverted(&self, column: impl Fn(usize) -> Vec<f64>) -> Option<Self> {
        let size = self.followers.len();
        let matrix = DMatrix::from_iterator(size, size, self.followers.iter().flat_map(|id| column(*id)));
        let inverse = matrix.lu().try_inverse()?.row_iter().map(|row| row.iter().copied().collect()).collect();
        Some(Self { followers: self.followers.clone(), tight_rows: self.tight_rows.clone(), inverse, updates: 0 })
    }

    /// As [`reinverted`](Self::reinverted), with an exact zero wherever a follower does not depend on a row.
    pub(crate) fn reinverted_with_zeros(&self, column: impl Fn(usize) -> Vec<f64>) -> Option<Self> {
        let size = self.followers.len();
        let columns: Vec<Vec<f64>> = self.followers.iter().map(|id| column(*id)).collect();
        // Gauss-Jordan, on each row beside a row of the identity.
        let augmented = |row: usize| {
            columns.iter().map(|column| column[row]).chain((0..size).map(|other| f64::from(other == row))).collect()
        };
        let mut rows: Vec<Vec<f64>> = (0..size).map(augmented).collect();
        let (mut open, mut pivot_rows): (Vec<usize>, _) = ((0..size).collect(), vec![0; size]);
        while !open.is_empty() {
            // A cell that dwarfs the rest of its row changes the other rows least, and so spares their small cells.
            let pivots = open.iter().enumerate().map(|(place, row)| (place, dominant_cell(&rows[*row][..size])));
            let (place, (column, _)) = pivots.max_by(|a, b| a.1.1.total_cmp(&b.1.1))?;
            let row = open.swap_remove(place);
            let pivot = Some(rows[row][column]).filter(|pivot| pivot.abs() > 0.0)?;
            let pivot_row: Vec<f64> = std::mem::take(&mut rows[row]).iter().map(|cell| cell / pivot).collect();
            for other in rows.iter_mut().filter(|other| other.get(column).is_some_and(|cell| *cell != 0.0)) {
                let multiple = other[column];
                for (cell, pivot_cell) in other.iter_mut().zip(&pivot_row) {
                    *cell = Sum::of([*cell, -multiple * pivot_cell]).value();
                }
            }
            (rows[row], pivot_rows[column]) = (pivot_row, row);
        }
        let inverse = pivot_rows.iter().map(|row| rows[*row][size..].to_vec()).collect();
        Some(Self { followers: self.followers.clone(), tight_rows: self.tight_rows.clone(), inverse, updates: 0 })
    }

    fn follower_position(&self, id: usize) -> usize {
        self.followers.iter().position(|follower| *follower == id).expect("only a follower can be replaced")
    }
}

/// The place of a row's largest cell, and its share of the whole row.
fn dominant_cell(row: &[f64]) -> (usize, f64) {
    let largest = cp_linalg::largest_size(row);
    let place = row.iter().position(|cell| cell.abs() == largest).unwrap_or(0);
    (place, largest / cp_linalg::sum_of_sizes(row, None))
}
