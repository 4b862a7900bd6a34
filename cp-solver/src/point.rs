//! What a frontier is made of.

use crate::messages;
use cp_core::{Message, Problem};
use serde::{Deserialize, Serialize};

/// A critical point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    pub eta: f64,
    /// Net of costs.
    pub expected_return: f64,
    pub variance: f64,
    /// By the frontier's measure, unless that is the variance.
    #[serde(default)]
    pub risk: Option<f64>,
    #[serde(with = "crate::sparse")]
    pub weights: Vec<f64>,
    /// What changes here, going down the frontier.
    pub events: Vec<Event>,
    /// One for each tight constraint.
    pub shadow_prices: Vec<ShadowPrice>,
}

impl Point {
    /// A point with no events and no shadow prices.
    pub fn new(problem: &Problem, weights: Vec<f64>, eta: f64) -> Self {
        let (expected_return, variance) = (problem.net_return(&weights), problem.variance(&weights));
        Self { eta, expected_return, variance, risk: None, weights, events: Vec::new(), shadow_prices: Vec::new() }
    }

    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }

    /// Its place along the graph's axis of risk.
    pub fn risk_or_std(&self) -> f64 {
        self.risk.unwrap_or_else(|| self.std())
    }
}

/// How the frontier goes on above its first point when the return has no limit: growth for each unit of eta.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ray {
    pub expected_return: f64,
    pub weights: Vec<f64>,
}

/// A change at a critical point, going down the frontier. Numbers index the problem's assets or constraints.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Event {
    Enters(usize),
    Leaves(usize),
    /// The asset goes from bought to sold short, or back.
    ChangesSide(usize),
    BecomesTight(usize),
    BecomesSlack(usize),
    /// The asset settles on the centre of an `abs`, such as the amount already held.
    StopsTrading(usize),
    StartsTrading(usize),
}

impl Event {
    /// In words, for the problem that was solved.
    pub fn describe(self, problem: &Problem) -> Message {
        let subject = self.subject(problem);
        match self {
            Self::Enters(_) => messages::enters(subject),
            Self::Leaves(_) => messages::leaves(subject),
            Self::ChangesSide(_) => messages::changes_side(subject),
            Self::BecomesTight(_) => messages::tightens(subject),
            Self::BecomesSlack(_) => messages::slackens(subject),
            Self::StopsTrading(_) => messages::rests(subject),
            Self::StartsTrading(_) => messages::trades(subject),
        }
    }

    /// The name of its asset or the label of its constraint.
    pub fn subject(self, problem: &Problem) -> &str {
        match self {
            Self::BecomesTight(index) | Self::BecomesSlack(index) => &problem.constraints()[index].label,
            Self::Enters(asset)
            | Self::Leaves(asset)
            | Self::ChangesSide(asset)
            | Self::StopsTrading(asset)
            | Self::StartsTrading(asset) => &problem.assets()[asset],
        }
    }
}

/// The Lagrange multiplier of a tight constraint.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ShadowPrice {
    /// An index into the problem's constraints.
    pub constraint: usize,
    /// The fall in `v/2 - eta e` for each unit by which the constraint is loosened (an equality: raised).
    /// Divided by eta, it is the return gained at equal risk.
    pub price: f64,
}

impl ShadowPrice {
    pub fn new(constraint: usize, price: f64) -> Self {
        Self { constraint, price }
    }
}
