//! Files that are dropped or picked.

use crate::App;
use crate::command::{Command, Incoming, Purpose, Seed};
use crate::pane::Pane;
use crate::session::Session;
use crate::text;
use cp_core::Diagnostic;
use cp_store::{archive, files};
use std::rc::Rc;

impl App {
    pub(super) fn receive(&mut self, mut incoming: Vec<Incoming>) -> Result<(), Diagnostic> {
        if let Some(seed) = whole_project(&incoming)? {
            return self.try_to_apply(Command::Locate(Purpose::NewProject(seed)));
        }
        if self.take_tables(&mut incoming)? && incoming.is_empty() {
            return Ok(());
        }
        let papers = Vec::from_iter(incoming.extract_if(.., |file| files::paper(&file.name).is_some()));
        if incoming.is_empty() && !papers.is_empty() && self.session.is_some() {
            return self.take_papers(&papers);
        }
        let is_own = |file: &Incoming| files::owned(&file.name).is_some();
        let kinds = || text::what_is_taken(Vec::from_iter(cp_filter::extensions()));
        let strangers = incoming.extract_if(.., |file| !is_own(file) && !cp_filter::is_readable(&file.name));
        let strangers: Vec<_> = strangers.filter(|file| !file.name.starts_with(['.', '~'])).collect();
        if incoming.is_empty() {
            return Err(Diagnostic::error(text::nothing_to_take()).hint(kinds()));
        }
        self.refused = strangers
            .iter()
            .map(|file| Diagnostic::warning(text::not_taken()).in_file(&file.name).hint(kinds()))
            .collect();
        let own = incoming.iter().filter(|file| is_own(file)).count();
        match &mut self.session {
            Some(session) if own == incoming.len() => {
                self.dock.raise(Pane::Editor);
                session.notices = std::mem::take(&mut self.refused);
                into_editor(session, &incoming);
                self.raise_any_notices();
                self.take_papers(&papers)
            }
            // A sample, or a project with estimates of its own, would ignore the prices or mix them with others.
            Some(session)
                if own == 0 && !session.project.store.uses(files::MODPS) && !self.home.holds(&session.project.root) =>
            {
                let (store, mut notices) = (session.project.store.clone(), std::mem::take(&mut self.refused));
                session.files.change(&*store, |change| {
                    let mut add = |file: &Incoming| change.add_prices(&file.name, &file.checked_bytes()?);
                    notices.extend(incoming.iter().filter_map(|file| add(file).err()));
                    Ok(())
                })?;
                session.notices = notices;
                session.newcomers.extend(
                    incoming
                        .iter()
                        .map(|file| file.name.clone())
                        .filter(|name| !session.latest.sheets.contains_key(name)),
                );
                session.follow_new_files();
                self.views.data.point_at(&format!("{}/{}", files::DATA, incoming[incoming.len() - 1].name));
                self.dock.raise(Pane::Data);
                self.raise_any_notices();
                self.take_papers(&papers)
            }
            _ => self.try_to_apply(Command::Locate(Purpose::NewProject(Seed::Files([incoming, papers].concat())))),
        }
    }

    /// Takes out those that a study reads, and shows that study. Says whether there were any.
    fn take_tables(&mut self, incoming: &mut Vec<Incoming>) -> Result<bool, Diagnostic> {
        let Some(session) = &mut self.session else { return Ok(false) };
        let (store, mut taken) = (session.project.store.clone(), None);
        incoming.sort_by_key(|file| files::table(&file.name) != Some(files::MEMBERS));
        while let Some(place) = incoming.iter().position(|file| crate::session::files::is_table(&*store, &file.name)) {
            let file = incoming.remove(place);
            taken = files::table(&file.name);
            let older = Vec::from_iter(store.list("")?.into_iter().filter(|entry| files::table(entry.name()) == taken));
            let bytes = (file.read)()?;
            session.files.change(&*store, |change| {
                older.iter().try_for_each(|entry| change.remove(&entry.path))?;
                change.put(&file.name.to_uppercase(), &bytes)
            })?;
        }
        let study =
            cp_pipeline::StudyId::ALL.iter().find(|study| study.tables().iter().any(|table| Some(table.file) == taken));
        let Some(study) = study else { return Ok(false) };
        session.follow_new_files();
        self.try_to_apply(Command::Study(*study)).map(|()| true)
    }

    /// An exercise or notes. What they replace can be restored.
    fn take_papers(&mut self, papers: &[Incoming]) -> Result<(), Diagnostic> {
        let Some(session) = self.session.as_mut().filter(|_| !papers.is_empty()) else { return Ok(()) };
        let store = session.project.store.clone();
        session.files.change(&*store, |change| {
            papers
                .iter()
                .try_for_each(|file| change.put(files::paper(&file.name).unwrap_or(&file.name), &(file.read)()?))
        })?;
        session.follow_new_files();
        session.status = Some(text::files_changed());
        self.show_any_exercise();
        Ok(())
    }

    fn raise_any_notices(&mut self) {
        if self.session.as_ref().is_some_and(|session| !session.notices.is_empty()) {
            self.dock.raise(Pane::Messages);
        }
    }
}

fn whole_project(incoming: &[Incoming]) -> Result<Option<Seed>, Diagnostic> {
    let [file] = incoming else { return Ok(None) };
    let bytes = file.name.to_lowercase().ends_with(".zip").then(|| file.checked_bytes()).transpose()?;
    let Some(bytes) = bytes.filter(|bytes| archive::holds_project(bytes)) else { return Ok(None) };
    let project = archive::unpack(&bytes).map_err(|error| error.in_file(&file.name))?;
    Ok(Some(Seed::Unpacked(cp_project::name_of_archive(&file.name), Rc::new(project))))
}

/// As unsaved text, so that no file is replaced without the user's Save.
fn into_editor(session: &mut Session, incoming: &[Incoming]) {
    for file in incoming {
        let name = files::owned(&file.name).unwrap_or(&file.name);
        let outcome = (file.read)()
            .and_then(|bytes| session.documents.replace(&*session.project.store, name, cp_core::text::decode(bytes)));
        session.attempt(outcome);
    }
    session.recompute();
}
