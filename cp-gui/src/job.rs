//! What the window asks of the pipeline, and the answer.

use crate::command::Sequel;
use crate::text;
use cp_core::{Diagnostic, Failure};
use cp_pipeline::{Appraisal, Glimpse, Pipeline, Plan, Results, Stage, Watcher, Wishes};
use cp_store::{Overlay, Store, files};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use std::time::Duration;

/// Computes apart from the window: on a thread, or in a web worker.
/// Jobs run one at a time and in order, so a late result can never replace a newer one.
pub(crate) trait Worker {
    fn submit(&mut self, job: Job);

    fn cancel(&mut self);

    /// A job that a newer one has overtaken has none; a slow one has [interim](Reply::is_interim) ones first.
    fn next_reply(&mut self) -> Option<Reply>;

    /// For how long there has been work to do, if there is any.
    fn busy_for(&self) -> Option<Duration>;

    fn progress(&self) -> Option<(Stage, f64)>;
}

/// Every task ends by evaluating the project, so that a reply always tells the whole of its present state.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Task {
    /// The stages to run first.
    pub plan: Option<Plan>,
    /// If not, there is a frontier only if Q has already found it.
    pub solves: bool,
    pub sequel: Option<Sequel>,
    pub wishes: Wishes,
    /// What a search had found when the user stopped it.
    pub settles_for: Option<Glimpse>,
}

impl Task {
    /// Whether a later task makes it pointless.
    pub(crate) fn may_be_dropped(&self) -> bool {
        self.plan.is_none() && self.sequel.is_none()
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Job {
    pub task: Task,
    /// The name and the unsaved text of each file in the editor.
    pub drafts: Vec<(String, String)>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Reply {
    pub task: Task,
    pub run: Option<Run>,
    pub results: Results,
    pub folios: Vec<Appraisal>,
    pub folio_messages: Vec<Diagnostic>,
    /// Whether the job goes on, with a search or with its studies.
    pub is_interim: bool,
}

/// How the stages of a plan went.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Run {
    pub failure: Option<(Stage, Failure)>,
    pub warnings: Vec<Diagnostic>,
}

impl Job {
    pub(crate) fn perform(
        &self,
        pipeline: &mut Pipeline,
        saved: &Arc<dyn Store>,
        watcher: Watcher,
        tell: &(dyn Fn(Reply) + Sync),
    ) -> Reply {
        let mut store = Overlay::new(saved.clone());
        for (name, text) in &self.drafts {
            store.set_draft(name, text.clone());
        }
        let (store, Task { plan, solves, wishes, settles_for, .. }) = (&store, &self.task);
        let show = |results: Results| tell(Reply { is_interim: true, ..Reply::of(store, results, watcher) });
        if let Some(glimpse) = settles_for {
            pipeline.settle_for(glimpse.clone());
        }
        let run = plan.map(|plan| pipeline.run_openly(store, plan, watcher, &show));
        let run = run.map(|results| Run { failure: results.failure, warnings: results.warnings });
        let mut results =
            if *solves { pipeline.evaluate_openly(store, watcher, &show) } else { pipeline.check(store, watcher) };
        if results.is_solved() {
            if wishes.are_slow() {
                pipeline.study(store, &mut results, &Wishes::default().for_graph(), watcher);
                show(results.clone());
            }
            pipeline.study(store, &mut results, wishes, watcher);
        }
        Reply { task: self.task.clone(), run, ..Reply::of(store, results, watcher) }
    }
}

impl Reply {
    fn of(store: &dyn Store, results: Results, watcher: Watcher) -> Self {
        let progress = |_| watcher(Stage::Solve, 1.0);
        let appraised =
            store.has(files::FOLIOS).then(|| cp_pipeline::appraise_watched(store, &results, &progress)).transpose();
        let (folios, folio_messages) =
            appraised.map_or_else(|failure| (Vec::new(), failure.diagnostics()), Option::unwrap_or_default);
        Self { results, folios, folio_messages, ..Self::default() }
    }

    /// For a job that was ended from outside, at this progress. Nothing follows from it.
    pub(crate) fn of_failure(progress: Option<(Stage, f64)>, failure: Failure) -> Self {
        let mut reply = Self::default();
        reply.results.failure = Some((progress.map_or(Stage::Filter, |(stage, _)| stage), failure));
        reply
    }

    /// For a job that a bug of ours has ended.
    pub(crate) fn of_fault(progress: Option<(Stage, f64)>, reason: &str) -> Self {
        Self::of_failure(progress, Diagnostic::error(text::internal_fault(reason)).hint(text::report_fault()).into())
    }
}
