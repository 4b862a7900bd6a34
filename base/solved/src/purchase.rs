//! A selection in whole shares.

use crate::breaches::Breaches;
use crate::number::rounded_up;
use crate::{NumberFormat, Run, messages};
use cp_core::{Diagnostic, Language, Message, Problem, Value};
use cp_holdings::Order;
use cp_solver::{Portfolio, Position};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Purchase {
    pub money: f64,
    /// Of one share of each of the problem's assets; NaN where none is known.
    pub prices: Vec<f64>,
    pub order: Order,
    /// What the money is in before the order, by asset, if the model has a `held` vector.
    pub held: Option<Vec<f64>>,
    /// These two are of what the order really buys and leaves, in the selection's units.
    pub expected_return: f64,
    pub std: f64,
    /// The label of each constraint that the rounding breaks, and by how much.
    pub broken: Vec<(String, f64)>,
    /// Says so, with a sum that would do, if the money is too small for what the portfolio holds.
    pub shortage: Option<Message>,
    breaches: Breaches,
}

impl Purchase {
    /// What the rounding breaks, a line each.
    pub fn remarks(&self, format: NumberFormat) -> Vec<Message> {
        let breaches = Some(self.breaches.remarks(format)).filter(|breaches| !breaches.is_empty());
        let mut remarks = breaches.unwrap_or_else(|| vec![messages::meets_all()]);
        remarks.extend((!self.order.is_proven).then(messages::order_not_proven));
        remarks
    }

    /// By asset, the shares to buy, or to sell if negative; NaN where there is no price. None without `held`.
    pub fn trades(&self) -> Option<Vec<f64>> {
        let trade = |(asset, held): (usize, &f64)| {
            self.order.shares[asset] - if *held == 0.0 { 0.0 } else { (held / self.prices[asset]).round() }
        };
        Some(self.held.as_ref()?.iter().enumerate().map(trade).collect())
    }
}

/// A portfolio, and the terms on which it can be bought.
struct Shop<'a> {
    problem: &'a Problem,
    weights: &'a [f64],
    budget: f64,
    prices: Vec<f64>,
    lots: Vec<f64>,
    /// The model's charges come out of the money only where there are holdings to trade from.
    pays_charges: bool,
}

impl Shop<'_> {
    fn order(&self, money: f64) -> Result<Order, Diagnostic> {
        let charges = |amounts: &[f64]| if self.pays_charges { self.problem.charges(amounts) } else { 0.0 };
        let Self { problem, weights, budget, prices, lots, .. } = self;
        cp_holdings::whole_shares_charged(problem.assets(), weights, *budget, prices, lots, money, &charges)
    }

    /// Names the holdings of which an order buys nothing.
    fn shortage(&self, order: &Order, money: f64) -> Option<Message> {
        const TRIES: usize = 8;
        let wanted = self.main_holdings();
        let unbought = |order: &Order| Vec::from_iter(wanted.iter().filter(|asset| order.shares[**asset] == 0.0));
        let names: Vec<&String> = unbought(order).into_iter().map(|asset| &self.problem.assets()[*asset]).collect();
        if names.is_empty() {
            return None;
        }
        let for_a_lot =
            |asset: &usize| self.prices[*asset] * self.lots[*asset] * self.budget / self.weights[*asset].abs();
        let mut enough = rounded_up(wanted.iter().map(for_a_lot).fold(money, f64::max));
        // A small holding may still give way to a dear one.
        for _ in 0..TRIES {
            if self.order(enough).is_ok_and(|order| unbought(&order).is_empty()) {
                break;
            }
            enough = rounded_up(1.2 * enough);
        }
        Some(messages::too_little_money(money, names, enough))
    }

    /// All but the smallest, which together are no loss.
    fn main_holdings(&self) -> Vec<usize> {
        const NO_LOSS: f64 = 0.01;
        let size = |asset: &usize| self.weights[*asset].abs();
        let mut held: Vec<usize> = (0..self.weights.len()).filter(|asset| size(asset) > 0.0).collect();
        held.sort_by(|a, b| size(a).total_cmp(&size(b)));
        let mut room = NO_LOSS * held.iter().map(size).sum::<f64>();
        held.retain(|asset| {
            room -= size(asset);
            room < 0.0
        });
        held.sort_unstable();
        held
    }
}

impl Run<'_> {
    pub(crate) fn purchase(
        &self,
        problem: &Problem,
        portfolio: &Portfolio,
        money: f64,
    ) -> Result<Purchase, Diagnostic> {
        let (assets, budget, held) = (0..problem.assets().len(), self.budget().unwrap_or(1.0), self.held());
        let given = |name, asset| self.value(name).map(|value| value.at(asset)).filter(|number| *number != 0.0);
        let price = |asset| given("price", asset).or_else(|| self.last_price(&problem.assets()[asset]));
        let shop = Shop {
            problem,
            weights: &portfolio.weights,
            budget,
            prices: assets.clone().map(|asset| price(asset).unwrap_or(f64::NAN)).collect(),
            lots: assets.clone().map(|asset| given("lot", asset).unwrap_or(1.0)).collect(),
            pays_charges: held.is_some(),
        };
        let order = shop.order(money)?;
        let position = Position::new(order.weights.clone(), budget).lending(order.money_left / money * budget);
        let value = position.value(problem, self.rates());
        // Cash, meant or left over, breaks no budget.
        let constraints = problem.constraints().iter().filter(|constraint| !problem.limits_total(constraint));
        let risky = 1.0 - portfolio.holdings().lent / budget;
        let format = self.own_formats(Language::English).amounts;
        let breaches = Breaches::find(problem, constraints, (&order.weights, risky), format);
        Ok(Purchase {
            money,
            held: held.map(|held| assets.map(|asset| held.at(asset) / budget * money).collect()),
            expected_return: value.expected_return,
            std: value.std(),
            broken: breaches.by_label(),
            shortage: shop.shortage(&order, money),
            breaches,
            prices: shop.prices,
            order,
        })
    }

    /// The model's present holdings.
    #[doc(hidden)]
    pub fn held(&self) -> Option<&Value> {
        self.value(self.terms.held).or_else(|| self.value("held"))
    }

    /// The last quote, or what `DERIV.CP` says that an option or its underlying costs.
    fn last_price(&self, asset: &str) -> Option<f64> {
        let filtered = self.filtered.as_ref();
        let quoted = filtered.and_then(|filtered| filtered.last_price(filtered.estimates.assets().position(asset)?));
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
