//! The cells that `range` marks, with their headers, in their own places.

use super::reshape;
use crate::read::cells::Grid;
use crate::read::dates;
use crate::read::numbers::{is_number, is_words};
use crate::read::vocabulary::ticker_rank;
use crate::{Area, CellRange};
use cp_core::Diagnostic;
use std::collections::HashSet;
use std::ops::Range;

const HEADER_ROWS: usize = 5;

pub(in crate::read) fn excerpt(grid: &Grid, range: &CellRange) -> Result<Grid, Diagnostic> {
    let Some((first, prices)) = range.areas.split_first() else { return Ok(grid.emptied()) };
    if !prices.is_empty() && first.lines.start() == first.lines.end() && first.columns.start() != first.columns.end() {
        return across(grid, first, prices);
    }
    let rows = rows_of(grid, first);
    let keys = if prices.is_empty() { Vec::new() } else { keys(grid, range, rows.clone()) };
    let is_marked =
        |column: usize| range.areas.iter().any(|area| area.columns.contains(&column)) || keys.contains(&column);
    let is_data = |row: &usize| {
        let lead = grid.cell(*row, *first.columns.start());
        // A header may be a ticker that is a whole number, but a subtotal has decimals.
        let figure = grid.cell(*row, *range.areas[range.areas.len() - 1].columns.end().min(&grid.width(*row)));
        let is_dated = (dates::spelling(lead).is_some() || is_number(lead)) && grid.width(*row) > 1;
        is_dated || is_number(figure) && figure.contains(['.', ','])
    };
    // The range may begin in the middle of its table.
    let above = (0..rows.start).rev().skip_while(is_data).take_while(|row| !is_data(row)).take(HEADER_ROWS);
    let mut excerpt = grid.emptied();
    for row in above.collect::<Vec<_>>().into_iter().rev().chain(rows.clone()) {
        let (line, is_header) = (grid.line(row), row < rows.start || !is_data(&row) && row < rows.start + HEADER_ROWS);
        for column in (0..grid.width(row)).filter(|column| is_marked(*column)) {
            if is_header || keys.contains(&column) || range.areas.iter().any(|area| area.has(column, line)) {
                excerpt.copy(column, grid, (row, column))?;
            }
        }
        excerpt.end_row(line);
    }
    Ok(excerpt)
}

fn rows_of(grid: &Grid, area: &Area) -> Range<usize> {
    grid.row_from(*area.lines.start())..grid.row_from(area.lines.end().saturating_add(1))
}

/// Where dates repeat, the columns nearby that may say which asset a row is of.
fn keys(grid: &Grid, range: &CellRange, rows: Range<usize>) -> Vec<usize> {
    const NEARBY: usize = 12;
    let dates = &range.areas[0].columns;
    let date = |row: usize| dates.clone().take(3).map(|column| grid.cell(row, column)).collect::<Vec<_>>();
    if 10 * rows.clone().map(date).collect::<HashSet<_>>().len() >= 8 * rows.len() {
        return Vec::new();
    }
    let (middle, top) = (rows.start + rows.len() / 2, rows.start.saturating_sub(1)..=rows.start);
    let is_key = |column: &usize| {
        is_words(grid.cell(middle, *column)) || top.clone().any(|row| ticker_rank(grid.cell(row, *column)).is_some())
    };
    (dates.start().saturating_sub(NEARBY)..dates.end() + NEARBY).filter(is_key).collect()
}

/// With the dates along a line, each line of prices is an asset, which the nearest words on its left name.
fn across(grid: &Grid, dates: &Area, prices: &[Area]) -> Result<Grid, Diagnostic> {
    let (mut excerpt, first) = (grid.emptied(), *dates.columns.start());
    for area in [dates].into_iter().chain(prices) {
        for row in rows_of(grid, area) {
            if area != dates {
                let name = (0..first.min(grid.width(row)))
                    .rev()
                    .map(|column| grid.cell(row, column))
                    .find(|cell| is_words(cell));
                excerpt.push(0, name.unwrap_or(&format!("#{}", grid.line(row))), false)?;
            }
            for column in (first..grid.width(row)).filter(|column| area.columns.contains(column)) {
                excerpt.copy(1 + column - first, grid, (row, column))?;
            }
            excerpt.end_row(grid.line(row));
        }
    }
    if excerpt.len() == 0 { Ok(excerpt) } else { reshape::turned(&excerpt, 0, 1) }
}
