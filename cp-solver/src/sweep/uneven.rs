//! What a sweep does besides when its basis has a tableau. Without one, none of this is done.

use super::{Objective, Sweep};
use crate::basis::Approach;
use crate::prices::{Heading, Prices};
use crate::ratio_test::{CycleGuard, Pivot, RatioTest};
use crate::tolerance;
use crate::trouble::Trouble;

impl Sweep<'_> {
    /// Gives the followers all their digits again, after a step that ended at this pivot.
    pub(super) fn sharpen(&mut self, reached: Option<Pivot>) {
        if self.basis.tableau.is_none() {
            return;
        }
        self.basis.refresh();
        if let Some(Pivot::Stop { id, at }) = reached {
            self.basis.land(id, at);
        }
    }

    /// Goes on after a pause. With a tableau, [`settle`](Self::settle) does the work of recentring.
    pub(super) fn resume(&mut self, here: Objective) {
        if self.basis.tableau.is_none() {
            self.recentre(here);
        }
    }

    /// Judges the riskless trade last measured. A step would mix in traces of the wild assets, which a limit then
    /// seems to block.
    pub(super) fn refuse_hidden_arbitrage(&self, heading: Heading) -> Result<(), Trouble> {
        if self.basis.tableau.is_none() {
            return Ok(());
        }
        let onwards = |cells: &[f64]| Vec::from_iter(cells.iter().map(|cell| heading.sign() * cell));
        self.refuse_arbitrage(&onwards(&self.curvature.direction), &onwards(&self.curvature.product))
    }

    /// Pivots, with the objective held at `here`, until no price is clearly wrong, and tells whether the portfolio
    /// moved. It refreshes the sweep, so no step builds on the last one's prices or direction.
    ///
    /// While a wild follower is in their prices, calm assets all seem to enter at once. As soon as one of them follows
    /// in its place, their prices are sharp, and may show that another should have entered.
    pub(super) fn settle(&mut self, here: Objective) -> Result<bool, Trouble> {
        let model = self.basis.model;
        if self.basis.tableau.is_none() {
            return Ok(false);
        }
        let (mut guard, mut passed_over, mut has_moved) = (CycleGuard::new(), Vec::new(), false);
        for _ in 0..model.step_limit() {
            if self.basis.put_calm_followers_first() {
                self.curvature.rebuild(&self.basis);
            }
            self.refresh();
            self.price_now(here);
            let noise = self.noise(here.anchor, here.eta);
            let slack =
                |id: usize, heading: Heading| guard.leniency * tolerance::ASTRAY * noise.of_price(model, id, heading);
            let mut astray = Prices::new(model);
            for id in self.basis.drivers.iter().filter(|id| self.now.slopes[**id].abs() > slack(**id, Heading::Up)) {
                astray.slopes[*id] = self.now.slopes[*id];
            }
            if astray.slopes.iter().any(|price| *price != 0.0) {
                self.curvature.newton_step(&self.basis, self.basis.among_drivers(&astray), &mut self.step);
                let mut test = RatioTest::new();
                self.each_approach(&noise, |Approach { id, end: at, room, speed }, size| {
                    let slack = tolerance::PRIMAL * size;
                    if speed > room.max(0.0) + slack {
                        test.offer(Pivot::Stop { id, at }, room, speed, slack);
                    }
                });
                let next = test.winner(&guard);
                let length = next.map_or(1.0, |(_, length)| length);
                cp_linalg::add_scaled(&mut self.basis.values, length, &self.step);
                has_moved |= length > 0.0;
                self.basis.pivots += 1;
                if let Some((Pivot::Stop { id, at }, _)) = next {
                    self.stop(id, at);
                }
                guard.record(&self.basis, 0.0);
                continue;
            }
            let mut test = RatioTest::new();
            self.basis.each_gain(&self.now, |id, heading, cost| {
                if -cost > slack(id, heading) && !passed_over.contains(&id) {
                    test.offer(Pivot::Release { id, heading }, 0.0, -cost, slack(id, heading));
                }
            });
            let Some((Pivot::Release { id, heading }, _)) = test.winner(&guard) else { return Ok(has_moved) };
            if !self.release(id, heading, -self.now.cost(id, heading), &noise, here.eta)? {
                passed_over.push(id);
            }
        }
        Err(Trouble::Inaccurate)
    }
}
