//! Portfolios chosen by three moments: those that maximise `eta e - v/2 + alpha m` under a model's constraints,
//! where m is the third central moment of the return. `docs/mathematics.md` explains the method.
//!
//! ```
//! use cp_core::{Assets, Constraint, Correlation, Estimates, Expression, Horizon, Problem, Relation, Unwatched};
//! use cp_skewness::{Moments, optimise};
//! use nalgebra::DMatrix;
//!
//! let covariance = DMatrix::from_row_slice(2, 2, &[0.01, 0.0, 0.0, 0.25]);
//! let (std, correlation) = Correlation::of_covariance(covariance.clone());
//! let base = Estimates::new(Assets::new(["CALM", "WILD"])?, vec![0.05; 2], std, correlation, Horizon::default())?;
//! let mut problem = Problem::new(base.assets().clone(), base.er().to_vec(), covariance)?;
//! let total = Expression::new(vec![(0, 1.0), (1, 1.0)], vec![]);
//! problem.add_constraints([Constraint::new("normal", total, Relation::Equal, 1.0)])?;
//! let frontier = cp_solver::solve(&problem, &Unwatched)?;
//!
//! let moments = Moments::new(&base, &[], &problem, &[], &Unwatched)?;
//! let plain = optimise(&problem, &frontier, &moments, 0.1, 0.0, &Unwatched)?;
//! let skewed = optimise(&problem, &frontier, &moments, 0.1, 1.0, &Unwatched)?;
//! assert!(skewed.weights[1] > plain.weights[1] && skewed.skewness() > plain.skewness());
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod ascent;
mod basis;
mod curvature;
mod grid;
mod memory;
mod messages;
mod moments;
mod optimum;
#[doc(hidden)]
pub mod pages;
mod region;
mod scout;
mod search;
mod simulation;
mod study;
mod surface;
mod tensor;
mod tolerance;
mod utility;
mod words;

pub use memory::Distribution;
pub use moments::{MOST_ASSETS, Moments};
pub use optimum::{Skewed, optimise};
pub use simulation::{Histograms, histograms};
pub use study::SkewnessStudy;
pub use surface::{Curve, Surface, surface};
