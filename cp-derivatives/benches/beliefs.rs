//! Times the values of options, and views: `cargo bench -p cp-derivatives`.

use cp_core::{Assets, Contract, Correlation, Estimates, Horizon, NewAsset, OptionKind, Unwatched, View, Views};
use nalgebra::DMatrix;
use std::hint::black_box;
use std::time::Instant;

fn main() {
    let base = stocks(500);
    for (days, lend) in [(63.0, 0.05), (252.0, 0.06), (504.0, 0.06), (504.0, 0.15)] {
        let put = |k: usize| NewAsset::Option {
            name: format!("P{k}"),
            contract: Contract::new(OptionKind::Put, &base.assets()[k], days, 5.0, 100.0, 75.0 + 0.5 * k as f64),
        };
        let puts: Vec<NewAsset> = (0..100).map(put).collect();
        time(&format!("100 puts, {days} days at {lend}"), || {
            cp_derivatives::value_options(&base, &puts, lend, &Unwatched).unwrap()
        });
    }
    let mut views = Views::default();
    views.market_shares = Some(vec![1.0 / 500.0; 500]);
    for k in 0..10 {
        let terms = (0..500).map(|asset| (asset, if asset % 10 == k { 0.018 } else { -0.002 }));
        views.views.push(View::new(format!("sector{k}"), terms.collect(), 0.01));
    }
    for tau in [None, Some(0.05)] {
        views.tau = tau;
        time(&format!("10 views on 500 assets, tau {tau:?}"), || {
            cp_derivatives::apply_views(&base, &views, 0.0).unwrap()
        });
    }
}

/// Prints the least of several times.
fn time<T>(name: &str, work: impl Fn() -> T) {
    let once = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64()
    };
    println!("{name:40} {:8.2} ms", 1e3 * (0..9).map(once).fold(f64::INFINITY, f64::min));
}

/// Over a year, with deviations from 20% to 50% and every correlation 0.3.
fn stocks(count: usize) -> Estimates {
    let deviation = |i: usize| 0.2 + 0.03 * (i % 11) as f64;
    let covariance = |i: usize, j: usize| deviation(i) * deviation(j) * if i == j { 1.0 } else { 0.3 };
    let (std, correlation) = Correlation::of_covariance(DMatrix::from_fn(count, count, covariance));
    let mut horizon = Horizon::default();
    horizon.extrap = 252.0;
    let assets = Assets::new((0..count).map(|i| format!("A{i}"))).unwrap();
    Estimates::new(assets, vec![0.08; count], std, correlation, horizon).unwrap()
}
