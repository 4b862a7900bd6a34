//! The numbers of a table's columns, each column read with one decimal mark.

use crate::parallel::in_parts;
use crate::read::blocks::Block;
use crate::read::numbers::{self, Evidence};
use crate::read::vocabulary::Custom;
use crate::{DecimalMark, Keyword, messages};
use cp_core::{Diagnostic, Place};

/// One column. What is wrong with it matters only if it turns out to be used.
pub(super) struct Numbers {
    pub index: usize,
    /// By row; NaN where there is none. A percent sign is not applied.
    pub values: Vec<f64>,
    pub has_percent_signs: bool,
    /// None if no cell has a mark.
    pub mark: Option<DecimalMark>,
    doubt: Option<Doubt>,
    /// The first row whose cell is neither a number nor missing.
    bad_row: Option<usize>,
}

#[derive(Clone, Copy)]
enum Doubt {
    /// Only the headers' language tells the mark.
    Guessed,
    /// Nothing does; with the row of a cell that can be read either way.
    Open(usize),
}

/// The evidence for a column's mark, strongest first: its own cells, the other columns,
/// the user's `setting`, the separator, and the `custom` of the headers' language.
pub(super) fn read(
    block: &Block,
    columns: &[usize],
    setting: Option<DecimalMark>,
    custom: Option<Custom>,
) -> Vec<Numbers> {
    let grid = block.grid;
    let mut of_other_columns = None;
    let mut settle = |row: usize, column: usize| {
        let has_point = grid.cell(row, column).contains('.');
        // Beside commas that separate, and no quotes to protect one, a mark can only be a decimal point.
        let by_separator =
            grid.separator == Some(b',') && has_point && (!grid.has_quotes || custom != Some(Custom::Continental));
        let sure = of_other_columns.get_or_insert_with(|| unanimous_mark(block)).or(setting);
        match (sure.or(by_separator.then_some(DecimalMark::Point)), custom) {
            (Some(mark), _) => (Some(mark), None),
            (None, Some(Custom::English)) => {
                (Some(DecimalMark::Point), (grid.separator == Some(b';')).then_some(Doubt::Guessed))
            }
            (None, Some(Custom::Continental)) => (Some(DecimalMark::Comma), Some(Doubt::Guessed)),
            (None, None) => (None, Some(Doubt::Open(row))),
        }
    };
    let unread = |index: &usize| {
        let (mark, doubt) = own_mark(block, *index).map_or_else(|row| settle(row, *index), |mark| (mark, None));
        let values = Vec::with_capacity(block.rows.len());
        Numbers { index: *index, values, has_percent_signs: false, mark, doubt, bad_row: None }
    };
    let mut all: Vec<Numbers> = columns.iter().map(unread).collect();
    in_parts(&mut all, columns.len() * block.rows.len(), |part| parse(block, part));
    all
}

/// Row by row, as the cells lie in memory.
fn parse(block: &Block, columns: &mut [Numbers]) {
    let grid = block.grid;
    for &row in &block.rows {
        for column in columns.iter_mut() {
            let cell = grid.cell(row, column.index);
            column.has_percent_signs |= cell.ends_with('%');
            let mark = column.mark.filter(|_| !grid.is_typed(row, column.index)).unwrap_or(DecimalMark::Point);
            let number = numbers::parse(cell, mark);
            if number.is_none() && column.bad_row.is_none() && !numbers::is_missing(cell) {
                column.bad_row = Some(row);
            }
            column.values.push(number.unwrap_or(f64::NAN));
        }
    }
}

impl Numbers {
    /// For a column that is used: its error, or perhaps a warning.
    pub(super) fn check(&self, block: &Block, label: &str, path: &str) -> Result<Option<Diagnostic>, Diagnostic> {
        let cell = |row: usize| block.grid.cell(row, self.index);
        let place = |row: usize| Place::line(path, block.grid.line_of(row, self.index));
        let mark = self.mark.unwrap_or(DecimalMark::Point).word();
        match (self.doubt, self.bad_row) {
            (Some(Doubt::Open(row)), _) => Err(Diagnostic::error(messages::ambiguous_decimal(cell(row)))
                .at(place(row))
                .hint(messages::set_decimal())),
            (_, Some(row)) => Err(Diagnostic::error(messages::bad_number(cell(row), label))
                .at(place(row))
                .hint(messages::decimal_mark_is(mark))),
            (Some(Doubt::Guessed), None) => Ok(Some(
                Diagnostic::warning(messages::guessed_decimal(mark)).in_file(path).hint(messages::set_decimal()),
            )),
            (None, None) => Ok(None),
        }
    }
}

/// The mark that most of a column's first telling cells show; none if no cell has one.
/// The error is the row of a cell that could be read either way, when no cell tells.
fn own_mark(block: &Block, column: usize) -> Result<Option<DecimalMark>, usize> {
    const VOTERS: usize = 3;
    let (grid, mut votes, mut doubtful) = (block.grid, Vec::with_capacity(VOTERS), None);
    for &row in block.rows.iter().filter(|row| !grid.is_typed(**row, column)) {
        match numbers::evidence(grid.cell(row, column)) {
            Evidence::Mark(mark) => votes.push(mark),
            Evidence::Either => doubtful = doubtful.or(Some(row)),
            Evidence::Nothing => {}
        }
        if votes.len() == VOTERS {
            return Ok(Some(if votes[0] == votes[1] { votes[0] } else { votes[2] }));
        }
    }
    match (votes.first(), doubtful) {
        (None, Some(row)) => Err(row),
        (mark, _) => Ok(mark.copied()),
    }
}

fn unanimous_mark(block: &Block) -> Option<DecimalMark> {
    let others = (0..block.grid.width(*block.rows.first()?)).filter(|column| *column != block.date_column);
    let mut marks = others.filter_map(|column| own_mark(block, column).ok()?);
    marks.next().filter(|first| marks.all(|mark| mark == *first))
}
