//! The Cholesky factor of the covariance as the drivers see it, kept up to date through every pivot.

mod prospects;

use crate::basis::{Basis, Departure, Role};
use crate::model::Model;
use crate::short::Short;
use crate::tolerance;
use cp_linalg::{CholeskyFactor, Products, dot};
use prospects::Prospect;

/// With fewer drivers than this, there is too little to read for tricks that spare reading to pay.
const MANY_DRIVERS: usize = 40;

pub(crate) struct Curvature {
    factor: CholeskyFactor,
    /// The direction last measured, by id.
    pub direction: Vec<f64>,
    /// S times it.
    pub product: Vec<f64>,
    /// The diagonal of the column last pushed, unless it has lost digits.
    sound_diagonal: Option<f64>,
    /// Whether `direction` is already that column's hedged trade.
    is_hedged: bool,
    prospects: Vec<Prospect>,
    entries_in_a_row: usize,
    products: Products,
}

/// The column that a driver would add to the factor.
pub(crate) struct Column {
    above: Short,
    diagonal: f64,
    has_cancelled: bool,
    is_hedged: bool,
    /// Whether the earlier drivers can hedge all its risk; [`Curvature::direction`] is then that riskless trade.
    pub is_flat: bool,
}

impl Curvature {
    pub(crate) fn new(model: &Model) -> Self {
        Self {
            factor: CholeskyFactor::default(),
            direction: vec![0.0; model.ids()],
            product: vec![0.0; model.variables],
            sound_diagonal: None,
            is_hedged: false,
            prospects: Vec::new(),
            entries_in_a_row: 0,
            products: Products::default(),
        }
    }

    /// Fills `change` with the move that brings these prices of the drivers to zero.
    pub(crate) fn newton_step(&self, basis: &Basis, prices: Short, change: &mut [f64]) {
        let mut moves = prices;
        moves.iter_mut().for_each(|amount| *amount = -*amount);
        self.factor.solve_transposed(&mut moves);
        self.factor.solve(&mut moves);
        basis.direction(&moves, change);
    }

    /// Measures the driver at `position` against those before it, which the factor holds.
    pub(crate) fn measure(&mut self, basis: &Basis, position: usize) -> Column {
        if let Some(column) = self.take_prospect(basis.drivers[position]) {
            return column;
        }
        let mut moves = Short::from_elem(0.0, position + 1);
        moves[position] = 1.0;
        let (variance, mut scale) = self.variance_of(basis, &moves);
        let mut above = basis.driver_prices(&self.product, 0.0);
        above.truncate(position);
        self.factor.solve_transposed(&mut above);
        let mut unhedged = variance - dot(&above, &above);
        let has_cancelled = unhedged < tolerance::CANCELLED * scale;
        if has_cancelled {
            moves.iter_mut().zip(&above).for_each(|(hedge, above)| *hedge = -above);
            self.factor.solve(&mut moves[..position]);
            (unhedged, scale) = self.variance_of(basis, &moves);
        }
        let diagonal = unhedged.max(tolerance::LEAST_CURVATURE * scale).sqrt();
        Column { above, diagonal, has_cancelled, is_hedged: false, is_flat: unhedged <= tolerance::FLAT * scale }
    }

    /// The variance of a move of the drivers, and the size of the terms in it.
    fn variance_of(&mut self, basis: &Basis, moves: &[f64]) -> (f64, f64) {
        basis.direction(moves, &mut self.direction);
        basis.covariance_times(&self.direction, &mut self.product);
        let variance = basis.moving().map(|id| self.product[id] * self.direction[id]).sum();
        (variance, basis.gross_risk(&self.direction).powi(2))
    }

    /// The numbers that the next [`push`](Self::push) allocates.
    pub(crate) fn growth(&self) -> usize {
        self.factor.growth()
    }

    pub(crate) fn push(&mut self, column: &Column) {
        self.factor.push_column(&column.above, column.diagonal);
        self.sound_diagonal = (!column.has_cancelled).then_some(column.diagonal);
        (self.is_hedged, self.entries_in_a_row) = (column.is_hedged, self.entries_in_a_row + 1);
        self.hedge_prospects(column);
    }

    /// Makes [`direction`](Self::direction) the least risky trade that moves the last driver by 1, and gives its
    /// variance. None if the trade is nearly riskless.
    pub(crate) fn hedge_last(&mut self, basis: &Basis) -> Option<f64> {
        let (model, diagonal, last) = (basis.model, self.sound_diagonal?, basis.drivers.len() - 1);
        if self.is_hedged {
            return Some(diagonal * diagonal);
        }
        let mut moves = Short::from_elem(0.0, last + 1);
        moves[last] = diagonal;
        self.factor.solve(&mut moves);
        basis.direction(&moves, &mut self.direction);
        if last < MANY_DRIVERS || 2 * last < model.assets {
            basis.covariance_times(&self.direction, &mut self.product);
            return Some(diagonal * diagonal);
        }
        self.product.fill(0.0);
        let newcomer = basis.drivers[last];
        for asset in (0..model.assets).filter(|id| basis.roles[*id] != Role::Driver || *id == newcomer) {
            self.product[asset] = dot(cp_linalg::column(model.covariance, asset), &self.direction[..model.assets]);
        }
        complete_product(basis, last, &mut self.product);
        Some(diagonal * diagonal)
    }

    pub(crate) fn remove(&mut self, departure: &Departure) {
        self.prospects.clear();
        self.entries_in_a_row = 0;
        match departure {
            Departure::Rested(position) => self.factor.remove_column(*position),
            Departure::Follows { position, multiples } => self.factor.eliminate_column(*position, multiples),
        }
    }

    pub(crate) fn rebuild(&mut self, basis: &Basis) {
        self.factor.clear();
        self.prospects.clear();
        for position in 0..basis.drivers.len() {
            let column = self.measure(basis, position);
            self.push(&column);
        }
    }
}

/// Fills in S times a trade for the first drivers, which hedge it. As the trade costs them nothing, their cells
/// follow from the others', which saves work once they are the majority.
fn complete_product(basis: &Basis, hedgers: usize, product: &mut [f64]) {
    for (id, price) in basis.drivers[..hedgers].iter().zip(basis.driver_prices(product, 0.0)) {
        if *id < basis.model.assets {
            product[*id] -= price;
        }
    }
}
