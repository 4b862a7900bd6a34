//! Which columns hold the dates of quotes.

use crate::messages;
use crate::read::cells::Grid;
use crate::read::dates::{self, Counting, Spelling};
use crate::read::instructions::{Change, Instructions};
use crate::read::numbers::is_number;
use crate::read::vocabulary::{is_date_header, is_other_date};
use cp_core::Diagnostic;
use std::collections::HashSet;

/// So many rows at the top, and as many in the middle, are searched for the dates.
const SAMPLE_ROWS: usize = 75;
/// Past these, a column is searched only if one of a few rows has a date in it.
const FIRST_COLUMNS: usize = 40;

#[derive(Clone, Copy)]
pub(super) struct DateColumn {
    pub index: usize,
    /// How its dates count, if they are bare numbers.
    pub counting: Option<Counting>,
    is_labelled: bool,
}

impl DateColumn {
    pub(super) fn spelling(&self, grid: &Grid, row: usize) -> Option<Spelling> {
        let cell = grid.cell(row, self.index);
        // A sheet may have formatted only some of its day numbers as dates.
        self.counting.and_then(|counting| counting.spelling(cell)).or_else(|| dates::spelling(cell))
    }

    /// Whether a row has a date here, and a number beside it.
    fn dates(&self, grid: &Grid, row: usize) -> bool {
        let mut beside = (self.index + 1..grid.width(row)).chain(0..self.index);
        self.spelling(grid, row).is_some() && beside.any(|column| is_number(grid.cell(row, column)))
    }

    /// The text just above its first date.
    fn header<'g>(&self, grid: &'g Grid, top: usize) -> &'g str {
        let first = (top..grid.len()).find(|row| self.dates(grid, *row)).unwrap_or(0);
        (0..first).rev().take(3).map(|row| grid.cell(row, self.index)).find(|cell| !cell.is_empty()).unwrap_or("")
    }

    fn variety(&self, grid: &Grid) -> usize {
        let dated = (0..grid.len()).map(|row| grid.cell(row, self.index));
        dated.filter(|cell| cell.contains(|c: char| c.is_ascii_digit())).collect::<HashSet<_>>().len()
    }
}

/// Rows from `top` on.
pub(super) fn sample(grid: &Grid, top: usize) -> impl Iterator<Item = usize> + Clone + use<> {
    let (end, middle) = (grid.len().min(top + SAMPLE_ROWS), (top + grid.len()) / 2);
    (top..end).chain((middle.max(end)..grid.len()).take(SAMPLE_ROWS))
}

/// Each column that has dates beside numbers, with the number of sampled rows that do.
pub(super) fn candidates(grid: &Grid, top: usize) -> Vec<(DateColumn, usize)> {
    let rows = sample(grid, top);
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0);
    let is_probed = |index: &usize| {
        let has_date = |row: usize| dates::spelling(grid.cell(row, *index)).is_some();
        *index < FIRST_COLUMNS
            || rows.clone().take(9).step_by(2).any(has_date)
            || is_labelled(grid, *index, top + 2)
            || echoes_first(grid, *index, top)
    };
    let counted = (0..width.min(10 * cp_core::limits::ASSETS)).filter(is_probed).map(|index| {
        let column = examined(grid, index, top, is_labelled(grid, index, top + SAMPLE_ROWS));
        (column, rows.clone().filter(|row| column.dates(grid, *row)).count())
    });
    counted.filter(|(_, count)| *count > 0).collect()
}

/// Whether a header above row `end` says that a column holds dates.
fn is_labelled(grid: &Grid, index: usize, end: usize) -> bool {
    let is_header = |cell: &str| {
        (2..30).contains(&cell.len()) && !cell.starts_with(|c: char| c.is_ascii_digit()) && is_date_header(cell)
    };
    (0..grid.len().min(end)).any(|row| is_header(grid.cell(row, index)))
}

/// Whether a column has the header of the first, as the dates of each block side by side have.
fn echoes_first(grid: &Grid, index: usize, top: usize) -> bool {
    const HEADER_ROWS: usize = 6;
    let is_echo = |cell: &str, row: usize| cell.starts_with(char::is_alphabetic) && cell == grid.cell(row, index);
    (top.saturating_sub(1)..grid.len().min(top + HEADER_ROWS)).any(|row| is_echo(grid.cell(row, 0), row))
}

fn examined(grid: &Grid, index: usize, top: usize, is_labelled: bool) -> DateColumn {
    let cells = sample(grid, top).map(|row| grid.cell(row, index));
    // Without a header to vouch for them, bare numbers are dates only at the start of a row or of a block.
    let is_first = index == 0 || echoes_first(grid, index, top);
    let follows_text = index == 1 && !is_number(grid.cell(grid.len() - 1, 0));
    let counting = (is_labelled || is_first || follows_text).then(|| Counting::of(cells, is_labelled)).flatten();
    let counting = counting.filter(|counting| is_labelled || is_first || *counting == Counting::Calendar { digits: 8 });
    DateColumn { index, counting, is_labelled }
}

/// The column of dates of each table, from the left.
pub(super) fn starts(grid: &Grid, instructions: &Instructions) -> Result<Vec<DateColumn>, Diagnostic> {
    let layout = &instructions.layout;
    let top = layout
        .header_row
        .filter(|_| !grid.is_reshaped)
        .map_or(0, |line| (0..grid.len()).take_while(|row| grid.line(*row) <= line).count());
    if let Some(name) = &layout.date_column {
        let above = |index: usize| {
            (top.saturating_sub(4)..grid.len().min(top + SAMPLE_ROWS)).map(move |row| grid.cell(row, index))
        };
        let width = sample(grid, top).map(|row| grid.width(row)).max().unwrap_or(0);
        let named = (0..width).filter(|index| name.names(*index, above(*index).filter(|cell| !is_number(cell))));
        let named: Vec<DateColumn> = named.map(|index| examined(grid, index, top, true)).collect();
        if !named.is_empty() {
            return Ok(named);
        }
    }
    let found = candidates(grid, top);
    let most = found.iter().map(|(_, count)| *count).max().unwrap_or(0);
    let has_numbers = |columns: std::ops::Range<usize>| {
        let mut columns = columns.filter(|index| found.iter().all(|(dates, _)| dates.index != *index));
        columns.any(|index| sample(grid, top).any(|row| is_number(grid.cell(row, index))))
    };
    // Columns of dates with no numbers between them belong to one table, and only one dates its quotes.
    let mut groups: Vec<Vec<(DateColumn, usize)>> = Vec::new();
    for candidate in &found {
        match groups.last_mut() {
            Some(group) if !has_numbers(group[group.len() - 1].0.index..candidate.0.index) => group.push(*candidate),
            _ => groups.push(vec![*candidate]),
        }
    }
    let claim = |(column, count): &(DateColumn, usize), is_contested: bool| {
        let variety = if is_contested { column.variety(grid) } else { 0 };
        let is_quoted = !is_other_date(column.header(grid, top));
        (
            2 * count > most,
            is_quoted,
            column.counting.is_none(),
            column.is_labelled,
            variety,
            std::cmp::Reverse(column.index),
        )
    };
    let best_of = |group: &[(DateColumn, usize)]| group.iter().copied().max_by_key(|it| claim(it, group.len() > 1));
    let mut leaders: Vec<(DateColumn, usize)> = groups.iter().filter_map(|group| best_of(group)).collect();
    let Some((best, _)) = best_of(&leaders) else { return Ok(Vec::new()) };
    let width = sample(grid, top).map(|row| grid.width(row)).max().unwrap_or(0);
    leaders.retain(|(column, count)| {
        let is_alike = column.is_labelled == best.is_labelled || column.counting.is_none() && 2 * count > most;
        let has_own_prices = !is_other_date(column.header(grid, top)) && has_numbers(column.index..width);
        column.index == best.index || (is_alike && has_own_prices && (column.is_labelled || *count > 2))
    });
    if leaders.len() > 1 && most < 2 {
        let cure = instructions.propose(messages::to_use_first_dates(), Change::DateColumn(leaders[0].0.index + 1));
        return Err(Diagnostic::error(messages::several_date_columns()).hint(cure));
    }
    // Dates that hardly vary, such as those of the download, start no table.
    if leaders.len() > 1 {
        leaders.retain(|(column, count)| column.index == best.index || 2 * column.variety(grid) > *count);
    }
    Ok(leaders.into_iter().map(|(column, _)| column).collect())
}
