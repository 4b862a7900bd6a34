//! Tables of prices or returns: one asset, wide, or long.

mod columns;
mod layout;
mod returns;
mod values;
mod vocabulary;

use super::grid::Grid;
use super::{Instructions, PriceFile, dates};
use crate::parallel::in_parts;
use crate::settings::{DateOrder, DecimalMark, Values};
use crate::{Quote, Series, messages};
use columns::Columns;
use cp_core::{Diagnostic, Place, limits};
use layout::{DateColumn, Layout};
use std::collections::HashMap;
use vocabulary::Custom;

/// The number of rows with a date and a number.
pub(super) fn priced_rows(grid: &Grid) -> usize {
    DateColumn::find(grid)
        .map_or(0, |(column, _)| (0..grid.len()).filter(|row| column.dated_row(grid, *row).is_some()).count())
}

pub(super) fn has_prices(grid: &Grid) -> bool {
    DateColumn::find(grid).is_some()
}

/// Adds the series of a grid's first table to `file`. `lone_name` names the asset of a table that does not.
pub(super) fn read(
    file: &mut PriceFile,
    grid: &Grid,
    lone_name: &str,
    instructions: Instructions,
) -> Result<(), Diagnostic> {
    let path = file.path();
    let Some(layout) = Layout::find(grid, &path)? else { return Ok(()) };
    let columns = Columns::find(grid, &layout, &path, lone_name)?;
    let numbers = values::read(grid, &layout, &columns, &path, instructions.reading.decimal)?;
    if columns.is_wide && are_daily_ranges(&numbers.columns) {
        let labels: Vec<&str> = columns.prices.iter().map(|column| column.label.as_str()).collect();
        return Err(Diagnostic::error(messages::no_close(labels)).hint(messages::name_close()));
    }
    // English headers over decimal commas: a spreadsheet has rewritten the file, perhaps the dates too.
    let is_rewritten = numbers.mark == Some(DecimalMark::Comma) || grid.separator == Some(b';');
    let customary_order = match columns.custom {
        Some(Custom::Continental) => Some(DateOrder::DayFirst),
        Some(Custom::English) if !is_rewritten => Some(DateOrder::MonthFirst),
        _ => None,
    };
    let decision = dates::decide(&path, &layout.dates, instructions.reading.date_order, customary_order)?;
    let field = columns.prices.first().and_then(|column| column.meaning.field);
    file.values = returns::kind(&numbers, field, instructions, &file.name)?;
    (file.date_order, file.decimal) = (decision.order, numbers.mark);
    file.warnings.extend(layout.warnings.iter().cloned().chain(decision.warning).chain(numbers.warning));
    if !columns.empty.is_empty() {
        file.warnings.push(Diagnostic::warning(messages::empty_columns(&columns.empty)).in_file(&path));
    }
    if !columns.unused.is_empty() {
        file.warnings.push(Diagnostic::warning(messages::unused_columns(&columns.unused)).in_file(&path));
    }
    let dated: Vec<Quote> = layout
        .dates
        .iter()
        .zip(decision.dates)
        .map(|(cell, date)| Quote { date, price: f64::NAN, line: cell.line as u32 })
        .collect();
    let tickers: Option<Vec<&str>> =
        columns.tickers.map(|tickers| layout.rows.iter().map(|row| grid.cell(*row, tickers)).collect());
    let priced: Vec<_> = columns.prices.iter().zip(numbers.columns).collect();
    let parts = in_parts(&priced, priced.len() * dated.len(), |part| {
        let mut found = PriceFile { values: file.values, ..PriceFile::new(&file.name) };
        for (column, numbers) in part {
            let quotes = dated.iter().zip(numbers).map(|(quote, price)| Quote { price: *price, ..*quote });
            let by_asset = match &tickers {
                Some(tickers) => by_ticker(tickers.iter().copied().zip(quotes), &path)?,
                None => vec![(column.meaning.asset.as_deref().unwrap_or(lone_name), quotes.collect())],
            };
            add_series(&mut found, &column.label, by_asset)?;
        }
        Ok::<_, Diagnostic>(found)
    });
    for part in parts {
        let PriceFile { series, warnings, .. } = part?;
        file.series.extend(series);
        file.warnings.extend(warnings);
    }
    Ok(())
}

/// Adds the assets of one column, whose quotes are NaN where a cell is empty.
fn add_series(file: &mut PriceFile, column: &str, by_asset: Vec<(&str, Vec<Quote>)>) -> Result<(), Diagnostic> {
    let (path, mut unquoted) = (file.path(), Vec::new());
    for (asset, mut quotes) in by_asset {
        if file.values != Values::Prices {
            quotes = returns::chained(&path, asset, quotes, file.values, &mut file.warnings)?;
        }
        quotes.retain(|quote| !quote.price.is_nan());
        if quotes.is_empty() {
            unquoted.push(asset);
        } else {
            file.series.push(Series::new(&path, asset, column, quotes)?);
        }
    }
    file.warnings.extend(
        (!unquoted.is_empty())
            .then(|| Diagnostic::warning(messages::no_quotes(unquoted, column.trim())).in_file(&path)),
    );
    Ok(())
}

/// In the order in which the tickers first appear.
fn by_ticker<'g>(
    rows: impl Iterator<Item = (&'g str, Quote)>,
    file: &str,
) -> Result<Vec<(&'g str, Vec<Quote>)>, Diagnostic> {
    let (mut groups, mut positions) = (Vec::<(&str, Vec<Quote>)>::new(), HashMap::new());
    for (ticker, quote) in rows.filter(|(ticker, quote)| !(ticker.is_empty() && quote.price.is_nan())) {
        if ticker.is_empty() {
            return Err(Diagnostic::error(messages::missing_ticker())
                .at(Place::line(file, quote.line as usize))
                .hint(messages::add_ticker()));
        }
        let position = *positions.entry(ticker).or_insert(groups.len());
        if position == limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        } else if position == groups.len() {
            groups.push((ticker, Vec::new()));
        }
        groups[position].1.push(quote);
    }
    Ok(groups)
}

/// Whether columns under unknown headers behave as one asset's open, high, low and close:
/// two of them always lie between two others, and cross one another.
fn are_daily_ranges(columns: &[Vec<f64>]) -> bool {
    const LEAST_ROWS: usize = 10;
    if !(4..=7).contains(&columns.len()) || columns[0].len() < LEAST_ROWS {
        return false;
    }
    let is_below =
        |a: &[f64], b: &[f64]| a.iter().zip(b).all(|(a, b)| a.is_nan() || b.is_nan() || (a <= b && *b < 1.5 * a));
    let touches = |a: &[f64], b: &[f64]| a != b && a.iter().zip(b).any(|(a, b)| a == b);
    let pairs = || columns.iter().flat_map(|a| columns.iter().map(move |b| (a, b)));
    pairs().any(|(low, high)| {
        let is_inside = |column: &[f64]| is_below(low, column) && is_below(column, high);
        pairs().any(|(a, b)| {
            is_inside(a) && is_inside(b) && !is_below(a, b) && !is_below(b, a) && (touches(a, low) || touches(a, high))
        })
    })
}
