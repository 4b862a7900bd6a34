//! The choice between the solver's two kinds of arithmetic, and all that follows from it.
//!
//! An *even* model's numbers are alike enough to share tolerances. An *uneven* one has wild assets, of which a trace
//! is a real position, so each number is held to its own terms. Other modules ask for a rule, never for the kind.
//! The extra work that a tableau brings is in the `uneven` modules of `basis`, `sweep` and `verify`.

use crate::scales::least_size;
use crate::tolerance;
use cp_core::{Constraint, Problem};

#[derive(Clone, Copy)]
pub(crate) struct Arithmetic {
    is_uneven: bool,
}

impl Arithmetic {
    /// Uneven if the risks, the returns or the coefficients of one constraint are too far apart to share a tolerance.
    pub(crate) fn of(problem: &Problem, risks: &[f64]) -> Self {
        let is_spread = |numbers: &[f64], spread: f64| {
            least_size(numbers.iter().copied()).is_some_and(|least| cp_linalg::largest_size(numbers) > spread * least)
        };
        let has_spread_terms = |constraint: &Constraint| {
            let terms = constraint.expression.linear();
            terms.len() > 1
                && least_size(terms.iter().map(|term| term.1))
                    .is_some_and(|least| constraint.expression.scale() > tolerance::EVEN_COEFFICIENTS * least)
        };
        // A few calm assets, such as bills, are no harder than cash. It is a few wild ones that drown all the rest.
        let calm_below = cp_linalg::largest_size(risks) / tolerance::EVEN_RISKS;
        let count_above = |level: f64| risks.iter().filter(|risk| **risk > level).count();
        let is_uneven = (calm_below > 0.0 && 2 * count_above(calm_below) <= count_above(0.0))
            || is_spread(risks, tolerance::EVEN_RISKS_OF_A_FEW)
            || is_spread(problem.er(), tolerance::EVEN_COEFFICIENTS)
            || problem.constraints().iter().any(has_spread_terms);
        Self { is_uneven }
    }

    /// What to try if this one fails: the slower arithmetic also sees through some nearly singular even models.
    pub(crate) fn finer(self) -> Option<Self> {
        if self.is_uneven { None } else { Some(Self { is_uneven: true }) }
    }

    /// Whether moves and prices come from a [`Tableau`](crate::tableau::Tableau), rather than from multipliers.
    pub(crate) fn needs_tableau(self) -> bool {
        self.is_uneven
    }

    /// Whether a path may start from a guess, rather than from the highest return.
    pub(crate) fn allows_warm_start(self) -> bool {
        !self.is_uneven
    }

    /// What a tolerance is a share of: a size that all ids have in common, or one id's own terms.
    #[inline]
    pub(crate) fn size(self, shared: f64, own: impl FnOnce() -> f64) -> f64 {
        if self.is_uneven { own() } else { shared }
    }

    /// The level up to which a rate or a price is rounding. A tableau has exact zeros, and all else in it is real.
    #[inline]
    pub(crate) fn noise(self, estimate: impl FnOnce() -> f64) -> f64 {
        if self.is_uneven { 0.0 } else { estimate() }
    }

    /// The breach from which the simplex method tries to mend a row. A smaller one can be all there is of a wild asset.
    pub(crate) fn least_breach(self) -> f64 {
        if self.is_uneven { tolerance::ROUNDING } else { tolerance::FEASIBLE }
    }

    /// The share by which a step of the simplex method may pass a limit.
    pub(crate) fn overshoot(self) -> f64 {
        if self.is_uneven { tolerance::ROUNDING } else { tolerance::PRIMAL }
    }

    pub(crate) fn simplex_steps_between_refreshes(self) -> usize {
        if self.is_uneven { 1 } else { 64 }
    }

    /// How often eta may be multiplied on the way to the top segment.
    pub(crate) fn climbing_rounds(self) -> usize {
        if self.is_uneven { 140 } else { 40 }
    }

    /// Whether a climb with no highest return starts at the scale of the calmest asset, whose events would be lost
    /// in a longer step.
    pub(crate) fn climbs_from_calmest(self) -> bool {
        self.is_uneven
    }
}
