//! From a model that no portfolio satisfies to constraints of which every one is needed for that.

use crate::choices::{Choices, Fork};
use crate::relaxation::{Narrowing, Relaxation};
use crate::rules::Rules;
use crate::watch::Watch;
use cp_core::{Failure, Problem, Progress};
use cp_solver::Setback;

/// The time for all the trials. A constraint whose trial is cut short stays among the guilty.
const SECONDS: f64 = 10.0;
/// No one trial takes more than this share of it.
const SHARE_A_TRIAL: f64 = 0.1;

/// The deletion filter: drop suspects, for good if the rest still conflict. Whole statements are tried first.
pub(crate) fn explain(problem: &Problem, watch: &Watch) -> Failure {
    let deadline = watch.elapsed() + SECONDS;
    let statement = |index: &usize| problem.constraints()[*index].label.split('[').next();
    let mut guilty: Vec<usize> = (0..problem.constraints().len()).collect();
    let mut batches: Vec<Vec<usize>> = guilty.chunk_by(|a, b| statement(a) == statement(b)).map(Vec::from).collect();
    let mut next = 0;
    while let Some(batch) = batches.get(next).cloned().filter(|_| watch.until(deadline).proceed(0.0)) {
        let rest: Vec<usize> = guilty.iter().copied().filter(|index| batch.binary_search(index).is_err()).collect();
        let progress = watch.until(deadline.min(watch.elapsed() + SHARE_A_TRIAL * SECONDS));
        if is_surely_infeasible(&Rules::new(problem, rest.iter().copied()), &progress) {
            guilty = rest;
        } else if batch.len() > 1 {
            batches.extend(batch.chunks(batch.len().div_ceil(2)).map(Vec::from));
        }
        next += 1;
    }
    watch.unless_cancelled().err().unwrap_or_else(|| cp_solver::describe_conflict(problem, &guilty))
}

/// Searches depth first for any portfolio at all.
fn is_surely_infeasible(rules: &Rules, progress: &dyn Progress) -> bool {
    let mut waiting = Vec::from_iter(Choices::first(rules));
    while let Some(choices) = waiting.pop() {
        let narrowing = Narrowing::new(rules, &choices);
        let relaxation = Relaxation::new(&narrowing, narrowing.covariance());
        let found = match relaxation.and_then(|relaxation| relaxation.bounded().any_portfolio(progress)) {
            _ if !progress.proceed(0.0) => return false,
            Ok(found) => found,
            Err(Setback::Infeasible) => continue,
            Err(Setback::Unsolved | Setback::Cancelled) => return false,
        };
        let mut amounts = vec![0.0; rules.terms.len()];
        for (asset, amount) in narrowing.assets.iter().zip(found) {
            amounts[*asset] = amount;
        }
        let Some(offender) = choices.offender(rules, &amounts) else { return false };
        waiting.extend(choices.after(Fork::Holds(offender), rules).collect::<Vec<_>>().into_iter().rev());
    }
    true
}
