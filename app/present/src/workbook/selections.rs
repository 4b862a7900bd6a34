//! The sheet whose formulas show how a portfolio's return and risk come about.

use super::{Book, Outcome, formula};
use crate::messages;
use cp_pipeline::Selection;
use rust_xlsxwriter::utility::column_number_to_name;

impl Book<'_> {
    /// A column for each: its figures on rows 2 to 11, and its amounts from row 14.
    pub(super) fn selections(&mut self, selections: &[Selection]) -> Outcome {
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
