//! Which columns hold prices, and of which assets.

use super::layout::Layout;
use super::vocabulary::{self, Custom, Field, Meaning, meaning};
use crate::messages;
use crate::read::grid::Grid;
use crate::read::numbers::{is_missing, is_number};
use cp_core::{Diagnostic, Place, limits};
use std::collections::{HashMap, HashSet};

#[derive(Clone)]
pub(super) struct Column {
    pub index: usize,
    pub label: String,
    pub meaning: Meaning,
}

pub(super) struct Columns {
    /// Each has an asset in its meaning, unless the table is long.
    pub prices: Vec<Column>,
    /// In a long table, the column that says which asset a row is of.
    pub tickers: Option<usize>,
    /// Whether the headers are all asset names.
    pub is_wide: bool,
    pub custom: Option<Custom>,
    /// The headers of columns that have no numbers, and of those whose numbers might have been prices.
    pub empty: Vec<String>,
    pub unused: Vec<String>,
}

impl Columns {
    /// `lone_name` names the asset of a table that does not.
    pub(super) fn find(grid: &Grid, layout: &Layout, file: &str, lone_name: &str) -> Result<Self, Diagnostic> {
        let width = layout.rows.iter().map(|row| grid.width(*row)).max().unwrap_or(0);
        let headers = Headers::find(grid, layout, width)?;
        let cells =
            |index: usize| layout.rows.iter().map(move |row| grid.cell(*row, index)).filter(|cell| !is_missing(cell));
        let tickers = ticker_column(grid, layout, &headers.columns);
        let (mut numeric, mut empty): (Vec<Column>, Vec<Column>) = headers
            .columns
            .into_iter()
            .filter(|column| Some(column.index) != tickers)
            .partition(|column| cells(column.index).any(is_number));
        // Before the dates, a column with no header only numbers the rows.
        numeric.retain(|column| !column.label.is_empty() || column.index > layout.date_column);
        empty.retain(|column| !column.label.is_empty());
        if let Some(unnamed) = numeric.iter().find(|column| column.label.is_empty()).filter(|_| numeric.len() > 1) {
            let row = layout
                .rows
                .iter()
                .find(|row| is_number(grid.cell(**row, unnamed.index)))
                .map_or(0, |row| grid.line(*row));
            return Err(Diagnostic::error(messages::unnamed_column(unnamed.index + 1))
                .at(Place::line(file, row))
                .hint(messages::name_columns()));
        }
        let is_wide = tickers.is_none() && !is_of_fields(&numeric);
        let lone_name = headers.ticker.as_deref().unwrap_or(lone_name);
        let is_stray = |column: &Column| {
            if is_wide {
                column.label.eq_ignore_ascii_case("volume")
            } else {
                column.meaning.field.is_none() && numeric.len() > 1
            }
        };
        let (stray, used): (Vec<Column>, Vec<Column>) = numeric.iter().cloned().partition(is_stray);
        let unused = stray.into_iter().map(|column| column.label).collect();
        let prices = if is_wide { by_name(used, lone_name) } else { by_field(numeric, lone_name, tickers.is_some())? };
        let empty = empty
            .into_iter()
            .filter(|column| is_wide || (column.meaning.asset.is_some() && column.meaning.field >= Some(Field::Close)));
        Ok(Self {
            prices,
            tickers,
            is_wide,
            unused,
            custom: headers.custom,
            empty: empty.map(|column| column.label).collect(),
        })
    }
}

/// Whether the headers say open, close and the like, rather than name assets, which may be `LOW` or `Small Cap`.
fn is_of_fields(columns: &[Column]) -> bool {
    let mut mentions: HashMap<&String, usize> = HashMap::new();
    columns
        .iter()
        .filter_map(|column| column.meaning.asset.as_ref())
        .for_each(|asset| *mentions.entry(asset).or_default() += 1);
    let is_sure = |column: &&Column| {
        column.label.contains('\n') || column.meaning.asset.as_ref().is_none_or(|asset| mentions[asset] > 1)
    };
    let fields: Vec<Field> = columns.iter().filter(is_sure).filter_map(|column| column.meaning.field).collect();
    let least_fields = match fields.iter().max() {
        None => return false,
        Some(Field::Other) => columns.len(),
        Some(Field::Return | Field::Price) => columns.len() / 2 + 1,
        Some(Field::Close | Field::Adjusted) => columns.len() / 10 + 1,
    };
    fields.len() >= least_fields
}

fn by_name(mut columns: Vec<Column>, lone_name: &str) -> Vec<Column> {
    /// A lone header that is longer is a description, not a name.
    const LONGEST_NAME: usize = 30;
    let is_alone = columns.len() == 1;
    for column in &mut columns {
        let is_name = !is_alone || (1..=LONGEST_NAME).contains(&column.label.len());
        let beside_close = column.meaning.asset.take().filter(|_| column.meaning.field >= Some(Field::Close));
        let name = if is_name { beside_close.as_ref().unwrap_or(&column.label) } else { lone_name };
        column.meaning = Meaning { field: None, asset: Some(name.to_owned()) };
    }
    columns
}

/// The best price of each asset.
fn by_field(columns: Vec<Column>, lone_name: &str, is_long: bool) -> Result<Vec<Column>, Diagnostic> {
    let labels = |columns: &[Column]| {
        columns.iter().map(|column| format!("`{}`", column.label.replace('\n', " "))).collect::<Vec<_>>()
    };
    if let [only] = &columns[..]
        && (only.meaning.field != Some(Field::Other) || only.label.split_whitespace().count() > 3)
    {
        let asset = only.meaning.asset.clone().filter(|_| only.label.contains('\n')).unwrap_or(lone_name.to_owned());
        return Ok(vec![Column { meaning: Meaning { asset: Some(asset), ..only.meaning }, ..only.clone() }]);
    }
    let Some(best) = columns.iter().filter_map(|column| column.meaning.field).max().filter(|best| *best > Field::Other)
    else {
        return Err(Diagnostic::error(messages::no_close(labels(&columns))).hint(messages::name_close()));
    };
    // Words beside a field are an asset's name only if they recur, or tell equal fields apart.
    let names: Vec<&String> = columns
        .iter()
        .filter_map(|column| column.meaning.asset.as_ref().filter(|_| column.meaning.field.is_some()))
        .collect();
    let rivals: Vec<Column> = columns.iter().filter(|column| column.meaning.field == Some(best)).cloned().collect();
    let recurs = |name: &String| names.iter().filter(|other| **other == name).count() > 1;
    let are_named = !is_long
        && rivals
            .iter()
            .all(|column| column.meaning.asset.as_ref().is_some_and(|name| rivals.len() > 1 || recurs(name)));
    if are_named {
        let mut prices: Vec<Column> = columns
            .iter()
            .filter(|column| column.meaning.field >= Some(best.min(Field::Price)) && column.meaning.asset.is_some())
            .cloned()
            .collect();
        prices.sort_by_key(|column| std::cmp::Reverse(column.meaning.field));
        let mut seen = HashSet::new();
        prices.retain(|column| seen.insert(column.meaning.asset.clone()) || column.meaning.field == Some(best));
        return Ok(prices);
    }
    match &rivals[..] {
        [only] => {
            Ok(vec![Column { meaning: Meaning { asset: Some(lone_name.to_owned()), ..only.meaning }, ..only.clone() }])
        }
        _ => Err(Diagnostic::error(messages::several_closes(labels(&rivals))).hint(messages::name_close())),
    }
}

/// A column headed as tickers or, where dates repeat, one whose text tells their rows apart.
fn ticker_column(grid: &Grid, layout: &Layout, columns: &[Column]) -> Option<usize> {
    let cell = |row: usize, column: &Column| grid.cell(layout.rows[row], column.index);
    let is_text = |column: &&Column| !is_missing(cell(0, column)) && !is_number(cell(0, column));
    let rows = 0..layout.rows.len();
    let dates_repeat = layout.dates.iter().map(|date| date.text).collect::<HashSet<_>>().len() < rows.len();
    let headed = columns
        .iter()
        .filter(|column| dates_repeat || is_text(column))
        .filter_map(|column| Some((vocabulary::ticker_rank(&column.label)?, column.index)));
    let tells_apart = |column: &&Column| {
        let pairs: HashSet<_> = rows.clone().map(|row| (layout.dates[row].text, cell(row, column))).collect();
        pairs.len() == rows.len() && !cell(0, column).contains(':')
    };
    let by_content =
        || columns.iter().filter(|_| dates_repeat).filter(is_text).find(tells_apart).map(|column| column.index);
    headed.min().map(|(_, index)| index).or_else(by_content)
}

struct Headers {
    /// Every column but that of the dates.
    columns: Vec<Column>,
    /// From a line such as `Ticker,PETR4` above the table.
    ticker: Option<String>,
    custom: Option<Custom>,
}

impl Headers {
    fn find(grid: &Grid, layout: &Layout, width: usize) -> Result<Self, Diagnostic> {
        if width > 10 * limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        }
        let indices = || (0..width).filter(|index| *index != layout.date_column);
        let mut spanning = layout
            .preamble
            .iter()
            .rev()
            .take(4)
            .copied()
            .filter(|row| indices().any(|index| !grid.cell(*row, index).is_empty()));
        let (mut lower, mut upper) = (spanning.next(), spanning.next());
        let is_unit = |cell: &str| is_missing(cell.trim_matches(['(', ')', '[', ']', '%']));
        if upper.is_some() && lower.is_some_and(|row| grid.cells(row).all(is_unit)) {
            (lower, upper) = (upper, spanning.next());
        }
        let labels = |row: Option<usize>| indices().map(move |index| row.map_or("", |row| grid.cell(row, index)));
        let column = |(index, label): (usize, &str)| Column { index, label: label.to_owned(), meaning: meaning(label) };
        let mut columns: Vec<Column> = indices().zip(labels(lower)).map(column).collect();
        let is_ticker_row = |row: &usize| {
            grid.cell(*row, 0).split_whitespace().count() == 1
                && vocabulary::ticker_rank(grid.cell(*row, 0)).is_some_and(|rank| rank < 5)
        };
        if let Some(upper) = upper {
            // A merged cell has its text in its first column only.
            let mut last = "";
            let filled = labels(Some(upper)).map(|label| {
                last = if label.is_empty() { last } else { label };
                last
            });
            let above: Vec<Column> = indices().zip(filled).map(column).collect();
            let labels_repeat =
                columns.iter().map(|column| &column.label).collect::<HashSet<_>>().len() < columns.len();
            if are_fields(&above) && !are_fields(&columns) {
                columns = paired(above, &columns);
            } else if are_fields(&columns) && !are_fields(&above) && (labels_repeat || is_ticker_row(&upper)) {
                columns = paired(columns, &above);
            }
        }
        let ticker_rows = layout.preamble.iter().filter(|row| Some(**row) != lower && is_ticker_row(row));
        let ticker = ticker_rows.map(|row| grid.cell(*row, 1)).find(|ticker| !ticker.is_empty()).map(str::to_owned);
        let custom = vocabulary::custom(
            layout.preamble.last().into_iter().chain(&lower).flat_map(|row| grid.cells(*row).take(10)),
        );
        Ok(Self { columns, ticker, custom })
    }
}

/// Whether most of these headers say a field and nothing else.
fn are_fields(columns: &[Column]) -> bool {
    let labelled = columns.iter().filter(|column| !column.label.is_empty());
    2 * labelled.clone().filter(|column| column.meaning.field.is_some() && column.meaning.asset.is_none()).count()
        > labelled.count()
}

fn paired(mut fields: Vec<Column>, assets: &[Column]) -> Vec<Column> {
    for (column, asset) in
        fields.iter_mut().zip(assets).filter(|(column, asset)| !column.label.is_empty() && !asset.label.is_empty())
    {
        column.meaning =
            Meaning { field: column.meaning.field.or(Some(Field::Other)), asset: Some(asset.label.clone()) };
        // As in a header of several lines, the line end marks a name that is sure.
        column.label.push('\n');
    }
    fields
}
