//! The strategies' figures, and their histories.

use crate::{Backtest, Strategy, Window, words};
use cp_core::{Language, Message};
use cp_page::{Block, Listing};
use cp_solved::{Formats, Pick, Run};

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
            Some(one.yearly_turnover),
        ];
        (strategy_name(one, formats, language), numbers)
    };
    Listing::new(words::strategy(), columns, backtest.strategies.iter().map(row), language)
}

/// Against the rate and the benchmark, without the columns that nothing fills.
pub(crate) fn relative(backtest: &Backtest, formats: Formats, language: Language) -> Listing {
    let rows = backtest
        .strategies
        .iter()
        .map(|one| (strategy_name(one, formats, language), cp_page::relative_numbers(&one.relative)));
    let mut listing = Listing::new(words::strategy(), cp_page::relative_columns(formats), rows, language);
    let rate = backtest.rate.as_ref().map_or_else(words::the_rate, |(name, _)| words::own_words(name));
    let shares = backtest.strategies.iter().map(|one| one.share_of_rate.unwrap_or(f64::NAN));
    listing.push_column((words::share_of_rate(rate), formats.rates), shares, language);
    listing.without_empty_columns()
}

/// What a strategy is, after the letter of its row if it has one: "A: least risk".
pub fn strategy_name(strategy: &Strategy, formats: Formats, language: Language) -> String {
    let Some(choice) = strategy.choice else { return strategy.label.clone() };
    let what = Pick::from(choice).describe(formats).text(language).to_owned();
    if strategy.label.contains(char::is_lowercase) { what } else { format!("{}: {what}", strategy.label) }
}

/// A sentence on how a backtest was run.
pub fn settings(run: Run, backtest: &Backtest, formats: Formats) -> Message {
    let Backtest { samples, every, window, cost, .. } = backtest;
    let window = if *window == Window::Rolling { words::rolling(samples) } else { words::expanding() };
    let cash = match (&backtest.rate, run.rates().lend()) {
        (Some((name, _)), _) => words::cash_earns(name),
        (None, Some(rate)) => words::cash_earns(run.over_horizon(words::own_words(formats.rates.format(rate)))),
        (None, None) => words::cash_is_idle(),
    };
    words::backtest_settings(every, backtest.year, window, formats.rates.format(*cost), cash)
}

/// The sentence that goes above [`strategies`].
pub fn basis(backtest: &Backtest) -> Message {
    let [first, last] = [backtest.dates.first(), backtest.dates.last()].map(|date| date.copied().unwrap_or_default());
    let decisions = backtest.strategies.iter().map(|strategy| strategy.rebalances.len()).max().unwrap_or(0);
    words::backtest_basis(first, last, decisions, backtest.samples)
}

/// Each strategy's wealth on each date, and each choice's weights at each decision.
pub(crate) fn histories(backtest: &Backtest, formats: Formats, language: Language) -> Vec<Block> {
    let names = backtest.strategies.iter().map(|one| strategy_name(one, formats, language)).collect();
    let wealth = backtest
        .dates
        .iter()
        .enumerate()
        .map(|(at, date)| (*date, backtest.strategies.iter().map(move |one| one.wealth[at])));
    let mut blocks =
        vec![Block::Table(Listing::by_date(names, formats.fixed(6), wealth, language), Some(words::wealth()))];
    for choice in backtest.choices() {
        let bought = choice.rebalances.iter().map(|bought| (bought.date, bought.weights.iter().copied()));
        let weights = Listing::by_date(backtest.assets.clone(), formats.rates, bought, language);
        blocks.push(Block::Table(weights, Some(words::weights_of(&choice.label))));
    }
    blocks
}
