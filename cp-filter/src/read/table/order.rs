//! Rows that break the order of one asset's dates, or repeat one of them.

use super::Table;
use crate::messages;
use crate::read::Role;
use crate::read::vocabulary::Field;
use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Place};
use std::collections::HashMap;

/// In a shorter table, a row cannot be told from the rule.
const FEWEST_ROWS: usize = 12;

impl Table<'_> {
    /// `rows` are in the order of the file. Gives those to keep, and may mend their dates.
    pub(super) fn in_order(&mut self, mut rows: Vec<usize>) -> Vec<usize> {
        let dates = || rows.iter().map(|row| self.dates[*row]);
        if dates().is_sorted_by(|a, b| a < b) || dates().is_sorted_by(|a, b| a > b) {
            return rows;
        }
        self.mend_strays(&mut rows);
        self.keep_one_a_day(&mut rows);
        rows
    }

    fn warn_at(&mut self, row: usize, warning: Diagnostic) {
        const MOST: usize = 5;
        let kind = warning.message().kind();
        if self.file.warnings.iter().filter(|known| known.message().kind() == kind).count() < MOST {
            self.file.warnings.push(warning.at(Place::line(&self.origin.path, self.block.dates[row].line)));
        }
    }

    /// A date alone out of order is a slip, unless it is a day that was missing.
    fn mend_strays(&mut self, rows: &mut Vec<usize>) {
        let days: Vec<i64> = rows.iter().map(|row| self.dates[*row].num_days_from_ce().into()).collect();
        let direction = days.array_windows().map(|[a, b]| (b - a).signum()).sum::<i64>().signum();
        let breaks = |from: usize, to: usize| direction * (days[to] - days[from]) < 0;
        let broken: Vec<usize> = (1..days.len()).filter(|at| breaks(at - 1, *at)).collect();
        if days.len() < FEWEST_ROWS || broken.len() > 1 + days.len() / 100 {
            return;
        }
        let mut steps: Vec<i64> = days.array_windows().map(|[a, b]| (b - a).abs()).collect();
        steps.sort_unstable();
        let reach = 2 * steps[steps.len() / 2] + 3;
        let mut skipped = Vec::new();
        for at in broken {
            let heals = |stray: &usize| *stray == 0 || stray + 1 == days.len() || !breaks(stray - 1, stray + 1);
            let distance = |stray: &usize| {
                let around = [stray.wrapping_sub(1), stray + 1].into_iter().filter_map(|other| days.get(other));
                around.map(|day| (day - days[*stray]).abs()).min()
            };
            let Some(stray) = [at - 1, at].into_iter().filter(heals).max_by_key(distance) else { continue };
            let (row, date) = (rows[stray], self.dates[rows[stray]]);
            let fits_here = |date: &NaiveDate| {
                let after =
                    |other: usize| days.get(other).map(|day| direction * (i64::from(date.num_days_from_ce()) - day));
                after(stray.wrapping_sub(1)).is_none_or(|step| (1..=reach).contains(&step))
                    && after(stray + 1).is_none_or(|step| (1..=reach).contains(&-step))
            };
            let others = || {
                days.iter().enumerate().filter(|(other, _)| *other != stray).map(|(_, day)| (day - days[stray]).abs())
            };
            let text = self.block.dates[row].text;
            let message = match NaiveDate::from_ymd_opt(date.year(), date.day(), date.month()).filter(fits_here) {
                Some(swapped) => {
                    self.dates[row] = swapped;
                    messages::stray_date_swapped(text, swapped.to_string())
                }
                None if others().min().is_some_and(|nearest| (1..=reach).contains(&nearest)) => {
                    messages::stray_date_kept(text)
                }
                None => {
                    skipped.push(row);
                    messages::stray_date_skipped(text)
                }
            };
            self.warn_at(row, Diagnostic::warning(message).hint(messages::correct_date()));
        }
        rows.retain(|row| !skipped.contains(row));
    }

    /// The row with more volume wins, or else the later one. Many such days are left to be an error.
    fn keep_one_a_day(&mut self, rows: &mut Vec<usize>) {
        let columns = || self.columns.iter().zip(&self.numbers);
        let is_volume = |column: &super::Column| {
            column.header.meaning.field == Some(Field::Volume) || matches!(column.verdict, Some((Role::Volume, _)))
        };
        let volume = columns().find(|(column, _)| is_volume(column)).map(|(_, numbers)| &numbers.values);
        let used = || columns().filter(|(column, _)| column.is_used()).map(|(_, numbers)| &numbers.values);
        let is_rising = rows.first().map(|row| self.dates[*row]) < rows.last().map(|row| self.dates[*row]);
        let (mut winners, mut losers) = (HashMap::new(), Vec::new());
        for &row in rows.iter() {
            let winner = winners.entry(self.dates[row]).or_insert(row);
            if used().any(|prices| (prices[row] - prices[*winner]).abs() > 0.0) {
                let by_volume =
                    volume.and_then(|volume| volume[row].partial_cmp(&volume[*winner])).filter(|order| order.is_ne());
                let wins = by_volume.map_or(is_rising, |order| order.is_gt());
                losers.push((if wins { std::mem::replace(winner, row) } else { row }, by_volume.is_some()));
            }
        }
        let most = if volume.is_some() { rows.len() / 3 } else { rows.len() / FEWEST_ROWS };
        let Some(&(first, by_volume)) = losers.first().filter(|_| losers.len() <= most) else { return };
        let say = if by_volume { messages::smaller_row_skipped } else { messages::earlier_row_skipped };
        self.warn_at(first, Diagnostic::warning(say(self.dates[first].to_string(), losers.len())));
        losers.sort_unstable();
        rows.retain(|row| losers.binary_search_by_key(row, |(loser, _)| *loser).is_err());
    }
}
