//! A sheet and its tables as the window shows them.

use super::Table;
use crate::messages;
use crate::read::blocks::Block;
use crate::read::cells::Grid;
use crate::read::{ColumnView, Role, SheetView};

/// The first rows and those around the start of `table`, in columns that have no roles yet.
pub(super) fn cells(grid: &Grid, table: Option<&Block>) -> SheetView {
    const CELLS: usize = 3000;
    const COLUMNS: usize = 2000;
    let start = table.and_then(|table| table.rows.first().copied()).unwrap_or(0);
    let width = (0..grid.len())
        .skip(start)
        .take(50)
        .chain(start.checked_sub(1))
        .map(|row| grid.width(row))
        .max()
        .unwrap_or(0)
        .min(COLUMNS);
    let count = (CELLS / width.max(1)).clamp(4, 40);
    let around = start.saturating_sub(5)..(start + count).min(grid.len());
    let row = |row: usize| {
        (grid.line(row), grid.cells(row).take(width).map(|cell| cp_core::text::shortened(cell, 80)).collect())
    };
    SheetView {
        is_reshaped: grid.is_reshaped,
        rows: (0..around.start.min(count)).chain(around).map(row).collect(),
        columns: vec![ColumnView::new("", Role::Ignored, messages::by_no_numbers()); width],
        ..SheetView::default()
    }
}

pub(super) fn roles(view: &mut SheetView, table: &Table) {
    let (block, layout) = (&table.block, &table.instructions.layout);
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
            None => (Role::Ignored, messages::by_no_numbers()),
        };
        let asset = column.and_then(|column| column.asset.clone());
        *shown = ColumnView { asset, ..ColumnView::new(header.unwrap_or(""), role, reason) };
    }
}
