//! Small tables with their formats and explanations, as the window, the terminal, the PDF and the workbook all show them.

mod words;

use crate::{Cell, Table, messages};
use cp_backtest::{Backtest, Strategy};
use cp_core::{Language, Message, OptionKind};
use cp_derivatives::{Beliefs, OptionValue, WeighedView};
use cp_pipeline::{Formats, NumberFormat, Purchase, Results, Selection};

/// Each row has a name, then numbers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Listing {
    pub table: Table,
    /// For each column: what it means, and how it is written.
    pub columns: Vec<(String, NumberFormat)>,
}

impl Listing {
    /// Each column's message has its header on the first line and its meaning on the second.
    fn new<const N: usize>(
        name: Message,
        columns: [(Message, NumberFormat); N],
        rows: impl Iterator<Item = (String, [Option<f64>; N])>,
        language: Language,
    ) -> Self {
        let part = |(message, format): (Message, NumberFormat)| {
            let text = message.text(language);
            let (header, meaning) = text.split_once('\n').unwrap_or((text, text));
            (header.to_owned(), (meaning.to_owned(), format))
        };
        let (headers, columns) = [(name, NumberFormat::default())].into_iter().chain(columns).map(part).unzip();
        let row = |(name, numbers): (String, [Option<f64>; N])| {
            [Cell::Text(name)]
                .into_iter()
                .chain(numbers.map(|number| number.map_or(Cell::Empty, Cell::Number)))
                .collect()
        };
        Self { table: Table { headers, rows: rows.map(row).collect() }, columns }
    }

    /// The cells as they are shown.
    pub fn texts(&self) -> Vec<Vec<String>> {
        let text = |(cell, (_, format)): (&Cell, &(String, NumberFormat))| match cell {
            Cell::Text(text) => text.clone(),
            Cell::Number(number) => format.format(*number),
            Cell::Empty => "-".into(),
        };
        self.table.rows.iter().map(|row| row.iter().zip(&self.columns).map(text).collect()).collect()
    }

    /// For a font of fixed width. Each line ends with a newline.
    pub fn to_text(&self) -> String {
        aligned(&[vec![self.table.headers.clone()], self.texts()].concat())
            .into_iter()
            .map(|line| line + "\n")
            .collect()
    }
}

/// The first column to the left, the others to the right.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        let others = row.iter().zip(&widths).skip(1).map(|(cell, width)| format!("  {cell:>width$}"));
        format!("{:width$}", row[0], width = widths[0]) + &others.collect::<String>()
    };
    rows.iter().map(line).collect()
}

/// How each strategy did, beside what it promised.
pub fn strategies(backtest: &Backtest, formats: Formats, language: Language) -> Listing {
    let rates = formats.rates;
    let columns = [
        (words::promised_mean(), rates),
        (words::mean(), rates),
        (words::promised_std(), rates),
        (words::std(), rates),
        (words::cagr(), rates),
        (words::sharpe(), formats.fixed(2)),
        (words::drawdown(), rates),
        (words::turnover(), rates),
    ];
    let row = |one: &Strategy| {
        let (promised_mean, promised_std) = one.promised.map(|promise| (promise.mean, promise.std)).unzip();
        let numbers = [
            promised_mean,
            Some(one.mean),
            promised_std,
            one.std,
            Some(one.cagr),
            one.sharpe,
            Some(one.max_drawdown),
            Some(one.turnover),
        ];
        (one.label.clone(), numbers)
    };
    Listing::new(words::strategy(), columns, backtest.strategies.iter().map(row), language)
}

/// The sentence that goes above [`strategies`].
pub fn backtest_basis(backtest: &Backtest) -> Message {
    let [first, last] =
        [backtest.dates.first(), backtest.dates.last()].map(|date| date.map(ToString::to_string).unwrap_or_default());
    let decisions = backtest.strategies.iter().map(|strategy| strategy.rebalances.len()).max().unwrap_or(0);
    messages::backtest_basis(first, last, decisions, backtest.samples)
}

pub fn option_values(values: &[OptionValue], formats: Formats, language: Language) -> Listing {
    let price = formats.fixed(4);
    let columns = [
        (words::premium(), price),
        (words::european(), price),
        (words::american(), price),
        (words::delta(), formats.fixed(3)),
        (words::volatility(), formats.rates),
        (words::implied(), formats.rates),
    ];
    let row = |value: &OptionValue| {
        let kind = if value.contract.kind == OptionKind::Put { words::put_on } else { words::call_on };
        let numbers = [value.contract.premium, value.european, value.american, value.delta, value.volatility].map(Some);
        let name = kind(&value.name, &value.contract.underlying).text(language).to_owned();
        (name, std::array::from_fn(|column| numbers.get(column).copied().unwrap_or(value.implied_volatility)))
    };
    Listing::new(words::option(), columns, values.iter().map(row), language)
}

/// Each asset's prior beside its posterior.
pub fn posteriors(beliefs: &Beliefs, formats: Formats, language: Language) -> Listing {
    let columns = [words::market_share(), words::prior(), words::posterior()].map(|column| (column, formats.rates));
    let row = |(at, asset): (usize, &String)| {
        let share = beliefs.market_shares.as_ref().map(|shares| shares[at]);
        (asset.clone(), [share, Some(beliefs.prior[at]), Some(beliefs.posterior[at])])
    };
    Listing::new(messages::asset(), columns, beliefs.assets.iter().enumerate().map(row), language)
}

pub fn views(beliefs: &Beliefs, formats: Formats, language: Language) -> Listing {
    let columns = [words::stated(), words::confidence(), words::prior(), words::posterior()];
    let row =
        |view: &WeighedView| (view.label.clone(), [view.stated, view.confidence, view.prior, view.posterior].map(Some));
    Listing::new(words::view(), columns.map(|column| (column, formats.rates)), beliefs.views.iter().map(row), language)
}

/// What to buy, for each asset that the selection holds. None unless it has a purchase.
pub fn order(results: &Results, selection: &Selection, formats: Formats, language: Language) -> Option<Listing> {
    let (assets, weights) = (results.problem.as_ref()?.assets(), &selection.portfolio.weights);
    let Purchase { prices, order, .. } = selection.purchase.as_ref()?;
    let is_whole = order.shares.iter().all(|shares| shares.fract() == 0.0);
    let columns = [
        (words::shares(), formats.fixed(if is_whole { 0 } else { 6 })),
        (words::price(), formats.fixed(2)),
        (words::value(), formats.fixed(2)),
        (words::bought(), formats.amounts),
        (words::wanted(), formats.amounts),
    ];
    let row = |at: usize| {
        let name = if results.is_short(at) {
            words::sold_short(&assets[at]).text(language).into()
        } else {
            assets[at].clone()
        };
        (name, [order.shares[at], prices[at], order.values[at], order.weights[at], weights[at]].map(Some))
    };
    let held = (0..assets.len()).filter(|asset| weights[*asset] != 0.0);
    Some(Listing::new(messages::asset(), columns, held.map(row), language))
}

/// The sentence that goes below [`order`]: what the rounding breaks.
pub fn order_verdict(purchase: &Purchase, formats: Formats, language: Language) -> Message {
    let remarks = purchase.remarks(formats.amounts);
    messages::order_does(remarks.iter().map(|remark| remark.text(language)).collect::<Vec<_>>().join("; "))
}
