//! The rules on 3,000 assets, with a market factor and without.

use cp_core::{Assets, Problem, Unwatched};
use nalgebra::DMatrix;
use std::time::Instant;

const ASSETS: usize = 3000;

fn main() {
    for (dates, market) in [(500, 1.0), (6000, 0.0), (2000, 0.0), (500, 0.0)] {
        let mut random = fastrand::Rng::with_seed(1);
        let factor: Vec<f64> = (0..dates).map(|_| market * (random.f64() - 0.5)).collect();
        let returns =
            DMatrix::from_fn(dates, ASSETS, |date, asset| (asset % 7) as f64 / 4.0 * factor[date] + random.f64() - 0.5);
        let names = Assets::new((0..ASSETS).map(|at| format!("A{at}"))).unwrap();
        let problem = Problem::new(names, vec![0.1; ASSETS], cp_linalg::gram(&returns, 1e-3)).unwrap();
        let start = Instant::now();
        let exists = cp_analysis::equal_risk(&problem).is_some();
        let parity = start.elapsed();
        cp_analysis::hierarchical_parity(&problem, &Unwatched).unwrap();
        println!(
            "{dates} dates, market {market}: risk parity {parity:.2?} (exists: {exists}), hierarchy {:.2?}",
            start.elapsed() - parity
        );
    }
}
