//! A table that holds no prices, from any kind of file that prices come in.

use super::cells::{self, Grid};
use super::numbers::{self, Evidence};
use crate::DecimalMark;
use cp_core::{Failure, Progress};

/// One sheet. Cells have no spaces around them, and blank rows are not kept.
#[doc(hidden)]
pub struct Cells(Grid);

impl Cells {
    /// The sheets that are not hidden.
    pub fn read(bytes: &[u8], progress: &dyn Progress) -> Result<Vec<Self>, Failure> {
        let separators = |grid: &Grid| (0..grid.len()).map(|row| grid.width(row) - 1).sum();
        let sheets = match cells::container(bytes) {
            Some(container) => cells::of_workbook(container, bytes, progress)?,
            None => cells::of_text(cp_core::text::decode(bytes.to_vec()), separators, progress)?,
        };
        let shown = sheets.into_iter().filter(|sheet| !sheet.grid.is_hidden);
        shown.map(|sheet| Ok(Self(sheet.unfolded(separators)?.grid))).collect()
    }

    pub fn rows(&self) -> usize {
        self.0.len()
    }

    /// None for a workbook.
    pub fn separator(&self) -> Option<u8> {
        self.0.separator
    }

    /// In the file, from 1.
    pub fn line(&self, row: usize) -> usize {
        self.0.line(row)
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> {
        self.0.cells(row)
    }

    /// Empty past the end of the row.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.0.cell(row, column)
    }

    /// The one that the first telling cell of these columns has, from a row on.
    pub fn mark(&self, first_row: usize, columns: &[usize]) -> Option<DecimalMark> {
        let places = (first_row..self.rows()).flat_map(|row| columns.iter().map(move |column| (row, *column)));
        places.filter(|(row, column)| !self.0.is_typed(*row, *column)).find_map(
            |(row, column)| match numbers::evidence(self.cell(row, column)) {
                Evidence::Mark(mark) => Some(mark),
                Evidence::Either | Evidence::Nothing => None,
            },
        )
    }

    /// Whether it is a text such as `1.234`, which depends on the mark.
    pub fn is_in_doubt(&self, row: usize, column: usize) -> bool {
        !self.0.is_typed(row, column) && numbers::evidence(self.cell(row, column)) == Evidence::Either
    }

    /// `5%` is 0.05.
    pub fn number(&self, row: usize, column: usize, mark: DecimalMark) -> Option<f64> {
        let cell = self.cell(row, column);
        let number = numbers::parse(cell, if self.0.is_typed(row, column) { DecimalMark::Point } else { mark })?;
        Some(if cell.ends_with('%') { number / 100.0 } else { number })
    }
}
