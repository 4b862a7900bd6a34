//! Rates are rates of the budget, whatever its size.

use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
use cp_solver::{Choice, Frontier, Market, solve};
use nalgebra::DMatrix;

/// Uncorrelated A and B, whose tangent weights are in proportion to (er - rate) / variance.
fn pair(relation: Relation, budget: f64) -> Problem {
    let covariance = DMatrix::from_row_slice(2, 2, &[0.04, 0.0, 0.0, 0.01]);
    let mut problem = Problem::new(Assets::new(["A", "B"]).unwrap(), vec![0.2, 0.1], covariance).unwrap();
    let total = Expression::new(vec![(0, 1.0), (1, 1.0)], vec![]);
    problem.add_constraints([Constraint::new("normal", total, relation, budget)]).unwrap();
    problem
}

fn frontier(problem: &Problem) -> Frontier {
    solve(problem, &Unwatched).unwrap()
}

#[test]
fn a_rate_and_lend_have_one_tangent_under_any_budget() {
    for (relation, money) in [(Relation::Equal, 100.0), (Relation::Equal, 0.3), (Relation::AtMost, 1e6)] {
        let frontier = frontier(&pair(relation, money));
        assert_eq!(frontier.budget(), (relation == Relation::Equal).then_some(money));
        let lines = Market::new(Some(0.04), None).unwrap().lines(&frontier);
        let chosen = frontier.select(Choice::Rate(0.04));
        assert!((chosen.weights[0] / money - 0.4).abs() < 1e-12, "{chosen:?}");
        assert_eq!(lines.lending.as_ref().unwrap().tangent, chosen);
        for portfolio in [chosen, lines.select(&frontier, Choice::Std(0.05 * money))] {
            assert!((portfolio.rate().unwrap() - 0.04).abs() < 1e-12, "{portfolio:?}");
        }
        assert!(frontier.lacks_tangent(0.19).is_none());
        assert!(frontier.lacks_tangent(0.21).unwrap().to_string().contains("0.21"));
    }
}

#[test]
fn a_zero_budget_explains_the_rate_zero_and_the_empty_portfolio() {
    let mut problem = pair(Relation::Equal, 0.0);
    problem.allow_short_sales(1);
    let unlimited = frontier(&problem);
    let cap = Constraint::new("cap", Expression::new(vec![(0, 1.0)], vec![]), Relation::AtMost, 0.3);
    problem.add_constraints([cap]).unwrap();
    let capped = frontier(&problem);
    for frontier in [&unlimited, &capped] {
        assert_eq!(frontier.budget(), Some(0.0));
        assert_eq!(frontier.lacks_tangent(0.0).unwrap().message().kind(), "tangent_of_any_size");
        assert_eq!(frontier.select(Choice::Eta(0.0)).remark().unwrap().kind(), "empty_portfolio");
        assert_eq!(frontier.select(Choice::Eta(0.1)).remark(), None);
    }
    assert!((capped.select(Choice::Rate(0.0)).weights[0] - 0.3).abs() < 1e-12);
}
