//! How the chosen portfolios would have done: F, M and Q on many past dates, and the wealth that follows.
//! `docs/mathematics.md` explains the method.
//!
//! ```
//! use cp_backtest::{Settings, Study, backtest};
//! use cp_core::{Source, Unwatched};
//! use cp_solver::{Choice, Market};
//!
//! let csv = "Date,CALM,WILD\n2024-03-11,10,10\n2024-03-12,10.1,12\n2024-03-13,10,9\n2024-03-14,11,9\n";
//! let filter = cp_filter::Settings::default();
//! let mut settings = Settings::default();
//! settings.samples = Some(2);
//! let study = Study {
//!     files: &[cp_filter::read_prices("prices.csv", csv.into(), &filter)?],
//!     filter: &filter,
//!     market: Market::default(),
//!     model: &Source::new("MODEL.CP", "normal: sum[all] $ == 1;"),
//!     settings: &settings,
//!     choices: &[("A".into(), Choice::LeastRisk)],
//!     follows_frontier: false,
//!     seconds: 10.0,
//! };
//! let [safest, equal] = &backtest(&study, &Unwatched)?.strategies[..] else { unreachable!() };
//! assert!((safest.wealth[1] - 1.1).abs() < 1e-12 && (equal.wealth[1] - 1.05).abs() < 1e-12);
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod account;
mod choose;
mod decide;
mod input;
mod journal;
mod messages;
#[doc(hidden)]
pub mod pages;
mod rates;
mod results;
mod run;
mod schedule;
mod settings;
mod study;
mod words;

pub use rates::Yearly;
pub use results::{Backtest, Rebalance, Strategy, StrategyKind};
pub use run::backtest;
pub use settings::{Settings, Study, Window};
pub use study::BacktestStudy;
