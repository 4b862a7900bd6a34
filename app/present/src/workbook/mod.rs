//! The results as a workbook.

mod bulk;
mod report;
mod selections;
mod studies;

use crate::{Cell, Table, basis, messages};
use bulk::Bulk;
use chrono::Datelike;
use cp_core::text::shortened;
use cp_core::{Diagnostic, Failure, Language, Message, Problem, Progress, Unwatched};
use cp_page::Listing;
use cp_pipeline::{Appraisal, AsRun, Notation, NumberFormat, Results, Selection};
use cp_solved::Solved;
use rust_xlsxwriter::utility::column_number_to_name;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};

/// Four million covariances.
const MOST_ASSETS: usize = 2000;
/// The most that a cell holds.
const LONGEST_TEXT: usize = 16_000;

/// The content of an `.xlsx` file.
pub fn workbook(results: &Results, selections: &[Selection], language: Language) -> Result<Vec<u8>, Diagnostic> {
    whole_workbook(results, selections, &[], language, &Unwatched)
        .map_err(|failure| failure.diagnostics().swap_remove(0))
}

/// The same, with the user's own portfolios.
#[doc(hidden)]
pub fn whole_workbook(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
    progress: &dyn Progress,
) -> Result<Vec<u8>, Failure> {
    let Solved { problem, solution, .. } = results.as_run().solved()?;
    if problem.assets().len() > MOST_ASSETS {
        return Err(Diagnostic::error(messages::too_many_for_workbook(MOST_ASSETS))
            .hint(messages::narrow_or_export())
            .into());
    }
    progress.check(0.0)?;
    let document = crate::document::content::of(results, selections, folios, language)?;
    let mut book =
        Book { workbook: Workbook::new(), bulks: Vec::new(), results, problem, language, looks: Looks::new(results) };
    let write = |book: &mut Book| {
        book.estimates()?;
        book.covariance()?;
        let (returns, amounts) = (book.looks.returns.clone(), book.looks.amounts.clone());
        let look =
            |column| [None, None, Some(&returns), None, Some(&returns)].get(column).copied().unwrap_or(Some(&amounts));
        book.table(messages::critical_points(), &Table::of_points(problem, solution.points, language), &look)?;
        book.selections(selections)?;
        book.report(&document)?;
        book.studies(selections)?;
        book.workbook.save_to_buffer()
    };
    let outline = write(&mut book).map_err(cannot_compose)?;
    bulk::filled_in(&outline, &book.bulks, progress)
}

/// An `.xlsx` file with one sheet.
#[doc(hidden)]
pub fn table_workbook(listing: &Listing, name: &str) -> Result<Vec<u8>, Diagnostic> {
    let write = || {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().set_name(name)?.set_freeze_panes(1, 1)?;
        sheet.write_row_with_format(0, 0, &listing.table.headers, &header_look())?;
        for (row, cells) in (1..).zip(&listing.table.rows) {
            for ((column, cell), (_, format)) in (0..).zip(cells).zip(&listing.columns) {
                write_cell(sheet, (row, column), cell, &look_of(*format), Language::English)?;
            }
        }
        sheet.autofit();
        workbook.save_to_buffer()
    };
    write().map_err(cannot_compose)
}

fn cannot_compose(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::cannot_compose(reason.to_string()))
}

fn header_look() -> Format {
    Format::new().set_bold().set_background_color(0xe5_e9ee)
}

/// The spreadsheet puts in its own user's marks.
fn look_of(format: NumberFormat) -> Format {
    let decimals = |count: usize| if count == 0 { String::new() } else { format!(".{}", "0".repeat(count)) };
    Format::new().set_num_format(match format.notation {
        Notation::Percent => format!("0{}%", decimals(format.digits)),
        Notation::Fixed => format!("#,##0{}", decimals(format.digits)),
        _ => format!("0{}E+00", decimals(format.digits.saturating_sub(1))),
    })
}

/// Names are always written as strings, so that none becomes a formula.
fn write_cell(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    cell: &Cell,
    look: &Format,
    language: Language,
) -> Outcome {
    const DAY_0: i32 = 693_594;
    match cell {
        Cell::Text(text) => sheet.write_string(row, column, shortened(text, LONGEST_TEXT))?,
        Cell::Number(number) => sheet.write_number_with_format(row, column, *number, look)?,
        // A spreadsheet counts days from the end of 1899, and has no dates before March 1900.
        Cell::Date(date) if date.year() > 1900 => {
            let look = Format::new().set_num_format(if language == Language::Portuguese {
                "dd/mm/yyyy"
            } else {
                "yyyy-mm-dd"
            });
            sheet.write_number_with_format(row, column, date.num_days_from_ce() - DAY_0, &look)?
        }
        Cell::Date(date) => sheet.write_string(row, column, date.to_string())?,
        Cell::Empty => sheet,
        _ => unreachable!("no page has such a cell"),
    };
    Ok(())
}

struct Looks {
    header: Format,
    rates: Format,
    returns: Format,
    amounts: Format,
    plain: Format,
}

impl Looks {
    fn new(results: &Results) -> Self {
        let number = |is_percent| Format::new().set_num_format(if is_percent { "0.00%" } else { "#,##0.0000" });
        Self {
            header: header_look(),
            rates: number(true),
            returns: number(results.money().is_none()),
            amounts: number(results.is_in_shares()),
            plain: Format::new().set_num_format("0.000000"),
        }
    }
}

struct Book<'a> {
    workbook: Workbook,
    bulks: Vec<Bulk<'a>>,
    results: &'a Results,
    problem: &'a Problem,
    language: Language,
    looks: Looks,
}

type Outcome<T = ()> = Result<T, XlsxError>;

impl Book<'_> {
    fn say(&self, message: Message) -> String {
        message.text(self.language).to_owned()
    }

    fn sheet<'h>(&self, name: Message, headers: impl Iterator<Item = &'h String>) -> Outcome<Worksheet> {
        let mut sheet = Worksheet::new();
        sheet.set_name(self.say(name))?.set_freeze_panes(1, 1)?;
        for (column, header) in (0..).zip(headers) {
            sheet.write_string_with_format(0, column, header, &self.looks.header)?;
            sheet.set_column_width(column, (header.chars().count() as f64 + 3.0).clamp(12.0, 36.0))?;
        }
        Ok(sheet)
    }

    /// Asset i is on row i + 2, here and among the covariances.
    fn estimates(&mut self) -> Outcome {
        let over = |title| crate::chart::over_horizon(title, self.results);
        let headers = [messages::asset(), over(messages::expected_return()), over(messages::standard_deviation())];
        let mut sheet = self.sheet(messages::estimates(), headers.map(|header| self.say(header)).iter())?;
        let used = self.results.used_estimates();
        let has_changes = used.iter().flatten().any(|used| used.is_changed);
        for (i, asset) in self.problem.assets().iter().enumerate() {
            let row = i as u32 + 1;
            sheet.write_string(row, 0, asset)?;
            if used[i].iter().any(|used| used.is_changed) {
                sheet.write_string(row, 3, "*")?;
            }
            sheet.write_number_with_format(row, 1, self.problem.er()[i], &self.looks.rates)?;
            let root = format!(
                "=SQRT('{}'!{}{})",
                self.say(messages::covariance()),
                column_number_to_name(row as u16),
                row + 1
            );
            sheet.write_formula_with_format(
                row,
                2,
                formula(root, self.problem.covariance()[(i, i)].sqrt()),
                &self.looks.rates,
            )?;
        }
        let notes = basis(self.results)
            .into_iter()
            .chain([messages::as_in_the_model()])
            .chain(self.has_too_many_returns().then(messages::too_many_returns))
            .chain(self.results.findings.omissions.iter().cloned());
        for (row, note) in (1..).zip(notes.chain(has_changes.then(messages::changed))) {
            sheet.write_string(row, 4, self.say(note))?;
        }
        self.workbook.push_worksheet(sheet);
        Ok(())
    }

    fn covariance(&mut self) -> Outcome {
        let (corner, size) = ([self.say(messages::asset())], self.problem.assets().len());
        let mut sheet = self.sheet(messages::covariance(), corner.iter().chain(self.problem.assets().iter()))?;
        for (row, (asset, numbers)) in
            (1..).zip(self.problem.assets().iter().zip(self.problem.covariance().column_iter()))
        {
            sheet.write_string_with_format(row, 0, asset, &self.looks.header)?;
            sheet.write_number_with_format(row, size as u16, numbers[size - 1], &self.looks.plain)?;
        }
        let numbers = self.problem.covariance().as_slice().into();
        self.bulks.push(Bulk { sheet: self.workbook.worksheets().len(), first_column: 1, width: size, numbers });
        self.workbook.push_worksheet(sheet);
        Ok(())
    }

    /// `look` is each column's format, if it has one.
    fn table<'f>(&mut self, name: Message, table: &Table, look: &dyn Fn(usize) -> Option<&'f Format>) -> Outcome {
        let (mut sheet, general, end) = (self.sheet(name, table.headers.iter())?, Format::new(), table.headers.len());
        let number = |cell: &Cell| {
            if let Cell::Number(number) = cell { Some(*number).filter(|own| own.is_finite()) } else { None }
        };
        let numbers_at_end = |row: &Vec<Cell>| row.iter().rev().map_while(number).count();
        let alike_at_end = (0..end).rev().take_while(|column| look(*column) == look(end - 1)).count();
        let width = table.rows.iter().map(numbers_at_end).fold(alike_at_end, usize::min);
        for (row, cells) in (1..).zip(&table.rows) {
            for column in (0..end - width.max(1)).chain([end - 1]) {
                write_cell(
                    &mut sheet,
                    (row, column as u16),
                    &cells[column],
                    look(column).unwrap_or(&general),
                    self.language,
                )?;
            }
        }
        if width > 1 {
            let numbers = table.rows.iter().flat_map(|row| row[end - width..].iter().filter_map(number)).collect();
            self.bulks.push(Bulk {
                sheet: self.workbook.worksheets().len(),
                first_column: (end - width) as u16,
                width,
                numbers,
            });
        }
        self.workbook.push_worksheet(sheet);
        Ok(())
    }
}

/// With its value, for viewers that compute nothing.
fn formula(text: String, value: f64) -> Formula {
    Formula::new(text).set_result(cp_core::text::exact(value))
}
