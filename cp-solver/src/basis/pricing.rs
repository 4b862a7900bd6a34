//! What moving each id would cost, once the followers have made up for it.

use super::Basis;
use crate::kernel::Short;
use crate::model::RETURN_ROW;
use crate::prices::{Heading, Prices};

impl Basis<'_> {
    /// Prices the objective `gradient'x - reward * row`. The gradient is by variable, or empty.
    pub(crate) fn price(&self, gradient: &[f64], row: usize, reward: f64, prices: &mut Prices) {
        let terms = [(1.0, gradient)];
        self.price_sum(&terms[..usize::from(!gradient.is_empty())], row, reward, prices);
    }

    /// The same, for a gradient that is the sum of some factors times their vectors.
    pub(crate) fn price_sum(&self, gradient: &[(f64, &[f64])], row: usize, reward: f64, prices: &mut Prices) {
        let model = self.model;
        if let Some(tableau) = &self.tableau {
            let mut sum = vec![0.0; model.variables];
            cp_linalg::add_combination(&mut sum, gradient.iter().copied());
            return tableau.price(&sum, row, reward, prices);
        }
        let slope = |id: usize| gradient.iter().map(|(factor, term)| factor * term[id]).sum();
        let mut weights = Short::from_elem(0.0, model.rows.len());
        let multipliers = self.weigh_rows(slope, row, reward, &mut weights);
        // One pass serves the gradient and the rows that have every variable.
        let is_whole = |row: usize| model.rows[row].cells.len() == model.variables;
        let whole = model.whole_rows.iter().map(|row| (-weights[*row], &self.slopes[model.rows[*row].cells.clone()]));
        let terms = gradient.iter().copied().chain(whole);
        cp_linalg::set_combination(&mut prices.slopes[..model.variables], terms);
        prices.slopes[model.variables..].fill(0.0);
        for (row, multiplier) in self.kernel.tight_rows.iter().zip(multipliers.iter().copied()) {
            prices.slopes[model.row_id(*row)] = multiplier;
        }
        // Until the end, these hold what leaving a kink costs on top of the slope, whichever way.
        prices.left_slopes.fill(0.0);
        for (row, weight) in weights.iter().enumerate().filter(|(_, weight)| **weight != 0.0) {
            if !is_whole(row) {
                model.add_row_to(&mut prices.slopes, -weight, row, &self.slopes);
            }
            if !model.rows[row].kinks.is_empty() {
                model.add_row_to(&mut prices.left_slopes, -weight, row, &self.spreads);
            }
        }
        for (right, left) in prices.slopes.iter_mut().zip(&mut prices.left_slopes) {
            (*right, *left) = (*right + *left, *right - *left);
        }
    }

    /// Finds what each row is subtracted with so that the followers cost nothing, and gives the tight rows' multipliers.
    #[inline(always)]
    fn weigh_rows(&self, gradient: impl Fn(usize) -> f64, row: usize, reward: f64, weights: &mut [f64]) -> Short {
        weights[row] = reward;
        let multipliers = self.kernel.solve_transposed(|id| gradient(id) - self.column_times(id, weights));
        self.kernel.tight_rows.iter().zip(&multipliers).for_each(|(row, multiplier)| weights[*row] += multiplier);
        multipliers
    }

    /// The sum of a variable's slopes in all rows, each times the row's weight.
    #[inline(always)]
    fn column_times(&self, variable: usize, weights: &[f64]) -> f64 {
        self.model.columns[variable].iter().map(|cell| weights[cell.row] * self.slopes[cell.index]).sum()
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
        let slope = |id: usize| *gradient.get(id).unwrap_or(&0.0);
        let mut weights = Short::from_elem(0.0, model.rows.len());
        let weights = &mut weights[..];
        let multipliers = self.weigh_rows(slope, row, reward, weights);
        let price = |id: &usize| match model.row_of(*id).and_then(|row| self.tight_positions[row]) {
            Some(position) => multipliers[position],
            None => slope(*id) - self.column_times(*id, weights),
        };
        self.drivers.iter().map(price).collect()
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
