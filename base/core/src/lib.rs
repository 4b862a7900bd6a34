//! The values that Critical-Point's stages exchange, and its diagnostics.
//!
//! ```
//! use cp_core::{Assets, Correlation, Estimates, Horizon};
//! use nalgebra::DMatrix;
//!
//! let assets = Assets::new(["AAA", "BBB"])?;
//! let (correlation, repair) = Correlation::checked(DMatrix::from_row_slice(2, 2, &[1.0, 0.5, 0.5, 1.0]), &assets)?;
//! assert!(repair.is_none());
//! let estimates = Estimates::new(assets, vec![0.1, 0.2], vec![0.5, 1.0], correlation, Horizon::default())?;
//! assert_eq!(estimates.covariance(0, 1), 0.25);
//! # Ok::<(), cp_core::Diagnostic>(())
//! ```

mod assets;
mod budget;
mod contract;
mod correlation;
mod diagnostic;
mod estimates;
pub mod limits;
mod memory;
mod message;
mod messages;
mod problem;
mod progress;
mod signs;
pub mod text;
mod views;

pub use assets::Assets;
pub use contract::{Contract, NewAsset, OptionKind};
pub use correlation::Correlation;
pub use diagnostic::{Diagnostic, Failure, Place, Severity, Source};
pub use estimates::{Absence, Estimates, Horizon, Notes, Period, Value};
pub use message::{Language, Message, Remedy, Wording};
pub use problem::{Constraint, Expression, Kink, Outline, Problem, Relation};
pub use progress::{Progress, Unwatched};
pub use views::{View, Views};
