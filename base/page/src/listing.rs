//! A table with its formats and explanations.

use crate::{Cell, Table, messages};
use chrono::NaiveDate;
use cp_core::{Language, Message};
use cp_solved::NumberFormat;

/// Each row has a name, then numbers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    pub table: Table,
    /// For each column: what it means, and how it is written.
    pub columns: Vec<(String, NumberFormat)>,
}

impl Listing {
    /// Each column's message has its header on the first line and its meaning on the second.
    pub fn new<const N: usize>(
        name: Message,
        columns: [(Message, NumberFormat); N],
        rows: impl Iterator<Item = (String, [Option<f64>; N])>,
        language: Language,
    ) -> Self {
        let (headers, columns) =
            [(name, NumberFormat::default())].into_iter().chain(columns).map(|column| parts(column, language)).unzip();
        let row = |(name, numbers): (String, [Option<f64>; N])| {
            [Cell::Text(name)]
                .into_iter()
                .chain(numbers.map(|number| number.map_or(Cell::Empty, Cell::Number)))
                .collect()
        };
        Self { table: Table { headers, rows: rows.map(row).collect() }, columns }
    }

    /// A row for each date, and columns of one kind.
    pub fn by_date<Numbers: IntoIterator<Item = f64>>(
        columns: Vec<String>,
        format: NumberFormat,
        rows: impl Iterator<Item = (NaiveDate, Numbers)>,
        language: Language,
    ) -> Self {
        let headers = [vec![messages::date().text(language).to_owned()], columns].concat();
        let row = |(date, numbers): (NaiveDate, Numbers)| {
            [Cell::Date(date)].into_iter().chain(numbers.into_iter().map(Cell::Number)).collect()
        };
        let columns = headers.iter().map(|header| (header.clone(), format)).collect();
        Self { table: Table { headers, rows: rows.map(row).collect() }, columns }
    }

    pub fn push_column(
        &mut self,
        column: (Message, NumberFormat),
        numbers: impl Iterator<Item = f64>,
        language: Language,
    ) {
        let (header, column) = parts(column, language);
        self.table.headers.push(header);
        self.columns.push(column);
        for (row, number) in self.table.rows.iter_mut().zip(numbers) {
            row.push(if number.is_finite() { Cell::Number(number) } else { Cell::Empty });
        }
    }

    #[doc(hidden)]
    pub fn without_empty_columns(mut self) -> Self {
        for column in (1..self.columns.len()).rev() {
            if self.table.rows.iter().all(|row| row[column] == Cell::Empty) {
                self.columns.remove(column);
                self.table.headers.remove(column);
                self.table.rows.iter_mut().for_each(|row| _ = row.remove(column));
            }
        }
        self
    }

    /// The cells as they are shown.
    pub fn texts(&self) -> Vec<Vec<String>> {
        let text = |(cell, (_, format)): (&Cell, &(String, NumberFormat))| match cell {
            Cell::Text(text) => text.clone(),
            Cell::Number(number) => format.format(*number),
            Cell::Date(date) => date.to_string(),
            Cell::Empty => "-".into(),
        };
        self.table.rows.iter().map(|row| row.iter().zip(&self.columns).map(text).collect()).collect()
    }

    /// The headers, then the [`texts`](Self::texts).
    #[doc(hidden)]
    pub fn lines(&self) -> Vec<Vec<String>> {
        [vec![self.table.headers.clone()], self.texts()].concat()
    }

    /// For a font of fixed width. Each line ends with a newline.
    pub fn to_text(&self) -> String {
        aligned(&self.lines()).into_iter().map(|line| line + "\n").collect()
    }
}

/// A column's header, and its meaning and format.
fn parts((message, format): (Message, NumberFormat), language: Language) -> (String, (String, NumberFormat)) {
    let text = message.text(language);
    let (header, meaning) = text.split_once('\n').unwrap_or((text, text));
    (header.to_owned(), (meaning.to_owned(), format))
}

/// The first column to the left, the others to the right.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        let others = row.iter().zip(&widths).skip(1).map(|(cell, width)| format!("  {cell:>width$}"));
        format!("{:width$}", row[0], width = widths[0]) + &others.collect::<String>()
    };
    rows.iter().map(line).collect()
}
