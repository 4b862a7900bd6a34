//! Drives the window by its labels, with no display, through the entry points that eframe uses.

use cp_gui::{App, Launch};
use cp_project::Folder;
use egui::{Key, Modifiers, ViewportCommand, ViewportEvent, ViewportId};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use std::path::Path;
use std::time::{Duration, Instant};

pub(crate) struct Student {
    pub window: Harness<'static, App>,
}

impl Student {
    /// Starts the program; with no project, as from the desktop.
    pub(crate) fn start(home: &Path, project: Option<&Path>) -> Self {
        let mut launch = Launch::at_home(home);
        launch.folder = project.map(|path| Folder::open(path).unwrap());
        Self::of(|context| App::new(context, launch))
    }

    pub(crate) fn of(start: impl FnOnce(&egui::Context) -> App) -> Self {
        let mut student = Self {
            window: Harness::builder()
                .with_size([1280.0, 720.0])
                .with_max_steps(1000)
                .with_step_dt(0.01)
                .build_eframe(|creation| start(&creation.egui_ctx)),
        };
        student.settle();
        student
    }

    pub(crate) fn app(&self) -> &App {
        self.window.state()
    }

    #[track_caller]
    pub(crate) fn wait_until(&mut self, is_done: impl Fn(&Self) -> bool) {
        let patience = Instant::now() + Duration::from_secs(60);
        while !is_done(self) {
            assert!(Instant::now() < patience, "it never happened:\n{:#?}", self.window.root());
            std::thread::sleep(Duration::from_millis(2));
            self.window.step();
        }
    }

    /// What eframe does instead of a frame while the window is minimised. Gives the commands to the window.
    pub(crate) fn while_minimised(&mut self, events: Vec<ViewportEvent>) -> Vec<ViewportCommand> {
        let (context, mut input) = (self.window.ctx.clone(), egui::RawInput::default());
        let viewport = input.viewports.entry(ViewportId::ROOT).or_default();
        (viewport.minimized, viewport.events) = (Some(true), events);
        let logic =
            |context: &_| eframe::App::logic(self.window.state_mut(), context, &mut eframe::Frame::_new_kittest());
        context.run_logic(&input, logic).viewport_commands.remove(&ViewportId::ROOT).unwrap_or_default()
    }

    pub(crate) fn settle(&mut self) {
        self.window.run_steps(2);
        self.wait_until(|student| !student.app().is_busy());
        self.window.run_steps(3);
        self.window.check_accessibility();
    }

    /// The last control with this label, which is the topmost.
    #[track_caller]
    pub(crate) fn click(&mut self, label: &str) {
        self.window.get_all_by_label(label).next_back().unwrap().click();
        self.settle();
    }

    /// Each step is the start of a label.
    #[track_caller]
    pub(crate) fn choose(&mut self, path: &[&str]) {
        for step in path {
            let exact = self.window.query_all_by_label(step).next_back().filter(|_| step == &path[0]);
            exact.unwrap_or_else(|| self.window.get_all_by_label_contains(step).next_back().unwrap()).click();
            self.settle();
        }
    }

    /// Replaces the text of a field, without waiting for what follows.
    #[track_caller]
    pub(crate) fn start_typing(&mut self, label: &str, text: &str) {
        self.window.get_by_label(label).focus();
        self.window.run_steps(2);
        self.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.window.event(egui::Event::Paste(text.into()));
        self.window.step();
    }

    #[track_caller]
    pub(crate) fn type_into(&mut self, label: &str, text: &str) {
        self.start_typing(label, text);
        self.settle();
    }

    #[track_caller]
    pub(crate) fn value(&self, label: &str) -> String {
        self.window.get_by_label(label).value().unwrap()
    }

    pub(crate) fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    /// Answers the question of where a file is, or is to go.
    pub(crate) fn give_path(&mut self, path: &str) {
        self.type_into("Path", path);
        self.press(Modifiers::NONE, Key::Enter);
    }

    /// Whether the frontier on the screen is that of the files.
    pub(crate) fn is_solved(&self) -> bool {
        self.app().frontier().is_some() && !self.sees(": failed") && !self.sees("No prices yet")
    }

    pub(crate) fn sees(&self, words: &str) -> bool {
        self.window.query_all_by_label_contains(words).next().is_some()
    }
}
