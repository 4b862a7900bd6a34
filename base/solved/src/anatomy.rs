//! The figures of one portfolio.

use crate::Run;
use cp_analysis::{Losses, Relative};
use cp_core::{Problem, Value};
use cp_solver::{Portfolio, Position};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Anatomy {
    /// Over the horizon. This and the shares are none for a portfolio without risk.
    pub sharpe: Option<f64>,
    pub risk_shares: Option<Vec<f64>>,
    /// Over one interval of F's sample; none if an asset that is held has no price history.
    pub losses: Option<Losses>,
    /// Over the same sample, where there is one.
    pub relative: Relative,
    /// By the project's measure, unless that is the variance.
    pub risk: Option<f64>,
}

impl Run<'_> {
    pub fn anatomy(&self, portfolio: &Portfolio) -> Anatomy {
        let moments = [portfolio.std(), portfolio.expected_return];
        self.problem
            .as_ref()
            .map(|problem| self.anatomy_of(problem, &portfolio.holdings(), moments))
            .unwrap_or_default()
    }

    /// `problem` starts with the model's assets.
    #[doc(hidden)]
    pub fn anatomy_of(&self, problem: &Problem, position: &Position, [std, expected_return]: [f64; 2]) -> Anatomy {
        let budget = self.budget().unwrap_or_else(|| position.amounts.iter().sum::<f64>() + position.cash);
        let risk_shares = cp_analysis::risk_shares(problem, &position.amounts);
        let (unit, lend) = (if budget == 0.0 { 1.0 } else { budget }, self.rates().lend().unwrap_or(0.0));
        let history = self.history(problem, position, unit);
        Anatomy {
            sharpe: risk_shares.as_ref().map(|_| (expected_return - lend * budget) / std),
            risk_shares,
            risk: self.measure().and_then(|measure| self.risk_by(measure, problem, position)),
            losses: history.as_deref().and_then(Losses::of),
            // A position that costs nothing is already in excess of the rate, and is no rival of an index.
            relative: history.filter(|_| budget != 0.0).map(|returns| self.relative(&returns)).unwrap_or_default(),
        }
    }

    /// Of simple returns over F's sample.
    #[doc(hidden)]
    pub fn relative(&self, returns: &[f64]) -> Relative {
        let benchmark = self.filtered.and_then(|filtered| filtered.benchmark.as_ref()).map(|own| &own.returns[..]);
        let of = |year| Relative::of(returns, benchmark, &self.interest_on(1.0), year);
        self.intervals_a_year().map(of).unwrap_or_default()
    }

    /// What cash earns in each interval of F's sample, or what it costs if it is negative.
    #[doc(hidden)]
    pub fn interest_on(&self, cash: f64) -> Vec<f64> {
        let Some(filtered) = self.filtered else { return Vec::new() };
        let has_own_rate = cash < 0.0 && self.rates().borrow().is_some();
        if let Some(series) = if has_own_rate { &filtered.borrow } else { &filtered.lend } {
            return series.returns.clone();
        }
        vec![self.over_interval(self.rates().rate_on(cash)).unwrap_or_default(); filtered.returns.nrows()]
    }

    /// The returns that a position, in shares of `unit`, would have had over F's sample.
    #[doc(hidden)]
    pub fn history(&self, problem: &Problem, Position { amounts, lent, .. }: &Position, unit: f64) -> Option<Vec<f64>> {
        let with_interest = |(gain, interest): (f64, f64)| (gain + lent * interest) / unit;
        Some(self.gains_of(problem, amounts)?.into_iter().zip(self.interest_on(*lent)).map(with_interest).collect())
    }

    /// Whether one of the problem's assets is a member of `short`, whose amount is a sale.
    pub fn is_short(&self, asset: usize) -> bool {
        self.value("short").is_some_and(|short| short.at(asset) != 0.0)
    }

    /// What the model last assigned to a name, over the problem's assets.
    #[doc(hidden)]
    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|named| named.name == name).map(|named| &named.value)
    }
}
