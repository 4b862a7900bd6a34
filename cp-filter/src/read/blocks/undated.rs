//! A table with no dates, whose rows `period` dates: the oldest first, and the last on the last day of 1999.

use crate::read::cells::Grid;
use crate::read::dates::month_end;
use crate::read::numbers::is_number;
use crate::{Area, Frequency};
use chrono::{Datelike, Days, NaiveDate};
use cp_core::{Diagnostic, limits};
use std::ops::Range;

/// A Friday, and the end of a month, a quarter and a year. Tables of different lengths all end together.
const LAST_DAY: NaiveDate = NaiveDate::from_ymd_opt(1999, 12, 31).unwrap();

/// The longest run of lines with numbers, and the columns that have them on most of it.
fn body(grid: &Grid) -> Option<(Range<usize>, Vec<usize>)> {
    const FEWEST_ROWS: usize = 6;
    let has_number = |row: usize| grid.cells(row).take(50).any(is_number);
    // A caption under the numbers, as `Mean` is, begins what was worked out from them.
    let has_caption = |row: usize| !is_number(grid.cell(row, 0)) && !grid.cell(row, 0).is_empty();
    let rows: Vec<usize> = (0..grid.len()).filter(|row| has_number(*row)).collect();
    let runs = rows.chunk_by(|a, b| grid.line(*a) + 1 == grid.line(*b) && has_caption(*a) == has_caption(*b));
    let run = runs.max_by_key(|run| run.len()).filter(|run| (FEWEST_ROWS..limits::DATES).contains(&run.len()))?;
    let probes = run.iter().step_by(run.len() / 24 + 1);
    let is_full =
        |column: &usize| 2 * probes.clone().filter(|row| is_number(grid.cell(**row, *column))).count() > probes.len();
    let counts_rows = |column: &usize| {
        let number = |row: usize| grid.cell(row, *column).parse::<i64>().ok();
        run.array_windows().all(|[a, b]| number(*a).zip(number(*b)).is_some_and(|(a, b)| b.checked_sub(a) == Some(1)))
    };
    let columns: Vec<usize> =
        (0..grid.width(run[run.len() / 2])).filter(is_full).filter(|it| !counts_rows(it)).collect();
    (!columns.is_empty()).then(|| (run[0]..run[run.len() - 1] + 1, columns))
}

pub(in crate::read) fn undated_cells(grid: &Grid) -> usize {
    body(grid).map_or(0, |(rows, columns)| rows.len() * columns.len())
}

pub(super) fn dated(grid: &Grid, period: Frequency) -> Result<Option<Grid>, Diagnostic> {
    let Some((rows, columns)) = body(grid) else { return Ok(None) };
    let header =
        rows.start.checked_sub(1).filter(|row| columns.iter().any(|column| !grid.cell(*row, *column).is_empty()));
    let mut dated = grid.reshaped();
    dated.has_made_up_dates = true;
    for (place, column) in (1..).zip(&columns) {
        match header {
            Some(row) => dated.copy(place, grid, (row, *column))?,
            None if columns.len() > 1 => dated.push(place, &Area::letters(*column), false)?,
            None => {}
        }
    }
    dated.end_row(header.map_or(0, |row| grid.line(row)));
    for row in rows.clone() {
        let date = before_last(rows.end - 1 - row, period).filter(|date| date.year() >= 1000);
        dated.push(0, &date.unwrap_or(NaiveDate::MIN).to_string(), false)?;
        for (place, column) in (1..).zip(&columns) {
            dated.copy(place, grid, (row, *column))?;
        }
        dated.end_row(grid.line(row));
    }
    Ok(Some(dated))
}

fn before_last(rows: usize, period: Frequency) -> Option<NaiveDate> {
    let days = match (period, usize::from(period.rows_a_year())) {
        (Frequency::Daily, _) => rows / 5 * 7 + rows % 5,
        (Frequency::Weekly, _) => 7 * rows,
        (_, rows_a_year) if 12 % rows_a_year == 0 => {
            let months = (12 * 2000 - 1_usize).checked_sub(rows * 12 / rows_a_year)?;
            return month_end((months / 12) as i32, (months % 12) as u32 + 1);
        }
        (_, rows_a_year) => rows * (365 / rows_a_year).max(1),
    };
    LAST_DAY.checked_sub_days(Days::new(days as u64))
}
