//! The sheets that only some projects have.

use super::{Book, Outcome};
use crate::listings::{self, Listing};
use crate::{Cell, Table, messages};
use chrono::{Datelike, NaiveDate};
use cp_backtest::{Backtest, Rebalance, StrategyKind};
use cp_core::Message;
use cp_pipeline::{Notation, Selection};
use rust_xlsxwriter::Format;

impl Book<'_> {
    pub(super) fn studies(&mut self, selections: &[Selection]) -> Outcome {
        let (results, language) = (self.results, self.language);
        let formats = results.formats(Default::default(), language);
        for selection in selections {
            if let Some(order) = listings::order(results, selection, formats, language) {
                self.listing(messages::order(&selection.label), &order)?;
            }
        }
        if let Some(beliefs) = results.additions.as_ref().and_then(|added| added.beliefs.as_ref()) {
            self.listing(messages::views(), &listings::posteriors(beliefs, formats, language))?;
        }
        if let values @ [_, ..] = results.studies.option_values() {
            self.listing(messages::options(), &listings::option_values(values, formats, language))?;
        }
        let Some(backtest) = results.studies.backtest() else { return Ok(()) };
        self.listing(messages::backtest(), &listings::strategies(backtest, formats, language))?;
        self.histories(backtest)
    }

    fn listing(&mut self, name: Message, listing: &Listing) -> Outcome {
        let is_percent = |column: usize| listing.columns[column].1.notation == Notation::Percent;
        let (rates, general) = (self.looks.rates.clone(), Format::new());
        self.table(name, &listing.table, &|column| Some(if is_percent(column) { &rates } else { &general }))
    }

    /// Each strategy's wealth on each date, and each choice's weights at each decision.
    fn histories(&mut self, backtest: &Backtest) -> Outcome {
        let wealth =
            |(at, date): (usize, &NaiveDate)| dated(*date, backtest.strategies.iter().map(|one| one.wealth[at]));
        let labels = backtest.strategies.iter().map(|strategy| strategy.label.clone()).collect();
        let look = self.looks.plain.clone();
        self.history(messages::wealth(), labels, backtest.dates.iter().enumerate().map(wealth).collect(), &look)?;
        for strategy in backtest.strategies.iter().filter(|strategy| strategy.kind == StrategyKind::Choice) {
            let rows =
                strategy.rebalances.iter().map(|Rebalance { date, weights, .. }| dated(*date, weights.iter().copied()));
            let look = self.looks.rates.clone();
            self.history(messages::weights_of(&strategy.label), backtest.assets.clone(), rows.collect(), &look)?;
        }
        Ok(())
    }

    fn history(&mut self, name: Message, columns: Vec<String>, rows: Vec<Vec<Cell>>, look: &Format) -> Outcome {
        let table = Table { headers: [vec![self.say(messages::date())], columns].concat(), rows };
        let dates = Format::new().set_num_format("yyyy-mm-dd");
        self.table(name, &table, &|column| Some(if column == 0 { &dates } else { look }))
    }
}

/// A spreadsheet counts days from the end of 1899, and has no dates before March 1900.
fn dated(date: NaiveDate, numbers: impl Iterator<Item = f64>) -> Vec<Cell> {
    const DAY_0: i32 = 693_594;
    let day = if date.year() > 1900 {
        Cell::Number((date.num_days_from_ce() - DAY_0).into())
    } else {
        Cell::Text(date.to_string())
    };
    [day].into_iter().chain(numbers.map(Cell::Number)).collect()
}
