//! The size of the rounding errors in prices and amounts during one step, and the tests that depend on its form.

use super::{LONGEST_FALL, Sweep};
use crate::basis::Approach;
use crate::model::Model;
use crate::prices::{Heading, Prices};
use crate::scales::Extent;
use crate::tableau::{Tableau, Terms};
use crate::tolerance;
use cp_linalg::add_scaled;

pub(super) enum Noise {
    Even(EvenNoise),
    Uneven { terms: Terms, prices: Prices },
}

#[derive(Clone, Copy)]
pub(super) struct EvenNoise {
    size: f64,
    gross_risk: f64,
    /// The risk that the followers bring into every price, and the part due to the returns.
    follower_risk: f64,
    reward: f64,
}

impl EvenNoise {
    #[inline]
    fn of_price(&self, model: &Model, id: usize) -> f64 {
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

    /// Visits each id that the step carries towards a limit, with the size that its tolerance is a share of.
    pub(super) fn each_approach(&self, noise: &Noise, mut visit: impl FnMut(Approach, f64)) {
        match noise {
            Noise::Even(even) => {
                self.basis.each_approach(&self.step, tolerance::PIVOT, |approach| visit(approach, even.size))
            }
            Noise::Uneven { terms, .. } => self.basis.each_fine_approach(&self.step, &terms.sizes, visit),
        }
    }

    /// Whether the step leaves only rounding in the prices of the moving ids.
    pub(super) fn step_is_accurate(&self, noise: &Noise) -> bool {
        let (basis, model) = (&self.basis, self.basis.model);
        let mut moving = basis.drivers.iter().chain(&basis.kernel.followers);
        let is_within = |id: usize, terms: f64| self.end.slopes[id].abs() <= tolerance::RESIDUAL * terms;
        match noise {
            Noise::Even(even) => {
                let with_step = EvenNoise { gross_risk: even.gross_risk + basis.gross_risk(&self.step), ..*even };
                moving.all(|id| is_within(*id, with_step.of_price(model, *id)))
            }
            Noise::Uneven { prices, .. } => basis.tableau.as_ref().is_some_and(|tableau| {
                let of_step = tableau.terms(&self.step, &basis.drivers, Extent::of_trade(0.0)).risk;
                moving.all(|id| is_within(*id, prices.slopes[*id] + of_step.slopes[*id]))
            }),
        }
    }

    /// Whether this share of the step sheds so much risk that events beyond it are lost in the present noise.
    pub(super) fn calms_down_after(&self, share: f64, anchor: f64, noise: &Noise) -> bool {
        let (Some(tableau), Noise::Uneven { terms: before, .. }) = (&self.basis.tableau, noise) else { return false };
        let mut values = self.basis.values.clone();
        add_scaled(&mut values, share, &self.step);
        let after = self.terms(tableau, &values, anchor);
        [Heading::Up, Heading::Down].into_iter().any(|heading| {
            let mut pairs = before.risk.side(heading).iter().zip(after.risk.side(heading));
            pairs.any(|(before, after)| *before > LONGEST_FALL * after)
        })
    }

    /// The size of the terms in the gain of the riskless trade last measured.
    pub(super) fn flat_gain_terms(&self, noise: &Noise, heading: Heading, eta: f64) -> f64 {
        let (model, trade) = (self.basis.model, &self.curvature.direction);
        match noise {
            Noise::Even(even) => model.gross_risk(trade) * even.gross_risk + eta * model.size(trade),
            Noise::Uneven { prices, .. } => {
                self.basis.drivers.iter().map(|id| trade[*id].abs() * prices.side(heading)[*id]).sum()
            }
        }
    }

    fn terms(&self, tableau: &Tableau, values: &[f64], anchor: f64) -> Terms {
        let model = self.basis.model;
        let pairs = values.iter().zip(&self.anchor_values).take(model.variables);
        let amounts: Vec<f64> = pairs.map(|(value, start)| value.abs() + anchor * start.abs()).collect();
        tableau.terms(&amounts, &self.basis.drivers, Extent::of_portfolio(model.size(values), self.least_size))
    }
}
