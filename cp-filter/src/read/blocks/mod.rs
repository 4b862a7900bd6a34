//! Where the tables are among a sheet's cells: side by side, one above another, or lying on their side.

mod columns;
mod date_columns;
mod headers;
mod marked;
mod parted_dates;
mod reshape;
mod rows;
mod scan;
mod undated;

pub(super) use headers::{Header, Headers};
pub(super) use marked::excerpt;
pub(super) use rows::Block;
pub(super) use undated::undated_cells;

use super::cells::Grid;
use super::instructions::Instructions;
use super::numbers::is_number;
use super::table::Origin;
use cp_core::Diagnostic;

/// The number of rows with a date and a number, or of dates along the top.
pub(super) fn priced_rows(grid: &Grid) -> usize {
    let down = date_columns::candidates(grid, 0).into_iter().map(|(_, count)| count).max();
    down.into_iter().chain(reshape::dates_across(grid)).max().or_else(|| parted_dates::dated_rows(grid)).unwrap_or(0)
}

/// The same cells with one column of dates that runs down; none if they have that, or no dates to make it of.
pub(super) fn dates_down(
    grid: &Grid,
    origin: &Origin,
    instructions: &Instructions,
) -> Result<Option<Grid>, Diagnostic> {
    let layout = &instructions.layout;
    if let Some(reshaped) = reshape::dates_down(grid, origin, layout) {
        return reshaped.map(Some);
    }
    match layout.period {
        Some(period) if origin.may_lack_dates && priced_rows(grid) == 0 => undated::dated(grid, period),
        _ => parted_dates::joined(grid),
    }
}

/// From the left.
pub(super) fn find<'g>(grid: &'g Grid, path: &str, instructions: &Instructions) -> Result<Vec<Block<'g>>, Diagnostic> {
    let starts = date_columns::starts(grid, instructions)?;
    let has_numbers = |column: usize| date_columns::sample(grid, 0).any(|row| is_number(grid.cell(row, column)));
    let mut edges = vec![0];
    for [left, right] in starts.array_windows() {
        // A column of tickers before the dates goes with them, if the first block has one there too.
        let lead = (0..starts[0].index).rev().take_while(|column| !has_numbers(*column)).count();
        let own = (left.index + 1..right.index).rev().take(lead).take_while(|column| !has_numbers(*column)).count();
        edges.push(right.index - own);
    }
    edges.push(usize::MAX);
    let mut blocks = Vec::new();
    for (dates, [from, to]) in starts.iter().zip(edges.array_windows()) {
        blocks.extend(Block::find(grid, *dates, *from..*to, path, instructions)?);
    }
    Ok(blocks)
}
