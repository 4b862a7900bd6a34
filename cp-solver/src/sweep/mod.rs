//! Follows the optimal portfolio, pivot by pivot, while the objective changes along a line.

mod amend;
mod noise;
mod pause;
mod pivot;
mod step;
mod uneven;

use crate::basis::{Basis, Role};
use crate::curvature::Curvature;
use crate::prices::{Heading, Prices};
use crate::ratio_test::{CycleGuard, Pivot};
use crate::scales::or_one;
use crate::trouble::Trouble;
use crate::yardstick::Yardstick;
use amend::Newcomer;
use cp_linalg::add_scaled;

/// A step that would shrink the portfolio, or the risk in a price, by more than this factor is taken in parts.
const LONGEST_FALL: f64 = 100.0;

/// `x'Sx/2 - eta * return - anchor * x'S x0`, where x0 is the point at which the sweep began.
///
/// The anchor cancels the risk at x0, which makes x0 optimal and so gives a path somewhere to start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Objective {
    /// In the units of the scaled return row.
    pub eta: f64,
    pub anchor: f64,
}

impl Objective {
    pub(crate) fn at(eta: f64) -> Self {
        Self { eta, anchor: 0.0 }
    }
}

/// Told of each point that the path reaches: its basis, its eta, and the multipliers of its tight rows.
pub(crate) type Visitor<'v> = &'v mut dyn FnMut(&Basis, f64, Vec<(usize, f64)>) -> Result<(), Trouble>;

pub(crate) struct Sweep<'a> {
    pub basis: Basis<'a>,
    pub curvature: Curvature,
    /// x0.
    anchor_values: Vec<f64>,
    /// Sx, and its value at x0.
    pub marginal_risk: Vec<f64>,
    anchor_risk: Vec<f64>,
    /// The move to the goal's optimum on this face, and S times it.
    step: Vec<f64>,
    step_risk: Vec<f64>,
    /// Prices here, and at the end of `step` under the goal.
    now: Prices,
    end: Prices,
    /// Whether `now` has been carried along the last step. Without kinks, a pivot changes no price.
    has_carried_prices: bool,
    /// Of the portfolio at the start of the step.
    size: f64,
    gross_risk: f64,
    /// Ids whose release would only be a riskless trade that gains nothing.
    passed_over: Vec<usize>,
    /// Floors for the portfolio's size and gross risk in tolerances.
    least_size: f64,
    least_risk: f64,
    risk_at_refresh: f64,
    /// Only if nothing but a release has happened since the last step.
    newcomer: Option<Newcomer>,
    yardstick: Yardstick,
}

impl<'a> Sweep<'a> {
    /// `basis` is feasible and has no drivers.
    pub(crate) fn new(basis: Basis<'a>, yardstick: Yardstick) -> Self {
        let model = basis.model;
        let mut sweep = Self {
            basis,
            curvature: Curvature::new(model),
            marginal_risk: vec![0.0; model.variables],
            anchor_values: Vec::new(),
            anchor_risk: Vec::new(),
            step: vec![0.0; model.ids()],
            step_risk: vec![0.0; model.variables],
            now: Prices::new(model),
            end: Prices::new(model),
            has_carried_prices: false,
            size: 0.0,
            gross_risk: 0.0,
            passed_over: Vec::new(),
            least_size: 0.0,
            least_risk: 0.0,
            risk_at_refresh: 0.0,
            newcomer: None,
            yardstick,
        };
        sweep.refresh();
        sweep.anchor_values = sweep.basis.values.clone();
        sweep.anchor_risk = sweep.marginal_risk.clone();
        sweep
    }

    /// Makes a driver of each variable that rests on nothing, which saves a step for each.
    pub(crate) fn release_loose(&mut self) {
        let model = self.basis.model;
        for id in 0..model.variables {
            let (value, bounds) = (self.basis.values[id], self.basis.bounds(id));
            let is_loose = self.basis.roles[id] == Role::Resting && bounds.low < value && value < bounds.high;
            if is_loose && model.kinks[id].iter().all(|kink| kink.centre != value) {
                self.basis.release(id, Heading::Up);
                let column = self.curvature.measure(&self.basis, self.basis.drivers.len() - 1);
                if column.is_flat {
                    self.basis.stop(id, value);
                } else {
                    self.curvature.push(&column);
                }
            }
        }
    }

    /// Goes from the optimum of `here`, where the basis is, to the optimum of `goal`.
    pub(crate) fn follow(&mut self, mut here: Objective, goal: Objective, visit: Visitor) -> Result<(), Trouble> {
        const STEPS_BETWEEN_REFRESHES: usize = 48;
        /// Once the risk has fallen by this factor, earlier rounding errors are large beside it.
        const SHRINKAGE: f64 = 16.0;
        let model = self.basis.model;
        let size = model.size(&self.basis.values);
        self.least_size = self.yardstick.least_size(size);
        self.least_risk = self.least_size * model.gross_risk(&self.basis.values) / or_one(size);
        self.passed_over.clear();
        (self.newcomer, self.has_carried_prices) = (None, false);
        let mut guard = CycleGuard::new();
        for steps in 1..model.step_limit() {
            let has_jumped = self.settle(here)?;
            self.measure_portfolio();
            if steps % STEPS_BETWEEN_REFRESHES == 0 || SHRINKAGE * self.gross_risk < self.risk_at_refresh {
                self.refresh();
            }
            self.risk_at_refresh = self.risk_at_refresh.max(self.gross_risk);
            let noise = self.solve_segment(here, goal);
            if steps == 1 || has_jumped {
                visit(&self.basis, here.eta, self.basis.multipliers(&self.now))?;
                self.basis.pivots += usize::from(has_jumped);
            }
            if goal.eta > 0.0 {
                self.refuse_arbitrage(&self.step, &self.step_risk)?;
            }
            let next = self.next_pivot(&noise, &guard);
            let ratio = next.map_or(f64::INFINITY, |(_, ratio)| ratio);
            let (mut done, mut left) = (1.0 / (1.0 + 1.0 / ratio), 1.0 / (1.0 + ratio));
            let pauses = self.collapses_after(done) || self.calms_down_after(done, left * here.anchor, &noise);
            if pauses {
                (done, left) = (done - done / LONGEST_FALL, left + done / LONGEST_FALL);
            }
            add_scaled(&mut self.basis.values, done, &self.step);
            add_scaled(&mut self.marginal_risk, done, &self.step_risk);
            self.sharpen(if pauses { None } else { next.map(|(pivot, _)| pivot) });
            here = Objective { eta: goal.eta + left * (here.eta - goal.eta), anchor: left * here.anchor };
            blend(&mut self.now.slopes, left, done, &self.end.slopes);
            self.has_carried_prices = !model.has_kinks();
            if done > 0.0 {
                visit(&self.basis, here.eta, self.basis.multipliers(&self.now))?;
            }
            match next {
                _ if pauses => self.resume(here),
                None => {
                    if self.settle(goal)? {
                        visit(&self.basis, goal.eta, self.basis.multipliers(&self.now))?;
                    }
                    return Ok(());
                }
                Some((Pivot::Stop { id, at }, _)) => self.stop(id, at),
                Some((Pivot::Release { id, heading }, _)) => {
                    if !self.release(id, heading, -self.end.cost(id, heading), &noise, goal.eta)? {
                        self.passed_over.push(id);
                        continue;
                    }
                    self.newcomer = Some(Newcomer { left, price: self.end.side(heading)[id] });
                }
            }
            self.passed_over.clear();
            guard.record(&self.basis, done);
        }
        Err(Trouble::Inaccurate)
    }

    fn refresh(&mut self) {
        (self.newcomer, self.has_carried_prices) = (None, false);
        self.basis.refresh();
        self.marginal_risk.fill(0.0);
        self.basis.model.add_covariance_times(&mut self.marginal_risk, &self.basis.values);
        self.measure_portfolio();
        self.risk_at_refresh = self.gross_risk;
    }

    fn measure_portfolio(&mut self) {
        let (model, values) = (self.basis.model, &self.basis.values);
        (self.size, self.gross_risk) = (model.size(values), model.gross_risk(values));
    }
}

/// `old = kept * old + added * new`
fn blend(old: &mut [f64], kept: f64, added: f64, new: &[f64]) {
    cp_linalg::vectorised(
        #[inline(always)]
        || old.iter_mut().zip(new).for_each(|(old, new)| *old = kept * *old + added * new),
    );
}
