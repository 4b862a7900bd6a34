//! Choosing a portfolio by any one of its parameters.
//!
//! On a segment, e is linear in eta and dv = 2 eta de, so v is linear in eta² and the rate in 1/eta.
//! A place on a segment is kept as its *rise* in eta above the lower end: beside a wild asset, a whole segment can
//! lie within the last digits of eta.

use crate::budget::{Budget, cash_beside};
use crate::frontier::Frontier;
use crate::point::Point;
use crate::{Position, messages, tolerance};
use cp_core::{Diagnostic, Message, Problem};
use serde::{Deserialize, Serialize};

/// The parameter by which a portfolio is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Choice {
    Eta(f64),
    Return(f64),
    Variance(f64),
    Std(f64),
    /// The risk-free rate for which the portfolio is the tangent one.
    Rate(f64),
    /// `(1 - l)` of critical point `k`, counted from 1, and `l` of the next.
    Point {
        k: usize,
        l: f64,
    },
    /// The frontier's lower end.
    LeastRisk,
    /// The tangent portfolio of the lending rate (see [`Market::resolve`](crate::Market::resolve)), or else of 0.
    BestSharpe,
    /// The highest `e - A v / 2` for each unit of the budget, for a risk aversion A above 0.
    Aversion(f64),
    /// It is on no frontier, which can only answer with its lower end, as out of range.
    Rule(crate::Rule),
    /// The most return within a risk, by the frontier's measure.
    Risk(f64),
}

/// Where a choice fell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Status {
    Critical,
    Between,
    /// Above the frontier's range; the portfolio is its top.
    High,
    /// Below the frontier's range; the portfolio is its bottom.
    Low,
    /// Made by a rule, and so with no eta.
    Off,
}

impl Status {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Critical => "critical",
            Self::Between => "between",
            Self::High => "high",
            Self::Low => "low",
            Self::Off => "off",
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Critical => "+",
            Self::Between => "√",
            Self::High => "↑",
            Self::Low => "↓",
            Self::Off => "○",
        }
    }
}

/// An efficient portfolio with all its parameters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Portfolio {
    pub eta: f64,
    pub expected_return: f64,
    pub variance: f64,
    /// By the frontier's measure, unless that is the variance.
    #[serde(default)]
    pub risk: Option<f64>,
    /// k and l; none on the ray, or on a lending or borrowing line.
    pub position: Option<(usize, f64)>,
    pub status: Status,
    pub weights: Vec<f64>,
    /// What the weights leave of the budget; none if that is nothing and there is no market line.
    pub cash: Option<f64>,
    /// See [`Position::lent`].
    pub(crate) lent: f64,
    pub(crate) rate_unit: f64,
}

impl Portfolio {
    /// A portfolio found by another method, with no k or l. `money` is the frontier's [money](Frontier::money).
    pub fn new(problem: &Problem, weights: Vec<f64>, eta: f64, money: f64) -> Self {
        Self { status: Status::Between, ..Self::at(&Point::new(problem, weights, eta), money) }.with_cash(money, false)
    }

    /// The portfolio of a point, with no k or l.
    pub fn at(point: &Point, money: f64) -> Self {
        Self {
            eta: point.eta,
            expected_return: point.expected_return,
            variance: point.variance,
            risk: point.risk,
            position: None,
            status: Status::Critical,
            weights: point.weights.clone(),
            cash: None,
            lent: 0.0,
            rate_unit: Budget::Fixed(money).rate_unit(),
        }
    }

    /// With what its weights leave of the money. `is_listed`: even if that is nothing.
    pub(crate) fn with_cash(self, money: f64, is_listed: bool) -> Self {
        Self { cash: Some(cash_beside(&self.weights, money)).filter(|cash| is_listed || *cash != 0.0), ..self }
    }

    /// The same, for a choice that asks for the best of all: an end of the frontier answers it as well as any point.
    pub fn in_range(self) -> Self {
        match self.status {
            Status::High | Status::Low => Self { status: Status::Critical, ..self },
            Status::Critical | Status::Between | Status::Off => self,
        }
    }

    /// Its amounts and its cash.
    pub fn holdings(&self) -> Position {
        Position { amounts: self.weights.clone(), cash: self.cash.unwrap_or(0.0), lent: self.lent }
    }

    /// Its eta, unless it was made by a rule.
    #[doc(hidden)]
    pub fn tolerance(&self) -> Option<f64> {
        (self.status != Status::Off).then_some(self.eta)
    }

    /// The risk aversion that has its eta. None at eta = 0, or by another measure than the variance.
    pub fn aversion(&self) -> Option<f64> {
        (self.eta > 0.0 && self.risk.is_none()).then(|| self.rate_unit.abs() / self.eta)
    }

    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }

    /// Its place along the graph's axis of risk.
    pub fn risk_or_std(&self) -> f64 {
        self.risk.unwrap_or_else(|| self.std())
    }

    /// The risk-free rate for which this is the tangent portfolio: `e - v/eta`, divided by the
    /// [budget](Frontier::money) unless that is 0. None where the [aversion](Self::aversion) is.
    pub fn rate(&self) -> Option<f64> {
        (self.eta > 0.0 && self.risk.is_none())
            .then(|| (self.expected_return - self.variance / self.eta) / self.rate_unit)
    }

    /// Says so, if the portfolio neither holds assets nor lends.
    pub fn remark(&self) -> Option<Message> {
        (self.lent == 0.0 && self.weights.iter().all(|amount| *amount == 0.0)).then(messages::empty_portfolio)
    }
}

impl Frontier {
    /// The portfolio for a choice, or the nearest end if the choice is out of range.
    pub fn select(&self, choice: Choice) -> Portfolio {
        match choice {
            Choice::Eta(eta) => self.by(eta, |point| point.eta, |on| Some(eta - on.low.eta)),
            Choice::Return(e) => {
                self.by(e, |point| point.expected_return, |on| Some((e - on.low.expected_return) / on.gain))
            }
            Choice::Variance(v) => self.by(v, |point| point.variance, |on| Some(on.rise_at_variance(v))),
            Choice::Std(s) | Choice::Risk(s) => self.select(Choice::Variance(s * s.abs())),
            Choice::Rate(rate) => self.by_riskless_return(rate * self.budget.rate_unit()),
            Choice::Point { k, l } => self.by_position(k, l),
            Choice::LeastRisk => self.select(Choice::Eta(0.0)),
            Choice::BestSharpe => self.select(Choice::Rate(0.0)),
            Choice::Rule(_) => self.at_point(self.points().len() - 1, Status::Low),
            Choice::Aversion(aversion) => self.select(Choice::Eta(self.budget.rate_unit().abs() / aversion)).in_range(),
        }
    }

    /// Why no one portfolio is tangent to a line from `rate`, if none is.
    pub fn lacks_tangent(&self, rate: f64) -> Option<Diagnostic> {
        let (points, riskless_return) = (self.points(), rate * self.budget.rate_unit());
        let ends_empty = points[points.len() - 1].weights.iter().all(|weight| *weight == 0.0);
        let message = match self.segment_above(0) {
            None if riskless_return >= points[0].expected_return => messages::beats_every_portfolio(rate),
            _ if rate == 0.0 && self.budget() == Some(0.0) && ends_empty => messages::tangent_of_any_size(),
            Some(ray) if ray.rise_at_rate(riskless_return).is_none() => messages::no_tangent(rate),
            _ => return None,
        };
        Some(Diagnostic::warning(message))
    }

    /// The `(std, return)` of `steps + 1` portfolios from point `index` (counted from 0) up the segment above it.
    /// On the ray they reach `ray_eta`.
    pub fn curve_above(&self, index: usize, steps: usize, ray_eta: f64) -> Vec<(f64, f64)> {
        let Some(segment) = self.segment_above(index) else { return Vec::new() };
        let rise = segment.length().unwrap_or(ray_eta - segment.low.eta);
        let moments = (0..=steps).map(|step| segment.moments(rise * step as f64 / steps as f64));
        moments.map(|(e, v)| (v.sqrt(), e)).collect()
    }

    /// Finds `target` among values that fall along the points. Of equal points, takes the lowest eta.
    fn by(&self, target: f64, value: impl Fn(&Point) -> f64, rise: impl Fn(&Segment) -> Option<f64>) -> Portfolio {
        let points = self.points();
        if let Some(index) = points.iter().rposition(|point| is_same(value(point), target)) {
            return self.at_point(index, Status::Critical);
        }
        let Some(index) = points.iter().position(|point| value(point) < target) else {
            return self.at_point(points.len() - 1, Status::Low);
        };
        match self.segment_above(index).and_then(|segment| Some((rise(&segment)?, segment))) {
            Some((rise, segment)) if segment.high.is_some() || segment.moments(rise).1.is_finite() => {
                self.on_segment(index, &segment, rise)
            }
            _ => self.at_point(index, Status::High),
        }
    }

    /// The tangent portfolio of a rate that is already in money.
    fn by_riskless_return(&self, rate: f64) -> Portfolio {
        let rate_of = |point: &Point| point.expected_return - point.variance / point.eta;
        let points = self.points();
        // With cash among the assets a whole segment has one rate, and its top is the tangent portfolio.
        let has_rate = |point: &Point| {
            // A rate of 0 is what is left of two equal terms, and has their rounding errors.
            let size = if rate == 0.0 { point.expected_return } else { rate };
            point.eta > 0.0 && (rate_of(point) - rate).abs() <= tolerance::SAME_VALUE * size.abs()
        };
        if let Some(index) = points.iter().position(has_rate) {
            return self.at_point(index, Status::Critical);
        }
        let last_rate = |point: &Point| match self.segment_above(points.len() - 1) {
            Some(_) if self.ends_riskless => point.expected_return,
            _ => f64::NEG_INFINITY,
        };
        self.by(
            rate,
            |point| if point.eta > 0.0 { rate_of(point) } else { last_rate(point) },
            |on| on.rise_at_rate(rate),
        )
    }

    fn by_position(&self, k: usize, l: f64) -> Portfolio {
        let last = self.points().len();
        match (k, self.segment_above(k)) {
            (0, _) => self.at_point(0, Status::High),
            _ if k > last || (k == last && l > 0.0) => self.at_point(last - 1, Status::Low),
            _ if l >= 1.0 => self.at_point(k, Status::Critical),
            (_, Some(segment)) if l > 0.0 => {
                let rise = (1.0 - l) * (self.points()[k - 1].eta - segment.low.eta);
                Portfolio { position: Some((k, l)), ..self.on_segment(k, &segment, rise) }
            }
            _ => self.at_point(k - 1, Status::Critical),
        }
    }

    fn at_point(&self, index: usize, status: Status) -> Portfolio {
        Portfolio { position: Some((index + 1, 0.0)), status, ..Portfolio::at(&self.points()[index], self.money()) }
    }

    fn on_segment(&self, index: usize, segment: &Segment, rise: f64) -> Portfolio {
        let low = segment.low;
        let rise = rise.max(0.0).min(segment.length().unwrap_or(f64::INFINITY));
        let eta = low.eta + rise;
        let (expected_return, variance) = segment.moments(rise);
        let mut weights = low.weights.clone();
        let mut position = None;
        if let Some(high) = segment.high {
            let share = rise / (high.eta - low.eta);
            weights.iter_mut().zip(&high.weights).for_each(|(weight, high)| *weight += share * (high - *weight));
            position = Some((index, 1.0 - share));
        } else if let Some(ray) = self.ray() {
            cp_linalg::add_scaled(&mut weights, rise, &ray.weights);
        }
        let rate_unit = self.budget.rate_unit();
        Portfolio {
            eta,
            expected_return,
            variance,
            risk: None,
            position,
            status: Status::Between,
            weights,
            cash: None,
            lent: 0.0,
            rate_unit,
        }
    }

    /// The segment whose lower end is point `index`, counted from 0.
    fn segment_above(&self, index: usize) -> Option<Segment<'_>> {
        let low = self.points().get(index)?;
        let Some(high) = index.checked_sub(1).map(|above| &self.points()[above]) else {
            return self.ray().map(|ray| Segment { low, high: None, gain: ray.expected_return });
        };
        let gain = (high.expected_return - low.expected_return) / (high.eta - low.eta);
        Some(Segment { low, high: Some(high), gain })
    }
}

struct Segment<'a> {
    low: &'a Point,
    /// None for the ray.
    high: Option<&'a Point>,
    /// Return for each unit of eta.
    gain: f64,
}

impl Segment<'_> {
    /// Its length in eta.
    fn length(&self) -> Option<f64> {
        self.high.map(|high| high.eta - self.low.eta)
    }

    /// Variance for each unit of eta². Between two points their variances give it, without the returns' cancellation.
    fn growth(&self) -> f64 {
        let low = self.low;
        self.high.map_or(self.gain, |high| (high.variance - low.variance) / (high.eta - low.eta) / (high.eta + low.eta))
    }

    /// The return and the variance at `rise` above the lower end's eta.
    fn moments(&self, rise: f64) -> (f64, f64) {
        let Point { eta, expected_return, variance, .. } = *self.low;
        (expected_return + self.gain * rise, (variance + self.growth() * rise * (2.0 * eta + rise)).max(0.0))
    }

    fn rise_at_variance(&self, variance: f64) -> f64 {
        let in_squares = (variance - self.low.variance) / self.growth();
        in_squares / (self.low.eta + (self.low.eta.powi(2) + in_squares).sqrt())
    }

    /// Solves `rate = limit - spread / eta`.
    fn rise_at_rate(&self, rate: f64) -> Option<f64> {
        let Point { eta, expected_return, variance, .. } = *self.low;
        let limit = expected_return - self.gain * eta;
        (rate < limit || self.high.is_some()).then(|| (variance - eta * (expected_return - rate)) / (limit - rate))
    }
}

fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= tolerance::SAME_VALUE * a.abs().min(b.abs())
}
