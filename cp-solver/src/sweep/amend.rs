//! A quicker way to the next step, when one more id has just become a driver.
//!
//! The new optimum is the old one plus some of the newcomer's hedged trade. That spares a triangular solve and,
//! as the trade leaves the other drivers' prices alone, their rows of S too. It corrects no earlier error, so the
//! step after each refresh is aimed afresh.

use super::{Objective, Sweep, blend};

pub(super) struct Newcomer {
    /// The share of the last step that was not taken.
    pub left: f64,
    /// Its price at the end of that step.
    pub price: f64,
}

impl Sweep<'_> {
    /// Says whether it could.
    pub(super) fn amend_step(&mut self, goal: Objective) -> bool {
        let Some(Newcomer { left, price }) = self.newcomer.take() else {
            return false;
        };
        let Some(variance) = self.curvature.hedge_last(&self.basis) else { return false };
        let amount = -price / variance;
        blend(&mut self.step, left, amount, &self.curvature.direction);
        blend(&mut self.step_risk, left, amount, &self.curvature.product);
        self.price_end(goal);
        true
    }
}
