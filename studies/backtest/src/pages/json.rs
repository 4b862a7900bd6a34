//! What `backtest --json` prints. The long lists are printed from where they lie.

use super::tables::strategy_name;
use crate::{Backtest, Strategy, Yearly};
use chrono::NaiveDate;
use cp_core::Language;
use cp_solved::Formats;
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Serialize)]
struct Whole<'a> {
    #[serde(flatten)]
    figures: Value,
    strategies: Vec<Followed<'a>>,
}

#[derive(Serialize)]
struct Followed<'a> {
    #[serde(flatten)]
    figures: Value,
    wealth: &'a [f64],
    rebalances: Vec<Bought<'a>>,
}

#[derive(Serialize)]
struct Bought<'a> {
    date: NaiveDate,
    weights: &'a [f64],
}

pub fn of(backtest: &Backtest) -> impl Serialize {
    let figures = json!({
        "dates": backtest.dates,
        "year": backtest.year,
        "samples": backtest.samples,
        "every": backtest.every,
        "assets": backtest.assets,
        "promised": backtest.promised.iter().map(yearly).collect::<Value>(),
        "delivered": backtest.delivered.iter().map(yearly).collect::<Value>(),
    });
    Whole { figures, strategies: backtest.strategies.iter().map(followed).collect() }
}

fn followed(one: &Strategy) -> Followed<'_> {
    let mut figures = json!({ "label": one.label,
        "name": strategy_name(one, Formats::default(), Language::English),
        "cagr": one.cagr,
        "mean": one.mean,
        "std": one.std,
        "sharpe": one.sharpe,
        "share_of_rate": one.share_of_rate,
    "max_drawdown": one.max_drawdown,
        "turnover": one.turnover,
        "yearly_turnover": one.yearly_turnover,
        "promised": one.promised.as_ref().map(yearly),
    });
    for (key, number) in one.relative.by_key() {
        figures[key] = json!(number);
    }
    let rebalances = one.rebalances.iter().map(|bought| Bought { date: bought.date, weights: &bought.weights });
    Followed { figures, wealth: &one.wealth, rebalances: rebalances.collect() }
}

fn yearly(yearly: &Yearly) -> Value {
    json!({ "mean": yearly.mean, "std": yearly.std })
}
