//! Times the moments, one portfolio, a surface and a simulation: `cargo bench -p cp-skewness [-- NAME]`.
//! With `EXPORT=FILE`, it also writes the moments and the surface as JSON, for another solver to try.
//! `SEED=N` draws another market.

#[path = "../tests/common/mod.rs"]
mod common;

use common::{Market, Model};
use cp_core::{Problem, Unwatched};
use cp_skewness::{Moments, Surface, histograms, optimise, surface};
use std::time::{Duration, Instant};

const CAPPED: &str = "normal: sum[all] $ == 1; cap: for[all] $ <= 0.2 - 0.15*(put | call);";
const TRADED: &str = "normal: sum[all] $ == 1; held = ~(put | call)/30;
    turnover: sum[all] abs($ - held) <= 0.5; cost: sum[all] 0.002*abs($ - held);";

fn main() {
    let workloads = [
        ("capped-30+20", 30, 20, CAPPED),
        ("plain-30+20", 30, 20, "normal: sum[all] $ == 1;"),
        ("turnover-30+20", 30, 20, TRADED),
        ("capped-260+40", 260, 40, CAPPED),
    ];
    let wanted = std::env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or_default();
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    println!("{:16} {:>10} {:>10} {:>10} {:>10}   (ms)", "", "moments", "surface", "optimise", "histograms");
    for (name, stocks, options, text) in workloads.into_iter().filter(|workload| workload.0.contains(&wanted)) {
        let market = Market::random(stocks, options, "", &mut fastrand::Rng::with_seed(seed));
        let Model { problem, frontier, moments } = &market.model(text).unwrap();
        let (_, of_moments) = timed(|| Moments::new(&market.base, &market.new_assets, problem, &[], &Unwatched));
        let (grid, of_surface) = timed(|| surface(problem, frontier, moments, &Unwatched).unwrap());
        let (plain, middle) = (&grid.curves[0].portfolios[5], &grid.curves[10].portfolios[5]);
        let (_, of_one) = timed(|| optimise(problem, frontier, moments, middle.eta, middle.alpha, &Unwatched));
        let (_, of_draws) = timed(|| histograms(problem, moments, [&plain.weights, &middle.weights], &Unwatched));
        println!("{name:16} {of_moments:10.1} {of_surface:10.1} {of_one:10.1} {of_draws:10.1}");
        if let Some(path) = std::env::var_os("EXPORT") {
            std::fs::write(path, json(problem, moments, &grid)).unwrap();
        }
    }
}

/// Each of the `points` is an eta, an alpha and the utility reached.
fn json(problem: &Problem, moments: &Moments, grid: &Surface) -> String {
    let (er, covariance, n) = (problem.er(), problem.covariance().as_slice(), problem.assets().len());
    let third: Vec<f64> = (0..n.pow(3)).map(|cell| moments.co_moment(cell / n / n, cell / n % n, cell % n)).collect();
    let portfolios = grid.curves.iter().flat_map(|curve| &curve.portfolios);
    let points: Vec<[f64; 3]> = portfolios.map(|best| [best.eta, best.alpha, best.utility()]).collect();
    format!(r#"{{"er": {er:?}, "covariance": {covariance:?}, "third": {third:?}, "points": {points:?}}}"#)
}

/// The result, and the least time in ms of the runs that fit in a second.
fn timed<T>(work: impl Fn() -> T) -> (T, f64) {
    let (began, mut least) = (Instant::now(), f64::INFINITY);
    loop {
        let start = Instant::now();
        let result = work();
        least = least.min(start.elapsed().as_secs_f64());
        if began.elapsed() > Duration::from_secs(1) {
            return (result, 1e3 * least);
        }
    }
}
