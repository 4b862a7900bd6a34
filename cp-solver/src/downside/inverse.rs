//! The inverse of a small square matrix whose rows and columns come and go. Each change costs the square of its size.

use cp_linalg::{add_combination, add_scaled, dot};
use nalgebra::DMatrix;

/// For each equation, how the unknowns move when its right side does, and no other's.
#[derive(Clone, Default)]
pub(super) struct Inverse(Vec<Vec<f64>>);

impl Inverse {
    /// None if the rows are dependent.
    pub(super) fn of(rows: &[Vec<f64>]) -> Option<Self> {
        let inverse = DMatrix::from_fn(rows.len(), rows.len(), |row, column| rows[row][column]).lu().try_inverse()?;
        Some(Self(inverse.as_slice().chunks(rows.len()).map(<[f64]>::to_vec).collect()))
    }

    pub(super) fn response(&self, equation: usize) -> &[f64] {
        &self.0[equation]
    }

    pub(super) fn solve(&self, right_sides: &[f64]) -> Vec<f64> {
        let mut unknowns = vec![0.0; self.0.len()];
        let terms = right_sides.iter().zip(&self.0).filter(|(side, _)| **side != 0.0);
        add_combination(&mut unknowns, terms.map(|(side, response)| (*side, &response[..])));
        unknowns
    }

    pub(super) fn replace_row(&mut self, equation: usize, row: &[f64]) {
        self.eliminate(equation, |response| dot(row, response));
    }

    /// `new_side` gives the left side of the equation's new row, for some unknowns.
    fn eliminate(&mut self, equation: usize, new_side: impl Fn(&[f64]) -> f64) {
        let mut own = std::mem::take(&mut self.0[equation]);
        let pivot = new_side(&own);
        own.iter_mut().for_each(|number| *number /= pivot);
        for response in self.0.iter_mut().filter(|response| !response.is_empty()) {
            let factor = new_side(response);
            if factor != 0.0 {
                add_scaled(response, -factor, &own);
            }
        }
        self.0[equation] = own;
    }

    /// Adds an unknown with these coefficients, and a last equation that sets it.
    pub(super) fn push(&mut self, column: &[f64]) {
        let mut own = self.solve(column);
        own.iter_mut().for_each(|number| *number = -*number);
        own.push(1.0);
        self.0.iter_mut().for_each(|response| response.push(0.0));
        self.0.push(own);
    }

    /// The last equation and the last unknown take the places of those that go.
    pub(super) fn swap_remove(&mut self, equation: usize, unknown: usize) {
        self.eliminate(equation, |response| response[unknown]);
        self.0.swap_remove(equation);
        self.0.iter_mut().for_each(|response| _ = response.swap_remove(unknown));
    }

    /// Adds multiples of one row to the others.
    pub(super) fn spread_row(&mut self, equation: usize, factors: &[f64]) {
        let change = self.solve(factors);
        add_scaled(&mut self.0[equation], -1.0, &change);
    }
}
