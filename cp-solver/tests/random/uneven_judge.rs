//! Whether the answer to a case with wild assets is right. Clarabel has too few digits for these, so small ones
//! are solved exactly, and all must give the same frontier in other units and another order.

use crate::exact::{self, Program};
use crate::generator::Case;
use crate::judge::{Verdict, require, size};
use cp_core::{Constraint, Failure, Problem, Unwatched};
use cp_solver::{Choice, Frontier, Portfolio, solve};

/// The share of its own terms by which a number may be off.
const ACCURACY: f64 = 1e-6;

pub(crate) fn judge(case: &Case) -> Verdict {
    let problem = &case.problem;
    let program = Program::new(problem, &Vec::from_iter(problem.constraints()));
    let program = Some(&program).filter(|program| program.size() <= exact::LARGEST);
    let (plain, disguised) = match (solve(problem, &Unwatched), solve(&case.disguised(), &Unwatched)) {
        (Ok(plain), Ok(disguised)) => (plain, disguised),
        (Err(plain), Err(disguised)) => {
            return [plain, disguised].iter().try_for_each(|failure| is_deserved(problem, program, failure));
        }
        (Err(failure), _) | (_, Err(failure)) => return Err(format!("fails in only one set of units: {failure}")),
    };
    are_corners(problem, &plain)?;
    let disguise = &case.disguise;
    for eta in probes(&plain) {
        let ours = plain.select(Choice::Eta(eta));
        let (variance_terms, return_terms) = terms(problem, &ours.weights);
        let error = ours.variance - problem.variance(&ours.weights);
        require!(error.abs() <= ACCURACY * variance_terms, "the variance is off by {error:e} at eta {eta:e}");
        let error = ours.expected_return - problem.net_return(&ours.weights);
        require!(error.abs() <= ACCURACY * return_terms, "the return is off by {error:e} at eta {eta:e}");
        is_chosen_again(problem, &plain, &ours)?;
        if let Some(program) = program {
            // Cash can tie for the least variance; then the portfolio is the limit as eta falls to 0.
            let has_cash = problem.covariance().diagonal().min() == 0.0;
            let exact =
                program.optimum(if has_cash { eta.max(2f64.powi(-200)) } else { eta }).ok_or("there is no optimum")?;
            agree(problem, eta, &ours.weights, &exact).map_err(|fault| format!("wrong: {fault}"))?;
        }
        let other = disguised.select(Choice::Eta(eta * disguise.money * disguise.returns)).weights;
        let other: Vec<f64> = disguise.positions.iter().map(|at| other[*at] / disguise.money).collect();
        agree(problem, eta, &ours.weights, &other).map_err(|fault| format!("other units: {fault}"))?;
    }
    Ok(())
}

/// The kinks of an `abs` make corners that have no event.
fn are_corners(problem: &Problem, frontier: &Frontier) -> Verdict {
    let mut expressions = problem.constraints().iter().map(|c| &c.expression).chain([problem.cost().0]);
    let has_kinks = expressions.any(|expression| !expression.kinks().is_empty());
    for (k, pair) in frontier.points().windows(2).enumerate() {
        require!(pair[0].eta > pair[1].eta, "eta does not fall at {k}");
        require!(has_kinks || !pair[0].events.is_empty(), "nothing happens at {k}");
    }
    Ok(())
}

/// Choosing by a portfolio's return or risk must give that return or risk.
fn is_chosen_again(problem: &Problem, frontier: &Frontier, portfolio: &Portfolio) -> Verdict {
    let (variance_terms, return_terms) = terms(problem, &portfolio.weights);
    let by_risk = frontier.select(Choice::Std(portfolio.std()));
    let error = problem.variance(&by_risk.weights) - portfolio.variance;
    require!(error.abs() <= ACCURACY * variance_terms, "a choice by risk is off by {error:e}");
    let by_return = frontier.select(Choice::Return(portfolio.expected_return));
    let error = problem.net_return(&by_return.weights) - portfolio.expected_return;
    require!(error.abs() <= ACCURACY * return_terms, "a choice by return is off by {error:e}");
    Ok(())
}

/// Both ends, and some segments. One that lies within the last digits of eta cannot be chosen by eta.
fn probes(frontier: &Frontier) -> Vec<f64> {
    let points = frontier.points();
    let wide = points.windows(2).filter(|pair| pair[0].eta > 1.001 * pair[1].eta);
    let mut etas = vec![0.0, 3.0 * points[0].eta + 1.0];
    for pair in wide.step_by(points.len().div_ceil(5)) {
        let (high, low) = (pair[0].eta, pair[1].eta);
        etas.push(if low > 0.0 { (high * low).sqrt() } else { 1e-3 * high });
    }
    etas
}

/// The terms of a portfolio's variance and of its return. One without risk counts as a little of the calmest asset.
fn terms(problem: &Problem, weights: &[f64]) -> (f64, f64) {
    let variance = (0..weights.len()).map(|j| weights[j].abs() * risk_terms(problem, weights, j)).sum::<f64>();
    let returns = weights.iter().zip(problem.er()).map(|(weight, er)| (weight * er).abs()).sum::<f64>();
    (variance + 1e-9 * least_variance(problem), returns + problem.cost().0.scale() * size(weights))
}

fn risk_terms(problem: &Problem, weights: &[f64], asset: usize) -> f64 {
    weights.iter().enumerate().map(|(j, weight)| (weight * problem.covariance()[(asset, j)]).abs()).sum()
}

fn least_variance(problem: &Problem) -> f64 {
    problem.covariance().diagonal().iter().copied().filter(|variance| *variance > 0.0).fold(1.0, f64::min)
}

fn agree(problem: &Problem, eta: f64, ours: &[f64], theirs: &[f64]) -> Verdict {
    let (variance_terms, return_terms) = terms(problem, theirs);
    let gap = problem.variance(ours) - problem.variance(theirs);
    require!(gap.abs() <= ACCURACY * variance_terms, "variance by {gap:e} at eta {eta:e}: {ours:?}, {theirs:?}");
    let gap = problem.net_return(ours) - problem.net_return(theirs);
    let slack = ACCURACY * return_terms + 1e-12 * least_variance(problem).sqrt();
    require!(gap.abs() <= slack, "return by {gap:e} at eta {eta:e}: {ours:?}, {theirs:?}");
    // Where a wild asset must be held, it is all of the variance, and only the weights show the others' errors.
    // Cash that earns nothing is in no objective, so any feasible amount of it is as good.
    let is_idle = |j: usize| problem.er()[j] == 0.0 && problem.covariance()[(j, j)] == 0.0;
    let is_same = (0..ours.len()).all(|j| is_idle(j) || (ours[j] - theirs[j]).abs() <= ACCURACY * size(theirs));
    // A return that is lost in the last digits of its asset's cost leaves the weights open.
    let is_lost = |er: &f64| *er != 0.0 && er.abs() < 1e-8 * problem.cost().0.scale();
    require!(is_same || problem.er().iter().any(is_lost), "weights at eta {eta:e}: {ours:?}, {theirs:?}");
    Ok(())
}

fn is_deserved(problem: &Problem, program: Option<&Program>, failure: &Failure) -> Verdict {
    let text = failure.to_string();
    match failure.diagnostics()[0].message().kind() {
        "conflict" | "impossible" if program.is_some() => {
            let named: Vec<&Constraint> = problem.constraints().iter().filter(|c| text.contains(&c.label)).collect();
            require!(!Program::new(problem, &named).is_feasible(), "these do not conflict: {text}");
            for spared in 0..named.len() {
                let others = [&named[..spared], &named[spared + 1..]].concat();
                require!(Program::new(problem, &others).is_feasible(), "{} is innocent: {text}", named[spared].label);
            }
        }
        "conflict" | "impossible" => {}
        "arbitrage" => {
            require!(program.is_none_or(|program| program.optimum(1.0).is_none()), "there is an optimum: {text}");
        }
        _ => return Err(text),
    }
    Ok(())
}
