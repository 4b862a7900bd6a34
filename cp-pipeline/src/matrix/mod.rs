//! The `.M` files: scripts that Matlab and Octave can run.

pub(crate) mod correlation;
mod pasted;
pub(crate) mod problem;
mod script;
mod writer;

pub(crate) use writer::write_frontier;
