//! The money that a frontier invests, which is what a rate is a rate of.

use crate::point::{Point, Ray};
use crate::tolerance;
use cp_core::{Constraint, Problem};
use cp_linalg::sum_of_sizes;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Budget {
    /// Every efficient portfolio invests this.
    Fixed(f64),
    /// The total varies, and the constraints let it reach this.
    AtMost(f64),
}

impl Budget {
    /// `fullest` is a feasible portfolio with the highest total.
    pub(crate) fn new(problem: &Problem, points: &[Point], ray: Option<&Ray>, fullest: &[f64]) -> Self {
        let first = &points[0].weights;
        let ceiling = plain_total(problem, fullest);
        let is_fixed_at = |total: f64| points.iter().all(|point| adds_up_to(&point.weights, total));
        if ray.is_some_and(|ray| !adds_up_to(&ray.weights, 0.0)) {
            return Self::AtMost(ceiling);
        }
        if is_fixed_at(ceiling) {
            return Self::Fixed(ceiling);
        }
        let total = plain_total(problem, first);
        if is_fixed_at(total) { Self::Fixed(total) } else { Self::AtMost(ceiling) }
    }

    /// The money that could be lent instead of invested.
    pub(crate) fn money(self) -> f64 {
        let (Self::Fixed(money) | Self::AtMost(money)) = self;
        money
    }

    /// The riskless return that a rate of 1 stands for. Without money, a rate is a return as it stands.
    pub(crate) fn rate_unit(self) -> f64 {
        if self.money() == 0.0 { 1.0 } else { self.money() }
    }
}

/// The total of the amounts: zero, or as the model states it, if it differs from that only by rounding.
fn plain_total(problem: &Problem, amounts: &[f64]) -> f64 {
    let stated = problem.constraints().iter().filter_map(|constraint| stated_total(constraint, amounts.len()));
    stated.chain([0.0]).find(|total| adds_up_to(amounts, *total)).unwrap_or_else(|| amounts.iter().sum())
}

/// The limit that a constraint puts on the total, if it is a constraint on the total.
fn stated_total(constraint: &Constraint, assets: usize) -> Option<f64> {
    let terms = constraint.expression.linear();
    let (last, coefficient) = *terms.last()?;
    let is_total = terms.len() == assets && last + 1 == assets && terms.iter().all(|term| term.1 == coefficient);
    (is_total && constraint.expression.kinks().is_empty()).then(|| constraint.limit / coefficient + 0.0)
}

fn adds_up_to(amounts: &[f64], total: f64) -> bool {
    let sum = cp_linalg::sum(amounts);
    let is_near = |size: f64| (sum - total).abs() <= tolerance::SAME_TOTAL * size;
    is_near(sum.abs()) || is_near(sum_of_sizes(amounts, None))
}
