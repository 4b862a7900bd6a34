//! What moving each id would cost, once the followers have made up for it.

use super::Basis;
use crate::kernel::Short;
use crate::model::RETURN_ROW;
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

    /// The drivers' share of [`price`](Self::price), with the return as the row.
    pub(crate) fn driver_prices(&self, gradient: &[f64], eta: f64) -> Short {
        self.prices_of_drivers(gradient, RETURN_ROW, eta)
    }

    /// The prices of the drivers, out of those of all ids.
    pub(crate) fn among_drivers(&self, prices: &Prices) -> Short {
        self.drivers.iter().map(|id| prices.slopes[*id]).collect()
    }

    /// Goes by columns, and so spends nothing on the ids that rest.
    fn prices_of_drivers(&self, gradient: &[f64], row: usize, reward: f64) -> Short {
        let model = self.model;
        if let Some(tableau) = &self.tableau {
            let mut prices = Prices::new(model);
            tableau.price(gradient, row, reward, &mut prices);
            return self.among_drivers(&prices);
        }
        let priced = |ids: &[usize], weights: &[f64]| {
            let own = |id: &usize| match model.columns.get(*id) {
                Some(cells) => cells.iter().fold(*gradient.get(*id).unwrap_or(&0.0), |price, cell| {
                    price - weights[cell.row] * self.slopes[cell.index]
                }),
                None => 0.0,
            };
            let mut prices: Short = ids.iter().map(own).collect();
            for dense in model.dense_rows.iter().filter(|dense| weights[**dense] != 0.0) {
                let (weight, slopes) = (weights[*dense], self.dense_slopes(*dense));
                prices.iter_mut().zip(ids).for_each(|(price, id)| *price -= weight * slopes.get(*id).unwrap_or(&0.0));
            }
            prices
        };
        let mut weights = Short::from_elem(0.0, model.rows.len());
        weights[row] = reward;
        let multipliers = self.kernel.combine(priced(&self.kernel.followers, &weights).into_iter());
        self.kernel.tight_rows.iter().zip(&multipliers).for_each(|(row, multiplier)| weights[*row] += multiplier);
        let mut prices = priced(&self.drivers, &weights);
        for (price, id) in prices.iter_mut().zip(&self.drivers) {
            if let Some(position) = model.row_of(*id).and_then(|row| self.tight_positions[row]) {
                *price = multipliers[position];
            }
        }
        prices
    }

    /// The multiplier of each tight row.
    pub(crate) fn multipliers(&self, prices: &Prices) -> Vec<(usize, f64)> {
        self.kernel.tight_rows.iter().map(|row| (*row, prices.slopes[self.model.row_id(*row)])).collect()
    }

    /// Calls `visit(id, heading, cost)` for each move, open to a resting id, whose cost is negative.
    pub(crate) fn each_gain(&self, prices: &Prices, visit: impl FnMut(usize, Heading, f64)) {
        self.each_gain_among(prices, prices, |_, _| true, visit);
    }

    /// The same, for the moves that `matter`, which is asked with their cost `before` and their gain.
    /// It is asked of every move, so it should have no branches.
    #[inline(always)]
    pub(crate) fn each_gain_among(
        &self,
        prices: &Prices,
        before: &Prices,
        matter: impl Fn(f64, f64) -> bool,
        mut visit: impl FnMut(usize, Heading, f64),
    ) {
        let [rises, falls] = &self.openings;
        let is_wanted = |opening: f64, before: f64, gain: f64| (opening * gain > 0.0) & matter(before, gain);
        cp_linalg::for_each_where(
            [rises, falls, &prices.slopes, prices.side(Heading::Down), &before.slopes, before.side(Heading::Down)],
            #[inline(always)]
            |[rise, fall, right, left, right_before, left_before]| {
                is_wanted(rise, right_before, -right) | is_wanted(fall, -left_before, left)
            },
            |id| {
                for (heading, opening) in [(Heading::Up, rises[id]), (Heading::Down, falls[id])] {
                    if is_wanted(opening, before.cost(id, heading), -prices.cost(id, heading)) {
                        visit(id, heading, prices.cost(id, heading));
                    }
                }
            },
        );
    }

    /// How fast a follower moves with each driver.
    pub(super) fn sensitivities(&self, follower: usize) -> Vec<f64> {
        if let Some(row) = self.model.row_of(follower) {
            return self.prices_of_drivers(&[], row, -1.0).into_vec();
        }
        let mut unit = vec![0.0; follower + 1];
        unit[follower] = 1.0;
        self.driver_prices(&unit, 0.0).into_vec()
    }
}
