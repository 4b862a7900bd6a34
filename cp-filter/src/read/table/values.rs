//! The numbers in a table's price columns, each column read with one decimal mark.

use super::columns::{Column, Columns};
use super::layout::Layout;
use super::vocabulary::Custom;
use crate::messages;
use crate::parallel::in_parts;
use crate::read::grid::Grid;
use crate::read::numbers::{self, Evidence};
use crate::settings::{DecimalMark, Keyword};
use cp_core::{Diagnostic, Place};

pub(super) struct Numbers {
    /// By price column, then by row; NaN where there is none. A percent sign is not applied.
    pub columns: Vec<Vec<f64>>,
    pub has_percent_signs: bool,
    pub mark: Option<DecimalMark>,
    pub warning: Option<Diagnostic>,
}

/// The evidence for a column's mark, strongest first: its own cells, the other columns,
/// the user's `setting`, and the custom of the headers' language.
pub(super) fn read(
    grid: &Grid,
    layout: &Layout,
    columns: &Columns,
    file: &str,
    setting: Option<DecimalMark>,
) -> Result<Numbers, Diagnostic> {
    let mut numbers = Numbers { columns: Vec::new(), has_percent_signs: false, mark: None, warning: None };
    let mut of_other_columns = None;
    let mut marks = Vec::new();
    for column in &columns.prices {
        let mark = match own_mark(grid, layout, column.index) {
            Ok(mark) => mark,
            Err(row) => {
                let by_custom = || {
                    let mark = if columns.custom? == Custom::English { DecimalMark::Point } else { DecimalMark::Comma };
                    numbers.warning = Some(
                        Diagnostic::warning(messages::guessed_decimal(mark.word()))
                            .in_file(file)
                            .hint(messages::set_decimal()),
                    );
                    Some(mark)
                };
                let decided =
                    of_other_columns.get_or_insert_with(|| unanimous_mark(grid, layout)).or(setting).or_else(by_custom);
                let ambiguous = messages::ambiguous_decimal(grid.cell(row, column.index));
                Some(decided.ok_or_else(|| {
                    Diagnostic::error(ambiguous).at(Place::line(file, grid.line(row))).hint(messages::set_decimal())
                })?)
            }
        };
        numbers.mark = numbers.mark.or(mark);
        marks.push((column, mark.unwrap_or(DecimalMark::Point)));
    }
    for part in in_parts(&marks, marks.len() * layout.rows.len(), |part| parse(grid, layout, part, file)) {
        let (columns, has_percent_signs) = part?;
        numbers.columns.extend(columns);
        numbers.has_percent_signs |= has_percent_signs;
    }
    Ok(numbers)
}

/// Some columns' numbers, and whether any has a percent sign.
fn parse(
    grid: &Grid,
    layout: &Layout,
    columns: &[(&Column, DecimalMark)],
    file: &str,
) -> Result<(Vec<Vec<f64>>, bool), Diagnostic> {
    let mut parsed: Vec<Vec<f64>> = columns.iter().map(|_| Vec::with_capacity(layout.rows.len())).collect();
    let mut has_percent_signs = false;
    for &row in &layout.rows {
        for ((Column { index, label, .. }, mark), values) in columns.iter().zip(&mut parsed) {
            let cell = grid.cell(row, *index);
            has_percent_signs |= cell.ends_with('%');
            values.push(
                match numbers::parse(cell, if grid.is_typed(row, *index) { DecimalMark::Point } else { *mark }) {
                    Some(number) => number,
                    None if numbers::is_missing(cell) => f64::NAN,
                    None => {
                        let error = Diagnostic::error(messages::bad_number(cell, label.replace('\n', " ").trim()));
                        return Err(error
                            .at(Place::line(file, grid.line(row)))
                            .hint(messages::decimal_mark_is(mark.word())));
                    }
                },
            );
        }
    }
    Ok((parsed, has_percent_signs))
}

/// The mark that most of a column's first telling cells show; none if no cell has one.
/// The error is the row of a cell that could be read either way, when no cell tells.
fn own_mark(grid: &Grid, layout: &Layout, column: usize) -> Result<Option<DecimalMark>, usize> {
    const VOTERS: usize = 3;
    let (mut votes, mut doubtful) = (Vec::with_capacity(VOTERS), None);
    for &row in layout.rows.iter().filter(|row| !grid.is_typed(**row, column)) {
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

fn unanimous_mark(grid: &Grid, layout: &Layout) -> Option<DecimalMark> {
    let others = (0..grid.width(*layout.rows.first()?)).filter(|column| *column != layout.date_column);
    let mut marks = others.filter_map(|column| own_mark(grid, layout, column).ok()?);
    marks.next().filter(|first| marks.all(|mark| mark == *first))
}
