//! Exact frontiers of the measures of risk that are taken over scenarios.
//!
//! The optimality conditions of each are one complementarity [`system`], which a [`walk`] follows as eta changes.
//! For CVaR and absolute deviation that is the parametric simplex method; for the others, the critical line method.

mod blocking;
mod corners;
mod frontier;
mod inverse;
mod measure;
mod pieces;
mod select;
mod system;
mod trace;
mod walk;

pub use frontier::Downside;
pub use measure::{Measure, Scenarios};
