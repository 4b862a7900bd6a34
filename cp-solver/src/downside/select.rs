//! Choosing a portfolio on a [`Downside`] frontier.

use super::frontier::{Downside, Join};
use super::measure::Measure;
use crate::market::CashRisk;
use crate::{Choice, Efficient, Point, Portfolio, Status, messages, tolerance};
use cp_core::Diagnostic;

/// A share of the way from a point up to the one above it. Above the first point, the way has no end.
#[derive(Clone, Copy)]
struct Place {
    index: usize,
    share: f64,
}

/// Along it the return and eta are linear in the share, and the slope of the risk, or of half its square, is eta.
struct Segment<'a> {
    low: &'a Point,
    high: &'a Point,
    join: &'a Join,
    is_squared: bool,
}

impl Segment<'_> {
    fn eta(&self, share: f64) -> f64 {
        if self.is_squared { self.join.eta + share * (self.high.eta - self.join.eta) } else { self.high.eta }
    }

    fn expected_return(&self, share: f64) -> f64 {
        self.low.expected_return + share * (self.high.expected_return - self.low.expected_return)
    }

    fn risk(&self, share: f64) -> f64 {
        let (low, high) = (self.low.risk_or_std(), self.high.risk_or_std());
        if !self.is_squared {
            return low + share * (high - low);
        }
        (low * low + (high * high - low * low) * share * (self.join.eta + self.eta(share)) / self.both_etas()).sqrt()
    }

    fn both_etas(&self) -> f64 {
        (self.join.eta + self.high.eta).max(f64::MIN_POSITIVE)
    }

    fn share_at_risk(&self, risk: f64) -> f64 {
        let (low, high) = (self.low.risk_or_std(), self.high.risk_or_std());
        if !self.is_squared {
            return (risk - low) / (high - low);
        }
        let area = (risk * risk - low * low) / (high * high - low * low) * self.both_etas();
        area / (self.join.eta + (self.join.eta.powi(2) + (self.high.eta - self.join.eta) * area).sqrt())
    }

    /// Where a line from this return at no risk touches a curved segment: there eta times the premium is the square of the risk.
    fn share_of_tangent(&self, riskless_return: f64) -> f64 {
        let (premium, gain) =
            (self.low.expected_return - riskless_return, self.high.expected_return - self.low.expected_return);
        (self.low.risk_or_std().powi(2) - self.join.eta * premium)
            / ((self.high.eta - self.join.eta) * premium - self.join.eta * gain)
    }
}

impl Downside {
    /// Whether a choice has a meaning here. The others are about the variance, and are given the lower end.
    pub fn answers(choice: Choice) -> bool {
        !matches!(choice, Choice::Std(_) | Choice::Variance(_) | Choice::Aversion(_))
    }

    /// The risk and the return of `steps + 1` portfolios on the endless segment, up to this risk.
    pub fn curve_above(&self, steps: usize, risk: f64) -> Vec<[f64; 2]> {
        let Some(ray) = self.segment(0) else { return Vec::new() };
        let shares = (0..=steps).map(|step| ray.share_at_risk(risk) * step as f64 / steps as f64);
        shares.map(|share| [ray.risk(share), ray.expected_return(share)]).collect()
    }

    /// The same from the lower end to the first point, with `steps` on each segment that is curved.
    pub fn curve(&self, steps: usize) -> Vec<[f64; 2]> {
        let (steps, top) = (if self.measure.is_squared() { steps } else { 1 }, &self.points[0]);
        let along = |segment: Segment| {
            let shares = (0..steps).map(|step| step as f64 / steps as f64);
            Vec::from_iter(shares.map(|share| [segment.risk(share), segment.expected_return(share)]))
        };
        let segments = (1..self.points.len()).rev().filter_map(|index| self.segment(index));
        segments.flat_map(along).chain([[top.risk_or_std(), top.expected_return]]).collect()
    }

    /// Above a point.
    fn segment(&self, index: usize) -> Option<Segment<'_>> {
        let high = index.checked_sub(1).map(|above| &self.points[above]).or(self.beyond.as_ref())?;
        Some(Segment {
            low: self.points.get(index)?,
            high,
            join: &self.joins[index],
            is_squared: self.measure.is_squared(),
        })
    }

    fn at_point(&self, index: usize, status: Status) -> Portfolio {
        Portfolio { position: Some((index + 1, 0.0)), status, ..Portfolio::at(&self.points[index], self.money()) }
    }

    fn at(&self, Place { index, share }: Place) -> Portfolio {
        let Some(segment @ Segment { low, high, join, .. }) = self.segment(index).filter(|_| share > 0.0) else {
            return self.at_point(index, Status::Critical);
        };
        if index > 0 && share >= 1.0 {
            return self.at_point(index - 1, Status::Critical);
        }
        let rest = 1.0 - share;
        Portfolio {
            eta: segment.eta(share),
            expected_return: segment.expected_return(share),
            variance: (rest * rest * low.variance
                + 2.0 * rest * share * join.covariance
                + share * share * high.variance)
                .max(0.0),
            risk: Some(segment.risk(share)),
            position: (index > 0).then_some((index, rest)),
            weights: low.weights.iter().zip(&high.weights).map(|(low, high)| low + share * (high - low)).collect(),
            ..self.at_point(index, Status::Between)
        }
    }

    /// Finds `target` among values that fall along the points.
    fn by(&self, target: f64, value: fn(&Point) -> f64, share: impl Fn(&Segment) -> f64) -> Portfolio {
        let is_same = |own: f64| (own - target).abs() <= tolerance::SAME_VALUE * own.abs().min(target.abs());
        let index = self.points.partition_point(|point| value(point) > target && !is_same(value(point)));
        let Some(point) = self.points.get(index) else { return self.at_point(index - 1, Status::Low) };
        match self.segment(index).map(|segment| share(&segment)) {
            _ if is_same(value(point)) => self.at_point(index, Status::Critical),
            Some(share) if (share * share).is_finite() => self.at(Place { index, share }),
            _ => self.at_point(index, Status::High),
        }
    }

    fn by_eta(&self, eta: f64) -> Portfolio {
        let index = self.points.partition_point(|point| point.eta > eta);
        if index == self.points.len() {
            return self.at_point(index - 1, Status::Low);
        }
        match self.segment(index) {
            Some(own) if own.is_squared && eta > own.join.eta => {
                self.at(Place { index, share: (eta - own.join.eta) / (own.high.eta - own.join.eta) })
            }
            // Beyond the slope of an endless straight segment, no portfolio is best.
            Some(ray) if index == 0 && eta > ray.high.eta => self.at_point(0, Status::High),
            _ => self.at_point(index, Status::Critical),
        }
    }

    fn by_position(&self, k: usize, l: f64) -> Portfolio {
        let last = self.points.len();
        match k {
            0 => self.at_point(0, Status::High),
            _ if k > last || (k == last && l > 0.0) => self.at_point(last - 1, Status::Low),
            _ if l <= 0.0 => self.at_point(k - 1, Status::Critical),
            _ => self.at(Place { index: k, share: 1.0 - l }),
        }
    }

    /// The best ratio of the return beyond `riskless_return` to the risk beyond `least`; none if it grows without end.
    fn tangent(&self, riskless_return: f64, least: f64) -> Option<Portfolio> {
        // A gain with no risk is the best there is, and the more of it the better.
        let safe = self.select(Choice::Risk(least));
        if safe.status != Status::Low
            && safe.expected_return > riskless_return * (1.0 + tolerance::SAME_VALUE * riskless_return.signum())
        {
            return Some(safe);
        }
        let ratio = |expected_return: f64, risk: f64| {
            if risk > least { (expected_return - riskless_return) / (risk - least) } else { f64::MIN }
        };
        let mut best = (f64::NEG_INFINITY, Place { index: 0, share: 0.0 });
        let mut consider = |ratio: f64, place| {
            // Of portfolios on one line, the highest.
            if ratio > best.0 + tolerance::SAME_VALUE * ratio.abs() {
                best = (ratio, place);
            }
        };
        for (index, point) in self.points.iter().enumerate() {
            if let Some(segment) = self.segment(index).filter(|segment| segment.is_squared) {
                let share = segment.share_of_tangent(riskless_return);
                if share > 0.0 && share < if index == 0 { f64::INFINITY } else { 1.0 } {
                    consider(ratio(segment.expected_return(share), segment.risk(share)), Place { index, share });
                }
            }
            consider(ratio(point.expected_return, point.risk_or_std()), Place { index, share: 0.0 });
        }
        const FAR: f64 = 1e6;
        let far_out = self.segment(0).map_or(f64::NEG_INFINITY, |ray| ratio(ray.expected_return(FAR), ray.risk(FAR)));
        (far_out <= best.0 + tolerance::VERIFIED * best.0.abs()).then(|| self.at(best.1))
    }

    fn by_rate(&self, rate: f64, least: f64) -> Portfolio {
        let riskless_return = self.of_variance.riskless_return(rate);
        let is_beaten = self.beyond.is_none() && riskless_return >= self.points[0].expected_return;
        self.tangent(riskless_return, least).filter(|_| !is_beaten).unwrap_or_else(|| self.at_point(0, Status::High))
    }
}

impl Efficient for Downside {
    fn select(&self, choice: Choice) -> Portfolio {
        match choice {
            Choice::Eta(eta) => self.by_eta(eta),
            Choice::Return(e) => self.by(
                e,
                |point| point.expected_return,
                |on| (e - on.low.expected_return) / (on.high.expected_return - on.low.expected_return),
            ),
            Choice::Risk(risk) => self.by(risk, Point::risk_or_std, |on| on.share_at_risk(risk)),
            Choice::Rate(rate) => self.by_rate(rate, 0.0),
            Choice::BestSharpe => self.by_rate(0.0, 0.0),
            Choice::Point { k, l } => self.by_position(k, l),
            Choice::LeastRisk => self.at_point(self.points.len() - 1, Status::Critical),
            Choice::Std(_) | Choice::Variance(_) | Choice::Aversion(_) | Choice::Rule(_) => {
                self.at_point(self.points.len() - 1, Status::Low)
            }
        }
    }

    fn money(&self) -> f64 {
        self.of_variance.money()
    }

    fn lacks_tangent(&self, rate: f64) -> Option<Diagnostic> {
        let message =
            if self.beyond.is_some() { messages::no_tangent(rate) } else { messages::beats_every_portfolio(rate) };
        (self.by_rate(rate, 0.0).status == Status::High).then(|| Diagnostic::warning(message))
    }

    fn mixes_with_cash(&self) -> bool {
        let has_no_yardstick = match self.measure {
            Measure::Cvar { .. } | Measure::Mad => true,
            Measure::Semivariance { threshold } => threshold.is_none(),
            Measure::Tracking => false,
        };
        has_no_yardstick && self.of_variance.mixes_with_cash
    }

    fn why_no_line(&self) -> cp_core::Message {
        if self.of_variance.mixes_with_cash { messages::no_line_in_measure() } else { messages::no_line() }
    }

    fn line_from(&self, rate: f64) -> (Portfolio, Option<CashRisk>) {
        // Interest is a gain on the worst of dates too.
        let interest = ((1.0 + rate).powf(self.intervals.recip()) - 1.0) * self.money();
        let risk = if let Measure::Cvar { .. } = self.measure { -interest } else { 0.0 };
        (self.by_rate(rate, risk), Some(CashRisk { risk, is_squared: self.measure.is_squared() }))
    }
}
