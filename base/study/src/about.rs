//! What a study declares of itself.

use crate::messages;
use cp_core::Message;

#[derive(Clone, Copy)]
pub struct About {
    /// That of its table in the settings.
    pub name: &'static str,
    /// Its title and, on a second line, what it answers.
    pub title: fn() -> Message,
    /// What a project must have, in a few words.
    pub needs: fn() -> Message,
    /// The heading of its section of a report.
    pub heading: fn() -> Message,
    /// The paragraph that opens that section in the PDF.
    pub method: Option<fn() -> Message>,
    pub group: Group,
    pub start: Start,
    pub command: Option<Command>,
    /// Whether the reports lack it unless it is asked for, by a tick on its page or by a flag.
    pub is_optional: bool,
    /// Whether it can take much longer than the stages.
    pub is_slow: bool,
}

/// The parts of the Studies menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Judging,
    BeyondVariance,
    Planning,
    Deciding,
}

impl Group {
    pub const ALL: [Self; 4] = [Self::Judging, Self::BeyondVariance, Self::Planning, Self::Deciding];

    pub fn title(self) -> Message {
        match self {
            Self::Judging => messages::judging(),
            Self::BeyondVariance => messages::beyond_variance(),
            Self::Planning => messages::planning(),
            Self::Deciding => messages::deciding(),
        }
    }
}

/// How far the stages must have got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// It stands on its settings or its [tables](crate::Study::TABLES), and takes what the stages have found.
    Anywhere,
    Prices,
    /// The command of stage D prints such a study too.
    Estimates,
    Frontier,
}

#[derive(Clone, Copy)]
pub struct Command {
    pub name: &'static str,
    pub help: fn() -> Message,
    /// Whether it takes `--least-risk` and the other choices.
    pub takes_choices: bool,
    /// The keys of its settings that a flag of the same name turns on.
    pub flags: &'static [&'static str],
}

/// Where pages go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Outlet {
    Window,
    /// What the study's own command prints.
    Terminal,
    /// One sheet of its figures.
    Picture,
    /// `REPORT.CP`.
    Text,
    Pdf,
    Workbook,
}

/// One page of a study.
#[derive(Clone, Copy)]
pub struct Tab<Page> {
    pub page: Page,
    /// Its title and, on a second line, what it shows.
    pub title: fn() -> Message,
    pub outlets: &'static [Outlet],
    /// If so, the window draws it for the current selection, and a document for each.
    pub is_of_selection: bool,
    /// Whether the window lists the study's warnings on it.
    pub has_warnings: bool,
}

impl<Page: Copy> Tab<Page> {
    pub const fn new(page: Page, title: fn() -> Message, outlets: &'static [Outlet]) -> Self {
        Self { page, title, outlets, is_of_selection: false, has_warnings: false }
    }

    pub const fn of_selection(self) -> Self {
        Self { is_of_selection: true, ..self }
    }

    pub const fn with_warnings(self) -> Self {
        Self { has_warnings: true, ..self }
    }

    /// The same tab, with its page known by its place.
    pub fn numbered(self, place: usize) -> Tab<usize> {
        let Self { page: _, title, outlets, is_of_selection, has_warnings } = self;
        Tab { page: place, title, outlets, is_of_selection, has_warnings }
    }
}

/// A table that a study reads, and that the window has a grid for.
#[derive(Clone, Copy)]
pub struct Table {
    pub file: &'static str,
    /// Its title and, on a second line, what it holds.
    pub title: fn() -> Message,
    /// What a new one starts with, as CSV.
    pub starter: fn() -> Message,
}
