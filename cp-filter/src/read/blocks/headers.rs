//! The header of each column, put together from the rows above a table.

use super::Block;
use crate::read::numbers::is_missing;
use crate::read::vocabulary::{self, Custom, Field, Meaning, meaning};
use std::collections::HashSet;

#[derive(Clone, Default)]
pub(in crate::read) struct Header {
    /// The text that says what the column holds or, failing that, of which asset.
    pub label: String,
    pub meaning: Meaning,
    /// Whether the asset's name has a row or a line of its own, and so is no part of a field's.
    pub is_paired: bool,
}

pub(in crate::read) struct Headers {
    /// For each of the block's columns.
    pub columns: Vec<Header>,
    /// The row nearest to the data that has headers.
    pub row: Option<usize>,
    /// From a line such as `Ticker,PETR4` above the table, or from the title of one block among several.
    pub ticker: Option<String>,
    pub custom: Option<Custom>,
    /// All that stands above the headers.
    pub titles: String,
}

impl Headers {
    pub(in crate::read) fn find(block: &Block, is_among_others: bool) -> Self {
        let grid = block.grid;
        let labels = |row: usize| {
            block.columns.clone().map(move |index| {
                if index == block.date_column || block.is_aside(index) { "" } else { grid.cell(row, index) }
            })
        };
        let mut rows: Vec<usize> = block.preamble.iter().rev().take(5).copied().collect();
        rows.retain(|row| labels(*row).any(|label| !label.is_empty()));
        // The calculations beside a table have headers of their own, on any line.
        let heads_table =
            |row: &usize| labels(*row).take(block.apart - block.columns.start).any(|label| !label.is_empty());
        rows.drain(..rows.iter().position(heads_table).unwrap_or(0));
        let is_unit = |cell: &str| is_missing(cell.trim_matches(['(', ')', '[', ']', '%']));
        if rows.len() > 1 && labels(rows[0]).all(is_unit) {
            rows.remove(0);
        }
        let is_ticker_row = |row: usize| {
            let key = grid.cell(row, block.columns.start);
            key.split_whitespace().count() == 1 && vocabulary::ticker_rank(key).is_some_and(|rank| rank < 5)
        };
        // A merged cell has its text in its first column only.
        let filled = |row: usize| {
            let mut last = "";
            let fill = labels(row).map(|label| {
                last = if label.is_empty() { last } else { label };
                last
            });
            fill.map(header).collect::<Vec<_>>()
        };
        let mut columns: Vec<Header> = match rows.first() {
            Some(row) => labels(*row).map(header).collect(),
            None => vec![Header::default(); block.columns.len()],
        };
        let mut upper = rows.iter().skip(1).map(|row| (*row, filled(*row)));
        if !are_fields(&columns) {
            match upper.find(|(_, above)| are_fields(above) || repeat(&columns) && !all_equal(above)) {
                // A title in the middle of its columns is no header of theirs.
                Some((_, above))
                    if are_fields(&above)
                        && above
                            .iter()
                            .zip(&columns)
                            .any(|(field, own)| field.label.is_empty() && !own.label.is_empty()) => {}
                Some((_, above)) if are_fields(&above) => columns = paired(above, &columns),
                Some((_, above)) if all_equal(&columns) => columns = above,
                // Over a repeated row of tickers stand the titles of the prices and of what was made of them.
                Some((_, above))
                    if above.iter().any(is_title) && columns.iter().all(|it| it.meaning.field < Some(Field::Level)) => {
                }
                Some((_, above)) => columns = paired(columns, &above),
                None => {}
            }
        } else if let Some((row, above)) = upper.find(|(_, above)| !are_fields(above))
            && (repeat(&columns) || is_ticker_row(row))
        {
            columns = paired(columns, &above);
        }
        let titles = block.preamble.iter().rev().skip_while(|row| Some(*row) != rows.first()).skip(1);
        let mut named = block.preamble.iter().filter(|row| Some(*row) != rows.first() && is_ticker_row(**row));
        let ticker =
            named.find_map(|row| Some(grid.cell(*row, block.columns.start + 1)).filter(|cell| !cell.is_empty()));
        let is_name = |cell: &&str| meaning(cell).asset.is_some() && !vocabulary::is_date_header(cell);
        let title =
            titles.take(3).flat_map(|row| block.columns.clone().map(|index| grid.cell(*row, index))).find(is_name);
        let above = block.preamble.iter().rev().take(12).filter(|row| Some(*row) != rows.first()).flat_map(|row| {
            grid.cells(*row).take(block.columns.end).skip(block.columns.start).filter(|cell| !cell.is_empty()).take(4)
        });
        let telling = block.preamble.last().into_iter().chain(rows.first()).flat_map(|row| grid.cells(*row).take(10));
        Self {
            columns,
            row: rows.first().copied(),
            ticker: ticker.or(title.filter(|_| is_among_others)).map(str::to_owned),
            custom: vocabulary::custom(telling),
            titles: above.map(|cell| cp_core::text::shortened(cell, 200)).collect::<Vec<_>>().join(" "),
        }
    }
}

fn header(label: &str) -> Header {
    Header { label: label.to_owned(), meaning: meaning(label), is_paired: label.contains('\n') }
}

fn is_title(header: &Header) -> bool {
    header.meaning.field.is_some_and(|field| field == Field::Return || field >= Field::Price)
        || vocabulary::is_calculation(&header.label, "")
}

fn labels(columns: &[Header]) -> impl Iterator<Item = &String> {
    columns.iter().map(|column| &column.label).filter(|label| !label.is_empty())
}

fn repeat(columns: &[Header]) -> bool {
    labels(columns).collect::<HashSet<_>>().len() < labels(columns).count()
}

fn all_equal(columns: &[Header]) -> bool {
    labels(columns).collect::<HashSet<_>>().len() == 1
}

/// Whether most of these headers say a field and nothing else.
fn are_fields(columns: &[Header]) -> bool {
    let is_field = |column: &&Header| column.meaning.field.is_some() && column.meaning.asset.is_none();
    2 * columns.iter().filter(is_field).count() > labels(columns).count()
}

fn paired(mut fields: Vec<Header>, assets: &[Header]) -> Vec<Header> {
    let has_known = fields.iter().any(|column| column.meaning.field.is_some_and(Field::is_price));
    for (column, asset) in fields.iter_mut().zip(assets) {
        if !column.label.is_empty() && !asset.label.is_empty() {
            let field = column.meaning.field.or(has_known.then_some(Field::Measure));
            (column.meaning, column.is_paired) = (Meaning { field, asset: Some(asset.label.clone()) }, true);
        }
    }
    fields
}
