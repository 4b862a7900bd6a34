//! The `.M` files: scripts that Matlab and Octave can run.

pub(crate) mod correlation;
pub(crate) mod covariance;
mod pasted;
pub(crate) mod problem;
mod script;
mod writer;

pub(crate) use writer::write_frontier;
