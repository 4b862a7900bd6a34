//! Whether the solver's answer to a case is right.

use crate::generator::Case;
use crate::oracle;
use cp_core::{Constraint, Failure, Problem, Relation, Unwatched};
use cp_solver::{Choice, Frontier, Point, solve};
use nalgebra::DVector;

pub(crate) type Verdict = Result<(), String>;

macro_rules! require {
    ($holds:expr, $($fault:tt)*) => {
        let holds: bool = $holds;
        if !holds {
            return Err(format!($($fault)*));
        }
    };
}
pub(crate) use require;

pub(crate) fn judge(case: &Case) -> Verdict {
    let problem = &case.problem;
    match (solve(problem, &Unwatched), solve(&case.disguised(), &Unwatched)) {
        (Ok(plain), Ok(disguised)) => {
            meets_the_conditions(problem, &plain)?;
            is_not_beaten(problem, &plain)?;
            is_the_same(case, &plain, &disguised)
        }
        (Err(plain), Err(disguised)) => [plain, disguised].iter().try_for_each(|failure| is_deserved(problem, failure)),
        // Where a trade is riskless to eleven digits, rounding decides whether it counts as an arbitrage.
        (Err(failure), Ok(_)) | (Ok(_), Err(failure)) if failure.diagnostics()[0].message().kind() == "arbitrage" => {
            is_deserved(problem, &failure)
        }
        (Err(failure), _) | (_, Err(failure)) => Err(format!("fails in only one set of units: {failure}")),
    }
}

pub(crate) fn size(weights: &[f64]) -> f64 {
    weights.iter().map(|weight| weight.abs()).sum::<f64>().max(1.0)
}

fn objective(problem: &Problem, eta: f64, weights: &[f64]) -> f64 {
    0.5 * problem.variance(weights) - eta * problem.net_return(weights)
}

/// The size of the terms of the objective's gradient.
fn gradient_scale(problem: &Problem, eta: f64, weights: &[f64]) -> f64 {
    problem.covariance().max().max(1e-6) * size(weights) + 0.3 * eta
}

fn meets_the_conditions(problem: &Problem, frontier: &Frontier) -> Verdict {
    let points = frontier.points();
    require!(points[points.len() - 1].eta == 0.0, "the last eta is not 0");
    points.iter().try_for_each(|point| is_optimal(problem, point, point))?;
    for (k, pair) in points.windows(2).enumerate() {
        require!(pair[0].eta > pair[1].eta, "eta does not fall at {k}");
        is_optimal(problem, &pair[0], &pair[1])?;
        let middle = frontier.select(Choice::Point { k: k + 1, l: 0.5 });
        let size = size(&pair[0].weights).max(size(&pair[1].weights));
        let slack = 1e-9 * gradient_scale(problem, 0.0, &[]) * size * size;
        require!((middle.variance - problem.variance(&middle.weights)).abs() <= slack, "wrong variance on segment {k}");
        let error = middle.expected_return - problem.net_return(&middle.weights);
        require!(error.abs() <= 1e-9 * size, "wrong return on segment {k}");
    }
    Ok(())
}

/// Karush, Kuhn and Tucker's conditions midway between two points, with their shadow prices as multipliers.
fn is_optimal(problem: &Problem, one: &Point, other: &Point) -> Verdict {
    let eta = 0.5 * (one.eta + other.eta);
    let weights: Vec<f64> = one.weights.iter().zip(&other.weights).map(|(a, b)| 0.5 * (a + b)).collect();
    let (variables, slack) = (problem.variables(&weights), 1e-8 * size(&weights));
    for constraint in problem.constraints() {
        require!(constraint.excess(&variables) <= slack, "{} is broken at eta {eta}", constraint.label);
    }
    require!(
        weights.iter().zip(problem.shortable()).all(|(x, shortable)| *shortable || *x >= 0.0),
        "a negative amount"
    );
    if !problem.combinations().is_empty() {
        return Ok(()); // Their multipliers are not published; Clarabel alone judges these.
    }
    let mut priced = vec![(problem.cost().0, eta)];
    let mut price_slack = 1e-8 * gradient_scale(problem, eta, &weights);
    price_slack += one.shadow_prices.iter().map(|shadow| 1e-9 * shadow.price.abs()).sum::<f64>();
    for shadow in one.shadow_prices.iter().chain(&other.shadow_prices) {
        let constraint = &problem.constraints()[shadow.constraint];
        require!(
            constraint.relation == Relation::Equal || shadow.price >= -price_slack,
            "a negative price at eta {eta}"
        );
        require!(
            constraint.excess(&variables) >= -slack || shadow.price <= price_slack,
            "a slack row has a price at eta {eta}"
        );
        priced.push((&constraint.expression, 0.5 * shadow.price));
    }
    let mut up =
        &**problem.covariance() * DVector::from_column_slice(&weights) - eta * DVector::from_column_slice(problem.er());
    priced.iter().for_each(|(expression, price)| expression.linear().iter().for_each(|(j, a)| up[*j] += price * a));
    let mut down = -&up;
    for (kink, price) in
        priced.iter().flat_map(|(expression, price)| expression.kinks().iter().map(move |kink| (kink, price)))
    {
        let offset = weights[kink.variable] - kink.centre;
        up[kink.variable] += price * kink.weight * if offset > -slack { 1.0 } else { -1.0 };
        down[kink.variable] += price * kink.weight * if offset < slack { 1.0 } else { -1.0 };
    }
    for j in 0..weights.len() {
        require!(up[j] >= -price_slack, "buying {j} gains {} at eta {eta}", -up[j]);
        let may_fall = problem.shortable()[j] || weights[j] > slack;
        require!(!may_fall || down[j] >= -price_slack, "selling {j} gains {} at eta {eta}", -down[j]);
    }
    Ok(())
}

fn probes(frontier: &Frontier) -> [f64; 4] {
    let points = frontier.points();
    [0.0, 0.01, 0.7 * points[points.len() / 2].eta, 3.0 * points[0].eta + 1.0].map(|eta| eta.min(1e3))
}

fn is_not_beaten(problem: &Problem, frontier: &Frontier) -> Verdict {
    for eta in probes(frontier) {
        let Ok(rival) = oracle::optimum(problem, eta) else { continue };
        let ours = frontier.select(Choice::Eta(eta)).weights;
        let gap = objective(problem, eta, &ours) - objective(problem, eta, &rival);
        let scale = |weights: &[f64]| gradient_scale(problem, eta, weights) * size(weights);
        require!(gap <= 1e-8 * scale(&ours).max(scale(&rival)) + 1e-10, "Clarabel is better by {gap} at eta {eta}");
    }
    Ok(())
}

fn is_the_same(case: &Case, plain: &Frontier, disguised: &Frontier) -> Verdict {
    let (problem, disguise) = (&case.problem, &case.disguise);
    for eta in probes(plain) {
        let ours = plain.select(Choice::Eta(eta)).weights;
        let other = disguised.select(Choice::Eta(eta * disguise.money * disguise.returns)).weights;
        let other: Vec<f64> = disguise.positions.iter().map(|at| other[*at] / disguise.money).collect();
        let gap = (objective(problem, eta, &ours) - objective(problem, eta, &other)).abs();
        let scale = |weights: &[f64]| gradient_scale(problem, eta, weights) * size(weights);
        require!(
            gap <= 1e-9 * scale(&ours).max(scale(&other)),
            "other units change the objective by {gap} at eta {eta}"
        );
        let moved = ours.iter().zip(&other).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        require!(!case.is_regular || moved <= 1e-8 * size(&ours), "other units move a weight by {moved}");
    }
    require!(
        !case.is_regular || plain.points().len() == disguised.points().len(),
        "other units change the number of points"
    );
    Ok(())
}

fn is_deserved(problem: &Problem, failure: &Failure) -> Verdict {
    let text = failure.to_string();
    match failure.diagnostics()[0].message().kind() {
        "conflict" | "impossible" => {
            let named: Vec<&Constraint> = problem.constraints().iter().filter(|c| text.contains(&c.label)).collect();
            require!(oracle::least_breach(problem, &named) > 1e-8, "these do not conflict: {text}");
            for spared in 0..named.len() {
                let others = [&named[..spared], &named[spared + 1..]].concat();
                require!(oracle::least_breach(problem, &others) < 1e-7, "{} is innocent: {text}", named[spared].label);
            }
            Ok(())
        }
        "arbitrage" => {
            // An optimum, if Clarabel finds one at all, lies absurdly far out.
            require!(oracle::optimum(problem, 1.0).ok().is_none_or(|x| size(&x) > 1e4), "there is an optimum: {text}");
            Ok(())
        }
        _ => Err(text),
    }
}
