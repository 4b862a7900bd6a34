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

mod calculator;
mod compat;
mod graph;
mod matrix;
mod messages;
mod own_estimates;
mod registry;
mod results;
mod settings;
mod single_index;
mod stage;
mod studies;
mod supplied;

pub use calculator::{Appraisal, appraise, appraise_watched};
#[allow(deprecated)]
pub use compat::{Distribution, Glimpse, Studies, Wishes};
pub use cp_page::Colour;
#[doc(hidden)]
pub use cp_solved::parse_sum;
pub use cp_solved::{
    Additions, Anatomy, AsRun, Formats, NAMED_CHOICES, NAMED_RULES, Notation, NumberFormat, Outcome, Pick, Purchase,
    RiskKind, RiskOptions, Selection, Skew, Solution, Used, label, money_text, parse_money, parse_number,
};
pub use graph::Pipeline;
pub use own_estimates::OwnEstimates;
pub use results::{PartialResult, Results};
#[doc(hidden)]
pub use settings::Part;
pub use settings::{GraphOptions, ReportOptions, SELECTION_ROWS, Section, Settings, SolverOptions, parse_pick};
pub use single_index::SingleIndex;
pub use stage::{Freshness, Plan, Stage, Watcher};
pub use studies::{AnyStudy, Backdrop, Findings, Request, StudyId, Wish};
pub use supplied::Supplied;
