//! What moving each id would cost, once the followers have made up for it.

use super::{Basis, Role};
use crate::limits::Interval;
use crate::prices::{Heading, Prices};

impl Basis<'_> {
    /// Prices the objective `gradient'x - reward * row`. A short gradient goes on with zeros.
    pub(crate) fn price(&self, gradient: &[f64], row: usize, reward: f64, prices: &mut Prices) {
        if let Some(tableau) = &self.tableau {
            return tableau.price(gradient, row, reward, prices);
        }
        let model = self.model;
        prices.slopes[..gradient.len()].copy_from_slice(gradient);
        prices.slopes[gradient.len()..].fill(0.0);
        // Until the end, these hold what leaving a kink costs on top of the slope, whichever way.
        prices.left_slopes.fill(0.0);
        let subtract_row = |prices: &mut Prices, row: usize, multiplier: f64| {
            if multiplier != 0.0 {
                model.add_row_to(&mut prices.slopes, -multiplier, row, &self.slopes);
                if !model.rows[row].kinks.is_empty() {
                    model.add_row_to(&mut prices.left_slopes, -multiplier, row, &self.spreads);
                }
            }
        };
        subtract_row(prices, row, reward);
        let multipliers = self.kernel.solve_transposed(|id| prices.slopes[id]);
        for (row, multiplier) in self.kernel.tight_rows.iter().zip(multipliers) {
            subtract_row(prices, *row, multiplier);
            prices.slopes[model.row_id(*row)] = multiplier;
        }
        for (right, left) in prices.slopes.iter_mut().zip(&mut prices.left_slopes) {
            (*right, *left) = (*right + *left, *right - *left);
        }
    }

    /// The multiplier of each tight row.
    pub(crate) fn multipliers(&self, prices: &Prices) -> Vec<(usize, f64)> {
        self.kernel.tight_rows.iter().map(|row| (*row, prices.slopes[self.model.row_id(*row)])).collect()
    }

    /// Calls `visit(id, heading, cost)` for each move, open to a resting id, whose cost is negative.
    pub(crate) fn each_gain(&self, prices: &Prices, visit: impl FnMut(usize, Heading, f64)) {
        self.each_gain_among(
            prices,
            #[inline(always)]
            |_, _| {},
            visit,
        );
    }

    /// The same, but `narrow` may clear the flags of a block of ids, given its first, which spares their visits.
    #[inline(always)]
    pub(crate) fn each_gain_among(
        &self,
        prices: &Prices,
        narrow: impl Fn(usize, &mut [bool]),
        mut visit: impl FnMut(usize, Heading, f64),
    ) {
        let gains = |right: f64, left: f64, value: f64, bounds: &Interval| {
            [(right < 0.0) & (value < bounds.high), (left > 0.0) & (value > bounds.low)]
        };
        let left_slopes = prices.side(Heading::Down);
        cp_linalg::for_each_flagged(
            self.values.len(),
            #[inline(always)]
            |start, flags| {
                let costs = prices.slopes[start..].iter().zip(&left_slopes[start..]);
                let states = self.values[start..].iter().zip(&self.bounds[start..]).zip(&self.roles[start..]);
                for (flag, ((right, left), ((value, bounds), role))) in flags.iter_mut().zip(costs.zip(states)) {
                    let [rises, falls] = gains(*right, *left, *value, bounds);
                    *flag = (rises | falls) & (*role == Role::Resting);
                }
                narrow(start, flags);
            },
            |id| {
                let open = gains(prices.slopes[id], left_slopes[id], self.values[id], &self.bounds[id]);
                for (heading, _) in [Heading::Up, Heading::Down].into_iter().zip(open).filter(|(_, is_open)| *is_open) {
                    visit(id, heading, prices.cost(id, heading));
                }
            },
        );
    }

    /// How fast a follower moves with each driver.
    pub(super) fn sensitivities(&self, follower: usize) -> Vec<f64> {
        let mut prices = Prices::new(self.model);
        match self.model.row_of(follower) {
            Some(row) => self.price(&[], row, -1.0, &mut prices),
            None => {
                let mut unit = vec![0.0; follower + 1];
                unit[follower] = 1.0;
                self.price(&unit, 0, 0.0, &mut prices);
            }
        }
        self.drivers.iter().map(|id| prices.slopes[*id]).collect()
    }
}
