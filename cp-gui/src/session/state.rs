//! What the session says of itself: what is current, what failed, and what is under way.

use super::Session;
use cp_core::{Diagnostic, Failure, Severity};
use cp_pipeline::{Freshness, Results, Stage};
use std::time::Duration;

/// What a stage's button shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum StageState {
    Fresh,
    Stale,
    Running,
    Failed,
    Unused,
}

impl Session {
    /// Whether the frontier shown may not be that of the files and the editor.
    pub(crate) fn is_outdated(&self) -> bool {
        !self.latest.is_solved() || (self.slow_work().is_some() && !self.is_refining)
    }

    /// The stage that stopped the latest computation.
    pub(crate) fn failed_stage(&self) -> Option<Stage> {
        failed(self.latest.failure.as_ref())
    }

    /// The error that did.
    pub(crate) fn blocking_error(&self) -> Option<Diagnostic> {
        let (_, failure) = self.latest.failure.as_ref()?;
        failure.diagnostics().into_iter().next().filter(|first| first.severity() == Severity::Error)
    }

    /// For completing and explaining names, which must go on while the model is half typed.
    pub(crate) fn vocabulary(&self) -> &Results {
        if self.latest.values.is_empty() && self.solved.is_solved() { &self.solved } else { &self.latest }
    }

    /// Notices first.
    pub(crate) fn all_messages(&self) -> impl Iterator<Item = &Diagnostic> {
        self.notices.iter().chain(&self.messages)
    }

    /// The work under way, once it has taken long enough to be worth showing.
    pub(crate) fn slow_work(&self) -> Option<(Stage, f64)> {
        self.worker.busy_for().filter(|time| *time > Duration::from_millis(200)).and(self.worker.progress())
    }

    fn is_only_studying(&self) -> bool {
        self.is_refining && self.latest.glimpse.is_none()
    }

    pub(crate) fn stage_state(&self, stage: Stage) -> StageState {
        let of_run = failed(self.last_run.as_ref().and_then(|run| run.failure.as_ref()));
        match self.latest.freshness[stage as usize] {
            _ if self.slow_work().is_some_and(|(running, _)| running == stage) && !self.is_only_studying() => {
                StageState::Running
            }
            _ if self.latest.lacks_inputs && of_run.is_none() => StageState::Stale,
            _ if [self.failed_stage(), of_run].contains(&Some(stage)) => StageState::Failed,
            Freshness::Unused => StageState::Unused,
            Freshness::Fresh => StageState::Fresh,
            _ => StageState::Stale,
        }
    }
}

fn failed(failure: Option<&(Stage, Failure)>) -> Option<Stage> {
    failure.filter(|(_, failure)| *failure != Failure::Cancelled).map(|(stage, _)| *stage)
}
