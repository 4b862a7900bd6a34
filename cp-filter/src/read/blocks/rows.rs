//! The rows of one table. Titles and footers are skipped, but never in silence a row that may hold a price.

use super::date_columns::DateColumn;
use super::scan::Scan;
use crate::read::cells::Grid;
use crate::read::dates::Dated;
use crate::read::instructions::{Change, Instructions};
use crate::read::numbers::is_number;
use crate::read::vocabulary::{Field, is_event, meaning};
use crate::{DateOrder, messages};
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
    /// Rows with numbers, and a date that is missing or spoilt.
    pub damaged: Vec<usize>,
    /// The columns that are no part of it, rising; and the first that a gap parts from the dates.
    pub aside: Vec<usize>,
    pub apart: usize,
    pub warnings: Vec<Diagnostic>,
    /// What keeps it from being read, once its columns have been shown.
    pub fault: Option<Diagnostic>,
}

impl<'g> Block<'g> {
    pub(super) fn new(grid: &'g Grid, columns: Range<usize>, date_column: usize) -> Self {
        let (preamble, rows, dates, damaged, aside, warnings) = Default::default();
        Self {
            grid,
            columns,
            date_column,
            preamble,
            rows,
            dates,
            damaged,
            aside,
            apart: usize::MAX,
            warnings,
            fault: None,
        }
    }

    /// Of tables one above another, the first that is not much shorter than the longest, and any of other assets.
    pub(super) fn find(
        grid: &'g Grid,
        dates: DateColumn,
        columns: Range<usize>,
        path: &str,
        instructions: &Instructions,
    ) -> Result<Vec<Self>, Diagnostic> {
        let header_row = instructions.layout.header_row.filter(|_| !grid.is_reshaped && !instructions.is_marked);
        let mut tables = Scan { grid, dates, columns, path, is_marked: instructions.is_marked }.tables(header_row)?;
        tables.dedup_by(|later, earlier| earlier.goes_on_in(later));
        let longest = tables.iter().map(|table| table.rows.len()).max().unwrap_or(0);
        let is_chosen = |table: &Self| header_row.is_some() || 2 * table.rows.len() >= longest;
        let Some(chosen) = tables.iter().position(is_chosen) else { return Ok(Vec::new()) };
        let mut blocks = vec![tables.remove(chosen)];
        if header_row.is_none() {
            let kin: Vec<Self> = tables.extract_if(.., |other| blocks[0].is_like(other)).collect();
            if let Some(other) = tables.get(chosen).or(tables.last()) {
                let (line, title) = (other.preamble.last().map_or(0, |row| grid.line(*row)), blocks[0].title());
                let message = if tables.len() > chosen {
                    messages::first_table_only(title)
                } else {
                    messages::longer_table(title)
                };
                let cure = instructions.propose(messages::to_read_it_instead(), Change::HeaderRow(line));
                blocks[0].warnings.push(Diagnostic::warning(message).at(Place::line(path, line.max(1))).hint(cure));
            }
            blocks.extend(kin);
        }
        for block in &mut blocks {
            let width = block.rows.iter().chain(block.preamble.last()).map(|row| grid.width(*row)).max();
            block.columns.end = block.columns.end.min(width.unwrap_or(0));
            block.drop_events();
            if !instructions.is_marked {
                block.sort_columns();
            }
            block.check_damage(path);
            if block.columns.start == 0 {
                block.check_widths(path);
            }
        }
        Ok(blocks)
    }

    pub(in crate::read) fn place(&self, path: &str, row: usize, column: usize) -> Place {
        let line = self.grid.line_of(row, column);
        if self.grid.is_reshaped { Place::line(path, line) } else { Place::cell(path, line, column) }
    }

    fn header(&self) -> Vec<&'g str> {
        let cells = self.preamble.last().into_iter().flat_map(|row| self.grid.cells(*row).take(self.columns.end));
        cells.skip(self.columns.start).collect()
    }

    /// Takes in a table under the same header whose dates are others, such as the next year's.
    fn goes_on_in(&mut self, later: &mut Self) -> bool {
        let span = |table: &Self| {
            let days = table
                .dates
                .iter()
                .filter_map(|it| it.spelling.date(DateOrder::DayFirst).or(it.spelling.date(DateOrder::MonthFirst)));
            days.clone().min().zip(days.max())
        };
        let goes_on =
            self.header() == later.header() && span(self).zip(span(later)).is_some_and(|(a, b)| a.1 < b.0 || b.1 < a.0);
        if goes_on {
            self.rows.append(&mut later.rows);
            self.dates.append(&mut later.dates);
            self.damaged.append(&mut later.damaged);
        }
        goes_on
    }

    /// Whether both are one asset's download, each under its own title.
    fn is_like(&self, other: &Self) -> bool {
        let is_price = |label: &&str| meaning(label).asset.is_none() && meaning(label).field >= Some(Field::Price);
        let is_titled = self.preamble.len() > 1 && other.preamble.len() > 1 && self.title() != other.title();
        is_titled && self.header() == other.header() && self.header().iter().any(is_price)
    }

    /// A row or two without a date are skipped; more may mean that the dates are misread.
    fn check_damage(&mut self, path: &str) {
        let is_own = |column: usize| column != self.date_column && column < self.apart && !self.is_aside(column);
        let has_price =
            |row: &&usize| self.columns.clone().any(|it| is_own(it) && is_number(self.grid.cell(**row, it)));
        let damaged: Vec<usize> = self.damaged.iter().filter(has_price).copied().collect();
        let Some(first) = damaged.first() else { return };
        let text = self.grid.cell(*first, self.date_column);
        let place = self.place(path, *first, self.date_column);
        if 12 * damaged.len() > self.rows.len() {
            self.fault = Some(Diagnostic::error(messages::bad_date(text)).at(place).hint(messages::correct_date()));
        } else {
            let message = messages::undated_rows(text, damaged.len());
            self.warnings.push(Diagnostic::warning(message).at(place).hint(messages::correct_date()));
        }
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
            let mut columns = 0..grid.width(*row).min(self.columns.end).min(self.apart);
            columns.rfind(|column| !grid.cell(*row, *column).is_empty()).map_or(0, |last| last + 1)
        };
        let full = self.rows.iter().map(filled).max().unwrap_or(0);
        let short = self.rows.iter().find(|row| grid.width(**row) < full);
        let (Some(first), Some(separator), false) = (short, grid.separator, grid.is_excerpt) else { return };
        let place = Place::line(path, grid.line(*first));
        if separator == b' ' {
            self.fault.get_or_insert(Diagnostic::error(messages::short_row()).at(place).hint(messages::complete_row()));
        } else {
            self.warnings.push(Diagnostic::warning(messages::short_row()).at(place).hint(messages::complete_row()));
        }
    }
}
