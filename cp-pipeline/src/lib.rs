//! The one graph of stages. Running, live preview, staleness and the command line all ask a [`Pipeline`].
//!
//! ```
//! use cp_pipeline::Pipeline;
//! use cp_store::{Memory, Store, files};
//!
//! let store = Memory::default();
//! store.save(files::MODPS, "all = {A, B}; er = {0.2@A, 0.1@B}; std = {0.2@A, 0.1@B};")?;
//! store.save(files::CORREL, "correl = [1 0; 0 1];")?;
//! store.save(files::MODEL, "normal: sum[all] $ == 1;")?;
//! let results = Pipeline::default().evaluate(&store, &|_, _| true);
//! assert_eq!(results.frontier.expect("the model has one").points()[0].weights, [1.0, 0.0]);
//! # Ok::<(), cp_core::Diagnostic>(())
//! ```

mod anatomy;
mod breaches;
mod calculator;
mod findings;
mod graph;
mod matrix;
mod messages;
mod number;
mod own_estimates;
mod pick;
mod purchase;
mod results;
mod selection;
mod settings;
mod solution;
mod stage;
mod studies;
mod words;

pub use anatomy::Anatomy;
pub use calculator::{Appraisal, appraise, appraise_watched};
pub use findings::{Backdrop, Distribution, Outcome, Studies};
pub use graph::Pipeline;
pub use number::{Formats, Notation, NumberFormat, parse_number};
pub use own_estimates::OwnEstimates;
pub use pick::{Pick, label};
pub use purchase::Purchase;
pub use results::{Additions, Glimpse, Results};
pub use selection::{Selection, Skew};
pub use settings::{Colour, GraphOptions, ReportOptions, SELECTION_ROWS, Settings, SolverOptions};
pub use solution::Solution;
pub use stage::{Freshness, Plan, Stage, Watcher};
pub use studies::Wishes;
