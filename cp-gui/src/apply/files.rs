//! Carries out what is asked of the project's files.

use crate::App;
use crate::command::OnFiles;
use crate::session::{Session, files};
use crate::text::{self, language, say};
use cp_core::Diagnostic;
use cp_store::Memory;

impl App {
    /// Text that is not saved is saved first, so that it goes wherever its file goes.
    pub(super) fn apply_to_files(&mut self, session: &mut Session, command: OnFiles) {
        if session.save() {
            let outcome = self.change_files(session, command);
            session.attempt(outcome);
            session.follow_new_files();
        }
    }

    fn change_files(&mut self, session: &mut Session, command: OnFiles) -> Result<(), Diagnostic> {
        let store = &*session.project.store.clone();
        let mut status = text::files_changed();
        match command {
            OnFiles::Remove(mut paths) => {
                paths.retain(|path| files::find(store, path).is_ok_and(|entry| entry.is_some()));
                status = text::removed(Vec::from_iter(paths.iter().map(|path| with_its_series(session, path))));
                session.files.change(store, |change| paths.iter().try_for_each(|path| change.remove(path)))?;
            }
            OnFiles::Restore(path) => session.files.change(store, |change| change.restore(&path))?,
            OnFiles::Rename(path, name) => session.files.change(store, |change| change.rename(&path, &name))?,
            OnFiles::Replace(path, incoming) => {
                let [file] = &incoming[..] else { return Err(Diagnostic::error(text::one_file_only()).in_file(&path)) };
                let bytes = file.checked_bytes()?;
                // A price file is read by its extension, so the new one brings its own.
                let extensions = path.rsplit_once('.').zip(file.name.rsplit_once('.')).filter(|_| path.contains('/'));
                let new = extensions.map_or(path.clone(), |((stem, _), (_, extension))| format!("{stem}.{extension}"));
                session.files.change(store, |change| change.remove(&path).and_then(|()| change.put(&new, &bytes)))?;
            }
            OnFiles::CopyOut(path, place) => {
                let Some(entry) = files::find(store, &path)? else { return Ok(()) };
                status = self.host.deliver(&place, &store.bytes(&entry)?)?;
            }
            OnFiles::ResetSample(sample) => {
                let original = Memory::default();
                sample.in_language(language()).copy_into(&original)?;
                session.list_files();
                let of_variants =
                    session.files.variants.iter().flat_map(|variant| &variant.files).map(|file| &file.path);
                let present: Vec<String> = session.files.in_use.iter().chain(of_variants).cloned().collect();
                session.files.change(store, |change| change.become_copy_of(&original, &present))?;
                session.forget_rows_and_grid();
            }
            OnFiles::Variant(command) => status = super::variants::apply(session, command)?,
            OnFiles::Undo => {
                session.files.undo(store)?;
                status = text::undone();
            }
        }
        session.status = Some(status);
        Ok(())
    }
}

fn with_its_series(session: &Session, path: &str) -> String {
    let name = path.rsplit('/').next().unwrap_or_default();
    let file =
        session.latest.prices.iter().flat_map(|files| files.iter()).find(|file| file.name == name && path != name);
    file.map_or(name.to_owned(), |file| {
        say(text::with_series(name, Vec::from_iter(file.series.iter().map(|series| series.name()))))
    })
}
