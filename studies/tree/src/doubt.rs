//! How little a group of examples is to be trusted. Each is worked out once.

use special::Beta;
use std::collections::HashMap;

/// Losses and doubts that differ by less are the same.
pub(crate) const TIE: f64 = 1e-9;
/// Nearly all groups are smaller, and theirs are kept in a table.
const SMALL: usize = 256;

pub(crate) struct Doubts {
    convexity: f64,
    /// 0 until it is known.
    of_small: Vec<f64>,
    of_large: HashMap<(usize, usize), f64>,
}

impl Doubts {
    pub(crate) fn new(convexity: f64) -> Self {
        Self { convexity, of_small: vec![0.0; SMALL * SMALL], of_large: HashMap::new() }
    }

    /// Of so many examples, of which `errors` are outside their commonest class.
    pub(crate) fn of(&mut self, examples: usize, errors: usize) -> f64 {
        let known = if examples < SMALL {
            &mut self.of_small[examples * SMALL + errors]
        } else {
            self.of_large.entry((examples, errors)).or_default()
        };
        if *known == 0.0 {
            *known = root(examples as f64, errors as f64, self.convexity);
        }
        *known
    }

    /// Of a group with so many examples of each class.
    pub(crate) fn loss(&mut self, counts: impl Iterator<Item = usize>) -> f64 {
        let (all, most) = counts.fold((0, 0), |(all, most), own| (all + own, own.max(most)));
        all as f64 * self.of(all, all - most)
    }
}

/// The c with `1 - c^r = I(c; k + 1, n - k + 1)`, by Newton's method within a bracket.
fn root(n: f64, k: f64, r: f64) -> f64 {
    let (a, b) = (k + 1.0, n - k + 1.0);
    let (ln_beta, mut low, mut high, mut c) = (a.ln_beta(b), 0.0, 1.0, (a + 0.5) / (a + b + 0.5));
    for _ in 0..100 {
        let excess = c.inc_beta(a, b, ln_beta) + c.powf(r) - 1.0;
        let slope = (k * c.ln() + (n - k) * (-c).ln_1p() - ln_beta).exp() + r * c.powf(r - 1.0);
        *(if excess > 0.0 { &mut high } else { &mut low }) = c;
        let next = c - excess / slope;
        if (next - c).abs() <= 1e-12 * c {
            return next;
        }
        c = if low < next && next < high { next } else { (low + high) / 2.0 };
    }
    c
}

#[test]
fn a_doubt_solves_its_equation_as_a_binomial_sum() {
    for (n, k, r) in [(1, 0, 2.0), (2, 1, 1.0), (7, 0, 3.5), (40, 19, 0.1), (300, 7, 20.0), (900, 600, 2.0)] {
        let c = Doubts::new(r).of(n, k);
        // 1 - I(c; k + 1, n - k + 1) is the chance of at most k in n + 1 tries.
        let (mut ln_term, mut at_most) = ((n + 1) as f64 * (1.0 - c).ln(), 0.0);
        for j in 0..=k {
            at_most += ln_term.exp();
            ln_term += ((n + 1 - j) as f64 / (j + 1) as f64 * c / (1.0 - c)).ln();
        }
        assert!((at_most / c.powf(r) - 1.0).abs() < 1e-8 || (at_most - c.powf(r)).abs() < 1e-13, "{n} {k} {r}");
    }
}
