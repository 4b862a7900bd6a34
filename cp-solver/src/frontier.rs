//! The efficient frontier: the corners of a verified path.

use crate::budget::Budget;
use crate::draft::{Draft, Drafts, corners};
use crate::point::{Point, Ray};
use crate::{explain, tolerance};
use cp_core::{Assets, Problem};
use cp_linalg::add_scaled;
use serde::{Deserialize, Serialize};

/// Every efficient portfolio. Between neighbouring points, the weights are linear in eta.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frontier {
    assets: Assets,
    pub(crate) points: Vec<Point>,
    ray: Option<Ray>,
    pub(crate) budget: Budget,
    /// Whether the last point has no risk, so that the segment above it has one rate.
    pub(crate) ends_riskless: bool,
    /// See [`Problem::mixes_with_cash`].
    pub(crate) mixes_with_cash: bool,
}

impl Frontier {
    /// `fullest` is a feasible portfolio with the highest total.
    pub(crate) fn new(problem: &Problem, Drafts { slope, points, yardstick }: Drafts, fullest: &[f64]) -> Self {
        let assets = problem.assets().clone();
        let (top_eta, top_values, top_sizes) = (points[0].eta, points[0].values.clone(), points[0].sizes.clone());
        let corners = corners(points, &slope, yardstick);
        let (mut beyond, mut beyond_sizes) = (corners[0].values.clone(), corners[0].sizes.clone());
        let ray = slope.iter().any(|rate| *rate != 0.0).then(|| {
            (beyond, beyond_sizes) = (top_values, top_sizes);
            add_scaled(&mut beyond, top_eta, &slope);
            let weights = slope[..assets.len()].to_vec();
            // Far enough along the ray, every kink is behind.
            let cost = problem.cost().0;
            let charge = cost.linear().iter().map(|(j, rate)| rate * slope[*j]).sum::<f64>()
                + cost.kinks().iter().map(|kink| kink.weight * slope[kink.variable].abs()).sum::<f64>();
            Ray { expected_return: cp_linalg::dot(problem.er(), &weights) - charge, weights }
        });
        let explanations = explain::explain(problem, (&beyond, &beyond_sizes), &corners);
        let point = |(Draft { eta, values: mut weights, variance, .. }, (events, shadow_prices))| {
            weights.truncate(assets.len());
            Point {
                eta,
                expected_return: problem.net_return(&weights),
                variance,
                risk: None,
                weights,
                events,
                shadow_prices,
            }
        };
        let points: Vec<Point> = corners.into_iter().zip(explanations).map(point).collect();
        let budget = Budget::new(problem, &points, ray.as_ref(), fullest);
        let ends_riskless = points.last().is_some_and(|last| is_riskless(problem, last));
        Self { assets, points, ray, budget, ends_riskless, mixes_with_cash: problem.mixes_with_cash() }
    }

    pub fn assets(&self) -> &Assets {
        &self.assets
    }

    /// At least one: from the highest return (k = 1) down to the least variance, at eta = 0.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn ray(&self) -> Option<&Ray> {
        self.ray.as_ref()
    }

    /// The [money](Self::money), if every efficient portfolio invests all of it. A zero budget is exactly 0.
    pub fn budget(&self) -> Option<f64> {
        match self.budget {
            Budget::Fixed(total) => Some(total),
            Budget::AtMost(_) => None,
        }
    }

    /// The budget that the model [states](Problem::stated_budget), or else the most that it lets be invested.
    /// Rates are rates of this amount.
    pub fn money(&self) -> f64 {
        self.budget.money()
    }

    /// What lending all the money at `rate` returns: where that rate's tangent meets the axis.
    pub fn riskless_return(&self, rate: f64) -> f64 {
        rate * self.budget.rate_unit()
    }
}

/// Whether a point's variance is nothing beside what it would be if no asset hedged another.
fn is_riskless(problem: &Problem, point: &Point) -> bool {
    let risks = point.weights.iter().enumerate().map(|(j, weight)| weight.abs() * problem.covariance()[(j, j)].sqrt());
    point.variance <= tolerance::SAME_VALUE * risks.sum::<f64>().powi(2)
}
