//! What a backtest finds, and the figures that follow from a strategy's wealth.

use crate::Window;
use crate::account::{Account, Holding};
use crate::rates::{OverInterval, Yearly};
use chrono::NaiveDate;
use cp_core::Diagnostic;
use cp_solved::Relative;
use cp_solver::Choice;
use serde::{Deserialize, Serialize};

/// Returns that deviate by less than this, as those of cash do, differ only by rounding.
const NO_RISK: f64 = 1e-14;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backtest {
    /// The sample dates, from the first decision to the final date.
    pub dates: Vec<NaiveDate>,
    /// Intervals in a year.
    pub year: f64,
    /// The returns behind the first decision.
    pub samples: usize,
    /// Intervals between decisions.
    pub every: usize,
    pub window: Window,
    /// A share of the value traded.
    pub cost: f64,
    /// Those that were in the model's `all` on some date.
    pub assets: Vec<String>,
    /// The choices, then 1/N, then the benchmark.
    pub strategies: Vec<Strategy>,
    /// The series that cash earns, if there is one, and what 1 has grown to at that rate on each date.
    pub rate: Option<(String, Vec<f64>)>,
    /// What portfolios along the frontier promised on average, from the least risk up. Empty unless asked for.
    pub promised: Vec<Yearly>,
    /// What each of them then did.
    pub delivered: Vec<Yearly>,
    pub warnings: Vec<Diagnostic>,
}

impl Backtest {
    pub(crate) fn choices(&self) -> impl Iterator<Item = &Strategy> {
        self.strategies.iter().filter(|strategy| strategy.kind == StrategyKind::Choice)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Strategy {
    pub label: String,
    pub kind: StrategyKind,
    /// What it buys at each decision, if it is a choice.
    pub choice: Option<Choice>,
    /// On each date, before trading: 1 at first, and 0 for good once all is lost.
    pub wealth: Vec<f64>,
    /// On each date, the fall from the peak so far, as a positive share.
    pub drawdown: Vec<f64>,
    pub cagr: f64,
    /// The mean return over an interval, times the intervals in a year.
    pub mean: f64,
    /// Yearly; none of a single return.
    pub std: Option<f64>,
    /// Yearly; none without risk.
    pub sharpe: Option<f64>,
    pub relative: Relative,
    /// Its whole gain, as a share of what the lending rate gained.
    pub share_of_rate: Option<f64>,
    pub max_drawdown: f64,
    /// The mean of the sum of |change of weight| over the decisions after the first; 0 if there are none.
    pub turnover: f64,
    /// That, times the decisions in a year.
    pub yearly_turnover: f64,
    /// One for each decision until all is lost. The benchmark takes no decisions.
    pub rebalances: Vec<Rebalance>,
    /// What a choice promised on average, in the units of `mean` and `std`.
    pub promised: Option<Yearly>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum StrategyKind {
    Choice,
    EqualAmounts,
    Benchmark,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rebalance {
    pub date: NaiveDate,
    /// Shares of wealth after trading, one for each of [`Backtest::assets`]. The rest is cash.
    pub weights: Vec<f64>,
}

/// What the strategies of one backtest share.
pub(crate) struct Frame<'a> {
    pub decision_dates: Vec<NaiveDate>,
    /// The track of each asset, in rising order.
    pub tracks: &'a [usize],
    pub year: f64,
    pub every: usize,
    /// The returns of the lending rate and of the benchmark.
    pub riskless: Vec<f64>,
    pub benchmark: Option<Vec<f64>>,
}

impl Frame<'_> {
    pub(crate) fn strategy(&self, label: &str, kind: StrategyKind, account: Account) -> Strategy {
        let (returns, year) = (returns(&account.wealth), self.year);
        let moments = moments(&returns);
        let Yearly { mean, std } = moments.yearly(year);
        let excess = self::moments(&Vec::from_iter(returns.iter().zip(&self.riskless).map(|(own, rate)| own - rate)));
        let interest = self.riskless.iter().map(|rate| 1.0 + rate).product::<f64>() - 1.0;
        let drawdown = drawdown(&account.wealth);
        let later_turnovers = &account.turnovers[1..];
        let turnover = later_turnovers.iter().fold(0.0, |sum, one| sum + one) / later_turnovers.len().max(1) as f64;
        let records = self.decision_dates.iter().zip(account.records.iter().flatten());
        Strategy {
            label: label.to_owned(),
            kind,
            choice: None,
            cagr: account.wealth[returns.len()].powf(year / returns.len() as f64) - 1.0,
            mean,
            std: (returns.len() > 1).then_some(std),
            sharpe: (excess.variance.sqrt() > NO_RISK).then(|| excess.mean * (year / excess.variance).sqrt()),
            relative: Relative::of(&returns, self.benchmark.as_deref(), &self.riskless, year),
            share_of_rate: (interest > NO_RISK).then(|| (account.wealth[returns.len()] - 1.0) / interest),
            max_drawdown: drawdown.iter().copied().fold(0.0, f64::max),
            drawdown,
            turnover,
            yearly_turnover: turnover * year / self.every as f64,
            rebalances: records.map(|(date, held)| Rebalance { date: *date, weights: self.weights(held) }).collect(),
            promised: account.promise().map(|promise| promise.yearly(year)),
            wealth: account.wealth,
        }
    }

    /// What an account promised, and what it delivered.
    pub(crate) fn promise_and_outcome(&self, account: &Account) -> Option<(Yearly, Yearly)> {
        Some((account.promise()?.yearly(self.year), moments(&returns(&account.wealth)).yearly(self.year)))
    }

    fn weights(&self, holdings: &[Holding]) -> Vec<f64> {
        let mut weights = vec![0.0; self.tracks.len()];
        for holding in holdings {
            weights[self.tracks.partition_point(|track| *track < holding.track)] = holding.weight;
        }
        weights
    }
}

/// Up to the one that loses everything, if one does.
pub(crate) fn returns(wealth: &[f64]) -> Vec<f64> {
    wealth.array_windows().take_while(|[before, _]| *before > 0.0).map(|[before, after]| after / before - 1.0).collect()
}

fn moments(returns: &[f64]) -> OverInterval {
    let mean = returns.iter().sum::<f64>() / returns.len() as f64;
    let squares: f64 = returns.iter().map(|one| (one - mean).powi(2)).sum();
    OverInterval { mean, variance: squares / (returns.len() - 1).max(1) as f64 }
}

fn drawdown(wealth: &[f64]) -> Vec<f64> {
    let mut peak = 0.0_f64;
    let fall = |wealth: &f64| {
        peak = peak.max(*wealth);
        1.0 - wealth / peak
    };
    wealth.iter().map(fall).collect()
}
