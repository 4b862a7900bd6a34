//! What an investor has, and what it is expected to do.

use crate::Market;
use crate::budget::cash_beside;
use cp_core::Problem;
use serde::{Deserialize, Serialize};

/// Amounts and cash, which together make up the budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Position {
    pub amounts: Vec<f64>,
    /// Negative if more than the budget is invested.
    pub cash: f64,
    /// The cash that bears interest: lent if positive, borrowed if negative. The rest is idle.
    pub lent: f64,
}

/// A position over the horizon.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Valuation {
    /// With the interest, and net of the charges.
    pub expected_return: f64,
    pub variance: f64,
    pub interest: f64,
    pub charges: f64,
}

impl Position {
    /// With whatever the amounts leave of the budget lying idle.
    pub fn new(amounts: Vec<f64>, budget: f64) -> Self {
        Self { cash: cash_beside(&amounts, budget), lent: 0.0, amounts }
    }

    /// The same, with so much of its cash bearing interest.
    pub fn lending(self, lent: f64) -> Self {
        Self { lent, ..self }
    }

    pub fn value(&self, problem: &Problem, market: Market) -> Valuation {
        let (interest, charges) = (self.lent * market.rate_on(self.lent), problem.charges(&self.amounts));
        Valuation {
            expected_return: cp_linalg::dot(problem.er(), &self.amounts) + interest - charges,
            variance: problem.variance(&self.amounts),
            interest,
            charges,
        }
    }
}

impl Valuation {
    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }
}
