//! Fits tables to the width of a page.

use super::blocks::{Entry, Grid};
use super::lines::width;
use super::typeset::{CELL, HEADER, PADDING, WIDTH};

impl Grid {
    /// A long, narrow table in two halves side by side; a wide one of numbers in parts that each have the names.
    pub(super) fn fitted(self) -> Vec<Self> {
        /// Longer ones wrap.
        const NAMES: f64 = 90.0;
        let widths = self.natural_widths(true);
        let Some((names, others)) = widths.split_first() else { return Vec::new() };
        if self.is_words[1..].contains(&true) {
            return vec![self];
        }
        if self.rows.len() > 12 && others.len() <= 2 && widths.iter().sum::<f64>() < 0.47 * WIDTH {
            return vec![self.folded()];
        }
        let fits =
            |count: &usize| others.chunks(*count).all(|part| names.min(NAMES) + part.iter().sum::<f64>() <= WIDTH);
        let count = (1..=others.len()).map(|parts| others.len().div_ceil(parts)).find(fits).unwrap_or(1);
        (1..widths.len()).step_by(count).map(|first| self.part(first..widths.len().min(first + count))).collect()
    }

    fn part(&self, columns: std::ops::Range<usize>) -> Self {
        fn kept<T: Clone>(row: &[T], columns: &std::ops::Range<usize>) -> Vec<T> {
            row.iter().take(1).chain(row.get(columns.clone()).unwrap_or_default()).cloned().collect()
        }
        Self::of_numbers(kept(&self.headers, &columns), self.rows.iter().map(|row| kept(row, &columns)).collect())
    }

    fn folded(mut self) -> Self {
        let second = self.rows.split_off(self.rows.len().div_ceil(2));
        for (row, more) in self.rows.iter_mut().zip(second) {
            row.push(Entry::default());
            row.extend(more);
        }
        self.headers = [&self.headers[..], &[String::new()], &self.headers].concat();
        self.is_words = [&self.is_words[..], &[true], &self.is_words].concat();
        self
    }

    fn natural_widths(&self, wraps_headers: bool) -> Vec<f64> {
        let of_column = |column: usize| {
            let header = self.headers.get(column).map_or("", String::as_str);
            let parts = header.split(|c| wraps_headers && c == ' ').map(|part| width(part, HEADER));
            let cells = self.rows.iter().filter_map(|row| row.get(column)).map(|cell| width(&cell.text, CELL));
            parts.chain(cells).fold(0.0, f64::max) + 2.0 * PADDING + 0.1
        };
        (0..self.is_words.len()).map(of_column).collect()
    }

    /// Each column as wide as its content. Where that is too much, headers wrap, and then the widest columns do.
    pub(super) fn column_widths(&self) -> Vec<f64> {
        let natural = Some(self.natural_widths(false)).filter(|widths| widths.iter().sum::<f64>() <= WIDTH);
        let mut widths = natural.unwrap_or_else(|| self.natural_widths(true));
        let mut limit = WIDTH;
        while widths.iter().map(|own| own.min(limit)).sum::<f64>() > WIDTH {
            limit *= 0.98;
        }
        let slack = (WIDTH - widths.iter().map(|own| own.min(limit)).sum::<f64>()) / widths.len() as f64;
        for own in &mut widths {
            *own = own.min(limit) + slack.min(30.0);
        }
        widths
    }
}

#[test]
fn a_wide_table_is_split_and_loses_no_number() {
    let headers = (0..=25).map(|column| format!("ASSET{column}")).collect();
    let row = |row| (0..=25).map(|column| Entry::from(format!("{row}.{column}"))).collect();
    let parts = Grid::of_numbers(headers, (0..3).map(row).collect()).fitted();
    assert!(parts.len() > 1 && parts.iter().all(|part| part.natural_widths(true).iter().sum::<f64>() <= WIDTH));
    assert!(parts.iter().all(|part| part.rows[2][0].text == "2.0"));
    let numbers = parts.iter().flat_map(|part| &part.rows[2][1..]).map(|cell| cell.text.clone());
    assert!(numbers.eq((1..=25).map(|column| format!("2.{column}"))));
}
