//! The mean of a random sum, with the mean of its square.

use std::ops::{Add, Mul};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Moments {
    pub mean: f64,
    pub square: f64,
}

impl Moments {
    pub(crate) fn sure(sum: f64) -> Self {
        Self { mean: sum, square: sum * sum }
    }

    /// Of `sure + factor * self`.
    pub(crate) fn affine(self, sure: f64, factor: f64) -> Self {
        Self {
            mean: sure + factor * self.mean,
            square: sure * sure + factor * (2.0 * sure * self.mean + factor * self.square),
        }
    }

    /// Of a product with an independent sum.
    pub(crate) fn times(self, other: Self) -> Self {
        Self { mean: self.mean * other.mean, square: self.square * other.square }
    }

    /// Exactly 0 if only rounding says otherwise.
    pub(crate) fn variance(self) -> f64 {
        Some(self.square - self.mean * self.mean).filter(|variance| *variance > 1e-14 * self.square).unwrap_or(0.0)
    }
}

/// Outcomes that exclude one another add up, each times its chance.
impl Add for Moments {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { mean: self.mean + other.mean, square: self.square + other.square }
    }
}

impl Mul<Moments> for f64 {
    type Output = Moments;

    fn mul(self, outcome: Moments) -> Moments {
        Moments { mean: self * outcome.mean, square: self * outcome.square }
    }
}
