//! Whole shares, against every possible order.

use cp_core::{Assets, Diagnostic};
use cp_holdings::{Order, whole_shares};

fn order(weights: &[f64], budget: f64, prices: &[f64], lots: &[f64], money: f64) -> Result<Order, Diagnostic> {
    whole_shares(&Assets::new((0..weights.len()).map(|i| format!("A{i}")))?, weights, budget, prices, lots, money)
}

/// The least of `Σ |value - target| + |money left - cash|`, with at least `floor` left.
fn least_distance(targets: &[f64], costs: &[f64], money: f64, [cash, floor]: [f64; 2]) -> f64 {
    let Some((target, cost)) = targets.first().zip(costs.first()) else { return (money - cash).abs() };
    let values = (0..).map(|lots| f64::from(lots) * cost).take_while(|value| *value <= money - floor + 1e-9);
    let rest = |value: f64| least_distance(&targets[1..], &costs[1..], money - value, [cash, floor]);
    let distances = values.map(|value| (value - target).abs() + rest(value));
    distances.take(if *target == 0.0 { 1 } else { usize::MAX }).fold(f64::MAX, f64::min)
}

#[test]
fn the_order_is_the_best_of_all() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..1500 {
        let (size, money, budget) = (rng.usize(1..=5), 1000.0, [1.0, 100.0][round % 2]);
        let raw: Vec<f64> = (0..size).map(|i| f64::from(rng.u8(u8::from(i == 0)..8))).collect();
        let total = raw.iter().sum::<f64>() * [1.0, 1.0, 1.0, 1.02, 1.3, 4.0, 0.8][round % 7];
        let weights: Vec<f64> = raw.iter().map(|raw| raw / total * budget).collect();
        let price = |_| if round % 3 == 0 { 25.0 * f64::from(rng.u8(1..20)) } else { 20.0 * (3.5 * rng.f64()).exp() };
        let prices: Vec<f64> = (0..size).map(price).collect();
        let lots: Vec<f64> = (0..size).map(|_| f64::from(rng.u8(1..=3))).collect();
        let found = order(&weights, budget, &prices, &lots, money).unwrap();
        let targets: Vec<f64> = weights.iter().map(|weight| weight / budget * money).collect();
        let costs: Vec<f64> = prices.iter().zip(&lots).map(|(price, lot)| price * lot).collect();
        let spent: f64 = found.shares.iter().zip(&prices).map(|(shares, price)| shares * price).sum();
        let misses: f64 = found.values.iter().zip(&targets).map(|(value, target)| (value - target).abs()).sum();
        let cash = money - targets.iter().sum::<f64>();
        let cheapest =
            costs.iter().zip(&targets).filter(|(_, target)| **target > 0.0).map(|lot| *lot.0).fold(f64::MAX, f64::min);
        let floor = cheapest * ((cash + 1e-7) / cheapest).floor().min(0.0);
        assert!(found.is_proven && found.money_left >= floor && (money - spent - found.money_left).abs() < 1e-9);
        assert!(found.shares.iter().zip(&lots).all(|(shares, lot)| *shares >= 0.0 && shares % lot == 0.0));
        let least = least_distance(&targets, &costs, money, [cash, floor]);
        assert!((misses + (found.money_left - cash).abs() - least).abs() < 1e-6, "round {round}");
    }
}

#[test]
fn a_short_sale_is_rounded_and_pays_for_the_rest() {
    let found = order(&[1.26, -0.26, 0.0], 1.0, &[10.0, 100.0, f64::NAN], &[1.0; 3], 1000.0).unwrap();
    assert_eq!((found.shares, found.money_left), (vec![126.0, -3.0, 0.0], 40.0));
}

#[test]
fn money_that_is_just_enough_is_enough() {
    assert_eq!(order(&[1.0], 1.0, &[0.1], &[1.0], 0.3).unwrap().shares, [3.0]);
}

#[test]
fn bad_numbers_are_named() {
    let kind = |budget, price, lot, money| order(&[1.0], budget, &[price], &[lot], money).unwrap_err().message().kind();
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!([kind(bad, 1.0, 1.0, 1.0), kind(1.0, bad, 1.0, 1.0)], ["bad_budget", "no_price"]);
        assert_eq!([kind(1.0, 1.0, bad, 1.0), kind(1.0, 1.0, 1.0, bad)], ["no_lot", "bad_money"]);
    }
    assert_eq!(kind(1.0, 1e-300, 1.0, 1.0), "uncountable");
}
