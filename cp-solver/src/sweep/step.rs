//! The step to the goal's optimum on the present face, and the prices at its two ends.

use super::noise::Noise;
use super::{LONGEST_FALL, Objective, Sweep};
use crate::model::RETURN_ROW;
use cp_linalg::add_scaled;

impl Sweep<'_> {
    /// Finds the step to the goal's optimum on this face, and the prices at both its ends.
    /// Aiming at the optimum, rather than along a slope, corrects the errors of earlier steps.
    pub(super) fn solve_segment(&mut self, here: Objective, goal: Objective) -> Noise {
        let noise = self.noise(here.anchor, goal.eta);
        if !(self.amend_step(goal) && self.step_is_accurate(&noise)) {
            self.aim(goal);
            if !self.step_is_accurate(&noise) {
                self.has_carried_prices = false;
                self.basis.reinvert();
                self.curvature.rebuild(&self.basis);
                self.aim(goal);
            }
        }
        if goal.eta == 0.0 && self.step_sheds_its_risk() {
            self.refine_step(goal);
        }
        if !self.has_carried_prices {
            self.price_now(here);
        }
        noise
    }

    fn aim(&mut self, goal: Objective) {
        let prices = self.basis.driver_prices(&self.marginal_risk, goal.eta);
        self.curvature.newton_step(&self.basis, prices, &mut self.step);
        self.basis.covariance_times(&self.step, &mut self.step_risk);
        self.price_end(goal);
    }

    fn step_sheds_its_risk(&self) -> bool {
        let (risks, values) = (&self.basis.model.risks, &self.basis.values);
        let growth = |id: usize| risks[id] * ((values[id] + self.step[id]).abs() - values[id].abs());
        LONGEST_FALL * (self.gross_risk + self.basis.moving().map(growth).sum::<f64>()) < self.gross_risk
    }

    /// Aims again from the end of a step that leaves little of the risk, where the rounding errors are as little.
    fn refine_step(&mut self, goal: Objective) {
        let (model, mut end) = (self.basis.model, self.basis.values.clone());
        add_scaled(&mut end, 1.0, &self.step);
        let (prices, mut rest) = (self.basis.driver_prices(&model.covariance_times(&end), goal.eta), end);
        self.curvature.newton_step(&self.basis, prices, &mut rest);
        add_scaled(&mut self.step, 1.0, &rest);
        model.add_covariance_times(&mut self.step_risk, &rest);
        self.price_end(goal);
    }

    pub(super) fn price_now(&mut self, here: Objective) {
        let gradient = [(1.0, &self.marginal_risk[..]), (-here.anchor, &self.anchor_risk[..])];
        self.basis.price_sum(&gradient, RETURN_ROW, here.eta, &mut self.now);
    }

    pub(super) fn price_end(&mut self, goal: Objective) {
        let gradient = [(1.0, &self.marginal_risk[..]), (1.0, &self.step_risk[..])];
        self.basis.price_sum(&gradient, RETURN_ROW, goal.eta, &mut self.end);
    }
}
