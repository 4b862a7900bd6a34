//! How each follower moves with each id, written out in full. Only uneven models pay for it.
//!
//! Multipliers mix the prices of all followers, so a huge one drowns the rest even where it cancels. Here the
//! cancellation happens first, among plain coefficients, and gives an exact zero: a huge price reaches only
//! the ids that really move its follower, and so does its rounding error.

use crate::kernel::Kernel;
use crate::model::{Model, RETURN_ROW};
use crate::prices::Prices;
use crate::scales::{Extent, Sizes, Sum};
use crate::tolerance;

#[derive(Clone)]
pub(crate) struct Tableau<'a> {
    model: &'a Model<'a>,
    followers: Vec<usize>,
    /// Of the rows with kinks, for a moving variable.
    slopes: Vec<f64>,
    /// For a rise of each id; then, if the model has kinks, for a fall.
    sides: Vec<Side>,
}

#[derive(Clone)]
struct Side {
    cells: Vec<f64>,
    /// For each follower, by id: how far it falls when the id rises by 1.
    lines: Vec<Vec<f64>>,
}

/// What the rounding errors at one portfolio are in proportion to.
pub(crate) struct Terms {
    /// The size of the terms in each price, without those from the returns.
    pub risk: Prices,
    pub sizes: Sizes,
}

impl<'a> Tableau<'a> {
    /// `slopes` are those that `kernel` inverts. `sides` are the cells to the right, then to the left, of any kinks.
    pub(crate) fn new(model: &'a Model<'a>, kernel: &Kernel, slopes: &[f64], sides: Vec<Vec<f64>>) -> Self {
        let line = |shares: &Vec<f64>, cells: &[f64]| {
            let mut sums = vec![Sum::default(); model.ids()];
            for (row, share) in kernel.tight_rows.iter().zip(shares).filter(|(_, share)| **share != 0.0) {
                sums[model.row_id(*row)].add(-share);
                for (variable, coefficient) in model.rows[*row].sloped_cells(cells) {
                    sums[variable].add(share * coefficient);
                }
            }
            let mut line: Vec<f64> = sums.into_iter().map(Sum::value).collect();
            // No follower moves another, whatever rounding has left in the inverse.
            for other in &kernel.followers {
                if line[*other].abs() <= tolerance::ZERO {
                    line[*other] = 0.0;
                }
            }
            line
        };
        let side = |cells: Vec<f64>| {
            let lines = kernel.inverse().iter().map(|shares| line(shares, &cells)).collect();
            Side { cells, lines }
        };
        let sides = sides.into_iter().map(side).collect();
        Self { model, followers: kernel.followers.clone(), slopes: slopes.to_vec(), sides }
    }

    /// Each follower, and by id how far it falls when a moving id rises by 1.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (usize, &[f64])> {
        self.followers.iter().copied().zip(self.sides[0].lines.iter().map(Vec::as_slice))
    }

    /// Prices the objective `gradient'x - reward * row`. A short gradient goes on with zeros.
    pub(crate) fn price(&self, gradient: &[f64], row: usize, reward: f64, prices: &mut Prices) {
        for (side, slopes) in self.sides.iter().zip(prices.sides_mut()) {
            slopes[..gradient.len()].copy_from_slice(gradient);
            slopes[gradient.len()..].fill(0.0);
            for (follower, line) in self.followers.iter().zip(&side.lines) {
                cp_linalg::add_scaled(slopes, -gradient.get(*follower).unwrap_or(&0.0), line);
            }
            if reward != 0.0 {
                for (slope, gain) in slopes.iter_mut().zip(self.gains(side, row)) {
                    *slope -= reward * gain.value();
                }
            }
        }
    }

    /// How fast a row grows with each id. Equal returns cancel here, before any eta can magnify them.
    fn gains(&self, side: &Side, row: usize) -> Vec<Sum> {
        let mut gains = vec![Sum::default(); self.model.ids()];
        for (variable, coefficient) in self.model.rows[row].sloped_cells(&side.cells) {
            gains[variable].add(coefficient);
        }
        for (follower, line) in self.followers.iter().zip(&side.lines) {
            let Some(slope) = self.model.rows[row].slope(*follower, &self.slopes) else { continue };
            for (gain, fall) in gains.iter_mut().zip(line) {
                gain.add(-slope * fall);
            }
        }
        gains
    }

    /// The terms at the portfolio `values`, on the face where these `drivers` move.
    pub(crate) fn terms(&self, values: &[f64], drivers: &[usize], extent: Extent) -> Terms {
        let own = self.own_terms(values, drivers, extent.least_size);
        let mut risk = Prices::new(self.model);
        for (side, terms) in self.sides.iter().zip(risk.sides_mut()) {
            terms[..own.len()].copy_from_slice(&own);
            for (follower, line) in self.followers.iter().zip(&side.lines) {
                cp_linalg::add_sizes(terms, own[*follower], line);
            }
        }
        let sizes = self.sizes(values, drivers, &risk.slopes, extent.size);
        Terms { risk, sizes }
    }

    /// An amount is large once it would change some price by as much as the terms in that price.
    fn sizes(&self, values: &[f64], drivers: &[usize], price_terms: &[f64], whole: f64) -> Sizes {
        let model = self.model;
        let mut has_error: Vec<bool> = values[..model.variables].iter().map(|value| *value != 0.0).collect();
        for id in drivers.iter().chain(&self.followers).filter(|id| **id < model.variables) {
            has_error[*id] = true;
        }
        let mut sizes = vec![whole; model.variables];
        for asset in 0..model.assets {
            let prices = if has_error[asset] { 0..model.assets } else { asset..asset + 1 };
            let covariances = &cp_linalg::column(model.covariance, asset)[prices.clone()];
            for (terms, covariance) in price_terms[prices].iter().zip(covariances) {
                if sizes[asset] * covariance.abs() > *terms {
                    sizes[asset] = terms / covariance.abs();
                }
            }
        }
        for row in 0..model.rows.len() {
            let row_size = model.rows[row].terms(|variable| if has_error[variable] { sizes[variable] } else { 0.0 });
            sizes.push(row_size.min(whole));
        }
        Sizes::Own(sizes)
    }

    /// The terms of Sx, by variable.
    fn own_terms(&self, values: &[f64], drivers: &[usize], least_size: f64) -> Vec<f64> {
        let model = self.model;
        let mut amounts: Vec<f64> = values[..model.variables].iter().map(|value| value.abs()).collect();
        for (follower, line) in self.lines() {
            let driven = drivers.iter().filter(|id| **id < model.variables).map(|id| (line[*id] * values[*id]).abs());
            amounts[follower] += driven.sum::<f64>();
        }
        // The marginal risk of cash, and of a combination, is exactly zero.
        let floor = model.least_risk * model.least_risk * least_size;
        let mut terms = Vec::from_iter((0..model.variables).map(|id| if model.is_riskless(id) { 0.0 } else { floor }));
        for (asset, amount) in amounts[..model.assets].iter().enumerate().filter(|(_, amount)| **amount != 0.0) {
            cp_linalg::add_sizes(&mut terms, *amount, cp_linalg::column(model.covariance, asset));
        }
        terms
    }

    /// The size of all the terms in each price at `eta`.
    pub(crate) fn price_terms(&self, terms: &Terms, eta: f64) -> Prices {
        let mut all = terms.risk.clone();
        if eta != 0.0 {
            for (side, terms) in self.sides.iter().zip(all.sides_mut()) {
                for (term, gain) in terms.iter_mut().zip(self.gains(side, RETURN_ROW)) {
                    *term += eta * gain.terms();
                }
            }
        }
        all
    }

    /// The follower that brings the most risk into a move of `id`, and how many times the id's own risk that is.
    pub(crate) fn heaviest_follower(&self, id: usize) -> Option<(usize, f64)> {
        let burden = |(follower, line): (usize, &[f64])| {
            (follower, line[id].abs() * self.model.weight(follower) / self.model.weight(id))
        };
        self.lines().map(burden).max_by(|a, b| a.1.total_cmp(&b.1))
    }
}
