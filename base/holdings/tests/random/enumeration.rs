//! The judge: the convex solver on every set of holdings, with nothing of the search.

use cp_core::{Constraint, Expression, Problem, Relation, Unwatched};
use cp_solver::{Bounded, Choice, Frontier, Portfolio};

pub(crate) struct Enumeration(Vec<Frontier>);

impl Enumeration {
    pub(crate) fn new(problem: &Problem) -> Self {
        Self(every_set(problem).filter_map(|convex| cp_solver::solve(&convex, &Unwatched).ok()).collect())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn each(&self, choice: Choice) -> impl Iterator<Item = Portfolio> {
        self.0.iter().map(move |frontier| frontier.select(choice))
    }

    /// Returns worth probing: a grid, and the ends of some frontiers, where the best variance jumps.
    pub(crate) fn returns(&self) -> Vec<f64> {
        let ends = self.each(Choice::Eta(f64::MAX)).chain(self.each(Choice::LeastRisk));
        let ends: Vec<f64> = ends.map(|end| end.expected_return).collect();
        let (low, high) = ends.iter().fold((f64::MAX, f64::MIN), |(low, high), end| (end.min(low), end.max(high)));
        let grid = (0..40).map(|step| low + (high - low) * f64::from(step) / 40.0);
        grid.chain([high]).chain(ends.iter().copied().step_by(ends.len().div_ceil(40))).collect()
    }

    pub(crate) fn least_variance(&self, floor: f64) -> Option<f64> {
        let reaching = self.0.iter().filter(|frontier| frontier.points()[0].expected_return >= floor);
        reaching.map(|frontier| frontier.select(Choice::Return(floor)).variance).reduce(f64::min)
    }
}

pub(crate) fn is_feasible(problem: &Problem) -> bool {
    every_set(problem).any(|convex| Bounded { problem: &convex, bounds: &[] }.any_portfolio(&Unwatched).is_ok())
}

/// The problem with each sign made a constant, and the assets that are not held kept at 0.
fn every_set(problem: &Problem) -> impl Iterator<Item = Problem> {
    let size = problem.assets().len();
    (0..1_usize << size).filter_map(move |set| {
        let is_held = |asset: usize| set >> asset & 1 == 1;
        let counted = |of: &Expression| of.signs().iter().filter(|t| is_held(t.0)).map(|t| t.1).sum::<f64>();
        let plain = |of: &Expression| of.clone().with_signs(Vec::new());
        let mut constraints = Vec::new();
        for Constraint { expression, relation, limit, .. } in problem.constraints() {
            let (limit, is_count) = (limit - counted(expression), expression.scale() == 0.0);
            let constraint = Constraint::new("", plain(expression), *relation, limit);
            if !is_count {
                constraints.push(constraint);
            } else if constraint.excess(&[]) > 1e-12 {
                return None;
            }
        }
        for asset in (0..size).filter(|asset| !is_held(*asset)) {
            constraints.push(Constraint::new("", Expression::new(vec![(asset, 1.0)], vec![]), Relation::Equal, 0.0));
        }
        let (mut convex, (cost, fixed)) = (problem.unconstrained(), problem.cost());
        convex.add_constraints(constraints).unwrap();
        convex.set_cost(plain(cost), fixed + counted(cost)).unwrap();
        Some(convex)
    })
}
