//! What the graph shows around the frontier.

use cp_analysis::Spot;
use cp_core::{Failure, Progress};
use cp_solved::Solved;
use cp_solver::Position;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backdrop {
    pub lower_branch: Vec<Spot>,
    pub cloud: Vec<Spot>,
    pub equal_weights: Option<Spot>,
    pub equal_risk: Option<Spot>,
}

/// `wanted` is for the lower branch, the cloud and the comparisons. The first two need the variance's own frontier.
pub(super) fn backdrop(solved: Solved, wanted: [bool; 3], progress: &dyn Progress) -> Result<Backdrop, Failure> {
    let ([lower_branch, cloud, comparisons], mut backdrop) = (wanted, Backdrop::default());
    let (problem, budget) = (solved.problem, solved.solution.efficient.money());
    if let Some(frontier) = solved.frontier.filter(|_| lower_branch) {
        backdrop.lower_branch = cp_analysis::lower_branch(problem, frontier, progress)?;
    }
    if let Some(frontier) = solved.frontier.filter(|_| cloud) {
        backdrop.cloud = cp_analysis::cloud(problem, frontier, progress)?;
    }
    if comparisons && budget != 0.0 {
        let spot = |shares: Vec<f64>| {
            let position = Position::new(shares.iter().map(|share| share * budget).collect(), budget);
            let [std, expected_return] = cp_analysis::spot(problem, &position.amounts);
            [solved.risk_of(&position).unwrap_or(std), expected_return]
        };
        backdrop.equal_weights = Some(spot(vec![1.0 / problem.assets().len() as f64; problem.assets().len()]));
        backdrop.equal_risk = cp_analysis::risk_parity(problem, progress)?.map(spot);
    }
    Ok(backdrop)
}
