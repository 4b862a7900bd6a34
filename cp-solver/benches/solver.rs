//! Times `solve`, verification included: `cargo bench -p cp-solver [-- NAME]`.

use cp_core::{Assets, Constraint, Expression, Kink, Problem, Relation, Unwatched};
use nalgebra::DMatrix;
use std::time::{Duration, Instant};

type Workload = (&'static str, fn() -> Problem);

fn main() {
    let workloads: [Workload; 11] = [
        ("class-30", || model(30, 1.0, 0.2, 4)),
        ("plain-500", || model(500, 1.0, 0.02, 0)),
        ("turnover-500", || with_turnover_and_costs(model(500, 1.0, 0.02, 0))),
        ("bill-30", || with_first_scaled(model(30, 1.0, 0.2, 4), 3e-3)),
        ("bill-500", || with_first_scaled(model(500, 1.0, 0.02, 10), 3e-3)),
        ("wild-500", || with_first_scaled(model(500, 1.0, 0.02, 10), 1e14)),
        ("infeasible-500", || model(500, 1.0, 0.0019, 10)),
        ("sectors-1000", || model(1000, 1.0, 0.01, 20)),
        ("all-held-1000", || model(1000, 0.0, 1.0, 0)),
        ("few-held-2000", || model(2000, 1.0, 1.0, 0)),
        ("few-held-5000", || model(5000, 1.0, 1.0, 0)),
    ];
    let wanted = std::env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or_default();
    for (name, make) in workloads.into_iter().filter(|(name, _)| name.contains(&wanted)) {
        let (problem, began) = (make(), Instant::now());
        let (mut times, mut points) = (Vec::new(), None);
        while times.len() < 3 || began.elapsed() < Duration::from_secs(1) {
            let start = Instant::now();
            points = cp_solver::solve(&problem, &Unwatched).ok().map(|frontier| frontier.points().len());
            times.push(start.elapsed().as_secs_f64());
        }
        times.sort_by(f64::total_cmp);
        let median = times[times.len() / 2];
        let detail = points.map_or("no frontier".into(), |points| {
            format!("{points} points, {:.1} µs each", 1e6 * median / points as f64)
        });
        println!("{name:15} {:9.3} ms   {detail}", 1e3 * median);
    }
}

/// Twenty factors, of which the first is a market with the given strength; a cap on each asset; equal sectors.
fn model(size: usize, market: f64, cap: f64, sectors: usize) -> Problem {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut normal =
        move |mean: f64, deviation: f64| mean + deviation * ((0..12).map(|_| rng.f64()).sum::<f64>() - 6.0);
    let loadings =
        DMatrix::from_fn(
            20,
            size,
            |factor, _| if factor == 0 { market * normal(0.15, 0.04) } else { normal(0.0, 0.03) },
        );
    let mut covariance = cp_linalg::gram(&loadings, 1.0);
    (0..size).for_each(|i| covariance[(i, i)] += normal(0.275, 0.05).powi(2));
    let assets = Assets::new((0..size).map(|i| format!("A{i}"))).unwrap();
    let mut problem = Problem::new(assets, (0..size).map(|_| normal(0.08, 0.04)).collect(), covariance).unwrap();
    let total =
        |first: usize, step: usize| Expression::new((first..size).step_by(step).map(|i| (i, 1.0)).collect(), vec![]);
    let caps = (0..size).map(|i| Constraint::new(format!("cap[A{i}]"), total(i, size), Relation::AtMost, cap));
    let limits = (0..sectors)
        .map(|s| Constraint::new(format!("sector{s}"), total(s, sectors), Relation::AtMost, 1.3 / sectors as f64));
    problem
        .add_constraints(caps.chain(limits).chain([Constraint::new("normal", total(0, 1), Relation::Equal, 1.0)]))
        .unwrap();
    problem
}

/// The first asset's risk and return are multiplied by `factor`.
fn with_first_scaled(problem: Problem, factor: f64) -> Problem {
    let (mut er, mut covariance) = (problem.er().to_vec(), DMatrix::clone(problem.covariance()));
    er[0] *= factor;
    covariance.row_mut(0).scale_mut(factor);
    covariance.column_mut(0).scale_mut(factor);
    let mut scaled = Problem::new(problem.assets().clone(), er, covariance).unwrap();
    scaled.add_constraints(problem.constraints().iter().cloned()).unwrap();
    scaled
}

/// Starting from equal amounts of every asset.
fn with_turnover_and_costs(mut problem: Problem) -> Problem {
    let size = problem.assets().len();
    let trades = |weight| {
        Expression::new(
            vec![],
            (0..size).map(|variable| Kink { variable, centre: 1.0 / size as f64, weight }).collect(),
        )
    };
    problem.add_constraints([Constraint::new("turnover", trades(1.0), Relation::AtMost, 0.6)]).unwrap();
    problem.set_cost(trades(0.003), 0.0).unwrap();
    problem
}
