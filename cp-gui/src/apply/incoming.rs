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
        let is_own = |file: &Incoming| files::owned(&file.name).is_some();
        incoming.retain(|file| is_own(file) || cp_filter::is_readable(&file.name));
        if incoming.is_empty() {
            let kinds = Vec::from_iter(cp_filter::extensions());
            return Err(Diagnostic::error(text::nothing_to_take()).hint(text::what_is_taken(kinds)));
        }
        let own = incoming.iter().filter(|file| is_own(file)).count();
        match &mut self.session {
            Some(session) if own == incoming.len() => {
                self.dock.raise(Pane::Editor);
                into_editor(session, &incoming)
            }
            // A sample, or a project with estimates of its own, would ignore the prices or mix them with others.
            Some(session)
                if own == 0 && !session.project.store.has(files::MODPS) && !self.home.holds(&session.project.root) =>
            {
                let outcome =
                    incoming.iter().try_for_each(|file| session.project.store.add_prices(&file.name, &(file.read)()?));
                session.follow_folder();
                self.views.data.point_at(&format!("{}/{}", files::DATA, incoming[incoming.len() - 1].name));
                self.dock.raise(Pane::Data);
                outcome
            }
            _ => self.try_to_apply(Command::Locate(Purpose::NewProject(Seed::Files(incoming)))),
        }
    }
}

fn whole_project(incoming: &[Incoming]) -> Result<Option<Seed>, Diagnostic> {
    let [file] = incoming else { return Ok(None) };
    let bytes = file.name.to_lowercase().ends_with(".zip").then(|| (file.read)()).transpose()?;
    let Some(bytes) = bytes.filter(|bytes| archive::holds_project(bytes)) else { return Ok(None) };
    let project = archive::unpack(&bytes).map_err(|error| error.in_file(&file.name))?;
    Ok(Some(Seed::Unpacked(cp_project::name_of_archive(&file.name), Rc::new(project))))
}

/// As unsaved text, so that no file is replaced without the user's Save.
fn into_editor(session: &mut Session, incoming: &[Incoming]) -> Result<(), Diagnostic> {
    let outcome = incoming.iter().try_for_each(|file| {
        let name = files::owned(&file.name).unwrap_or(&file.name);
        session.documents.replace(&*session.project.store, name, cp_core::text::decode((file.read)()?))
    });
    session.recompute();
    outcome
}
