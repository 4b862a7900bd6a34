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
#[doc(hidden)]
pub mod browser;
mod command;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod dialogs;
mod dock;
mod grid;
mod handing_in;
mod home;
mod host;
mod job;
mod pane;
mod percent;
mod preferences;
mod session;
mod text;
mod theme;
mod views;
mod widgets;

pub use app::App;
#[cfg(not(target_family = "wasm"))]
pub use desktop::{Launch, RENDERER_VARIABLE, open_window};
