//! The portfolios by rule of one model, each worked out once.

use cp_core::{Failure, Problem, Progress, Source};
use cp_solved::rules::Ground;
use cp_solved::{Outcome, Pick, Resolved, Solved};
use cp_store::files;
use cp_study::Same;
use std::sync::Arc;

#[derive(Default)]
pub struct Found {
    /// What they were found for, with `FOLIOS.CP`.
    model: Option<(Same<Problem>, Option<Source>)>,
    outcomes: Vec<(Pick, Outcome<Resolved>)>,
}

impl Found {
    /// None unless the pick is by a rule.
    pub(crate) fn resolve(&mut self, pick: Pick, solved: Solved, progress: &dyn Progress) -> Option<Outcome<Resolved>> {
        let (rule, folios) = (pick.rule()?, solved.texts.get(files::FOLIOS).ok().flatten());
        let model = Some((Same(solved.problem.clone()), folios.cloned()));
        if self.model != model {
            *self = Self { model, outcomes: Vec::new() };
        }
        if let Some((_, outcome)) = self.outcomes.iter().find(|(own, _)| *own == pick) {
            return Some(outcome.clone());
        }
        let (budget, folios) = (solved.solution.efficient.money(), folios.zip(solved.any_estimates()));
        let amounts = Ground { problem: solved.problem, budget, folios }.amounts(rule, progress);
        let outcome = amounts.map(|weights| Arc::new(Resolved { weights, eta: 0.0, note: None, skew: None }));
        self.outcomes.extend((!matches!(outcome, Err(Failure::Cancelled))).then(|| (pick, outcome.clone())));
        Some(outcome)
    }
}
