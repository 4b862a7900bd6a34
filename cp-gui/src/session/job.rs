//! What the window asks of the pipeline, and the answer.

use crate::command::Sequel;
use crate::text;
use cp_core::{Diagnostic, Failure};
use cp_pipeline::{Appraisal, Pipeline, Plan, Results, Stage, Watcher};
use cp_store::{Store, files};
use std::sync::Arc;

/// Every task ends by evaluating the project, so that a reply always tells the whole of its present state.
#[derive(Clone, Default)]
pub(crate) struct Task {
    /// The stages to run first.
    pub plan: Option<Plan>,
    /// If not, there is a frontier only if Q has already found it.
    pub solves: bool,
    pub sequel: Option<Sequel>,
}

impl Task {
    /// Whether a later task makes it pointless.
    pub(super) fn may_be_dropped(&self) -> bool {
        self.plan.is_none() && self.sequel.is_none()
    }
}

pub(crate) struct Job {
    pub task: Task,
    /// With the editor's unsaved text.
    pub store: Arc<dyn Store>,
}

pub(crate) struct Reply {
    pub task: Task,
    pub run: Option<Run>,
    pub results: Results,
    pub folios: Vec<Appraisal>,
    pub folio_messages: Vec<Diagnostic>,
}

/// How the stages of a plan went.
pub(crate) struct Run {
    pub failure: Option<(Stage, Failure)>,
    pub warnings: Vec<Diagnostic>,
}

impl Job {
    pub(super) fn perform(&self, pipeline: &mut Pipeline, watcher: Watcher) -> Reply {
        let store = &*self.store;
        let run = self.task.plan.map(|plan| pipeline.run(store, plan, watcher));
        let run = run.map(|results| Run { failure: results.failure, warnings: results.warnings });
        let results = if self.task.solves { pipeline.evaluate(store, watcher) } else { pipeline.check(store, watcher) };
        let appraised = store.has(files::FOLIOS).then(|| cp_pipeline::appraise(store, &results)).transpose();
        let (folios, folio_messages) =
            appraised.map_or_else(|failure| (Vec::new(), failure.diagnostics()), Option::unwrap_or_default);
        Reply { task: self.task.clone(), run, results, folios, folio_messages }
    }
}

impl Reply {
    /// For a job that a bug of ours has ended.
    pub(super) fn of_fault(task: Task, stage: Stage, reason: &str) -> Self {
        let error = Diagnostic::error(text::internal_fault(reason)).hint(text::report_fault());
        let mut results = Results::default();
        results.failure = Some((stage, error.into()));
        Self { task, run: None, results, folios: Vec::new(), folio_messages: Vec::new() }
    }
}
