//! The two solvers against each other, a closed form, and stage Q.

use crate::input::Vectors;
use crate::task::{Task, Vector};
use crate::{Settings, limited, riccati};
use cp_core::{Assets, Constraint, Expression, Kink, Problem, Relation, Unwatched};
use cp_solver::Choice;
use fastrand::Rng;
use nalgebra::DMatrix;

/// Its covariance is singular if there are fewer factors than assets.
fn market(rng: &mut Rng, count: usize, factors: usize) -> (Problem, Vectors) {
    let loadings = DMatrix::from_fn(factors, count, |_, _| 0.2 * (rng.f64() - 0.3));
    let mut numbers = |size: f64| Vec::from_iter((0..count).map(|_| size * rng.f64()));
    let assets = Assets::new((0..count).map(|asset| format!("A{asset}"))).unwrap();
    let problem = Problem::new(assets, numbers(0.15), loadings.transpose() * loadings).unwrap();
    (problem, Vectors { held: numbers(2.0 / count as f64), impact: numbers(0.5), later: numbers(0.1) })
}

fn limit(problem: &mut Problem, terms: impl Iterator<Item = usize>, relation: Relation, limit: f64) {
    let total = Expression::new(terms.map(|asset| (asset, 1.0)).collect(), Vec::new());
    problem.add_constraints([Constraint::new("c", total, relation, limit)]).unwrap();
}

fn distance(one: &[Vector], other: &[Vector]) -> f64 {
    one.iter().zip(other).map(|(one, other)| (one - other).amax()).fold(0.0, f64::max)
}

#[test]
fn riccati_agrees_with_the_constrained_solver_where_no_limit_binds() {
    let mut rng = Rng::with_seed(1);
    for case in 0..40 {
        let count = rng.usize(1..7);
        let (mut problem, vectors) = market(&mut rng, count, count + 3);
        (0..count).for_each(|asset| problem.allow_short_sales(asset));
        (0..1 + case % 2).for_each(|_| limit(&mut problem, 0..count, Relation::Equal, 1.0));
        let settings = Settings { periods: rng.usize(1..15), discount: 0.5 + 0.5 * rng.f64(), fade: rng.f64() };
        let free = riccati::solve(&Task::new(&problem, &vectors, settings, [0.3, 1.0]).unwrap()).unwrap().steps;
        let largest = free.iter().map(Vector::amax).fold(0.0, f64::max);
        (0..count).for_each(|asset| limit(&mut problem, asset..asset + 1, Relation::AtMost, largest + 0.01));
        let capped = limited::solve(&Task::new(&problem, &vectors, settings, [0.3, 1.0]).unwrap(), &Unwatched);
        assert!(distance(&free, &capped.unwrap().unwrap()) < 1e-8, "case {case}");
    }
}

/// Gârleanu and Pedersen (2013), propositions 2 to 4: trading costs of `lambda S`, and no end in sight.
#[test]
fn a_long_plan_trades_at_the_closed_form_s_rate_towards_its_aim() {
    let (variances, er, [eta, lambda, discount, fade]) = ([0.04, 0.09], [0.06, 0.05], [0.5, 3.0, 0.9, 0.7]);
    let covariance = DMatrix::from_diagonal(&Vector::from(variances.to_vec()));
    let mut problem = Problem::new(Assets::new(["A", "B"]).unwrap(), er.into(), covariance).unwrap();
    (0..2).for_each(|asset| problem.allow_short_sales(asset));
    let vectors =
        Vectors { held: vec![0.2, 0.8], impact: variances.map(|own| lambda * own / 2.0).into(), later: vec![0.0; 2] };
    let control =
        riccati::solve(&Task::new(&problem, &vectors, Settings { periods: 200, discount, fade }, [eta, 1.0]).unwrap())
            .unwrap();

    // They discount a step's return but not its charge, so their lambda is ours times the discount.
    let (gamma, rho, lambda) = (eta.recip(), 1.0 - discount, lambda * discount);
    let b = gamma * discount + lambda * rho;
    let a = (-b + (b * b + 4.0 * gamma * lambda * discount * discount).sqrt()) / (2.0 * discount);
    for asset in 0..2 {
        let aim = er[asset] / (gamma * variances[asset]) / (1.0 + (1.0 - fade) * a / gamma);
        assert!((control.aims[0][asset] - aim).abs() < 1e-9, "{} {aim}", control.aims[0][asset]);
        assert!(
            (control.steps[0][asset] - vectors.held[asset] - a / lambda * (aim - vectors.held[asset])).abs() < 1e-9
        );
    }
}

/// With its neighbours fixed, a step is a portfolio of one period, with the friction added to its variances.
#[test]
fn each_step_of_a_degenerate_plan_is_the_best_between_its_neighbours() {
    let (mut rng, cases) = (Rng::with_seed(2), std::env::var("MODELS").map_or(150, |count| count.parse().unwrap()));
    for case in 0..cases {
        let (count, factors, budget) = (rng.usize(2..9), rng.usize(1..12), [1.0, 5e4][case % 2]);
        let (mut problem, mut vectors) = market(&mut rng, count, factors);
        let [eta, dear] = [[0.0, 0.01, 0.4, 30.0], [0.0, 0.01, 1.0, 100.0]].map(|all| all[rng.usize(..4)]);
        vectors.impact.iter_mut().for_each(|own| *own *= if rng.u8(..5) == 0 { 0.0 } else { dear });
        vectors.held.iter_mut().for_each(|own| *own *= budget);
        limit(&mut problem, 0..count, if rng.bool() { Relation::Equal } else { Relation::AtMost }, budget);
        let cap = budget * [1.0, 0.5, 1.0 / count as f64][rng.usize(..3)];
        (0..count).for_each(|asset| limit(&mut problem, asset..asset + 1, Relation::AtMost, cap));
        limit(&mut problem, 0..count, Relation::AtMost, budget);
        if rng.bool() {
            (0..count).for_each(|asset| problem.allow_short_sales(asset));
            let kinks = (0..count).map(|variable| Kink { variable, centre: 0.0, weight: 1.0 }).collect();
            let gross = Constraint::new(
                "gross",
                Expression::new(Vec::new(), kinks),
                Relation::AtMost,
                budget * [1.0, 1.6][rng.usize(..2)],
            );
            problem.add_constraints([gross]).unwrap();
        }
        let (eta, settings) = (eta * budget, Settings { periods: rng.usize(1..6), discount: 0.9, fade: 0.6 });
        let task = Task::new(&problem, &vectors, settings, [eta, budget]).unwrap();
        let steps = limited::solve(&task, &Unwatched).unwrap().unwrap_or_else(|| panic!("case {case} has no plan"));
        let steps =
            Vec::from_iter(steps.iter().map(|step| Vec::from_iter(step.iter().take(count).map(|own| own * budget))));

        for (time, step) in steps.iter().enumerate() {
            let mut covariance = (**problem.covariance()).clone();
            let mut er = crate::task::returns_at(time, &problem, &vectors.later, settings.fade);
            let before = time.checked_sub(1).map_or(&vectors.held, |last| &steps[last]);
            for (neighbour, weight) in
                [(before, 1.0)].into_iter().chain(steps.get(time + 1).map(|next| (next, settings.discount)))
            {
                for asset in 0..count {
                    covariance[(asset, asset)] += 2.0 * eta * weight * vectors.impact[asset] / budget;
                    er[asset] += 2.0 * weight * vectors.impact[asset] * neighbour[asset] / budget;
                }
            }
            let mut alone = Problem::new(problem.assets().clone(), er, covariance).unwrap();
            (0..count).filter(|asset| problem.shortable()[*asset]).for_each(|asset| alone.allow_short_sales(asset));
            alone.add_constraints(problem.constraints().to_vec()).unwrap();
            let best = cp_solver::solve(&alone, &Unwatched).unwrap().select(Choice::Eta(eta)).weights;
            let cost = |own: &[f64]| (alone.variance(own) / 2.0 - eta * alone.net_return(own)) / (budget * budget);
            assert!((cost(step) - cost(&best)).abs() < 1e-8 * (1.0 + cost(&best).abs()), "case {case}, step {time}");
            assert!(problem.constraints().iter().all(|own| own.excess(step) < 1e-8 * budget), "case {case}");
        }
    }
}
