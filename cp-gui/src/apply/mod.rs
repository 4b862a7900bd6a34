//! Carries out commands.

mod export;
mod projects;

use crate::App;
use crate::command::{Command, Sequel};
use crate::dialogs::{Dialog, Purpose};
use crate::dock::{Dock, Pane};
use crate::session::Session;
use crate::session::template::Template;
use crate::text::{self, say};
use cp_core::Diagnostic;
use cp_pipeline::{NumberFormat, Plan, Stage};
use cp_store::{Folder, files};
use export::open_outside;
use std::path::PathBuf;

impl App {
    pub(crate) fn apply(&mut self, command: Command) {
        if let Err(error) = self.try_to_apply(command) {
            self.dialog = Some(Dialog::Error(error));
        }
    }

    fn try_to_apply(&mut self, command: Command) -> Result<(), Diagnostic> {
        match command {
            Command::Leave(destination) if self.has_unsaved_work() => self.dialog = Some(Dialog::Unsaved(destination)),
            Command::Leave(destination) | Command::DiscardAndLeave(destination) => self.leave(destination)?,
            Command::SaveAndLeave(destination) => {
                self.try_to_apply(Command::Save)?;
                if !self.has_unsaved_work() {
                    self.leave(destination)?;
                }
            }
            Command::Prefer(change) => {
                let language = self.preferences.language.clone();
                change(&mut self.preferences);
                self.forced_language.take_if(|_| self.preferences.language != language);
                self.follow_preferences();
                self.save_preferences()?;
            }
            Command::Show(pane) => self.dock.raise(pane),
            Command::Float(pane, floats) => self.dock.float(pane, floats),
            Command::ResetLayout => self.dock = Dock::default(),
            Command::Ask(dialog) => self.dialog = Some(dialog),
            command => {
                let Some(mut session) = self.session.take() else { return Ok(()) };
                let outcome = self.apply_to(&mut session, command);
                self.session = Some(session);
                outcome?;
            }
        }
        Ok(())
    }

    fn apply_to(&mut self, session: &mut Session, command: Command) -> Result<(), Diagnostic> {
        if !matches!(command, Command::GoTo(_) | Command::Edit(_) | Command::Edited | Command::Finish(_)) {
            session.notices.clear();
        }
        session.status = None;
        match command {
            Command::AddPrices(paths) => self.add_prices(session, paths)?,
            Command::RemovePrices(name) => {
                session.folder.set_aside_price_file(&name)?;
                session.status = Some(text::set_aside(&name, files::SET_ASIDE));
                session.follow_folder();
            }
            Command::Edit(name) => self.edit(session, &name)?,
            Command::Edited => session.recompute(),
            Command::GoTo(place) if place.file.starts_with(files::DATA) => {
                self.views.data.point_at(&place.file);
                self.dock.raise(Pane::Data);
            }
            Command::GoTo(place) => {
                self.edit(session, &place.file)?;
                session.documents.jump = Some(place);
            }
            Command::Save => {
                if session.save() && (!session.has_unsaved_selections() || save_selections(session)) {
                    session.status = Some(text::saved());
                }
                session.follow_folder();
            }
            Command::Resolve { keep_mine } => {
                session.documents.resolve(keep_mine);
                session.recompute();
            }
            Command::EditExternally if session.save() => {
                let name = &session.documents.open[session.documents.current].name;
                let path = session.folder.find(name)?.unwrap_or_else(|| session.folder.root().join(name));
                open_outside(&path, self.editor())?;
            }
            Command::Run(Plan::Only(Stage::Filter))
                if session.folder.has(files::MODPS) && !session.folder.has(files::DATA) =>
            {
                session.status = Some(text::filter_unused());
            }
            Command::Run(plan) => session.run(plan, None),
            Command::Cancel => session.cancel(),
            Command::Calculate => {
                self.dock.raise(Pane::Calculator);
                session.run(Plan::Stale, Some(Sequel::Calculator));
            }
            Command::Configure(change) => _ = session.configure(change),
            Command::Deliver(sequel) => session.when_current(sequel),
            Command::Finish(sequel) => self.finish(session, sequel)?,
            Command::PrintReport => {
                // No system knows what to open a .CP file with.
                let path = self.home.file("REPORT.txt");
                Folder::export(&path, session.report.as_deref().unwrap_or("").as_bytes())?;
                open_outside(&path, None)?;
            }
            command => self.apply_to_template(session, command),
        }
        if session.notices.iter().any(|notice| notice.severity() == cp_core::Severity::Error) {
            self.dock.raise(Pane::Messages);
        }
        Ok(())
    }

    fn apply_to_template(&mut self, session: &mut Session, command: Command) {
        match command {
            Command::Choose(choice) => session.template.choose(choice),
            Command::Recalculate => session.template.recalculate(),
            Command::Plot => {
                session.template.recalculate();
                self.dock.raise(Pane::Graph);
            }
            Command::Report => {
                // The rows behind a report are worth keeping, even through a crash.
                save_selections(session);
                session.run(Plan::Stale, Some(Sequel::Report));
            }
            Command::SaveSelections => session.status = save_selections(session).then(text::saved),
            Command::ResetNumeric => {
                session.template = Template::default();
                session.configure(|settings| settings.numbers = NumberFormat::default());
            }
            _ => {}
        }
        session.redraw();
    }

    fn edit(&mut self, session: &mut Session, name: &str) -> Result<(), Diagnostic> {
        let starter = match name {
            files::MODEL => say(text::model_starter()),
            files::DERIV => say(text::deriv_starter()),
            files::FOLIOS => say(text::folios_starter()),
            _ => String::new(),
        };
        self.dock.raise(Pane::Editor);
        let dirty_before = session.documents.dirty().count();
        session.documents.show(&session.folder, name, starter)?;
        if session.documents.dirty().count() > dirty_before {
            session.recompute();
        }
        Ok(())
    }

    /// A sample, or a project with estimates of its own, would ignore the prices or mix them with others.
    fn add_prices(&mut self, session: &mut Session, paths: Vec<PathBuf>) -> Result<(), Diagnostic> {
        if session.folder.has(files::MODPS) || self.home.holds(session.folder.root()) {
            self.dialog = Some(Dialog::path(Purpose::NewProject(paths), Some(session)));
            return Ok(());
        }
        let outcome = paths.iter().try_for_each(|path| session.folder.add_price_file(path));
        session.follow_folder();
        let last = paths.last().and_then(|path| path.file_name()).unwrap_or_default();
        self.views.data.point_at(&format!("{}/{}", files::DATA, last.display()));
        self.dock.raise(Pane::Data);
        outcome
    }

    fn editor(&self) -> Option<&str> {
        Some(self.preferences.external_editor.trim())
            .filter(|editor| !editor.is_empty())
            .or(cfg!(windows).then_some("notepad"))
    }
}

fn save_selections(session: &mut Session) -> bool {
    session.template.recalculate();
    let choices = session.template.choices();
    session.configure(|settings| settings.selections = choices)
}
