//! Times the search and whole shares on seeded inputs: `cargo bench -p cp-holdings`.

use cp_core::{Assets, Problem, Unwatched};
use std::sync::OnceLock;
use std::time::Instant;

#[expect(dead_code, reason = "only the tests use the small models")]
#[path = "../tests/random/generator.rs"]
mod generator;

fn main() {
    whole_shares();
    let few = "few: sum[all] sign($) <= 10; least: for[all] $ >= 0.01*sign($);";
    for (size, statements) in [
        (30, few),
        (100, few),
        (500, few),
        (1500, few),
        (1000, "least: for[all] $ >= 0.005*sign($);"),
        (50, "fee: sum[all] 0.0005*sign($);"),
    ] {
        search(&format!("{size} assets, {statements}"), &generator::market(1, size, statements));
    }
    search(&format!("300 assets on 250 dates, {few}"), &generator::short_sample(1, 300, 250, few));
}

fn search(name: &str, problem: &Problem) {
    let (start, first) = (Instant::now(), OnceLock::new());
    let arcs = cp_holdings::search(problem, 10.0, &Unwatched, &|_| _ = first.set(start.elapsed())).unwrap();
    let (first, count, gap) = (first.get().unwrap(), arcs.arcs().len(), 100.0 * arcs.gap());
    println!("{name} first in {first:.1?}, {count} arcs in {:.1?}, gap {gap:.2}%", start.elapsed());
}

fn whole_shares() {
    const ROUNDS: usize = 40;
    let mut rng = fastrand::Rng::with_seed(1);
    for (size, lot_sizes) in [(50, &[1.0][..]), (50, &[1.0, 10.0, 100.0]), (50, &[0.001, 100.0]), (1000, &[1.0, 100.0])]
    {
        let assets = Assets::new((0..size).map(|asset| format!("A{asset}"))).unwrap();
        let (mut slowest, mut proven) = (0.0_f64, 0);
        for round in 0..ROUNDS {
            let weights: Vec<f64> = (0..size).map(|_| rng.f64()).collect();
            let prices: Vec<f64> = (0..size).map(|_| (6.0 * rng.f64()).exp()).collect();
            let lots: Vec<f64> = (0..size).map(|_| lot_sizes[rng.usize(..lot_sizes.len())]).collect();
            let (money, start) = (10_f64.powi(4 + round as i32 % 4), Instant::now());
            let order = cp_holdings::whole_shares(&assets, &weights, weights.iter().sum(), &prices, &lots, money);
            slowest = slowest.max(start.elapsed().as_secs_f64());
            proven += usize::from(order.unwrap().is_proven);
        }
        println!("{size} holdings in lots of {lot_sizes:?}: slowest {slowest:.4} s, {proven} of {ROUNDS} proven");
    }
}
