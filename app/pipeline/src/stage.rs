//! The four stages, and the words for running them.

use cp_store::files;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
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
    pub(crate) fn outputs(self) -> &'static [&'static str] {
        match self {
            Self::Filter => &[files::FILTER, files::CORRELF],
            Self::Derivatives => &[files::ERSX, files::CORRELX],
            Self::Compile => &[files::MARKIN],
            Self::Solve => &[files::MARKOUT],
        }
    }

    pub(crate) fn next(self) -> Self {
        [Self::Derivatives, Self::Compile, Self::Solve, Self::Solve][self as usize]
    }
}

/// Which stages are to write their files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Plan {
    /// Every stage that the project uses, over any edits to their files.
    All,
    /// Those whose files are missing or stale; the results are whole all the same.
    Stale,
    /// One stage, on the files at hand.
    Only(Stage),
}

/// How a stage's files compare with what the stage would write now.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Freshness {
    Fresh,
    /// Its files are missing, or what it or an earlier stage reads has changed.
    #[default]
    Stale,
    /// The project has no use for it, as for F when the user supplies the estimates.
    Unused,
}

/// Told often which stage is running and how far it is, from 0 to 1. Returning `false` cancels the run.
pub type Watcher<'a> = &'a (dyn Fn(Stage, f64) -> bool + Sync);
