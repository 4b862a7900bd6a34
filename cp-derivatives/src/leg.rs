//! Stocks and options in standard units, and the one formula for their third co-moments.
//!
//! A leg is a sum of terms `w e^(tY)` on the half-line `Y > h` of a standard normal. Weighting a normal law by
//! `e^(tY)` only shifts its mean, so the product of three terms has the expectation
//! `w1 w2 w3 e^(t1 t2 r12 + t1 t3 r13 + t2 t3 r23)` times the chance of the three half-lines under the shifted law.

use crate::normal::upper_tail;
use crate::orthant::{CERTAIN, Pair, Triple, unexplained};
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// An option that pays unless the price moves this many deviations is a stock; one that needs as much is worthless.
const BEYOND_DOUBT: f64 = 20.0;
/// A leg's two terms cancel but for a share of about its tilt. Where the product of the tilts is below this,
/// the calm legs take their steady terms.
const CANCELLING: f64 = 4e-6;
const CALM: f64 = 0.02;
/// The steady terms have this many tilts besides 0, within this distance of it.
const STEADY_TILTS: usize = 6;
const STEADY_REACH: f64 = 0.08;

/// The payoff `(e^(tilt Y) - e^(tilt edge)) / tilt` where `Y > edge`, and 0 elsewhere.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Leg {
    /// The deviation of the log return; negative for a put, whose Y rises as the price falls.
    tilt: f64,
    /// None for a stock, which pays `(e^(tilt Y) - 1) / tilt` everywhere.
    edge: Option<f64>,
    plain: Vec<Term>,
    steady: Vec<Term>,
    mean: f64,
    deviation: f64,
}

/// `weight e^(tilt Y) / E[e^(tilt Y)]`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Term {
    tilt: f64,
    weight: f64,
}

impl Leg {
    /// None if it has no risk.
    pub(crate) fn new(tilt: f64, edge: Option<f64>) -> Option<Self> {
        if tilt == 0.0 || edge.is_some_and(|edge| edge > BEYOND_DOUBT + 3.0 * tilt.max(0.0)) {
            return None;
        }
        let edge = edge.filter(|edge| *edge > -BEYOND_DOUBT + 3.0 * tilt.min(0.0));
        let constant = edge.map(|edge| Term::new(0.0, -(tilt * edge).exp() / tilt));
        let plain: Vec<Term> = [Term::new(tilt, tilt.recip())].into_iter().chain(constant).collect();
        let steady = if tilt.abs() < CALM { steady_terms(tilt, edge) } else { plain.clone() };
        let mut leg = Self { tilt, edge, plain, steady, mean: 0.0, deviation: 0.0 };
        let (mut mean, mut variance) = (0.0, 0.0);
        for a in &leg.steady {
            mean += a.weight * leg.chance(a.tilt);
            for b in &leg.steady {
                let (together, apart) = (leg.chance(a.tilt + b.tilt), leg.chance(a.tilt) * leg.chance(b.tilt));
                variance += a.weight * b.weight * ((a.tilt * b.tilt).exp_m1() * together + (together - apart));
            }
        }
        leg.mean = if edge.is_some() { mean } else { (tilt * tilt / 2.0).exp_m1() / tilt };
        leg.deviation = variance.sqrt();
        (leg.deviation > 0.0).then_some(leg)
    }

    /// The payoff at a value of Y, in deviations from its mean.
    pub(crate) fn standardised(&self, y: f64) -> f64 {
        let payoff = match self.edge {
            Some(edge) => (self.tilt * edge).exp() * (self.tilt * (y - edge).max(0.0)).exp_m1(),
            None => (self.tilt * y).exp_m1(),
        };
        (payoff / self.tilt - self.mean) / self.deviation
    }

    pub(crate) fn has_edge(&self) -> bool {
        self.edge.is_some()
    }

    /// Where it starts to pay, when the mean of Y is moved by `shift`.
    fn threshold(&self, shift: f64) -> f64 {
        self.edge.map_or(f64::NEG_INFINITY, |edge| edge - shift)
    }

    fn chance(&self, shift: f64) -> f64 {
        self.edge.map_or(1.0, |edge| upper_tail(edge - shift))
    }
}

impl Term {
    /// `factor e^(tilt Y)`.
    fn new(tilt: f64, factor: f64) -> Self {
        Self { tilt, weight: factor * (tilt * tilt / 2.0).exp() }
    }
}

/// The same payoff, with `(e^(tY) - 1) / t` at the small tilt interpolated from its values at larger ones.
fn steady_terms(tilt: f64, edge: Option<f64>) -> Vec<Term> {
    // Y is measured from where most of the payments happen.
    let centre = edge.map_or(0.0, |edge| edge.max(0.0));
    let growth = (tilt * centre).exp();
    let tilts: [f64; STEADY_TILTS] =
        std::array::from_fn(|k| STEADY_REACH * (PI * (k as f64 + 0.5) / STEADY_TILTS as f64).cos());
    let mut constant = edge.map_or(0.0, |edge| -growth * (tilt * (edge - centre)).exp_m1() / tilt);
    let mut terms = Vec::new();
    for own in tilts {
        let others = tilts.iter().filter(|other| **other != own);
        let factor = growth / own * others.map(|other| (tilt - other) / (own - other)).product::<f64>();
        terms.push(Term::new(own, factor * (-own * centre).exp()));
        constant -= factor;
    }
    // A stock's constant drops out of every central moment.
    terms.extend(edge.map(|_| Term::new(0.0, constant)));
    terms
}

/// The third central co-moment of three legs, over the product of their deviations.
/// Each correlation of their normals stands at the position of the leg that it leaves out.
pub(crate) fn co_skewness(legs: [&Leg; 3], correlations: [f64; 3]) -> f64 {
    // A stock goes first, or else the leg that the closest pair leaves out.
    let closest = (0..3).max_by(|a, b| correlations[*a].abs().total_cmp(&correlations[*b].abs())).unwrap_or(0);
    let first = legs.iter().position(|leg| !leg.has_edge()).unwrap_or(closest);
    let order = [first, (first + 1) % 3, (first + 2) % 3];
    let (legs, mut r) = (order.map(|k| legs[k]), order.map(|k| correlations[k]));
    if legs[0].has_edge() {
        // Rounding may have left the three correlations slightly at odds.
        let room = (unexplained(r[0]) * unexplained(r[2])).sqrt();
        r[1] = r[1].min(r[0] * r[2] + room).max(r[0] * r[2] - room);
    }
    let cancels =
        legs.iter().any(|leg| leg.has_edge()) && legs.iter().map(|leg| leg.tilt.abs()).product::<f64>() < CANCELLING;
    let terms = legs.map(|leg| if cancels { &leg.steady[..] } else { &leg.plain[..] });
    let chances = Chances::new(legs, r, terms);

    let mut moment = 0.0;
    for (i, a) in terms[0].iter().enumerate() {
        for (j, b) in terms[1].iter().enumerate() {
            for (k, c) in terms[2].iter().enumerate() {
                let [x, y, z] =
                    [r[0] * b.tilt * c.tilt, r[1] * a.tilt * c.tilt, r[2] * a.tilt * b.tilt].map(f64::exp_m1);
                let all = chances.of_all([a.tilt, b.tilt, c.tilt]);
                let ([but_a, but_b, but_c], none) = chances.apart([i, j, k]);
                // Subtracting term by term keeps the digits when the legs are all but sure to pay.
                let central = (x * y + x * z + y * z + x * y * z) * all
                    + (x * (all - but_a) + y * (all - but_b) + z * (all - but_c))
                    + ((all - but_a) - (but_b - none) - (but_c - none));
                moment += a.weight * b.weight * c.weight * central;
            }
        }
    }
    legs.iter().fold(moment, |moment, leg| moment / leg.deviation)
}

/// The chances that the legs pay, under the shifts that their terms cause.
struct Chances<'a> {
    legs: [&'a Leg; 3],
    correlations: [f64; 3],
    law: Edges,
    /// For each leg: by its term, its own chance; and by the terms of the two that follow it, theirs together.
    alone: [[f64; MOST_TERMS]; 3],
    others: [[[f64; MOST_TERMS]; MOST_TERMS]; 3],
}

const MOST_TERMS: usize = STEADY_TILTS + 1;

/// How many of the legs have an edge, and the law of those.
enum Edges {
    AtMostOne,
    LastTwo(Pair),
    All(Box<Triple>),
}

impl<'a> Chances<'a> {
    fn new(legs: [&'a Leg; 3], correlations: [f64; 3], terms: [&[Term]; 3]) -> Self {
        let depth = legs.iter().map(|leg| leg.threshold(-leg.tilt.abs())).fold(0.0, f64::max).min(CERTAIN);
        let law = match legs.map(Leg::has_edge) {
            [true, ..] => Edges::All(Box::new(Triple::new(correlations, depth))),
            [false, true, true] => Edges::LastTwo(Pair::new(correlations[0], depth)),
            [false, ..] => Edges::AtMostOne,
        };
        let mut this = Self { legs, correlations, law, alone: Default::default(), others: Default::default() };
        for (out, r) in correlations.into_iter().enumerate() {
            let (next, last) = ((out + 1) % 3, (out + 2) % 3);
            for (i, own) in terms[out].iter().enumerate() {
                this.alone[out][i] = legs[out].chance(own.tilt);
            }
            for (j, b) in terms[next].iter().enumerate() {
                for (k, c) in terms[last].iter().enumerate() {
                    let (h_b, h_c) =
                        (legs[next].threshold(b.tilt + r * c.tilt), legs[last].threshold(c.tilt + r * b.tilt));
                    this.others[out][j][k] = this.of_two(out, h_b, h_c);
                }
            }
        }
        this
    }

    /// For the legs other than `out`.
    fn of_two(&self, out: usize, h: f64, k: f64) -> f64 {
        match &self.law {
            Edges::All(triple) => triple.pairs[out].chance(h, k),
            Edges::LastTwo(pair) if out == 0 => pair.chance(h, k),
            Edges::LastTwo(_) | Edges::AtMostOne => upper_tail(h.max(k)),
        }
    }

    fn of_all(&self, [a, b, c]: [f64; 3]) -> f64 {
        let [r23, r13, r12] = self.correlations;
        let shifts = [a + r12 * b + r13 * c, b + r12 * a + r23 * c, c + r13 * a + r23 * b];
        let thresholds: [f64; 3] = std::array::from_fn(|leg| self.legs[leg].threshold(shifts[leg]));
        match &self.law {
            Edges::All(triple) => triple.chance(thresholds),
            Edges::LastTwo(_) | Edges::AtMostOne => self.of_two(0, thresholds[1], thresholds[2]),
        }
    }

    /// For one term of each leg: the chances if each leg in turn were independent of the others, and if all were.
    fn apart(&self, terms: [usize; 3]) -> ([f64; 3], f64) {
        let alone: [f64; 3] = std::array::from_fn(|leg| self.alone[leg][terms[leg]]);
        let but = |out: usize| alone[out] * self.others[out][terms[(out + 1) % 3]][terms[(out + 2) % 3]];
        ([but(0), but(1), but(2)], alone[0] * alone[1] * alone[2])
    }
}
