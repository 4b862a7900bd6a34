//! Stage Q: the only place where a problem is solved and portfolios are chosen on its frontier.

use cp_core::{Failure, Problem, Progress};
use cp_solver::{Choice, Frontier, Market, Status};

/// Which portfolio a strategy wants.
#[derive(Clone, Copy)]
pub(crate) enum Aim {
    Choice(Choice),
    /// This share of the way, in return, from the least risk to the top.
    Along(f64),
}

/// A portfolio, in the model's money.
pub(crate) struct Chosen {
    pub amounts: Vec<f64>,
    pub budget: f64,
    /// The cash whose interest `expected_return` counts.
    pub cash: f64,
    pub expected_return: f64,
    pub variance: f64,
    pub is_out_of_range: bool,
}

/// A portfolio for each aim. The whole backtest calls this at most `_solves` times.
pub(crate) fn choose(
    problem: &Problem,
    aims: &[Aim],
    market: Market,
    _solves: usize,
    progress: &dyn Progress,
) -> Result<Vec<Chosen>, Failure> {
    let frontier = cp_solver::solve(problem, progress)?;
    let lines = market.lines(&frontier);
    let choose = |aim: &Aim| {
        let portfolio = match *aim {
            Aim::Choice(choice) => lines.select(&frontier, market.resolve(choice)),
            Aim::Along(share) => frontier.select(along(problem, &frontier, share)),
        };
        Chosen {
            budget: frontier.money(),
            cash: portfolio.cash.unwrap_or(0.0),
            expected_return: portfolio.expected_return,
            variance: portfolio.variance,
            is_out_of_range: matches!(portfolio.status, Status::High | Status::Low),
            amounts: portfolio.weights,
        }
    };
    Ok(aims.iter().map(choose).collect())
}

/// A frontier with no top is followed up to the risk of the riskiest asset, and at least to twice its least risk.
fn along(problem: &Problem, frontier: &Frontier, share: f64) -> Choice {
    let points = frontier.points();
    let (bottom, mut top) = (&points[points.len() - 1], points[0].expected_return);
    if frontier.ray().is_some() {
        let riskiest = problem.covariance().diagonal().max().sqrt() * frontier.money();
        top = top.max(frontier.select(Choice::Std(riskiest.max(2.0 * bottom.std()))).expected_return);
    }
    Choice::Return(bottom.expected_return + share * (top - bottom.expected_return))
}
