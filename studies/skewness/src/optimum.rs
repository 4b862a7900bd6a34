//! The best portfolio found for one eta and one alpha.

use crate::messages;
use crate::moments::Moments;
use crate::search::{Search, check_inputs};
use crate::utility::{Candidate, Taste};
use cp_core::{Diagnostic, Failure, Problem, Progress};
use cp_solver::{Choice, Frontier};
use serde::{Deserialize, Serialize};

/// The shares of alpha at which the optimum is followed from the frontier.
const WAY_UP: [f64; 4] = [0.125, 0.25, 0.5, 1.0];
const CORNERS: usize = 40;
/// A deviation below this share of the unhedged one is rounding.
const RISKLESS: f64 = 1e-5;

/// A local maximum of `eta e - v/2 + alpha m`: the best that was found, which is not proven to be the best there is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Skewed {
    pub eta: f64,
    pub alpha: f64,
    pub weights: Vec<f64>,
    /// Net of costs.
    pub expected_return: f64,
    pub variance: f64,
    pub third_moment: f64,
    /// Whether its risk is only rounding.
    is_riskless: bool,
}

impl Skewed {
    pub fn std(&self) -> f64 {
        self.variance.sqrt()
    }

    /// `m / s³`; 0 for a portfolio without risk.
    pub fn skewness(&self) -> f64 {
        if self.is_riskless { 0.0 } else { self.third_moment / self.variance / self.std() }
    }

    pub fn utility(&self) -> f64 {
        self.eta * self.expected_return - self.variance / 2.0 + self.alpha * self.third_moment
    }

    pub(crate) fn new(eta: f64, alpha: f64, found: Option<Candidate>, moments: &Moments) -> Result<Self, Failure> {
        let not_found = || Diagnostic::error(messages::not_found(eta, alpha)).hint(messages::even_scales());
        let Candidate { amounts: weights, mean, variance, third } = found.ok_or_else(not_found)?;
        let is_riskless = variance.sqrt() <= RISKLESS * moments.unhedged(&weights);
        Ok(Self { eta, alpha, weights, expected_return: mean, variance, third_moment: third, is_riskless })
    }
}

/// The best portfolio found for `eta` and `alpha`. `frontier` is the problem's, and gives the answer if alpha is 0.
pub fn optimise(
    problem: &Problem,
    frontier: &Frontier,
    moments: &Moments,
    eta: f64,
    alpha: f64,
    progress: &dyn Progress,
) -> Result<Skewed, Failure> {
    check_inputs(problem, frontier, moments)?;
    if let Some((name, value)) =
        [("eta", eta), ("alpha", alpha)].into_iter().find(|(_, x)| !(0.0..f64::INFINITY).contains(x))
    {
        return Err(Diagnostic::error(messages::out_of_range(name, value)).into());
    }
    let efficient = efficient(frontier, moments, eta);
    if alpha == 0.0 {
        return Skewed::new(eta, alpha, Some(efficient), moments);
    }
    let (mut search, taste) = (Search::new(problem, frontier, moments, progress)?, Taste::new(eta, alpha));
    let mut followed = efficient.amounts.clone();
    for share in WAY_UP {
        followed = search.climb(Taste::new(eta, share * alpha), &followed)?.map_or(followed, |found| found.amounts);
    }
    let mut best = None;
    for start in [&followed, &efficient.amounts, &frontier.points()[0].weights] {
        search.improve(taste, &mut best, start)?;
    }
    search.settle(taste, &mut best)?;

    let mut has_improved = false;
    for corner in 0..CORNERS {
        search.done = 0.5 + 0.4 * corner as f64 / CORNERS as f64;
        let mut start = search.corner(&efficient.amounts)?;
        // Every other start is first drawn to a peak of the third moment, which a small alpha would not reach.
        if corner % 2 == 1 {
            start = search.climb(Taste::THIRD_MOMENT, &start)?.map_or(start, |found| found.amounts);
        }
        has_improved |= search.improve(taste, &mut best, &start)?;
    }
    if has_improved {
        search.settle(taste, &mut best)?;
    }
    Skewed::new(eta, alpha, best, moments)
}

/// The frontier's own portfolio, with its own figures.
pub(crate) fn efficient(frontier: &Frontier, moments: &Moments, eta: f64) -> Candidate {
    let chosen = frontier.select(Choice::Eta(eta));
    let third = moments.third(&chosen.weights);
    Candidate { amounts: chosen.weights, mean: chosen.expected_return, variance: chosen.variance, third }
}
