//! What is worked out above the stages, and only when somebody wants it.

mod any;
mod backdrop;
mod findings;
mod request;
mod slots;

pub use any::AnyStudy;
pub use backdrop::Backdrop;
pub use findings::Findings;
pub use request::{Request, Wish};
pub(crate) use slots::Caches;
pub use slots::StudyId;

use crate::{Results, Stage, Watcher};
use cp_core::{Failure, Problem, Progress};
use cp_solved::AsRun;
use cp_study::{Remembered, Same};

type BackdropKey = (Same<Problem>, Option<Same<cp_solver::Downside>>, [bool; 3]);

/// Repeats only the studies whose inputs have changed.
#[derive(Default)]
pub(crate) struct StudyCache {
    backdrop: Remembered<BackdropKey, Backdrop>,
    pub studies: Caches,
}

impl StudyCache {
    pub(crate) fn fulfil(&mut self, results: &mut Results, request: &Request, watcher: Watcher) {
        let progress = |fraction: f64| watcher(Stage::Solve, fraction);
        // The studies see the picks resolved.
        results.findings = self.around_frontier(results, request, &progress);
        let mut findings = results.findings.clone();
        for study in StudyId::ALL {
            if let Some(wish) = request.studies.iter().find(|wish| wish.study == *study) {
                study.worker().work(results, request, wish, &mut self.studies, &mut findings, &progress);
            }
        }
        results.findings = findings;
    }

    fn around_frontier(&mut self, results: &Results, request: &Request, progress: &dyn Progress) -> Findings {
        let mut findings = Findings::default();
        let (Ok(solved), Some(settings)) = (results.as_run().solved(), &results.settings) else { return findings };
        if request.backdrop {
            let graph = &settings.graph;
            let wanted = [graph.shows_lower_branch, graph.shows_cloud, graph.shows_comparisons];
            let key = (Same(solved.problem.clone()), solved.downside.cloned().map(Same), wanted);
            findings.backdrop =
                self.backdrop.get(key, || backdrop::backdrop(solved, wanted, progress)).unwrap_or_default();
        }
        for pick in request.every_pick() {
            let outcome = match solved.terms.risk.refusal(pick) {
                Some(refusal) => Some(Err(Failure::from(refusal))),
                None if pick.is_on_frontier() => None,
                None => StudyId::ALL
                    .iter()
                    .find_map(|study| study.worker().resolve(pick, solved, &mut self.studies, progress)),
            };
            let label = request.picks.iter().find(|(_, own)| *own == pick).map_or("?", |(label, _)| label);
            findings.resolved.extend(outcome.map(|outcome| (pick, outcome.map_err(|failure| failure.in_file(label)))));
        }
        findings
    }
}
