//! What moving each id would cost, once the followers have made up for it.

use super::Basis;
use crate::model::RETURN_ROW;
use crate::prices::{Heading, Prices};
use crate::scales::Extent;
use crate::short::Short;

impl Basis<'_> {
    /// Prices the objective `gradient'x - reward * row`. The gradient is by variable, or empty; the row is not tight.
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
        let weights = &mut Short::from_elem(0.0, model.rows.len())[..];
        self.weigh_rows(slope, row, reward, weights);
        let (variables, rows) = prices.slopes.split_at_mut(model.variables);
        model.subtract_rows(variables, gradient, weights, &self.slopes);
        rows.copy_from_slice(weights);
        rows[row] = 0.0;
        if model.has_kinks() {
            self.price_kinks(weights, prices);
        }
    }

    /// Parts the slopes on the two sides of each kink that a variable rests on.
    fn price_kinks(&self, weights: &[f64], prices: &mut Prices) {
        // Until the end, these hold what leaving a kink costs on top of the slope, whichever way.
        prices.left_slopes.fill(0.0);
        for (row, weight) in self.model.rows.iter().zip(weights) {
            if *weight != 0.0 && !row.kinks.is_empty() {
                row.add_to(&mut prices.left_slopes, -weight, &self.spreads);
            }
        }
        for (right, left) in prices.slopes.iter_mut().zip(&mut prices.left_slopes) {
            (*right, *left) = (*right + *left, *right - *left);
        }
    }

    /// Finds what each row is subtracted with so that the followers cost nothing: its multiplier, and the reward.
    #[inline(always)]
    fn weigh_rows(&self, gradient: impl Fn(usize) -> f64, row: usize, reward: f64, weights: &mut [f64]) {
        weights[row] = reward;
        let multipliers = &mut Short::from_elem(0.0, self.kernel.tight_rows.len())[..];
        let rewarded = |id: usize| if reward == 0.0 { 0.0 } else { self.columns.times(id, weights) };
        self.kernel.solve_transposed(|id| gradient(id) - rewarded(id), multipliers);
        self.kernel.tight_rows.iter().zip(multipliers).for_each(|(row, multiplier)| weights[*row] += *multiplier);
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
        let weights = &mut Short::from_elem(0.0, model.rows.len())[..];
        self.weigh_rows(slope, row, reward, weights);
        let mut prices = Short::from_elem(0.0, self.drivers.len());
        for (price, id) in prices.iter_mut().zip(&self.drivers) {
            *price = match model.row_of(*id) {
                Some(own) => weights[own],
                None => slope(*id) - self.columns.times(*id, weights),
            };
        }
        prices
    }

    /// The size of the terms in the growth of each price, when the amounts grow by `change` for each unit of eta.
    pub(crate) fn slope_terms(&self, change: &[f64], return_terms: f64) -> Prices {
        let model = self.model;
        if let Some(tableau) = &self.tableau {
            let terms = tableau.terms(change, &self.drivers, Extent::of_trade(model.size(change)));
            return tableau.price_terms(&terms, 1.0);
        }
        let terms = return_terms + cp_linalg::largest_size(&model.risks) * model.gross_risk(change);
        Prices { slopes: vec![terms; model.ids()], left_slopes: Vec::new() }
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
        let slices =
            [rises, falls, &prices.slopes, prices.side(Heading::Down), &before.slopes, before.side(Heading::Down)];
        cp_linalg::for_each_where(
            slices,
            #[inline(always)]
            |[rise, fall, right, left, right_before, left_before]| {
                is_wanted(rise, right_before, -right) | is_wanted(fall, -left_before, left)
            },
            #[inline(always)]
            |id| {
                let [rises, falls, right, left, right_before, left_before] = slices;
                if is_wanted(rises[id], right_before[id], -right[id]) {
                    visit(id, Heading::Up, right[id]);
                }
                if is_wanted(falls[id], -left_before[id], left[id]) {
                    visit(id, Heading::Down, -left[id]);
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
