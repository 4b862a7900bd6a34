//! A sheet and its tables as the window shows them.

use super::{Found, Table};
use crate::read::cells::Grid;
use crate::read::{ColumnView, Role, SheetView};
use crate::{Area, messages};
use cp_core::text::{exact, rounded, shortened};
use std::collections::BTreeSet;

/// Columns that have no roles yet.
pub(super) fn columns(grid: &Grid) -> SheetView {
    const COLUMNS: usize = 2000;
    let width = (0..grid.len()).map(|row| grid.width(row)).max().unwrap_or(0).min(COLUMNS);
    SheetView {
        columns: vec![ColumnView::new("", Role::Ignored, messages::by_no_numbers()); width],
        ..SheetView::default()
    }
}

/// A long run of rows that are alike is folded, so that both its ends are in sight for a drag.
pub(super) fn rows(view: &mut SheetView, grid: &Grid, found: &[Found]) {
    const CELLS: usize = 3000;
    const FIRST_COLUMNS: usize = 12;
    let mut errors =
        found.iter().filter(|found| !found.lacks_prices).filter_map(|found| found.outcome.as_ref().err()?.place());
    view.trouble = errors.find(|place| place.line.is_some()).map(|place| {
        let (line, column) = (place.line.unwrap_or(1), place.column.map(|column| column - 1));
        Area::between((column.unwrap_or(0), line), (column.unwrap_or(view.columns.len()), line))
    });
    let width = view.columns.len();
    let most = (CELLS / width.max(1)).clamp(5, 120);
    let tables = found.iter().filter_map(|found| found.extent.as_ref()).chain(&view.trouble);
    let edges = tables.flat_map(|area| [*area.lines.start(), *area.lines.end()]).map(|line| grid.row_from(line));
    let words = |row: usize| {
        grid.cells(row).take(FIRST_COLUMNS).map(|cell| cell.len() > 4 && cell.starts_with(char::is_alphabetic))
    };
    let is_turn =
        |row: &usize| grid.line(row - 1) + 1 < grid.line(*row) || words(row - 1).zip(words(*row)).any(|(a, b)| a != b);
    let mut shown: BTreeSet<usize> = (0..grid.len().min(most / 8 + 3)).collect();
    for row in [grid.len()].into_iter().chain(edges).chain((1..grid.len()).filter(is_turn)) {
        if shown.len() > most {
            break;
        }
        shown.extend(row.saturating_sub(2)..grid.len().min(row + 2));
    }
    let cells = |row: usize| (0..grid.width(row).min(width)).map(|column| cell(grid, row, column)).collect();
    view.rows = shown.into_iter().map(|row| (grid.line(row), cells(row))).collect();
}

/// A sheet's own numbers are rounded, as it would show them.
fn cell(grid: &Grid, row: usize, column: usize) -> String {
    let (text, digits) = (grid.cell(row, column), grid.cell(row, column).trim_end_matches('%'));
    match digits.parse() {
        Ok(number) if grid.is_typed(row, column) && digits.len() > 11 => {
            exact(rounded(number, 8)) + &text[digits.len()..]
        }
        _ => shortened(text, 80),
    }
}

pub(super) fn roles(view: &mut SheetView, table: &Table) {
    let (block, layout) = (&table.block, &table.instructions.layout);
    if block.grid.is_reshaped {
        return;
    }
    view.header_row = view.header_row.or(table.headers.row.map(|row| block.grid.line(row)));
    let by_setting = |is_set: bool, guess| if is_set { messages::by_setting() } else { guess };
    for (index, shown) in view.columns.iter_mut().enumerate().filter(|(index, _)| block.columns.contains(index)) {
        let header =
            block.preamble.iter().rev().take(5).map(|row| block.grid.cell(*row, index)).find(|cell| !cell.is_empty());
        let column =
            table.columns.binary_search_by_key(&index, |column| column.index).ok().map(|at| &table.columns[at]);
        let (role, reason) = match column {
            _ if index == block.date_column => {
                (Role::Date, by_setting(layout.date_column.is_some(), messages::by_dates()))
            }
            _ if table.keys.contains(&index) => {
                (Role::Ticker, by_setting(layout.ticker_columns.is_some(), messages::by_keys()))
            }
            Some(column) => column.verdict.clone().unwrap_or((Role::Ignored, messages::by_doubt())),
            None if table.numbers.iter().any(|numbers| numbers.index == index) => {
                (Role::Ignored, messages::by_setting())
            }
            None if block.is_aside(index) && !block.is_empty(index) => (Role::Ignored, messages::by_standing_aside()),
            None if block.grid.is_excerpt => continue,
            None => (Role::Ignored, messages::by_no_numbers()),
        };
        let asset = column.and_then(|column| column.asset.clone());
        *shown = ColumnView { asset, ..ColumnView::new(header.unwrap_or(""), role, reason) };
    }
}
