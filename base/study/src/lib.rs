//! The one shape of a study, and of a setting. `docs/architecture.md` shows how to add either.

mod about;
mod messages;
mod remembered;
mod scene;
pub mod setting;

pub use about::{About, Command, Group, Outlet, Start, Tab, Table};
pub use remembered::{Remembered, Same};
pub use scene::{Ask, Repeatable, Scene, Variants, View};

use cp_core::{Diagnostic, Failure, Progress};
use cp_page::{Absence, Page};
use cp_solved::{Outcome, Pick, Resolved, Solved};
use serde::{Serialize, de::DeserializeOwned};
use setting::Declared;
use std::fmt::Debug;

/// A study gathers its input from a run, works on that alone, and describes its output as pages.
/// Its command, dialog, pane, text, PDF section, sheets and JSON all follow.
pub trait Study: Sized + 'static {
    /// Its table of `critical-point.toml`; `()` for none.
    type Settings: Declared;
    /// All that the output depends on. The study runs again only when this changes.
    type Input: Clone + PartialEq + Send;
    type Output: Debug + Serialize + DeserializeOwned + Send + Sync;
    /// What is worth keeping from one input to the next.
    type Memory: Default + Send;
    /// Tells its pages apart.
    type Page: Copy + PartialEq;

    const ABOUT: About;
    const TABS: &[Tab<Self::Page>];
    /// The files that it finds among [`Run::tables`](cp_solved::Run::tables).
    const TABLES: &[Table] = &[];
    /// The output of a study that has nothing to work out, and so never waits for a job.
    const READY: Option<Self::Output> = None;

    fn gather(ask: &Ask<Self>) -> Result<Self::Input, Failure>;

    fn run(input: &Self::Input, memory: &mut Self::Memory, progress: &dyn Progress) -> Result<Self::Output, Failure>;

    fn draw(page: Self::Page, output: &Self::Output, scene: &Scene) -> Result<Page, Absence>;

    /// If a page is drawn once for each of several things.
    fn variants(_page: Self::Page, _output: &Self::Output, _scene: &Scene) -> Option<Variants> {
        None
    }

    /// An object, whose keys are a promise and whose text is English.
    fn json<'a>(output: &'a Self::Output, scene: &'a Scene) -> impl Serialize + 'a;

    fn warnings(_output: &Self::Output) -> &[Diagnostic] {
        &[]
    }

    /// In the window, a slow study may give what it has so far. It is then shown, and run again with the same input.
    fn is_partial(_output: &Self::Output) -> bool {
        false
    }

    /// Whether the reports have it, unless the user says otherwise.
    fn is_usually_reported(_settings: &Self::Settings, _picks: &[(String, Pick)]) -> bool {
        true
    }

    /// The portfolio of a pick that lies off the frontier. None if it is not this study's to find.
    fn resolve(
        _pick: Pick,
        _solved: Solved,
        _memory: &mut Self::Memory,
        _progress: &dyn Progress,
    ) -> Option<Outcome<Resolved>> {
        None
    }
}
