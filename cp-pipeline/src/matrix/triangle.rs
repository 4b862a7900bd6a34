//! A symmetric matrix as text, with each pair of numbers formatted once.

use cp_core::text::push_exact;
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::ops::Range;

/// More bytes than any number has with its space.
const WIDEST: usize = 32;

/// Lines that one thread puts together at a time. Their cells lie side by side in the rows above.
const LINES_A_PART: usize = 16;

pub(super) struct Triangle<'a> {
    matrix: &'a DMatrix<f64>,
    /// Those formatted so far, each from the diagonal on.
    rows: Vec<Row>,
}

struct Row {
    /// With a space after each number, and [`WIDEST`] more at the end.
    text: String,
    /// Where each number starts, and where the last ends.
    starts: Vec<u32>,
}

impl<'a> Triangle<'a> {
    pub(super) fn new(matrix: &'a DMatrix<f64>) -> Self {
        Self { matrix, rows: Vec::new() }
    }

    /// The next whole rows, with their line ends; none after the last.
    pub(super) fn next_lines(&mut self) -> Vec<Vec<u8>> {
        let (matrix, start) = (self.matrix, self.rows.len());
        let end = matrix.nrows().min(start + 4 * LINES_A_PART);
        self.rows.par_extend((start..end).into_par_iter().map(|i| Row::new(&cp_linalg::column(matrix, i)[i..])));
        let firsts = (start..end).into_par_iter().step_by(LINES_A_PART);
        firsts.flat_map_iter(|first| self.lines(first..end.min(first + LINES_A_PART))).collect()
    }

    fn lines(&self, rows: Range<usize>) -> Vec<Vec<u8>> {
        let mut lines: Vec<Vec<u8>> = rows.clone().map(|_| Vec::with_capacity(WIDEST * self.matrix.nrows())).collect();
        for (j, above) in self.rows[..rows.end].iter().enumerate() {
            let first = rows.start.max(j + 1);
            let cells = above.starts[first - j..].array_windows();
            for (line, [start, end]) in lines[first - rows.start..].iter_mut().zip(cells) {
                // A copy of fixed length is one instruction instead of a call.
                let length = line.len() + (end - start) as usize;
                line.extend_from_slice(&above.text.as_bytes()[*start as usize..][..WIDEST]);
                line.truncate(length);
            }
        }
        for (line, own) in lines.iter_mut().zip(&self.rows[rows]) {
            line.extend_from_slice(own.text.trim_end().as_bytes());
            line.push(b'\n');
        }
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
