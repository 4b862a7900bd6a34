//! What the graph shows around the frontier.

use cp_analysis::Spot;
use cp_core::{Failure, Problem, Progress};
use cp_solver::Frontier;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backdrop {
    pub lower_branch: Vec<Spot>,
    pub cloud: Vec<Spot>,
    pub equal_weights: Option<Spot>,
    pub equal_risk: Option<Spot>,
}

/// `wanted` is for the lower branch, the cloud and the comparisons. The first two need a convex problem.
pub(super) fn backdrop(
    problem: &Problem,
    frontier: &Frontier,
    budget: f64,
    wanted: [bool; 3],
    progress: &dyn Progress,
) -> Result<Backdrop, Failure> {
    let ([lower_branch, cloud, comparisons], mut backdrop) = (wanted, Backdrop::default());
    if lower_branch && !problem.counts_holdings() {
        backdrop.lower_branch = cp_analysis::lower_branch(problem, frontier, progress)?;
    }
    if cloud && !problem.counts_holdings() {
        backdrop.cloud = cp_analysis::cloud(problem, frontier, progress)?;
    }
    if comparisons && budget != 0.0 {
        let spot = |shares: Vec<f64>| {
            cp_analysis::spot(problem, &shares.iter().map(|share| share * budget).collect::<Vec<_>>())
        };
        backdrop.equal_weights = Some(spot(vec![1.0 / problem.assets().len() as f64; problem.assets().len()]));
        backdrop.equal_risk = cp_analysis::risk_parity(problem, progress)?.map(spot);
    }
    Ok(backdrop)
}
