//! One door to a project for other programs: its folder, its pipeline, its presentation, and the samples.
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

mod messages;
mod one_shot;
mod samples;
mod start;

pub use cp_pipeline::{
    Appraisal, Colour, Freshness, GraphOptions, Notation, NumberFormat, Pipeline, Plan, Results, SELECTION_ROWS,
    Selection, Settings, Stage, Watcher, appraise, label, parse_number,
};
pub use cp_present::{Cell, Table, calculator_text, chart, report_text};
pub use cp_store::{Folder, files};
pub use one_shot::{Preview, freshness, run};
pub use samples::Sample;
pub use start::{model_starter, name_of_archive, price_files_at, project_of_archive, project_of_prices, start_project};
