//! The slopes of the rows, by variable.

use crate::model::{Model, TOTAL_ROW};
use crate::row::Row;

/// Most variables have so many cells: in the return, the total, a budget and a sector.
const GROUP: usize = 4;

#[derive(Clone)]
pub(super) struct Columns {
    /// Where each variable's groups start, and where the last one's end.
    starts: Vec<usize>,
    groups: Vec<Group>,
}

/// Cells, filled up with slopes of zero so that a loop over them has a fixed length.
#[derive(Clone, Copy)]
struct Group {
    rows: [u32; GROUP],
    slopes: [f64; GROUP],
}

impl Columns {
    pub(super) fn new(model: &Model) -> Self {
        let mut counts = vec![0_usize; model.variables];
        model.rows.iter().flat_map(Row::cells).for_each(|(variable, _)| counts[variable] += 1);
        let mut starts = vec![0; model.variables + 1];
        for (variable, count) in counts.iter_mut().enumerate() {
            starts[variable + 1] = starts[variable] + std::mem::take(count).div_ceil(GROUP);
        }
        let mut groups = vec![Group { rows: [TOTAL_ROW as u32; GROUP], slopes: [0.0; GROUP] }; starts[model.variables]];
        for (index, row) in model.rows.iter().enumerate() {
            for (variable, slope) in row.cells() {
                let (group, place) =
                    (&mut groups[starts[variable] + counts[variable] / GROUP], counts[variable] % GROUP);
                (group.rows[place], group.slopes[place]) = (index as u32, slope);
                counts[variable] += 1;
            }
        }
        Self { starts, groups }
    }

    /// Calls `visit(row, slope)` for each cell of a variable, and perhaps with some slopes of zero.
    #[inline(always)]
    pub(super) fn each_cell(&self, variable: usize, mut visit: impl FnMut(usize, f64)) {
        for group in &self.groups[self.starts[variable]..self.starts[variable + 1]] {
            for place in 0..GROUP {
                visit(group.rows[place] as usize, group.slopes[place]);
            }
        }
    }

    /// The sum of a variable's slopes, each times its row's weight.
    #[inline(always)]
    pub(super) fn times(&self, variable: usize, weights: &[f64]) -> f64 {
        let mut sum = 0.0;
        self.each_cell(variable, |row, slope| sum += weights[row] * slope);
        sum
    }

    pub(super) fn set(&mut self, variable: usize, row: usize, slope: f64) {
        let groups = &mut self.groups[self.starts[variable]..self.starts[variable + 1]];
        let mut cells = groups.iter_mut().flat_map(|group| group.rows.iter().zip(&mut group.slopes));
        *cells.find(|(own, _)| **own as usize == row).expect("every kink has a cell").1 = slope;
    }
}
