//! The distribution of portfolios' returns, by seeded simulation. It serves a picture; no figure depends on it.

use crate::messages;
use crate::moments::Moments;
use cp_analysis::chance::{Chance, root};
use cp_core::{Diagnostic, Failure, Problem, Progress};
use cp_linalg::{add_combination, column};
use serde::{Deserialize, Serialize};

const SEED: u64 = 1998;
const DRAWS: usize = 100_000;
const DRAWS_BETWEEN_CHECKS: usize = 1_000;
const BINS: usize = 60;
/// The share of a portfolio's draws that may fall off each end of the bins.
const TAIL: f64 = 0.002;
/// The bins are at least this wide in all, as a share of the size of the returns.
const LEAST_SPAN: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Histograms {
    /// The returns at the ends of the bins, evenly spaced: one more than there are bins.
    pub edges: Vec<f64>,
    /// For each portfolio, the share of the draws in each bin. A few thousandths fall beyond the ends.
    pub shares: [Vec<f64>; 2],
}

/// The returns of two portfolios, net of costs, in the same draws and on the same bins.
pub fn histograms(
    problem: &Problem,
    moments: &Moments,
    portfolios: [&[f64]; 2],
    progress: &dyn Progress,
) -> Result<Histograms, Failure> {
    let count = problem.assets().len();
    let fits = |amounts: &&[f64]| amounts.len() == count && amounts.iter().all(|amount| amount.is_finite());
    if problem.assets() != moments.assets() || !portfolios.iter().all(fits) {
        return Err(Diagnostic::error(messages::other_assets()).into());
    }
    let mut returns = simulate(problem, moments, portfolios, progress)?;
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    let beyond = (TAIL * DRAWS as f64) as usize;
    for draws in &mut returns {
        low = low.min(*draws.select_nth_unstable_by(beyond, f64::total_cmp).1);
        high = high.max(*draws.select_nth_unstable_by(DRAWS - 1 - beyond, f64::total_cmp).1);
    }
    // Half a bin to spare at each end keeps the floor of a put's return, where many draws lie, off an edge.
    let span = (high - low).max(LEAST_SPAN * low.abs().max(high.abs()));
    let width = if span > 0.0 { span } else { LEAST_SPAN } / (BINS - 1) as f64;
    let first = low - width / 2.0;
    let shares = returns.map(|draws| {
        let mut counts = [0_u32; BINS];
        for bin in draws.iter().map(|draw| (draw - first) / width).filter(|bin| (0.0..BINS as f64).contains(bin)) {
            counts[bin as usize] += 1;
        }
        counts.iter().map(|count| f64::from(*count) / DRAWS as f64).collect()
    });
    Ok(Histograms { edges: (0..=BINS).map(|edge| first + width * edge as f64).collect(), shares })
}

fn simulate(
    problem: &Problem,
    moments: &Moments,
    portfolios: [&[f64]; 2],
    progress: &dyn Progress,
) -> Result<[Vec<f64>; 2], Failure> {
    let is_at_risk = |asset: &usize| portfolios.iter().any(|amounts| amounts[*asset] * moments.scales[*asset] != 0.0);
    let held: Vec<usize> = (0..problem.assets().len()).filter(is_at_risk).collect();
    let root = root(&moments.law.normal_correlations().select_rows(&held).select_columns(&held));
    let mut returns = portfolios.map(|amounts| vec![problem.net_return(amounts); DRAWS]);
    let (mut chance, mut normals) = (Chance::new(SEED, 0), vec![0.0; held.len()]);
    for pair in (0..DRAWS).step_by(2) {
        if pair % DRAWS_BETWEEN_CHECKS == 0 {
            progress.check(pair as f64 / DRAWS as f64)?;
        }
        normals.fill(0.0);
        add_combination(&mut normals, (0..root.ncols()).map(|j| (chance.normal(), column(&root, j))));
        // Each draw is used with both signs, which evens out the picture.
        for (draw, sign) in [(pair, 1.0), (pair + 1, -1.0)] {
            for (asset, normal) in held.iter().zip(&normals) {
                let surprise = moments.scales[*asset] * moments.law.standardised_return(*asset, sign * normal);
                for (returns, amounts) in returns.iter_mut().zip(portfolios) {
                    returns[draw] += amounts[*asset] * surprise;
                }
            }
        }
    }
    Ok(returns)
}
