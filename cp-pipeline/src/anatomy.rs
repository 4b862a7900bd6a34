//! The figures of one portfolio.

use crate::Results;
use cp_analysis::Losses;
use cp_core::Value;
use cp_solver::Portfolio;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Anatomy {
    /// Over the horizon. This and the shares are none for a portfolio without risk.
    pub sharpe: Option<f64>,
    pub risk_shares: Option<Vec<f64>>,
    /// Over one interval of F's sample; none if an asset that is held has no price history.
    pub losses: Option<Losses>,
}

impl Results {
    pub fn anatomy(&self, portfolio: &Portfolio) -> Anatomy {
        self.anatomy_of(&portfolio.weights, portfolio.cash.unwrap_or(0.0), [portfolio.std(), portfolio.expected_return])
    }

    pub(crate) fn anatomy_of(&self, amounts: &[f64], cash: f64, [std, expected_return]: [f64; 2]) -> Anatomy {
        let Some(problem) = &self.problem else { return Anatomy::default() };
        let market = self.settings.as_ref().map(|settings| settings.market).unwrap_or_default();
        let budget = self.budget().unwrap_or_else(|| amounts.iter().sum());
        let risk_shares = cp_analysis::risk_shares(problem, amounts);
        let cash_rate = if cash < 0.0 { market.borrow() } else { market.lend() }.unwrap_or(0.0);
        let unit = if budget == 0.0 { 1.0 } else { budget };
        Anatomy {
            sharpe: risk_shares.as_ref().map(|_| (expected_return - market.lend().unwrap_or(0.0) * budget) / std),
            risk_shares,
            losses: self.history(amounts, (cash, cash_rate), unit).and_then(|returns| Losses::of(&returns)),
        }
    }

    /// The returns that these amounts, as shares of `unit`, would have had over F's sample.
    fn history(&self, amounts: &[f64], (cash, cash_rate): (f64, f64), unit: f64) -> Option<Vec<f64>> {
        let (filtered, problem) = self.filtered.as_ref().zip(self.problem.as_ref())?;
        let interest = (1.0 + cash_rate).powf(filtered.estimates.horizon().extrap.recip()) - 1.0;
        let mut returns = vec![cash / unit * interest; filtered.returns.nrows()];
        for (asset, amount) in amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0) {
            let column = filtered.returns.column(filtered.estimates.assets().position(&problem.assets()[asset])?);
            let sign = if self.is_short(asset) { -1.0 } else { 1.0 };
            for (total, own) in returns.iter_mut().zip(column) {
                *total += sign * amount / unit * own;
            }
        }
        Some(returns)
    }

    /// Whether one of the problem's assets is a member of `short`, whose amount is a sale.
    pub fn is_short(&self, asset: usize) -> bool {
        self.value("short").is_some_and(|short| short.at(asset) != 0.0)
    }

    /// What the model last assigned to a name, over the problem's assets.
    pub(crate) fn value(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|named| named.name == name).map(|named| &named.value)
    }
}
