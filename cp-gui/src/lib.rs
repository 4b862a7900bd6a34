//! Critical-Point's window. Views draw the state and emit commands; only the [`App`] applies them.
//!
//! ```
//! use cp_gui::{App, Launch};
//!
//! let home = tempfile::tempdir()?;
//! let context = egui::Context::default();
//! let mut app = App::new(&context, Launch::at_home(home.path()));
//! while app.is_busy() {
//!     context.run_ui(Default::default(), |ui| app.show(ui)).drop_without_applying_deltas();
//! }
//! assert!(app.frontier().is_some(), "the first screen shows a sample");
//! # Ok::<(), std::io::Error>(())
//! ```

mod app;
mod apply;
mod bars;
mod command;
mod dialogs;
mod dock;
mod home;
mod session;
mod text;
mod theme;
mod views;
mod widgets;

pub use app::{App, Launch};

use cp_core::Language;
use cp_store::Folder;

/// Runs the window until it is closed. The language is `chosen`, else the user's preference, else the `system`'s.
pub fn open_window(folder: Option<Folder>, chosen: Option<Language>, system: Language) -> Result<(), String> {
    let mut launch = Launch::at_home(&home::usual_place());
    (launch.folder, launch.language, launch.system_language) = (folder, chosen, system);
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("critical-point")
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([760.0, 480.0])
        .with_icon(
            eframe::icon_data::from_png_bytes(include_bytes!("../../packaging/critical-point.png")).unwrap_or_default(),
        );
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native(
        "Critical-Point",
        options,
        Box::new(|creation| Ok(Box::new(App::new(&creation.egui_ctx, launch)))),
    )
    .map_err(|error| error.to_string())
}
