//! The columns that are used, as series.

use super::values::Numbers;
use super::{Table, chain};
use crate::parallel::in_parts;
use crate::read::PriceFile;
use crate::read::roles::Column;
use crate::read::vocabulary::Field;
use crate::series::{drop_zeros, follow_table, warn_of_zeros};
use crate::{Naming, Quote, Series, Values, messages};
use cp_core::{Diagnostic, Place, limits};
use std::collections::{HashMap, HashSet};

/// The rows of each asset of a long table, in the order in which the assets first appear. One may have no name.
pub(super) fn by_asset<'g>(names: impl Iterator<Item = [&'g str; 3]>) -> Result<Vec<(String, Vec<usize>)>, Diagnostic> {
    let (mut groups, mut positions) = (Vec::<(String, Vec<usize>)>::new(), HashMap::new());
    for (row, parts) in names.enumerate() {
        let position = *positions.entry(parts).or_insert(groups.len());
        if position == limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        } else if position == groups.len() {
            groups.push((parts.join(" ").trim().to_owned(), Vec::new()));
        }
        groups[position].1.push(row);
    }
    Ok(groups)
}

/// The series of some columns, and for each that could not be made, its name and why.
struct Harvest {
    file: PriceFile,
    faults: Vec<(String, Diagnostic)>,
}

impl Table<'_> {
    /// `lone_name` is the sheet's or the file's, for a setting that asks for it.
    pub(super) fn series(&mut self, lone_name: &str) -> Result<PriceFile, Diagnostic> {
        let mut assets = std::mem::take(&mut self.assets);
        if assets.is_empty() {
            assets.push((String::new(), (0..self.block.rows.len()).collect()));
        }
        if self.columns.is_empty() {
            return Ok(PriceFile::new(self.instructions.name));
        }
        for (_, rows) in &mut assets {
            *rows = self.in_order(std::mem::take(rows));
        }
        // Even a header such as LOW or OPEN is then a ticker.
        if self.instructions.layout.naming == Some(Naming::Header) && self.keys.is_empty() {
            for column in self.columns.iter_mut().filter(|column| column.is_used() && !column.header.label.is_empty()) {
                column.asset = Some(column.header.label.clone());
            }
        }
        let mut used: Vec<(&Column, &Numbers)> =
            self.columns.iter().zip(&self.numbers).filter(|(column, _)| column.is_used()).collect();
        let is_all_percent = used.iter().all(|(_, numbers)| numbers.has_percent_signs);
        let values =
            if self.file.values == Values::Returns && is_all_percent { Values::Percent } else { self.file.values };
        let cells = used.len() * self.block.rows.len();
        limits::ensure_room(cells * (size_of::<Quote>() / size_of::<f64>()))?;
        let parts = in_parts(&mut used, cells, |part| {
            let mut harvest =
                Harvest { file: PriceFile { values, ..PriceFile::new(self.instructions.name) }, faults: Vec::new() };
            part.iter().for_each(|(column, numbers)| self.add(column, numbers, &assets, &mut harvest));
            harvest
        });

        let (mut file, mut faults) = (PriceFile { values, ..self.file.clone() }, Vec::new());
        for part in parts {
            file.append(part.file);
            faults.extend(part.faults);
        }
        if let Some((_, error)) = faults.first().filter(|_| faults.len() > file.series.len()) {
            let may_be_long = self.keys.is_empty() && HashSet::<_>::from_iter(&self.dates).len() < self.dates.len();
            return Err(error.clone().hint(may_be_long.then(messages::name_tickers)));
        }
        let left_out = |(asset, error): (String, Diagnostic)| {
            error.clone().softened(messages::series_left_out(asset, error.message()))
        };
        file.warnings.extend(faults.into_iter().map(left_out));
        if let ([only], Some(Naming::Sheet | Naming::File)) = (&mut file.series[..], self.instructions.layout.naming) {
            only.name = crate::layout::one_line(lone_name);
        }
        follow_table(&mut file.series, &self.dates);
        Ok(file)
    }

    /// By an asset's latest price, its header, a column of currencies, or the titles.
    fn currency(&self, column: &Column, rows: &[usize]) -> Option<&'static str> {
        const FEW: usize = 30;
        let (block, grid) = (&self.block, self.block.grid);
        let row =
            rows.iter().rev().map(|row| block.rows[*row]).find(|row| !grid.cell(*row, column.index).is_empty())?;
        let is_of_currencies = |index: &usize| {
            let label = &self.headers.columns[index - block.columns.start].label;
            ["currency", "moeda"].iter().any(|word| label.eq_ignore_ascii_case(word))
        };
        let beside = block.columns.clone().take(FEW).find(is_of_currencies).map_or("", |index| grid.cell(row, index));
        let texts = [grid.cell(row, column.index), &column.header.label, beside, &self.headers.titles];
        texts.into_iter().find_map(crate::familiar::currency_in).filter(|_| self.file.values == Values::Prices)
    }

    /// Adds the assets of one column. In a wide table, their one name is empty.
    fn add(&self, column: &Column, numbers: &Numbers, assets: &[(String, Vec<usize>)], harvest: &mut Harvest) {
        let (block, grid, path) = (&self.block, self.block.grid, &self.origin.path);
        let (own, file) = (column.asset.clone().unwrap_or_default(), &mut harvest.file);
        match numbers.check_cells(block, &column.label(), path) {
            Ok(warning) => file.warnings.extend(warning),
            Err(error) => return harvest.faults.push((own, error)),
        }
        let has_shares = file.values == Values::Returns && numbers.has_percent_signs;
        // CRSP marks the mean of a bid and an ask by its sign.
        let has_signs = column.header.label.eq_ignore_ascii_case("prc");
        let quote = |row: &usize| {
            let unit = if has_shares && grid.cell(block.rows[*row], column.index).ends_with('%') { 100.0 } else { 1.0 };
            let (price, line) = (numbers.values[*row] / unit, grid.line_of(block.rows[*row], column.index) as u32);
            Quote { date: self.dates[*row], price: if has_signs { price.abs() } else { price }, line }
        };
        let adjusters = if file.values == Values::Prices { self.adjusters(column) } else { Vec::new() };
        let mut unquoted = Vec::new();
        for (name, rows) in assets {
            let asset = match (name.is_empty(), self.keys.is_empty()) {
                (_, true) => own.clone(),
                (true, false) => String::new(),
                (false, false) => format!("{name} {own}").trim_end().to_owned(),
            };
            let mut quotes: Vec<Quote> = rows.iter().map(quote).collect();
            let adjusted = (!adjusters.is_empty()).then(|| self.adjust(&adjusters, rows, &mut quotes)).flatten();
            match series(file, path, &asset, &column.header.label, quotes) {
                Ok(Some(mut series)) => {
                    let by_header = column.header.meaning.field.filter(|field| *field >= Field::Last);
                    series.is_adjusted =
                        adjusted.is_some().then_some(true).or(by_header.map(|field| field == Field::Adjusted));
                    series.stated_currency = self.currency(column, rows).map(String::from);
                    file.series.push(series);
                    file.warnings.extend(adjusted.filter(|note| !file.warnings.contains(note)));
                }
                Ok(None) => unquoted.extend(Some(asset).filter(|asset| !asset.is_empty())),
                Err(error) => harvest.faults.push((asset, error)),
            }
        }
        if !unquoted.is_empty() {
            file.warnings.push(Diagnostic::warning(messages::no_quotes(unquoted, &column.header.label)).in_file(path));
        }
    }
}

/// `quotes` are NaN where a cell is empty; there is no series if they all are. `file` takes the warnings.
fn series(
    file: &mut PriceFile,
    path: &str,
    asset: &str,
    column: &str,
    mut quotes: Vec<Quote>,
) -> Result<Option<Series>, Diagnostic> {
    let place = |quote: &Quote| Place::line(path, quote.line as usize);
    if let Some(quote) = quotes.iter().find(|quote| asset.is_empty() && !quote.price.is_nan()) {
        return Err(Diagnostic::error(messages::missing_ticker()).at(place(quote)).hint(messages::add_ticker()));
    }
    let mut lost_on = None;
    match file.values {
        // Nothing but zeros is an error that says so.
        Values::Prices if !quotes.iter().any(|quote| quote.price > 0.0) => {}
        Values::Prices if quotes.iter().any(|quote| quote.price <= 0.0) => {
            file.warnings.extend(warn_of_zeros(path, &[asset], &drop_zeros(&mut quotes)));
            let negative = quotes.iter().filter(|quote| quote.price < 0.0).count();
            if let Some(first) = quotes.iter().find(|quote| quote.price < 0.0).filter(|_| 12 * negative <= quotes.len())
            {
                file.warnings.push(
                    Diagnostic::warning(messages::negative_prices(asset, first.price, negative)).at(place(first)),
                );
                quotes.retain(|quote| quote.price > 0.0);
            }
        }
        Values::Prices => {}
        Values::Returns | Values::Percent => {
            (quotes, lost_on) = chain::returns(path, asset, quotes, file.values, &mut file.warnings)?
        }
        Values::Yield => quotes = chain::yields(path, asset, quotes)?,
    }
    quotes.retain(|quote| !quote.price.is_nan());
    if quotes.is_empty() {
        return Ok(None);
    }
    let mut series = Series::new(path, asset, column, quotes)?;
    (series.is_compounded, series.lost_on) = (file.values != Values::Prices, lost_on);
    Ok(Some(series))
}
