//! The reader tries each setting before it proposes it, and keeps what came of it for the window to plot.

use super::PriceFile;
use super::instructions::{Instructions, Proposal};
use crate::{Series, messages};
use chrono::Datelike;
use cp_core::{Diagnostic, Failure, Message};
use serde::{Deserialize, Serialize};
use std::mem::discriminant;

/// Each trial reads the whole file again.
const MOST_TRIALS: usize = 16;
/// Of those that one message proposes.
const MOST_PROPOSALS: usize = 4;

/// Another way to read a file, which is known to work.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alternative {
    /// With the settings that give it.
    pub hint: Message,
    pub assets: Vec<String>,
    /// Of the first few assets, some days (counted from year 1) and the prices on them.
    pub sketches: Vec<Vec<(i32, f64)>>,
}

pub(super) struct Trials<'a> {
    instructions: &'a Instructions<'a>,
    read: &'a dyn Fn(&Instructions) -> Result<PriceFile, Failure>,
    count: usize,
    pub alternatives: Vec<Alternative>,
}

impl<'a> Trials<'a> {
    pub(super) fn new(
        instructions: &'a Instructions<'a>,
        read: &'a dyn Fn(&Instructions) -> Result<PriceFile, Failure>,
    ) -> Self {
        Self { instructions, read, count: 0, alternatives: Vec::new() }
    }

    pub(super) fn has_run(&self) -> bool {
        self.count > 0
    }

    /// The same message, with only the proposals that work, each with any further setting that it needs.
    pub(super) fn vet(&mut self, said: Diagnostic) -> Diagnostic {
        let (mut tried, mut advice) = (Vec::new(), Vec::new());
        for hint in said.hints() {
            match self.instructions.proposal(hint) {
                Some(proposal) if tried.len() < MOST_PROPOSALS => tried.extend(self.follow(proposal)),
                Some(_) => {}
                None => advice.push(hint.clone()),
            }
        }
        tried.truncate(MOST_PROPOSALS);
        let mut hints = Vec::new();
        for alternative in tried {
            hints.push(alternative.hint.clone());
            if !self.alternatives.contains(&alternative) {
                self.alternatives.push(alternative);
            }
        }
        said.with_hints([hints, advice].concat())
    }

    fn follow(&mut self, proposal: Proposal) -> Vec<Alternative> {
        /// Of the answers to the question that a trial raises.
        const BRANCHES: usize = 2;
        const MOST_CHANGES: usize = 3;
        self.count += 1;
        if self.count > MOST_TRIALS {
            return Vec::new();
        }
        let changed = self.instructions.changed(&proposal.changes);
        let question = match (self.read)(&changed) {
            Ok(file) => return vec![Alternative::of(proposal.hint(changed.name), &file)],
            Err(_) if proposal.changes.len() == MOST_CHANGES => return Vec::new(),
            Err(failure) => failure.diagnostics().swap_remove(0),
        };
        let is_new =
            |next: &Proposal| proposal.changes.iter().all(|own| discriminant(own) != discriminant(&next.changes[0]));
        let answers = question.hints().iter().filter_map(|hint| changed.proposal(hint)).filter(is_new);
        let joined = |next: Proposal| Proposal {
            purpose: messages::both_purposes(&proposal.purpose, next.purpose),
            changes: [&proposal.changes[..], &next.changes].concat(),
        };
        answers.take(BRANCHES).flat_map(|next| self.follow(joined(next))).collect()
    }
}

impl Alternative {
    fn of(hint: Message, file: &PriceFile) -> Self {
        const LINES: usize = 5;
        const POINTS: usize = 80;
        let sketch = |series: &Series| {
            let some = series.quotes().iter().step_by(series.quotes().len().div_ceil(POINTS));
            some.map(|quote| (quote.date.num_days_from_ce(), quote.price)).collect()
        };
        Self {
            hint,
            assets: file.series.iter().map(|series| series.name().to_owned()).collect(),
            sketches: file.series.iter().take(LINES).map(sketch).collect(),
        }
    }
}
