//! Stage Q: the exact mean-variance frontier of a [`Problem`], and queries on it.
//! `docs/mathematics.md` explains the method.
//!
//! ```
//! use cp_core::{Assets, Constraint, Expression, Problem, Relation, Unwatched};
//! use cp_solver::Choice;
//! use nalgebra::DMatrix;
//!
//! let covariance = DMatrix::from_row_slice(2, 2, &[0.04, 0.0, 0.0, 0.01]);
//! let mut problem = Problem::new(Assets::new(["A", "B"])?, vec![0.2, 0.1], covariance)?;
//! let total = Expression::new(vec![(0, 1.0), (1, 1.0)], vec![]);
//! problem.add_constraints([Constraint::new("normal", total, Relation::Equal, 1.0)])?;
//!
//! let frontier = cp_solver::solve(&problem, &Unwatched)?;
//! assert_eq!(frontier.points()[0].weights, [1.0, 0.0]);
//! let safest = frontier.select(Choice::Eta(0.0));
//! assert!((safest.weights[0] - 0.2).abs() < 1e-12);
//! # Ok::<(), cp_core::Failure>(())
//! ```

mod arithmetic;
mod bands;
mod basis;
mod bounded;
mod budget;
mod conflict;
mod contacts;
mod curvature;
mod diagnosis;
mod downside;
mod draft;
mod explain;
mod frontier;
mod kernel;
mod limits;
mod market;
mod messages;
mod model;
mod path;
mod point;
mod position;
mod prices;
mod ratio_test;
mod row;
mod rule;
mod scales;
mod select;
mod short;
mod simplex;
mod sparse;
mod sweep;
mod tableau;
mod tolerance;
mod trail;
mod trouble;
mod verify;
mod yardstick;

pub use bounded::{Bounded, Corner, Setback};
pub use diagnosis::describe_conflict;
#[doc(hidden)]
pub use downside::{Downside, Measure, Scenarios};
pub use frontier::Frontier;
#[doc(hidden)]
pub use market::CashRisk;
pub use market::{Efficient, Line, Market, MarketLines};
pub use point::{Event, Point, Ray, ShadowPrice};
pub use position::{Position, Valuation};
pub use rule::{FolioName, Rule};
pub use select::{Choice, Portfolio, Status};

use bands::Bands;
use basis::Basis;
use cp_core::{Diagnostic, Failure, Problem, Progress};
use model::{Model, TOTAL_ROW};
use simplex::Optimum;
use std::sync::atomic::{AtomicUsize, Ordering};
use trouble::Trouble;

/// Finds every critical point. A frontier is returned only after it has passed the optimality conditions.
///
/// Errors point at lines of `MODEL.CP`, where constraints know their lines.
/// A problem that [counts holdings](Problem::counts_holdings) is refused.
pub fn solve(problem: &Problem, progress: &dyn Progress) -> Result<Frontier, Failure> {
    /// So many take about a quarter of an hour.
    const MOST_COMBINATIONS: usize = 4000;
    let bands = Bands::of(problem);
    let simplest = bands.as_ref().map_or(problem, |bands| &bands.problem);
    if simplest.combinations().len() > MOST_COMBINATIONS {
        let error = Diagnostic::error(messages::too_many_sums(problem.combinations().len(), MOST_COMBINATIONS));
        return Err(error.in_file("MODEL.CP").hint(messages::write_two_limits()).into());
    }
    let mut frontier = trace(simplest, progress).map_err(|trouble| diagnosis::diagnose(trouble, simplest, progress))?;
    if let Some(bands) = &bands {
        frontier.points.iter_mut().for_each(|point| bands.restore_price(point));
        frontier.mixes_with_cash = problem.mixes_with_cash();
    }
    Ok(frontier)
}

fn trace(problem: &Problem, progress: &dyn Progress) -> Result<Frontier, Trouble> {
    if problem.counts_holdings() {
        return Err(Trouble::CountsHoldings);
    }
    Model::new(problem, 0..problem.constraints().len())?.with_retry(|model| trace_model(problem, model, progress))
}

fn trace_model(problem: &Problem, model: &Model, progress: &dyn Progress) -> Result<Frontier, Trouble> {
    // The pivots before the first corner cannot be foreseen, so every report moves the bar a little.
    let reports = AtomicUsize::new(0);
    let progress = &|fraction: f64| {
        let count = reports.fetch_add(1, Ordering::Relaxed) as f64;
        progress.proceed(fraction + (1.0 - fraction) * 0.5 * count / (count + 2.0 * model.ids() as f64))
    };
    let mut basis = Basis::new(model);
    simplex::make_feasible(&mut basis, progress)?;
    let fullest = fullest_values(basis.clone(), progress)?;
    let path = path::trace(basis, progress)?;
    let points = verify::verified_points(model, path, progress)?;
    Ok(Frontier::new(problem, points, &fullest[..model.assets]))
}

/// A point with the highest total. Its basis is let go, as kinks make it copy every coefficient.
fn fullest_values(mut feasible: Basis, progress: &dyn Progress) -> Result<Vec<f64>, Trouble> {
    match simplex::maximise(&mut feasible, TOTAL_ROW, progress)? {
        Optimum::Reached => Ok(feasible.values),
        Optimum::Unbounded => Err(Trouble::NoBudget),
    }
}
