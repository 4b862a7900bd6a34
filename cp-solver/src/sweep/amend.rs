//! A quicker way to the next step, for a large model in which one more id has just become a driver.
//!
//! The new optimum is the old one plus some of the newcomer's hedged trade. That spares a triangular solve and,
//! as the trade leaves the other drivers' prices alone, their rows of S too. It corrects no earlier error, so the
//! step after each refresh is aimed afresh.

use super::{Objective, Sweep};

/// With fewer drivers than this, aiming afresh costs no more.
const MANY_DRIVERS: usize = 40;

pub(super) struct Newcomer {
    /// The share of the last step that was not taken.
    pub left: f64,
    /// Its price at the end of that step.
    pub price: f64,
}

impl Sweep<'_> {
    /// Says whether it could.
    pub(super) fn amend_step(&mut self, goal: Objective) -> bool {
        let is_worthwhile = self.basis.drivers.len() >= MANY_DRIVERS && !self.basis.model.is_uneven;
        let Some(Newcomer { left, price }) = self.newcomer.take().filter(|_| is_worthwhile) else { return false };
        let Some(variance) = self.curvature.hedge_last(&self.basis) else { return false };
        let amount = -price / variance;
        let trade = [&self.curvature.direction, &self.curvature.product];
        for (old, new) in [&mut self.step, &mut self.step_risk].into_iter().zip(trade) {
            old.iter_mut().zip(new).for_each(|(old, new)| *old = left * *old + amount * new);
        }
        self.price_end(goal);
        true
    }
}
