//! Putting a file's sheets together: which of them count, and what is said of the others.

use super::cells::Sheet;
use super::instructions::Instructions;
use super::table::{self, Found};
use super::vocabulary::{Field, meaning};
use super::{PriceFile, SheetView, blocks};
use crate::layout::{plain, quoted};
use crate::{ColumnName, Series, Values, messages};
use cp_core::{Diagnostic, Failure, Progress};
use std::collections::HashMap;

pub(super) struct Sheets<'a> {
    pub instructions: &'a Instructions<'a>,
    /// With what was found in each; none for one that has no table or that the settings pass over.
    sheets: Vec<(SheetView, Option<Found>)>,
    /// Of formats without columns.
    files: Vec<PriceFile>,
    warnings: Vec<Diagnostic>,
    /// Every name that `sheet` could give.
    names: Vec<String>,
}

impl<'a> Sheets<'a> {
    pub(super) fn new(instructions: &'a Instructions<'a>) -> Self {
        Self { instructions, sheets: Vec::new(), files: Vec::new(), warnings: Vec::new(), names: Vec::new() }
    }

    pub(super) fn add_file(&mut self, file: PriceFile) {
        self.files.push(file);
    }

    pub(super) fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }

    pub(super) fn wants_member(&mut self, name: &str) -> bool {
        let (layout, inside) = (&self.instructions.layout, plain(name) + "/");
        let is_wanted = layout.wants_sheet(name) || layout.sheets.iter().any(|sheet| plain(sheet).starts_with(&inside));
        self.names.push(name.to_owned());
        if !is_wanted {
            self.sheets.push((SheetView { name: name.to_owned(), ..SheetView::default() }, None));
        }
        is_wanted
    }

    /// The sheets of one workbook or text, which is `member` of an archive. `stem` names a lone asset.
    pub(super) fn add(
        &mut self,
        sheets: Vec<Sheet>,
        member: Option<&str>,
        stem: &str,
        path: &str,
        progress: &dyn Progress,
    ) -> Result<(), Failure> {
        let (layout, count) = (&self.instructions.layout, sheets.len());
        let sheets: Vec<_> = sheets.into_iter().map(|sheet| blocks::dates_down(sheet, stem, layout)).collect();
        let is_alone = sheets.iter().filter(|sheet| count == 1 || blocks::priced_rows(&sheet.grid) > 0).count() <= 1;
        for (done, sheet) in sheets.into_iter().enumerate() {
            let name = match member {
                Some(member) if count > 1 => format!("{member}/{}", sheet.name),
                Some(member) => member.to_owned(),
                None => sheet.name.clone(),
            };
            let progress = |fraction: f64| progress.proceed((done as f64 + fraction) / count as f64);
            let lone_name = if is_alone { stem } else { &sheet.name };
            let (view, found) = table::read(&sheet, lone_name, path, self.instructions, &progress)?;
            let is_wanted = layout.wants_sheet(&name) || member.is_some_and(|member| layout.wants_sheet(member));
            if found.is_none() && member.is_some() && count == 1 {
                self.warn(Diagnostic::warning(messages::no_prices()).in_file(path));
            }
            self.names.push(name.clone());
            self.sheets.push((SheetView { name, ..view }, found.filter(|_| is_wanted)));
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> (Vec<SheetView>, Result<PriceFile, Diagnostic>) {
        let file = self.check_names().and_then(|()| self.joined());
        (self.sheets.into_iter().map(|(view, _)| view).collect(), file)
    }

    /// A setting that names nothing must not leave the guess standing in silence.
    fn check_names(&self) -> Result<(), Diagnostic> {
        let layout = &self.instructions.layout;
        if let Some(sheet) =
            layout.sheets.iter().find(|sheet| !self.names.iter().any(|name| plain(name) == plain(sheet)))
        {
            let names: Vec<String> =
                self.names.iter().filter(|name| !name.is_empty()).map(|name| quoted(name)).collect();
            let cure = if names.is_empty() { messages::remove_setting() } else { messages::choices_are(names) };
            return Err(Diagnostic::error(messages::unknown_sheet(sheet)).hint(cure));
        }
        let found = || self.sheets.iter().filter_map(|(_, found)| found.as_ref());
        let named =
            layout.date_column.iter().chain(layout.ticker_columns.iter().flatten()).chain(&layout.price_columns);
        let is_unknown = |name: &&ColumnName| found().all(|found| found.unknown_names.contains(name));
        let Some(name) = named.into_iter().find(is_unknown) else { return Ok(()) };
        let headers =
            self.sheets.iter().flat_map(|(view, _)| (0..view.columns.len().min(13)).map(|at| view.name_of(at)));
        let headers: Vec<String> = headers.map(|name| name.to_string()).collect();
        let cure = if headers.is_empty() { messages::remove_setting() } else { messages::choices_are(headers) };
        Err(Diagnostic::error(messages::unknown_column(name.to_string())).hint(cure))
    }

    fn joined(&mut self) -> Result<PriceFile, Diagnostic> {
        let instructions = self.instructions;
        let mut file = PriceFile::new(instructions.name);
        for part in std::mem::take(&mut self.files) {
            file.append(part);
        }
        self.pass_over_other_fields();
        let is_several = self.sheets.iter().filter(|(_, found)| found.is_some()).count() > 1;
        let holds = |found: &Found, prices: bool| {
            found.outcome.as_ref().is_ok_and(|file| !prices || file.values == Values::Prices)
        };
        let any = |prices| self.sheets.iter().flat_map(|(_, found)| found).any(|found| holds(found, prices));
        let (has_series, has_prices) = (any(false) || !file.series.is_empty(), any(true) || !file.series.is_empty());
        let (mut origins, mut skipped) = (HashMap::new(), Vec::new());
        for (view, found) in &mut self.sheets {
            let Some(Found { outcome, assets, lacks_prices, .. }) = found.take() else { continue };
            match outcome {
                // Prices win over the returns made from them.
                Ok(part) if part.values != Values::Prices && has_prices && !instructions.has_own_values => {
                    skipped.push((view.name.clone(), assets, messages::holds_returns()));
                }
                Ok(part) => {
                    for (position, series) in (file.series.len()..).zip(&part.series) {
                        let (known, sheet) =
                            origins.entry(series.name().to_lowercase()).or_insert((position, view.name.clone()));
                        if file.series.get(*known).is_some_and(|known| disagree(known, series)) {
                            let error =
                                Diagnostic::error(messages::sheets_disagree(&*sheet, &view.name, series.name()));
                            return Err(error.hint(instructions.propose(
                                messages::to_read_first(),
                                "sheet",
                                quoted(sheet),
                            )));
                        }
                    }
                    view.is_used = true;
                    file.append(part);
                }
                Err(error) if lacks_prices && has_series => {
                    skipped.push((view.name.clone(), assets, error.message().clone()))
                }
                Err(error) => return Err(error.hint(is_several.then(|| messages::in_sheet(&view.name)))),
            }
        }
        for (sheet, assets, reason) in skipped {
            let is_read = |asset: &String| origins.keys().any(|known| asset.to_lowercase().contains(known));
            if assets.is_empty() || !assets.iter().all(is_read) {
                let cure = instructions.propose(messages::to_read_it_instead(), "sheet", quoted(&sheet));
                file.warnings
                    .push(Diagnostic::warning(messages::sheet_skipped(sheet, reason)).in_file(&file.path()).hint(cure));
            }
        }
        file.warnings.append(&mut self.warnings);
        if file.series.is_empty() {
            return Err(Diagnostic::error(messages::no_prices()).hint(messages::table_shape()));
        }
        Ok(file)
    }

    /// In a workbook with a sheet for each field, only the best price counts.
    fn pass_over_other_fields(&mut self) {
        let field = |view: &SheetView| Some(meaning(&view.name)).filter(|name| name.asset.is_none())?.field;
        let assets = |found: &Option<Found>| {
            found.as_ref().filter(|found| found.outcome.is_ok()).map(|found| found.assets.clone())
        };
        let priced =
            self.sheets.iter().filter_map(|(view, found)| Some((field(view).unwrap_or(Field::Value), assets(found)?)));
        let Some((best, of_best)) = priced.max_by_key(|(field, _)| *field).filter(|(best, _)| best.is_price()) else {
            return;
        };
        for (view, found) in &mut self.sheets {
            found.take_if(|found| field(view).is_some_and(|field| field < best) && found.assets == of_best);
        }
    }
}

fn disagree(one: &Series, other: &Series) -> bool {
    let differs = |quote: &crate::Quote| one.quote_at(quote.date).is_some_and(|own| own.conflicts_with(quote));
    other.quotes().iter().any(differs)
}
