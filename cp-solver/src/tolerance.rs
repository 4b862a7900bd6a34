//! Every tolerance of the solver.
//!
//! Each multiplies the size of the terms that went into the quantity it guards,
//! so no decision depends on the units of money or of returns.

/// An amount may pass a limit by this share of the portfolio's size without stopping a step.
pub(crate) const PRIMAL: f64 = 1e-12;
/// A marginal gain below this share of its terms is rounding, and moves nothing.
pub(crate) const DUAL: f64 = 1e-12;
/// A component below this share of a direction's largest is rounding, and cannot block it.
pub(crate) const PIVOT: f64 = 1e-11;
/// A pivot at least this share of the largest is as safe as the largest.
pub(crate) const GOOD_PIVOT: f64 = 0.1;
/// Limits that miss one another by less than this share of the amounts still meet.
pub(crate) const FEASIBLE: f64 = 1e-10;
/// The same near zero, for what is left of sums such as 0.3 - 0.1 - 0.2.
pub(crate) const FEASIBLE_NEAR_ZERO: f64 = 1e-15;

/// In tolerances, a riskless asset counts with this share of the largest risk.
pub(crate) const LEAST_RISK: f64 = 1e-9;
/// In tolerances, a shrinking portfolio counts with at least this share of its first size.
pub(crate) const LEAST_SIZE: f64 = 1e-6;

/// A curvature below this share of its terms has lost digits, and is computed again another way.
pub(crate) const CANCELLED: f64 = 1e-6;
/// A direction whose curvature is below this share of its terms is riskless.
pub(crate) const FLAT: f64 = 1e-11;
/// A gain below this share of its terms is no reason to move in a riskless direction.
pub(crate) const FLAT_GAIN: f64 = 1e-10;
/// The least curvature that the factor stores. It sets only the length of a trial step
/// along a riskless direction, which a limit then cuts short; the covariance is never changed.
pub(crate) const LEAST_CURVATURE: f64 = 1e-14;
/// A Newton step that leaves a larger share of the gradient has the factors rebuilt.
pub(crate) const RESIDUAL: f64 = 1e-11;
/// A drift below this share, for each unit of eta, never ends the top segment.
pub(crate) const FOREVER: f64 = 1e-10;
/// A riskless trade is unlimited if limits stop only components below this share of it.
pub(crate) const ARBITRAGE: f64 = 1e-8;
/// A step shorter than this makes no progress, as far as the guard against cycling goes.
pub(crate) const STALLED: f64 = 1e-9;

/// An amount within this share of the portfolio's size from a limit or a kink is put on it.
pub(crate) const SNAP: f64 = 1e-12;
/// A point within this share of the portfolio's size from the line through its neighbours is no corner.
pub(crate) const COLLINEAR: f64 = 1e-10;
/// A constraint within this share of the portfolio's size from its limit is reported as tight.
pub(crate) const TIGHT: f64 = 1e-10;
/// The optimality conditions must hold to this share of their terms.
pub(crate) const VERIFIED: f64 = 1e-9;
/// A chosen value within this share of a critical point's value selects that point.
pub(crate) const SAME_VALUE: f64 = 1e-12;
