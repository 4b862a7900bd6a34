//! What the window asks of the pipeline, and the answer.

use crate::command::Sequel;
use crate::handing_in::HandingIn;
use crate::text;
use cp_core::{Diagnostic, Failure, Message};
use cp_pipeline::{Appraisal, PartialResult, Plan, Request, Results, Stage, Watcher};
use cp_project::marking::{Answer, Mark};
use cp_project::{Product, Project};
use serde::{Deserialize, Serialize};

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
    pub request: Request,
    /// What a search had found when the user stopped it.
    pub settles_for: Option<PartialResult>,
    /// For a sequel that takes too long for the window's own thread; with none, for the text of the report.
    pub terms: Option<HandingIn>,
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
    pub made: Option<Result<Made, Failure>>,
}

/// The slow part of a sequel.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Made {
    /// With a sentence for each thing that it leaves out.
    Workbook(Vec<u8>, Vec<Message>),
    Marks(Vec<Mark>),
    Report(String),
}

/// How the stages of a plan went.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Run {
    pub failure: Option<(Stage, Failure)>,
    pub warnings: Vec<Diagnostic>,
}

impl Job {
    pub(crate) fn perform(&self, project: &mut Project, watcher: Watcher, tell: &(dyn Fn(Reply) + Sync)) -> Reply {
        let Task { plan, solves, request, settles_for, .. } = &self.task;
        project.set_drafts(&self.drafts);
        if let Some(partial) = settles_for {
            project.settle_for(partial.clone());
        }

        let reply = |results: Results| {
            let appraised = Project::folios(&results, watcher);
            let (folios, folio_messages) = appraised.unwrap_or_else(|failure| (Vec::new(), failure.diagnostics()));
            Reply { results, folios, folio_messages, ..Reply::default() }
        };
        let show = |results: Results| tell(Reply { is_interim: true, ..reply(results) });
        let run = plan.map(|plan| project.run(plan, watcher, &show));
        let run = run.map(|results| Run {
            failure: results.failure,
            warnings: [results.warnings, results.replaced_edits].concat(),
        });
        let mut results = if *solves { project.evaluate(watcher, &show) } else { project.check(watcher) };
        if results.is_solved() || request.has_study_without_frontier() {
            if results.is_solved() && (request.is_slow() || (request.variants && project.has_variants())) {
                let rules = request.picks.iter().filter(|(_, pick)| pick.rule().is_some());
                project.study(&mut results, &Request::of_picks(rules.cloned().collect()).with_backdrop(), watcher);
                show(results.clone());
            }
            project.study(&mut results, request, watcher);
            while results.findings.is_partial() {
                show(results.clone());
                project.study(&mut results, request, watcher);
            }
        }
        let mut reply = Reply { task: self.task.clone(), run, ..reply(results) };
        reply.made = make(&mut reply, project, watcher);
        reply
    }
}

fn make(reply: &mut Reply, project: &mut Project, watcher: Watcher) -> Option<Result<Made, Failure>> {
    let (terms, progress) = (reply.task.terms.take()?, |fraction| watcher(Stage::Solve, fraction));
    let Some(sequel) = reply.task.sequel.as_mut() else {
        let handout = terms.hand_out(Product::Report, &reply.results, &reply.folios, &reply.folio_messages);
        return Some(handout.map(|handout| Made::Report(handout.text(terms.language))));
    };
    match sequel {
        Sequel::Export(Product::Workbook, _) => {
            let handout = terms.hand_out(Product::Workbook, &reply.results, &reply.folios, &reply.folio_messages);
            Some(handout.and_then(|handout| {
                let bytes = handout.content_watched("xlsx", terms.language, &progress)?;
                Ok(Made::Workbook(bytes, handout.results.findings.omissions))
            }))
        }
        Sequel::Mark(submissions) => {
            let key = Answer::new(project, reply.results.clone(), terms.picks, watcher);
            Some(key.mark(std::mem::take(submissions), key.usual_limit(), &progress).map(Made::Marks))
        }
        Sequel::Report | Sequel::Calculator | Sequel::Export(..) | Sequel::CopyGraph | Sequel::PrintGraph => None,
    }
}

impl Reply {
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
