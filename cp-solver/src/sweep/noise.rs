//! The size of the rounding errors in prices and amounts during one step.

use crate::model::Model;
use crate::prices::{Heading, Prices};
use crate::tableau::Terms;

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
