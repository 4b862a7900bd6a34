//! Going down a column of dates, to where each table begins and ends.

use super::Block;
use super::date_columns::DateColumn;
use crate::messages;
use crate::read::cells::Grid;
use crate::read::dates::{self, Dated};
use crate::read::numbers::{is_missing, is_number, is_words};
use crate::read::vocabulary::is_event;
use cp_core::{Diagnostic, Place};
use std::ops::Range;

pub(super) struct Scan<'g, 'p> {
    pub grid: &'g Grid,
    pub dates: DateColumn,
    pub columns: Range<usize>,
    pub path: &'p str,
    /// Whether the user has said that all its rows are one table.
    pub is_marked: bool,
}

impl<'g> Scan<'g, '_> {
    /// With a `header_row`, only those below it.
    pub(super) fn tables(&self, header_row: Option<usize>) -> Result<Vec<Block<'g>>, Diagnostic> {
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
            for undated in pending.drain(..).filter(|row| self.has_number(*row)) {
                // Beside a caption, a number is a subtotal.
                let is_damaged = self.has_bad_date(undated) || self.is_bare(undated);
                if is_damaged && !self.repeats_header(table, undated) {
                    table.damaged.push(undated);
                }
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
        let mut damaged: Vec<usize> = under_header.filter(|row| self.has_bad_date(**row)).copied().collect();
        damaged.reverse();
        preamble.retain(|row| !damaged.contains(row));
        if let Some(line) = header_row {
            preamble.retain(|row| self.grid.line(*row) <= line);
        }
        Block { preamble, damaged, ..Block::new(self.grid, self.columns.clone(), self.dates.index) }
    }

    /// Whether the rows between a table and the next `row` of data hold the header of another.
    fn starts_table(&self, table: &Block, pending: &[usize], row: usize) -> bool {
        let heads_numbers = |header: usize| {
            let headed = self.others(row).zip(self.others(header)).filter(|(cell, _)| is_number(cell));
            2 * headed.filter(|(_, label)| !label.is_empty()).count()
                >= self.others(row).filter(|cell| is_number(cell)).count()
        };
        if self.is_marked {
            return false;
        }
        let is_after_gap = table.rows.last().is_some_and(|last| self.grid.line(*last) + 1 < self.grid.line(row));
        let is_again = |first: &Dated| first.text == self.grid.cell(row, self.dates.index);
        // With no tickers to tell them apart, dates that begin again are another table's.
        if is_after_gap
            && table.dates.len() > 5
            && table.dates[..3].iter().any(is_again)
            && !self.others(row).any(is_words)
        {
            return true;
        }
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
        let numbered = before_header.filter(|row| self.has_number(**row));
        let last = table.rows.last().map_or(0, |last| self.grid.line(*last));
        for (line, row) in (last + 1..).zip(numbered) {
            if self.has_bad_date(*row)
                && (line == self.grid.line(*row) || !is_number(self.grid.cell(*row, self.dates.index)))
            {
                table.damaged.push(*row);
            } else if self.grid.line(*row) == last + 1 && self.is_bare(*row) {
                table.warnings.push(Diagnostic::warning(messages::undated_row()).at(self.place(*row)));
            }
        }
    }

    /// Whether a row has no date and no caption.
    fn is_bare(&self, row: usize) -> bool {
        self.grid.cell(row, self.dates.index).is_empty()
            && self.others(row).all(|cell| is_missing(cell) || is_number(cell))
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
