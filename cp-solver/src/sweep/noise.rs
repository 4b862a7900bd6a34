//! The size of the rounding errors in prices and amounts during one step.

use super::Sweep;
use crate::model::Model;
use crate::prices::{Heading, Prices};
use crate::scales::Extent;
use crate::tableau::{Tableau, Terms};

pub(super) enum Noise {
    Even(EvenNoise),
    Uneven { terms: Terms, prices: Prices },
}

#[derive(Clone, Copy)]
pub(super) struct EvenNoise {
    pub size: f64,
    pub gross_risk: f64,
    /// The risk that the followers bring into every price, and the part due to the returns.
    pub follower_risk: f64,
    pub reward: f64,
}

impl EvenNoise {
    #[inline]
    pub(super) fn of_price(&self, model: &Model, id: usize) -> f64 {
        (model.risks.get(id).unwrap_or(&0.0) + self.follower_risk) * self.gross_risk + self.reward
    }
}

impl Noise {
    /// The size of the terms in the price of a move.
    #[inline]
    pub(super) fn of_price(&self, model: &Model, id: usize, heading: Heading) -> f64 {
        match self {
            Self::Even(even) => even.of_price(model, id),
            Self::Uneven { prices, .. } => prices.side(heading)[id],
        }
    }
}

impl Sweep<'_> {
    /// The noise at this portfolio, with the prices taken at `eta`.
    pub(super) fn noise(&self, anchor: f64, eta: f64) -> Noise {
        let (basis, model) = (&self.basis, self.basis.model);
        if let Some(tableau) = &basis.tableau {
            let terms = self.terms(tableau, &basis.values, anchor);
            return Noise::Uneven { prices: tableau.price_terms(&terms, eta), terms };
        }
        Noise::Even(EvenNoise {
            size: self.size.max(self.least_size),
            gross_risk: self.gross_risk.max(self.least_risk),
            follower_risk: basis.kernel.amplification(|id| model.risks[id]),
            reward: if eta > 0.0 { eta * (1.0 + basis.kernel.amplification(|_| 1.0)) } else { 0.0 },
        })
    }

    pub(super) fn terms(&self, tableau: &Tableau, values: &[f64], anchor: f64) -> Terms {
        let model = self.basis.model;
        let pairs = values.iter().zip(&self.anchor_values).take(model.variables);
        let amounts: Vec<f64> = pairs.map(|(value, start)| value.abs() + anchor * start.abs()).collect();
        tableau.terms(&amounts, &self.basis.drivers, Extent::of_portfolio(model.size(values), self.least_size))
    }
}
