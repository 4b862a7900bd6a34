//! How large an amount counts as, when a tolerance is taken as a share of it.
//!
//! Among assets of like risk, that is the size of the portfolio. But 1e-14 of an asset 1e14 times as risky as the
//! rest is a position as weighty as theirs, so in an *uneven* model each amount has a size of its own.

use crate::tolerance;

/// The size of each id, in tolerances.
#[derive(Clone, Debug)]
pub(crate) enum Sizes {
    Shared(f64),
    Own(Vec<f64>),
}

impl Sizes {
    #[inline]
    pub(crate) fn of(&self, id: usize) -> f64 {
        match self {
            Self::Shared(size) => *size,
            Self::Own(sizes) => sizes[id],
        }
    }

    /// An amount that is tiny, and yet was not put on zero, is a real trace. It is its own size.
    pub(crate) fn with_traces(mut self, values: &[f64]) -> Self {
        if let Self::Own(sizes) = &mut self {
            for (size, value) in sizes.iter_mut().zip(values).filter(|(_, value)| **value != 0.0) {
                if value.abs() <= tolerance::SNAP * *size {
                    *size = value.abs();
                }
            }
        }
        self
    }
}

/// How large a portfolio or a trade is as a whole.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub size: f64,
    /// A portfolio with no risk left keeps the rounding errors of this much of the calmest asset.
    pub least_size: f64,
}

impl Extent {
    pub(crate) fn of_portfolio(size: f64, least_size: f64) -> Self {
        Self { size: size.max(least_size), least_size }
    }

    pub(crate) fn of_trade(size: f64) -> Self {
        Self { size, least_size: 0.0 }
    }
}

/// The least standard deviation that is not zero, or 1 if all are.
pub(crate) fn least_risk(risks: &[f64]) -> f64 {
    least_size(risks.iter().copied())
        .map_or(1.0, |least| least.max(tolerance::RISK_RANGE * cp_linalg::largest_size(risks)))
}

/// The least absolute value that is not zero.
pub(crate) fn least_size(numbers: impl Iterator<Item = f64>) -> Option<f64> {
    numbers.map(f64::abs).filter(|size| *size > 0.0).reduce(f64::min)
}

/// A scale that can be divided by.
pub(crate) fn or_one(scale: f64) -> f64 {
    if scale > 0.0 { scale } else { 1.0 }
}

/// A sum that knows the size of its terms, and so can tell a small result from the remains of a cancellation.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sum {
    value: f64,
    terms: f64,
}

impl Sum {
    #[inline]
    pub(crate) fn add(&mut self, term: f64) {
        self.value += term;
        self.terms += term.abs();
    }

    pub(crate) fn of(terms: impl IntoIterator<Item = f64>) -> Self {
        let mut sum = Self::default();
        for term in terms {
            sum.add(term);
        }
        sum
    }

    /// Exactly zero if the terms cancel.
    #[inline]
    pub(crate) fn value(self) -> f64 {
        if self.value.abs() <= tolerance::ZERO * self.terms { 0.0 } else { self.value }
    }

    /// The size of the terms that [`value`](Self::value) has the rounding errors of.
    pub(crate) fn terms(self) -> f64 {
        if self.value() == 0.0 { 0.0 } else { self.terms }
    }
}
