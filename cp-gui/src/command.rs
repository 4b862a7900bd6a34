//! What the user can ask for.

use crate::pane::{Pane, Study};
use crate::preferences::Preferences;
use cp_core::{Diagnostic, Place};
use cp_pipeline::{Pick, Plan, Settings};
use cp_project::Sample;
use cp_solver::Choice;
use cp_store::Memory;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::rc::Rc;

pub(crate) enum Command {
    /// Asks first if something is unsaved.
    Leave(Destination),
    /// The answer to that question.
    SaveAndLeave(Destination),
    DiscardAndLeave(Destination),
    /// Leaves with no question, and keeps what is unsaved for the next visit.
    Switch(Destination),
    /// Asks where, in the way of the desktop or of the browser.
    Locate(Purpose),
    /// Files that were dropped or picked: prices, a project's own files, or a whole project.
    Receive(Vec<Incoming>),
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
    ApplyGrid,

    Run(Plan),
    /// Takes up again what Cancel has stopped.
    Resume,
    Cancel,
    Calculate,

    Recalculate,
    Plot,
    Report,
    SaveSelections,
    ResetNumeric,
    /// Puts a choice into the current row of the template.
    Choose(Pick),
    /// The same, but into a free row if there is one.
    ChooseByName(Choice),

    /// Something that needs the current results, but no stage's files.
    Deliver(Sequel),
    /// Those results have come.
    Finish(Sequel),
    PrintReport,
    /// Saves everything, then writes the project as one file.
    Pack(PathBuf),

    Configure(Box<dyn FnOnce(&mut Settings)>),
    Prefer(Box<dyn FnOnce(&mut Preferences)>),
    Show(Pane),
    Study(Study),
    Float(Pane, bool),
    ResetLayout,
    Ask(Question),
    Complain(Diagnostic),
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
#[derive(Clone, Serialize, Deserialize)]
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
    New(PathBuf, Seed),
    Exit,
}

/// What a new project starts from.
#[derive(Clone)]
pub(crate) enum Seed {
    Files(Vec<Incoming>),
    Sample(Sample),
    /// With the name that it came under.
    Unpacked(String, Rc<Memory>),
}

impl Seed {
    pub(crate) fn proposed_name(&self) -> String {
        match self {
            Self::Files(_) => crate::text::say(crate::text::usual_project_name()),
            Self::Sample(sample) => sample.name().to_owned(),
            Self::Unpacked(name, _) => name.clone(),
        }
    }
}

/// A file from outside, which is read only when its turn comes.
#[derive(Clone)]
pub(crate) struct Incoming {
    pub name: String,
    pub read: Rc<dyn Fn() -> Result<Vec<u8>, Diagnostic>>,
}

/// What a place is wanted for.
pub(crate) enum Purpose {
    Open,
    NewProject(Seed),
    AddPrices,
    Export(Export),
    Pack,
}

#[derive(Clone, Copy)]
pub(crate) enum Question {
    Filter,
    Market,
    Graph,
    Numbers,
    Report,
    Backtest,
    Search,
    Editor,
    About,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Export {
    Svg,
    Png,
    Pdf,
    CriticalPoints,
    Selections,
    Estimates,
    Report,
    Document,
    Workbook,
    Backtest,
    Surface,
}

impl Export {
    pub(crate) fn file_name(self) -> &'static str {
        match self {
            Self::Svg => "frontier.svg",
            Self::Png => "frontier.png",
            Self::Pdf => "frontier.pdf",
            Self::CriticalPoints => "critical-points.csv",
            Self::Selections => "selections.csv",
            Self::Estimates => "estimates.csv",
            Self::Report => cp_store::files::REPORT,
            Self::Document => "report.pdf",
            Self::Workbook => "report.xlsx",
            Self::Backtest => "backtest.png",
            Self::Surface => "surface.png",
        }
    }
}
