//! One sheet's tables, from their blocks of cells to their series.

mod chain;
mod keys;
mod series;
mod shown;
mod values;

use super::blocks::{self, Block, Headers};
use super::cells::Sheet;
use super::instructions::Instructions;
use super::numbers::{is_number, is_words};
use super::roles::{self, Column, Context};
use super::vocabulary::{Custom, Field};
use super::{PriceFile, SheetView, dates};
use crate::parallel::in_parts;
use crate::{ColumnName, DateOrder, DecimalMark, Frequency, Quote, Values, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Failure, Place, Progress, limits};
use values::Numbers;

/// What a sheet with a table gave.
pub(super) struct Found {
    pub outcome: Result<PriceFile, Diagnostic>,
    /// Whether the error is only that its numbers are no prices.
    pub lacks_prices: bool,
    /// The headers of its columns of numbers.
    pub assets: Vec<String>,
    /// The columns that the settings name and the sheet does not have.
    pub unknown_names: Vec<ColumnName>,
}

/// `lone_name` names the asset of a table that does not.
pub(super) fn read(
    sheet: &Sheet,
    lone_name: &str,
    path: &str,
    instructions: &Instructions,
    progress: &dyn Progress,
) -> Result<(SheetView, Option<Found>), Failure> {
    let layout = &instructions.layout;
    let blocks = sheet.fault.clone().map_or_else(|| blocks::find(&sheet.grid, path, instructions), Err);
    let mut view = shown::cells(&sheet.grid, blocks.as_ref().ok().and_then(|blocks| blocks.first()));
    let mut found = Found {
        outcome: Ok(PriceFile::new(instructions.name)),
        lacks_prices: false,
        assets: Vec::new(),
        unknown_names: Vec::new(),
    };
    let blocks = match blocks {
        Ok(blocks) if blocks.iter().all(|block| block.rows.is_empty()) => return Ok((view, None)),
        Ok(blocks) => blocks,
        Err(error) => return Ok((view, Some(Found { outcome: Err(error), ..found }))),
    };
    let count = blocks.len();
    let mut tables: Vec<Table> = blocks
        .into_iter()
        .filter(|block| !block.rows.is_empty())
        .map(|block| Table::new(block, count > 1, path, instructions))
        .collect();
    let named = layout.date_column.iter().chain(layout.ticker_columns.iter().flatten()).chain(&layout.price_columns);
    found.unknown_names = named
        .filter(|name| tables.iter().all(|table| table.named(std::slice::from_ref(name)).is_empty()))
        .cloned()
        .collect();
    let has_chosen = layout.price_columns.iter().any(|name| !found.unknown_names.contains(name));
    let (mut file, mut errors) = (PriceFile::new(instructions.name), Vec::new());
    for (number, table) in (1..).zip(&mut tables) {
        progress.check((number - 1) as f64 / count as f64)?;
        let numbered = if count > 1 { format!("{lone_name}_{number}") } else { lone_name.to_owned() };
        let is_passed_over = has_chosen && table.named(&layout.price_columns).is_empty();
        let outcome = table.understand(&numbered, is_passed_over).and_then(|values| {
            progress.proceed((number as f64 - 0.5) / count as f64);
            table.series(values)
        });
        shown::roles(&mut view, table);
        found.assets.extend(table.columns.iter().map(Column::label));
        match outcome {
            Ok(part) => file.append(part),
            Err(error) => errors.push((error, table.lacks_prices)),
        }
    }
    // A block of returns or of statistics beside the prices is no reason to refuse them.
    let is_fatal = |(_, lacks_prices): &(Diagnostic, bool)| !lacks_prices || file.series.is_empty();
    if let Some((error, lacks_prices)) = errors.iter().find(|error| is_fatal(error)) {
        return Ok((
            view,
            Some(Found { outcome: Err(error.clone().in_file(path)), lacks_prices: *lacks_prices, ..found }),
        ));
    }
    let skipped =
        errors.iter().map(|(error, _)| Diagnostic::warning(messages::block_skipped(error.message())).in_file(path));
    file.warnings.extend(skipped);
    Ok((view, Some(Found { outcome: Ok(file), ..found })))
}

struct Table<'a> {
    block: Block<'a>,
    headers: Headers,
    path: &'a str,
    instructions: &'a Instructions<'a>,
    /// The columns that say which asset a row is of, and the rows of each asset.
    keys: Vec<usize>,
    assets: Vec<(String, Vec<usize>)>,
    dates: Vec<NaiveDate>,
    /// Both of the columns that have numbers.
    numbers: Vec<Numbers>,
    columns: Vec<Column>,
    /// Takes the warnings, and in the end the series.
    file: PriceFile,
    lacks_prices: bool,
}

impl<'a> Table<'a> {
    fn new(block: Block<'a>, is_among_others: bool, path: &'a str, instructions: &'a Instructions<'a>) -> Self {
        let (headers, file) = (Headers::find(&block, is_among_others), PriceFile::new(instructions.name));
        let (keys, assets, dates, numbers, columns) = Default::default();
        Self { block, headers, path, instructions, keys, assets, dates, numbers, columns, file, lacks_prices: false }
    }

    /// The columns that any of these names stands for.
    fn named(&self, names: &[ColumnName]) -> Vec<usize> {
        let above =
            |index: usize| self.block.preamble.iter().rev().take(5).map(move |row| self.block.grid.cell(*row, index));
        let is_named =
            |index: &usize| names.iter().any(|name| name.names(*index, above(*index).filter(|cell| !cell.is_empty())));
        self.block.columns.clone().filter(is_named).collect()
    }

    /// Gives every column its role, and says what those that are used hold.
    fn understand(&mut self, lone_name: &str, is_passed_over: bool) -> Result<Values, Diagnostic> {
        let (layout, reading) = (&self.instructions.layout, self.instructions.reading);
        if self.block.columns.len() > 10 * limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        }
        self.keys = layout
            .ticker_columns
            .as_ref()
            .map_or_else(|| keys::find(&self.block, &self.headers), |names| self.named(names));
        keys::drop_other_fields(&mut self.block, &mut self.keys);
        let (block, grid) = (&self.block, self.block.grid);
        if !self.keys.is_empty() {
            let name =
                |row: &usize| [0, 1, 2].map(|part| self.keys.get(part).map_or("", |column| grid.cell(*row, *column)));
            self.assets = series::by_asset(block.rows.iter().map(name))?;
        }
        let label = |index: usize| &self.headers.columns[index - block.columns.start].label;
        let others = block.columns.clone().filter(|index| *index != block.date_column && !self.keys.contains(index));
        let (mut numeric, empty): (Vec<usize>, Vec<usize>) =
            others.partition(|index| block.rows.iter().any(|row| is_number(grid.cell(*row, *index))));
        // Before the dates, a column with no header only numbers the rows.
        let chosen = self.named(&layout.price_columns);
        numeric.retain(|index| !label(*index).is_empty() || *index > block.date_column || chosen.contains(index));
        limits::ensure_room(numeric.len() * block.rows.len())?;
        self.numbers = values::read(block, &numeric, reading.decimal, self.headers.custom);
        let dated = self.read_dates();
        let (sampled, is_daily) = self.sampled_rows();
        let (headers, start) = (&self.headers, self.block.columns.start);
        let column = |numbers: &Numbers| {
            let sample = sampled.iter().map(|row| numbers.values[*row]).collect();
            Column::new(
                numbers.index,
                headers.columns[numbers.index - start].clone(),
                sample,
                numbers.has_percent_signs,
            )
        };
        let cells = self.numbers.len() * self.block.rows.len();
        self.columns = in_parts(&mut self.numbers, cells, |part| part.iter().map(column).collect::<Vec<_>>())
            .into_iter()
            .flatten()
            .collect();

        let places = |indices: Vec<usize>| {
            indices.iter().filter_map(|index| numeric.binary_search(index).ok()).collect::<Vec<_>>()
        };
        let ignored =
            if is_passed_over { (0..numeric.len()).collect() } else { places(self.named(&layout.ignored_columns)) };
        if let Some(index) = chosen
            .iter()
            .find(|index| empty.contains(index))
            .filter(|_| chosen.iter().all(|index| !numeric.contains(index)))
        {
            return Err(Diagnostic::error(messages::chosen_is_empty(index + 1)).hint(messages::remove_setting()));
        }
        let lone_name = self.headers.ticker.as_deref().or(self.own_name()).unwrap_or(lone_name).to_owned();
        let context = Context {
            instructions: self.instructions,
            lone_name: &lone_name,
            is_long: !self.keys.is_empty(),
            is_daily,
            chosen: places(chosen),
            ignored,
        };
        let unnamed = self.check_unnamed(&context);
        if context.ignored.len() == numeric.len() {
            self.columns.clear();
            return Ok(Values::Prices);
        }
        let assigned = roles::assign(&mut self.columns, &context);
        self.lacks_prices = matches!(assigned, Err(roles::Unassigned::Priceless(_)))
            && self.columns.iter().all(|column| !column.is_used());
        self.block.fault.clone().map_or(Ok(()), Err)?;
        unnamed?;
        let (values, is_wide) = assigned?;
        for (numbers, column) in self.numbers.iter().zip(&self.columns).filter(|(_, column)| column.is_used()) {
            let warning = numbers.check(&self.block, &column.label(), self.path)?;
            self.file.warnings.extend(warning.filter(|warning| !self.file.warnings.contains(warning)));
            self.file.decimal = self.file.decimal.or(numbers.mark);
        }
        dated?;
        self.warn_of_unused(&empty, is_wide);
        Ok(values)
    }

    fn read_dates(&mut self) -> Result<(), Diagnostic> {
        // English headers over decimal commas: a spreadsheet has rewritten the file, perhaps the dates too.
        let has_commas = self.numbers.iter().find_map(|numbers| numbers.mark) == Some(DecimalMark::Comma);
        let customary = match self.headers.custom {
            Some(Custom::Continental) => Some(DateOrder::DayFirst),
            Some(Custom::English) if !has_commas && self.block.grid.separator != Some(b';') => {
                Some(DateOrder::MonthFirst)
            }
            Some(Custom::English) | None => None,
        };
        let decision = dates::decide(self.path, &self.block.dates, self.instructions.reading.date_order, customary)?;
        (self.dates, self.file.date_order) = (decision.dates, decision.order);
        self.file.warnings.extend(self.block.warnings.iter().cloned().chain(decision.warning));
        Ok(())
    }

    /// The latest rows of the asset that has most, oldest first; and whether they are days.
    fn sampled_rows(&self) -> (Vec<usize>, bool) {
        const SAMPLE: usize = 100;
        let longest = self.assets.iter().map(|(_, rows)| rows).max_by_key(|rows| rows.len());
        let mut rows = longest.cloned().unwrap_or_else(|| (0..self.block.rows.len()).collect());
        rows.sort_by_key(|row| self.dates.get(*row));
        rows.drain(..rows.len().saturating_sub(SAMPLE));
        let frequency = Frequency::of(rows.iter().filter_map(|row| self.dates.get(*row).copied()), 0.8);
        (rows, frequency == Some(Frequency::Daily))
    }

    /// With no headers, a ticker that stands on every row of a day's several numbers names the asset.
    fn own_name(&self) -> Option<&'a str> {
        let (grid, rows) = (self.block.grid, &self.block.rows);
        let is_name = |index: &usize| {
            let text = grid.cell(rows[0], *index);
            text.len() > 2
                && text.starts_with(char::is_alphabetic)
                && is_words(text)
                && rows.iter().all(|row| grid.cell(*row, *index) == text)
        };
        let index = self
            .block
            .columns
            .clone()
            .filter(|_| self.headers.row.is_none() && self.numbers.len() > 1)
            .find(is_name)?;
        Some(grid.cell(rows[0], index))
    }

    /// More cells than headers may be the halves of numbers, split at their decimal commas.
    fn check_unnamed(&self, context: &Context) -> Result<(), Diagnostic> {
        let is_unnamed =
            |(at, column): &(usize, &Column)| column.header.label.is_empty() && !context.ignored.contains(at);
        let has_named = self.columns.iter().any(|column| !column.header.label.is_empty());
        let unnamed =
            self.columns.iter().enumerate().find(is_unnamed).filter(|_| has_named && context.chosen.is_empty());
        let Some((at, column)) = unnamed else { return Ok(()) };
        let is_whole = self.numbers[at].values.iter().all(|number| number.is_nan() || number.fract() == 0.0);
        let is_split = is_whole && self.block.grid.separator == Some(b',');
        if !is_split && self.columns.iter().any(|column| column.header.meaning.field >= Some(Field::Last)) {
            return Ok(());
        }
        let row = self.block.rows.iter().find(|row| is_number(self.block.grid.cell(**row, column.index)));
        let place = Place::line(self.path, row.map_or(0, |row| self.block.grid.line_of(*row, column.index)));
        let ignore = || {
            self.instructions.propose(
                messages::to_leave_it_out(),
                "ignore_columns",
                format_args!("[{}]", column.index + 1),
            )
        };
        let is_return = self.numbers[at].values.iter().any(|number| *number < 0.0);
        if !is_split && is_return {
            return Ok(());
        }
        Err(Diagnostic::error(messages::unnamed_column(column.index + 1)).at(place).hint(if is_split {
            messages::split_decimals()
        } else {
            ignore()
        }))
    }

    /// Nothing that may be an asset is dropped in silence.
    fn warn_of_unused(&mut self, empty: &[usize], is_wide: bool) {
        let layout = &self.instructions.layout;
        let ignored = self.named(&layout.ignored_columns);
        let headers = empty
            .iter()
            .filter(|index| !ignored.contains(index))
            .map(|index| &self.headers.columns[index - self.block.columns.start]);
        let is_price = |header: &&blocks::Header| {
            !header.label.is_empty() && (is_wide || header.meaning.field >= Some(Field::Close))
        };
        let name = |header: &blocks::Header| {
            header.meaning.asset.clone().filter(|_| header.is_paired).unwrap_or(header.label.clone())
        };
        let empty: Vec<String> = headers.filter(is_price).map(name).collect();
        if !empty.is_empty() && layout.price_columns.is_empty() {
            self.file.warnings.push(Diagnostic::warning(messages::empty_columns(empty)).in_file(self.path));
        }
        let is_missed = |column: &&Column| {
            column.is_missed && !column.header.label.is_empty() && (is_wide || column.header.meaning.field.is_none())
        };
        let missed: Vec<String> = self.columns.iter().filter(is_missed).map(Column::label).collect();
        if !missed.is_empty() {
            let warning = Diagnostic::warning(messages::unused_columns(missed)).in_file(self.path);
            self.file.warnings.push(warning.hint(messages::see_roles()));
        }
    }

    fn series(&mut self, values: Values) -> Result<PriceFile, Diagnostic> {
        let (block, grid) = (&self.block, self.block.grid);
        let mut used: Vec<(&Column, &Numbers)> =
            self.columns.iter().zip(&self.numbers).filter(|(column, _)| column.is_used()).collect();
        let is_all_percent = used.iter().all(|(_, numbers)| numbers.has_percent_signs);
        let values = if values == Values::Returns && is_all_percent { Values::Percent } else { values };
        let cells = used.len() * block.rows.len();
        limits::ensure_room(cells * (size_of::<Quote>() / size_of::<f64>()))?;
        let parts = in_parts(&mut used, cells, |part| {
            let mut found = PriceFile { values, ..PriceFile::new(self.instructions.name) };
            for (column, numbers) in part.iter() {
                let has_shares = values == Values::Returns && numbers.has_percent_signs;
                let quote = |row: usize| {
                    let unit =
                        if has_shares && grid.cell(block.rows[row], column.index).ends_with('%') { 100.0 } else { 1.0 };
                    let line = grid.line_of(block.rows[row], column.index) as u32;
                    Quote { date: self.dates[row], price: numbers.values[row] / unit, line }
                };
                let own = column.asset.clone().unwrap_or_default();
                let of_asset = |(name, rows): &(String, Vec<usize>)| {
                    let name = if own.is_empty() || name.is_empty() { name.clone() } else { format!("{name} {own}") };
                    (name, rows.iter().copied().map(quote).collect())
                };
                let assets = match self.assets[..] {
                    [] => vec![(own.clone(), (0..block.rows.len()).map(quote).collect())],
                    _ => self.assets.iter().map(of_asset).collect(),
                };
                series::add(&mut found, self.path, (&column.header.label, column.header.meaning.field), assets)?;
            }
            Ok::<_, Diagnostic>(found)
        });
        let mut file =
            PriceFile { values, ..std::mem::replace(&mut self.file, PriceFile::new(self.instructions.name)) };
        let may_be_long =
            || self.keys.is_empty() && std::collections::HashSet::<_>::from_iter(&self.dates).len() < self.dates.len();
        for part in parts {
            file.append(part.map_err(|error| error.clone().hint(may_be_long().then(messages::name_tickers)))?);
        }
        crate::series::follow_table(&mut file.series, &self.dates);
        Ok(file)
    }
}
