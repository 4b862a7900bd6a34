//! The chance that two or three standard normals all pass their thresholds.
//!
//! Each grows from the chance under independence, as the first variable's correlations rise from 0 to their values;
//! the rate of growth is a normal density (Plackett). The nodes of that integral depend only on the correlations.
//! So its error is smooth in the thresholds, and the differences that moments take of these chances keep their digits.

use crate::normal::upper_tail;
use std::f64::consts::{PI, TAU};
use std::sync::LazyLock;

/// Beyond this many standard deviations, a tail is 0 or 1 to a double.
pub(crate) const CERTAIN: f64 = 38.0;
/// The length of a panel of the integral, in the log of the distance to a singular matrix.
const PANEL: f64 = 2.0;
/// A density narrows as thresholds grow: each time they grow by this much, a panel needs as many nodes again.
const DEPTH_PER_PANEL: f64 = 5.0;
/// A singular matrix is taken to be this far from one.
const LEAST_GAP: f64 = 1e-18;

/// Two variables with one correlation.
pub(crate) struct Pair {
    correlation: f64,
    nodes: Vec<Density>,
}

impl Pair {
    /// `depth` is about the highest threshold that will be asked for.
    pub(crate) fn new(correlation: f64, depth: f64) -> Self {
        let gap = 1.0 - correlation.abs();
        let nodes = if gap == 0.0 || gap == 1.0 { Vec::new() } else { nodes(gap, depth) };
        Self { correlation, nodes: nodes.iter().map(|node| Density::new(correlation, node)).collect() }
    }

    /// `P(X > h, Y > k)`.
    pub(crate) fn chance(&self, h: f64, k: f64) -> f64 {
        if self.correlation == 1.0 || h.abs().max(k.abs()) > CERTAIN {
            upper_tail(h.max(k))
        } else if self.correlation == -1.0 {
            (upper_tail(h.max(k)) - upper_tail(-h.min(k))).max(0.0)
        } else {
            upper_tail(h) * upper_tail(k) + self.nodes.iter().map(|node| node.at(h, k)).sum::<f64>()
        }
    }
}

/// Three variables, of which the last two are the most closely correlated.
pub(crate) struct Triple {
    /// Each pair, at the position of the variable that it leaves out.
    pub pairs: [Pair; 3],
    /// For the first variable with the second, and with the third.
    nodes: [Vec<(Density, Remainder)>; 2],
}

impl Triple {
    /// Each correlation stands at the position of the variable that it leaves out.
    pub(crate) fn new([r23, r13, r12]: [f64; 3], depth: f64) -> Self {
        let pairs = [r23, r13, r12].map(|correlation| Pair::new(correlation, depth));
        if r23.abs() == 1.0 {
            return Self { pairs, nodes: Default::default() };
        }
        let partial = (-r12).mul_add(r23, r13);
        let determinant = (unexplained(r12) * unexplained(r23) - partial * partial).max(0.0);
        let path = nodes(determinant / unexplained(r23) / 2.0, depth);
        let nodes = [(r12, r13), (r13, r12)].map(|(own, other)| {
            let at = |node: &Node| {
                let density = Density::new(own, node);
                let determinant = determinant * node.share.powi(2) + unexplained(r23) * node.unexplained;
                let scale = (determinant * density.unexplained).sqrt().recip();
                let remainder = Remainder {
                    own: scale * density.unexplained,
                    first: scale * node.share * (-own).mul_add(r23, other),
                };
                (density, remainder)
            };
            path.iter().filter(|_| own != 0.0).map(at).collect()
        });
        Self { pairs, nodes }
    }

    /// `P(X > h1, Y > h2, Z > h3)`.
    pub(crate) fn chance(&self, [h1, h2, h3]: [f64; 3]) -> f64 {
        let [last_two, with_third, with_second] = &self.pairs;
        let r23 = last_two.correlation;
        if r23.abs() == 1.0 {
            // The last two are one variable: on a half-line, or between two ends.
            let (pair, high, low) = if h2 > h3 { (with_second, h2, h3) } else { (with_third, h3, h2) };
            return match (r23 > 0.0, high < -low) {
                (true, _) => pair.chance(h1, high),
                (false, true) => pair.chance(h1, high) - pair.chance(h1, -low),
                (false, false) => 0.0,
            };
        }
        let mut chance = upper_tail(h1) * last_two.chance(h2, h3);
        for (nodes, (own, other)) in self.nodes.iter().zip([(h2, h3), (h3, h2)]) {
            let beyond = (-r23).mul_add(own, other);
            for (density, remainder) in nodes {
                let threshold = remainder.own * beyond - remainder.first * (h1 - density.correlation * own);
                chance += density.at(h1, own) * upper_tail(threshold);
            }
        }
        chance
    }
}

/// The factors of the remaining variable's threshold, in its own deviations, given the other two.
struct Remainder {
    own: f64,
    first: f64,
}

/// A bivariate normal density at one node, times the node's weight.
struct Density {
    correlation: f64,
    unexplained: f64,
    factor: f64,
}

impl Density {
    fn new(full_correlation: f64, node: &Node) -> Self {
        let unexplained = node.unexplained + node.share.powi(2) * unexplained(full_correlation);
        let factor = node.weight * full_correlation / (TAU * unexplained.sqrt());
        Self { correlation: node.share * full_correlation, unexplained, factor }
    }

    fn at(&self, h: f64, k: f64) -> f64 {
        self.factor * (-(k * k + (h - self.correlation * k).powi(2) / self.unexplained) / 2.0).exp()
    }
}

/// `1 - correlation²`, with all its digits.
pub(crate) fn unexplained(correlation: f64) -> f64 {
    (1.0 - correlation) * (1.0 + correlation)
}

/// A point on the way from no correlation to the full one.
struct Node {
    share: f64,
    /// `1 - share²`.
    unexplained: f64,
    weight: f64,
}

/// A rule for shares from 0 to 1, crowded towards a singular matrix that lies `gap` beyond 1.
fn nodes(gap: f64, depth: f64) -> Vec<Node> {
    let gap = gap.max(LEAST_GAP);
    let length = gap.recip().ln_1p();
    let panels = (length / PANEL).ceil() * (depth.clamp(1.0, CERTAIN) / DEPTH_PER_PANEL).ceil();
    let mut nodes = Vec::with_capacity(panels as usize * GAUSS.len());
    for panel in 0..panels as usize {
        for (place, weight) in GAUSS.iter() {
            let rest = gap * ((panel as f64 + place) * length / panels).exp_m1();
            let weight = weight * (rest + gap) * length / panels;
            nodes.push(Node { share: 1.0 - rest, unexplained: rest * (2.0 - rest), weight });
        }
    }
    nodes
}

/// The places and weights of the Gauss-Legendre rule on [0, 1], by Newton's method.
static GAUSS: LazyLock<[(f64, f64); 16]> = LazyLock::new(|| {
    const ORDER: f64 = 16.0;
    std::array::from_fn(|root| {
        let (mut x, mut slope) = ((PI * (root as f64 + 0.75) / (ORDER + 0.5)).cos(), 0.0);
        for _ in 0..6 {
            let (mut lower, mut value) = (1.0, x);
            for degree in (2..=ORDER as u8).map(f64::from) {
                (lower, value) = (value, ((2.0 * degree - 1.0) * x * value - (degree - 1.0) * lower) / degree);
            }
            slope = ORDER * (lower - x * value) / unexplained(x);
            x -= value / slope;
        }
        ((1.0 + x) / 2.0, 1.0 / (unexplained(x) * slope * slope))
    })
});
