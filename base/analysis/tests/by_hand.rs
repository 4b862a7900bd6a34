//! Figures that can be worked out by hand, and what must hold of any model.

use cp_analysis::{Losses, cloud, equal_risk, lower_branch, risk_shares};
use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
use cp_solver::{Choice, solve};
use nalgebra::DMatrix;

fn problem(er: Vec<f64>, covariance: DMatrix<f64>, cap: f64) -> Problem {
    let size = er.len();
    let mut problem = Problem::new(Assets::new((0..size).map(|i| i.to_string())).unwrap(), er, covariance).unwrap();
    let total = Expression::new((0..size).map(|i| (i, 1.0)).collect(), vec![]);
    let capped = |i| Constraint::new("cap", Expression::new(vec![(i, 1.0)], vec![]), Relation::AtMost, cap);
    problem.add_constraints((0..size).map(capped).chain([Constraint::new("n", total, Relation::Equal, 1.0)])).unwrap();
    problem
}

fn pair(covariance: f64, cap: f64) -> Problem {
    problem(vec![0.2, 0.1], DMatrix::from_row_slice(2, 2, &[0.04, covariance, covariance, 0.01]), cap)
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    assert!(got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9), "{got:?} is not {expected:?}");
}

#[test]
fn the_worst_twentieth_takes_a_fraction_of_its_last_return() {
    let mut returns = vec![0.0; 50];
    (returns[0], returns[7], returns[8], returns[30], returns[31]) = (-0.1, 1.0, -0.5, -0.2, -0.05);
    let losses = Losses::of(&returns).unwrap();
    assert_near(&[losses.value_at_risk, losses.expected_shortfall, losses.max_drawdown], &[0.1, 0.75 / 2.5, 0.62]);
    assert_near(&[Losses::of(&returns[..40]).unwrap().value_at_risk], &[0.2]);
    assert_eq!(Losses::of(&[]), None);
}

#[test]
fn two_assets_share_risk_equally_in_inverse_proportion_to_their_deviations() {
    assert_near(&risk_shares(&pair(0.0, 1.0), &[0.5, 0.5]).unwrap(), &[0.8, 0.2]);
    for covariance in [-0.015, 0.0, 0.02] {
        assert_near(&equal_risk(&pair(covariance, 1.0)).unwrap(), &[1.0 / 3.0, 2.0 / 3.0]);
    }
    let hedge = pair(-0.02, 1.0);
    assert_eq!((equal_risk(&hedge), risk_shares(&hedge, &[1.0 / 3.0, 2.0 / 3.0])), (None, None));
}

#[test]
fn with_two_assets_everything_lies_on_one_hyperbola_within_the_caps() {
    let problem = pair(0.0, 0.9);
    let frontier = solve(&problem, &Unwatched).unwrap();
    let lower = lower_branch(&problem, &frontier, &Unwatched).unwrap();
    assert_near(&[lower[0][1], lower[lower.len() - 1][1]], &[0.12, 0.11]);
    for [std, e] in lower.into_iter().chain(cloud(&problem, &frontier, &Unwatched).unwrap()) {
        let first = (e - 0.1) / 0.1;
        assert!((0.1 - 1e-9..=0.9 + 1e-9).contains(&first));
        assert_near(&[std * std], &[0.04 * first * first + 0.01 * (1.0 - first).powi(2)]);
    }
}

#[test]
fn no_random_portfolio_beats_the_frontier_and_parity_is_equal() {
    for seed in 0..8 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let size = rng.usize(3..12);
        let loadings = DMatrix::from_fn(size + 3, size, |_, _| 0.1 * (rng.f64() - 0.3));
        let problem = problem((0..size).map(|_| 0.2 * rng.f64()).collect(), loadings.transpose() * loadings, 0.5);
        let frontier = solve(&problem, &Unwatched).unwrap();
        for [std, e] in cloud(&problem, &frontier, &Unwatched).unwrap() {
            assert!(std >= frontier.select(Choice::Return(e)).std() - 1e-9, "seed {seed}");
        }
        assert_near(&risk_shares(&problem, &equal_risk(&problem).unwrap()).unwrap(), &vec![1.0 / size as f64; size]);
    }
}
