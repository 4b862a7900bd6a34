//! Compares each student's project with the teacher's. A submission is only ever read.

mod gaps;
mod submission;
mod table;
mod words;

pub use submission::Submission;
pub use table::{EXTENSIONS, content, json, listing};

use crate::{Product, Project};
use cp_core::{Diagnostic, Failure, Message, Progress};
use cp_pipeline::{Pick, Results, Selection};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;
use web_time::Instant;

/// A project that is solved, with its chosen portfolios.
#[derive(Clone)]
pub struct Answer {
    results: Results,
    selections: Vec<Selection>,
}

/// Each comparison is none if it cannot be made.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Mark {
    pub name: String,
    pub author: String,
    pub runs: bool,
    pub same_data: Option<bool>,
    pub same_estimates: Option<bool>,
    /// These two are shares of the budget.
    pub frontier_gap: Option<f64>,
    pub selection_gap: Option<f64>,
    pub remarks: Vec<Message>,
}

impl Answer {
    /// With no `picks`, the portfolios are those of a report with nothing chosen.
    pub fn new(
        project: &mut Project,
        mut results: Results,
        picks: Vec<(String, Pick)>,
        watcher: cp_pipeline::Watcher,
    ) -> Self {
        let picks = if picks.is_empty() { Pick::usual() } else { picks };
        project.study(&mut results, &Product::Chosen.request(&Default::default(), picks.clone()), watcher);
        Self { selections: results.pick_all(&picks), results }
    }

    /// With its saved rows. Nothing is written.
    pub fn of(store: Arc<dyn cp_store::Store>, watcher: cp_pipeline::Watcher) -> Self {
        let mut project = Project::new(store);
        let results = project.evaluate(watcher, &|_| {});
        let picks = results.settings.as_ref().map(|settings| settings.picks()).unwrap_or_default();
        Self::new(&mut project, results, picks, watcher)
    }

    /// The time that a submission gets, unless the teacher says otherwise.
    pub fn usual_limit(&self) -> Duration {
        let search = self
            .results
            .settings
            .as_ref()
            .filter(|_| self.results.arcs.is_some())
            .map_or(0.0, |own| own.solver.seconds);
        Duration::from_secs_f64(20.0 + search.min(3600.0))
    }

    /// Fails only if this answer has no frontier, or the user cancels.
    pub fn mark(
        &self,
        submissions: Vec<Submission>,
        limit: Duration,
        progress: &dyn Progress,
    ) -> Result<Vec<Mark>, Failure> {
        match &self.results.failure {
            Some((_, failure)) => return Err(failure.clone()),
            None if !self.results.is_solved() => return Err(crate::handout::nothing_to_export().into()),
            None => {}
        }
        let submissions = Vec::from_iter(submissions.into_iter().flat_map(Submission::spread));
        let (count, mut marks) = (submissions.len() as f64, Vec::new());
        for submission in submissions {
            let (name, done) = (submission.name(), marks.len() as f64 / count);
            let mark = match solved_within(submission, limit, &|_| progress.proceed(done)) {
                Ok(theirs) => self.compared_with(&theirs, limit),
                Err(Failure::Cancelled) => return Err(Failure::Cancelled),
                Err(failure) => Mark { remarks: vec![reason(&failure, limit)], ..Mark::default() },
            };
            marks.push(Mark { name, ..mark });
        }
        Ok(marks)
    }

    fn compared_with(&self, theirs: &Self, limit: Duration) -> Mark {
        let (key, own) = (&self.results, &theirs.results);
        let (other_series, other_estimates) = (gaps::other_series(key, own), gaps::other_estimates(key, own));
        let mut remarks = Vec::from_iter(own.failure.as_ref().map(|(_, failure)| reason(failure, limit)));
        remarks.extend(other_series.as_ref().filter(|names| !names.is_empty()).map(words::other_series));
        remarks.extend(other_estimates.as_ref().filter(|names| !names.is_empty()).map(words::other_estimates));
        let has_rows = |results: &Results| results.settings.as_ref().is_some_and(|own| !own.picks().is_empty());
        if own.is_solved() && has_rows(key) && !has_rows(own) {
            remarks.push(words::no_rows());
        }
        remarks.extend(own.doubt());
        Mark {
            name: String::new(),
            author: own
                .settings
                .as_ref()
                .map(|settings| table::on_one_line(&settings.report.author))
                .unwrap_or_default(),
            runs: own.is_solved(),
            same_data: other_series.map(|names| names.is_empty()),
            same_estimates: other_estimates.map(|names| names.is_empty()),
            frontier_gap: gaps::between_frontiers(key, own),
            selection_gap: gaps::between_selections(self, theirs),
            remarks,
        }
    }
}

fn reason(failure: &Failure, limit: Duration) -> Message {
    match (failure, failure.diagnostics().first()) {
        (Failure::Invalid(_), Some(error)) => {
            error.place().map_or(error.message().clone(), |place| words::at(place.to_string(), error.message()))
        }
        _ => words::too_slow(limit.as_secs_f64()),
    }
}

/// On a thread of its own where there are any, so that not even a fault of ours stops the other submissions.
fn solved_within(submission: Submission, limit: Duration, progress: &dyn Progress) -> Result<Answer, Failure> {
    /// For work that is told to stop.
    const GRACE: Duration = Duration::from_secs(2);
    progress.check(0.0)?;
    let start = Instant::now();
    let solve = move || Ok::<_, Diagnostic>(Answer::of(submission.open()?, &|_, _| start.elapsed() < limit));
    if cfg!(target_family = "wasm") {
        return Ok(solve()?);
    }
    let (sender, receiver) = channel();
    std::thread::spawn(move || _ = sender.send(solve()));
    while start.elapsed() < limit + GRACE {
        match receiver.recv_timeout(Duration::from_millis(100)) {
            Ok(outcome) => return Ok(outcome?),
            Err(RecvTimeoutError::Timeout) => progress.check(0.0)?,
            Err(RecvTimeoutError::Disconnected) => return Err(Diagnostic::error(words::our_fault()).into()),
        }
    }
    Err(Diagnostic::error(reason(&Failure::Cancelled, limit)).into())
}
