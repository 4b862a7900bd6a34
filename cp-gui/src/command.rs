//! What the user can ask for.

use crate::dialogs::Dialog;
use crate::dock::Pane;
use crate::home::Preferences;
use cp_core::Place;
use cp_pipeline::{Plan, Settings};
use cp_project::Sample;
use cp_solver::Choice;
use std::path::PathBuf;

pub(crate) enum Command {
    /// Asks first if something is unsaved.
    Leave(Destination),
    /// The answer to that question.
    SaveAndLeave(Destination),
    DiscardAndLeave(Destination),
    AddPrices(Vec<PathBuf>),
    /// Moves a file out of `DATA`.
    RemovePrices(String),

    /// Opens a file of the project in the editor, or starts it.
    Edit(String),
    /// The editor's text has changed.
    Edited,
    GoTo(Place),
    Save,
    /// Settles a file that was changed both here and by another program.
    Resolve {
        keep_mine: bool,
    },
    EditExternally,

    Run(Plan),
    Cancel,
    Calculate,

    Recalculate,
    Plot,
    Report,
    SaveSelections,
    ResetNumeric,
    /// Puts a choice into the current row of the template.
    Choose(Choice),

    /// Something that needs the current results, but no stage's files.
    Deliver(Sequel),
    /// Those results have come.
    Finish(Sequel),
    PrintReport,

    Configure(Box<dyn FnOnce(&mut Settings)>),
    Prefer(Box<dyn FnOnce(&mut Preferences)>),
    Show(Pane),
    Float(Pane, bool),
    ResetLayout,
    Ask(Dialog),
}

impl Command {
    pub(crate) fn configure(change: impl FnOnce(&mut Settings) + 'static) -> Self {
        Self::Configure(Box::new(change))
    }

    pub(crate) fn prefer(change: impl FnOnce(&mut Preferences) + 'static) -> Self {
        Self::Prefer(Box::new(change))
    }
}

/// What is done with the results once they are current.
#[derive(Clone)]
pub(crate) enum Sequel {
    Report,
    Calculator,
    Export(Export, PathBuf),
    CopyGraph,
    PrintGraph,
}

/// Where to go from the open project.
#[derive(Clone)]
pub(crate) enum Destination {
    Folder(PathBuf),
    /// The user's own scratch copy of a sample.
    Trial(Sample),
    CopyOfSample(Sample, PathBuf),
    /// A new project with these price files.
    New(PathBuf, Vec<PathBuf>),
    Exit,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Export {
    /// With the extension to propose.
    Graph(&'static str),
    CriticalPoints,
    Selections,
    Estimates,
}
