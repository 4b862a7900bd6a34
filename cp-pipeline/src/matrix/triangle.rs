//! A symmetric matrix as text, with each pair of numbers formatted once.

use cp_core::text::push_exact;
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::ops::Range;

/// More bytes than any number has with its space.
const WIDEST: usize = 32;

/// The rows up to the diagonal.
pub(super) struct Triangle(Vec<Row>);

struct Row {
    /// With a space after each number, and [`WIDEST`] more at the end.
    text: String,
    /// Where each number starts, and where the last ends.
    starts: Vec<u32>,
}

impl Triangle {
    pub(super) fn new(matrix: &DMatrix<f64>) -> Self {
        Self((0..matrix.nrows()).into_par_iter().map(|i| Row::new(&cp_linalg::column(matrix, i)[..=i])).collect())
    }

    /// Whole rows, with their line ends. Neighbours are made together, as their cells lie side by side in the rows below.
    pub(super) fn lines(&self, rows: Range<usize>) -> Vec<Vec<u8>> {
        let start = |i: usize| {
            let (Row { text, starts }, mut line) = (&self.0[i], Vec::with_capacity(WIDEST * self.0.len()));
            line.extend_from_slice(&text.as_bytes()[..starts[i + 1] as usize]);
            line
        };
        let mut lines: Vec<Vec<u8>> = rows.clone().map(start).collect();
        for (j, below) in self.0.iter().enumerate().skip(rows.start + 1) {
            for (line, [start, end]) in lines.iter_mut().zip(below.starts[rows.start..=j].array_windows()) {
                // A copy of fixed length is one instruction instead of a call.
                let length = line.len() + (end - start) as usize;
                line.extend_from_slice(&below.text.as_bytes()[*start as usize..][..WIDEST]);
                line.truncate(length);
            }
        }
        lines.iter_mut().filter_map(|line| line.last_mut()).for_each(|space| *space = b'\n');
        lines
    }
}

impl Row {
    fn new(numbers: &[f64]) -> Self {
        let mut text = String::with_capacity(22 * numbers.len() + WIDEST);
        let mut push = |number: &f64| {
            push_exact(&mut text, *number);
            text.push(' ');
            text.len() as u32
        };
        let starts = [0].into_iter().chain(numbers.iter().map(&mut push)).collect();
        text.extend([' '; WIDEST]);
        Self { text, starts }
    }
}
