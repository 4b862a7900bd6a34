//! A part of a frontier, found from any start, lies on the whole frontier.

use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
use cp_solver::{Bounded, Choice, Setback};
use nalgebra::DMatrix;

const SIZE: usize = 9;

fn budgeted(rng: &mut fastrand::Rng) -> Problem {
    let samples = DMatrix::from_fn(rng.usize(4..20), SIZE, |_, _| rng.f64() - 0.4);
    let assets = Assets::new((0..SIZE).map(|asset| format!("A{asset}"))).unwrap();
    let mut problem = Problem::new(assets, (0..SIZE).map(|_| rng.f64()).collect(), samples.tr_mul(&samples)).unwrap();
    let total = Expression::new((0..SIZE).map(|asset| (asset, 1.0)).collect(), vec![]);
    problem.add_constraints([Constraint::new("normal", total, Relation::Equal, 1.0)]).unwrap();
    problem
}

#[test]
fn a_warm_start_finds_the_wanted_part() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (problem, bounds) = (budgeted(&mut rng), [(0.02, 0.4); SIZE]);
        let limit = |asset, side, limit| {
            Constraint::new("", Expression::new(vec![(asset, side)], vec![]), Relation::AtMost, limit)
        };
        let mut stated = problem.clone();
        stated.add_constraints((0..SIZE).flat_map(|i| [limit(i, 1.0, 0.4), limit(i, -1.0, -0.02)])).unwrap();
        let whole = cp_solver::solve(&stated, &Unwatched).unwrap();
        let [low, high] = [0.1, 1.0].map(|eta| whole.select(Choice::Eta(eta)).expected_return);
        let start: Vec<f64> = (0..SIZE).map(|_| 0.3 * rng.f64()).collect();
        let bounded = Bounded { problem: &problem, bounds: &bounds };
        let part = bounded.corners_near(&start, 2.0 * rng.f64(), low..=high, &Unwatched).unwrap();
        assert!(part[0].expected_return >= high - 1e-12 && part[part.len() - 1].expected_return <= low + 1e-12);
        for corner in part {
            assert!((whole.select(Choice::Eta(corner.eta)).variance - corner.variance).abs() < 1e-10);
        }
    }
}

#[test]
fn bounds_that_cannot_be_met_are_only_infeasible() {
    let problem = budgeted(&mut fastrand::Rng::with_seed(1));
    assert_eq!(
        Bounded { problem: &problem, bounds: &[(0.0, 0.1); SIZE] }.corners(&Unwatched),
        Err(Setback::Infeasible)
    );
}
