//! The whole pipeline in memory, for live editing.

use super::work::Work;
use super::{Results, Stage, Watcher, stamp};
use crate::{Folder, files};
use cp_core::Failure;

/// Computes what a run would, but writes nothing, and repeats F and D only when what they read has changed.
#[derive(Default)]
pub struct Preview {
    filtered: Option<Remembered>,
    extended: Option<Remembered>,
}

/// The results up to some stage, and what they came from.
struct Remembered {
    key: (u64, String),
    results: Results,
    outcome: Result<(), Failure>,
}

impl Preview {
    /// `folder` may hold drafts.
    pub fn update(&mut self, folder: &Folder, watcher: Watcher) -> Results {
        let mut work = Work::new(folder, watcher);
        let outcome = self.pipeline(&mut work);
        work.finish(outcome)
    }

    fn pipeline(&mut self, work: &mut Work) -> Result<(), Failure> {
        use files::{CORREL, CORRELF, CORRELX, DATA, DERIV, ERSX, FILTER, MODPS};
        work.start()?;
        let folder = work.folder;
        let uses_filter = stamp::is_used(folder, Stage::Filter);
        if uses_filter {
            remember(&mut self.filtered, work, Stage::Filter, &[DATA], |work| work.compute(Stage::Filter))?;
        }
        if stamp::is_used(folder, Stage::Compile) {
            let inputs = [DATA, FILTER, CORRELF, MODPS, CORREL, DERIV, ERSX, CORRELX];
            remember(&mut self.extended, work, Stage::Derivatives, &inputs, |work| {
                // Generated files that are current may have been edited by hand, and then they count.
                work.prefers_filter_files = !uses_filter || stamp::is_current(folder, Stage::Filter, &work.settings);
                if stamp::is_used(folder, Stage::Derivatives) {
                    work.compute(Stage::Derivatives)?;
                    if work.prefers_filter_files && stamp::is_current(folder, Stage::Derivatives, &work.settings) {
                        work.results.estimates = None;
                    }
                }
                work.estimates().map(drop)
            })?;
            work.compute(Stage::Compile)?;
        }
        work.compute(Stage::Solve)
    }
}

fn remember(
    memory: &mut Option<Remembered>,
    work: &mut Work,
    stage: Stage,
    inputs: &[&str],
    compute: impl FnOnce(&mut Work) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let key = (work.folder.signature(inputs), work.settings.filter_key());
    work.stage = stage;
    if let Some(remembered) = memory.as_ref().filter(|remembered| remembered.key == key) {
        work.results =
            Results { settings: work.results.settings.take(), seconds: Vec::new(), ..remembered.results.clone() };
        return remembered.outcome.clone();
    }
    let outcome = compute(work);
    *memory = (outcome != Err(Failure::Cancelled)).then(|| Remembered {
        key,
        results: work.results.clone(),
        outcome: outcome.clone(),
    });
    outcome
}
