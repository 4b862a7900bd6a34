//! Dates in two or three columns: the year, the month or the quarter, and the day.

use super::date_columns::sample;
use super::reshape::has_date_column;
use crate::read::cells::Grid;
use crate::read::dates::{month_alone, month_end, quarter_alone};
use crate::read::vocabulary::{Count, counts};
use cp_core::Diagnostic;
use std::ops::RangeInclusive;

/// Only so many are searched.
const FIRST_COLUMNS: usize = 8;

struct Parts {
    year: usize,
    month: usize,
    day: Option<usize>,
    /// 3 if `month` has quarters.
    months_a_step: u32,
}

fn whole(cell: &str, range: RangeInclusive<u32>) -> Option<u32> {
    cell.parse().ok().filter(|number| range.contains(number))
}

fn year(cell: &str) -> Option<u32> {
    whole(cell, 1800..=2199)
}

fn month(cell: &str) -> Option<u32> {
    whole(cell, 1..=12).or_else(|| month_alone(cell)).or_else(|| quarter_alone(cell))
}

fn day(cell: &str) -> Option<u32> {
    whole(cell, 1..=31)
}

impl Parts {
    fn find(grid: &Grid) -> Option<Self> {
        let having = |column: usize, part: fn(&str) -> Option<u32>| {
            sample(grid, 0).filter(|row| part(grid.cell(*row, column)).is_some()).count()
        };
        let rows = sample(grid, 0).count();
        let fills = |column: usize, part| having(column, part) > 2 && 2 * having(column, part) >= rows;
        let named = |column: usize| {
            sample(grid, 0)
                .take(20)
                .filter_map(|row| counts(grid.cell(row, column)))
                .find(|count| *count != Count::Rows)
        };
        // A year may stand only beside its first month.
        let is_years = |column: &usize| {
            let years = having(*column, year);
            years > 0 && 2 * years > having(*column, |cell| cell.parse::<f64>().ok().map(|_| 0))
        };
        (0..FIRST_COLUMNS).filter(is_years).find_map(|year| {
            let sides = [[year + 1, year + 2], [year.wrapping_sub(1), year.wrapping_sub(2)]];
            let fits = |column: usize, part| column < 2 * FIRST_COLUMNS && fills(column, part);
            let [near, far] = sides.into_iter().find(|[near, _]| fits(*near, month) || fits(*near, day))?;
            let is_month = |column: usize| {
                fits(column, month) && having(column, month) >= having(column, day) && named(column) != Some(Count::Day)
            };
            let (month, day) = if is_month(near) {
                (near, Some(far).filter(|far| fits(*far, day) && named(*far) != Some(Count::Month)))
            } else {
                (Some(far).filter(|far| is_month(*far))?, Some(near))
            };
            let is_quarters = named(month) == Some(Count::Quarter) && having(month, quarter_alone) == 0;
            let parts =
                Self { year, month, day: day.filter(|_| !is_quarters), months_a_step: if is_quarters { 3 } else { 1 } };
            (parts.has_several_a_year(grid) && !has_date_column(grid, |column| column.counting.is_none()))
                .then_some(parts)
        })
    }

    /// Or else the years alone are the dates, and small prices stand beside them.
    fn has_several_a_year(&self, grid: &Grid) -> bool {
        let years: Vec<&str> = sample(grid, 0)
            .filter(|row| month(grid.cell(*row, self.month)).is_some())
            .map(|row| grid.cell(row, self.year))
            .collect();
        2 * years.array_windows().filter(|[a, b]| a == b || b.is_empty()).count() >= years.len()
    }

    /// An impossible day stays, to be refused with its line.
    fn text(&self, grid: &Grid, row: usize, year: Option<u32>) -> Option<String> {
        let month = month(grid.cell(row, self.month))? * self.months_a_step;
        match self.day {
            Some(column) => Some(format!("{}-{month:02}-{:02}", year?, day(grid.cell(row, column))?)),
            None => month_end(year? as i32, month).map(|date| date.to_string()),
        }
    }
}

pub(super) fn dated_rows(grid: &Grid) -> Option<usize> {
    let parts = Parts::find(grid)?;
    Some(sample(grid, 0).filter(|row| month(grid.cell(*row, parts.month)).is_some()).count())
}

/// The whole date takes the place of its first part, and the other cells keep theirs.
pub(super) fn joined(grid: &Grid) -> Result<Option<Grid>, Diagnostic> {
    let Some(parts) = Parts::find(grid) else { return Ok(None) };
    let own: Vec<usize> = [parts.year, parts.month].into_iter().chain(parts.day).collect();
    let (mut joined, mut latest_year, first) = (grid.emptied(), None, own.iter().min().copied());
    for row in 0..grid.len() {
        latest_year = year(grid.cell(row, parts.year)).or(latest_year);
        let date = parts.text(grid, row, latest_year);
        for column in 0..grid.width(row) {
            match &date {
                Some(date) if Some(column) == first => joined.push(column, date, false)?,
                _ if own.contains(&column) => {}
                _ => joined.copy(column, grid, (row, column))?,
            }
        }
        joined.end_row(grid.line(row));
    }
    Ok(Some(joined))
}
