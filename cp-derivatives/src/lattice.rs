//! The value of an American option, by dynamic programming on a trinomial lattice.
//!
//! The log price moves by the chances 1/6, 2/3, 1/6, which match a normal law up to its fifth moment, and the last
//! step is taken by Black and Scholes. The error that is left comes from the exercise boundary falling between
//! nodes, and is a fraction of one step's interest: so the steps are counted by the interest to expiry.

use crate::black_scholes::Terms;

/// Steps for each unit of interest to expiry.
const STEPS_PER_INTEREST: f64 = 55_000.0;
/// Exercise only at nodes loses up to twice this share of one step's interest. A strike moved by it halves the error.
const MEAN_LOSS: f64 = 0.37;
const FEWEST_STEPS: f64 = 1_000.0;
const MOST_STEPS: f64 = 100_000.0;
/// Below this interest, early exercise gains nothing that shows.
const LEAST_INTEREST: f64 = 1e-9;
/// With a variance below this share of the interest, waiting gains nothing that shows.
const LEAST_VARIANCE: f64 = 1e-6;
/// Beyond this interest or variance, a later expiry adds nothing that shows.
const PERPETUAL_INTEREST: f64 = 14.0;
const PERPETUAL_VARIANCE: f64 = 400.0;
/// A node whose value is this near to what exercise pays, in strikes, is not worth keeping.
const NEGLIGIBLE: f64 = 1e-11;
const BOUNDARY_POINTS: usize = 40;

pub(crate) struct American {
    pub value: f64,
    /// The price at which to exercise, by the share of the option's life gone; empty if waiting is always best.
    pub boundary: Vec<(f64, f64)>,
}

pub(crate) fn american(terms: &Terms) -> American {
    let floor = terms.european().max(terms.intrinsic());
    // Exercise brings a put's strike in early, and pays a call's early: only a gain in interest makes it worth while.
    let gain = -terms.side * terms.interest;
    let variance = terms.deviation.powi(2);
    if gain < LEAST_INTEREST {
        return American { value: floor, boundary: Vec::new() };
    }
    if variance < LEAST_VARIANCE * gain {
        return American { value: floor, boundary: vec![(0.0, terms.strike), (1.0, terms.strike)] };
    }
    // A call is a put on the strike, with the stock as money.
    let is_put = terms.side < 0.0;
    let (price, unit) = if is_put { (terms.spot, terms.strike) } else { (terms.strike, terms.spot) };
    let life = (PERPETUAL_INTEREST / gain).min(PERPETUAL_VARIANCE / variance).min(1.0);
    let interest = if is_put { life * gain } else { 0.0 };
    let put = UnitPut { price: price / unit, growth: life * gain, interest, variance: life * variance }.solve();
    let in_money = |price: f64| if is_put { terms.strike * price } else { terms.strike / price };
    let mut boundary: Vec<(f64, f64)> =
        put.boundary.iter().map(|(gone, price)| (1.0 - life * (1.0 - gone), in_money(*price))).collect();
    if life < 1.0 {
        boundary.insert(0, (0.0, boundary[0].1));
    }
    American { value: (unit * put.value).max(floor), boundary }
}

/// A put with a strike of 1. Its rates and its variance are totals up to the expiry.
struct UnitPut {
    price: f64,
    /// The log of the price's expected growth.
    growth: f64,
    interest: f64,
    variance: f64,
}

impl UnitPut {
    fn solve(&self) -> American {
        let steps = (STEPS_PER_INTEREST * self.growth).clamp(FEWEST_STEPS, MOST_STEPS) as usize;
        let raised = |rate: f64| 1.0 + MEAN_LOSS * rate / steps as f64;
        let (price, strike) = (self.price / raised(self.growth), raised(self.interest));
        let mut layer = Layer::before_expiry(&Self { price, ..*self }, steps);
        let mut boundary = vec![(1.0, 1.0)];
        for steps_left in 2..=steps {
            layer.step_back();
            // The boundary bends most near the expiry, so its points crowd there.
            if steps_left * BOUNDARY_POINTS.pow(2) >= steps * (boundary.len() + 1).pow(2) {
                let later = boundary[boundary.len() - 1].1;
                boundary.push((1.0 - steps_left as f64 / steps as f64, layer.exercise_price().min(later)));
            }
        }
        boundary.reverse();
        American { value: layer.value_at(price).map_or(payoff(self.price), |value| strike * value), boundary }
    }
}

/// The nodes of one date at which waiting beats exercise. Every other node is worth its payoff.
struct Layer {
    values: Vec<f64>,
    /// The price at the first of `values`.
    lowest: f64,
    /// The price at each node over that at the first.
    ratios: Vec<f64>,
    /// In log price, between neighbouring nodes.
    spacing: f64,
    /// What takes a node's price one step back.
    back: f64,
    discount: f64,
    spare: Vec<f64>,
}

impl Layer {
    /// One step before the expiry, on a lattice that has a node at today's price.
    fn before_expiry(put: &UnitPut, steps: usize) -> Self {
        /// Nodes on each side of the strike: twelve deviations of one step.
        const REACH: usize = 7;
        let [growth, interest, variance] = [put.growth, put.interest, put.variance].map(|total| total / steps as f64);
        let spacing = (3.0 * variance).sqrt();
        // The nodes drift, so that the price grows as it should with chances that never change.
        let drift = growth - ((2.0 + spacing.cosh()) / 3.0).ln();
        let above_strike = (put.price.ln() + (steps - 1) as f64 * drift).rem_euclid(spacing);
        let below = REACH + (growth / spacing) as usize;
        let mut layer = Self {
            values: Vec::new(),
            lowest: (above_strike - below as f64 * spacing).exp(),
            ratios: Vec::new(),
            spacing,
            back: (-drift).exp(),
            discount: (-interest).exp(),
            spare: Vec::new(),
        };
        for node in 0..=below + REACH {
            let spot = layer.price(node);
            let last_step = Terms { side: -1.0, spot, strike: 1.0, interest: growth, deviation: variance.sqrt() };
            layer.values.push((last_step.european() * (growth - interest).exp()).max(payoff(spot)));
        }
        layer
    }

    /// Bellman's equation: a node is worth the more of exercise and of waiting one step.
    fn step_back(&mut self) {
        self.widen();
        self.lowest *= self.ratios[1] * self.back;
        let (lowest, side, middle) = (self.lowest, self.discount / 6.0, self.discount * 2.0 / 3.0);
        let count = self.values.len() - 2;
        self.spare.resize(count, 0.0);
        let (down, level, up) = (&self.values[..count], &self.values[1..=count], &self.values[2..count + 2]);
        let (earlier, ratios) = (&mut self.spare[..count], &self.ratios[..count]);
        cp_linalg::vectorised(
            #[inline(always)]
            move || {
                for ((((value, down), level), up), ratio) in earlier.iter_mut().zip(down).zip(level).zip(up).zip(ratios)
                {
                    let (waiting, exercise) = (side * (down + up) + middle * level, 1.0 - lowest * ratio);
                    *value = if waiting > exercise { waiting } else { exercise };
                }
            },
        );
        std::mem::swap(&mut self.values, &mut self.spare);
    }

    /// Leaves two nodes that are worth their payoff at each end, the upper two above the strike.
    fn widen(&mut self) {
        while self.values.len() > 1 && self.price(self.values.len() - 2) > 1.0 && self.values.last() < Some(&NEGLIGIBLE)
        {
            self.values.pop();
        }
        while self.price(self.values.len()) < 1.0 {
            let price = self.price(self.values.len());
            self.values.push(payoff(price));
        }
        self.values.extend([0.0; 2]);
        self.reach(self.values.len() + 2);
        let exercised = self.exercised();
        self.lowest *= self.ratios[exercised] / self.ratios[2];
        let edge = [payoff(self.lowest), payoff(self.lowest * self.ratios[1])];
        match exercised {
            0 => drop(self.values.splice(..0, edge)),
            1 => self.values.insert(0, edge[0]),
            _ => drop(self.values.drain(..exercised - 2)),
        }
    }

    fn price(&mut self, node: usize) -> f64 {
        self.reach(node);
        self.lowest * self.ratios[node]
    }

    /// Makes `ratios` go as far as a node.
    fn reach(&mut self, node: usize) {
        while self.ratios.len() <= node {
            self.ratios.push((self.ratios.len() as f64 * self.spacing).exp());
        }
    }

    /// By how much a node's value passes the strike less its price.
    fn excess(&self, node: usize) -> f64 {
        self.values[node] - (1.0 - self.lowest * self.ratios[node])
    }

    /// How many of the first nodes are exercised.
    fn exercised(&self) -> usize {
        (0..self.values.len()).take_while(|node| self.excess(*node) < NEGLIGIBLE).count()
    }

    /// The value leaves the payoff as a parabola, so the root of their difference points at the boundary.
    fn exercise_price(&self) -> f64 {
        let first = self.exercised();
        let mut node = first as f64 - 0.5;
        if first + 2 < self.values.len() {
            let [near, far] = [first + 1, first + 2].map(|node| self.excess(node).sqrt());
            node = (node + 1.5 - near / (far - near)).max(node - 1.5).min(node + 0.5);
        }
        self.lowest * (node * self.spacing).exp()
    }

    /// None well inside the region of exercise, and where the put is worthless.
    fn value_at(&self, price: f64) -> Option<f64> {
        let node = ((price / self.lowest).ln() / self.spacing).round();
        let is_kept = (self.exercised() as f64 - 1.0..self.values.len() as f64).contains(&node);
        is_kept.then(|| if node < 0.0 { payoff(price) } else { self.values[node as usize] })
    }
}

fn payoff(price: f64) -> f64 {
    (1.0 - price).max(0.0)
}
