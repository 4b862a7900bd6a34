//! The frontier without the limits on holdings, which also shows what else is wrong with a model.

use crate::choices::{Choices, Role};
use crate::messages;
use crate::relaxation::Narrowing;
use crate::rules::Rules;
use cp_core::{Constraint, Diagnostic, Expression, Failure, Place, Problem, Progress, Relation};
use cp_solver::{Bounded, Frontier, Setback};

pub(crate) const MODEL_FILE: &str = "MODEL.CP";

/// The first choices and that frontier; none if it is plain that no portfolio satisfies the model.
pub(crate) fn relaxed(rules: &Rules, progress: &dyn Progress) -> Result<Option<(Choices, Frontier)>, Failure> {
    if let Some((constraint, error)) = rules.problem.misused_sign() {
        let line = constraint.and_then(|constraint| constraint.line);
        return Err(error.at(line.map_or(Place::file(MODEL_FILE), |line| Place::line(MODEL_FILE, line))).into());
    }
    let Some(first) = Choices::first(rules) else { return Ok(None) };
    let Some(problem) = loosened(rules)? else { return Ok(None) };
    if (Bounded { problem: &problem, bounds: &[] }).any_portfolio(progress) == Err(Setback::Infeasible) {
        return Ok(None);
    }
    let frontier = cp_solver::solve(&problem, progress)?;
    if frontier.ray().is_some() {
        return Err(Diagnostic::error(messages::endless())
            .hint(messages::limit_short_sales())
            .in_file(MODEL_FILE)
            .into());
    }
    Ok(Some((first, frontier)))
}

/// Drops the counts and the fees. A constraint that mixes signs with amounts may be a cap or the budget, and is relaxed.
fn loosened(rules: &Rules) -> Result<Option<Problem>, Diagnostic> {
    let role = |may_be_in, may_be_out| match (may_be_in, may_be_out) {
        (false, _) => Role::Out,
        (true, false) => Role::In,
        (true, true) => Role::Open,
    };
    let roles = rules.terms.iter().map(|terms| role(terms.may_be_in, terms.may_be_out)).collect();
    let choices = Choices { roles, fees: (0, rules.payers.len()) };
    let narrowing = Narrowing::to((0..rules.terms.len()).collect(), rules, &choices);
    let mut constraints = Vec::new();
    for row in &rules.rows {
        let Ok(relaxed) = narrowing.constraints(row) else { return Ok(None) };
        constraints.extend(relaxed);
    }
    for asset in 0..rules.terms.len() {
        let (low, high) = narrowing.bounds(asset);
        let is_natural = low == 0.0 && !rules.problem.shortable()[asset];
        for (side, limit) in [(-1.0, if is_natural { f64::INFINITY } else { -low }), (1.0, high)] {
            let amount = Expression::new(vec![(asset, side)], Vec::new());
            constraints.extend(limit.is_finite().then(|| Constraint::new("", amount, Relation::AtMost, limit)));
        }
    }
    let (cost, fixed) = rules.problem.cost();
    let rewards: Vec<(usize, f64)> = cost.signs().iter().copied().filter(|(_, fee)| *fee < 0.0).collect();
    let (cost, constant) = narrowing.below(cost, &rewards, 1.0);
    let mut problem = rules.problem.unconstrained();
    problem.add_constraints(constraints)?;
    problem.set_cost(cost, fixed + constant)?;
    Ok(Some(problem))
}
