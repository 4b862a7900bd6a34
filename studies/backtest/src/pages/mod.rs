//! What a backtest shows.

pub mod json;
pub mod pictures;
pub mod tables;
