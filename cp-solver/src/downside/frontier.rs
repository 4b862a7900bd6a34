//! The corners of a verified path, with their events and prices.

use super::corners::{Corner, Path};
use super::measure::{Measure, Scenarios};
use crate::draft::Draft;
use crate::point::{Point, Ray, ShadowPrice};
use crate::scales::Sizes;
use crate::trouble::Trouble;
use crate::{Frontier, diagnosis, explain, messages};
use cp_core::{Diagnostic, Failure, Problem, Progress};
use cp_linalg::{add_combination, column, dot};
use serde::{Deserialize, Serialize};

/// Every portfolio that is efficient by a [`Measure`]. Between neighbouring points the weights are linear in the return.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Downside {
    pub(super) measure: Measure,
    pub(super) points: Vec<Point>,
    /// One for each point, to the point above it.
    pub(super) joins: Vec<Join>,
    /// On the endless segment above the first point, if there is one.
    pub(super) beyond: Option<Point>,
    ray: Option<Ray>,
    pub(super) of_variance: Frontier,
    /// The intervals in the horizon, which a rate is over.
    pub(super) intervals: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Join {
    /// At which the amounts leave the lower point.
    pub eta: f64,
    /// At that eta.
    pub prices: Vec<ShadowPrice>,
    /// Of the two points' returns.
    pub covariance: f64,
}

impl Downside {
    /// Fails as [`solve`](crate::solve) does, whose frontier it also finds. The horizon has so many `intervals`.
    pub fn solve(
        problem: &Problem,
        measure: Measure,
        scenarios: &Scenarios,
        intervals: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        let of_variance = crate::solve(problem, &|_| progress.proceed(0.0))?;
        let Path { corners, beyond } =
            match super::trace::path(problem, measure, scenarios, of_variance.money(), progress) {
                Ok(path) => path,
                Err(Trouble::Arbitrage(trade)) => {
                    let error = Diagnostic::error(messages::gains_in_sample(diagnosis::legs(problem, &trade)));
                    return Err(error.hint(messages::limit_short_sales()).in_file(diagnosis::MODEL_FILE).into());
                }
                Err(trouble) => return Err(diagnosis::diagnose(trouble, problem, progress)),
            };
        let (has_ray, mut points, mut joins, mut drafts) = (beyond.is_some(), Vec::new(), Vec::new(), Vec::new());
        let mut exposures = vec![0.0; problem.assets().len()];
        for Corner { etas, amounts, expected_return, risk, prices: [prices, highest] } in
            beyond.into_iter().chain(corners)
        {
            joins.push(Join { eta: etas[1], prices: highest, covariance: dot(&exposures, &amounts) });
            let held = amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0);
            exposures.fill(0.0);
            add_combination(&mut exposures, held.map(|(asset, amount)| (*amount, column(problem.covariance(), asset))));
            let (variance, values) = (dot(&exposures, &amounts).max(0.0), problem.variables(&amounts));
            let sizes = Sizes::Shared(cp_linalg::sum_of_sizes(&values, None).max(of_variance.money().abs()));
            drafts.push(Draft { eta: etas[0], values, variance, prices, sizes, pivots: 0 });
            let (events, shadow_prices) = Default::default();
            points.push(Point {
                eta: etas[0],
                expected_return,
                variance,
                risk: Some(risk),
                weights: amounts,
                events,
                shadow_prices,
            });
        }
        let first = usize::from(has_ray);
        let explanations = explain::explain(problem, (&drafts[0].values, &drafts[0].sizes), &drafts[first..]);
        for (point, explanation) in points[first..].iter_mut().zip(explanations) {
            (point.events, point.shadow_prices) = explanation;
        }
        joins.drain(..first);
        let beyond = has_ray.then(|| points.remove(0));
        let ray = beyond.as_ref().map(|beyond| {
            let gain = beyond.expected_return - points[0].expected_return;
            let weights =
                beyond.weights.iter().zip(&points[0].weights).map(|(far, near)| (far - near) / gain).collect();
            Ray { expected_return: 1.0, weights }
        });
        Ok(Self { measure, points, joins, beyond, ray, of_variance, intervals })
    }

    pub fn measure(&self) -> Measure {
        self.measure
    }

    /// At least one, each with its risk: from the highest return down to the least risk.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// For each unit of return, as eta may stand still along it.
    pub fn ray(&self) -> Option<&Ray> {
        self.ray.as_ref()
    }

    /// The shadow prices of a portfolio's [position](crate::Portfolio::position).
    pub fn prices_at(&self, k: usize, l: f64) -> Vec<ShadowPrice> {
        let mut prices = self.points[k - 1].shadow_prices.clone();
        // On a straight segment eta stands still, and so do they.
        if let Some(Join { prices: lower, .. }) = self.joins.get(k).filter(|_| self.measure.is_squared() && l > 0.0) {
            prices.iter_mut().for_each(|own| own.price *= 1.0 - l);
            for other in lower {
                match prices.iter_mut().find(|own| own.constraint == other.constraint) {
                    Some(own) => own.price += l * other.price,
                    None => prices.push(ShadowPrice::new(other.constraint, l * other.price)),
                }
            }
        }
        prices
    }

    /// The frontier of the same problem by its variance.
    pub fn of_variance(&self) -> &Frontier {
        &self.of_variance
    }
}
