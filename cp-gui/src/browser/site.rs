//! The browser as a host.

use super::forms::{NameForm, ProjectList};
use super::page::{Page, PageEvent, StorageFault};
use super::remote::{Inbox, Remote};
use super::shelf::Shelf;
use crate::command::{Command, Destination, Incoming, OnFiles, OnSession, Purpose, Seed, Sequel};
use crate::host::{Host, Located, ProjectFolder, copy_failed};
use crate::job::Worker;
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets;
use cp_core::{Diagnostic, Message};
use cp_page::figure::Figure;
use cp_project::marking::Submission;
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
    /// Whether to say that the browser may clear the projects.
    warns_of_clearing: Cell<bool>,
    /// What the files that are being picked are for.
    picking: RefCell<Option<Purpose>>,
}

impl Site {
    pub(super) fn new(page: Rc<dyn Page>, files: Memory) -> Self {
        let kept = RefCell::new(files.clone());
        Self {
            page,
            shelf: Rc::new(Shelf(files)),
            kept,
            inbox: Inbox::default(),
            fault: Cell::default(),
            warns_of_clearing: Cell::default(),
            picking: RefCell::default(),
        }
    }

    /// A link that is followed again leads to the student's copy, for as long as the teacher's file is the same.
    fn take_handout(&self, address: &str, bytes: Option<Vec<u8>>) -> Result<Command, Diagnostic> {
        let missing = || Diagnostic::error(text::no_handout()).in_file(address).hint(text::handout_cure());
        let by_address = format!("at {address}");
        // With no connection, the address is all that there is to go by.
        let known = self.shelf.handed_out(bytes.as_deref().unwrap_or(by_address.as_bytes()));
        if let Some(name) = known {
            self.shelf.note_handout(by_address.as_bytes(), &name)?;
            return Ok(Command::Switch(Destination::Folder(Shelf::root(&name))));
        }
        let bytes = bytes.ok_or_else(missing)?;
        let project = cp_store::archive::unpack(&bytes).map_err(|error| error.in_file(address))?;
        let name = self.shelf.unused_name(&cp_project::name_of_archive(address));
        [&bytes[..], by_address.as_bytes()].into_iter().try_for_each(|mark| self.shelf.note_handout(mark, &name))?;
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

    fn open(&self, root: &Path) -> Result<ProjectFolder, Diagnostic> {
        let project = self.create(root)?;
        if project.store.list("")?.is_empty() {
            return Err(Diagnostic::error(text::project_gone()).in_file(&project.name()));
        }
        Ok(project)
    }

    fn create(&self, root: &Path) -> Result<ProjectFolder, Diagnostic> {
        Ok(ProjectFolder { store: Arc::new(self.shelf.folder(root)), root: root.to_owned() })
    }

    fn describe(&self, root: &Path) -> String {
        root.file_name().unwrap_or_default().display().to_string()
    }

    fn worker(&self, project: &ProjectFolder, _: &egui::Context) -> Box<dyn Worker> {
        Box::new(Remote::new(self.page.clone(), self.inbox.clone(), self.shelf.folder(&project.root)))
    }

    fn locate(&self, purpose: Purpose, project: Option<&ProjectFolder>) -> Located {
        let shelf = self.shelf.clone();
        self.picking.take();
        match purpose {
            Purpose::Open => {
                let open = project.map(|project| project.root.clone());
                Located::Ask(Box::new(ProjectList { shelf, page: self.page.clone(), open, doomed: None }))
            }
            Purpose::NewProject(seed) => {
                Located::Ask(Box::new(NameForm { typed: shelf.unused_name(&seed.proposed_name()), shelf, seed }))
            }
            Purpose::AddPrices | Purpose::Replace(_) | Purpose::Mark => {
                self.picking.replace(Some(purpose));
                self.page.pick_files();
                Located::Later
            }
            Purpose::ExportMarks(extension) => {
                Located::Known(OnSession::ExportMarks(format!("marks.{extension}").into()).into())
            }
            Purpose::CopyOut(file) => {
                let name = file.rsplit('/').next().unwrap_or_default().into();
                Located::Known(OnFiles::CopyOut(file, name).into())
            }
            Purpose::Export(what) => {
                Located::Known(OnSession::Deliver(Sequel::Export(what.product, what.file_name().into())).into())
            }
            Purpose::Pack => Located::Known(
                OnSession::Pack(format!("{}.zip", project.map(ProjectFolder::name).unwrap_or_default()).into()).into(),
            ),
        }
    }

    fn deliver(&self, path: &Path, bytes: &[u8]) -> Result<Message, Diagnostic> {
        let name = path.to_string_lossy();
        self.page.download(&name, bytes);
        Ok(text::downloaded(name.as_ref()))
    }

    fn copy(&self, figure: &Figure) -> Result<Option<Message>, Diagnostic> {
        self.page.copy_png(&figure.encoded("png")?);
        Ok(None)
    }

    fn keeps_work(&self) -> bool {
        self.fault.get().is_none()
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
                PageEvent::Files(files) => {
                    let files: Vec<Incoming> = files.into_iter().map(incoming).collect();
                    match self.picking.take() {
                        _ if files.is_empty() => {}
                        Some(Purpose::Replace(old)) => commands.push(OnFiles::Replace(old, files).into()),
                        Some(Purpose::Mark) => {
                            commands.push(Command::mark(
                                files.iter().map(|file| Submission::Sent(file.name.clone(), (file.read)())),
                            ));
                        }
                        _ => commands.push(Command::Receive(files)),
                    }
                }
                PageEvent::Persistent(is_promised) => self.warns_of_clearing.set(!is_promised),
                PageEvent::Copied(true) => commands.push(Command::Tell(text::copied())),
                PageEvent::Copied(false) => commands.push(Command::Complain(copy_failed())),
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
        let fault = self.fault.get();
        let words = match fault {
            Some(StorageFault::Full) => text::storage_full(),
            Some(StorageFault::Forbidden) => text::storage_forbidden(),
            Some(StorageFault::TakenOver) => text::taken_over(),
            None if self.warns_of_clearing.get() && !self.shelf.names().is_empty() => text::may_be_cleared(),
            None => return,
        };
        let frame = egui::Frame::NONE
            .fill(colours(ui).paper.lerp_to_gamma(colours(ui).warning, 0.2))
            .inner_margin(egui::Margin::symmetric(8, 3));
        egui::Panel::top("banner").frame(frame).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.label(widgets::strong(say(words)));
                commands.extend(
                    widgets::main_button(ui, text::download_project()).then_some(Command::Locate(Purpose::Pack)),
                );
                if fault.is_none() && widgets::button(ui, text::understood()) {
                    self.warns_of_clearing.set(false);
                }
                if matches!(fault, Some(StorageFault::TakenOver)) && widgets::button(ui, text::continue_here()) {
                    self.page.reload();
                }
            });
        });
    }
}
