//! What the tolerances on amounts are shares of.

use crate::basis::Basis;
use crate::tolerance::LEAST_SIZE;

/// The size of an ordinary portfolio of the problem.
///
/// A portfolio that has shrunk to nothing keeps the rounding errors of what it was, so it is measured
/// by its predecessor. But one that follows a hugely leveraged portfolio must not be.
#[derive(Clone, Copy)]
pub(crate) struct Yardstick {
    ordinary: f64,
    /// The largest centre of a kink, which is in the rows' rounding errors however small the amounts are.
    floor: f64,
}

impl Yardstick {
    /// From a first feasible point or, if that is empty, from the limits.
    pub(crate) fn new(basis: &Basis) -> Self {
        let size = basis.model.size(&basis.values);
        let floor = basis.model.kinks.iter().flatten().map(|kink| kink.centre.abs()).fold(0.0, f64::max);
        let ends = basis.model.limits.iter().flat_map(|limits| [limits.range.low, limits.range.high]);
        let largest_limit = ends.filter(|end| end.is_finite()).fold(0.0, |largest, end| end.abs().max(largest));
        Self { ordinary: [size, largest_limit].into_iter().find(|size| *size > 0.0).unwrap_or(f64::INFINITY), floor }
    }

    /// What tolerances multiply, for a portfolio of size `own` that comes after one of size `earlier`.
    pub(crate) fn size(self, own: f64, earlier: f64) -> f64 {
        own.max(earlier.min(self.ordinary)).max(self.floor)
    }

    /// The least that tolerances multiply, on a path whose first portfolio has this size.
    pub(crate) fn least_size(self, first: f64) -> f64 {
        (LEAST_SIZE * first.min(self.ordinary)).max(self.floor)
    }
}
