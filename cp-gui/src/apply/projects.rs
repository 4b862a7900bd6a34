//! Leaving one project for another, or for good.

use crate::App;
use crate::command::Destination;
use crate::dock::Pane;
use crate::home::Unsaved;
use crate::session::Session;
use crate::text::{self, say};
use crate::views::Views;
use cp_core::Diagnostic;
use cp_store::{Folder, files};

const RECENT_PROJECTS: usize = 8;

impl App {
    pub(super) fn has_unsaved_work(&self) -> bool {
        self.session.as_ref().is_some_and(|session| session.unsaved() != Unsaved::default())
    }

    /// Whatever is still unsaved is given up.
    pub(super) fn leave(&mut self, destination: Destination) -> Result<(), Diagnostic> {
        let path = match destination {
            Destination::Folder(path) => Some(path),
            Destination::Trial(sample) => Some(self.home.trial(sample)?),
            Destination::CopyOfSample(sample, path) => sample.copy_to(&path).map(|()| Some(path))?,
            Destination::New(path, prices) => {
                let folder = Folder::create(&path)?;
                folder.save(files::MODEL, &say(text::model_starter()))?;
                // With DATA there, it is F that asks for prices.
                _ = std::fs::create_dir(path.join(files::DATA));
                prices.iter().try_for_each(|file| folder.add_price_file(file))?;
                Some(path)
            }
            Destination::Exit => None,
        };
        let folder = path.map(|path| Folder::open(crate::home::tidy(&path))).transpose()?;
        if let Some(old) = &self.session {
            self.home.save_unsaved(old.folder.root(), &Unsaved::default())?;
        }
        match folder {
            Some(folder) => self.open(folder),
            None => {
                self.may_close = true;
                self.context.send_viewport_cmd(egui::ViewportCommand::Close);
            }
        }
        // Preferences that cannot be kept are no reason to stay.
        _ = self.save_preferences();
        Ok(())
    }

    fn open(&mut self, folder: Folder) {
        let root = folder.root().to_owned();
        (self.backup, self.unsaved_since) = (self.home.unsaved(&root), None);
        self.session = Some(Session::open(folder, self.backup.clone(), self.preferences.live, &self.context));
        self.views = Views::default();
        self.dock.raise(Pane::Graph);
        let recent = &mut self.preferences.recent;
        recent.retain(|path| *path != root);
        recent.insert(0, root);
        recent.truncate(RECENT_PROJECTS);
    }

    pub(super) fn save_preferences(&mut self) -> Result<(), Diagnostic> {
        self.preferences.layout = self.dock.stored();
        self.home.save_preferences(&self.preferences)
    }
}
