//! The tables of every sheet of a file, and of every file of an archive.

use super::cells::{Sheet, archive};
use super::choice::{self, Candidate};
use super::content::{CELLS_SHARE, Content, Part};
use super::instructions::{Change, Instructions};
use super::table::{self, Origin};
use super::{PriceFile, SheetView, blocks};
use crate::layout::{plain, quoted};
use crate::settings::stem;
use crate::{ColumnName, Frequency, messages};
use cp_core::{Diagnostic, Failure, Progress, limits};

pub(super) fn read(
    content: &Content,
    whole: &Part,
    instructions: &Instructions,
    progress: &dyn Progress,
) -> (Vec<SheetView>, Result<PriceFile, Failure>) {
    let mut sheets = Sheets::new(instructions);
    let outcome = sheets.add(content, whole, progress).and_then(|()| Ok(sheets.joined()?));
    (sheets.views, outcome)
}

/// Of a format without columns.
pub(super) fn of_records(file: PriceFile, instructions: &Instructions) -> Result<PriceFile, Failure> {
    Ok(Sheets { file, ..Sheets::new(instructions) }.joined()?)
}

struct Sheets<'a> {
    instructions: &'a Instructions<'a>,
    views: Vec<SheetView>,
    tables: Vec<Candidate>,
    /// Takes the series of formats without columns, and the warnings.
    file: PriceFile,
    /// Every name that `sheet` could give.
    names: Vec<String>,
    /// Whether some sheet has a table of numbers, but no dates.
    has_undated: bool,
}

impl<'a> Sheets<'a> {
    fn new(instructions: &'a Instructions<'a>) -> Self {
        let file = PriceFile::new(instructions.name);
        Self { instructions, views: Vec::new(), tables: Vec::new(), file, names: Vec::new(), has_undated: false }
    }

    fn add(&mut self, content: &Content, part: &Part, progress: &dyn Progress) -> Result<(), Failure> {
        match content {
            Content::Records(file) => {
                self.file.append(file.clone());
                Ok(())
            }
            Content::Archive(bytes) => self.add_archive(bytes, part, progress),
            Content::Cells(sheets) => {
                self.add_workbook(sheets, part, &|done| progress.proceed(CELLS_SHARE + (1.0 - CELLS_SHARE) * done))
            }
        }
    }

    fn add_archive(&mut self, bytes: &[u8], whole: &Part, progress: &dyn Progress) -> Result<(), Failure> {
        let mut zip = archive::open(bytes, limits::FILE_BYTES)?;
        let members = archive::members(&mut zip)?;
        let (total, mut done) = (members.iter().map(|member| member.size).sum::<u64>().max(1) as f64, 0.0);
        for member in members {
            let name = member.name.rsplit('/').next().unwrap_or_default();
            let path = format!("{}/{}", whole.path, member.name);
            let part = Part { member: Some(&member.name), name, path, size: member.size };
            self.names.push(member.name.clone());
            if !self.instructions.layout.wants_sheet(&member.name) {
                self.views.push(SheetView { name: member.name.clone(), ..SheetView::default() });
            } else if !crate::is_readable(name) || name.ends_with(".zip") {
                self.file.warnings.push(Diagnostic::warning(messages::member_skipped()).in_file(&part.path));
            } else {
                let progress = |fraction: f64| progress.proceed((done + fraction * member.size as f64) / total);
                let mut unpacked = archive::content(&mut zip, &member).map_err(|error| error.in_file(&part.path))?;
                let added = match Content::load(&part, &mut unpacked, self.instructions, &progress) {
                    // Too large to copy.
                    Ok(Content::Records(file)) => {
                        self.file.append(file);
                        Ok(())
                    }
                    loaded => loaded.and_then(|content| self.add(&content, &part, &progress)),
                };
                added.map_err(|failure| failure.in_file(&part.path))?;
            }
            done += member.size as f64;
        }
        Ok(())
    }

    fn add_workbook(&mut self, sheets: &[Sheet], part: &Part, progress: &dyn Progress) -> Result<(), Failure> {
        let (layout, count) = (&self.instructions.layout, sheets.len());
        let is_priced = |sheet: &&Sheet| blocks::priced_rows(&sheet.grid) > 0;
        let (hidden, shown): (Vec<&Sheet>, Vec<&Sheet>) = sheets.iter().partition(|sheet| sheet.grid.is_hidden);
        let is_alone = shown.len() == 1 || shown.iter().copied().filter(is_priced).count() <= 1;
        let origin = |sheet: &'_ Sheet, may_lack_dates: bool| Origin {
            name: match part.member {
                Some(member) if shown.len() > 1 || sheet.grid.is_hidden => format!("{member}/{}", sheet.name),
                Some(member) => member.to_owned(),
                None => sheet.name.clone(),
            },
            path: part.path.clone(),
            stem: stem(part.name).to_owned(),
            tab: if sheet.name.is_empty() { stem(part.name) } else { &sheet.name }.to_owned(),
            is_alone: is_alone && !sheet.grid.is_hidden,
            is_in_archive: part.member.is_some(),
            may_lack_dates,
        };
        let hidden: Vec<String> = hidden.into_iter().filter(is_priced).map(|sheet| origin(sheet, false).name).collect();
        if !hidden.is_empty() && layout.sheets.is_empty() && layout.ranges.is_empty() {
            let propose =
                |name: &String| self.instructions.propose(messages::to_read_only(name), Change::Sheet(name.clone()));
            let warning = Diagnostic::warning(messages::hidden_sheets(&hidden)).in_file(&part.path);
            self.file.warnings.push(warning.with_hints(hidden.iter().take(2).map(propose).collect()));
        }
        let (first_view, first_table) = (self.views.len(), self.tables.len());
        for (done, sheet) in sheets.iter().enumerate() {
            let origin = origin(sheet, !layout.ranges.is_empty());
            self.names.push(origin.name.clone());
            let progress = |fraction: f64| progress.proceed((done as f64 + fraction) / count as f64);
            let view = self.add_sheet(sheet, origin, self.views.len(), &progress)?;
            self.views.push(view);
        }
        if self.tables.len() > first_table {
            return Ok(());
        }
        // Only where nothing has dates, since any table of statistics would pass.
        let wanted = (first_view..).zip(sheets).filter(|(view, _)| self.views[*view].is_wanted);
        let sizes = wanted.map(|(view, sheet)| (blocks::undated_cells(&sheet.grid), view, sheet));
        if let Some((1.., view, sheet)) = sizes.min_by_key(|(cells, ..)| std::cmp::Reverse(*cells)) {
            self.has_undated = true;
            self.views[view] = self.add_sheet(sheet, origin(sheet, true), view, &|_| progress.proceed(1.0))?;
        }
        if self.tables.len() == first_table && part.member.is_some() {
            self.file.warnings.push(Diagnostic::warning(messages::no_prices()).in_file(&part.path));
        }
        Ok(())
    }

    /// `view` is the place that its view will have.
    fn add_sheet(
        &mut self,
        sheet: &Sheet,
        origin: Origin,
        view: usize,
        progress: &dyn Progress,
    ) -> Result<SheetView, Failure> {
        let (shown, found) = table::read(&sheet.grid, &origin, self.instructions, progress)?;
        let is_among_others = found.len() > 1;
        self.tables.extend(found.into_iter().map(|found| Candidate {
            view,
            origin: origin.clone(),
            is_among_others,
            found,
        }));
        Ok(shown)
    }

    fn joined(&mut self) -> Result<PriceFile, Diagnostic> {
        self.check_names()?;
        let file = std::mem::replace(&mut self.file, PriceFile::new(self.instructions.name));
        let file = choice::joined(file, std::mem::take(&mut self.tables), &mut self.views, self.instructions)?;
        if file.series.is_empty() && self.has_undated {
            let periods = [Frequency::Daily, Frequency::Monthly, Frequency::Weekly, Frequency::Yearly];
            let propose = |period: Frequency| {
                self.instructions.propose(messages::if_rows_are(period.name()), Change::Period(period))
            };
            let hints = periods.map(propose).into_iter().chain([messages::mark_cells()]);
            return Err(Diagnostic::error(messages::no_dates()).with_hints(hints.collect()));
        }
        if file.series.is_empty() {
            return Err(Diagnostic::error(messages::no_prices()).hint(messages::table_shape()));
        }
        if file.series.len() > limits::ASSETS && file.asset_count() > limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        }
        Ok(file)
    }

    /// A setting that names nothing must not leave the guess standing in silence.
    fn check_names(&self) -> Result<(), Diagnostic> {
        let layout = &self.instructions.layout;
        let cure = |choices: Vec<String>| {
            if choices.is_empty() { messages::remove_setting() } else { messages::choices_are(choices) }
        };
        let mut sheets = layout.sheets.iter().chain(layout.ranges.iter().filter_map(|range| range.sheet.as_ref()));
        if let Some(sheet) = sheets.find(|sheet| !self.names.iter().any(|name| plain(name) == plain(sheet))) {
            let names = self.names.iter().filter(|name| !name.is_empty()).map(|name| quoted(name));
            return Err(Diagnostic::error(messages::unknown_sheet(sheet)).hint(cure(names.collect())));
        }
        let mut named =
            layout.date_column.iter().chain(layout.ticker_columns.iter().flatten()).chain(&layout.price_columns);
        let is_unknown = |name: &&ColumnName| self.tables.iter().all(|table| table.found.unknown_names.contains(name));
        let Some(name) = named.find(is_unknown).filter(|_| layout.ranges.is_empty()) else { return Ok(()) };
        let headers =
            self.views.iter().flat_map(|view| (0..view.columns.len().min(13)).map(|at| view.name_of(at).to_string()));
        Err(Diagnostic::error(messages::unknown_column(name.to_string())).hint(cure(headers.collect())))
    }
}
