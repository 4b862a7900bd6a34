//! Takes a step in parts where the rounding errors of its start would drown its end.

use super::{LONGEST_FALL, Objective, Sweep};
use crate::basis::Approach;
use crate::tolerance;
use cp_linalg::add_scaled;

impl Sweep<'_> {
    /// Whether this share of the step takes a hugely leveraged portfolio to a far smaller one, losing digits on the way.
    pub(super) fn collapses_after(&self, share: f64) -> bool {
        let (model, values, size) = (self.basis.model, &self.basis.values, self.size);
        let size_after = || {
            values.iter().zip(&self.step).take(model.variables).map(|(value, step)| (value + share * step).abs()).sum()
        };
        let dwarfs = |other: f64| size > LONGEST_FALL * self.yardstick.size(other, size);
        dwarfs(0.0) && dwarfs(size_after())
    }

    /// Rids the point of the rounding errors of the larger one that it came from.
    pub(super) fn recentre(&mut self, here: Objective) {
        self.refresh();
        self.price_now(here);
        self.curvature.newton_step(&self.basis, self.basis.among_drivers(&self.now), &mut self.step);
        let mut fits = true;
        self.basis.each_approach(&self.step, tolerance::PIVOT, |Approach { room, speed, .. }| {
            fits &= speed <= room + tolerance::PRIMAL * self.least_size
        });
        if fits {
            add_scaled(&mut self.basis.values, 1.0, &self.step);
            self.refresh();
        }
    }
}
