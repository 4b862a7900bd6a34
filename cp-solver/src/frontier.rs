//! The efficient frontier: the corners of a verified path.

use crate::budget::Budget;
use crate::explain::{self, Event, ShadowPrice};
use crate::scales::Sizes;
use crate::tolerance::{self, Yardstick};
use cp_core::{Assets, Problem};
use cp_linalg::{add_scaled, sum_of_sizes};
use serde::{Deserialize, Serialize};

/// Every efficient portfolio. Between neighbouring points, the weights are linear in eta.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frontier {
    assets: Assets,
    points: Vec<Point>,
    ray: Option<Ray>,
    pub(crate) budget: Budget,
    /// Whether the last point has no risk, so that the segment above it has one rate.
    pub(crate) ends_riskless: bool,
}

/// A critical point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Point {
    pub eta: f64,
    /// Net of costs.
    pub expected_return: f64,
    pub variance: f64,
    pub weights: Vec<f64>,
    /// What changes here, going down the frontier.
    pub events: Vec<Event>,
    /// One for each tight constraint.
    pub shadow_prices: Vec<ShadowPrice>,
}

impl Point {
    /// A point with no events and no shadow prices.
    pub fn new(problem: &Problem, weights: Vec<f64>, eta: f64) -> Self {
        let (expected_return, variance) = (problem.net_return(&weights), problem.variance(&weights));
        Self { eta, expected_return, variance, weights, events: Vec::new(), shadow_prices: Vec::new() }
    }

    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }
}

/// How the frontier goes on above its first point when the return has no limit: growth for each unit of eta.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ray {
    pub expected_return: f64,
    pub weights: Vec<f64>,
}

/// A verified point that may not be a corner.
pub(crate) struct Draft {
    pub eta: f64,
    /// The problem's variables: amounts, then combinations.
    pub values: Vec<f64>,
    pub variance: f64,
    /// The shadow prices that are not zero.
    pub prices: Vec<ShadowPrice>,
    pub sizes: Sizes,
}

pub(crate) struct Drafts {
    /// The growth of the variables for each unit of eta above the first point.
    pub slope: Vec<f64>,
    pub points: Vec<Draft>,
    pub yardstick: Yardstick,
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
        let explanations = explain::explain(problem, &beyond, &beyond_sizes, &corners);
        let point = |(Draft { eta, values: mut weights, variance, .. }, (events, shadow_prices))| {
            weights.truncate(assets.len());
            Point { eta, expected_return: problem.net_return(&weights), variance, weights, events, shadow_prices }
        };
        let points: Vec<Point> = corners.into_iter().zip(explanations).map(point).collect();
        let budget = Budget::new(problem, &points, ray.as_ref(), fullest);
        let ends_riskless = points.last().is_some_and(|last| is_riskless(problem, last));
        Self { assets, points, ray, budget, ends_riskless }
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

    /// The total invested, if it is the same along the whole frontier. A zero budget is exactly 0.
    ///
    /// Rates are rates of this amount. Where the total varies, they are rates of the most that may be invested.
    pub fn budget(&self) -> Option<f64> {
        match self.budget {
            Budget::Fixed(total) => Some(total),
            Budget::AtMost(_) => None,
        }
    }

    /// The budget, or the most that may be invested where the total varies.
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

/// Drops each point that lies on the line through its neighbours, or on the top segment.
fn corners(points: Vec<Draft>, slope: &[f64], yardstick: Yardstick) -> Vec<Draft> {
    let mut corners: Vec<Draft> = Vec::with_capacity(points.len());
    let least_size = yardstick.least_size(sum_of_sizes(&points[0].values, None));
    for next in points {
        while let Some((last, earlier)) = corners.split_last() {
            let size = |point: &Draft| sum_of_sizes(&point.values, None).max(least_size);
            let rise = last.eta - next.eta;
            let is_on_line = match earlier.last() {
                Some(above) => {
                    let share = rise / (above.eta - next.eta);
                    let expected = |j: usize| next.values[j] + share * (above.values[j] - next.values[j]);
                    is_near(last, expected, yardstick.size(size(last), size(above)))
                }
                None => is_near(last, |j| next.values[j] + rise * slope[j], size(last)),
            };
            if !is_on_line && rise > 0.0 {
                break;
            }
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

/// `size` is that of the portfolios around `point`, for amounts that have no size of their own.
fn is_near(point: &Draft, expected: impl Fn(usize) -> f64, size: f64) -> bool {
    let is_within = |j: usize, size: f64| (point.values[j] - expected(j)).abs() <= tolerance::COLLINEAR * size;
    let mut variables = 0..point.values.len();
    match &point.sizes {
        Sizes::Shared(_) => variables.all(|j| is_within(j, size)),
        Sizes::Own(sizes) => variables.all(|j| is_within(j, sizes[j])),
    }
}
