//! The desktop as a host.

use super::files::{self, tidy};
use super::path_form::PathForm;
use super::thread::Thread;
use crate::command::{Command, Purpose};
use crate::host::{Host, Located, ProjectFolder, copy_failed};
use crate::job::Worker;
use crate::text;
use cp_core::{Diagnostic, Message};
use cp_page::figure::Figure;
use cp_store::{Folder, Store};
use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(super) struct Computer {
    home: PathBuf,
    chooser: rfd::FileDialog,
    /// On Linux, what was copied lasts only as long as this does.
    clipboard: RefCell<Option<arboard::Clipboard>>,
}

impl Computer {
    pub(super) fn new(home: &Path, chooser: rfd::FileDialog) -> Self {
        Self { home: tidy(home), chooser, clipboard: RefCell::default() }
    }
}

impl Host for Computer {
    fn is_desktop(&self) -> bool {
        true
    }

    fn own_files(&self) -> Result<Arc<dyn Store>, Diagnostic> {
        Ok(Arc::new(Folder::open(&self.home).or_else(|_| Folder::create(&self.home))?))
    }

    fn trials(&self) -> PathBuf {
        self.home.join("samples")
    }

    fn open(&self, root: &Path) -> Result<ProjectFolder, Diagnostic> {
        Ok(ProjectFolder { store: Arc::new(Folder::open(tidy(root))?), root: tidy(root) })
    }

    fn create(&self, root: &Path) -> Result<ProjectFolder, Diagnostic> {
        Folder::create(root).and_then(|_| self.open(root))
    }

    fn describe(&self, root: &Path) -> String {
        root.display().to_string()
    }

    fn worker(&self, project: &ProjectFolder, context: &egui::Context) -> Box<dyn Worker> {
        Box::new(Thread::start(project.store.clone(), context))
    }

    fn locate(&self, purpose: Purpose, project: Option<&ProjectFolder>) -> Located {
        // Nobody would look for an export in a sample's trial copy.
        let beside =
            project.filter(|project| matches!(purpose, Purpose::Export(_)) && !project.root.starts_with(&self.home));
        let base = beside.map_or_else(files::documents, |project| project.root.clone());
        let name = project.map(ProjectFolder::name).unwrap_or_default();
        Located::Ask(Box::new(PathForm::new(purpose, base, &name, self.chooser.clone())))
    }

    fn deliver(&self, path: &Path, bytes: &[u8]) -> Result<Message, Diagnostic> {
        Folder::export(path, bytes).map(|()| text::wrote(path.display().to_string()))
    }

    fn copy(&self, figure: &Figure) -> Result<Option<Message>, Diagnostic> {
        let picture = figure.picture()?;
        let image = arboard::ImageData { width: picture.size[0], height: picture.size[1], bytes: picture.rgba.into() };
        let mut clipboard = arboard::Clipboard::new().map_err(|_| copy_failed())?;
        clipboard.set_image(image).map_err(|_| copy_failed())?;
        self.clipboard.replace(Some(clipboard));
        Ok(Some(text::copied()))
    }

    fn print(&self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        let files = self.own_files()?;
        // The viewer of the last print may still hold its file.
        let mut names = (1..10).map(|number| if number == 1 { name.to_owned() } else { format!("{number}-{name}") });
        match names.find(|name| files.put(name, bytes).is_ok()) {
            Some(name) => open_outside(&self.home.join(name), None),
            None => files.put(name, bytes),
        }
    }

    fn edit_outside(&self, project: &ProjectFolder, name: &str, program: &str) -> Result<(), Diagnostic> {
        let path = Folder::open(&project.root)?.find(name)?.unwrap_or_else(|| project.root.join(name));
        open_outside(&path, Some(program.trim()).filter(|own| !own.is_empty()).or(cfg!(windows).then_some("notepad")))
    }

    fn arrivals(&self, context: &egui::Context) -> Vec<Command> {
        let dropped = context.input_mut(|input| std::mem::take(&mut input.raw.dropped_files));
        let paths: Vec<PathBuf> = dropped.iter().map(|file| file.path().to_owned()).collect();
        Vec::from_iter((!paths.is_empty()).then(|| files::take(paths)))
    }
}

/// With the given program, or else the system's for that kind of file.
fn open_outside(path: &Path, program: Option<&str>) -> Result<(), Diagnostic> {
    let outcome = program.map_or_else(|| open::that_detached(path), |program| open::with_detached(path, program));
    outcome.map_err(|_| Diagnostic::error(text::cannot_open(path.display().to_string())).hint(text::open_by_hand()))
}
