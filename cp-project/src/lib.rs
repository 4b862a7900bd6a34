//! The project folder: its settings and files, running the stages on it, and its reports and charts.
//!
//! ```
//! use cp_project::{Folder, Plan, Sample};
//!
//! let scratch = tempfile::tempdir()?;
//! Sample::named("manual").expect("it is built in").copy_to(scratch.path())?;
//! let results = cp_project::run(&Folder::open(scratch.path())?, Plan::All, &|_, _| true);
//! let frontier = results.frontier.expect("the sample has one");
//! assert_eq!(frontier.points().last().map(|point| point.eta), Some(0.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod calculator;
pub mod chart;
pub mod files;
mod folder;
mod matrix;
mod messages;
mod number;
mod report;
mod samples;
mod settings;
mod stages;
mod table;

pub use calculator::{Appraisal, appraise, calculator_text};
pub use folder::Folder;
pub use number::{Notation, NumberFormat, parse_number};
pub use report::{Selection, label, report_text};
pub use samples::Sample;
pub use settings::{Colour, GraphOptions, SELECTION_ROWS, Settings};
pub use stages::{Freshness, Plan, Preview, Results, Stage, Watcher, freshness, run};
pub use table::{Cell, Table};
