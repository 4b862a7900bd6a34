//! Follows the optimal portfolio, pivot by pivot, while the objective changes along a line.

mod amend;
mod noise;
mod settle;

use crate::basis::{Approach, Basis, Role};
use crate::curvature::Curvature;
use crate::model::{RETURN_ROW, or_one};
use crate::prices::{Heading, Prices};
use crate::ratio_test::{CycleGuard, Pivot, RatioTest};
use crate::scales::Extent;
use crate::tableau::{Tableau, Terms};
use crate::tolerance;
use crate::trouble::Trouble;
use crate::yardstick::Yardstick;
use amend::Newcomer;
use cp_linalg::add_scaled;
use noise::{EvenNoise, Noise};
use std::cell::Cell;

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
    scratch: Vec<f64>,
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
            scratch: vec![0.0; model.variables],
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
            let (value, bounds) = (self.basis.values[id], self.basis.bounds[id]);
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
        self.newcomer = None;
        let mut guard = CycleGuard::new();
        for steps in 1..model.step_limit() {
            let has_jumped = self.settle(here)?;
            let gross_risk = model.gross_risk(&self.basis.values);
            if steps % STEPS_BETWEEN_REFRESHES == 0 || SHRINKAGE * gross_risk < self.risk_at_refresh {
                self.refresh();
            }
            self.risk_at_refresh = self.risk_at_refresh.max(gross_risk);
            let noise = self.solve_segment(here, goal);
            if steps == 1 || has_jumped {
                visit(&self.basis, here.eta, self.basis.multipliers(&self.now))?;
            }
            if goal.eta > 0.0 && self.step_is_arbitrage() {
                return Err(Trouble::Arbitrage(self.step[..model.assets].to_vec()));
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
            here = Objective { eta: goal.eta + left * (here.eta - goal.eta), anchor: left * here.anchor };
            if done > 0.0 {
                let mut multipliers = self.basis.multipliers(&self.now);
                multipliers.iter_mut().for_each(|(row, y)| *y = left * *y + done * self.end.slopes[model.row_id(*row)]);
                visit(&self.basis, here.eta, multipliers)?;
            }
            match next {
                _ if pauses && model.is_uneven => {}
                _ if pauses => self.recentre(here),
                None => {
                    if self.settle(goal)? {
                        visit(&self.basis, goal.eta, self.basis.multipliers(&self.now))?;
                    }
                    return Ok(());
                }
                Some((Pivot::Stop { id, at }, _)) => self.stop(id, at),
                Some((Pivot::Release { id, heading }, _)) => {
                    if !self.release(id, heading, -self.end.cost(id, heading), &noise, goal.eta) {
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

    /// Finds the step to the goal's optimum on this face, and the prices at both its ends.
    /// Aiming at the optimum, rather than along a slope, corrects the errors of earlier steps.
    fn solve_segment(&mut self, here: Objective, goal: Objective) -> Noise {
        let noise = self.noise(here.anchor, goal.eta);
        if !(self.amend_step(goal) && self.step_is_accurate(&noise)) {
            self.aim(goal);
            if !self.step_is_accurate(&noise) {
                self.basis.reinvert();
                self.curvature.rebuild(&self.basis);
                self.aim(goal);
            }
        }
        self.price_now(here);
        noise
    }

    /// The noise at this portfolio, with the prices taken at `eta`.
    fn noise(&self, anchor: f64, eta: f64) -> Noise {
        let (basis, model) = (&self.basis, self.basis.model);
        if let Some(tableau) = &basis.tableau {
            let terms = self.terms(tableau, &basis.values, anchor);
            return Noise::Uneven { prices: tableau.price_terms(&terms, eta), terms };
        }
        Noise::Even(EvenNoise {
            size: model.size(&basis.values).max(self.least_size),
            gross_risk: model.gross_risk(&basis.values).max(self.least_risk),
            follower_risk: basis.kernel.amplification(|id| model.risks[id]),
            reward: if eta > 0.0 { eta * (1.0 + basis.kernel.amplification(|_| 1.0)) } else { 0.0 },
        })
    }

    fn terms(&self, tableau: &Tableau, values: &[f64], anchor: f64) -> Terms {
        let model = self.basis.model;
        let pairs = values.iter().zip(&self.anchor_values).take(model.variables);
        let amounts: Vec<f64> = pairs.map(|(value, start)| value.abs() + anchor * start.abs()).collect();
        tableau.terms(&amounts, &self.basis.drivers, Extent::of_portfolio(model.size(values), self.least_size))
    }

    /// Whether the step leaves only rounding in the prices of the moving ids.
    fn step_is_accurate(&self, noise: &Noise) -> bool {
        let (basis, model) = (&self.basis, self.basis.model);
        let mut moving = basis.drivers.iter().chain(&basis.kernel.followers);
        let is_within = |id: usize, terms: f64| self.end.slopes[id].abs() <= tolerance::RESIDUAL * terms;
        match noise {
            Noise::Even(even) => {
                let with_step = EvenNoise { gross_risk: even.gross_risk + model.gross_risk(&self.step), ..*even };
                moving.all(|id| is_within(*id, with_step.of_price(model, *id)))
            }
            Noise::Uneven { prices, .. } => basis.tableau.as_ref().is_some_and(|tableau| {
                let of_step = tableau.terms(&self.step, &basis.drivers, Extent::of_trade(0.0)).risk;
                moving.all(|id| is_within(*id, prices.slopes[*id] + of_step.slopes[*id]))
            }),
        }
    }

    fn price_now(&mut self, here: Objective) {
        if here.anchor == 0.0 {
            return self.basis.price(&self.marginal_risk, RETURN_ROW, here.eta, &mut self.now);
        }
        self.scratch.copy_from_slice(&self.marginal_risk);
        add_scaled(&mut self.scratch, -here.anchor, &self.anchor_risk);
        self.basis.price(&self.scratch, RETURN_ROW, here.eta, &mut self.now);
    }

    fn aim(&mut self, goal: Objective) {
        self.basis.price(&self.marginal_risk, RETURN_ROW, goal.eta, &mut self.end);
        self.curvature.newton_step(&self.basis, &self.end, &mut self.step);
        self.step_risk.fill(0.0);
        self.basis.model.add_covariance_times(&mut self.step_risk, &self.step);
        self.price_end(goal);
    }

    fn price_end(&mut self, goal: Objective) {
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

    /// Whether this share of the step sheds so much risk that events beyond it are lost in the present noise.
    fn calms_down_after(&self, share: f64, anchor: f64, noise: &Noise) -> bool {
        let (Some(tableau), Noise::Uneven { terms: before, .. }) = (&self.basis.tableau, noise) else { return false };
        let mut values = self.basis.values.clone();
        add_scaled(&mut values, share, &self.step);
        let after = self.terms(tableau, &values, anchor);
        [Heading::Up, Heading::Down].into_iter().any(|heading| {
            let mut pairs = before.risk.side(heading).iter().zip(after.risk.side(heading));
            pairs.any(|(before, after)| *before > LONGEST_FALL * after)
        })
    }

    /// Rids the point of the rounding errors of the larger one that it came from.
    fn recentre(&mut self, here: Objective) {
        self.refresh();
        self.price_now(here);
        self.curvature.newton_step(&self.basis, &self.now, &mut self.step);
        let mut fits = true;
        self.basis.each_approach(&self.step, tolerance::PIVOT, |Approach { room, speed, .. }| {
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
        let returns = if model.is_uneven { model.row_terms(RETURN_ROW, |id| step[id].abs()) } else { model.size(step) };
        let gain = step[model.row_id(RETURN_ROW)] / returns;
        unhedged <= tolerance::FLAT
            && gain > tolerance::ARBITRAGE.max(tolerance::ARBITRAGE_RATIO * unhedged.sqrt())
            && self.basis.is_unblocked(step, tolerance::ARBITRAGE)
    }

    /// The first condition to fail on the way, and the ratio of the way done to the way left by then.
    fn next_pivot(&self, noise: &Noise, guard: &CycleGuard) -> Option<(Pivot, f64)> {
        let basis = &self.basis;
        let mut test = RatioTest::new();
        self.each_approach(noise, |Approach { id, end: at, room, speed }, size| {
            let (overshoot, slack) = (speed - room.max(0.0), guard.leniency * tolerance::PRIMAL * size);
            if overshoot > slack {
                test.offer(Pivot::Stop { id, at }, room, overshoot, slack);
            }
        });
        // Most resting ids would enter some day; only those that may be first are worth a closer look.
        let reach = Cell::new(test.reach());
        basis.each_gain_among(
            &self.end,
            #[inline(always)]
            |start, flags| self.keep_within(reach.get(), start, flags),
            |id, heading, cost| {
                let room = self.now.cost(id, heading);
                if test.is_in_reach(room, -cost) {
                    let slack = guard.leniency * tolerance::DUAL * noise.of_price(basis.model, id, heading);
                    if -cost > slack && !self.passed_over.contains(&id) {
                        test.offer(Pivot::Release { id, heading }, room, -cost, slack);
                        reach.set(test.reach());
                    }
                }
            },
        );
        test.winner(guard)
    }

    /// Clears the flags of the ids, from `start` on, whose prices change sign only beyond the ratio `reach`.
    #[inline(always)]
    fn keep_within(&self, reach: f64, start: usize, flags: &mut [bool]) {
        let side = |heading| self.now.side(heading)[start..].iter().zip(&self.end.side(heading)[start..]);
        for (flag, ((up, end_up), (down, end_down))) in flags.iter_mut().zip(side(Heading::Up).zip(side(Heading::Down)))
        {
            *flag &= ((*end_up < 0.0) & (*up <= reach * -end_up)) | ((*end_down > 0.0) & (-down <= reach * end_down));
        }
    }

    /// Visits each id that the step carries towards a limit, with the size that its tolerance is a share of.
    fn each_approach(&self, noise: &Noise, mut visit: impl FnMut(Approach, f64)) {
        match noise {
            Noise::Even(even) => {
                self.basis.each_approach(&self.step, tolerance::PIVOT, |approach| visit(approach, even.size))
            }
            Noise::Uneven { terms, .. } => self.basis.each_fine_approach(&self.step, &terms.sizes, visit),
        }
    }

    fn stop(&mut self, id: usize, at: f64) {
        let (model, nudge) = (self.basis.model, at - self.basis.values[id]);
        if id < model.assets && nudge != 0.0 {
            add_scaled(&mut self.marginal_risk, nudge, cp_linalg::column(model.covariance, id));
        }
        let departure = self.basis.stop(id, at);
        self.curvature.remove(&departure);
    }

    /// Makes `id` a driver, unless its `gain` at `eta` is rounding along a riskless direction.
    /// That exception is how a singular covariance needs no repair.
    fn release(&mut self, id: usize, heading: Heading, gain: f64, noise: &Noise, eta: f64) -> bool {
        let model = self.basis.model;
        self.basis.release(id, heading);
        let column = self.curvature.measure(&self.basis, self.basis.drivers.len() - 1);
        if column.is_flat {
            let trade = &self.curvature.direction;
            let terms = match noise {
                Noise::Even(even) => model.gross_risk(trade) * even.gross_risk + eta * model.size(trade),
                Noise::Uneven { .. } => {
                    self.basis.drivers.iter().map(|id| trade[*id].abs() * noise.of_price(model, *id, heading)).sum()
                }
            };
            if gain <= tolerance::FLAT_GAIN * terms {
                self.basis.stop(id, self.basis.values[id]);
                return false;
            }
        }
        self.curvature.push(&column);
        true
    }

    fn refresh(&mut self) {
        self.newcomer = None;
        self.basis.refresh();
        self.marginal_risk.fill(0.0);
        self.basis.model.add_covariance_times(&mut self.marginal_risk, &self.basis.values);
        self.risk_at_refresh = self.basis.model.gross_risk(&self.basis.values);
    }
}
