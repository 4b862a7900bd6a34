//! Every tolerance of the solver.
//!
//! Each multiplies the size of the terms that went into the quantity it guards,
//! so no decision depends on the units of money or of returns.

/// An amount may pass a limit by this share of the portfolio's size without stopping a step.
pub(crate) const PRIMAL: f64 = 1e-12;
/// The same in the simplex method of an uneven model, where any more could be a real amount of a wild asset.
pub(crate) const ROUNDING: f64 = 2.0 * f64::EPSILON;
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

/// A model is even if most of its risks are within this ratio of the largest. In an uneven one, no follower may
/// bring more than this many times a driver's risk into the driver's moves.
pub(crate) const EVEN_RISKS: f64 = 100.0;
/// The rest of an even model's risks are within this ratio, or zero.
pub(crate) const EVEN_RISKS_OF_A_FEW: f64 = 1e4;
/// Its returns, and the coefficients of each constraint, are within this. They are never squared, and some
/// are near zero in any large model.
pub(crate) const EVEN_COEFFICIENTS: f64 = 1e6;
/// A sum that is tested for cancellation is exactly zero below this share of its terms.
pub(crate) const ZERO: f64 = 1e-13;
/// In an uneven model, a price that is wrong by this share of its terms is put right before the path goes on.
pub(crate) const ASTRAY: f64 = 1e-10;
/// In tolerances, no risk is below this share of the largest, so that their squares stay in range.
pub(crate) const RISK_RANGE: f64 = 1e-40;
/// In tolerances, a riskless asset counts with this share of the least risk.
pub(crate) const LEAST_RISK: f64 = 1e-9;
/// As a follower it counts with this share, so that it takes the place of a risky one and keeps its own price sharp.
pub(crate) const CASH_RISK: f64 = 1e-4;
/// In tolerances, a shrinking portfolio counts with at least this share of its first size.
pub(crate) const LEAST_SIZE: f64 = 1e-6;

/// A curvature below this share of its terms has lost digits, and is computed again another way.
pub(crate) const CANCELLED: f64 = 1e-6;
/// A direction whose curvature is below this share of its terms is riskless.
pub(crate) const FLAT: f64 = 1e-11;
/// A gain below this share of its terms is no reason to move in a riskless direction.
pub(crate) const FLAT_GAIN: f64 = 2e-12;
/// The least curvature that the factor stores. It sets only the length of a trial step
/// along a riskless direction, which a limit then cuts short; the covariance is never changed.
pub(crate) const LEAST_CURVATURE: f64 = 1e-14;
/// A Newton step that leaves a larger share of the gradient has the factors rebuilt.
pub(crate) const RESIDUAL: f64 = 2e-13;
/// A drift below this share, for each unit of eta, never ends the top segment.
pub(crate) const FOREVER: f64 = 1e-10;
/// A riskless trade is unlimited if limits stop only components below this share of it.
pub(crate) const ARBITRAGE: f64 = 1e-8;
/// A nearly riskless trade is an arbitrage only if its return is this many times its risk, each against its terms.
pub(crate) const ARBITRAGE_RATIO: f64 = 100.0;
/// A step shorter than this makes no progress, as far as the guard against cycling goes.
pub(crate) const STALLED: f64 = 1e-9;

/// An amount within this share of the portfolio's size from a limit or a kink is put on it.
pub(crate) const SNAP: f64 = 1e-12;
/// A point within this share of the portfolio's size from the line through its neighbours is no corner.
pub(crate) const COLLINEAR: f64 = 1e-10;
/// A constraint within this share of the portfolio's size from its limit is reported as tight.
pub(crate) const TIGHT: f64 = 1e-10;
/// An uneven model has real segments that are shorter than that, and leaves no drift in its rows.
pub(crate) const TIGHT_IF_UNEVEN: f64 = 2.0 * SNAP;
/// The optimality conditions must hold to this share of their terms.
pub(crate) const VERIFIED: f64 = 1e-9;
/// What verification allows for [`EVEN_RISKS`], with room for rounding.
pub(crate) const VERIFIED_BURDEN: f64 = 2.0 * EVEN_RISKS;
/// Totals that differ by less than this share of the portfolio's size are one budget.
pub(crate) const SAME_TOTAL: f64 = 1e-10;
/// A chosen value within this share of a critical point's value selects that point.
pub(crate) const SAME_VALUE: f64 = 1e-12;

/// Of the frontiers over scenarios.
pub(crate) mod downside {
    /// A speed below this share of its terms is rounding. Each is tried if the one before fails verification.
    pub(crate) const NOISES: [f64; 4] = [1e-11, 1e-9, 1e-13, 1e-7];
    /// Steps that end within this share of the terms of what ends them are tied.
    pub(crate) const TIE: f64 = 1e-13;
    /// Values whose equations are off by more than this share are corrected. It must exceed what a tie leaves.
    pub(crate) const RESIDUAL: f64 = 1e-12;
    /// The same for speeds.
    pub(crate) const SPEED_RESIDUAL: f64 = 1e-14;
    /// A parameter that changes by less than this share of the prices has stood still.
    pub(crate) const STALLED: f64 = 1e-12;
    /// In tolerances, no asset is calmer than this share of the typical one.
    pub(crate) const CALM: f64 = 1e-3;
    /// In tolerances, nothing shrinks in one step to less than this share.
    pub(crate) const SHRUNK: f64 = 1e-2;
    /// Returns of one asset that all lie this near their mean are one return.
    pub(crate) const SAME_RETURN: f64 = 4.0 * f64::EPSILON;
    /// Portfolios within this share of a usual return, or of a usual risk, are one corner.
    pub(crate) const SAME_CORNER: f64 = 1e-13;
    /// Of the usual risk: what rounding leaves of a perfect hedge. Among such portfolios only the return counts.
    pub(crate) const RISKLESS: f64 = 1e-10;
}
