//! What the study shows.

pub mod pictures;
pub mod tables;
