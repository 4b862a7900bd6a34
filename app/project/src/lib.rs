//! The one application layer. The commands and the window call [`Project`], and so may any other program.
//!
//! ```
//! use cp_core::Language;
//! use cp_project::{Folder, Product, Project, Sample};
//!
//! let scratch = tempfile::tempdir()?;
//! Sample::named("manual").expect("it is built in").copy_to(scratch.path())?;
//! let mut project = Project::new(std::sync::Arc::new(Folder::open(scratch.path())?));
//! let results = project.solve_for(Product::Document, &|_, _| true);
//! let handout = project.hand_out(Product::Document, results, Vec::new(), &|_, _| true)?;
//! assert_eq!(handout.selections.len(), 2, "with nothing chosen, the least risk and the best Sharpe ratio");
//! assert!(handout.content("pdf", Language::English)?.starts_with(b"%PDF"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod compat;
mod handout;
#[doc(hidden)]
pub mod marking;
mod messages;
mod product;
mod project;
mod recipe;
mod roles;
mod samples;
mod start;
mod tables;
mod variants;

#[allow(deprecated)]
pub use compat::{Preview, freshness, run};
pub use cp_pipeline::{
    Appraisal, Colour, Freshness, GraphOptions, Notation, NumberFormat, Pipeline, Plan, Results, SELECTION_ROWS,
    Selection, Settings, Stage, Watcher, appraise, label, parse_number,
};
pub use cp_present::{Cell, Table, calculator_text, chart, report_text};
pub use cp_store::{Folder, files};
pub use handout::Handout;
pub use product::Product;
pub use project::Project;
pub use recipe::{Recipe, SeriesTable};
pub use roles::{assign_plain_roles, give_plain_roles};
pub use samples::{Sample, Subject};
pub use start::{
    data_files_at, exercise_files, model_starter, name_of_archive, open_for_reading, price_files_at,
    project_of_archive, project_of_prices, start_project,
};
#[doc(hidden)]
pub use tables::table_entry;
pub use variants::{kept_files, restored_files};
