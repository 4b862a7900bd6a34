//! The solver as a search needs it: bounds that change, a warm start, and failures that cost nothing to report.

use crate::basis::Basis;
use crate::limits::{Interval, Limits};
use crate::model::{Model, RETURN_ROW};
use crate::path::{self, Path};
use crate::trouble::Trouble;
use crate::{simplex, verify};
use cp_core::{Problem, Progress};
use std::ops::RangeInclusive;

/// A convex problem with a least and a largest amount for each asset, beside its own constraints.
#[derive(Clone, Copy, Debug)]
pub struct Bounded<'a> {
    pub problem: &'a Problem,
    pub bounds: &'a [(f64, f64)],
}

/// A verified efficient portfolio. Neighbours may coincide; between them the weights are linear in eta.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Corner {
    pub eta: f64,
    pub expected_return: f64,
    pub variance: f64,
    pub weights: Vec<f64>,
}

/// Why a [`Bounded`] problem has no answer. [`solve`](crate::solve) explains such things, at a price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setback {
    Infeasible,
    /// The return has no limit, the problem counts holdings, memory ran out, or the answer failed verification.
    Unsolved,
    Cancelled,
}

impl From<Trouble> for Setback {
    fn from(trouble: Trouble) -> Self {
        match trouble {
            Trouble::Infeasible(_) => Self::Infeasible,
            Trouble::Cancelled => Self::Cancelled,
            Trouble::NoBudget
            | Trouble::CountsHoldings
            | Trouble::Arbitrage(_)
            | Trouble::Inaccurate
            | Trouble::NoRoom(_) => Self::Unsolved,
        }
    }
}

impl Bounded<'_> {
    /// Some amounts that meet every limit.
    pub fn any_portfolio(&self, progress: &dyn Progress) -> Result<Vec<f64>, Setback> {
        let model = self.model()?;
        let mut basis = Basis::new(&model);
        simplex::make_feasible(&mut basis, progress)?;
        Ok(basis.values[..model.assets].to_vec())
    }

    /// The whole frontier, by falling return.
    pub fn corners(&self, progress: &dyn Progress) -> Result<Vec<Corner>, Setback> {
        let trace = |model: &Model| {
            let mut basis = Basis::new(model);
            simplex::make_feasible(&mut basis, progress)?;
            self.verified(model, path::trace(basis, progress)?, progress)
        };
        Ok(self.model()?.with_retry(trace)?)
    }

    /// At least the part of the frontier that has these `returns`, by falling return.
    ///
    /// It is found faster the nearer `amounts` and `eta` are to those at its top. They need not be feasible.
    pub fn corners_near(
        &self,
        amounts: &[f64],
        eta: f64,
        returns: RangeInclusive<f64>,
        progress: &dyn Progress,
    ) -> Result<Vec<Corner>, Setback> {
        let model = self.model()?;
        if model.arithmetic.allows_warm_start() && amounts.iter().all(|amount| amount.is_finite()) {
            let (unit, fixed) = (model.rows[RETURN_ROW].scale, self.problem.cost().1);
            let wanted = Interval { low: (returns.start() + fixed) / unit, high: (returns.end() + fixed) / unit };
            let mut basis = Basis::near(&model, &self.problem.variables(amounts));
            let part = simplex::make_feasible(&mut basis, progress)
                .and_then(|()| path::trace_part(basis, eta * unit, wanted, progress))
                .and_then(|part| part.map(|part| self.verified(&model, part, progress)).transpose());
            // A verdict of "infeasible" is left to the cold start, whose tolerances do not depend on a guess.
            if let Ok(Some(corners)) = part {
                return Ok(corners);
            }
        }
        self.corners(progress)
    }

    fn model(&self) -> Result<Model<'_>, Trouble> {
        if self.problem.counts_holdings() {
            return Err(Trouble::CountsHoldings);
        }
        let mut model = Model::new(self.problem, 0..self.problem.constraints().len())?;
        for (limits, &(low, high)) in model.limits[..model.assets].iter_mut().zip(self.bounds) {
            limits.narrow(&Limits::unowned(Interval { low, high }));
            limits.reconcile().map_err(Trouble::Infeasible)?;
        }
        Ok(model)
    }

    fn verified(&self, model: &Model, path: Path, progress: &dyn Progress) -> Result<Vec<Corner>, Trouble> {
        if path.slope.values.iter().any(|rate| *rate != 0.0) {
            return Err(Trouble::NoBudget);
        }
        let (unit, fixed) = (model.rows[RETURN_ROW].scale, self.problem.cost().1);
        let drafts = verify::verified_points(model, path, progress)?.points;
        let corners = drafts.into_iter().map(|mut draft| {
            let expected_return = unit * model.rows[RETURN_ROW].value(&draft.values) - fixed;
            draft.values.truncate(model.assets);
            Corner { eta: draft.eta, expected_return, variance: draft.variance, weights: draft.values }
        });
        Ok(corners.collect())
    }
}
