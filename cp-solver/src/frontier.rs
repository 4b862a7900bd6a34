//! The efficient frontier: the corners of a verified path.

use crate::budget::Budget;
use crate::explain::{self, Event, ShadowPrice};
use crate::tolerance::{self, Yardstick};
use cp_core::{Assets, Problem};
use cp_linalg::{add_scaled, sum_of_sizes};

/// Every efficient portfolio. Between neighbouring points, the weights are linear in eta.
#[derive(Clone, Debug, PartialEq)]
pub struct Frontier {
    assets: Assets,
    points: Vec<Point>,
    ray: Option<Ray>,
    pub(crate) budget: Budget,
}

/// A critical point.
#[derive(Clone, Debug, PartialEq)]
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
    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }
}

/// How the frontier goes on above its first point when the return has no limit: growth for each unit of eta.
#[derive(Clone, Debug, PartialEq)]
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
        let (top_eta, top_values) = (points[0].eta, points[0].values.clone());
        let corners = corners(points, &slope, yardstick);
        let mut beyond = corners[0].values.clone();
        let ray = slope.iter().any(|rate| *rate != 0.0).then(|| {
            beyond = top_values;
            add_scaled(&mut beyond, top_eta, &slope);
            let weights = slope[..assets.len()].to_vec();
            // Far enough along the ray, every kink is behind.
            let cost = problem.cost().0;
            let charge = cost.linear().iter().map(|(j, rate)| rate * slope[*j]).sum::<f64>()
                + cost.kinks().iter().map(|kink| kink.weight * slope[kink.variable].abs()).sum::<f64>();
            Ray { expected_return: cp_linalg::dot(problem.er(), &weights) - charge, weights }
        });
        let explanations = explain::explain(problem, &beyond, &corners);
        let point = |(Draft { eta, values: mut weights, variance, .. }, (events, shadow_prices))| {
            weights.truncate(assets.len());
            Point { eta, expected_return: problem.net_return(&weights), variance, weights, events, shadow_prices }
        };
        let points: Vec<Point> = corners.into_iter().zip(explanations).map(point).collect();
        let budget = Budget::new(problem, &points, ray.as_ref(), fullest);
        Self { assets, points, ray, budget }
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
                    is_near(&last.values, expected, yardstick.size(size(last), size(above)))
                }
                None => is_near(&last.values, |j| next.values[j] + rise * slope[j], size(last)),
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

fn is_near(values: &[f64], expected: impl Fn(usize) -> f64, size: f64) -> bool {
    values.iter().enumerate().all(|(j, value)| (value - expected(j)).abs() <= tolerance::COLLINEAR * size)
}
