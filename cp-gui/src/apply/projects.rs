//! Leaving one project for another, or for good.

use crate::App;
use crate::command::{Command, Destination, Incoming, OnSession, Seed};
use crate::home::Unsaved;
use crate::host::ProjectFolder;
use crate::pane::{DataPage, Pane};
use crate::session::Session;
use crate::text::language;
use crate::views::Views;
use cp_core::Diagnostic;
use cp_project::{Sample, Subject};
use cp_store::{Store, files};

const RECENT_PROJECTS: usize = 8;

impl App {
    pub(super) fn has_unsaved_work(&self) -> bool {
        self.session.as_ref().is_some_and(Session::has_unsaved_work)
    }

    /// Whatever is still unsaved is given up.
    pub(super) fn leave(&mut self, destination: Destination) -> Result<(), Diagnostic> {
        let lesson = match destination {
            Destination::Trial(sample) | Destination::New(_, Seed::Sample(sample)) => Some(sample),
            Destination::Folder(_) | Destination::New(..) | Destination::Exit => None,
        };
        let newcomers = match &destination {
            // Someone's own model may well hold the index.
            Destination::New(_, Seed::Files(files)) if files.iter().all(|file| files::owned(&file.name).is_none()) => {
                files.iter().map(|file| file.name.clone()).collect()
            }
            _ => Vec::new(),
        };
        let project = self.reach(destination)?;
        if let Some(old) = &self.session {
            // The grid waits for Apply or Revert, however long that takes.
            self.home.save_unsaved(&old.project.root, &Unsaved { grid: old.unsaved().grid, ..Unsaved::default() })?;
        }
        self.enter(project);
        if let Some(session) = &mut self.session {
            session.newcomers = newcomers;
        }
        lesson.into_iter().for_each(|sample| self.show_subject(sample));
        Ok(())
    }

    fn show_subject(&mut self, sample: Sample) {
        let (file, subject) = sample.subject();
        self.apply(OnSession::Edit(file.into()).into());
        self.apply(match subject {
            Subject::Graph => Command::Show(Pane::Graph),
            Subject::Composition => Command::Show(Pane::Composition),
            Subject::MarketLine => Command::ShowData(DataPage::MarketLine),
            Subject::Views => Command::ShowData(DataPage::Views),
            Subject::Betas => Command::ShowData(DataPage::Betas),
            Subject::Study(study) => Command::Study(study),
            Subject::Task => Command::Show(Pane::Task),
        });
    }

    pub(super) fn switch(&mut self, destination: Destination) -> Result<(), Diagnostic> {
        let project = self.reach(destination)?;
        self.back_up();
        self.enter(project);
        Ok(())
    }

    /// None for the exit.
    fn reach(&mut self, destination: Destination) -> Result<Option<ProjectFolder>, Diagnostic> {
        Ok(Some(match destination {
            Destination::Folder(root) => match self.home.sample_at(&root) {
                Some(sample) => self.home.trial(sample)?,
                None => self.host.open(&root)?,
            },
            Destination::Trial(sample) => self.home.trial(sample)?,
            Destination::New(root, seed) => {
                let project = self.host.create(&root)?;
                let refused = sow(&*project.store, seed)?;
                self.refused.extend(refused);
                // A project that once had this place may have left unsaved text.
                _ = self.home.save_unsaved(&project.root, &Unsaved::default());
                project
            }
            Destination::Exit => return Ok(None),
        }))
    }

    fn enter(&mut self, project: Option<ProjectFolder>) {
        match project {
            Some(project) => self.open(project),
            None => {
                self.may_close = true;
                self.context.send_viewport_cmd(egui::ViewportCommand::Close);
            }
        }
        // Preferences that cannot be kept are no reason to stay.
        _ = self.save_preferences();
    }

    fn open(&mut self, project: ProjectFolder) {
        // In a browser the old session must let go of the worker first.
        self.session = None;
        let (root, worker) = (project.root.clone(), self.host.worker(&project, &self.context));
        (self.backup, self.unsaved_since) = (self.home.unsaved(&root), None);
        self.session = Some(Session::open(project, worker, self.backup.clone(), self.preferences.live, &self.context));
        self.session.iter_mut().for_each(|session| session.notices.append(&mut self.refused));
        self.views = Views::default();
        self.dock.close(Pane::Marks);
        self.dock.close(Pane::Task);
        self.dock.raise(Pane::Graph);
        self.show_any_exercise();
        let recent = &mut self.preferences.recent;
        recent.retain(|path| *path != root);
        recent.insert(0, root);
        recent.truncate(RECENT_PROJECTS);
    }

    pub(super) fn show_any_exercise(&mut self) {
        if self.session.as_ref().is_some_and(|session| !cp_project::exercise_files(&*session.project.store).is_empty())
        {
            self.dock.raise(Pane::Task);
        }
    }

    /// After a change of language.
    pub(super) fn translate_lesson(&mut self) {
        let Some(session) = self.session.as_mut().filter(|session| session.documents.dirty().next().is_none()) else {
            return;
        };
        if self.home.sample_at(&session.project.root).is_some_and(|sample| self.home.trial(sample).is_ok()) {
            session.follow_folder();
        }
    }

    pub(crate) fn save_preferences(&mut self) -> Result<(), Diagnostic> {
        self.preferences.layout = self.dock.stored();
        self.home.save_preferences(&self.preferences)
    }
}

/// Gives the errors of the files that could not be taken.
fn sow(store: &dyn Store, seed: Seed) -> Result<Vec<Diagnostic>, Diagnostic> {
    match seed {
        Seed::Sample(sample) => sample.in_language(language()).copy_into(store).map(|()| Vec::new()),
        Seed::Unpacked(_, project) => cp_store::archive::copy(&project, store).map(|()| Vec::new()),
        Seed::Files(incoming) => {
            // Someone's own model comes with its own settings, or means the usual ones.
            if incoming.iter().all(|file| files::owned(&file.name) != Some(files::MODEL)) {
                cp_project::start_project(store, language())?;
            }
            let take = |file: &Incoming| match files::owned(&file.name).or(files::paper(&file.name)) {
                Some(name) => store.put(name, &(file.read)()?),
                None => store.add_prices(&file.name, &file.checked_bytes()?),
            };
            Ok(incoming.iter().filter_map(|file| take(file).err()).collect())
        }
    }
}
