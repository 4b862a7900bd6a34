//! Against enumeration, and the square-root rule.

use crate::policy::Policy;
use crate::settings::Settings;
use cp_core::Unwatched;

/// The best of every order after every price, for every history of demands.
fn enumerated(own: &Settings, periods: usize, stock: f64) -> f64 {
    let prices = own.price.iter().flatten();
    if stock.fract() != 0.0 {
        let [low, high] = [stock.floor(), stock.ceil()].map(|whole| enumerated(own, periods, whole));
        return low + (stock - stock.floor()) * (high - low);
    }
    if periods == 0 {
        let last_order = prices.map(|[price, chance]| chance * (own.order_cost - price * stock)).sum::<f64>();
        return if stock < 0.0 { -last_order } else { own.salvage * stock };
    }
    let earnings = Vec::from_iter(
        (stock as i64..10)
            .map(|level| level as f64)
            .filter_map(|level| Some((level, after_order(own, periods, level)?))),
    );
    let best = |price: f64| {
        let net = |(level, earned): &(f64, f64)| {
            earned - price * (level - stock) - if *level > stock { own.order_cost } else { 0.0 }
        };
        earnings.iter().map(net).fold(f64::MIN, f64::max)
    };
    prices.map(|[price, chance]| chance * best(*price)).sum()
}

/// None if the level is not allowed.
fn after_order(own: &Settings, periods: usize, level: f64) -> Option<f64> {
    let demands = own.demand.iter().flatten();
    if demands.clone().any(|[demand, _]| level - demand > own.capacity as f64 || (own.must_serve && level < *demand)) {
        return None;
    }
    let outcome = |[demand, chance]: &[f64; 2]| {
        let left = level - demand + own.lost * (demand - level).max(0.0);
        let now = own.revenue * (level - left) - own.holding * left.max(0.0) + own.shortage * left.min(0.0);
        chance * (now + own.discount * enumerated(own, periods - 1, left))
    };
    Some(demands.map(outcome).sum())
}

#[test]
fn small_problems_have_the_value_and_the_levels_of_enumeration() {
    let mut rng = fastrand::Rng::with_seed(1);
    for case in 0..120 {
        let (periods, least) = (rng.usize(1..4), f64::from(rng.u8(0..4)) / 2.0);
        let settings = Settings {
            periods: Some(periods),
            demand: Some(vec![[least + f64::from(rng.u8(1..4)) / 2.0, 0.4], [least, 0.6]]),
            price: Some(vec![[8.0 + rng.f64(), 0.3], [11.0 + rng.f64(), 0.7]]),
            order_cost: f64::from(rng.u8(0..3)) * rng.f64(),
            revenue: 12.0 + 5.0 * rng.f64(),
            salvage: 8.0 * rng.f64(),
            lost: [0.0, 0.3, 1.0][case % 3],
            holding: rng.f64(),
            shortage: 4.0 + rng.f64(),
            discount: 0.9 + 0.1 * rng.f64(),
            capacity: rng.usize(2..5),
            must_serve: case % 4 == 0,
            seed: 1,
        };
        let policy = Policy::of(&settings, &Unwatched).unwrap();
        assert!((policy.value - enumerated(&settings, periods, 0.0)).abs() < 1e-9, "{settings:?}");
        for (rule, [price, _]) in policy.rules[0].iter().zip(settings.price.iter().flatten()) {
            let worth = |level: i64| {
                after_order(&settings, periods, level as f64).map_or(f64::MIN, |own| own - price * level as f64)
            };
            let level = rule.level.unwrap();
            assert!((-2..10).all(|other| worth(other) <= worth(level) + 1e-9), "{settings:?}");
            let pays = |stock: &i64| worth(*stock) < worth(level) - settings.order_cost - 1e-9;
            assert_eq!(rule.reorder.filter(|own| *own >= 0), (0..level).rev().find(pays), "{settings:?}");
        }
    }
}

#[test]
fn a_sure_demand_is_ordered_by_the_square_root_rule() {
    let settings = Settings {
        periods: Some(60),
        demand: Some(vec![[10.0, 1.0]]),
        price: Some(vec![[1.0, 1.0]]),
        order_cost: 18.0,
        holding: 0.1,
        must_serve: true,
        ..Settings::default()
    };
    let policy = Policy::of(&settings, &Unwatched).unwrap();
    assert_eq!(policy.rules[0][0].level, Some((2.0 * 18.0 * 10.0 / 0.1_f64).sqrt().round() as i64));
    assert_eq!(crate::season::stocks(&policy).iter().filter(|[start, ordered, _]| ordered > start).count(), 10);
}
