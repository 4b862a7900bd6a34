//! A convex frontier as a function: the least variance among returns of at least e.

use crate::relaxation::Narrowing;
use cp_solver::Corner;

pub(crate) struct Curve {
    /// The assets that the corners' weights belong to.
    pub assets: Vec<usize>,
    /// By falling return.
    pub corners: Vec<Corner>,
}

/// The variance for the returns above `low` and up to `high`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub low: f64,
    pub high: f64,
    origin: f64,
    /// In the return's distance from `origin`.
    variance: Quadratic,
}

/// The coefficients of 1, t and t².
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quadratic(pub [f64; 3]);

impl Curve {
    pub(crate) fn new(narrowing: Narrowing, corners: Vec<Corner>) -> Self {
        Self { assets: narrowing.assets, corners }
    }

    pub(crate) fn safest(&self) -> &Corner {
        &self.corners[self.corners.len() - 1]
    }

    /// By rising return, from minus infinity, with each corner's return lowered by `discount` of it.
    pub(crate) fn pieces(&self, discount: impl Fn(f64) -> f64) -> Vec<Piece> {
        let end = |corner: &Corner| corner.expected_return - discount(corner.expected_return);
        let (high, variance) = (end(self.safest()), Quadratic([self.safest().variance, 0.0, 0.0]));
        let mut pieces = vec![Piece { low: f64::NEG_INFINITY, high, origin: high, variance }];
        for pair in self.corners.windows(2).rev() {
            let (low, high) = (pieces[pieces.len() - 1].high, end(&pair[0]));
            if high > low {
                // The variance grows by 2 eta for each unit of return.
                let variance = [pair[1].variance, 2.0 * pair[1].eta, (pair[0].eta - pair[1].eta) / (high - low)];
                pieces.push(Piece { low, high, origin: low, variance: Quadratic(variance) });
            }
        }
        pieces
    }

    /// The eta and the amounts, over all `size` assets, of the portfolio with this return, or of the nearest end.
    pub(crate) fn at(&self, expected_return: f64, size: usize) -> (f64, Vec<f64>) {
        let below = self.corners.iter().position(|corner| corner.expected_return < expected_return);
        let (low, high) = match below {
            Some(index) => (&self.corners[index], &self.corners[index.saturating_sub(1)]),
            None => (self.safest(), self.safest()),
        };
        let rise = high.expected_return - low.expected_return;
        let share = if rise > 0.0 { (expected_return - low.expected_return) / rise } else { 0.0 };
        let mut amounts = vec![0.0; size];
        for (asset, (low, high)) in self.assets.iter().zip(low.weights.iter().zip(&high.weights)) {
            amounts[*asset] = if share < 1.0 { low + share * (high - low) } else { *high };
        }
        (low.eta + share * (high.eta - low.eta), amounts)
    }
}

impl Piece {
    pub(crate) fn cut(&self, low: f64, high: f64) -> Self {
        Self { low, high, ..*self }
    }

    /// The variance as t goes from 0 at the return `low` to 1 at `high`. Only a flat piece is endless.
    pub(crate) fn between(&self, low: f64, high: f64) -> Quadratic {
        if low.is_infinite() {
            return self.variance;
        }
        let (Quadratic([_, slope, bend]), start, width) = (self.variance, low - self.origin, high - low);
        Quadratic([self.variance.at(start), (slope + 2.0 * bend * start) * width, bend * width * width])
    }
}

impl Quadratic {
    pub(crate) fn at(self, t: f64) -> f64 {
        self.0[0] + t * (self.0[1] + t * self.0[2])
    }

    pub(crate) fn minus(self, other: Self) -> Self {
        Self([0, 1, 2].map(|power| self.0[power] - other.0[power]))
    }

    /// 0, the roots between 0 and 1 in order, and 1.
    pub(crate) fn cuts(self) -> impl Iterator<Item = f64> + Clone {
        let [c, b, a] = self.0;
        let q = -0.5 * (b + (b * b - 4.0 * a * c).sqrt().copysign(b));
        let (one, other) = (q / a, c / q);
        let roots = if other < one { [other, one] } else { [one, other] };
        [0.0].into_iter().chain(roots.into_iter().filter(|root| 0.0 < *root && *root < 1.0)).chain([1.0])
    }

    /// The parts of the range from 0 to 1 on which it keeps its sign, each with its value farthest from 0, roughly.
    pub(crate) fn parts(self) -> impl Iterator<Item = (f64, f64, f64)> {
        self.cuts().zip(self.cuts().skip(1)).map(move |(from, to)| {
            let values = [from, from.midpoint(to), to].map(|t| self.at(t));
            (
                from,
                to,
                values.into_iter().fold(0.0, |far: f64, value| if value.abs() > far.abs() { value } else { far }),
            )
        })
    }

    /// The places from 0 to 1 at which its ratio to `other` may be largest.
    pub(crate) fn peaks_over(self, other: Self) -> impl Iterator<Item = f64> {
        let ([a, b, c], [p, q, r]) = (self.0, other.0);
        Self([b * p - a * q, 2.0 * (c * p - a * r), c * q - b * r]).cuts()
    }
}
