//! One sheet's tables, from their blocks of cells to their series.

mod adjust;
mod chain;
mod keys;
mod order;
mod series;
mod shown;
mod understand;
mod values;

use super::blocks::{self, Block, Headers};
use super::cells::Grid;
use super::instructions::Instructions;
use super::roles::{Assigned, Column};
use super::{PriceFile, SheetView};
use crate::{Area, CellRange, ColumnName, Naming, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Failure, Message, Progress};
use values::Numbers;

/// Where a sheet is from.
#[derive(Clone)]
pub(super) struct Origin {
    /// As the setting `sheet` names it.
    pub name: String,
    /// Of its file, as messages name it.
    pub path: String,
    pub stem: String,
    /// The sheet's own name; for a text, its file's.
    pub tab: String,
    /// Whether no other sheet of its file has dates.
    pub is_alone: bool,
    pub is_in_archive: bool,
    /// Whether `period` may stand in for dates.
    pub may_lack_dates: bool,
}

impl Origin {
    /// As a range names it.
    pub(super) fn sheet(&self) -> Option<String> {
        Some(self.name.clone()).filter(|name| !name.is_empty())
    }
}

/// What a table gave.
pub(super) struct Found {
    pub outcome: Result<PriceFile, Diagnostic>,
    /// Whether the error is only that its numbers are no prices.
    pub lacks_prices: bool,
    /// Why another table should be preferred.
    pub doubt: Option<Message>,
    pub is_wide: bool,
    /// Its rows times its columns of numbers.
    pub cells: usize,
    /// The headers of those columns.
    pub labels: Vec<String>,
    /// The latest numbers of those that are returns.
    pub returns: Vec<(String, Vec<(NaiveDate, f64)>)>,
    /// These three are empty if its cells had to be moved: all of it, its dates and prices, and what lies beside them.
    pub extent: Option<Area>,
    pub used: Option<CellRange>,
    pub aside: Vec<Area>,
    /// The columns that the settings name and it does not have.
    pub unknown_names: Vec<ColumnName>,
}

impl Found {
    fn failed(error: Diagnostic, cells: usize) -> Self {
        let (labels, returns, aside, unknown_names) = Default::default();
        let (doubt, extent, used) = (None, None, None);
        Self {
            outcome: Err(error),
            lacks_prices: false,
            doubt,
            is_wide: false,
            cells,
            labels,
            returns,
            extent,
            used,
            aside,
            unknown_names,
        }
    }
}

pub(super) fn read(
    grid: &Grid,
    origin: &Origin,
    instructions: &Instructions,
    progress: &dyn Progress,
) -> Result<(SheetView, Vec<Found>), Failure> {
    let layout = &instructions.layout;
    let mut sheet = Sheet { origin, view: shown::columns(grid), found: Vec::new(), ranges: 0 };
    let is_wanted = layout.wants_sheet(&origin.name) && (!grid.is_hidden || layout.names_sheet(&origin.name));
    (sheet.view.name, sheet.view.is_wanted, sheet.view.is_hidden) = (origin.name.clone(), is_wanted, grid.is_hidden);
    let ranges: Vec<&CellRange> = layout.ranges.iter().filter(|range| range.is_on(&origin.name)).collect();
    sheet.ranges = ranges.len();
    if is_wanted && layout.ranges.is_empty() {
        sheet.add(grid, None, instructions, progress)?;
    }
    for range in ranges.into_iter().filter(|_| is_wanted) {
        let count = sheet.found.len();
        sheet.add(&blocks::excerpt(grid, range)?, Some(range), instructions, progress)?;
        if sheet.found.len() == count && range.sheet.is_some() {
            let error = Diagnostic::error(messages::empty_range(range.to_string())).hint(messages::mark_cells());
            sheet.found.push(Found::failed(error, 0));
        }
    }
    shown::rows(&mut sheet.view, grid, &sheet.found);
    Ok((sheet.view, sheet.found))
}

struct Sheet<'a> {
    origin: &'a Origin,
    view: SheetView,
    found: Vec<Found>,
    /// How many the settings mark on it.
    ranges: usize,
}

impl Sheet<'_> {
    /// `grid` has only the cells of `range`, if there is one.
    fn add(
        &mut self,
        grid: &Grid,
        range: Option<&CellRange>,
        instructions: &Instructions,
        progress: &dyn Progress,
    ) -> Result<(), Failure> {
        let (origin, lines) = (self.origin, grid.len());
        let mut fail = |error: Diagnostic| self.found.push(Found::failed(error.in_file(&origin.path), lines));
        let moved = match blocks::dates_down(grid, origin, instructions) {
            Ok(moved) => moved,
            Err(error) => {
                fail(error);
                return Ok(());
            }
        };
        let grid = moved.as_ref().unwrap_or(grid);
        let marked = range.filter(|range| range.areas.len() > 1).map(|range| instructions.marking(range, grid));
        let instructions = marked.as_ref().unwrap_or(instructions);
        let mut blocks = match blocks::find(grid, &origin.path, instructions) {
            Ok(blocks) => blocks,
            Err(error) => {
                fail(error);
                return Ok(());
            }
        };
        blocks.retain(|block| !block.rows.is_empty());
        self.view.is_reshaped |= grid.is_reshaped;
        let (count, is_several) = (blocks.len(), blocks.len() > 1 || self.ranges > 1);
        let tables: Vec<Table> =
            blocks.into_iter().map(|block| Table::new(block, is_several, origin, instructions)).collect();
        let chosen = &instructions.layout.price_columns;
        let has_chosen = tables.iter().any(|table| !table.named(chosen).is_empty());
        for (done, mut table) in tables.into_iter().enumerate() {
            progress.check(done as f64 / count as f64)?;
            let name = match instructions.layout.naming {
                Some(Naming::File) => &origin.stem,
                None | Some(Naming::Header) if origin.is_alone => &origin.stem,
                None | Some(Naming::Header | Naming::Sheet) => &origin.tab,
            };
            let name = if is_several { format!("{name}_{}", self.found.len() + 1) } else { name.clone() };
            let is_passed_over = has_chosen && table.named(chosen).is_empty();
            let outcome = table.understand(&name, is_passed_over).and_then(|()| {
                progress.proceed((done as f64 + 0.5) / count as f64);
                table.series(&name)
            });
            shown::roles(&mut self.view, &table);
            self.found.push(table.found(outcome));
        }
        Ok(())
    }
}

struct Table<'a> {
    block: Block<'a>,
    headers: Headers,
    origin: &'a Origin,
    instructions: &'a Instructions<'a>,
    /// The columns that say which asset a row is of, and the rows of each asset.
    keys: Vec<usize>,
    assets: Vec<(String, Vec<usize>)>,
    dates: Vec<NaiveDate>,
    /// The rows that the columns' samples are of.
    sampled: Vec<usize>,
    /// Both of the columns that have numbers.
    numbers: Vec<Numbers>,
    columns: Vec<Column>,
    assigned: Option<Assigned>,
    /// Takes the warnings, and in the end the series.
    file: PriceFile,
    lacks_prices: bool,
}

impl<'a> Table<'a> {
    fn new(block: Block<'a>, is_among_others: bool, origin: &'a Origin, instructions: &'a Instructions<'a>) -> Self {
        let (headers, file) = (Headers::find(&block, is_among_others), PriceFile::new(instructions.name));
        let (keys, assets, dates, sampled, numbers, columns, assigned) = Default::default();
        Self {
            block,
            headers,
            origin,
            instructions,
            keys,
            assets,
            dates,
            sampled,
            numbers,
            columns,
            assigned,
            file,
            lacks_prices: false,
        }
    }

    /// The columns that any of these names stands for.
    fn named(&self, names: &[ColumnName]) -> Vec<usize> {
        let above =
            |index: usize| self.block.preamble.iter().rev().take(5).map(move |row| self.block.grid.cell(*row, index));
        let is_named =
            |index: &usize| names.iter().any(|name| name.names(*index, above(*index).filter(|cell| !cell.is_empty())));
        self.block.columns.clone().filter(is_named).collect()
    }

    fn found(self, outcome: Result<PriceFile, Diagnostic>) -> Found {
        let (block, grid, layout) = (&self.block, self.block.grid, &self.instructions.layout);
        let (doubt, is_wide) = self.assigned.as_ref().map_or((None, false), |it| (it.doubt.clone(), it.is_wide));
        let latest = |column: &Column| {
            let dated =
                self.sampled.iter().filter_map(|row| self.dates.get(*row).copied()).zip(column.sample.iter().copied());
            (column.label(), dated.filter(|(_, number)| !number.is_nan()).collect())
        };
        let named =
            layout.date_column.iter().chain(layout.ticker_columns.iter().flatten()).chain(&layout.price_columns);
        let line = |row: Option<&usize>| row.map_or(1, |row| grid.line(*row));
        let lines = line(block.rows.first())..=line(block.rows.last());
        let indices = |test: &dyn Fn(&Column) -> bool| {
            self.columns.iter().filter(|column| test(column)).map(|column| column.index).collect::<Vec<_>>()
        };
        let dates = Area { columns: block.date_column..=block.date_column, lines: lines.clone() };
        let used = CellRange {
            sheet: self.origin.sheet(),
            areas: [vec![dates], Area::of_columns(&indices(&Column::is_used), &lines)].concat(),
        };
        let mut aside = indices(&|column| {
            !column.is_used() && !column.is_missed && (is_wide || column.is_apart) && layout.price_columns.is_empty()
        });
        aside.extend(block.aside.iter().filter(|column| !block.is_empty(**column)));
        aside.sort_unstable();
        let corner = (block.columns.end.saturating_sub(1), *lines.end());
        Found {
            lacks_prices: self.lacks_prices || doubt.is_some() && outcome.is_err(),
            outcome: outcome.map_err(|error| error.in_file(&self.origin.path)),
            doubt,
            is_wide,
            cells: block.rows.len() * self.columns.len().max(1),
            labels: self.columns.iter().map(Column::label).collect(),
            returns: self
                .columns
                .iter()
                .filter(|column| self.lacks_prices && column.has_returns())
                .map(latest)
                .collect(),
            extent: (!grid.is_reshaped).then(|| Area::between((block.columns.start, *lines.start()), corner)),
            used: (!grid.is_reshaped).then_some(used),
            aside: if grid.is_reshaped { Vec::new() } else { Area::of_columns(&aside, &(1..=Area::OPEN_END)) },
            unknown_names: named.filter(|name| self.named(std::slice::from_ref(name)).is_empty()).cloned().collect(),
        }
    }
}
