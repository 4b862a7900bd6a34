//! The `.M` files: scripts that Matlab and Octave can run.

mod arcs;
pub(crate) mod correlation;
pub(crate) mod covariance;
mod messages;
mod pasted;
mod plain;
pub(crate) mod problem;
mod script;
mod sparse;
mod variables;
mod writer;

pub(crate) use arcs::{read_arcs, write_arcs};
pub(crate) use writer::{write_downside, write_frontier};
