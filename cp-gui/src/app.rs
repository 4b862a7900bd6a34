//! The application's state, and one frame of it.

use crate::command::{Command, Destination};
use crate::dialogs::{self, Dialog};
use crate::dock::{Dock, Pane};
use crate::home::{Home, Preferences};
use crate::session::{Sequel, Session};
use crate::views::Views;
use crate::{bars, text, theme};
use cp_core::Language;
use cp_project::{Folder, Sample};
use cp_solver::Frontier;
use egui::{Context, ThemePreference, Ui, ViewportCommand};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// A crash loses at most this much typing.
const BACKUP_DELAY: Duration = Duration::from_secs(1);

/// How the window starts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Launch {
    /// Where preferences, unsaved text and trial copies of the samples are kept.
    pub home: PathBuf,
    /// If none, the latest project, or else a sample.
    pub folder: Option<Folder>,
    /// Overrides the user's preference.
    pub language: Option<Language>,
    pub system_language: Language,
}

impl Launch {
    pub fn at_home(home: &Path) -> Self {
        Self { home: home.to_owned(), folder: None, language: None, system_language: Language::default() }
    }
}

/// The whole window.
pub struct App {
    pub(crate) context: Context,
    pub(crate) home: Home,
    pub(crate) preferences: Preferences,
    pub(crate) forced_language: Option<Language>,
    system_language: Language,
    /// None only if not even a sample could be opened.
    pub(crate) session: Option<Session>,
    pub(crate) views: Views,
    pub(crate) dock: Dock,
    pub(crate) dialog: Option<Dialog>,
    /// When the oldest change that has no backup was typed.
    pub(crate) unsaved_since: Option<Instant>,
    pub(crate) may_close: bool,
    title: String,
}

impl App {
    pub fn new(context: &Context, launch: Launch) -> Self {
        theme::install(context);
        let home = Home(launch.home);
        let preferences = home.preferences();
        let mut app = Self {
            context: context.clone(),
            dock: Dock::restored(&preferences.layout),
            home,
            preferences,
            forced_language: launch.language,
            system_language: launch.system_language,
            session: None,
            views: Views::default(),
            dialog: None,
            unsaved_since: None,
            may_close: false,
            title: String::new(),
        };
        app.follow_preferences();
        let latest = || app.preferences.recent.first().filter(|path| path.is_dir()).cloned();
        let folder = launch.folder.map(|folder| folder.root().to_owned()).or_else(latest);
        app.apply(Command::Leave(folder.map_or(Destination::Trial(Sample::all()[0]), Destination::Folder)));
        app
    }

    /// Whether a computation is under way.
    pub fn is_busy(&self) -> bool {
        self.session.as_ref().is_some_and(|session| session.worker.busy_for().is_some())
    }

    /// The frontier that is being shown.
    pub fn frontier(&self) -> Option<&Arc<Frontier>> {
        self.session.as_ref()?.results.frontier.as_ref()
    }

    /// Draws one frame, and carries out what the user asked for in it.
    pub fn show(&mut self, ui: &mut Ui) {
        text::set_language(self.language());
        let mut commands = self.outside_events();
        if self.dialog.is_none() {
            commands.extend(bars::shortcuts(ui));
        }
        bars::show(ui, self.session.as_ref(), &self.preferences, &self.home, &mut commands);
        egui::CentralPanel::no_frame().show(ui, |ui| {
            if let Some(session) = &mut self.session {
                self.dock.show(ui, session, &mut self.views, &mut commands);
            }
        });
        dialogs::show(ui.ctx(), &mut self.dialog, self.session.as_ref(), &mut commands);
        if !commands.is_empty() {
            ui.ctx().request_repaint();
        }
        commands.into_iter().for_each(|command| self.apply(command));
        self.back_up_when_due();
        self.update_title();
        if self.is_busy() {
            ui.ctx().request_repaint_after(Duration::from_millis(100));
        }
    }

    /// Finished work, dropped files, and the window's close button.
    fn outside_events(&mut self) -> Vec<Command> {
        let mut commands = Vec::new();
        match self.session.as_mut().and_then(Session::poll) {
            Some(Sequel::Report) => commands.push(Command::Show(Pane::Report)),
            Some(Sequel::Calculator) | None => {}
        }
        let dropped: Vec<PathBuf> =
            self.context.input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
        match &dropped[..] {
            [] => {}
            [folder] if folder.is_dir() => commands.push(Command::Leave(Destination::Folder(folder.clone()))),
            _ => commands.push(Command::AddPrices(dropped)),
        }
        if self.context.input(|input| input.viewport().close_requested()) && !self.may_close {
            self.context.send_viewport_cmd(ViewportCommand::CancelClose);
            commands.push(Command::Leave(Destination::Exit));
        }
        commands
    }

    fn language(&self) -> Language {
        self.forced_language
            .or(self.preferences.language.as_deref().and_then(Language::from_tag))
            .unwrap_or(self.system_language)
    }

    pub(crate) fn follow_preferences(&mut self) {
        text::set_language(self.language());
        self.context.set_theme(match self.preferences.dark {
            Some(true) => ThemePreference::Dark,
            Some(false) => ThemePreference::Light,
            None => ThemePreference::System,
        });
        // Where the system has no theme to follow.
        self.context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
        let Some(session) = &mut self.session else { return };
        session.redraw();
        if std::mem::replace(&mut session.is_live, self.preferences.live) != self.preferences.live && session.is_live {
            session.recompute();
        }
    }

    fn back_up_when_due(&mut self) {
        match self.unsaved_since.map(|since| BACKUP_DELAY.saturating_sub(since.elapsed())) {
            Some(Duration::ZERO) => self.back_up(),
            Some(wait) => self.context.request_repaint_after(wait),
            None => {}
        }
    }

    /// Keeps the unsaved text where the next start will find it.
    pub(crate) fn back_up(&mut self) {
        self.unsaved_since = None;
        if let Some(session) = &mut self.session {
            let outcome = self.home.save_drafts(session.folder.root(), &session.documents.drafts());
            session.attempt(outcome);
        }
    }

    fn update_title(&mut self) {
        let Some(session) = &self.session else { return };
        let mark = if session.documents.dirty().next().is_some() { "• " } else { "" };
        let title =
            format!("{mark}{} - Critical-Point", session.folder.root().file_name().unwrap_or_default().display());
        if title != self.title {
            self.context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }
}
