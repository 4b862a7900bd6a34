//! Carries out commands.

mod export;
mod incoming;
mod projects;

use crate::App;
use crate::command::{Command, Destination, Sequel};
use crate::dialogs::Dialog;
use crate::dock::Dock;
use crate::host::Located;
use crate::pane::Pane;
use crate::session::Session;
use crate::session::template::Template;
use crate::text::{self, say};
use cp_core::Diagnostic;
use cp_pipeline::{NumberFormat, Plan, Stage};
use cp_store::files;

impl App {
    pub(crate) fn apply(&mut self, command: Command) {
        if let Err(error) = self.try_to_apply(command) {
            self.dialog = Some(Dialog::Error(error));
        }
    }

    fn try_to_apply(&mut self, command: Command) -> Result<(), Diagnostic> {
        match command {
            Command::Leave(Destination::Exit) if !self.host.is_desktop() => {}
            Command::Leave(destination) if self.has_unsaved_work() => self.dialog = Some(Dialog::Unsaved(destination)),
            Command::Leave(destination) | Command::DiscardAndLeave(destination) => self.leave(destination)?,
            Command::SaveAndLeave(destination) => {
                self.try_to_apply(Command::Save)?;
                if !self.has_unsaved_work() {
                    self.leave(destination)?;
                }
            }
            Command::Switch(destination) => self.switch(destination)?,
            Command::Receive(incoming) => self.receive(incoming)?,
            Command::Locate(purpose) => match self.host.locate(purpose, self.session.as_ref().map(|it| &it.project)) {
                Located::Ask(form) => self.dialog = Some(Dialog::Place(form)),
                Located::Known(command) => self.try_to_apply(command)?,
                Located::Later => {}
            },
            Command::Complain(error) => return Err(error),
            Command::Prefer(change) => {
                let language = self.preferences.language.clone();
                change(&mut self.preferences);
                self.forced_language.take_if(|_| self.preferences.language != language);
                self.follow_preferences();
                if self.preferences.language != language {
                    self.translate_lesson();
                }
                self.save_preferences()?;
            }
            Command::Show(pane) => {
                if let Some(session) = &mut self.session {
                    session.template.wants_focus = pane == Pane::Template;
                }
                self.dock.raise(pane);
            }
            Command::Study(study) => {
                self.views.studies.page = study;
                self.dock.raise(Pane::Studies);
            }
            Command::Float(pane, floats) => self.dock.float(pane, floats),
            Command::ResetLayout => self.dock = Dock::default(),
            Command::Ask(question) => {
                let settings = self.session.as_ref().map(|session| session.settings.clone()).unwrap_or_default();
                self.dialog = Some(Dialog::new(question, &settings, &self.preferences));
            }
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
            Command::Pack(path) => {
                self.apply_to(session, Command::Save)?;
                if session.unsaved() == Default::default() {
                    session.status =
                        Some(self.host.deliver(&path, &cp_store::archive::pack(&*session.project.store)?)?);
                }
            }
            Command::RemovePrices(name) => {
                session.project.store.set_aside_prices(&name)?;
                session.status = Some(text::set_aside(&name, files::SET_ASIDE));
                session.follow_folder();
            }
            Command::Edit(name) => self.edit(session, &name)?,
            Command::Edited | Command::Resume => session.recompute(),
            Command::GoTo(place) if place.file.starts_with(files::DATA) => {
                self.views.data.point_at(&place.file);
                self.dock.raise(Pane::Data);
            }
            Command::GoTo(place) => {
                self.edit(session, &place.file)?;
                session.documents.jump = Some(place);
            }
            Command::Save => {
                if session.save()
                    && session.apply_grid()
                    && (!session.has_unsaved_selections() || save_selections(session))
                {
                    session.status = Some(text::saved());
                }
                session.follow_folder();
            }
            Command::ApplyGrid => _ = session.save() && session.apply_grid(),
            Command::Resolve { keep_mine } => {
                session.documents.resolve(keep_mine);
                session.recompute();
            }
            Command::EditExternally if session.save() => {
                let name = &session.documents.open[session.documents.current].name;
                self.host.edit_outside(&session.project, name, &self.preferences.external_editor)?;
            }
            Command::Run(Plan::Only(Stage::Filter))
                if session.project.store.has(files::MODPS) && !session.project.store.has(files::DATA) =>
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
            Command::Deliver(sequel) => {
                session.template.recalculate();
                session.when_current(sequel);
            }
            Command::Finish(sequel) => {
                session.restore_shown();
                self.finish(session, sequel)?;
            }
            Command::PrintReport => {
                // No system knows what to open a .CP file with.
                self.host.print("REPORT.txt", session.report.as_deref().unwrap_or("").as_bytes())?;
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
            Command::ChooseByName(choice) => session.template.choose_by_name(choice.into()),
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
            files::MODEL => say(cp_project::model_starter()),
            files::DERIV => say(text::deriv_starter()),
            files::VIEWS => say(text::views_starter()),
            files::FOLIOS => say(text::folios_starter()),
            _ => String::new(),
        };
        self.dock.raise(Pane::Editor);
        let dirty_before = session.documents.dirty().count();
        session.documents.show(&*session.project.store, name, starter)?;
        if session.documents.dirty().count() > dirty_before {
            session.recompute();
        }
        Ok(())
    }
}

fn save_selections(session: &mut Session) -> bool {
    session.template.recalculate();
    let choices = session.template.choices();
    session.configure(|settings| settings.set_rows(choices))
}
