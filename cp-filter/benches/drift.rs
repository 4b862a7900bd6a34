//! Times F on 500 assets over 1,250 returns, with and without betas that drift: `cargo bench -p cp-filter`.

use chrono::NaiveDate;
use cp_core::Unwatched;
use cp_filter::{Drift, Settings, estimate, read_prices};
use std::fmt::Write;
use std::time::Instant;

const ASSETS: usize = 500;
const SAMPLES: usize = 1_250;

fn main() {
    let mut settings = Settings::default();
    settings.samples = Some(SAMPLES);
    let files = [read_prices("prices.csv", prices().into(), &settings).unwrap()];
    for indices in [1, 3] {
        for drift in [None, Some(Drift::Fixed(0.02)), Some(Drift::Auto)] {
            (settings.indices, settings.beta_drift) = ((0..indices).map(|at| format!("S{at}")).collect(), drift);
            let time = |_| {
                let start = Instant::now();
                estimate(&files, &settings, None, &Unwatched).unwrap();
                start.elapsed().as_secs_f64()
            };
            let best = (0..3).map(time).fold(f64::INFINITY, f64::min);
            println!("indices: {indices}, drift: {:18} {:7.1} ms", format!("{drift:?}"), 1e3 * best);
        }
    }
}

/// Random walks with one factor in common.
fn prices() -> String {
    let (mut random, mut prices) = (fastrand::Rng::with_seed(1), [100.0; ASSETS]);
    let mut csv: String = ["Date".to_owned()].into_iter().chain((0..ASSETS).map(|at| format!(",S{at}"))).collect();
    for date in NaiveDate::default().iter_days().take(SAMPLES + 1) {
        let market = 0.03 * (random.f64() - 0.49);
        _ = write!(csv, "\n{date}");
        for price in &mut prices {
            *price *= 1.0 + market + 0.05 * (random.f64() - 0.5);
            _ = write!(csv, ",{price:.4}");
        }
    }
    csv
}
