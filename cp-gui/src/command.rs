//! What the user can ask for.

use crate::pane::{DataPage, Pane};
use crate::preferences::Preferences;
use cp_core::{Diagnostic, Message, Place, Remedy};
use cp_pipeline::{Pick, Plan, Section, Settings, StudyId};
use cp_project::marking::Submission;
use cp_project::{Product, Sample};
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
    Prefer(Box<dyn FnOnce(&mut Preferences)>),
    Show(Pane),
    Study(StudyId),
    Float(Pane, bool),
    ResetLayout,
    Ask(Question),
    Complain(Diagnostic),
    /// For the status bar.
    Tell(Message),
    /// Does what a hint proposes.
    Remedy(Remedy),
    ShowData(DataPage),
    /// These two do nothing while no project is open.
    Session(OnSession),
    Template(OnTemplate),
}

pub(crate) enum OnSession {
    Files(OnFiles),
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
    /// Something that needs the current results, but no stage's files.
    Deliver(Sequel),
    /// Those results have come.
    Finish(Sequel),
    PrintReport,
    /// Opens a file of the project in the program that the user has for it.
    ShowOutside(String),
    ExportMarks(PathBuf),
    /// Saves everything, then writes the project as one file.
    Pack(PathBuf),
    Configure(Box<dyn FnOnce(&mut Settings)>),
}

/// A file is known by its path in the project.
pub(crate) enum OnFiles {
    Remove(Vec<String>),
    Restore(String),
    /// With the new name.
    Rename(String, String),
    Replace(String, Vec<Incoming>),
    /// With the place for the copy.
    CopyOut(String, PathBuf),
    ResetSample(Sample),
    Variant(OnVariant),
    Undo,
}

/// A variant is known by its name.
pub(crate) enum OnVariant {
    Keep,
    /// With the new name.
    Rename(String, String),
    Restore(String),
    Delete(String),
}

impl From<OnFiles> for Command {
    fn from(command: OnFiles) -> Self {
        OnSession::Files(command).into()
    }
}

pub(crate) enum OnTemplate {
    Recalculate,
    Plot,
    Report,
    SaveSelections,
    ResetNumeric,
    /// Puts a choice into the current row.
    Choose(Pick),
    /// The same, but into a free row if there is one.
    ChooseByName(Choice),
    /// The same for a portfolio that a study has found.
    Adopt(cp_page::Offer),
}

impl From<OnSession> for Command {
    fn from(command: OnSession) -> Self {
        Self::Session(command)
    }
}

impl From<OnTemplate> for Command {
    fn from(command: OnTemplate) -> Self {
        Self::Template(command)
    }
}

impl Command {
    /// Asks where to put the product's usual kind of file.
    pub(crate) fn export(product: Product) -> Self {
        Self::Locate(Purpose::Export(Export { product, extension: product.extensions()[0] }))
    }

    pub(crate) fn mark(submissions: impl IntoIterator<Item = Submission>) -> Self {
        OnSession::Deliver(Sequel::Mark(submissions.into_iter().collect())).into()
    }

    pub(crate) fn configure(change: impl FnOnce(&mut Settings) + 'static) -> Self {
        OnSession::Configure(Box::new(change)).into()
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
    Export(Product, PathBuf),
    CopyGraph,
    PrintGraph,
    /// With these results as the key.
    Mark(Vec<Submission>),
}

impl Sequel {
    pub(crate) fn product(&self) -> Product {
        match self {
            Self::Report => Product::Report,
            Self::Calculator => Product::Calculator,
            Self::Export(product, _) => *product,
            Self::CopyGraph | Self::PrintGraph => Product::Graph,
            Self::Mark(_) => Product::Chosen,
        }
    }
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

impl Incoming {
    /// A zip file that cannot be opened must not get into a project.
    pub(crate) fn checked_bytes(&self) -> Result<Vec<u8>, Diagnostic> {
        let bytes = (self.read)()?;
        if self.name.to_lowercase().ends_with(".zip") {
            cp_store::archive::ensure_whole(&bytes).map_err(|error| error.in_file(&self.name))?;
        }
        Ok(bytes)
    }
}

/// What a place is wanted for.
pub(crate) enum Purpose {
    Open,
    NewProject(Seed),
    AddPrices,
    Export(Export),
    Pack,
    Mark,
    /// With the extension to propose.
    ExportMarks(&'static str),
    /// These two are of a file of the project.
    Replace(String),
    CopyOut(String),
}

#[derive(Clone, Copy)]
pub(crate) enum Question {
    Settings(Section),
    Files,
    Variants,
    Editor,
    About,
}

/// A product, and the kind of file to propose for it.
#[derive(Clone, Copy)]
pub(crate) struct Export {
    pub product: Product,
    pub extension: &'static str,
}

impl Export {
    pub(crate) fn file_name(self) -> String {
        format!("{}.{}", self.product.file_stem(), self.extension)
    }
}
