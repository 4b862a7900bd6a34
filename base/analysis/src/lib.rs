//! What a portfolio is made of, and what lies around the frontier.
//!
//! ```
//! let losses = cp_analysis::Losses::of(&[0.1, -0.2, -0.25, 0.5]).expect("there are returns");
//! assert_eq!(losses.value_at_risk, 0.25);
//! assert!((losses.max_drawdown - 0.4).abs() < 1e-15);
//! ```

#[doc(hidden)]
pub mod chance;
mod feasible;
mod hierarchy;
mod losses;
mod parity;
#[doc(hidden)]
pub mod paths;
mod relative;
mod risk;

pub use feasible::{cloud, lower_branch};
pub use hierarchy::hierarchical_parity;
pub use losses::Losses;
pub use parity::{equal_risk, risk_parity};
pub use relative::Relative;
pub use risk::risk_shares;

/// Standard deviation and expected return.
pub type Spot = [f64; 2];

/// Where a portfolio lies, net of costs.
pub fn spot(problem: &cp_core::Problem, amounts: &[f64]) -> Spot {
    [problem.variance(amounts).sqrt(), problem.net_return(amounts)]
}
