//! The order that comes nearest to a portfolio in whole lots.
//!
//! `Σ |value - target| + |money left - target cash|` is a constant less twice `Σ min(value, target)`, plus twice what
//! is spent beyond the targets' total. So every lot below a target is worth its cost, the one that crosses it is worth
//! the part below it, and the choice is a knapsack problem.

mod knapsack;

use crate::messages;
use cp_core::{Assets, Diagnostic};
use knapsack::Item;
use serde::{Deserialize, Serialize};

/// The share of the money by which rounding may overspend it, as when three shares of 0.1 cost more than 0.3.
const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// Orders whose distances from the portfolio differ by less than this share of the money are equally good.
const SAME_DISTANCE: f64 = 1e-9;
/// Beyond this, a double no longer counts lots one by one.
const MOST_LOTS: f64 = 1e15;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Order {
    /// By asset: a multiple of its lot, negative for a short sale.
    pub shares: Vec<f64>,
    /// By asset: its shares times its price.
    pub values: Vec<f64>,
    /// The values in the units of the portfolio's weights, for the order's own return, risk and broken constraints.
    pub weights: Vec<f64>,
    /// Negative only if the portfolio itself borrows.
    pub money_left: f64,
    /// What has been paid out of the money beside the values.
    pub charges: f64,
    /// False if there were too many nearly equal orders to rule out a slightly better one.
    pub is_proven: bool,
}

/// Whole lots that minimise `Σ |value - target| + |money left - target cash|`, where each target is the share
/// `weight / budget` of the money and the target cash is the rest. A negative target is rounded to the nearest lot, and
/// its proceeds may be spent. The order borrows no more than the portfolio does, rounded up to its cheapest lot.
///
/// Only the assets with a weight need a price and a lot; NaN stands for none.
pub fn whole_shares(
    assets: &Assets,
    weights: &[f64],
    budget: f64,
    prices: &[f64],
    lots: &[f64],
    money: f64,
) -> Result<Order, Diagnostic> {
    whole_shares_charged(assets, weights, budget, prices, lots, money, &|_| 0.0)
}

/// The same, where `charges` on the order's weights, in their units, come out of the money.
///
/// The charges on the portfolio itself are set aside first, and more if the rounded order then needs it.
pub fn whole_shares_charged(
    assets: &Assets,
    weights: &[f64],
    budget: f64,
    prices: &[f64],
    lots: &[f64],
    money: f64,
    charges: &dyn Fn(&[f64]) -> f64,
) -> Result<Order, Diagnostic> {
    /// Each sets aside at least twice the shortfall that the last did.
    const TRIES: i32 = 60;
    let held: Vec<usize> = (0..assets.len().min(weights.len())).filter(|asset| weights[*asset] != 0.0).collect();
    check(assets, &held, budget, prices, lots, money)?;
    let targets: Vec<f64> = weights.iter().map(|weight| weight / budget * money).collect();
    let lots_on_offer = Offer::new(assets, &held, &targets, prices, lots, money)?;
    let (mut reserve, mut tries) = (charges(weights) / budget * money, 0);
    loop {
        let (counts, is_proven) = lots_on_offer.best(reserve);
        let (mut shares, mut values) = (vec![0.0; assets.len()], vec![0.0; assets.len()]);
        for &asset in &held {
            shares[asset] = counts[asset] * lots[asset] + 0.0;
            values[asset] = shares[asset] * prices[asset];
        }
        let weights: Vec<f64> = values.iter().map(|value| value / money * budget).collect();
        let charges = charges(&weights) / budget * money;
        let left = money - values.iter().sum::<f64>() - charges;
        let shortfall = -lots_on_offer.loan - left;
        if shortfall <= SAME_DISTANCE * money {
            let money_left = left.max(0.0 - lots_on_offer.loan);
            return Ok(Order { shares, values, weights, money_left, charges, is_proven });
        }
        if tries == TRIES || reserve > money + lots_on_offer.loan {
            return Err(Diagnostic::error(messages::charges_take_all(charges, money)).hint(messages::check_charges()));
        }
        reserve = charges.max(reserve + shortfall * 2_f64.powi(tries));
        tries += 1;
    }
}

/// The lots that an order may buy, as the items of a knapsack.
struct Offer {
    /// By asset, the lots that are sold short.
    sold: Vec<f64>,
    items: Vec<Item>,
    /// For each item, its asset and its number of lots.
    changes: Vec<(usize, f64)>,
    /// What the purchases should cost together, and what they may.
    aim: f64,
    room: f64,
    /// The most that may be borrowed.
    loan: f64,
    money: f64,
}

impl Offer {
    fn new(
        assets: &Assets,
        held: &[usize],
        targets: &[f64],
        prices: &[f64],
        lots: &[f64],
        money: f64,
    ) -> Result<Self, Diagnostic> {
        let (mut sold, mut items, mut changes) = (vec![0.0; assets.len()], Vec::new(), Vec::new());
        let (mut proceeds, mut cheapest) = (0.0, f64::INFINITY);
        for &asset in held {
            let (target, cost) = (targets[asset], prices[asset] * lots[asset]);
            if !(cost.is_finite() && (target / cost).abs() < MOST_LOTS) {
                return Err(Diagnostic::error(messages::uncountable(&assets[asset])).hint(messages::check_price()));
            }
            if target < 0.0 {
                sold[asset] = (target / cost).round();
                proceeds -= sold[asset] * cost;
                continue;
            }
            cheapest = cheapest.min(cost);
            let below = (target / cost).floor();
            if target - below * cost > ROUNDING * money {
                items.push(Item { cost, worth: (target - below * cost).min(cost) });
                changes.push((asset, 1.0));
            }
            // Batches of 1, 2, 4 and so on make up any number of the lots below the target.
            let (mut left, mut batch) = (below, 1.0_f64);
            while left > 0.0 {
                batch = batch.min(left);
                items.push(Item { cost: batch * cost, worth: batch * cost });
                changes.push((asset, batch));
                (left, batch) = (left - batch, 2.0 * batch);
            }
        }
        let invested: f64 = held.iter().map(|asset| targets[*asset]).sum();
        let borrowed = invested - money * (1.0 + SAME_DISTANCE);
        let loan = if borrowed > 0.0 { (borrowed / cheapest).ceil() * cheapest } else { 0.0 };
        let [aim, room] = [invested, money + loan].map(|total| total + proceeds + ROUNDING * money);
        Ok(Self { sold, items, changes, aim, room, loan, money })
    }

    /// The lots of each asset, with `reserve` set aside; and whether they are proven best.
    fn best(&self, reserve: f64) -> (Vec<f64>, bool) {
        let [aim, room] = [self.aim, self.room].map(|total| (total - reserve).max(0.0));
        let (taken, is_proven) = knapsack::best(&self.items, aim, room, 0.5 * SAME_DISTANCE * self.money);
        let mut counts = self.sold.clone();
        for (asset, batch) in taken.into_iter().map(|item| self.changes[item]) {
            counts[asset] += batch;
        }
        (counts, is_proven)
    }
}

fn check(
    assets: &Assets,
    held: &[usize],
    budget: f64,
    prices: &[f64],
    lots: &[f64],
    money: f64,
) -> Result<(), Diagnostic> {
    let is_positive = |number: f64| number > 0.0 && number.is_finite();
    let lacking = |numbers: &[f64]| -> Vec<&String> {
        let lacks = |asset: &&usize| !numbers.get(**asset).is_some_and(|number| is_positive(*number));
        held.iter().filter(lacks).map(|asset| &assets[*asset]).collect()
    };
    let (unpriced, without_lot) = (lacking(prices), lacking(lots));
    if !is_positive(money) {
        Err(Diagnostic::error(messages::bad_money(money)))
    } else if !is_positive(budget) {
        Err(Diagnostic::error(messages::bad_budget(budget)).hint(messages::positive_budget()))
    } else if !unpriced.is_empty() {
        let example = format!("38.5@\"{}\"", unpriced[0]);
        Err(Diagnostic::error(messages::no_price(unpriced)).hint(messages::give_prices(example)))
    } else if !without_lot.is_empty() {
        Err(Diagnostic::error(messages::no_lot(without_lot)).hint(messages::give_lots()))
    } else {
        Ok(())
    }
}
