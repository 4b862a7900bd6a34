//! What the user can ask for.

use crate::dialogs::Dialog;
use crate::dock::Pane;
use crate::home::Preferences;
use cp_core::Place;
use cp_project::{Plan, Sample, Settings};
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

    Export(Export, PathBuf),
    CopyGraph,
    PrintGraph,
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
