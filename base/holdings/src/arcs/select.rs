//! Choosing a portfolio on the arcs: each arc is convex and has one best answer, and the best of those is taken.

use super::Arcs;
use crate::messages;
use crate::tolerance::SAME_VALUE;
use cp_core::Diagnostic;
use cp_solver::{Choice, Efficient, Point, Portfolio, Status};
use std::ops::Range;

/// A share of the way from a point, counted from 0, up to the one before it in its arc.
/// It is taken from below since, beside a wild asset, every calm portfolio is within the first digits of the way.
#[derive(Clone, Copy)]
struct Spot {
    index: usize,
    rise: f64,
}

/// A portfolio without its weights.
struct Moments {
    eta: f64,
    e: f64,
    v: f64,
}

impl Arcs {
    /// The portfolio for a choice, or the nearest end if the choice is out of range.
    ///
    /// A return is a floor and a risk a ceiling, so a choice that falls in a gap gets the end of an arc.
    /// A position between two arcs gets the nearer end.
    pub fn select(&self, choice: Choice) -> Portfolio {
        match choice {
            Choice::Return(e) => self.by_return(e),
            Choice::Variance(v) => self.by_variance(v),
            Choice::Std(s) | Choice::Risk(s) => self.by_variance(s * s.abs()),
            Choice::Eta(eta) => self.by_eta(eta),
            Choice::Aversion(aversion) => self.by_eta(self.riskless_return(1.0).abs() / aversion).in_range(),
            Choice::Rate(rate) => self.by_riskless_return(self.riskless_return(rate)),
            Choice::BestSharpe => self.by_riskless_return(0.0),
            Choice::Point { k, l } => self.by_position(k, l),
            Choice::Rule(_) => self.by_position(self.points.len() + 1, 0.0),
            _ => self.portfolio(Spot::at(self.points.len() - 1), false, false),
        }
    }

    /// Why no portfolio is tangent to a line from `rate`, if none is.
    pub fn lacks_tangent(&self, rate: f64) -> Option<Diagnostic> {
        let is_beaten = self.riskless_return(rate) >= self.points[0].expected_return;
        is_beaten.then(|| Diagnostic::warning(messages::beats_every_portfolio(rate)))
    }

    /// For each arc, the `(std, return)` of its points and of `steps - 1` portfolios on each segment, by falling return.
    pub fn curves(&self, steps: usize) -> Vec<Vec<(f64, f64)>> {
        let steps = steps.max(1);
        let segment = |index: usize| (0..steps).rev().map(move |step| Spot { index, rise: step as f64 / steps as f64 });
        let curve = |arc: Range<usize>| {
            let spots = [Spot::at(arc.start)].into_iter().chain((arc.start + 1..arc.end).flat_map(segment));
            spots.map(|spot| self.moments(spot)).map(|moments| (moments.v.sqrt(), moments.e)).collect()
        };
        self.ranges().map(curve).collect()
    }

    fn ranges(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        self.arcs.iter().map(|(first, last)| first - 1..*last)
    }

    fn by_return(&self, e: f64) -> Portfolio {
        let value = |point: &Point| point.expected_return;
        let Some(arc) = self.ranges().rfind(|arc| is_at_least(value(&self.points[arc.start]), e)) else {
            return self.portfolio(Spot::at(0), true, false);
        };
        let spot = self.find(arc, e, value, |high, low| (e - value(low)) / (value(high) - value(low)));
        self.portfolio(spot, false, !is_at_least(e, value(&self.points[spot.index])))
    }

    fn by_variance(&self, v: f64) -> Portfolio {
        let Some(arc) = self.ranges().find(|arc| is_at_least(v, self.points[arc.end - 1].variance)) else {
            return self.portfolio(Spot::at(self.points.len() - 1), false, true);
        };
        // The variance is linear in eta².
        let share = |high: &Point, low: &Point| {
            let share_in_squares = (v - low.variance) / (high.variance - low.variance);
            let eta = (low.eta.powi(2) + share_in_squares * (high.eta.powi(2) - low.eta.powi(2))).sqrt();
            share_in_squares * (high.eta + low.eta) / (eta + low.eta)
        };
        let spot = self.find(arc, v, |point| point.variance, share);
        self.portfolio(spot, !is_at_least(self.points[0].variance, v), false)
    }

    fn by_eta(&self, eta: f64) -> Portfolio {
        let share = |high: &Point, low: &Point| (eta - low.eta) / (high.eta - low.eta);
        let merit = |Moments { e, v, .. }| if eta.is_finite() { eta.max(0.0) * e - 0.5 * v } else { eta.signum() * e };
        let spot = self.best(|arc| self.find(arc, eta, |point| point.eta, share), merit);
        self.portfolio(spot, !is_at_least(self.points[0].eta, eta), eta < 0.0)
    }

    /// The highest Sharpe ratio for a rate that is already in money.
    fn by_riskless_return(&self, rate: f64) -> Portfolio {
        if rate >= self.points[0].expected_return {
            return self.portfolio(Spot::at(0), true, false);
        }
        // Linear along a segment, and positive where the portfolio's own rate is below this one.
        let lag = |point: &Point| point.variance - point.eta * (point.expected_return - rate);
        let tangent = |arc: Range<usize>| {
            let is_reached = |index: &usize| lag(&self.points[*index]) >= -SAME_VALUE * self.points[*index].variance;
            match arc.clone().find(is_reached) {
                None => Spot::at(arc.end - 1),
                Some(index) if index == arc.start => Spot::at(index),
                Some(index) => {
                    let (high, low) = (lag(&self.points[index - 1]), lag(&self.points[index]));
                    let is_on_point = low <= SAME_VALUE * self.points[index].variance;
                    Spot { index, rise: if is_on_point { 0.0 } else { low / (low - high) } }
                }
            }
        };
        let sharpe = |Moments { e, v, .. }| if e > rate { (e - rate) / v.sqrt() } else { 0.0 };
        let spot = self.best(tangent, sharpe);
        self.portfolio(spot, false, self.moments(spot).v == 0.0)
    }

    fn by_position(&self, k: usize, l: f64) -> Portfolio {
        let last = self.points.len();
        if k == 0 || k > last || (k == last && l > 0.0) {
            return self.portfolio(Spot::at(k.clamp(1, last) - 1), k == 0, k > 0);
        }
        if !(0.0 < l && l < 1.0) || self.arcs.iter().any(|(_, end)| *end == k) {
            return self.portfolio(Spot::at(if l > 0.5 { k } else { k - 1 }), false, false);
        }
        let mut portfolio = self.portfolio(Spot { index: k, rise: 1.0 - l }, false, false);
        portfolio.position = Some((k, l));
        portfolio
    }

    /// Finds `target` among values that fall along an arc, or else the nearest end. Of equal points, takes the lowest eta.
    fn find(
        &self,
        arc: Range<usize>,
        target: f64,
        value: impl Fn(&Point) -> f64,
        share: impl Fn(&Point, &Point) -> f64,
    ) -> Spot {
        match arc.clone().rfind(|index| is_at_least(value(&self.points[*index]), target)) {
            None => Spot::at(arc.start),
            Some(index) if index + 1 == arc.end || is_at_least(target, value(&self.points[index])) => Spot::at(index),
            Some(index) => {
                Spot { index: index + 1, rise: share(&self.points[index], &self.points[index + 1]).clamp(0.0, 1.0) }
            }
        }
    }

    /// The best of each arc's answer. A tie goes to the higher return.
    fn best(&self, answer: impl Fn(Range<usize>) -> Spot, merit: impl Fn(Moments) -> f64) -> Spot {
        let answers = self.ranges().map(answer).map(|spot| (spot, merit(self.moments(spot))));
        let best = answers.reduce(|best, next| if is_at_least(best.1, next.1) { best } else { next });
        best.map_or(Spot::at(0), |best| best.0)
    }

    fn moments(&self, Spot { index, rise }: Spot) -> Moments {
        let low = &self.points[index];
        if rise == 0.0 {
            return Moments { eta: low.eta, e: low.expected_return, v: low.variance };
        }
        let high = &self.points[index - 1];
        let eta = low.eta + rise * (high.eta - low.eta);
        let share_in_squares = rise * (eta + low.eta) / (high.eta + low.eta);
        Moments {
            eta,
            e: low.expected_return + rise * (high.expected_return - low.expected_return),
            v: low.variance + share_in_squares * (high.variance - low.variance),
        }
    }

    /// The flags say whether the choice asked for more, or for less; that counts only at the frontier's ends.
    fn portfolio(&self, spot: Spot, wants_more: bool, wants_less: bool) -> Portfolio {
        let mut portfolio = Portfolio::at(&self.points[spot.index], self.money());
        portfolio.position = Some((spot.index + 1, 0.0));
        if spot.rise > 0.0 {
            portfolio.position = Some((spot.index, 1.0 - spot.rise));
            let Moments { eta, e, v } = self.moments(spot);
            (portfolio.eta, portfolio.expected_return, portfolio.variance) = (eta, e, v);
            for (weight, high) in portfolio.weights.iter_mut().zip(&self.points[spot.index - 1].weights) {
                *weight += spot.rise * (high - *weight);
            }
            portfolio.status = Status::Between;
        } else if wants_more && spot.index == 0 {
            portfolio.status = Status::High;
        } else if wants_less && spot.index + 1 == self.points.len() {
            portfolio.status = Status::Low;
        }
        portfolio
    }
}

impl Efficient for Arcs {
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

impl Spot {
    fn at(index: usize) -> Self {
        Self { index, rise: 0.0 }
    }
}

/// Up to rounding.
fn is_at_least(a: f64, b: f64) -> bool {
    a >= b || b - a <= SAME_VALUE * a.abs().min(b.abs())
}
