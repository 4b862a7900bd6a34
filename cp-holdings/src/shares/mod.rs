//! The order that comes nearest to a portfolio in whole lots.
//!
//! `Σ |value - target| + money left` is a constant less twice `Σ min(value, target)`. So every lot below a target
//! is worth its cost, the one that crosses it is worth the part below it, and the choice is a knapsack problem.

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
    /// False if there were too many nearly equal orders to rule out a slightly better one.
    pub is_proven: bool,
}

/// Whole lots within `money` that minimise `Σ |value - target|` plus the money left, where each target is the share
/// `weight / budget` of the money. A negative target is rounded to the nearest lot, and its proceeds may be spent.
/// A portfolio that invests more than its budget may spend as much more than the money.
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
    let held: Vec<usize> = (0..assets.len().min(weights.len())).filter(|asset| weights[*asset] != 0.0).collect();
    check(assets, &held, budget, prices, lots, money)?;
    let (mut counts, mut items, mut changes) = (vec![0.0; assets.len()], Vec::new(), Vec::new());
    let invested = held.iter().map(|asset| weights[*asset]).sum::<f64>() / budget;
    let borrows = invested > 1.0 + SAME_DISTANCE;
    let mut room = money * (if borrows { invested } else { 1.0 } + ROUNDING);
    for &asset in &held {
        let (target, cost) = (weights[asset] / budget * money, prices[asset] * lots[asset]);
        if !(cost.is_finite() && (target / cost).abs() < MOST_LOTS) {
            return Err(Diagnostic::error(messages::uncountable(&assets[asset])).hint(messages::check_price()));
        }
        if target < 0.0 {
            counts[asset] = (target / cost).round();
            room -= counts[asset] * cost;
            continue;
        }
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
    let (taken, is_proven) = knapsack::best(&items, room, 0.5 * SAME_DISTANCE * money);
    for (asset, batch) in taken.into_iter().map(|item| changes[item]) {
        counts[asset] += batch;
    }
    let (mut shares, mut values) = (vec![0.0; assets.len()], vec![0.0; assets.len()]);
    for &asset in &held {
        shares[asset] = counts[asset] * lots[asset] + 0.0;
        values[asset] = shares[asset] * prices[asset];
    }
    let left = money - values.iter().sum::<f64>();
    let weights = values.iter().map(|value| value / money * budget).collect();
    Ok(Order { shares, values, weights, money_left: if borrows { left } else { left.max(0.0) }, is_proven })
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
        Err(Diagnostic::error(messages::no_price(unpriced)).hint(messages::give_prices()))
    } else if !without_lot.is_empty() {
        Err(Diagnostic::error(messages::no_lot(without_lot)).hint(messages::give_lots()))
    } else {
        Ok(())
    }
}
