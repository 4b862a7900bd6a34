//! Running the four stages on a folder.

mod preview;
mod stamp;
mod work;

pub use preview::Preview;
pub use stamp::{Freshness, freshness};

use crate::{Folder, Settings, files, messages};
use cp_core::{Diagnostic, Estimates, Failure, Problem};
use cp_filter::{Filtered, PriceFile};
use cp_solver::{Frontier, MarketLines};
use mdl_compiler::Printed;
use std::sync::Arc;
use work::Work;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Filter,
    Derivatives,
    Compile,
    Solve,
}

impl Stage {
    pub const ALL: [Self; 4] = [Self::Filter, Self::Derivatives, Self::Compile, Self::Solve];

    /// The letter on its button.
    pub fn letter(self) -> &'static str {
        ["F", "D", "M", "Q"][self as usize]
    }

    pub fn command(self) -> &'static str {
        ["filter", "derivatives", "compile", "solve"][self as usize]
    }

    /// The files that it writes for the next stage.
    fn outputs(self) -> &'static [&'static str] {
        match self {
            Self::Filter => &[files::FILTER, files::CORRELF],
            Self::Derivatives => &[files::ERSX, files::CORRELX],
            Self::Compile => &[files::MARKIN],
            Self::Solve => &[files::MARKOUT],
        }
    }
}

/// Which stages to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Plan {
    /// Every stage that the project uses.
    All,
    /// Whatever is missing or stale; the results have estimates and a frontier all the same.
    Stale,
    /// One stage, on the files at hand.
    Only(Stage),
}

/// Told often which stage is running and how far it is, from 0 to 1. Returning `false` cancels the run.
pub type Watcher<'a> = &'a (dyn Fn(Stage, f64) -> bool + Sync);

/// What a run computed or read on its way. Cheap to clone.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Results {
    /// None if they could not be read.
    pub settings: Option<Settings>,
    /// The price files that could be read, even if F then failed.
    pub prices: Option<Arc<[PriceFile]>>,
    pub filtered: Option<Arc<Filtered>>,
    /// With the assets that D adds.
    pub estimates: Option<Arc<Estimates>>,
    pub printed: Arc<[Printed]>,
    /// The final value of each name of the model.
    pub values: Arc<[Printed]>,
    pub problem: Option<Arc<Problem>>,
    pub frontier: Option<Arc<Frontier>>,
    pub market: MarketLines,
    pub warnings: Vec<Diagnostic>,
    /// Each stage's computing time, without its file input and output.
    pub seconds: Vec<(Stage, f64)>,
    /// The stage at which the run ended early, and why.
    pub failure: Option<(Stage, Failure)>,
}

/// Runs stages and writes their files. A stage that fails writes nothing.
pub fn run(folder: &Folder, plan: Plan, watcher: Watcher) -> Results {
    let mut work = Work::new(folder, watcher);
    let outcome = work.start().and_then(|()| match plan {
        Plan::Only(stage) => {
            warn_if_stale(&mut work, stage);
            work.run(stage)
        }
        Plan::All | Plan::Stale => Stage::ALL.into_iter().try_for_each(|stage| {
            if !stamp::is_used(folder, stage) {
                Ok(())
            } else if plan == Plan::All || !stamp::is_current(folder, stage, &work.settings) {
                work.run(stage)
            } else if stage == Stage::Solve {
                work.compute(stage)
            } else if stage == Stage::Compile {
                // The problem will be read from its file, but charts also need the estimates.
                work.estimates().map(drop)
            } else {
                Ok(())
            }
        }),
    });
    work.finish(outcome)
}

/// A stage run alone uses the files at hand, but must not pass them off as current.
fn warn_if_stale(work: &mut Work, stage: Stage) {
    let earlier = Stage::ALL.into_iter().filter(|earlier| *earlier < stage && stamp::is_used(work.folder, *earlier));
    let mut written = earlier.filter(|earlier| work.folder.has(earlier.outputs()[0]));
    if let Some(stale) = written.find(|earlier| !stamp::is_current(work.folder, *earlier, &work.settings)) {
        let warning = Diagnostic::warning(messages::out_of_date(stale.letter())).in_file(stale.outputs()[0]);
        work.results.warnings.push(warning.hint(messages::run_first(stale.letter(), stale.command())));
    }
}
