//! Lending and borrowing beside the frontier (Tobin, Brennan).

use crate::{Choice, Frontier, Portfolio, Position, Status, messages};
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

    /// See [`Problem::mixes_with_cash`](cp_core::Problem::mixes_with_cash).
    fn mixes_with_cash(&self) -> bool {
        true
    }

    #[doc(hidden)]
    fn why_no_line(&self) -> cp_core::Message {
        messages::no_line()
    }

    /// The portfolio that a line from `rate` touches; and the risk at its start, unless that is a variance.
    #[doc(hidden)]
    fn line_from(&self, rate: f64) -> (Portfolio, Option<CashRisk>) {
        (self.select(Choice::Rate(rate)), None)
    }
}

/// The risk of lending all the money, by a measure over scenarios.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CashRisk {
    pub(crate) risk: f64,
    pub(crate) is_squared: bool,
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

    fn mixes_with_cash(&self) -> bool {
        self.mixes_with_cash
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

    /// The rate on cash that is lent, or borrowed if negative. A loan with no rate of its own costs what lending earns.
    pub fn rate_on(&self, cash: f64) -> f64 {
        if cash < 0.0 { self.borrow.or(self.lend) } else { self.lend }.unwrap_or(0.0)
    }

    /// The lines from these rates to the frontier.
    pub fn lines(&self, frontier: &Frontier) -> MarketLines {
        self.lines_to(frontier)
    }

    /// [`lines`](Self::lines), for any kind of frontier.
    pub fn lines_to(&self, frontier: &dyn Efficient) -> MarketLines {
        if let Some(rate) = self.lend.or(self.borrow).filter(|_| !frontier.mixes_with_cash()) {
            let note = Diagnostic::note(frontier.why_no_line()).hint(messages::make_cash_an_asset(rate));
            return MarketLines { warnings: vec![note], market: *self, ..MarketLines::default() };
        }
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
            let (tangent, cash) = frontier.line_from(rate);
            let line = Line { riskless_return, tangent, budget, cash };
            // A riskless portfolio that pays more than the rate leaves no use for the line.
            let touches = line.tangent.status != Status::Low && (cash.is_none() || line.tangent.status != Status::High);
            (touches && line.tangent.risk_or_std() > line.least_risk()).then_some(line)
        };
        let (lending, borrowing) = (self.lend.and_then(&mut line), self.borrow.and_then(&mut line));
        warnings.dedup();
        MarketLines { lending, borrowing, warnings, market: *self }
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
    #[serde(default)]
    cash: Option<CashRisk>,
}

impl Line {
    /// That of lending all the money: 0, but for CVaR.
    #[doc(hidden)]
    pub fn least_risk(&self) -> f64 {
        self.cash.map_or(0.0, |cash| cash.risk)
    }

    /// What the tangent portfolio adds to that.
    fn spread(&self) -> f64 {
        self.tangent.risk_or_std() - self.least_risk()
    }

    fn premium(&self) -> f64 {
        self.tangent.expected_return - self.riskless_return
    }

    /// The share of the budget in the tangent portfolio, for a choice that a line can answer.
    fn share(&self, choice: Choice) -> Option<f64> {
        match choice {
            Choice::Return(e) => Some((e - self.riskless_return) / self.premium()),
            Choice::Std(s) => Some(s / self.tangent.std()),
            Choice::Risk(risk) => Some((risk - self.least_risk()) / self.spread()),
            Choice::Variance(v) => Some(v.signum() * (v.abs() / self.tangent.variance).sqrt()),
            Choice::Aversion(aversion) => {
                Some(self.tangent.rate_unit.abs() / aversion * self.premium() / self.tangent.variance)
            }
            Choice::Eta(_)
            | Choice::Rate(_)
            | Choice::Point { .. }
            | Choice::LeastRisk
            | Choice::BestSharpe
            | Choice::Rule(_) => None,
        }
    }

    fn mix(&self, share: f64) -> Portfolio {
        let (status, share) = if share < 0.0 { (Status::Low, 0.0) } else { (Status::Between, share) };
        Portfolio {
            eta: match self.cash {
                None => share * self.tangent.variance,
                Some(CashRisk { is_squared: true, .. }) => share * self.spread().powi(2),
                Some(CashRisk { is_squared: false, .. }) => self.spread(),
            } / self.premium(),
            risk: self.cash.map(|cash| cash.risk + share * self.spread()),
            expected_return: self.riskless_return + share * self.premium(),
            variance: share * share * self.tangent.variance,
            position: None,
            status,
            weights: self.tangent.weights.iter().map(|weight| share * weight).collect(),
            cash: None,
            lent: (1.0 - share) * self.budget,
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
    market: Market,
}

impl MarketLines {
    /// Like [`Frontier::select`], but a choice by return, risk or aversion may land on a line, and the portfolio has
    /// its cash.
    pub fn select(&self, frontier: &Frontier, choice: Choice) -> Portfolio {
        self.select_on(frontier, choice)
    }

    /// [`select`](Self::select), for any kind of frontier.
    pub fn select_on(&self, frontier: &dyn Efficient, choice: Choice) -> Portfolio {
        let on = |line: &Option<Line>, is_efficient: fn(f64) -> bool| {
            let line = line.as_ref()?;
            line.share(choice).filter(|share| is_efficient(*share)).map(|share| line.mix(share))
        };
        let portfolio = on(&self.lending, |share| share < 1.0)
            .or_else(|| on(&self.borrowing, |share| share > 1.0 && (share * share).is_finite()))
            .unwrap_or_else(|| self.on_frontier(frontier, choice));
        portfolio.with_cash(frontier.money(), self.lending.is_some() || self.borrowing.is_some())
    }

    fn on_frontier(&self, frontier: &dyn Efficient, choice: Choice) -> Portfolio {
        let portfolio = frontier.select(self.market.resolve(choice));
        match (choice, self.market.lend) {
            (Choice::BestSharpe, lend) if frontier.lacks_tangent(lend.unwrap_or(0.0)).is_none() => portfolio.in_range(),
            (Choice::Aversion(aversion), Some(lend)) if self.lending.is_none() && frontier.mixes_with_cash() => {
                or_all_cash(portfolio, aversion, lend, frontier.money())
            }
            _ => portfolio,
        }
    }

    /// The portfolio that has these amounts by a rule.
    #[doc(hidden)]
    pub fn off_frontier(&self, problem: &cp_core::Problem, amounts: Vec<f64>, budget: f64) -> Portfolio {
        let position = self.position(amounts, budget);
        let (expected_return, lent) = (position.value(problem, self.market).expected_return, position.lent);
        Portfolio {
            expected_return,
            lent,
            status: Status::Off,
            ..Portfolio::new(problem, position.amounts, 0.0, budget)
        }
    }

    /// Amounts of the user's own. They lie along a line if they invest less than the lending line's tangent portfolio
    /// does, or more than the budget where there is a borrowing line.
    pub fn position(&self, amounts: Vec<f64>, budget: f64) -> Position {
        let position = Position::new(amounts, budget);
        let lent = match (&self.lending, &self.borrowing) {
            _ if budget <= 0.0 => 0.0,
            (Some(line), _) if position.cash > 0.0 => {
                let share = (budget - position.cash) / cp_linalg::sum(&line.tangent.weights);
                if share < 1.0 { position.cash.min((1.0 - share) * budget) } else { 0.0 }
            }
            (_, Some(_)) if position.cash < 0.0 => position.cash,
            _ => 0.0,
        };
        position.lending(lent)
    }
}

/// Where no portfolio beats the rate there is no line, but the money can still be lent.
fn or_all_cash(portfolio: Portfolio, aversion: f64, lend: f64, budget: f64) -> Portfolio {
    if budget <= 0.0 || portfolio.expected_return - aversion * portfolio.variance / (2.0 * budget) >= lend * budget {
        return portfolio;
    }
    Portfolio {
        eta: budget / aversion,
        expected_return: lend * budget,
        variance: 0.0,
        position: None,
        status: Status::Between,
        weights: vec![0.0; portfolio.weights.len()],
        lent: budget,
        ..portfolio
    }
}
