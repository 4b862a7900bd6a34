//! Carries out commands.

use crate::App;
use crate::command::{Command, Destination, Export};
use crate::dialogs::{Dialog, Purpose};
use crate::dock::{Dock, Pane};
use crate::home::Drafts;
use crate::session::template::Template;
use crate::session::{Sequel, Session};
use crate::text::{self, language, say};
use crate::views::Views;
use cp_core::Diagnostic;
use cp_project::chart::Chart;
use cp_project::{Folder, NumberFormat, Plan, Stage, Table, files};
use std::path::{Path, PathBuf};
use std::time::Instant;

const RECENT_PROJECTS: usize = 8;

impl App {
    pub(crate) fn apply(&mut self, command: Command) {
        let outcome = match command {
            Command::Leave(destination) if self.has_unsaved_work() => {
                self.dialog = Some(Dialog::Unsaved(destination));
                Ok(())
            }
            Command::SaveAndLeave(destination) => {
                self.apply(Command::Save);
                if self.has_unsaved_work() { Ok(()) } else { self.leave(destination) }
            }
            Command::Leave(destination) | Command::DiscardAndLeave(destination) => self.leave(destination),
            Command::Prefer(change) => {
                let language = self.preferences.language.clone();
                change(&mut self.preferences);
                self.forced_language.take_if(|_| self.preferences.language != language);
                self.follow_preferences();
                self.save_preferences()
            }
            Command::Show(_) | Command::Float(..) | Command::ResetLayout | Command::Ask(_) => {
                self.arrange(command);
                Ok(())
            }
            command => {
                let Some(mut session) = self.session.take() else { return };
                let outcome = self.apply_to(&mut session, command);
                self.session = Some(session);
                outcome
            }
        };
        if let Err(error) = outcome {
            self.dialog = Some(Dialog::Error(error));
        }
    }

    fn arrange(&mut self, command: Command) {
        match command {
            Command::Show(pane) => self.dock.raise(pane),
            Command::Float(pane, floats) => self.dock.float(pane, floats),
            Command::Ask(dialog) => self.dialog = Some(dialog),
            _ => self.dock = Dock::default(),
        }
    }

    fn apply_to(&mut self, session: &mut Session, command: Command) -> Result<(), Diagnostic> {
        if !matches!(command, Command::GoTo(_) | Command::Edit(_) | Command::Edited) {
            session.notices.clear();
        }
        session.status = None;
        // Most commands save or change the editor's text.
        self.unsaved_since.get_or_insert_with(Instant::now);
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
            Command::Cancel => session.worker.cancel(),
            Command::Calculate => {
                self.dock.raise(Pane::Calculator);
                session.run(Plan::Stale, Some(Sequel::Calculator));
            }
            Command::Configure(change) => _ = session.configure(change),
            Command::Export(what, path) => {
                export(session, what, &path)?;
                session.status = Some(text::wrote(path.display().to_string()));
            }
            Command::CopyGraph => {
                let picture = current_chart(session)?.picture()?;
                self.context.copy_image(egui::ColorImage::from_rgba_premultiplied(picture.size, &picture.rgba));
                session.status = Some(text::copied());
            }
            Command::PrintGraph => {
                let path = self.home.file("graph.pdf");
                current_chart(session)?.save(&path)?;
                open_outside(&path, None)?;
            }
            Command::PrintReport => {
                // No system knows what to open a .CP file with.
                let path = self.home.file("REPORT.txt");
                Folder::export(&path, session.report.as_deref().unwrap_or("").as_bytes())?;
                open_outside(&path, None)?;
            }
            command => self.apply_to_template(session, command),
        }
        session
            .notices
            .iter()
            .find(|notice| notice.severity() == cp_core::Severity::Error)
            .inspect(|_| self.dock.raise(Pane::Messages));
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

    fn has_unsaved_work(&self) -> bool {
        self.session
            .as_ref()
            .is_some_and(|session| session.documents.dirty().next().is_some() || session.has_unsaved_selections())
    }

    /// Whatever is still unsaved is given up.
    fn leave(&mut self, destination: Destination) -> Result<(), Diagnostic> {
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
        let folder = path.map(|path| Folder::open(std::path::absolute(&path).unwrap_or(path))).transpose()?;
        self.unsaved_since = None;
        if let Some(old) = &self.session {
            self.home.save_drafts(old.folder.root(), &Drafts::new())?;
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
        self.session = Some(Session::open(folder, self.home.drafts(&root), self.preferences.live, &self.context));
        self.views = Views::default();
        self.dock.raise(Pane::Graph);
        let recent = &mut self.preferences.recent;
        recent.retain(|path| *path != root);
        recent.insert(0, root);
        recent.truncate(RECENT_PROJECTS);
    }

    fn save_preferences(&mut self) -> Result<(), Diagnostic> {
        self.preferences.layout = self.dock.stored();
        self.home.save_preferences(&self.preferences)
    }
}

fn save_selections(session: &mut Session) -> bool {
    session.template.recalculate();
    let choices = session.template.choices();
    session.configure(|settings| settings.selections = choices)
}

/// An outdated frontier must not leave the window as if it were the model's.
fn current_chart(session: &Session) -> Result<&Chart, Diagnostic> {
    session.chart.as_ref().filter(|_| !session.is_outdated).ok_or_else(nothing_to_export)
}

fn nothing_to_export() -> Diagnostic {
    Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
}

fn export(session: &Session, what: Export, path: &Path) -> Result<(), Diagnostic> {
    let results = &session.results;
    let solved = results.problem.as_deref().zip(results.frontier.as_deref()).filter(|_| !session.is_outdated);
    let table = match what {
        Export::Graph(_) => return current_chart(session)?.save(path),
        Export::CriticalPoints => {
            solved.map(|(problem, frontier)| Table::of_critical_points(problem, frontier, language()))
        }
        Export::Selections => {
            solved.map(|(problem, _)| Table::of_selections(problem.assets(), &session.chosen_or_critical(), language()))
        }
        Export::Estimates => {
            results.estimates.as_deref().map(|estimates| Table::of_estimates(estimates, true, language()))
        }
    };
    Folder::export(path, &table.ok_or_else(nothing_to_export)?.to_csv(results.decimal_mark(language())))
}

/// With the given program, or else the system's for that kind of file.
fn open_outside(path: &Path, program: Option<&str>) -> Result<(), Diagnostic> {
    let outcome = program.map_or_else(|| open::that_detached(path), |program| open::with_detached(path, program));
    outcome.map_err(|_| Diagnostic::error(text::cannot_open(path.display().to_string())).hint(text::open_by_hand()))
}
