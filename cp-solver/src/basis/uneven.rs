//! The basis of an uneven model, which works from its [`Tableau`] so that small amounts keep all their digits.
//! Without a tableau, none of this is done.

use super::{Approach, Basis, Face, Role};
use crate::limits::Interval;
use crate::scales::{Sizes, Sum};
use crate::tableau::Tableau;
use crate::tolerance;

impl Basis<'_> {
    /// Brings the tableau up to date, if the model needs one.
    pub(super) fn tabulate(&mut self) {
        if !self.model.arithmetic.needs_tableau() {
            return;
        }
        let side =
            |sign: f64| self.slopes.iter().zip(&self.spreads).map(|(slope, spread)| slope + sign * spread).collect();
        let sides = if self.model.has_kinks() { vec![side(1.0), side(-1.0)] } else { vec![self.slopes.clone()] };
        self.tableau = Some(Tableau::new(self.model, &self.kernel, &self.slopes, sides));
    }

    pub(super) fn reinvert_with_zeros(&mut self) {
        if self.tableau.is_some()
            && let Some(kernel) = self.kernel.reinverted_with_zeros(|id| self.tight_column(id))
        {
            self.kernel = kernel;
        }
    }

    pub(crate) fn face(&self) -> Option<Face> {
        self.tableau.as_ref()?;
        Some(Face { kernel: self.kernel.clone(), drivers: self.drivers.clone(), slopes: self.slopes.clone() })
    }

    /// Undoes snapping that takes a row off its limit. A calm amount of 1e-20 is real if a row ties it to a wild one.
    pub(crate) fn restore_traces(&self, values: &mut [f64]) {
        if self.tableau.is_none() {
            return;
        }
        let (model, exact) = (self.model, &self.values);
        let is_on_limit = |row: usize, values: &[f64]| {
            let (Interval { low, high }, value) = (self.bounds(model.row_id(row)), model.rows[row].value(values));
            let slack = tolerance::TIGHT * model.rows[row].terms(|variable| values[variable].abs());
            (value - low).abs() <= slack || (value - high).abs() <= slack
        };
        // What one row restores may call for more in another.
        for _ in 0..model.rows.len() {
            let is_spoilt = |row: &usize| is_on_limit(*row, exact) && !is_on_limit(*row, values);
            let Some(row) = (0..model.rows.len()).find(is_spoilt) else { return };
            for (variable, _) in model.rows[row].cells() {
                values[variable] = self.spans[variable].nearest(exact[variable]);
            }
        }
    }

    /// Has calm drivers change places with the wild followers that they move, and tells whether any did.
    ///
    /// A follower is what the drivers leave over, so it has their rounding errors, and its risk is in all their moves.
    pub(crate) fn put_calm_followers_first(&mut self) -> bool {
        let mut has_changed = false;
        // Each exchange multiplies a determinant by more than `EVEN_RISKS` or drops a row, so only rounding could go on longer.
        for _ in 0..self.model.ids() {
            let Some((position, follower)) = self.worst_burden() else { break };
            self.exchange(follower, position);
            self.drivers[position] = follower;
            self.set_role(follower, Role::Driver);
            self.tabulate();
            has_changed = true;
        }
        has_changed
    }

    /// Puts the amounts exactly on a row that is about to stop at `limit`, if rounding has left them off it.
    /// A wild coefficient needs more digits of its amount than the leftover of a budget has.
    pub(crate) fn land(&mut self, id: usize, limit: f64) {
        let Some(row) = self.model.row_of(id) else { return };
        let terms = self.model.rows[row].terms(|variable| self.values[variable].abs());
        if (self.values[id] - limit).abs() > tolerance::TIGHT * terms {
            let mut stopped = self.clone();
            stopped.stop(id, limit);
            stopped.refresh();
            self.values = stopped.values;
        }
    }

    /// The position of a driver, and a follower that is far too risky for it. A row has no risk at all.
    fn worst_burden(&self) -> Option<(usize, usize)> {
        let tableau = self.tableau.as_ref()?;
        let too_heavy = |(position, id): (usize, &usize)| {
            let (follower, burden) = tableau.heaviest_follower(*id)?;
            (burden > tolerance::EVEN_RISKS || *id >= self.model.variables).then_some((position, follower, burden))
        };
        let worst = self.drivers.iter().enumerate().filter_map(too_heavy).max_by(|a, b| a.2.total_cmp(&b.2));
        worst.map(|(position, follower, _)| (position, follower))
    }

    /// As [`direction`](Self::direction), with an exact zero for each id that stands still.
    pub(super) fn tabulated_direction(&self, tableau: &Tableau, moves: &[f64], change: &mut [f64]) {
        change.fill(0.0);
        for (driver, amount) in self.drivers.iter().zip(moves) {
            change[*driver] = *amount;
        }
        for (id, rates) in self.rates(tableau) {
            change[id] = Sum::of(rates.iter().zip(moves).map(|(rate, amount)| rate * amount)).value();
        }
    }

    /// Each follower and each loose row, with how fast it moves with each driver.
    fn rates(&self, tableau: &Tableau) -> Vec<(usize, Vec<f64>)> {
        let model = self.model;
        let mut rates: Vec<(usize, Vec<f64>)> = Vec::new();
        for (follower, line) in tableau.lines() {
            rates.push((follower, self.drivers.iter().map(|driver| -line[*driver]).collect()));
        }
        let mut places = vec![0; model.ids()];
        for (place, id) in self.drivers.iter().enumerate().chain(self.kernel.followers.iter().enumerate()) {
            places[*id] = place;
        }
        for row in self.loose_rows() {
            let mut sums = vec![Sum::default(); self.drivers.len()];
            for (variable, slope) in model.rows[row].sloped_cells(&self.slopes) {
                match self.roles[variable] {
                    Role::Resting => {}
                    Role::Driver => sums[places[variable]].add(slope),
                    Role::Follower => {
                        for (sum, rate) in sums.iter_mut().zip(&rates[places[variable]].1) {
                            sum.add(slope * rate);
                        }
                    }
                }
            }
            rates.push((model.row_id(row), sums.into_iter().map(Sum::value).collect()));
        }
        rates
    }

    fn loose_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.model.rows.len()).filter(|row| self.tight_positions[*row].is_none())
    }

    /// The variables and the tight rows when each driver is as near to zero as its span allows.
    /// Caps that add up to the budget leave exactly nothing for the follower.
    fn origin(&self) -> Vec<f64> {
        let mut origin = self.values.clone();
        for id in self.drivers.iter().chain(&self.kernel.followers) {
            origin[*id] = self.spans[*id].nearest(0.0);
        }
        let gap = |row: &usize| self.row_gap(*row, &origin, origin[self.model.row_id(*row)]);
        let gaps: Vec<f64> = self.kernel.tight_rows.iter().map(gap).collect();
        for (follower, shares) in self.kernel.followers.iter().zip(self.kernel.inverse()) {
            let left_over = shares.iter().zip(&gaps).map(|(share, gap)| share * gap);
            origin[*follower] = Sum::of(left_over.chain([origin[*follower]])).value();
        }
        origin
    }

    /// How far a row is below `level`, if it stays as linear as it is on this face; exactly zero if only by rounding.
    fn row_gap(&self, row: usize, values: &[f64], level: f64) -> f64 {
        let model = self.model;
        let mut gap = Sum::of([level]);
        for (variable, coefficient) in model.rows[row].cells() {
            gap.add(-coefficient * values[variable]);
        }
        for kink in &model.rows[row].kinks {
            let side = if kink.centre < self.spans[kink.variable].high { 1.0 } else { -1.0 };
            gap.add(-kink.weight * side * (values[kink.variable] - kink.centre));
        }
        gap.value()
    }

    /// How far an id with these rates is from where it would be at `origin`.
    fn driven(&self, rates: &[f64], origin: &[f64]) -> f64 {
        self.drivers.iter().zip(rates).map(|(id, rate)| rate * (self.values[*id] - origin[*id])).sum()
    }

    /// Each follower's value, computed afresh.
    pub(super) fn follower_values(&self, tableau: &Tableau) -> Vec<f64> {
        let origin = self.origin();
        let value = |(follower, line): (usize, &[f64])| {
            let rates: Vec<f64> = self.drivers.iter().map(|driver| -line[*driver]).collect();
            origin[follower] + self.driven(&rates, &origin)
        };
        tableau.lines().map(value).collect()
    }

    /// As [`each_approach`](Self::each_approach), and tells `visit` the size of the terms in each room.
    ///
    /// A calm follower can be 1e-20 from its cap, when a wild driver holds that much. Its value cannot show this,
    /// so the room is taken from the drivers.
    pub(crate) fn each_fine_approach(&self, change: &[f64], sizes: &Sizes, mut visit: impl FnMut(Approach, f64)) {
        let Some(tableau) = &self.tableau else { return };
        let end_of = |id: usize| {
            let end = if change[id] > 0.0 { self.spans[id].high } else { self.spans[id].low };
            (change[id] != 0.0 && end.is_finite()).then_some(end)
        };
        let approach = |id: usize, end: f64, distance: f64| Approach {
            id,
            end,
            room: change[id].signum() * distance,
            speed: change[id].abs(),
        };
        for (id, end) in self.drivers.iter().filter_map(|id| Some((*id, end_of(*id)?))) {
            visit(approach(id, end, end - self.values[id]), sizes.of(id));
        }
        let origin = self.origin();
        for (id, rates) in self.rates(tableau) {
            let Some(end) = end_of(id) else { continue };
            let gap = match self.model.row_of(id) {
                Some(row) => self.row_gap(row, &origin, end),
                None => Sum::of([end, -origin[id]]).value(),
            };
            let driven_size: f64 = self.drivers.iter().zip(&rates).map(|(id, rate)| rate.abs() * sizes.of(*id)).sum();
            let size = sizes.of(id).min(gap.abs() + driven_size);
            visit(approach(id, end, gap - self.driven(&rates, &origin)), size);
        }
    }
}
