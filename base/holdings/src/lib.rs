//! Few holdings and whole shares: the frontier of a model that uses `sign($)`, and the order that buys a portfolio.
//! `docs/mathematics.md` explains the methods.
//!
//! ```
//! use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
//! use cp_solver::Choice;
//! use nalgebra::DMatrix;
//!
//! let covariance = DMatrix::from_row_slice(2, 2, &[0.04, 0.0, 0.0, 0.01]);
//! let mut problem = Problem::new(Assets::new(["A", "B"])?, vec![0.2, 0.1], covariance)?;
//! let both = vec![(0, 1.0), (1, 1.0)];
//! problem.add_constraints([
//!     Constraint::new("normal", Expression::new(both.clone(), vec![]), Relation::Equal, 1.0),
//!     Constraint::new("one", Expression::default().with_signs(both), Relation::AtMost, 1.0),
//! ])?;
//!
//! let arcs = cp_holdings::search(&problem, 10.0, &Unwatched, &|_| {})?;
//! assert!(arcs.is_proven());
//! assert_eq!(arcs.arcs(), [(1, 1), (2, 2)]);
//! let chosen = arcs.select(Choice::Return(0.15));
//! assert_eq!(chosen.weights, [1.0, 0.0]);
//!
//! let order = cp_holdings::whole_shares(arcs.assets(), &chosen.weights, 1.0, &[30.0, 7.0], &[1.0; 2], 100.0)?;
//! assert_eq!((order.shares, order.money_left), (vec![3.0, 0.0], 10.0));
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod arcs;
mod bound_point;
mod choices;
mod conflict;
mod curve;
mod envelope;
mod loosening;
mod messages;
mod perspective;
mod relaxation;
mod rules;
mod search;
mod shares;
mod tolerance;
mod watch;

pub use arcs::{Arcs, Stretch};
pub use search::search;
pub use shares::{Order, whole_shares, whole_shares_charged};
