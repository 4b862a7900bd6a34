//! The numbers of a table's columns, each column read with one decimal mark.

use crate::parallel::in_parts;
use crate::read::blocks::Block;
use crate::read::instructions::{Change, Instructions};
use crate::read::numbers::{self, Evidence};
use crate::read::vocabulary::Custom;
use crate::{DecimalMark, Keyword, messages};
use cp_core::Diagnostic;

/// One column. What is wrong with it matters only if it turns out to be used.
pub(super) struct Numbers {
    pub index: usize,
    /// By row; NaN where there is none. A percent sign is not applied.
    pub values: Vec<f64>,
    pub has_percent_signs: bool,
    /// None if no cell has a mark.
    pub mark: Option<DecimalMark>,
    doubt: Option<Doubt>,
    /// The rows whose cells are neither numbers nor missing.
    bad_rows: Vec<usize>,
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
        Numbers { index: *index, values, has_percent_signs: false, mark, doubt, bad_rows: Vec::new() }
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
            if number.is_none() && !numbers::is_missing(cell) {
                column.bad_rows.push(row);
            }
            column.values.push(number.unwrap_or(f64::NAN));
        }
    }
}

impl Numbers {
    /// For a column that is used: a question about its decimal mark, or perhaps a warning.
    pub(super) fn check_mark(
        &self,
        block: &Block,
        path: &str,
        instructions: &Instructions,
    ) -> Result<Option<Diagnostic>, Diagnostic> {
        match self.doubt {
            Some(Doubt::Open(row)) => {
                let propose =
                    |mark: DecimalMark| instructions.propose(messages::if_mark_is(mark.label()), Change::Decimal(mark));
                let error = Diagnostic::error(messages::ambiguous_decimal(block.grid.cell(row, self.index)));
                Err(error
                    .at(block.place(path, row, self.index))
                    .hint(propose(DecimalMark::Point))
                    .hint(propose(DecimalMark::Comma)))
            }
            Some(Doubt::Guessed) => {
                let message = messages::guessed_decimal(self.mark.unwrap_or(DecimalMark::Point).word());
                Ok(Some(Diagnostic::warning(message).in_file(path).hint(messages::set_decimal())))
            }
            None => Ok(None),
        }
    }

    /// Words are a day without a quote, and so is a spoilt number now and then. Many of those are an error.
    pub(super) fn check_cells(&self, block: &Block, label: &str, path: &str) -> Result<Option<Diagnostic>, Diagnostic> {
        let cell = |row: usize| block.grid.cell(row, self.index);
        let is_spoilt = |row: &&usize| cell(**row).contains(char::is_numeric) || cell(**row).parse::<f64>().is_ok();
        let spoilt: Vec<usize> = self.bad_rows.iter().filter(is_spoilt).copied().collect();
        let Some(&row) = spoilt.first().or(self.bad_rows.first()) else { return Ok(None) };
        let cure = messages::decimal_mark_is(self.mark.unwrap_or(DecimalMark::Point).word());
        let numbers = self.values.iter().filter(|number| !number.is_nan()).count();
        if 12 * spoilt.len() > numbers {
            return Err(Diagnostic::error(messages::bad_number(cell(row), label))
                .at(block.place(path, row, self.index))
                .hint(cure));
        }
        let warning = Diagnostic::warning(messages::no_quote_in_words(cell(row), label, self.bad_rows.len()));
        Ok(Some(warning.at(block.place(path, row, self.index)).hint((!spoilt.is_empty()).then_some(cure))))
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
