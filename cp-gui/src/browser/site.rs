//! The browser as a host.

use super::forms::{NameForm, ProjectList};
use super::page::{Page, PageEvent, StorageFault};
use super::remote::{Inbox, Remote};
use super::shelf::Shelf;
use crate::command::{Command, Destination, Incoming, Purpose, Seed, Sequel};
use crate::host::{Host, Located, Project};
use crate::job::Worker;
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets;
use cp_core::{Diagnostic, Message};
use cp_store::{Memory, Store};
use std::cell::{Cell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

pub(super) struct Site {
    page: Rc<dyn Page>,
    shelf: Rc<Shelf>,
    /// The files as the page knows them.
    kept: RefCell<Memory>,
    inbox: Inbox,
    fault: Cell<Option<StorageFault>>,
}

impl Site {
    pub(super) fn new(page: Rc<dyn Page>, files: Memory) -> Self {
        let kept = RefCell::new(files.clone());
        Self { page, shelf: Rc::new(Shelf(files)), kept, inbox: Inbox::default(), fault: Cell::default() }
    }

    /// A link that is followed again leads to the student's copy, for as long as the teacher's file is the same.
    fn take_handout(&self, address: &str, bytes: Option<Vec<u8>>) -> Result<Command, Diagnostic> {
        let missing = || Diagnostic::error(text::no_handout()).in_file(address).hint(text::handout_cure());
        let bytes = bytes.ok_or_else(missing)?;
        let record = format!("handouts/{:016x}", crate::home::fingerprint(&bytes));
        let known = self.shelf.0.open(&record).ok().and_then(|file| std::io::read_to_string(file).ok());
        if let Some(name) = known.filter(|name| self.shelf.has(name)) {
            return Ok(Command::Switch(Destination::Folder(Shelf::root(&name))));
        }
        let project = cp_store::archive::unpack(&bytes).map_err(|error| error.in_file(address))?;
        let name = self.shelf.unused_name(&cp_project::name_of_archive(address));
        self.shelf.0.put(&record, name.as_bytes())?;
        Ok(Command::Switch(Destination::New(Shelf::root(&name), Seed::Unpacked(name, Rc::new(project)))))
    }
}

impl Host for Site {
    fn is_desktop(&self) -> bool {
        false
    }

    fn own_files(&self) -> Result<Arc<dyn Store>, Diagnostic> {
        Ok(Arc::new(self.shelf.0.inside("home")))
    }

    fn trials(&self) -> PathBuf {
        "samples".into()
    }

    fn open(&self, root: &Path) -> Result<Project, Diagnostic> {
        let project = self.create(root)?;
        if project.store.list("")?.is_empty() {
            return Err(Diagnostic::error(text::project_gone()).in_file(&project.name()));
        }
        Ok(project)
    }

    fn create(&self, root: &Path) -> Result<Project, Diagnostic> {
        Ok(Project { store: Arc::new(self.shelf.folder(root)), root: root.to_owned() })
    }

    fn describe(&self, root: &Path) -> String {
        root.file_name().unwrap_or_default().display().to_string()
    }

    fn worker(&self, project: &Project, _: &egui::Context) -> Box<dyn Worker> {
        Box::new(Remote::new(self.page.clone(), self.inbox.clone(), self.shelf.folder(&project.root)))
    }

    fn locate(&self, purpose: Purpose, project: Option<&Project>) -> Located {
        let shelf = self.shelf.clone();
        match purpose {
            Purpose::Open => {
                let open = project.map(|project| project.root.clone());
                Located::Ask(Box::new(ProjectList { shelf, page: self.page.clone(), open, doomed: None }))
            }
            Purpose::NewProject(seed) => {
                Located::Ask(Box::new(NameForm { typed: shelf.unused_name(&seed.proposed_name()), shelf, seed }))
            }
            Purpose::AddPrices => {
                self.page.pick_files();
                Located::Later
            }
            Purpose::Export(what) => Located::Known(Command::Deliver(Sequel::Export(what, what.file_name().into()))),
            Purpose::Pack => {
                Located::Known(Command::Pack(format!("{}.zip", project.map(Project::name).unwrap_or_default()).into()))
            }
        }
    }

    fn deliver(&self, path: &Path, bytes: &[u8]) -> Result<Message, Diagnostic> {
        let name = path.to_string_lossy();
        self.page.download(&name, bytes);
        Ok(text::downloaded(name.as_ref()))
    }

    fn print(&self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.deliver(Path::new(name), bytes).map(drop)
    }

    fn arrivals(&self, _: &egui::Context) -> Vec<Command> {
        let incoming = |(name, bytes): (String, Vec<u8>)| Incoming {
            name: cp_core::text::composed(name),
            read: Rc::new(move || Ok(bytes.clone())),
        };
        let mut commands = Vec::new();
        while let Some(event) = self.page.next_event() {
            match event {
                PageEvent::Files(files) => commands.push(Command::Receive(files.into_iter().map(incoming).collect())),
                PageEvent::Handout(address, bytes) => {
                    commands.push(self.take_handout(&address, bytes).unwrap_or_else(Command::Complain));
                }
                PageEvent::FromWorker(message) => self.inbox.borrow_mut().push_back(Ok(message)),
                PageEvent::WorkerFailed(reason) => self.inbox.borrow_mut().push_back(Err(reason)),
                PageEvent::Storage(fault) => self.fault.set(fault),
            }
        }
        commands
    }

    fn persist(&self) {
        self.page.keep(self.shelf.0.catch_up(&mut self.kept.borrow_mut()));
    }

    fn banner(&self, ui: &mut egui::Ui, commands: &mut Vec<Command>) {
        let Some(fault) = self.fault.get() else { return };
        let words = match fault {
            StorageFault::Full => text::storage_full(),
            StorageFault::Forbidden => text::storage_forbidden(),
            StorageFault::TakenOver => text::taken_over(),
        };
        let frame = egui::Frame::NONE.fill(colours(ui).paper.lerp_to_gamma(colours(ui).warning, 0.2)).inner_margin(8);
        egui::Panel::top("banner").frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.label(widgets::strong(say(words)));
                commands.extend(
                    widgets::main_button(ui, text::download_project()).then_some(Command::Locate(Purpose::Pack)),
                );
                if matches!(fault, StorageFault::TakenOver) && widgets::button(ui, text::continue_here()) {
                    self.page.reload();
                }
            });
        });
    }
}
