//! The application's state, and one frame of it.

use crate::command::{Command, Destination, OnSession};
use crate::dialogs::{self, Dialog};
use crate::dock::Dock;
use crate::home::{Home, Unsaved};
use crate::host::Host;
use crate::preferences::Preferences;
use crate::session::Session;
use crate::views::{Scene, Views};
use crate::{bars, text, theme};
use cp_core::Language;
use cp_project::Sample;
use cp_solver::Frontier;
use egui::{Context, ThemePreference, Ui, ViewportCommand};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;
use web_time::Instant;

/// A crash on the desktop loses at most this much typing. A tab closes without warning, and gets no delay.
const BACKUP_DELAY: Duration = Duration::from_secs(1);

/// The whole window.
pub struct App {
    pub(crate) context: Context,
    pub(crate) host: Rc<dyn Host>,
    pub(crate) home: Home,
    pub(crate) preferences: Preferences,
    pub(crate) forced_language: Option<Language>,
    system_language: Language,
    /// None only if not even a sample could be opened.
    pub(crate) session: Option<Session>,
    pub(crate) views: Views,
    pub(crate) dock: Dock,
    pub(crate) dialog: Option<Dialog>,
    /// What the backup holds.
    pub(crate) backup: Unsaved,
    /// When the oldest change that has no backup was typed.
    pub(crate) unsaved_since: Option<Instant>,
    pub(crate) may_close: bool,
    /// Why some files of a drop were not taken, until there is a project to say it in.
    pub(crate) refused: Vec<cp_core::Diagnostic>,
    title: String,
}

impl App {
    /// Opens `root`, or else the latest project, or else a sample.
    pub(crate) fn on(
        host: Rc<dyn Host>,
        context: &Context,
        root: Option<PathBuf>,
        forced_language: Option<Language>,
        system_language: Language,
    ) -> Self {
        theme::install(context);
        let home = Home(host.clone());
        let preferences = home.preferences();
        let mut app = Self {
            context: context.clone(),
            dock: Dock::restored(&preferences.layout),
            host,
            home,
            preferences,
            forced_language,
            system_language,
            session: None,
            views: Views::default(),
            dialog: None,
            backup: Unsaved::default(),
            unsaved_since: None,
            may_close: false,
            refused: Vec::new(),
            title: String::new(),
        };
        app.follow_preferences();
        let latest = || app.preferences.recent.first().filter(|root| app.host.open(root).is_ok()).cloned();
        let folder = root.or_else(latest);
        app.apply(Command::Leave(folder.map_or(Destination::Trial(Sample::all()[0]), Destination::Folder)));
        app
    }

    /// Whether a computation is under way.
    pub fn is_busy(&self) -> bool {
        self.session.as_ref().is_some_and(|session| session.worker.busy_for().is_some())
    }

    /// The frontier that is being shown, unless the model counts holdings.
    pub fn frontier(&self) -> Option<&Arc<Frontier>> {
        self.session.as_ref()?.solved.frontier.as_ref()
    }

    /// Draws one frame, and carries out what the user asked for in it.
    pub fn show(&mut self, ui: &mut Ui) {
        self.attend();
        self.draw(ui);
    }

    /// All that must go on while the window is hidden: finished work, the backup, and the close button.
    fn attend(&mut self) {
        text::set_language(self.language());
        for command in self.host.arrivals(&self.context) {
            self.apply(command);
        }
        while let Some(sequel) = self.session.as_mut().and_then(Session::poll) {
            self.apply(OnSession::Finish(sequel).into());
        }
        if self.context.input(|input| input.viewport().close_requested()) && !self.may_close {
            self.close();
        }
        self.back_up_when_due();
        self.host.persist();
    }

    fn close(&mut self) {
        // A system that is shutting down will not wait for the answer.
        self.back_up();
        self.apply(Command::Leave(Destination::Exit));
        if !self.may_close {
            for command in [ViewportCommand::CancelClose, ViewportCommand::Minimized(false), ViewportCommand::Focus] {
                self.context.send_viewport_cmd(command);
            }
        }
    }

    fn draw(&mut self, ui: &mut Ui) {
        let mut commands = Vec::new();
        if self.dialog.is_none() {
            commands.extend(bars::shortcuts(ui));
        }
        bars::show(ui, self.session.as_ref(), &self.preferences, &self.home, &mut commands);
        self.host.banner(ui, &mut commands);
        egui::CentralPanel::no_frame().show(ui, |ui| {
            if let Some(session) = &mut self.session {
                session.forget_shown();
                let scene = Scene { session, commands: &mut commands, is_on_desktop: self.host.is_desktop() };
                self.dock.show(ui, &mut self.views, scene);
            }
        });
        dialogs::show(ui.ctx(), &mut self.dialog, self.session.as_ref(), self.host.is_desktop(), &mut commands);
        let may_have_moved_panes = !commands.is_empty() || ui.input(|input| input.pointer.any_released());
        if !commands.is_empty() {
            ui.ctx().request_repaint();
        }
        for command in commands {
            self.apply(command);
        }
        if let Some(session) = &mut self.session {
            session.follow_shown();
        }
        // A tab closes without warning.
        if may_have_moved_panes && self.dock.stored() != self.preferences.layout {
            _ = self.save_preferences();
        }
        self.back_up_when_due();
        self.host.persist();
        self.update_title();
        if self.is_busy() {
            ui.ctx().request_repaint_after(Duration::from_millis(100));
        }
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
        let Some(unsaved) = self.session.as_ref().map(Session::unsaved).filter(|now| *now != self.backup) else {
            self.unsaved_since = None;
            return;
        };
        let may_wait = self.host.is_desktop() && !self.backup.is_outlived_by(&unsaved);
        let delay = if may_wait { BACKUP_DELAY } else { Duration::ZERO };
        match delay.saturating_sub(self.unsaved_since.get_or_insert_with(Instant::now).elapsed()) {
            Duration::ZERO => self.back_up(),
            wait => self.context.request_repaint_after(wait),
        }
    }

    /// Keeps the unsaved work where the next start will find it, unless the user has given it up.
    pub(crate) fn back_up(&mut self) {
        self.unsaved_since = None;
        if let Some(session) = self.session.as_mut().filter(|_| !self.may_close) {
            self.backup = session.unsaved();
            let outcome = self.home.save_unsaved(&session.project.root, &self.backup);
            session.attempt(outcome);
        }
    }

    fn update_title(&mut self) {
        let Some(session) = &self.session else { return };
        let mark = if session.documents.dirty().next().is_some() { "• " } else { "" };
        let sample = self.home.sample_at(&session.project.root);
        let name = sample.map_or_else(|| session.project.name(), |sample| text::say(sample.title()));
        let title = format!("{mark}{name} - Critical-Point");
        if title != self.title {
            self.context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    fn logic(&mut self, _: &Context, _: &mut eframe::Frame) {
        self.attend();
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.draw(ui);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.back_up();
    }
}
