//! Each variable as a sum of pieces, one for each stretch between its kinks. Every row is linear in the pieces.
//!
//! Nothing makes them fill in order. Out of order they overstate each `abs`, which is never a gain.

use crate::limits::Interval;
use crate::model::{Model, RETURN_ROW, TOTAL_ROW};
use std::ops::Range;

/// The first row that limits anything.
pub(super) const FIRST_ROW: usize = TOTAL_ROW + 1;

#[derive(Default)]
pub(super) struct Piece {
    /// Of the scenarios; a combination has none.
    pub column: Option<usize>,
    /// Its slope in the return.
    pub gain: f64,
    /// Its slope in the risk, beside what the scenarios give.
    pub cost: f64,
    /// Its rows, counted from [`FIRST_ROW`], with its slope in each.
    pub cells: Vec<(usize, f64)>,
}

/// Amounts are in a `unit` of money.
#[derive(Default)]
pub(super) struct Pieces {
    pub all: Vec<Piece>,
    pub bounds: Vec<Interval>,
    pub start: Vec<f64>,
    /// By variable.
    pub spans: Vec<Range<usize>>,
    /// By variable: its lower limit, its kinks, and its upper limit.
    pub marks: Vec<Vec<f64>>,
}

impl Pieces {
    /// `start` has a feasible value of each variable.
    pub(super) fn new(model: &Model, start: &[f64], unit: f64) -> Self {
        let mut pieces = Self::default();
        for (variable, kinks) in model.kinks.iter().enumerate() {
            let Interval { low, high } = model.limits[variable].range;
            let mut centres =
                Vec::from_iter(kinks.iter().map(|kink| kink.centre).filter(|centre| low < *centre && *centre < high));
            centres.sort_by(f64::total_cmp);
            centres.dedup();
            let (marks, first) = ([&[low], &centres[..], &[high]].concat(), pieces.all.len());
            for (place, [from, to]) in marks.array_windows().enumerate() {
                let origin = if place == 0 { 0.0 } else { *from };
                let bounds = Interval { low: (from - origin) / unit, high: (to - origin) / unit };
                pieces.start.push(bounds.nearest((start[variable] - origin) / unit));
                pieces.bounds.push(bounds);
                pieces.all.push(Piece { column: (variable < model.assets).then_some(variable), ..Piece::default() });
            }
            pieces.spans.push(first..pieces.all.len());
            pieces.marks.push(marks);
        }
        for (piece, slope) in pieces.slopes(model, RETURN_ROW) {
            pieces.all[piece].gain = slope;
        }
        for row in FIRST_ROW..model.rows.len() {
            for (piece, slope) in pieces.slopes(model, row) {
                pieces.all[piece].cells.push((row - FIRST_ROW, slope));
            }
        }
        pieces
    }

    /// Each piece that a row of the model has, in order, with its slope there.
    pub(super) fn slopes(&self, model: &Model, row: usize) -> Vec<(usize, f64)> {
        let (row, mut slopes) = (&model.rows[row], Vec::new());
        for (variable, coefficient) in row.cells() {
            let kinks = &row.kinks[row.kinks.partition_point(|kink| kink.variable < variable)..];
            let kinks = &kinks[..kinks.partition_point(|kink| kink.variable == variable)];
            for (piece, from) in self.spans[variable].clone().zip(&self.marks[variable]) {
                let of_kinks = kinks.iter().map(|kink| if kink.centre <= *from { kink.weight } else { -kink.weight });
                slopes.push((piece, coefficient + of_kinks.sum::<f64>()));
            }
        }
        slopes
    }

    /// Each variable in the problem's own money. One that is `near` a limit, a kink or zero is put on it.
    pub(super) fn variables(&self, pieces: &[f64], unit: f64, near: f64) -> Vec<f64> {
        let variable = |(span, marks): (&Range<usize>, &Vec<f64>)| {
            let value = unit * pieces[span.clone()].iter().sum::<f64>();
            let value = value.clamp(marks[0], marks[marks.len() - 1]);
            marks.iter().copied().chain([0.0]).find(|mark| (value - mark).abs() <= near).unwrap_or(value)
        };
        self.spans.iter().zip(&self.marks).map(variable).collect()
    }
}
