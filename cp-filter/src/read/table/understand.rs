//! A table's keys, dates and numbers, and a role for each of its columns.

use super::{Table, keys, series, values};
use crate::parallel::in_parts;
use crate::read::Role;
use crate::read::blocks::Header;
use crate::read::dates::{self, Undecided};
use crate::read::instructions::Change;
use crate::read::numbers::{is_number, is_words};
use crate::read::roles::{self, Column, Context, Unassigned};
use crate::read::vocabulary::{Custom, Field};
use crate::{Area, DateOrder, DecimalMark, Frequency, Keyword, messages};
use cp_core::{Diagnostic, limits};

impl<'a> Table<'a> {
    /// `lone_name` names the asset of a table that does not.
    pub(super) fn understand(&mut self, lone_name: &str, is_passed_over: bool) -> Result<(), Diagnostic> {
        let layout = &self.instructions.layout;
        if self.block.columns.len() > 10 * limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        }
        self.find_assets()?;
        let chosen = self.named(&layout.price_columns);
        let (numeric, empty) = self.columns_of_numbers(&chosen);
        limits::ensure_room(numeric.len() * self.block.rows.len())?;
        self.numbers = values::read(&self.block, &numeric, self.instructions.reading.decimal, self.headers.custom);
        let dated = self.read_dates();
        let is_daily = self.take_samples();
        if let Some(index) = chosen.iter().find(|index| empty.contains(index))
            && chosen.iter().all(|index| !numeric.contains(index))
        {
            return Err(
                Diagnostic::error(messages::chosen_is_empty(Area::letters(*index))).hint(messages::remove_setting())
            );
        }

        let places = |indices: Vec<usize>| {
            indices.iter().filter_map(|index| numeric.binary_search(index).ok()).collect::<Vec<_>>()
        };
        let ignored =
            if is_passed_over { (0..numeric.len()).collect() } else { places(self.named(&layout.ignored_columns)) };
        if ignored.len() == numeric.len() {
            self.columns.clear();
            return Ok(());
        }
        let lone_name = self.headers.ticker.as_deref().or(self.own_name()).unwrap_or(lone_name).to_owned();
        let file = if self.origin.is_alone { &self.origin.stem } else { "" };
        let context = Context {
            instructions: self.instructions,
            lone_name: &lone_name,
            titles: &format!("{} {} {file}", self.headers.titles, self.origin.tab),
            is_long: !self.keys.is_empty(),
            is_daily,
            chosen: places(chosen),
            ignored,
        };
        if context.chosen.is_empty() {
            self.rule_out_shared();
        }
        let assigned = roles::assign(&mut self.columns, &context);
        self.lacks_prices =
            matches!(assigned, Err(Unassigned::Priceless(_))) && self.columns.iter().all(|column| !column.is_used());
        self.block.fault.clone().map_or(Ok(()), Err)?;
        self.check_split_numbers(&context)?;
        let assigned = self.assigned.insert(assigned?);
        self.file.values = assigned.values;
        self.file.warnings.extend(assigned.warning.take().map(|warning| warning.in_file(&self.origin.path)));
        self.check_decimal_marks()?;
        dated?;
        self.warn_of_unused(&empty);
        Ok(())
    }

    fn find_assets(&mut self) -> Result<(), Diagnostic> {
        let named = self.instructions.layout.ticker_columns.as_ref();
        self.keys = named.map_or_else(|| keys::find(&self.block, &self.headers), |names| self.named(names));
        keys::drop_other_fields(&mut self.block, &mut self.keys);
        if !self.keys.is_empty() {
            let grid = self.block.grid;
            let name =
                |row: &usize| [0, 1, 2].map(|part| self.keys.get(part).map_or("", |column| grid.cell(*row, *column)));
            self.assets = series::by_asset(self.block.rows.iter().map(name))?;
        }
        Ok(())
    }

    fn header(&self, index: usize) -> &Header {
        &self.headers.columns[index - self.block.columns.start]
    }

    /// Those that have numbers, and those that have none.
    fn columns_of_numbers(&self, chosen: &[usize]) -> (Vec<usize>, Vec<usize>) {
        let block = &self.block;
        // Before the dates, a column with no header only numbers the rows.
        let belongs = |index: &usize| {
            !block.is_aside(*index) && (*index > block.date_column || !self.header(*index).label.is_empty())
        };
        let others = block.columns.clone().filter(|index| *index != block.date_column && !self.keys.contains(index));
        let others = others.filter(|index| belongs(index) || chosen.contains(index));
        others.partition(|index| block.rows.iter().any(|row| is_number(block.grid.cell(*row, *index))))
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
        let propose = |order: DateOrder| {
            self.instructions.propose(messages::if_dates_are(order.label()), Change::DateOrder(order))
        };
        let decision = match dates::decide(
            &self.origin.path,
            &self.block.dates,
            self.instructions.reading.date_order,
            customary,
        ) {
            Ok(decision) => decision,
            Err(Undecided::Ambiguous(error)) => {
                return Err(error.hint(propose(DateOrder::DayFirst)).hint(propose(DateOrder::MonthFirst)));
            }
            Err(Undecided::Damaged(error)) => return Err(error),
        };
        (self.dates, self.file.date_order) = (decision.dates, decision.order);
        self.file.warnings.extend(self.block.warnings.iter().cloned().chain(decision.warnings));
        if let (true, Some(last)) = (self.block.grid.has_made_up_dates, self.dates.last()) {
            self.file
                .warnings
                .push(Diagnostic::note(messages::made_up_dates(last.to_string())).in_file(&self.origin.path));
        }
        Ok(())
    }

    /// Makes `columns`, of the latest rows of the asset that has most. Says whether those are days.
    fn take_samples(&mut self) -> bool {
        const SAMPLE: usize = 100;
        let longest = self.assets.iter().map(|(_, rows)| rows).max_by_key(|rows| rows.len());
        let mut rows = longest.cloned().unwrap_or_else(|| (0..self.block.rows.len()).collect());
        // A sheet may have its dates ready for months to come.
        rows.retain(|row| self.numbers.iter().any(|numbers| !numbers.values[*row].is_nan()));
        rows.sort_by_key(|row| self.dates.get(*row));
        rows.drain(..rows.len().saturating_sub(SAMPLE));
        let (headers, block, is_one_run) = (&self.headers, &self.block, self.assets.is_empty());
        let column = |numbers: &values::Numbers| {
            let header = headers.columns[numbers.index - block.columns.start].clone();
            let sample = rows.iter().map(|row| numbers.values[*row]).collect();
            let mut column = Column::new(numbers.index, header, sample, numbers.has_percent_signs);
            column.is_apart = numbers.index > block.apart;
            if is_one_run {
                column.look_back(&numbers.values);
            }
            column
        };
        let cells = self.numbers.len() * block.rows.len();
        let parts = in_parts(&mut self.numbers, cells, |part| part.iter().map(column).collect::<Vec<_>>());
        self.columns = parts.into_iter().flatten().collect();
        self.sampled = rows;
        Frequency::of(self.sampled.iter().filter_map(|row| self.dates.get(*row).copied()), 0.8)
            == Some(Frequency::Daily)
    }

    /// In a long table, an index may be repeated beside each asset.
    fn rule_out_shared(&mut self) {
        let first_day = |(_, rows): &(String, Vec<usize>)| {
            rows.iter().copied().find(|row| self.dates.get(*row) == self.dates.get(self.sampled[0]))
        };
        let rows: Vec<usize> = self
            .assets
            .iter()
            .filter(|_| !self.sampled.is_empty() && !self.dates.is_empty())
            .take(10)
            .filter_map(first_day)
            .collect();
        let is_shared = |numbers: &values::Numbers| {
            rows.len() > 2 && rows.iter().all(|row| numbers.values[*row] == numbers.values[rows[0]])
        };
        let is_own = |(column, numbers): (&Column, &values::Numbers)| {
            !is_shared(numbers) && column.header.meaning.field >= Some(Field::Price)
        };
        if self.columns.iter().zip(&self.numbers).any(is_own) {
            for (column, _) in self
                .columns
                .iter_mut()
                .zip(&self.numbers)
                .filter(|(column, numbers)| is_shared(numbers) && column.header.meaning.asset.is_some())
            {
                column.verdict = Some((Role::Ignored, messages::by_sharing()));
            }
        }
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
        let is_headless = self.headers.row.is_none() && self.numbers.len() > 1;
        self.block.columns.clone().filter(|_| is_headless).find(is_name).map(|index| grid.cell(rows[0], index))
    }

    /// More cells than headers may be the halves of numbers, split at their decimal commas.
    fn check_split_numbers(&self, context: &Context) -> Result<(), Diagnostic> {
        let (block, grid) = (&self.block, self.block.grid);
        let has_named = self.columns.iter().any(|column| !column.header.label.is_empty());
        if grid.separator != Some(b',') || !has_named || !context.chosen.is_empty() {
            return Ok(());
        }
        let ignored = self.named(&self.instructions.layout.ignored_columns);
        let width = self.headers.row.map_or(0, |row| grid.width(row)).max(block.date_column + 1);
        let halves = |index: usize| {
            let filled = block.rows.iter().filter(move |row| !grid.cell(**row, index).is_empty());
            filled
                .clone()
                .all(|row| grid.cell(*row, index).bytes().all(|byte| byte.is_ascii_digit()))
                .then(|| filled.min())?
        };
        let Some(row) = halves(width).filter(|_| block.columns.contains(&width) && !ignored.contains(&width)) else {
            return Ok(());
        };
        let place = block.place(&self.origin.path, *row, width);
        Err(Diagnostic::error(messages::unnamed_column(Area::letters(width)))
            .at(place)
            .hint(messages::split_decimals()))
    }

    fn check_decimal_marks(&mut self) -> Result<(), Diagnostic> {
        for (numbers, _) in self.numbers.iter().zip(&self.columns).filter(|(_, column)| column.is_used()) {
            let warning = numbers.check_mark(&self.block, &self.origin.path, self.instructions)?;
            self.file.warnings.extend(warning.filter(|warning| !self.file.warnings.contains(warning)));
            self.file.decimal = self.file.decimal.or(numbers.mark);
        }
        Ok(())
    }

    /// Nothing that may be an asset is dropped in silence.
    fn warn_of_unused(&mut self, empty: &[usize]) {
        let (layout, path) = (&self.instructions.layout, &self.origin.path);
        let Some(assigned) = &self.assigned else { return };
        let ignored = self.named(&layout.ignored_columns);
        let headers = empty.iter().filter(|index| !ignored.contains(index)).map(|index| self.header(*index));
        let is_price = |header: &&Header| {
            !header.label.is_empty() && (assigned.is_wide || header.meaning.field >= Some(Field::Close))
        };
        let name =
            |header: &Header| header.meaning.asset.clone().filter(|_| header.is_paired).unwrap_or(header.label.clone());
        let empty: Vec<String> = headers.filter(is_price).map(name).collect();
        if !empty.is_empty() && layout.price_columns.is_empty() {
            self.file.warnings.push(Diagnostic::warning(messages::empty_columns(empty)).in_file(path));
        }
        let is_missed = |column: &&Column| {
            column.is_missed
                && (assigned.is_wide || column.header.meaning.field.is_none() && !column.header.label.is_empty())
        };
        let missed: Vec<String> = self.columns.iter().filter(is_missed).map(Column::label).collect();
        if !missed.is_empty() {
            let warning = Diagnostic::warning(messages::unused_columns(missed)).in_file(path);
            self.file.warnings.push(warning.hint(assigned.returns_instead.clone()).hint(messages::see_roles()));
        }
    }
}
