//! Portfolios that the model allows, but nobody should want.

use crate::Spot;
use cp_core::{Failure, Problem, Progress};
use cp_linalg::{add_scaled, column, dot};
use cp_solver::{Choice, Frontier};
use fastrand::Rng;

/// The least risk at each return below the frontier's, from the least risk of all downwards.
/// Costs are charged, but play no part in choosing the portfolios. Empty if there is no such branch.
pub fn lower_branch(problem: &Problem, frontier: &Frontier, progress: &dyn Progress) -> Result<Vec<Spot>, Failure> {
    const SPOTS: usize = 300;
    let Some(mirror) = frontier_for(problem, problem.er().iter().map(|er| -er).collect(), progress)? else {
        return Ok(Vec::new());
    };
    let mut etas: Vec<f64> = mirror.points().iter().rev().map(|point| point.eta).collect();
    etas.extend(mirror.ray().map(|_| mirror.select(Choice::Std(3.0 * reach(problem, frontier))).eta));
    let steps = (SPOTS / etas.len()).max(1);
    let between = |[from, to]: &[f64; 2]| {
        let (from, to) = (*from, *to);
        (1..=steps).map(move |step| from + (to - from) * step as f64 / steps as f64)
    };
    let portfolios =
        [0.0].into_iter().chain(etas.array_windows().flat_map(between)).map(|eta| mirror.select(Choice::Eta(eta)));
    Ok(portfolios.map(|portfolio| [portfolio.std(), problem.net_return(&portfolio.weights)]).collect())
}

/// Random feasible portfolios, the same each time.
///
/// Each is a mix of a few *anchors*: portfolios that would be efficient under random expected returns.
/// The constraints are convex, so every mix meets them.
pub fn cloud(problem: &Problem, frontier: &Frontier, progress: &dyn Progress) -> Result<Vec<Spot>, Failure> {
    const SPOTS: usize = 1500;
    let mut rng = Rng::with_seed(1998);
    let anchors = anchors(problem, frontier, &mut rng, progress)?;
    let risk_of = |amounts: &Vec<f64>| {
        let mut marginal = vec![0.0; amounts.len()];
        for (i, amount) in amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0) {
            add_scaled(&mut marginal, *amount, column(problem.covariance(), i));
        }
        marginal
    };
    let marginals: Vec<Vec<f64>> = anchors.iter().map(risk_of).collect();
    let spot = |_| {
        let parts: Vec<(usize, f64)> =
            (0..rng.usize(2..=4)).map(|_| (rng.usize(..anchors.len()), 1e-9 - (1.0 - rng.f64()).ln())).collect();
        let total: f64 = parts.iter().map(|(_, part)| part).sum();
        let (mut amounts, mut marginal) = (vec![0.0; anchors[0].len()], vec![0.0; anchors[0].len()]);
        for (anchor, part) in parts {
            add_scaled(&mut amounts, part / total, &anchors[anchor]);
            add_scaled(&mut marginal, part / total, &marginals[anchor]);
        }
        [dot(&amounts, &marginal).max(0.0).sqrt(), problem.net_return(&amounts)]
    };
    Ok((0..SPOTS).map(spot).collect())
}

fn anchors(
    problem: &Problem,
    frontier: &Frontier,
    rng: &mut Rng,
    progress: &dyn Progress,
) -> Result<Vec<Vec<f64>>, Failure> {
    let (size, reach) = (problem.assets().len(), reach(problem, frontier));
    let top = |frontier: &Frontier| match frontier.ray() {
        Some(_) => frontier.select(Choice::Std(1.5 * reach)).weights,
        None => frontier.points()[0].weights.clone(),
    };
    let points = frontier.points();
    let mut anchors: Vec<Vec<f64>> =
        points.iter().rev().step_by(points.len().div_ceil(8)).map(|point| point.weights.clone()).collect();
    anchors.push(top(frontier));
    let solves = (4000 / size).clamp(4, 40);
    for solve in 0..solves {
        let progress = |fraction: f64| progress.proceed((solve as f64 + fraction) / solves as f64);
        anchors.extend(frontier_for(problem, (0..size).map(|_| rng.f64()).collect(), &progress)?.as_ref().map(top));
    }
    Ok(anchors)
}

/// A risk as large as any that the graph would show.
fn reach(problem: &Problem, frontier: &Frontier) -> f64 {
    let riskiest = problem.covariance().diagonal().max().sqrt() * frontier.riskless_return(1.0).abs();
    riskiest.max(2.0 * frontier.points()[0].std())
}

/// Of the same feasible set under other returns, and no costs. None if those returns make an arbitrage.
fn frontier_for(problem: &Problem, er: Vec<f64>, progress: &dyn Progress) -> Result<Option<Frontier>, Failure> {
    let mut other = Problem::new(problem.assets().clone(), er, problem.covariance().clone())?;
    for asset in (0..problem.assets().len()).filter(|asset| problem.shortable()[*asset]) {
        other.allow_short_sales(asset);
    }
    for terms in problem.combinations() {
        other.add_combination(terms.clone())?;
    }
    other.add_constraints(problem.constraints().iter().cloned())?;
    match cp_solver::solve(&other, progress) {
        Err(Failure::Cancelled) => Err(Failure::Cancelled),
        outcome => Ok(outcome.ok()),
    }
}
