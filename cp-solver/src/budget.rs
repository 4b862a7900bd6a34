//! The money that a model has, which is what a rate is a rate of.

use crate::point::{Point, Ray};
use crate::tolerance;
use cp_core::Problem;
use cp_linalg::sum_of_sizes;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Budget {
    /// Every efficient portfolio invests this.
    Fixed(f64),
    /// Some leave a part of this as cash.
    AtMost(f64),
}

impl Budget {
    /// `fullest` is a feasible portfolio with the highest total.
    pub(crate) fn new(problem: &Problem, points: &[Point], ray: Option<&Ray>, fullest: &[f64]) -> Self {
        let money = problem.stated_budget().unwrap_or_else(|| plain_total(fullest));
        let is_fixed = points.iter().all(|point| adds_up_to(&point.weights, money))
            && ray.is_none_or(|ray| adds_up_to(&ray.weights, 0.0));
        if is_fixed { Self::Fixed(money) } else { Self::AtMost(money) }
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

/// What the amounts leave of the money: exactly 0 if they differ from it only by rounding.
pub(crate) fn cash_beside(amounts: &[f64], money: f64) -> f64 {
    if adds_up_to(amounts, money) { 0.0 } else { money - cp_linalg::sum(amounts) }
}

/// Zero if it differs from that only by rounding.
fn plain_total(amounts: &[f64]) -> f64 {
    if adds_up_to(amounts, 0.0) { 0.0 } else { amounts.iter().sum() }
}

fn adds_up_to(amounts: &[f64], total: f64) -> bool {
    let sum = cp_linalg::sum(amounts);
    let is_near = |size: f64| (sum - total).abs() <= tolerance::SAME_TOTAL * size;
    is_near(sum.abs()) || is_near(sum_of_sizes(amounts, None))
}
