//! Times `backtest` on prices that are already read: `cargo bench -p cp-backtest [-- NAME]`.

use chrono::NaiveDate;
use cp_backtest::{Settings, Study, Window, backtest};
use cp_core::{Source, Unwatched};
use cp_filter::{PriceFile, read_prices};
use cp_solver::{Choice, Market};
use std::fmt::Write;
use std::time::Instant;

const CAPPED: &str = "normal: sum[all] $ == 1; cap: for[all] $ <= 4/sum(all);";
const CARRIED: &str = "normal: sum[all] $ == 1; held[all] = 1/sum(all); turn: sum[all] abs($ - held) <= 0.2;";

fn main() {
    // Assets, days, the model, the window, and whether the whole frontier is followed.
    let workloads = [
        ("plain-20-short", 20, 1_050, CAPPED, Window::Rolling, false),
        ("plain-20", 20, 8_250, CAPPED, Window::Rolling, false),
        ("frontier-20", 20, 8_250, CAPPED, Window::Rolling, true),
        ("expanding-20", 20, 8_250, CAPPED, Window::Expanding, false),
        ("carried-20", 20, 8_250, CARRIED, Window::Rolling, false),
        ("carried-frontier-20", 20, 1_050, CARRIED, Window::Rolling, true),
        ("plain-200", 200, 1_050, CAPPED, Window::Rolling, false),
    ];
    let wanted = std::env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or_default();
    for (name, assets, days, model, window, follows_frontier) in
        workloads.into_iter().filter(|it| it.0.contains(&wanted))
    {
        let mut settings = Settings::default();
        (settings.samples, settings.every, settings.window) = (Some(250), Some(21), window);
        let study = Study {
            files: &[prices(assets, days)],
            filter: &cp_filter::Settings::default(),
            market: Market::default(),
            model: &Source::new("MODEL.CP", model),
            settings: &settings,
            choices: &[("A".into(), Choice::LeastRisk)],
            follows_frontier,
            seconds: 10.0,
        };
        let (mut best, mut decisions) = (f64::INFINITY, 0);
        for _ in 0..5 {
            let start = Instant::now();
            decisions = backtest(&study, &Unwatched).unwrap().strategies[0].rebalances.len();
            best = best.min(start.elapsed().as_secs_f64());
        }
        println!("{name:20} {:8.1} ms   {decisions} decisions", 1e3 * best);
    }
}

/// Random walks with one factor in common.
fn prices(assets: usize, days: usize) -> PriceFile {
    let (mut random, mut prices) = (fastrand::Rng::with_seed(1), vec![100.0; assets]);
    let mut csv: String = ["Date".to_owned()].into_iter().chain((0..assets).map(|at| format!(",S{at}"))).collect();
    for date in NaiveDate::default().iter_days().take(days) {
        let market = 0.03 * (random.f64() - 0.49);
        _ = write!(csv, "\n{date}");
        for price in &mut prices {
            *price *= 1.0 + market + 0.05 * (random.f64() - 0.5);
            _ = write!(csv, ",{price:.4}");
        }
    }
    read_prices("prices.csv", csv.into(), &cp_filter::Settings::default()).unwrap()
}
