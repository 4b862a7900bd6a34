//! Which columns beside a run of dates belong to it. Statistics, legends and notes do not fill it.

use super::Block;
use crate::read::numbers::{is_missing, is_number};
use std::collections::HashSet;

/// A shorter table has too few rows for a column to show that it does not belong.
const FEWEST_ROWS: usize = 12;
const PROBES: usize = 16;

#[derive(Clone, Copy, PartialEq)]
enum Filling {
    Numbers,
    Words,
    Little,
}

impl Block<'_> {
    /// Fills `aside` and `apart`.
    pub(super) fn sort_columns(&mut self) {
        let (grid, start) = (self.grid, self.columns.start);
        let probes = self.rows.iter().step_by(self.rows.len() / PROBES + 1);
        let count =
            |column: usize, test: fn(&str) -> bool| probes.clone().filter(|row| test(grid.cell(**row, column))).count();
        let numbers: Vec<usize> =
            self.columns.clone().map(|it| if it == self.date_column { 0 } else { count(it, is_number) }).collect();
        let most = numbers.iter().max().copied().unwrap_or(0);
        let filling = |column: usize| match numbers[column - start] {
            own if 2 * own > most => Filling::Numbers,
            _ if 2 * count(column, |cell| !cell.is_empty() && !is_number(cell)) > probes.len() => Filling::Words,
            _ => Filling::Little,
        };
        let is_named =
            |column: usize| self.preamble.iter().rev().take(3).any(|row| !grid.cell(*row, column).is_empty());
        let has_header = self.columns.clone().any(|column| filling(column) == Filling::Numbers && is_named(column));
        let is_gap = |column: &usize| filling(*column) == Filling::Little && !is_named(*column);

        let mut aside: Vec<usize> = (start..self.date_column)
            .rev()
            .skip_while(|column| !is_gap(column) || self.is_empty(*column) && self.grid.is_excerpt)
            .collect();
        aside.reverse();
        let (mut has_numbers, mut apart) = (false, usize::MAX);
        for column in self.date_column + 1..self.columns.end {
            if has_numbers && is_gap(&column) {
                apart = apart.min(column);
            }
            let is_aside = match filling(column) {
                Filling::Numbers => column > apart && !has_header,
                Filling::Words => column > apart && !self.is_unquoted(column),
                Filling::Little if column > apart => !(is_named(column) && self.ends_table(column)),
                Filling::Little => has_numbers && (is_gap(&column) || self.has_figures(column)),
            };
            has_numbers |= filling(column) == Filling::Numbers;
            aside.extend(is_aside.then_some(column));
        }
        (self.aside, self.apart) = (aside, apart);
    }

    pub(in crate::read) fn is_aside(&self, column: usize) -> bool {
        self.aside.binary_search(&column).is_ok()
    }

    pub(in crate::read) fn is_empty(&self, column: usize) -> bool {
        self.cells(column).all(str::is_empty)
    }

    fn cells(&self, column: usize) -> impl DoubleEndedIterator<Item = &str> {
        self.rows.iter().map(move |row| self.grid.cell(*row, column))
    }

    /// Whether it says on most rows that there is no quote, as a stock's column does before its listing.
    fn is_unquoted(&self, column: usize) -> bool {
        self.cells(column).all(|cell| is_missing(cell) || is_number(cell))
    }

    /// Calculations start at the top, so numbers that run to the bottom are a series that starts late.
    fn ends_table(&self, column: usize) -> bool {
        self.cells(column).rev().take_while(|cell| is_number(cell)).count() >= self.rows.len().min(5)
    }

    /// A few numbers at the top, or numbers among captions.
    fn has_figures(&self, column: usize) -> bool {
        const FEW: usize = 4;
        if self.rows.len() < FEWEST_ROWS {
            return false;
        }
        let numbers = self.cells(column).filter(|cell| is_number(cell)).count();
        let captions: HashSet<&str> = self.cells(column).filter(|cell| !is_missing(cell) && !is_number(cell)).collect();
        let is_at_top = self.cells(column).take(2 * FEW).filter(|cell| is_number(cell)).count() == numbers;
        // In a download, they are the first days of a new stock.
        let is_few = (1..=FEW).contains(&numbers)
            && is_at_top
            && (column + 1..self.columns.end).take(3).all(|next| !self.ends_table(next));
        is_few || captions.len() > numbers / 4 && captions.len() > 1
    }
}
