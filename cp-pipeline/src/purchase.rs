//! A selection in whole shares.

use crate::breaches::{breaches, broken};
use crate::{NumberFormat, Results, messages};
use cp_core::{Diagnostic, Message, Problem};
use cp_holdings::Order;
use cp_solver::Portfolio;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Purchase {
    pub money: f64,
    /// Of one share of each of the problem's assets; NaN where none is known.
    pub prices: Vec<f64>,
    pub order: Order,
    /// These two are the order's own, in the selection's units.
    pub expected_return: f64,
    pub std: f64,
    /// The label of each constraint that the rounding breaks, and by how much.
    pub broken: Vec<(String, f64)>,
}

impl Purchase {
    /// What the rounding breaks, a line each.
    pub fn remarks(&self, format: NumberFormat) -> Vec<Message> {
        let breaches = Some(breaches(&self.broken, format)).filter(|breaches| !breaches.is_empty());
        let mut remarks = breaches.unwrap_or_else(|| vec![messages::meets_all()]);
        remarks.extend((!self.order.is_proven).then(messages::order_not_proven));
        remarks
    }
}

impl Results {
    pub(crate) fn purchase(
        &self,
        problem: &Problem,
        portfolio: &Portfolio,
        money: f64,
    ) -> Result<Purchase, Diagnostic> {
        let (assets, budget) = (problem.assets(), self.budget().unwrap_or(1.0));
        let given = |name, asset| self.value(name).map(|value| value.at(asset)).filter(|number| *number != 0.0);
        let price = |asset| given("price", asset).or_else(|| self.last_price(&assets[asset])).unwrap_or(f64::NAN);
        let prices: Vec<f64> = (0..assets.len()).map(price).collect();
        let lots: Vec<f64> = (0..assets.len()).map(|asset| given("lot", asset).unwrap_or(1.0)).collect();
        let order = cp_holdings::whole_shares(assets, &portfolio.weights, budget, &prices, &lots, money)?;
        // The selection's own cash earns interest; what the rounding leaves over earns none.
        let interest = portfolio.expected_return - problem.net_return(&portfolio.weights);
        Ok(Purchase {
            money,
            prices,
            expected_return: problem.net_return(&order.weights) + interest,
            std: problem.variance(&order.weights).sqrt(),
            broken: broken(problem, &order.weights),
            order,
        })
    }

    /// The last quote, or what `DERIV.CP` says that an option or its underlying costs.
    fn last_price(&self, asset: &str) -> Option<f64> {
        let quoted = self
            .filtered
            .as_ref()
            .and_then(|filtered| filtered.estimates.assets().position(asset).map(|at| filtered.last_quotes[at].price));
        quoted.or_else(|| {
            self.additions.as_ref()?.new_assets.iter().find_map(|new| {
                let contract = new.contract()?;
                (new.name() == asset)
                    .then_some(contract.premium)
                    .or((contract.underlying == asset).then_some(contract.spot))
            })
        })
    }
}
