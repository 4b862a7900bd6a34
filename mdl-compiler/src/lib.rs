//! MDL, the model description language: one lexer, one grammar and one evaluator for every `.CP` file.
//!
//! ```
//! use cp_core::{Correlation, Source, Unwatched};
//! use nalgebra::DMatrix;
//!
//! let text = "all = {A, B}; er = {0.1@A, 0.2@B}; std = 0.3;";
//! let forecasts = mdl_compiler::read_forecasts(&Source::new("MODPS.CP", text))?;
//! let (correlation, _) = Correlation::checked(DMatrix::identity(2, 2), forecasts.assets())?;
//! let estimates = forecasts.with(correlation)?;
//!
//! let model = Source::new("MODEL.CP", "normal: sum[all] $ == 1; cap: for[all] $ <= 0.6;");
//! let compiled = mdl_compiler::compile(&model, &estimates, &Unwatched)?;
//! assert_eq!(compiled.problem.constraints()[2].label, "cap[B]");
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod covariance;
mod dead_keys;
mod evaluate;
mod linear;
mod machine;
mod messages;
mod misspelt;
mod operand;
mod programs;
mod scope;
mod syntax;
mod work;
mod write;

pub use programs::deriv::{Derivatives, read_derivatives, read_derivatives_watched};
pub use programs::estimates::{Forecasts, read_forecasts, read_forecasts_watched, read_returns, write_estimates};
pub use programs::folios::{Folio, Folios, read_folios, read_folios_watched, read_whole_folios};
pub use programs::model::{Compiled, Compiler, Printed, compile};
pub use programs::repeated::{Carried, ParsedModel};
pub use programs::views::read_views;
pub use syntax::lexer::{RESERVED_WORDS, TokenClass, highlight};
pub use syntax::names::{unquoted, write_name};
