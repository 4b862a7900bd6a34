//! Every tolerance of the search.

use cp_core::Problem;
use cp_solver::{Frontier, Point};

/// A limit is met if it is missed by less than this share of its terms.
pub(crate) const FEASIBLE: f64 = 1e-10;
/// The same near zero, for what is left of sums such as 0.3 - 0.1 - 0.2.
pub(crate) const FEASIBLE_NEAR_ZERO: f64 = 1e-15;
/// A chosen value within this share of a point's value selects that point.
pub(crate) const SAME_VALUE: f64 = 1e-12;
/// An arc that lacks its top stops this share of its first segment short of it.
pub(crate) const OPEN_END: f64 = 1e-9;
/// Returns within this share of their terms are one return.
const SAME_RETURN: f64 = 1e-11;
/// Variances within this share of each other are one variance. "Proven" means proven to this.
const SAME_VARIANCE: f64 = 1e-9;
/// A variance below this share of that of the calmest asset is no variance.
const NO_VARIANCE: f64 = 1e-12;

/// The differences in return and in variance that are rounding, in one problem's units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grain {
    return_terms: f64,
    least_variance: f64,
}

impl Grain {
    pub(crate) fn new(problem: &Problem, relaxed: &Frontier) -> Self {
        let points = relaxed.points();
        let variances = problem.covariance().diagonal();
        let calmest = variances.iter().copied().filter(|variance| *variance > 0.0).reduce(f64::min).unwrap_or(0.0);
        let terms = |point: &Point| point.weights.iter().zip(problem.er()).map(|(x, er)| (x * er).abs()).sum::<f64>();
        // The safest portfolio may be empty, and the richest may hold a wild asset.
        let safe_terms = points.iter().rev().take(2).map(terms).fold(0.0, f64::max);
        let (cost, fixed) = problem.cost();
        let charges = cost.value(&vec![0.0; problem.variable_count()]) + fixed.abs();
        let largest_fee = cost.signs().iter().map(|(_, fee)| fee.abs()).fold(0.0, f64::max);
        Self {
            return_terms: safe_terms + charges + largest_fee,
            least_variance: NO_VARIANCE * calmest * cp_linalg::sum_of_sizes(&points[0].weights, None).powi(2),
        }
    }

    pub(crate) fn of_return(self, expected_return: f64) -> f64 {
        if expected_return.is_finite() { SAME_RETURN * (expected_return.abs() + self.return_terms) } else { 0.0 }
    }

    pub(crate) fn of_variance(self, variance: f64) -> f64 {
        SAME_VARIANCE * variance + self.least_variance
    }
}
