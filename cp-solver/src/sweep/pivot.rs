//! The first event on a step, and the change of basis that it makes.

use super::Sweep;
use super::noise::Noise;
use crate::basis::Approach;
use crate::model::RETURN_ROW;
use crate::prices::Heading;
use crate::ratio_test::{CycleGuard, Pivot, RatioTest};
use crate::tolerance;
use crate::trouble::Trouble;
use cp_linalg::add_scaled;
use std::cell::Cell;

impl Sweep<'_> {
    /// The first condition to fail on the way, and the ratio of the way done to the way left by then.
    pub(super) fn next_pivot(&self, noise: &Noise, guard: &CycleGuard) -> Option<(Pivot, f64)> {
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
            &self.now,
            |room, pull| room <= reach.get() * pull,
            |id, heading, cost| {
                let slack = guard.leniency * tolerance::DUAL * noise.of_price(basis.model, id, heading);
                if -cost > slack && !self.passed_over.contains(&id) {
                    test.offer(Pivot::Release { id, heading }, self.now.cost(id, heading), -cost, slack);
                    reach.set(test.reach());
                }
            },
        );
        test.winner(guard)
    }

    pub(super) fn stop(&mut self, id: usize, at: f64) {
        let (model, nudge) = (self.basis.model, at - self.basis.values[id]);
        if id < model.assets && nudge != 0.0 {
            add_scaled(&mut self.marginal_risk, nudge, cp_linalg::column(model.covariance, id));
        }
        let departure = self.basis.stop(id, at);
        self.curvature.remove(&departure);
    }

    /// Makes `id` a driver, unless its `gain` at `eta` is rounding along a riskless direction.
    /// That exception is how a singular covariance needs no repair.
    pub(super) fn release(
        &mut self,
        id: usize,
        heading: Heading,
        gain: f64,
        noise: &Noise,
        eta: f64,
    ) -> Result<bool, Trouble> {
        Trouble::unless_room(self.curvature.growth())?;
        if self.curvature.wants_prospects(&self.basis, id) {
            let entrants = self.entrants(id);
            self.curvature.prepare(&self.basis, entrants);
        }
        self.basis.release(id, heading);
        let column = self.curvature.measure(&self.basis, self.basis.drivers.len() - 1);
        if column.is_flat {
            if gain <= tolerance::FLAT_GAIN * self.flat_gain_terms(noise, heading, eta) {
                self.basis.stop(id, self.basis.values[id]);
                return Ok(false);
            }
            if eta > 0.0 {
                self.refuse_hidden_arbitrage(heading)?;
            }
        }
        self.curvature.push(&column);
        Ok(true)
    }

    /// `first`, and then the other resting ids in the order in which they would enter if the step went on.
    fn entrants(&self, first: usize) -> impl Iterator<Item = usize> + use<> {
        const WANTED: usize = 3 * cp_linalg::LANES;
        let mut queue = vec![(f64::NEG_INFINITY, first)];
        self.basis.each_gain(&self.end, |id, heading, cost| {
            queue.extend((id != first).then(|| (self.now.cost(id, heading) / -cost, id)));
        });
        let by_ratio = |a: &(f64, usize), b: &(f64, usize)| a.0.total_cmp(&b.0);
        if queue.len() > WANTED {
            queue.select_nth_unstable_by(WANTED, by_ratio);
            queue.truncate(WANTED);
        }
        queue.sort_unstable_by(by_ratio);
        queue.into_iter().map(|(_, id)| id)
    }

    /// `risk` is S times the step.
    pub(super) fn refuse_arbitrage(&self, step: &[f64], risk: &[f64]) -> Result<(), Trouble> {
        let model = self.basis.model;
        let variance = cp_linalg::dot(risk, &step[..model.variables]);
        let unhedged = variance.max(0.0) / model.gross_risk(step).powi(2);
        let returns = model.arithmetic.size(model.size(step), || model.rows[RETURN_ROW].terms(|id| step[id].abs()));
        let gain = step[model.row_id(RETURN_ROW)] / returns;
        let is_arbitrage = unhedged <= tolerance::FLAT
            && gain > tolerance::ARBITRAGE.max(tolerance::ARBITRAGE_RATIO * unhedged.sqrt())
            && self.basis.is_unblocked(step, tolerance::ARBITRAGE);
        if is_arbitrage { Err(Trouble::Arbitrage(step[..model.assets].to_vec())) } else { Ok(()) }
    }
}
