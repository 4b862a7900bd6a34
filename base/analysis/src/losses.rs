//! The bad days of a history of returns.

use serde::{Deserialize, Serialize};

/// One return in this many counts as bad.
const ONE_IN: usize = 20;

/// As positive shares.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Losses {
    /// The least bad of the worst 5% of the returns.
    pub value_at_risk: f64,
    /// Their mean.
    pub expected_shortfall: f64,
    /// The largest fall from a peak of the compounded value.
    pub max_drawdown: f64,
}

impl Losses {
    /// `returns` are simple ones, oldest first. None if there are none.
    pub fn of(returns: &[f64]) -> Option<Self> {
        let mut sorted = returns.to_vec();
        sorted.sort_by(f64::total_cmp);
        let worst = &sorted[..returns.len().div_ceil(ONE_IN)];
        let tail = returns.len() as f64 / ONE_IN as f64;
        // The last of the worst counts only with the fraction that makes up the 5%.
        let total: f64 = worst.iter().enumerate().map(|(rank, value)| value * (tail - rank as f64).min(1.0)).sum();
        let (mut wealth, mut peak, mut max_drawdown) = (1.0_f64, 1.0_f64, 0.0_f64);
        for change in returns {
            wealth = (wealth * (1.0 + change)).max(0.0);
            peak = peak.max(wealth);
            max_drawdown = max_drawdown.max(1.0 - wealth / peak);
        }
        Some(Self { value_at_risk: 0.0 - worst.last()?, expected_shortfall: 0.0 - total / tail, max_drawdown })
    }
}
