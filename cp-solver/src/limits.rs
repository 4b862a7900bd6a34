//! Constraints on one variable, which become its bounds and never enter a matrix.

use crate::scales::Sum;
use crate::tolerance;
use cp_core::{Constraint, Relation};

/// The closed range from `low` to `high`, either of which may be infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub(crate) const EVERYTHING: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub(crate) fn point(at: f64) -> Self {
        Self { low: at, high: at }
    }

    #[inline]
    pub(crate) fn nearest(self, value: f64) -> f64 {
        // Comparisons, as `min` and `max` spend time on NaN.
        let capped = if value < self.high { value } else { self.high };
        if capped > self.low { capped } else { self.low }
    }
}

/// A constraint that sets one end of a variable's range.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Owner {
    pub constraint: usize,
    /// How fast the constraint's left side grows with the variable, at that end.
    pub slope: f64,
}

/// A range, and the constraints behind its ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub range: Interval,
    pub low_owner: Option<Owner>,
    pub high_owner: Option<Owner>,
}

impl Limits {
    pub(crate) fn unowned(range: Interval) -> Self {
        Self { range, low_owner: None, high_owner: None }
    }

    /// The variable that a constraint limits and the range it leaves, if it is that simple.
    pub(crate) fn of_constraint(index: usize, constraint: &Constraint) -> Option<(usize, Self)> {
        let limit = constraint.limit;
        let (variable, slope, weight, centre) = match (constraint.expression.linear(), constraint.expression.kinks()) {
            ([], []) => (0, 0.0, 0.0, 0.0),
            ([(variable, slope)], []) => (*variable, *slope, 0.0, 0.0),
            ([], [kink]) => (kink.variable, 0.0, kink.weight, kink.centre),
            ([(variable, slope)], [kink]) if *variable == kink.variable => {
                (*variable, *slope, kink.weight, kink.centre)
            }
            _ => return None,
        };
        // Each side is `sign * slope * x <= sign * limit`.
        let sides = match constraint.relation {
            Relation::Equal => [(1.0, slope, limit), (-1.0, slope, limit)],
            Relation::AtMost => {
                [weight, -weight].map(|weight| (1.0, slope + weight, Sum::of([limit, weight * centre]).value()))
            }
        };
        let mut limits = Self::unowned(Interval::EVERYTHING);
        for (sign, slope, limit) in sides {
            let owner = Some(Owner { constraint: index, slope });
            let mut side = Self::unowned(Interval::EVERYTHING);
            if sign * slope > 0.0 {
                (side.range.high, side.high_owner) = (limit / slope + 0.0, owner);
            } else if sign * slope < 0.0 {
                (side.range.low, side.low_owner) = (limit / slope + 0.0, owner);
            } else if sign * limit < -tolerance::FEASIBLE_NEAR_ZERO {
                side = Self { range: Interval { low: 1.0, high: -1.0 }, low_owner: owner, high_owner: owner };
            }
            limits.narrow(&side);
        }
        Some((variable, limits))
    }

    pub(crate) fn narrow(&mut self, other: &Self) {
        if other.range.low > self.range.low || (other.range.low == self.range.low && self.low_owner.is_none()) {
            (self.range.low, self.low_owner) = (other.range.low, other.low_owner);
        }
        if other.range.high < self.range.high {
            (self.range.high, self.high_owner) = (other.range.high, other.high_owner);
        }
    }

    /// Closes ends that cross only by rounding. Where they really cross, gives their constraints.
    pub(crate) fn reconcile(&mut self) -> Result<(), Vec<usize>> {
        let Interval { low, high } = self.range;
        if low <= high {
            return Ok(());
        }
        if low - high <= tolerance::FEASIBLE * low.abs().min(high.abs()) + tolerance::FEASIBLE_NEAR_ZERO {
            self.range.high = low;
            return Ok(());
        }
        Err([self.low_owner, self.high_owner].iter().flatten().map(|owner| owner.constraint).collect())
    }
}
