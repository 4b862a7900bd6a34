//! The figures beside the graph. Each is none where the results have nothing to show.

mod backtest;
mod beliefs;
mod composition;
mod options;
mod portfolio;
mod skewness;
mod stack;
mod words;

pub use backtest::{backtest_sheet, drawdown, growth, promises, weights};
pub use beliefs::{beta_paths, posteriors};
pub use composition::composition;
pub use options::{exercise_boundary, profit};
pub use portfolio::risk_bars;
pub use skewness::{Viewpoint, distribution, skewness_curves, skewness_sheet, skewness_surface};
