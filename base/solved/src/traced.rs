//! Stage Q, for a study that solves many problems.

use crate::{Sampled, Solution};
use cp_core::{Failure, Problem, Progress};
use cp_holdings::Arcs;
use cp_solver::{Choice, Downside, Frontier};

pub enum Traced {
    Frontier(Frontier),
    Arcs(Arcs),
    Downside(Downside),
}

impl Traced {
    /// By the variance, unless there is a `sampled` measure. A search for few holdings gets `seconds`.
    pub fn solve(
        problem: &Problem,
        sampled: Option<&Sampled>,
        seconds: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        match sampled {
            Some(sampled) => sampled.solve(problem, progress).map(Self::Downside),
            None if problem.counts_holdings() => {
                cp_holdings::search(problem, seconds, progress, &|_| {}).map(Self::Arcs)
            }
            None => cp_solver::solve(problem, progress).map(Self::Frontier),
        }
    }

    pub fn solution(&self) -> Solution<'_> {
        match self {
            Self::Frontier(frontier) => Solution::of_frontier(frontier),
            Self::Arcs(arcs) => Solution::of_arcs(arcs),
            Self::Downside(downside) => Solution::of_downside(downside),
        }
    }

    /// The returns at its two ends. One with no top is followed as far as the variance's frontier takes to reach the
    /// risk of the riskiest asset, and at least twice its least risk.
    pub fn span(&self, problem: &Problem) -> [f64; 2] {
        let Solution { points, ray, convex, .. } = self.solution();
        let (bottom, top) = (&points[points.len() - 1], points[0].expected_return);
        let riskiest = problem.covariance().diagonal().max().sqrt() * convex.money();
        let far = || convex.select(Choice::Std(riskiest.max(2.0 * bottom.std()))).expected_return;
        [bottom.expected_return, if ray.is_some() { top.max(far()) } else { top }]
    }
}
