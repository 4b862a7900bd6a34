//! Tables whose dates do not run down a column, rewritten so that they do.

use super::date_columns::{self, DateColumn};
use crate::layout::quoted;
use crate::read::cells::Grid;
use crate::read::dates::{self, Counting, month_end, year_in};
use crate::read::numbers::{is_missing, is_number};
use crate::read::table::Origin;
use crate::{Layout, messages};
use chrono::NaiveDate;
use cp_core::Diagnostic;

/// Rows that are searched for months or dates along the top.
const TOP_ROWS: usize = 40;

/// None if the dates do not run across.
pub(super) fn dates_down(grid: &Grid, origin: &Origin, layout: &Layout) -> Option<Result<Grid, Diagnostic>> {
    if (0..grid.len().min(TOP_ROWS)).any(|row| months_in(grid, row).is_some()) {
        let unrolled = unrolled(grid, year_in(&origin.tab).or(year_in(&origin.stem)));
        // A summary by months may stand beside the prices.
        if !has_date_column(grid, |column| column.counting.is_none())
            && unrolled.as_ref().map_or(true, |it| it.len() > 1)
        {
            return Some(unrolled);
        }
    }
    let (row, first) = date_row(grid).filter(|_| layout.header_row.is_none() && !has_date_column(grid, |_| true))?;
    Some(turned(grid, row, first))
}

/// The number of months or dates along the top.
pub(super) fn dates_across(grid: &Grid) -> Option<usize> {
    let months = (0..grid.len().min(TOP_ROWS)).find_map(|row| months_in(grid, row)).map(|months| months.len());
    months.or_else(|| date_row(grid).map(|(row, first)| grid.width(row) - first))
}

pub(super) fn has_date_column(grid: &Grid, is_fit: fn(&DateColumn) -> bool) -> bool {
    let found = date_columns::candidates(grid, 0);
    found.iter().any(|(column, count)| is_fit(column) && *count > 2 && 2 * count >= grid.len().min(100))
}

/// A row of dates above numbers, and the column of its first date.
fn date_row(grid: &Grid) -> Option<(usize, usize)> {
    (0..grid.len().saturating_sub(1).min(TOP_ROWS)).find_map(|row| {
        let counting = Counting::of(grid.cells(row).skip(1).take(50), false).filter(|_| grid.width(row) > 4);
        let is_date = |cell: &str| dates::spelling(cell).or_else(|| counting?.spelling(cell)).is_some();
        let first = grid.cells(row).take(12).position(is_date)?;
        let dated = grid.cells(row).skip(first).filter(|cell| !cell.is_empty());
        let has_numbers = (row + 1..grid.len()).take(5).any(|below| grid.cells(below).skip(first).any(is_number));
        (dated.clone().all(is_date) && dated.count() > 2 && has_numbers).then_some((row, first))
    })
}

/// Rows become columns. The labels at the left become the headers.
pub(super) fn turned(grid: &Grid, top: usize, first: usize) -> Result<Grid, Diagnostic> {
    let has_numbers = |row: &usize| grid.cells(*row).skip(first).any(|cell| !cell.is_empty());
    let rows: Vec<usize> = [top].into_iter().chain((top + 1..grid.len()).filter(has_numbers)).collect();
    let mut turned = grid.reshaped();
    turned.column_lines = rows.iter().map(|row| grid.line(*row)).collect();
    for column in 0..grid.width(top) {
        for (place, row) in rows.iter().enumerate() {
            turned.copy(place, grid, (*row, column))?;
        }
        turned.end_row(grid.line(top));
    }
    Ok(turned)
}

/// The column and the number of each month, if a row names them in order.
fn months_in(grid: &Grid, row: usize) -> Option<Vec<(usize, u32)>> {
    let named = grid
        .cells(row)
        .enumerate()
        .skip(1)
        .take(30)
        .filter_map(|(column, cell)| Some((column, dates::month_alone(cell)?)));
    let months: Vec<(usize, u32)> = named.collect();
    (months.len() >= 4 && months.array_windows().all(|[a, b]| b.1 == a.1 + 1)).then_some(months)
}

/// Months across, and days or years down: B3's own table, and a fund's table of returns.
fn unrolled(grid: &Grid, mut year: Option<i32>) -> Result<Grid, Diagnostic> {
    let (mut months, mut name, mut found) = (Vec::<(usize, u32)>::new(), String::new(), Vec::new());
    for row in 0..grid.len() {
        let mut filled = grid.cells(row).filter(|cell| !cell.is_empty());
        let (label, is_title) = (filled.next().unwrap_or_default(), filled.next().is_none());
        let number = months.first().and_then(|(first, _)| grid.cell(row, first - 1).parse::<u32>().ok());
        if let Some(header) = months_in(grid, row) {
            months = header;
        } else if let Some(number) = number.filter(|number| *number <= 31 || !is_title) {
            for (column, month) in months.iter().filter(|(column, _)| !is_missing(grid.cell(row, *column))) {
                let no_year = || {
                    Diagnostic::error(messages::year_unknown()).hint(messages::year_in_name(quoted("IBOV 2021.csv")))
                };
                let date = match number {
                    1800.. => month_end(number as i32, *month),
                    day => NaiveDate::from_ymd_opt(year.ok_or_else(no_year)?, *month, day),
                };
                // An impossible day stays, to be refused with its line.
                let text = date
                    .map_or_else(|| format!("{}-{month:02}-{number:02}", year.unwrap_or(0)), |date| date.to_string());
                found.push((text, row, *column));
            }
        } else if let Some(own) = year_in(label).filter(|_| is_title) {
            year = Some(own);
            name = label.replace(&own.to_string(), "").trim_matches(|c: char| !c.is_alphanumeric()).to_owned();
        }
    }
    found.sort();
    let mut unrolled = grid.reshaped();
    unrolled.push(1, &name, false)?;
    unrolled.end_row(1);
    for (date, row, column) in found {
        unrolled.push(0, &date, false)?;
        unrolled.copy(1, grid, (row, column))?;
        unrolled.end_row(grid.line(row));
    }
    Ok(unrolled)
}
