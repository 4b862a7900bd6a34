//! What the studies have found.

use super::slots::Outputs;
use super::{Backdrop, Request, StudyId};
use cp_core::{Diagnostic, Failure, Message};
use cp_solved::{Outcome, Pick, Resolved};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Only what was [requested](Request).
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Findings {
    pub backdrop: Arc<Backdrop>,
    /// A sentence for each thing that a report should have had, and lacks.
    pub omissions: Vec<Message>,
    pub(crate) resolved: Vec<(Pick, Outcome<Resolved>)>,
    pub(crate) outputs: Outputs,
}

impl Findings {
    /// Why each pick that has no portfolio has none.
    pub fn failures_of_picks(&self) -> impl Iterator<Item = &Failure> {
        self.resolved.iter().filter_map(|(_, outcome)| outcome.as_ref().err())
    }

    pub fn failure_of(&self, pick: Pick) -> Option<&Failure> {
        self.resolved.iter().find(|(own, _)| *own == pick)?.1.as_ref().err()
    }

    #[doc(hidden)]
    pub fn backtest(&self) -> Option<&Outcome<cp_backtest::Backtest>> {
        self.outputs.backtest.as_ref()
    }

    /// Why the first pick or study that failed did.
    pub fn failure(&self) -> Option<&Failure> {
        self.failures_of_picks().next().or_else(|| StudyId::ALL.iter().find_map(|study| study.failure(self)))
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        StudyId::ALL.iter().flat_map(|study| study.warnings(self))
    }

    /// Forgets the studies that are not in this request.
    pub fn narrow_to(&mut self, request: &Request) {
        for study in StudyId::ALL.iter().filter(|study| request.studies.iter().all(|wish| wish.study != **study)) {
            study.worker().forget(self);
        }
    }

    /// Shows the studies of an earlier run until this one's are ready.
    pub fn borrow_studies(&mut self, earlier: Self) {
        StudyId::ALL.iter().for_each(|study| study.worker().borrow(self, &earlier));
    }

    /// Whether asking again for the same studies would add to them.
    pub fn is_partial(&self) -> bool {
        StudyId::ALL.iter().any(|study| study.worker().is_partial(self))
    }
}
