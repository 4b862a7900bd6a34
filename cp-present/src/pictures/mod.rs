//! The figures beside the graph. Each is none where the results have nothing to show.

mod composition;
mod portfolio;
mod stack;

pub use composition::composition;
pub use portfolio::risk_bars;
