//! What differs between the desktop and the browser. The rest of the window knows only this.

use crate::command::{Command, Purpose};
use crate::job::Worker;
use cp_core::{Diagnostic, Message};
use cp_page::figure::Figure;
use cp_store::Store;
use egui::{Context, Ui};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) trait Host {
    /// Whether there are other programs, and a program to quit.
    fn is_desktop(&self) -> bool;

    /// Where preferences and unsaved text are kept.
    fn own_files(&self) -> Result<Arc<dyn Store>, Diagnostic>;

    /// The folder of the samples' trial copies.
    fn trials(&self) -> PathBuf;

    fn open(&self, root: &Path) -> Result<ProjectFolder, Diagnostic>;

    /// The place must be new or empty.
    fn create(&self, root: &Path) -> Result<ProjectFolder, Diagnostic>;

    /// How the user knows a project's place.
    fn describe(&self, root: &Path) -> String;

    fn worker(&self, project: &ProjectFolder, context: &Context) -> Box<dyn Worker>;

    fn locate(&self, purpose: Purpose, project: Option<&ProjectFolder>) -> Located;

    /// Hands a file to the user, and says how.
    fn deliver(&self, path: &Path, bytes: &[u8]) -> Result<Message, Diagnostic>;

    /// Puts a picture on the clipboard, and says so; none if the host will tell later how that went.
    fn copy(&self, figure: &Figure) -> Result<Option<Message>, Diagnostic>;

    /// Whether what is saved will be there at the next start.
    fn keeps_work(&self) -> bool {
        true
    }

    /// Gets a file to where it can be printed.
    fn print(&self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic>;

    /// `program` is empty for the system's.
    fn edit_outside(&self, _project: &ProjectFolder, _name: &str, _program: &str) -> Result<(), Diagnostic> {
        Ok(())
    }

    /// What has come from outside since the last call.
    fn arrivals(&self, context: &Context) -> Vec<Command>;

    /// At the end of each frame.
    fn persist(&self) {}

    /// Above the panes: anything that the user must know about the host.
    fn banner(&self, _ui: &mut Ui, _commands: &mut Vec<Command>) {}
}

#[derive(Clone)]
pub(crate) struct ProjectFolder {
    pub store: Arc<dyn Store>,
    /// What it is known by; in a browser, a path within the page's storage.
    pub root: PathBuf,
}

impl ProjectFolder {
    pub(crate) fn name(&self) -> String {
        self.root.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }
}

pub(crate) enum Located {
    Ask(Box<dyn Form>),
    /// Nothing needs asking.
    Known(Command),
    /// The host is asking by itself.
    Later,
}

pub(crate) trait Form {
    /// Says whether it is done with.
    fn show(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) -> bool;
}

/// `name`, or the first of `name-2`, `name-3`… that is free.
pub(crate) fn unused_name(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{name}-{number}"));
    [name.to_owned()].into_iter().chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}

pub(crate) fn copy_failed() -> Diagnostic {
    Diagnostic::error(crate::text::not_copied()).hint(crate::text::export_instead())
}
