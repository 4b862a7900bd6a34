//! The window on Windows, Linux and macOS: folders, threads, file choosers and other programs.

mod computer;
pub(crate) mod display;
mod files;
mod path_form;
mod raster;
mod software;
mod thread;

use crate::App;
use computer::Computer;
use cp_core::Language;
use cp_store::Folder;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// With this environment variable set to `software`, [`open_window`] draws without OpenGL.
pub const RENDERER_VARIABLE: &str = "CRITICAL_POINT_RENDERER";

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

    /// `chooser` knows the window that the system's dialogs belong to.
    fn start(self, context: &egui::Context, chooser: rfd::FileDialog) -> App {
        let (host, root) = (Computer::new(&self.home, chooser), self.folder.map(|folder| folder.root().to_owned()));
        App::on(Rc::new(host), context, root, self.language, self.system_language)
    }
}

impl App {
    pub fn new(context: &egui::Context, launch: Launch) -> Self {
        launch.start(context, rfd::FileDialog::new())
    }
}

/// Runs the window until it is closed. The language is `chosen`, else the user's preference, else the `system`'s.
pub fn open_window(folder: Option<Folder>, chosen: Option<Language>, system: Language) -> Result<(), String> {
    let mut launch = Launch::at_home(&files::usual_home());
    (launch.folder, launch.language, launch.system_language) = (folder, chosen, system);
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../../packaging/critical-point.png"));
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("critical-point")
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([760.0, 480.0])
        .with_icon(icon.unwrap_or_default());
    if std::env::var_os(RENDERER_VARIABLE).is_some_and(|renderer| renderer == "software") {
        return software::run(viewport, Box::new(|context, chooser| launch.start(context, chooser)));
    }
    let mut has_started = false;
    let create = |creation: &eframe::CreationContext| {
        has_started = true;
        let app = launch.start(&creation.egui_ctx, rfd::FileDialog::new().set_parent(creation));
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let run = || {
        let options = eframe::NativeOptions {
            viewport,
            event_loop_builder: Some(Box::new(display::prefer_x11)),
            ..Default::default()
        };
        eframe::run_native("Critical-Point", options, Box::new(create))
    };
    match std::panic::catch_unwind(std::panic::AssertUnwindSafe(run)) {
        Ok(outcome) => outcome.map_err(|error| error.to_string()),
        Err(panic) if has_started => std::panic::resume_unwind(panic),
        // Some drivers make the graphics libraries panic instead of fail.
        Err(_) => Err("OpenGL".into()),
    }
}
