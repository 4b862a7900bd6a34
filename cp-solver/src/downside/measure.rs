//! The measures, and the returns that they are taken over.

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// Of a portfolio's returns over one interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Measure {
    /// The mean loss of the worst `1 - level` of them, for a level between 0 and 1.
    Cvar { level: f64 },
    /// Their mean distance from their mean.
    Mad,
    /// The root of their mean squared shortfall from their mean, or from `threshold` times the budget.
    Semivariance { threshold: Option<f64> },
    /// The deviation of their lead over the benchmark.
    Tracking,
}

#[derive(Clone, Debug)]
pub struct Scenarios {
    /// A row for each of at least two dates, and a column for each of the problem's assets.
    pub returns: DMatrix<f64>,
    /// One for each date; only tracking needs them.
    pub benchmark: Vec<f64>,
}

impl Measure {
    /// `returns` are in the money of the `budget`.
    pub fn risk(self, mut returns: Vec<f64>, benchmark: &[f64], budget: f64) -> f64 {
        let count = returns.len() as f64;
        if self == Self::Tracking {
            cp_linalg::add_scaled(&mut returns, -budget, benchmark);
        }
        let mean = cp_linalg::sum(&returns) / count;
        let total = |term: &dyn Fn(f64) -> f64| returns.iter().map(|own| term(*own)).sum::<f64>();
        match self {
            Self::Cvar { level } => {
                let tail = tail(level, returns.len());
                let whole = (tail as usize).min(returns.len() - 1);
                let (worst, last, _) = returns.select_nth_unstable_by(whole, f64::total_cmp);
                0.0 - (cp_linalg::sum(worst) + (tail - whole as f64) * *last) / tail
            }
            Self::Mad => total(&|own| (own - mean).abs()) / count,
            Self::Semivariance { threshold } => {
                let floor = threshold.map_or(mean, |threshold| threshold * budget);
                (total(&|own| (own - floor).min(0.0).powi(2)) / count).sqrt()
            }
            Self::Tracking => (total(&|own| (own - mean).powi(2)) / (count - 1.0)).sqrt(),
        }
    }

    /// Whether eta weighs the return against half the square of the risk, and not against the risk.
    pub fn is_squared(self) -> bool {
        matches!(self, Self::Semivariance { .. } | Self::Tracking)
    }
}

/// How many of the dates it has. Not quite 0.05 of 100 is 5.
pub(super) fn tail(level: f64, dates: usize) -> f64 {
    cp_core::text::rounded((1.0 - level) * dates as f64, 13)
}
