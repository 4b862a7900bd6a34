//! Where a table is in a grid: its column of dates, its headers and its rows.

use super::vocabulary::is_date_header;
use crate::messages;
use crate::read::dates::{self, Dated, Spelling};
use crate::read::grid::Grid;
use crate::read::numbers::{is_missing, is_number};
use cp_core::{Diagnostic, Place};

/// Rows and columns that are searched for the dates.
const SAMPLE_ROWS: usize = 150;
const SAMPLE_COLUMNS: usize = 40;

#[derive(Clone, Copy)]
pub(super) struct DateColumn {
    pub index: usize,
    /// Whether its dates are bare numbers, and whether a header vouches for them.
    is_numeric: bool,
    is_labelled: bool,
}

impl DateColumn {
    /// The likeliest column, and whether another has as good a claim.
    pub(super) fn find(grid: &Grid) -> Option<(Self, bool)> {
        let rows = 0..grid.len().min(SAMPLE_ROWS);
        let width = rows.clone().map(|row| grid.width(row)).max()?;
        let is_labelled = |index: usize| rows.clone().take(30).any(|row| is_header(grid.cell(row, index)));
        let column = |index, is_numeric| Self { index, is_numeric, is_labelled: is_labelled(index) };
        let count = |column: &Self| rows.clone().filter(|row| column.dated_row(grid, *row).is_some()).count();
        let indices = || (0..width.min(SAMPLE_COLUMNS)).chain((width > SAMPLE_COLUMNS).then_some(width - 1));
        let spelled = indices().map(|index| column(index, false));
        let numeric =
            indices().map(|index| column(index, true)).filter(|column| column.is_labelled || column.index == 0);
        let mut counted: Vec<(Self, usize)> = spelled.chain(numeric).map(|column| (column, count(&column))).collect();
        let most = counted.iter().map(|(_, count)| *count).max().filter(|most| *most > 0)?;
        counted.retain(|(_, count)| 2 * count > most);
        counted.sort_by_key(|(column, _)| (column.is_numeric, !column.is_labelled));
        let best = counted[0].0;
        let differs = |other: &Self| {
            rows.clone()
                .any(|row| best.dated_row(grid, row).is_some() && other.spelling(grid, row) != best.spelling(grid, row))
        };
        let is_rival = |other: &Self| !other.is_numeric && other.is_labelled == best.is_labelled && differs(other);
        Some((best, counted[1..].iter().any(|(other, _)| is_rival(other))))
    }

    fn spelling(&self, grid: &Grid, row: usize) -> Option<Spelling> {
        let cell = grid.cell(row, self.index);
        if self.is_numeric { dates::number_spelling(cell, self.is_labelled) } else { dates::spelling(cell) }
    }

    /// The date of a row that also has a number.
    pub(super) fn dated_row(&self, grid: &Grid, row: usize) -> Option<Spelling> {
        self.spelling(grid, row).filter(|_| self.others(grid, row).any(is_number))
    }

    fn others<'g>(&self, grid: &'g Grid, row: usize) -> impl Iterator<Item = &'g str> {
        let index = self.index;
        grid.cells(row).enumerate().filter(move |(column, _)| *column != index).map(|(_, cell)| cell)
    }
}

fn is_header(cell: &str) -> bool {
    cell.len() < 30 && !cell.starts_with(|c: char| c.is_ascii_digit()) && is_date_header(cell)
}

pub(super) struct Layout<'g> {
    pub date_column: usize,
    /// The rows above the data, without any that have dates.
    pub preamble: Vec<usize>,
    pub rows: Vec<usize>,
    pub dates: Vec<Dated<'g>>,
    pub warnings: Vec<Diagnostic>,
}

impl<'g> Layout<'g> {
    /// Finds the first table. Titles and footers are skipped, but never a row that may hold a price.
    pub(super) fn find(grid: &'g Grid, file: &str) -> Result<Option<Self>, Diagnostic> {
        let Some((column, has_rival)) = DateColumn::find(grid) else { return Ok(None) };
        if has_rival {
            return Err(Diagnostic::error(messages::several_date_columns()).hint(messages::one_date_column()));
        }
        let place = |row: usize| Place::line(file, grid.line(row));
        let bad_date = |row: usize| {
            Diagnostic::error(messages::bad_date(grid.cell(row, column.index)))
                .at(place(row))
                .hint(messages::correct_date())
        };
        let mut layout = Self {
            date_column: column.index,
            preamble: Vec::new(),
            rows: Vec::new(),
            dates: Vec::new(),
            warnings: Vec::new(),
        };
        // Since the last row of data: a row with numbers but no date, a title, and a new table's header.
        let (mut undated, mut has_title, mut new_header) = (None, false, None);
        for row in 0..grid.len() {
            let text = grid.cell(row, column.index);
            if grid.has_quotes && grid.cells(row).any(|cell| cell.len() > 20 && swallows_rows(cell)) {
                return Err(Diagnostic::error(messages::open_quote()).at(place(row)).hint(messages::close_quote()));
            }
            let has_number = column.others(grid, row).any(is_number);
            match column.spelling(grid, row) {
                Some(_) if !has_number && column.others(grid, row).all(is_missing) => {}
                Some(_)
                    if layout.rows.is_empty() && !has_number && !column.others(grid, row).any(is_damaged_number) => {}
                Some(spelling) => {
                    if let Some(header) = new_header {
                        layout.warnings.push(layout.second_table(grid).at(place(header)));
                        break;
                    }
                    if let Some(undated) = undated {
                        return Err(bad_date(undated));
                    }
                    layout.rows.push(row);
                    layout.dates.push(Dated { spelling, text, line: grid.line(row) });
                    has_title = false;
                }
                None if has_number && looks_like_date(text) => return Err(bad_date(row)),
                None if layout.rows.is_empty() => layout.preamble.push(row),
                None if layout.repeats_header(grid, row) && !has_title => {}
                None if has_number => undated = undated.or(Some(row)),
                None if column.others(grid, row).all(is_missing) => has_title = true,
                None => new_header = new_header.or(Some(row)),
            }
        }
        // Under the table, a number beside a caption is a total; beside nothing, it may be a price.
        let is_bare = |row: &usize| {
            new_header.is_none()
                && grid.cell(*row, column.index).is_empty()
                && column.others(grid, *row).all(|cell| is_missing(cell) || is_number(cell))
        };
        layout
            .warnings
            .extend(undated.filter(is_bare).map(|row| Diagnostic::warning(messages::undated_row()).at(place(row))));
        layout.check_widths(grid, file)?;
        Ok(Some(layout).filter(|layout| !layout.rows.is_empty()))
    }

    fn repeats_header(&self, grid: &Grid, row: usize) -> bool {
        self.preamble.iter().rev().take(3).any(|header| grid.cells(*header).eq(grid.cells(row)))
    }

    fn second_table(&self, grid: &Grid) -> Diagnostic {
        let title = self.preamble.iter().rev().nth(1).and_then(|row| grid.cells(*row).find(|cell| !cell.is_empty()));
        let message =
            title.map_or_else(|| messages::first_table_only(messages::untitled()), messages::first_table_only);
        Diagnostic::warning(message).hint(messages::move_table())
    }

    /// A short line may have been cut; between blanks, its cells may even have moved.
    fn check_widths(&mut self, grid: &Grid, file: &str) -> Result<(), Diagnostic> {
        let filled = |row: &usize| {
            (0..grid.width(*row)).rfind(|column| !grid.cell(*row, *column).is_empty()).map_or(0, |last| last + 1)
        };
        let full = self.rows.iter().map(filled).max().unwrap_or(0);
        let mut short = self.rows.iter().filter(|row| grid.width(**row) < full);
        let (Some(first), Some(separator)) = (short.next(), grid.separator) else { return Ok(()) };
        let place = Place::line(file, grid.line(*first));
        if separator == b' ' {
            return Err(Diagnostic::error(messages::short_row()).at(place).hint(messages::complete_row()));
        }
        self.warnings.push(Diagnostic::warning(messages::short_row()).at(place).hint(messages::complete_row()));
        Ok(())
    }
}

fn is_damaged_number(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit()) && !cell.contains([':', '/', '-'])
}

fn looks_like_date(text: &str) -> bool {
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    text.starts_with(|c: char| c.is_ascii_digit())
        && digits >= 4
        && text.chars().filter(|c| c.is_alphabetic()).count() <= 3
}

/// Whether a cell has run on over lines of data.
fn swallows_rows(cell: &str) -> bool {
    let is_data =
        |line: &str| line.split([',', ';', '\t']).take(3).any(|cell| dates::spelling(cell.trim_matches('"')).is_some());
    cell.contains('\n') && cell.lines().skip(1).any(is_data)
}
