//! Follows the optimal portfolio, pivot by pivot, while the objective changes along a line.

use crate::basis::{Basis, Heading, Prices};
use crate::curvature::Curvature;
use crate::model::{RETURN_ROW, or_one};
use crate::ratio_test::{CycleGuard, Pivot, RatioTest};
use crate::tolerance::{self, Yardstick};
use crate::trouble::Trouble;
use cp_linalg::add_scaled;

/// A step that would shrink the portfolio by more than this factor is taken in parts.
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
    /// Sx, and its value at x0.
    pub marginal_risk: Vec<f64>,
    anchor_risk: Vec<f64>,
    /// The move to the goal's optimum on this face, and S times it.
    step: Vec<f64>,
    step_risk: Vec<f64>,
    /// Prices here, and at the end of `step` under the goal.
    now: Prices,
    end: Prices,
    scratch: Vec<f64>,
    /// Ids whose release would only be a riskless trade that gains nothing.
    passed_over: Vec<usize>,
    /// Floors for the portfolio's size and gross risk in tolerances.
    least_size: f64,
    least_risk: f64,
    risk_at_refresh: f64,
    yardstick: Yardstick,
}

/// The size of rounding errors in prices.
struct Noise {
    gross_risk: f64,
    /// The risk that the followers bring into every price, and the part due to the returns.
    follower_risk: f64,
    reward: f64,
}

impl Noise {
    fn of(&self, basis: &Basis, id: usize) -> f64 {
        (basis.model.risks.get(id).unwrap_or(&0.0) + self.follower_risk) * self.gross_risk + self.reward
    }
}

impl<'a> Sweep<'a> {
    /// `basis` is feasible and has no drivers.
    pub(crate) fn new(basis: Basis<'a>, yardstick: Yardstick) -> Self {
        let model = basis.model;
        let mut sweep = Self {
            basis,
            curvature: Curvature::new(model),
            marginal_risk: vec![0.0; model.variables],
            anchor_risk: Vec::new(),
            step: vec![0.0; model.ids()],
            step_risk: vec![0.0; model.variables],
            now: Prices::new(model),
            end: Prices::new(model),
            scratch: vec![0.0; model.variables],
            passed_over: Vec::new(),
            least_size: 0.0,
            least_risk: 0.0,
            risk_at_refresh: 0.0,
            yardstick,
        };
        sweep.refresh();
        sweep.anchor_risk = sweep.marginal_risk.clone();
        sweep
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
        let mut guard = CycleGuard::new();
        for steps in 1..model.step_limit() {
            let gross_risk = model.gross_risk(&self.basis.values);
            if steps % STEPS_BETWEEN_REFRESHES == 0 || SHRINKAGE * gross_risk < self.risk_at_refresh {
                self.refresh();
            }
            self.risk_at_refresh = self.risk_at_refresh.max(gross_risk);
            let noise = self.solve_segment(here, goal);
            if steps == 1 {
                visit(&self.basis, here.eta, self.basis.multipliers(&self.now))?;
            }
            if goal.eta > 0.0 && self.step_is_arbitrage() {
                return Err(Trouble::Arbitrage(self.step[..model.assets].to_vec()));
            }
            let next = self.next_pivot(&noise, &guard);
            let ratio = next.map_or(f64::INFINITY, |(_, ratio)| ratio);
            let (mut done, mut left) = (1.0 / (1.0 + 1.0 / ratio), 1.0 / (1.0 + ratio));
            let pauses = self.collapses_after(done);
            if pauses {
                (done, left) = (done - done / LONGEST_FALL, left + done / LONGEST_FALL);
            }
            add_scaled(&mut self.basis.values, done, &self.step);
            add_scaled(&mut self.marginal_risk, done, &self.step_risk);
            here = Objective { eta: goal.eta + left * (here.eta - goal.eta), anchor: left * here.anchor };
            if done > 0.0 {
                let mut multipliers = self.basis.multipliers(&self.now);
                multipliers.iter_mut().for_each(|(row, y)| *y = left * *y + done * self.end.slopes[model.row_id(*row)]);
                visit(&self.basis, here.eta, multipliers)?;
            }
            match next {
                _ if pauses => self.recentre(here),
                None => return Ok(()),
                Some((Pivot::Stop { id, at }, _)) => self.stop(id, at),
                Some((Pivot::Release { id, heading }, _)) => {
                    if !self.release(id, heading, &noise, goal) {
                        self.passed_over.push(id);
                        continue;
                    }
                }
            }
            self.passed_over.clear();
            guard.record(&self.basis, done);
        }
        Err(Trouble::Inaccurate)
    }

    /// Finds the step to the goal's optimum on this face, and the prices at both its ends.
    /// Aiming at the optimum, rather than along a slope, corrects the errors of earlier steps.
    fn solve_segment(&mut self, here: Objective, goal: Objective) -> Noise {
        let model = self.basis.model;
        let noise = Noise {
            gross_risk: model.gross_risk(&self.basis.values).max(self.least_risk),
            follower_risk: self.basis.kernel.amplification(|id| model.risks[id]),
            reward: if goal.eta > 0.0 { goal.eta * (1.0 + self.basis.kernel.amplification(|_| 1.0)) } else { 0.0 },
        };
        self.aim(goal);
        let with_step = Noise { gross_risk: noise.gross_risk + model.gross_risk(&self.step), ..noise };
        let is_solved = |id: &usize| self.end.slopes[*id].abs() <= tolerance::RESIDUAL * with_step.of(&self.basis, *id);
        if !self.basis.drivers.iter().chain(&self.basis.kernel.followers).all(is_solved) {
            self.basis.reinvert();
            self.curvature.rebuild(&self.basis);
            self.aim(goal);
        }
        self.price_now(here);
        noise
    }

    fn price_now(&mut self, here: Objective) {
        self.scratch.copy_from_slice(&self.marginal_risk);
        if here.anchor != 0.0 {
            add_scaled(&mut self.scratch, -here.anchor, &self.anchor_risk);
        }
        self.basis.price(&self.scratch, RETURN_ROW, here.eta, &mut self.now);
    }

    fn aim(&mut self, goal: Objective) {
        self.basis.price(&self.marginal_risk, RETURN_ROW, goal.eta, &mut self.end);
        self.curvature.newton_step(&self.basis, &self.end, &mut self.step);
        self.step_risk.fill(0.0);
        self.basis.model.add_covariance_times(&mut self.step_risk, &self.step);
        self.scratch.copy_from_slice(&self.marginal_risk);
        add_scaled(&mut self.scratch, 1.0, &self.step_risk);
        self.basis.price(&self.scratch, RETURN_ROW, goal.eta, &mut self.end);
    }

    /// Whether this share of the step takes a hugely leveraged portfolio to a far smaller one, losing digits on the way.
    fn collapses_after(&self, share: f64) -> bool {
        let (model, values) = (self.basis.model, &self.basis.values);
        let size = model.size(values);
        let size_after = || {
            values.iter().zip(&self.step).take(model.variables).map(|(value, step)| (value + share * step).abs()).sum()
        };
        let dwarfs = |other: f64| size > LONGEST_FALL * self.yardstick.size(other, size);
        dwarfs(0.0) && dwarfs(size_after())
    }

    /// Rids the point of the rounding errors of the larger one that it came from.
    fn recentre(&mut self, here: Objective) {
        self.refresh();
        self.price_now(here);
        self.curvature.newton_step(&self.basis, &self.now, &mut self.step);
        let mut fits = true;
        self.basis.each_approach(&self.step, tolerance::PIVOT, |_, _, room, speed| {
            fits &= speed <= room + tolerance::PRIMAL * self.least_size
        });
        if fits {
            add_scaled(&mut self.basis.values, 1.0, &self.step);
            self.refresh();
        }
    }

    fn step_is_arbitrage(&self) -> bool {
        let (model, step) = (self.basis.model, &self.step);
        let variance = cp_linalg::dot(&self.step_risk, &step[..model.variables]);
        let unhedged = variance.max(0.0) / model.gross_risk(step).powi(2);
        let gain = step[model.row_id(RETURN_ROW)] / model.size(step);
        unhedged <= tolerance::FLAT
            && gain > tolerance::ARBITRAGE.max(tolerance::ARBITRAGE_RATIO * unhedged.sqrt())
            && self.basis.is_unblocked(step, tolerance::ARBITRAGE)
    }

    /// The first condition to fail on the way, and the ratio of the way done to the way left by then.
    fn next_pivot(&self, noise: &Noise, guard: &CycleGuard) -> Option<(Pivot, f64)> {
        let basis = &self.basis;
        let mut test = RatioTest::new();
        let slack = guard.leniency * tolerance::PRIMAL * basis.model.size(&basis.values).max(self.least_size);
        basis.each_approach(&self.step, tolerance::PIVOT, |id, at, room, speed| {
            let overshoot = speed - room.max(0.0);
            if overshoot > slack {
                test.offer(Pivot::Stop { id, at }, room, overshoot, slack);
            }
        });
        basis.each_gain(&self.end, |id, heading, cost| {
            let room = self.now.cost(id, heading);
            if test.is_in_reach(room, -cost) {
                let slack = guard.leniency * tolerance::DUAL * noise.of(basis, id);
                if -cost > slack && !self.passed_over.contains(&id) {
                    test.offer(Pivot::Release { id, heading }, room, -cost, slack);
                }
            }
        });
        test.winner(guard)
    }

    fn stop(&mut self, id: usize, at: f64) {
        let (model, nudge) = (self.basis.model, at - self.basis.values[id]);
        if id < model.assets && nudge != 0.0 {
            add_scaled(&mut self.marginal_risk, nudge, cp_linalg::column(model.covariance, id));
        }
        let departure = self.basis.stop(id, at);
        self.curvature.remove(&departure);
    }

    /// Makes `id` a driver, unless its gain is rounding along a riskless direction.
    /// That exception is how a singular covariance needs no repair.
    fn release(&mut self, id: usize, heading: Heading, noise: &Noise, goal: Objective) -> bool {
        let model = self.basis.model;
        self.basis.release(id, heading);
        let column = self.curvature.measure(&self.basis, self.basis.drivers.len() - 1);
        if column.is_flat {
            let trade = &self.curvature.direction;
            let terms = model.gross_risk(trade) * noise.gross_risk + goal.eta * model.size(trade);
            if -self.end.cost(id, heading) <= tolerance::FLAT_GAIN * terms {
                self.basis.stop(id, self.basis.values[id]);
                return false;
            }
        }
        self.curvature.push(&column);
        true
    }

    fn refresh(&mut self) {
        self.basis.refresh();
        self.marginal_risk.fill(0.0);
        self.basis.model.add_covariance_times(&mut self.marginal_risk, &self.basis.values);
        self.risk_at_refresh = self.basis.model.gross_risk(&self.basis.values);
    }
}
