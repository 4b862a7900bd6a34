//! What an investor believes about expected returns, for stage D to weigh against a prior.

use crate::Place;
use serde::{Deserialize, Serialize};

/// The views, and what they start from. Positions are those of the base assets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Views {
    /// Each asset's share of the market. With them, the prior is the return at which the market is efficient.
    pub market_shares: Option<Vec<f64>>,
    /// The market's aversion to risk.
    pub aversion: f64,
    /// The variance of the prior as a share of the covariance, if doubt about the returns is to count as risk.
    pub tau: Option<f64>,
    pub views: Vec<View>,
}

impl Default for Views {
    fn default() -> Self {
        Self { market_shares: None, aversion: 2.5, tau: None, views: Vec::new() }
    }
}

/// The belief that a combination of expected returns has some value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct View {
    /// As the user sees it: `britain`, or `banks[BB4]` for one asset of a `for`.
    pub label: String,
    /// Pairs of asset and coefficient.
    pub terms: Vec<(usize, f64)>,
    pub value: f64,
    /// Above 0, and up to 1 for a certainty.
    pub confidence: f64,
    /// Where it is written, if it is.
    pub place: Option<Place>,
}

impl View {
    /// A view that weighs as much as the prior.
    pub fn new(label: impl Into<String>, terms: Vec<(usize, f64)>, value: f64) -> Self {
        Self { label: label.into(), terms, value, confidence: 0.5, place: None }
    }
}
