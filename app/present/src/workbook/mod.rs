//! The results as a workbook whose formulas show how a portfolio's return and risk come about.

mod studies;

use crate::{Cell, Table, basis, messages};
use chrono::Datelike;
use cp_core::{Diagnostic, Language, Message, Problem};
use cp_pipeline::{AsRun, Results, Selection};
use cp_solved::Solved;
use rust_xlsxwriter::utility::column_number_to_name;
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet, XlsxError};

/// Four million covariances.
const MOST_ASSETS: usize = 2000;
/// The most that a cell holds.
const LONGEST_TEXT: usize = 16_000;

/// The content of an `.xlsx` file.
pub fn workbook(results: &Results, selections: &[Selection], language: Language) -> Result<Vec<u8>, Diagnostic> {
    let Solved { problem, solution, .. } = results.as_run().solved()?;
    if problem.assets().len() > MOST_ASSETS {
        return Err(Diagnostic::error(messages::too_many_for_workbook(MOST_ASSETS)).hint(messages::narrow_or_export()));
    }
    let mut book = Book { workbook: Workbook::new(), results, problem, language, looks: Looks::new(results) };
    let write = |book: &mut Book| {
        book.estimates()?;
        book.covariance()?;
        let (returns, amounts) = (book.looks.returns.clone(), book.looks.amounts.clone());
        let look =
            |column| [None, None, Some(&returns), None, Some(&returns)].get(column).copied().unwrap_or(Some(&amounts));
        book.table(messages::critical_points(), &Table::of_points(problem, solution.points, language), &look)?;
        book.selections(selections)?;
        book.studies(selections)?;
        book.workbook.save_to_buffer()
    };
    write(&mut book).map_err(|error| Diagnostic::error(messages::cannot_compose(error.to_string())))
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
            header: Format::new().set_bold().set_background_color(0xe5_e9ee),
            rates: number(true),
            returns: number(results.money().is_none()),
            amounts: number(results.is_in_shares()),
            plain: Format::new().set_num_format("0.000000"),
        }
    }
}

struct Book<'a> {
    workbook: Workbook,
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

    /// Names are always written as strings, so that none becomes a formula.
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
        let corner = [self.say(messages::asset())];
        let mut sheet = self.sheet(messages::covariance(), corner.iter().chain(self.problem.assets().iter()))?;
        for (row, (asset, numbers)) in
            (1..).zip(self.problem.assets().iter().zip(self.problem.covariance().column_iter()))
        {
            sheet.write_string_with_format(row, 0, asset, &self.looks.header)?;
            for (column, number) in (1..).zip(numbers) {
                sheet.write_number_with_format(row, column, *number, &self.looks.plain)?;
            }
        }
        self.workbook.push_worksheet(sheet);
        Ok(())
    }

    /// `look` is each column's format, if it has one.
    fn table<'f>(&mut self, name: Message, table: &Table, look: &dyn Fn(usize) -> Option<&'f Format>) -> Outcome {
        const DAY_0: i32 = 693_594;
        let mut sheet = self.sheet(name, table.headers.iter())?;
        let (general, dates) = (Format::new(), Format::new().set_num_format("yyyy-mm-dd"));
        for (row, cells) in (1..).zip(&table.rows) {
            for (column, cell) in (0..).zip(cells) {
                match cell {
                    Cell::Text(text) => {
                        sheet.write_string(row, column, cp_core::text::shortened(text, LONGEST_TEXT))?
                    }
                    Cell::Number(number) => {
                        sheet.write_number_with_format(row, column, *number, look(column.into()).unwrap_or(&general))?
                    }
                    // A spreadsheet counts days from the end of 1899, and has no dates before March 1900.
                    Cell::Date(date) if date.year() > 1900 => {
                        sheet.write_number_with_format(row, column, date.num_days_from_ce() - DAY_0, &dates)?
                    }
                    Cell::Date(date) => sheet.write_string(row, column, date.to_string())?,
                    Cell::Empty => continue,
                    _ => unreachable!("no page has such a cell"),
                };
            }
        }
        self.workbook.push_worksheet(sheet);
        Ok(())
    }

    /// A column for each: its figures on rows 2 to 11, and its amounts from row 14.
    fn selections(&mut self, selections: &[Selection]) -> Outcome {
        const FIRST_AMOUNT: u32 = 13;
        let (results, looks, size) = (self.results, &self.looks, self.problem.assets().len());
        let corner = [self.say(messages::portfolio())];
        let mut sheet =
            self.sheet(messages::selections(), corner.iter().chain(selections.iter().map(|chosen| &chosen.label)))?;
        let over = |title| crate::chart::over_horizon(title, results);
        let names = [
            messages::chosen_as(),
            over(messages::expected_return()),
            messages::variance(),
            over(messages::standard_deviation()),
            over(messages::sharpe()),
            messages::interest_bearing(),
            messages::cash_rate(),
            messages::costs(),
            messages::lending_rate(),
            messages::budget(),
        ];
        sheet.write_column(1, 0, names.map(|name| self.say(name)))?.set_column_width(0, 36)?;
        sheet.write_string_with_format(FIRST_AMOUNT - 1, 0, self.say(messages::amount()), &looks.header)?;
        sheet.write_column(FIRST_AMOUNT, 0, self.problem.assets().iter().cloned())?;
        let er = format!("'{}'!$B$2:$B${}", self.say(messages::estimates()), size + 1);
        let covariance =
            format!("'{}'!$B$2:${}${}", self.say(messages::covariance()), column_number_to_name(size as u16), size + 1);
        let market = results.rates();
        for (column, selection @ Selection { portfolio, .. }) in (1..).zip(selections) {
            let own = column_number_to_name(column);
            let x = format!("{own}{}:{own}{}", FIRST_AMOUNT + 1, FIRST_AMOUNT as usize + size);
            let position = portfolio.holdings();
            let formulas = [
                (
                    format!("=SUMPRODUCT({er},{x})+{own}7*{own}8-{own}9"),
                    Some(portfolio.expected_return),
                    &looks.returns,
                ),
                (format!("=MAX(0,SUMPRODUCT({x},MMULT({covariance},{x})))"), Some(portfolio.variance), &looks.plain),
                (format!("=SQRT({own}4)"), Some(portfolio.std()), &looks.returns),
                (format!("=({own}3-{own}10*{own}11)/{own}5"), results.anatomy(portfolio).sharpe, &looks.plain),
            ];
            sheet
                .write_string(1, column, self.say(selection.pick().describe(results.own_formats(self.language))))?
                .set_column_width(column, 22)?;
            for (row, (text, value, look)) in (2..).zip(formulas) {
                if let Some(value) = value {
                    sheet.write_formula_with_format(row, column, formula(text, value), look)?;
                }
            }
            let given = [
                (position.lent, &looks.amounts),
                (market.rate_on(position.lent), &looks.rates),
                (position.value(self.problem, market).charges, &looks.returns),
                (market.lend().unwrap_or(0.0), &looks.rates),
                (results.budget().unwrap_or(1.0), &looks.amounts),
            ];
            let amounts = (FIRST_AMOUNT..).zip(portfolio.weights.iter().map(|amount| (*amount, &looks.amounts)));
            for (row, (number, look)) in (6..).zip(given).chain(amounts) {
                sheet.write_number_with_format(row, column, number, look)?;
            }
        }
        self.workbook.push_worksheet(sheet);
        Ok(())
    }
}

/// With its value, for viewers that compute nothing.
fn formula(text: String, value: f64) -> Formula {
    Formula::new(text).set_result(cp_core::text::exact(value))
}
