//! The rows of one table. Titles and footers are skipped, but never a row that may hold a price.

use super::date_columns::DateColumn;
use crate::messages;
use crate::read::cells::Grid;
use crate::read::dates::{self, Dated};
use crate::read::instructions::Instructions;
use crate::read::numbers::{is_missing, is_number};
use crate::read::vocabulary::is_event;
use cp_core::{Diagnostic, Place};
use std::ops::Range;

pub(in crate::read) struct Block<'g> {
    pub grid: &'g Grid,
    pub columns: Range<usize>,
    pub date_column: usize,
    /// The rows above the data, back to the table before.
    pub preamble: Vec<usize>,
    pub rows: Vec<usize>,
    pub dates: Vec<Dated<'g>>,
    pub warnings: Vec<Diagnostic>,
    /// What keeps it from being read, once its columns have been shown.
    pub fault: Option<Diagnostic>,
}

impl<'g> Block<'g> {
    /// Of tables one above another, the first that is not much shorter than the longest.
    pub(super) fn find(
        grid: &'g Grid,
        dates: DateColumn,
        columns: Range<usize>,
        path: &str,
        instructions: &Instructions,
    ) -> Result<Option<Self>, Diagnostic> {
        let header_row = instructions.layout.header_row.filter(|_| !grid.is_reshaped);
        let mut tables = Scan { grid, dates, columns, path }.tables(header_row)?;
        let longest = tables.iter().map(|table| table.rows.len()).max().unwrap_or(0);
        let is_chosen = |table: &Self| header_row.is_some() || 2 * table.rows.len() >= longest;
        let Some(chosen) = tables.iter().position(is_chosen) else { return Ok(None) };
        let mut block = tables.remove(chosen);
        if let Some(other) = tables.get(chosen).or(tables.last()).filter(|_| header_row.is_none()) {
            let line = other.preamble.last().map_or(0, |row| grid.line(*row));
            let message = if tables.len() > chosen {
                messages::first_table_only(block.title())
            } else {
                messages::longer_table(block.title())
            };
            let cure = instructions.propose(messages::to_read_it_instead(), "header_row", line);
            block.warnings.push(Diagnostic::warning(message).at(Place::line(path, line.max(1))).hint(cure));
        }
        block.columns.end = block
            .columns
            .end
            .min(block.rows.iter().chain(block.preamble.last()).map(|row| grid.width(*row)).max().unwrap_or(0));
        block.drop_events();
        if block.columns.start == 0 {
            block.check_widths(path);
        }
        Ok(Some(block))
    }

    fn title(&self) -> cp_core::Message {
        let title =
            self.preamble.iter().rev().nth(1).and_then(|row| self.grid.cells(*row).find(|cell| !cell.is_empty()));
        title.map_or_else(messages::untitled, messages::titled)
    }

    /// A dividend or a split is announced in words, in a column that otherwise holds numbers.
    fn drop_events(&mut self) {
        const FIRST_COLUMNS: usize = 8;
        let grid = self.grid;
        let is_numeric = |column: &usize| {
            let probes = self.rows.iter().step_by(self.rows.len() / 16 + 1);
            2 * probes.clone().filter(|row| is_number(grid.cell(**row, *column))).count() > probes.count()
        };
        let numeric: Vec<usize> = self.columns.clone().take(FIRST_COLUMNS).filter(is_numeric).collect();
        let announces = |cell: &str| cell.contains(char::is_alphabetic) && is_event(cell);
        let is_kept: Vec<bool> =
            self.rows.iter().map(|row| !numeric.iter().any(|column| announces(grid.cell(*row, *column)))).collect();
        let (mut for_rows, mut for_dates) = (is_kept.iter(), is_kept.iter());
        self.rows.retain(|_| for_rows.next() == Some(&true));
        self.dates.retain(|_| for_dates.next() == Some(&true));
    }

    /// A short line may have been cut; between blanks, its cells may even have moved.
    fn check_widths(&mut self, path: &str) {
        let grid = self.grid;
        let filled = |row: &usize| {
            let mut columns = 0..grid.width(*row).min(self.columns.end);
            columns.rfind(|column| !grid.cell(*row, *column).is_empty()).map_or(0, |last| last + 1)
        };
        let full = self.rows.iter().map(filled).max().unwrap_or(0);
        let short = self.rows.iter().find(|row| grid.width(**row) < full);
        let (Some(first), Some(separator), false) = (short, grid.separator, grid.is_reshaped) else { return };
        let place = Place::line(path, grid.line(*first));
        if separator == b' ' {
            self.fault.get_or_insert(Diagnostic::error(messages::short_row()).at(place).hint(messages::complete_row()));
        } else {
            self.warnings.push(Diagnostic::warning(messages::short_row()).at(place).hint(messages::complete_row()));
        }
    }
}

struct Scan<'g, 'p> {
    grid: &'g Grid,
    dates: DateColumn,
    columns: Range<usize>,
    path: &'p str,
}

impl<'g> Scan<'g, '_> {
    /// With a `header_row`, only those below it.
    fn tables(&self, header_row: Option<usize>) -> Result<Vec<Block<'g>>, Diagnostic> {
        let grid = self.grid;
        // `pending` has the rows since the last one of data.
        let (mut tables, mut pending) = (Vec::<Block>::new(), Vec::new());
        for row in 0..grid.len() {
            if grid.has_quotes && grid.cells(row).any(|cell| cell.len() > 20 && swallows_rows(cell)) {
                return Err(Diagnostic::error(messages::open_quote())
                    .at(self.place(row))
                    .hint(messages::close_quote()));
            }
            let is_above = header_row.is_some_and(|line| grid.line(row) <= line);
            let Some(spelling) = self.dates.spelling(grid, row).filter(|_| !is_above) else {
                let is_blank = grid.cell(row, self.dates.index).is_empty() && self.others(row).all(str::is_empty);
                pending.extend((!is_blank).then_some(row));
                continue;
            };
            // A holiday, or the date of the download above the table.
            let is_title = tables.is_empty()
                && !self.others(row).any(is_damaged_number)
                && (pending.is_empty() || !self.has_words_over_numbers(row));
            if !self.has_number(row) && (is_title || self.others(row).all(is_missing)) {
                continue;
            }
            if tables.last().is_none_or(|table| self.starts_table(table, &pending, row)) {
                if let Some(table) = tables.last_mut() {
                    self.check_footer(table, &pending);
                }
                tables.push(self.new_table(std::mem::take(&mut pending), header_row.filter(|_| tables.is_empty())));
            }
            let Some(table) = tables.last_mut() else { continue };
            if let Some(undated) =
                pending.drain(..).find(|row| self.has_number(*row) && !self.repeats_header(table, *row))
            {
                table.fault.get_or_insert(self.bad_date(undated));
            }
            table.rows.push(row);
            table.dates.push(Dated { spelling, text: grid.cell(row, self.dates.index), line: grid.line(row) });
        }
        if let Some(table) = tables.last_mut() {
            self.check_footer(table, &pending);
        }
        Ok(tables)
    }

    fn new_table(&self, mut preamble: Vec<usize>, header_row: Option<usize>) -> Block<'g> {
        let under_header = preamble.iter().rev().take_while(|row| self.has_number(**row));
        let fault = under_header.filter(|row| self.has_bad_date(**row)).last().map(|row| self.bad_date(*row));
        if let Some(line) = header_row {
            preamble.retain(|row| self.grid.line(*row) <= line);
        }
        let (grid, columns, date_column) = (self.grid, self.columns.clone(), self.dates.index);
        Block { grid, columns, date_column, preamble, rows: Vec::new(), dates: Vec::new(), warnings: Vec::new(), fault }
    }

    /// Whether the rows between a table and the next `row` of data hold the header of another.
    fn starts_table(&self, table: &Block, pending: &[usize], row: usize) -> bool {
        let heads_numbers = |header: usize| {
            let headed = self.others(row).zip(self.others(header)).filter(|(cell, _)| is_number(cell));
            2 * headed.filter(|(_, label)| !label.is_empty()).count()
                >= self.others(row).filter(|cell| is_number(cell)).count()
        };
        let mut has_title = false;
        pending.iter().any(|other| {
            let is_title = self.others(*other).all(is_missing);
            has_title |= is_title;
            // A table that runs over pages repeats its header.
            !is_title
                && !self.has_number(*other)
                && heads_numbers(*other)
                && (has_title || !self.repeats_header(table, *other))
        })
    }

    /// Under the table, a number beside a caption is a total; beside nothing or a damaged date, it may be a price.
    fn check_footer(&self, table: &mut Block, pending: &[usize]) {
        let before_header =
            pending.iter().take_while(|row| self.has_number(**row) || self.others(**row).all(is_missing));
        let mut numbered = before_header.filter(|row| self.has_number(**row)).peekable();
        let is_bare = |row: usize| {
            self.grid.cell(row, self.dates.index).is_empty()
                && self.others(row).all(|cell| is_missing(cell) || is_number(cell))
        };
        if let Some(row) = numbered.peek().filter(|row| is_bare(***row)) {
            table.warnings.push(Diagnostic::warning(messages::undated_row()).at(self.place(**row)));
        }
        if let Some(row) = numbered.find(|row| self.has_bad_date(**row)) {
            table.fault.get_or_insert(self.bad_date(*row));
        }
    }

    fn repeats_header(&self, table: &Block, row: usize) -> bool {
        table.preamble.iter().rev().take(3).any(|header| self.others(*header).eq(self.others(row)))
    }

    /// The cells of a row but its date.
    fn others(&self, row: usize) -> impl Iterator<Item = &'g str> + use<'g> {
        let (grid, dates) = (self.grid, self.dates.index);
        let columns = self.columns.start..self.columns.end.min(grid.width(row));
        columns.filter(move |column| *column != dates).map(move |column| grid.cell(row, column))
    }

    fn has_number(&self, row: usize) -> bool {
        self.others(row).any(is_number)
    }

    /// Whether the next row is one of data, with a number where this one has something else.
    fn has_words_over_numbers(&self, row: usize) -> bool {
        let is_over_data = row + 1 < self.grid.len() && self.dates.spelling(self.grid, row + 1).is_some();
        is_over_data
            && self.others(row).zip(self.others(row + 1)).any(|(cell, below)| !is_missing(cell) && is_number(below))
    }

    fn has_bad_date(&self, row: usize) -> bool {
        let text = self.grid.cell(row, self.dates.index);
        text.starts_with(|c: char| c.is_ascii_digit())
            && text.bytes().filter(u8::is_ascii_digit).count() >= 4
            && text.chars().filter(|c| c.is_alphabetic()).count() <= 3
    }

    fn bad_date(&self, row: usize) -> Diagnostic {
        let message = messages::bad_date(self.grid.cell(row, self.dates.index));
        Diagnostic::error(message).at(self.place(row)).hint(messages::correct_date())
    }

    fn place(&self, row: usize) -> Place {
        Place::line(self.path, self.grid.line(row))
    }
}

fn is_damaged_number(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit()) && !cell.contains([':', '/', '-']) && !is_event(cell)
}

/// Whether a cell has run on over lines of data.
fn swallows_rows(cell: &str) -> bool {
    let is_data =
        |line: &str| line.split([',', ';', '\t']).take(3).any(|cell| dates::spelling(cell.trim_matches('"')).is_some());
    cell.contains('\n') && cell.lines().skip(1).any(is_data)
}
