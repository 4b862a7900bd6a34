//! Columns of the factor that are worked out before their ids enter.
//!
//! With many drivers, a step's time goes to reading the factor and S. One reading serves several ids as well as one.
//! While ids only enter, each of the others is kept up to date by hedging it against the newcomer's trade.

use super::{Column, Curvature, MANY_DRIVERS, complete_product};
use crate::basis::{Basis, Role};
use crate::tolerance;
use cp_linalg::{LANES, Lanes, add_scaled, dot};

/// After so many entries in a row, more are likely to come before a departure spoils the prospects.
const LONG_RUN: usize = 12;

/// A resting id, and the least risky trade that moves it by 1.
pub(super) struct Prospect {
    id: usize,
    above: Vec<f64>,
    /// The trade's variance, and the size of the terms in that.
    unhedged: f64,
    scale: f64,
    direction: Vec<f64>,
    product: Vec<f64>,
}

impl Curvature {
    /// Whether it pays to [`prepare`](Self::prepare) before `id` is released.
    pub(crate) fn wants_prospects(&self, basis: &Basis, id: usize) -> bool {
        let is_plain = basis.can_trade() && !basis.model.has_kinks();
        is_plain && self.entries_in_a_row >= LONG_RUN && basis.drivers.len() >= MANY_DRIVERS && !self.has_prospect(id)
    }

    fn has_prospect(&self, id: usize) -> bool {
        self.prospects.iter().any(|prospect| prospect.id == id)
    }

    /// Makes prospects of the first of these resting ids that are none yet.
    pub(crate) fn prepare(&mut self, basis: &Basis, likeliest: impl Iterator<Item = usize>) {
        let model = basis.model;
        let ids: Vec<usize> = likeliest.filter(|id| !self.has_prospect(*id)).take(LANES).collect();
        self.prospects.drain(..self.prospects.len().saturating_sub(LANES));
        let (mut columns, mut new) = (vec![Lanes::default(); basis.drivers.len()], Vec::new());
        for (lane, id) in ids.into_iter().enumerate() {
            let (mut direction, mut product) = (vec![0.0; model.ids()], vec![0.0; model.variables]);
            basis.trade([(id, 1.0)].into_iter(), &mut direction);
            model.add_covariance_times(&mut product, &direction);
            columns.iter_mut().zip(basis.driver_prices(&product, 0.0)).for_each(|(lanes, price)| lanes[lane] = price);
            let (unhedged, scale) =
                (dot(&product, &direction[..model.variables]), model.gross_risk(&direction).powi(2));
            new.push(Prospect { id, above: Vec::new(), unhedged, scale, direction, product });
        }
        self.factor.solve_transposed_lanes(&mut columns);
        for (lane, prospect) in new.iter_mut().enumerate() {
            prospect.above = columns.iter().map(|lanes| lanes[lane]).collect();
            prospect.unhedged -= dot(&prospect.above, &prospect.above);
        }
        self.factor.solve_lanes(&mut columns);
        for (lane, prospect) in new.iter_mut().enumerate() {
            let hedges = basis.drivers.iter().zip(&columns).map(|(id, lanes)| (*id, -lanes[lane]));
            basis.trade(hedges.chain([(prospect.id, 1.0)]), &mut prospect.direction);
        }
        self.multiply(basis, &mut new);
        self.prospects.append(&mut new);
    }

    fn multiply(&mut self, basis: &Basis, prospects: &mut [Prospect]) {
        let model = basis.model;
        let trades: Vec<&[f64]> = prospects.iter().map(|prospect| &prospect.direction[..model.assets]).collect();
        if 2 * basis.drivers.len() < model.assets {
            for (product, prospect) in self.products.of(model.covariance, &trades).zip(prospects) {
                prospect.product[..model.assets].copy_from_slice(product);
            }
            return;
        }
        let others: Vec<usize> = (0..model.assets).filter(|id| basis.roles[*id] != Role::Driver).collect();
        let cells = cp_linalg::dot_columns(model.covariance, &others, &trades);
        for (lane, prospect) in prospects.iter_mut().enumerate() {
            others.iter().zip(&cells).for_each(|(id, lanes)| prospect.product[*id] = lanes[lane]);
            complete_product(basis, basis.drivers.len(), &mut prospect.product);
        }
    }

    /// The column of an id that is a prospect, unless it has lost digits. Its trade becomes the one last measured.
    pub(super) fn take_prospect(&mut self, id: usize) -> Option<Column> {
        let place = self.prospects.iter().position(|prospect| prospect.id == id)?;
        let Prospect { above, unhedged, scale, direction, product, .. } = self.prospects.remove(place);
        (unhedged > tolerance::CANCELLED * scale).then(|| {
            (self.direction, self.product) = (direction, product);
            Column {
                above: above.into(),
                diagonal: unhedged.sqrt(),
                has_cancelled: false,
                is_flat: false,
                is_hedged: true,
            }
        })
    }

    /// Brings the prospects up to date with the column that has just joined the factor.
    pub(super) fn hedge_prospects(&mut self, column: &Column) {
        if !column.is_hedged {
            return self.prospects.clear();
        }
        for prospect in &mut self.prospects {
            let cell = dot(&self.product, &prospect.direction[..self.product.len()]) / column.diagonal;
            prospect.above.push(cell);
            prospect.unhedged -= cell * cell;
            add_scaled(&mut prospect.direction, -cell / column.diagonal, &self.direction);
            add_scaled(&mut prospect.product, -cell / column.diagonal, &self.product);
        }
    }
}
