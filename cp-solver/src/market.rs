//! Lending and borrowing beside the frontier (Tobin, Brennan).

use crate::{Choice, Frontier, Portfolio, Status, messages};
use cp_core::Diagnostic;
use serde::{Deserialize, Serialize};

/// Efficient portfolios that a line can touch: a [`Frontier`], or one that is not convex.
pub trait Efficient {
    /// See [`Frontier::select`].
    fn select(&self, choice: Choice) -> Portfolio;
    /// See [`Frontier::money`].
    fn money(&self) -> f64;
    /// See [`Frontier::lacks_tangent`].
    fn lacks_tangent(&self, rate: f64) -> Option<Diagnostic>;
}

impl Efficient for Frontier {
    fn select(&self, choice: Choice) -> Portfolio {
        self.select(choice)
    }

    fn money(&self) -> f64 {
        self.money()
    }

    fn lacks_tangent(&self, rate: f64) -> Option<Diagnostic> {
        self.lacks_tangent(rate)
    }
}

/// The rates, over the horizon, at which money can be lent and borrowed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Market {
    lend: Option<f64>,
    borrow: Option<f64>,
}

impl Market {
    pub fn new(lend: Option<f64>, borrow: Option<f64>) -> Result<Self, Diagnostic> {
        if lend.iter().chain(&borrow).any(|rate| !rate.is_finite()) {
            return Err(Diagnostic::error(messages::rate_not_finite()));
        }
        match lend.zip(borrow) {
            Some((lend, borrow)) if borrow < lend => {
                Err(Diagnostic::error(messages::borrow_below_lend(borrow, lend)).hint(messages::raise_borrow()))
            }
            _ => Ok(Self { lend, borrow }),
        }
    }

    /// The same choice, with the best Sharpe ratio as the rate that it stands for here.
    pub fn resolve(&self, choice: Choice) -> Choice {
        if choice == Choice::BestSharpe { Choice::Rate(self.lend.unwrap_or(0.0)) } else { choice }
    }

    pub fn lend(&self) -> Option<f64> {
        self.lend
    }

    pub fn borrow(&self) -> Option<f64> {
        self.borrow
    }

    /// The lines from these rates to the frontier.
    pub fn lines(&self, frontier: &Frontier) -> MarketLines {
        self.lines_to(frontier)
    }

    /// [`lines`](Self::lines), for any kind of frontier.
    pub fn lines_to(&self, frontier: &dyn Efficient) -> MarketLines {
        let budget = frontier.money();
        let mut warnings = Vec::new();
        let mut line = |rate: f64| {
            // Without money to lend, every rate earns what the rate 0 does.
            let rate = if budget == 0.0 { 0.0 } else { rate };
            let riskless_return = rate * budget;
            if let Some(warning) = frontier.lacks_tangent(rate) {
                warnings.push(warning);
                return None;
            }
            let tangent = frontier.select(Choice::Rate(rate));
            // A riskless portfolio that pays more than the rate leaves no use for the line.
            (tangent.status != Status::Low && tangent.variance > 0.0).then_some(Line {
                riskless_return,
                budget,
                tangent,
            })
        };
        let (lending, borrowing) = (self.lend.and_then(&mut line), self.borrow.and_then(&mut line));
        warnings.dedup();
        MarketLines { lending, borrowing, warnings }
    }
}

/// The mixes of cash with the tangent portfolio of one rate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Line {
    /// The rate times the budget.
    pub riskless_return: f64,
    pub tangent: Portfolio,
    budget: f64,
}

impl Line {
    fn premium(&self) -> f64 {
        self.tangent.expected_return - self.riskless_return
    }

    /// The share of the budget in the tangent portfolio, for a choice by return or risk.
    fn share(&self, choice: Choice) -> Option<f64> {
        match choice {
            Choice::Return(e) => Some((e - self.riskless_return) / self.premium()),
            Choice::Std(s) => Some(s / self.tangent.std()),
            Choice::Variance(v) => Some(v.signum() * (v.abs() / self.tangent.variance).sqrt()),
            _ => None,
        }
    }

    fn mix(&self, share: f64) -> Portfolio {
        let (status, share) = if share < 0.0 { (Status::Low, 0.0) } else { (Status::Between, share) };
        Portfolio {
            eta: share * self.tangent.variance / self.premium(),
            expected_return: self.riskless_return + share * self.premium(),
            variance: share * share * self.tangent.variance,
            position: None,
            status,
            weights: self.tangent.weights.iter().map(|weight| share * weight).collect(),
            cash: Some((1.0 - share) * self.budget),
            rate_unit: self.tangent.rate_unit,
        }
    }
}

/// What a [`Market`] adds to one frontier.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MarketLines {
    /// Efficient up to its tangent portfolio.
    pub lending: Option<Line>,
    /// Efficient from its tangent portfolio on.
    pub borrowing: Option<Line>,
    /// Why a rate has no line.
    pub warnings: Vec<Diagnostic>,
}

impl MarketLines {
    /// Like [`Frontier::select`], but a choice by return or risk may land on a line.
    pub fn select(&self, frontier: &Frontier, choice: Choice) -> Portfolio {
        self.select_on(frontier, choice)
    }

    /// [`select`](Self::select), for any kind of frontier.
    pub fn select_on(&self, frontier: &dyn Efficient, choice: Choice) -> Portfolio {
        let on = |line: &Option<Line>, is_efficient: fn(f64) -> bool| {
            let line = line.as_ref()?;
            line.share(choice).filter(|share| is_efficient(*share)).map(|share| line.mix(share))
        };
        on(&self.lending, |share| share < 1.0)
            .or_else(|| on(&self.borrowing, |share| share > 1.0 && (share * share).is_finite()))
            .unwrap_or_else(|| {
                let has_lines = self.lending.is_some() || self.borrowing.is_some();
                Portfolio { cash: has_lines.then_some(0.0), ..frontier.select(choice) }
            })
    }
}
