//! Assets of wildly different sizes, in problems whose frontiers can be derived by hand.

use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
use cp_solver::{Choice, Event, Frontier, solve};
use nalgebra::{DMatrix, DVector};

const RATIOS: [f64; 4] = [1e3, 1e6, 1e10, 1e14];

fn total(label: &str, assets: &[usize], relation: Relation, limit: f64) -> Constraint {
    Constraint::new(label, Expression::new(assets.iter().map(|j| (*j, 1.0)).collect(), vec![]), relation, limit)
}

/// A wild asset, a stock and a bond, uncorrelated, with a budget of 1. Alone, the last two have their least
/// variance, 0.008, at 0.2 and 0.8, and the stock grows by 2 for each unit of eta.
fn frontier(wild_return: f64, wild_std: f64, constraints: &[Constraint]) -> Frontier {
    let covariance = DMatrix::from_diagonal(&DVector::from_row_slice(&[wild_std * wild_std, 0.04, 0.01]));
    let assets = Assets::new(["W", "S", "B"]).unwrap();
    let mut problem = Problem::new(assets, vec![wild_return, 0.2, 0.1], covariance).unwrap();
    problem.add_constraints([total("normal", &[0, 1, 2], Relation::Equal, 1.0)]).unwrap();
    problem.add_constraints(constraints.iter().cloned()).unwrap();
    solve(&problem, &Unwatched).unwrap()
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-10 * expected.abs(), "{got:e} is not {expected:e}");
}

#[test]
fn the_path_goes_on_below_a_wild_asset() {
    for std in RATIOS {
        for wild_return in [0.5, std] {
            let frontier = frontier(wild_return, std, &[]);
            // The weights of least variance are in proportion to 1 / variance.
            let precision = 125.0 + 1.0 / (std * std);
            let safest = frontier.select(Choice::Eta(0.0));
            assert_near(safest.variance, 1.0 / precision);
            assert_near(safest.weights[0], 1.0 / (std * std * precision));
            let events: Vec<&[Event]> = frontier.points().iter().map(|point| &point.events[..]).collect();
            assert_eq!(events, [&[Event::Enters(1)][..], &[Event::Enters(2)], &[]]);
        }
    }
}

#[test]
fn a_tangent_portfolio_holds_its_trace_of_a_wild_asset() {
    for std in RATIOS {
        // The tangent weights are in proportion to (er - rate) / variance.
        let tangent = frontier(std, std, &[]).select(Choice::Rate(0.04));
        let shares = [(std - 0.04) / (std * std), 4.0, 6.0];
        for (weight, share) in tangent.weights.iter().zip(shares) {
            assert_near(*weight, share / shares.iter().sum::<f64>());
        }
    }
}

#[test]
fn a_wild_asset_that_must_be_held_does_not_blur_the_others() {
    for std in RATIOS {
        let limits = [total("calm", &[1, 2], Relation::AtMost, 0.5), total("bond", &[2], Relation::AtMost, 0.3)];
        let frontier = frontier(0.0, std, &limits);
        // Of the calm half, the stock has 0.1 + 2 eta until the bond meets its cap.
        assert_near(frontier.select(Choice::Eta(0.1)).weights[1], 0.3);
        let safest = frontier.points().last().unwrap();
        let prices: Vec<f64> = safest.shadow_prices.iter().map(|shadow| shadow.price).collect();
        // The marginal risks there are std² / 2, 0.008 and 0.003.
        for (price, expected) in prices.iter().zip([-0.5 * std * std, 0.5 * std * std - 0.008, 0.005]) {
            assert_near(*price, expected);
        }
        assert_eq!(prices.len(), 3);
    }
}

#[test]
fn caps_that_add_up_to_the_budget_leave_only_a_trace_of_a_wild_asset() {
    for std in RATIOS {
        let caps = [total("stock", &[1], Relation::AtMost, 0.3), total("bond", &[2], Relation::AtMost, 0.7)];
        // It is worth holding only until its marginal risk meets the stock's, 0.012.
        let safest = frontier(0.0, std, &caps).select(Choice::Eta(0.0));
        assert_near(safest.weights[0], 0.012 / (std * std + 0.04));
        assert_near(safest.weights[2], 0.7);
    }
}
