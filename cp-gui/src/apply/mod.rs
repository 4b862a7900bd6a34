//! Carries out commands.

mod export;
mod files;
mod incoming;
mod projects;
mod variants;

use crate::App;
use crate::command::{Command, Destination, OnFiles, OnSession, OnTemplate, Purpose, Question, Sequel};
use crate::dialogs::Dialog;
use crate::dock::Dock;
use crate::host::Located;
use crate::pane::{DataPage, Pane};
use crate::session::Session;
use crate::session::template::Template;
use crate::text::{self, say};
use cp_core::{Diagnostic, Message, Remedy};
use cp_pipeline::{NumberFormat, Plan, Section, Stage};
use cp_store::files as names;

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
                self.try_to_apply(OnSession::Save.into())?;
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
            Command::Tell(status) => self.session.iter_mut().for_each(|session| session.status = Some(status.clone())),
            Command::Remedy(remedy) => self.remedy(remedy)?,
            Command::ShowData(page) => {
                self.views.data.page = Some(page);
                self.dock.raise(Pane::Data);
            }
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
                self.views.studies.study = study;
                self.dock.raise(Pane::Studies);
            }
            Command::Float(pane, floats) => self.dock.float(pane, floats),
            Command::ResetLayout => self.dock = Dock::default(),
            Command::Ask(question) => {
                self.session.iter_mut().for_each(Session::list_files);
                let settings = self.session.as_ref().map(|session| session.settings.clone()).unwrap_or_default();
                self.dialog = Some(Dialog::new(question, &settings, &self.preferences));
            }
            Command::Session(command) => self.with_session(|app, session| app.apply_to(session, command))?,
            Command::Template(command) => self.with_session(|app, session| {
                session.notices.clear();
                app.apply_to_template(session, command);
                Ok(())
            })?,
        }
        Ok(())
    }

    fn with_session(
        &mut self,
        act: impl FnOnce(&mut Self, &mut Session) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let Some(mut session) = self.session.take() else { return Ok(()) };
        session.status = None;
        let outcome = act(self, &mut session);
        if session.notices.iter().any(|notice| notice.severity() == cp_core::Severity::Error) && outcome.is_ok() {
            self.dock.raise(Pane::Messages);
        }
        self.session = Some(session);
        outcome
    }

    fn apply_to(&mut self, session: &mut Session, command: OnSession) -> Result<(), Diagnostic> {
        if !matches!(command, OnSession::GoTo(_) | OnSession::Edit(_) | OnSession::Edited | OnSession::Finish(_)) {
            session.notices.clear();
        }
        match command {
            OnSession::Pack(path) => {
                self.apply_to(session, OnSession::Save)?;
                if !session.has_unsaved_work() {
                    session.status =
                        Some(self.host.deliver(&path, &cp_store::archive::pack(&*session.project.store)?)?);
                }
            }
            OnSession::Files(command) => self.apply_to_files(session, command),
            OnSession::Edit(name) => self.edit(session, &name)?,
            OnSession::Edited | OnSession::Resume => session.recompute(),
            OnSession::GoTo(place) if place.file.starts_with(names::DATA) => {
                self.views.data.point_at(&place.file);
                self.dock.raise(Pane::Data);
            }
            OnSession::GoTo(place) => {
                self.edit(session, &place.file)?;
                session.documents.jump = Some(place);
            }
            OnSession::Save => {
                if session.save() && (!session.has_unsaved_selections() || save_selections(session)) {
                    session.status = Some(self.saved());
                }
                session.follow_folder();
            }
            OnSession::ApplyGrid => _ = session.save() && session.apply_grid(),
            OnSession::Resolve { keep_mine } => {
                session.documents.resolve(keep_mine);
                session.recompute();
            }
            OnSession::EditExternally => {
                if session.save() {
                    let name = &session.documents.open[session.documents.current].name;
                    self.host.edit_outside(&session.project, name, &self.preferences.external_editor)?;
                }
            }
            OnSession::Run(Plan::Only(Stage::Filter))
                if session.project.store.uses(names::MODPS) && !session.project.store.has(names::DATA) =>
            {
                session.status = Some(text::filter_unused());
            }
            OnSession::Run(plan) => session.run(plan, None),
            OnSession::Cancel => session.cancel(),
            OnSession::Calculate => {
                self.dock.raise(Pane::Calculator);
                session.run(Plan::Stale, Some(Sequel::Calculator));
            }
            OnSession::Configure(change) => _ = session.configure(change),
            OnSession::Deliver(sequel) => {
                session.template.recalculate();
                session.when_current(sequel);
            }
            OnSession::Finish(sequel) => {
                session.restore_shown();
                self.finish(session, sequel)?;
            }
            OnSession::ShowOutside(path) => {
                let store = &*session.project.store;
                if let Some(entry) = store.entry(&path)? {
                    self.host.print(entry.name(), &store.bytes(&entry)?)?;
                }
            }
            OnSession::ExportMarks(path) => {
                let extension = path.extension().unwrap_or_default().to_string_lossy();
                let content = cp_project::marking::content(&session.marks, &extension, text::language())?;
                session.status = Some(self.host.deliver(&path, &content)?);
            }
            OnSession::PrintReport => {
                // No system knows what to open a .CP file with.
                self.host.print("REPORT.txt", session.report.as_deref().unwrap_or("").as_bytes())?;
            }
        }

        Ok(())
    }

    fn apply_to_template(&mut self, session: &mut Session, command: OnTemplate) {
        match command {
            OnTemplate::Choose(choice) => session.template.choose(choice),
            OnTemplate::ChooseByName(choice) => session.template.choose_by_name(choice.into()),
            OnTemplate::Adopt(offer) => session.adopt(&offer),
            OnTemplate::Recalculate => session.template.recalculate(),
            OnTemplate::Plot => {
                session.template.recalculate();
                self.dock.raise(Pane::Graph);
            }
            OnTemplate::Report => {
                // The rows behind a report are worth keeping, even through a crash.
                save_selections(session);
                session.run(Plan::Stale, Some(Sequel::Report));
            }
            OnTemplate::SaveSelections => session.status = save_selections(session).then(|| self.saved()),
            OnTemplate::ResetNumeric => {
                session.template = Template::default();
                session.configure(|settings| settings.numbers = NumberFormat::default());
            }
        }
        session.redraw();
    }

    fn saved(&self) -> Message {
        if self.host.keeps_work() { text::saved() } else { text::not_kept() }
    }

    fn remedy(&mut self, remedy: Remedy) -> Result<(), Diagnostic> {
        let Some(session) = &self.session else { return Ok(()) };
        let command = match remedy {
            Remedy::Set(lines) => {
                let new = session.settings.with_lines(&lines)?;
                Command::configure(|settings| *settings = new)
            }
            Remedy::Dialog(name) => {
                let section = Section::all().find(|section| section.name() == name);
                Command::Ask(Question::Settings(section.expect("a hint names a table of the settings")))
            }
            Remedy::Run(letter) => {
                let stage = Stage::ALL.into_iter().find(|stage| stage.letter() == letter);
                OnSession::Run(Plan::Only(stage.expect("a hint names a stage"))).into()
            }
            Remedy::Remove(paths) => OnFiles::Remove(paths).into(),
            Remedy::AddPrices => Command::Locate(Purpose::AddPrices),
            Remedy::ShowFiles => Command::Ask(Question::Files),
            Remedy::ShowPrices => Command::ShowData(DataPage::Prices),
            Remedy::ShowRoles => Command::ShowData(DataPage::Roles),
        };
        self.try_to_apply(command)
    }

    fn edit(&mut self, session: &mut Session, name: &str) -> Result<(), Diagnostic> {
        let starter = match name {
            names::MODEL => say(cp_project::model_starter()),
            names::DERIV => say(text::deriv_starter()),
            names::VIEWS => say(text::views_starter()),
            names::FOLIOS => say(text::folios_starter()),
            names::NOTES => say(text::notes_starter()),
            names::TASK => say(text::task_starter()),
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
