//! Seeded markets with late, suspended and ending series, under every estimator.

use crate::{NONE, NORMAL, Project, assert_near, day};
use cp_backtest::Window;
use cp_core::{Source, Unwatched};
use cp_filter::{Covariance, Drift, Keyword, Mean, Moments};
use cp_solver::{Choice, Market, Rule};
use fastrand::Rng;

const DAYS: usize = 120;
const MODELS: [&str; 5] = [
    "cap: for[all] $ <= 0.6;",
    "shortable = all; floor: for[all] $ >= -0.3; named: $[LATE] + $[GONE] <= 0.4;",
    "held[all] = 1/sum(all); turn: sum[all] abs($ - held) <= 0.4; cost: sum[all] 0.001*abs($ - held);",
    "short = {INDEX}; track: for[short] $ == 0.5;",
    "needed: $[HALTED] >= 0.05; risk: sum[all] beta*$ <= 1.2;",
];

fn pick<T: Keyword>(seed: u64) -> T {
    T::WORDS[seed as usize % T::WORDS.len()].0
}

/// Any 30 seeds in a row have every mix of estimators.
fn project(seed: u64, model: &str) -> Project {
    let mut random = Rng::with_seed(seed);
    let market: Vec<f64> = (0..DAYS).map(|_| 0.04 * (random.f64() - 0.48)).collect();
    let mut project = Project::new(&[], &format!("{NORMAL} {model}"));
    for name in ["INDEX", "X", "Y", "Z", "LATE", "GONE", "HALTED"] {
        let (beta, mut price, event) = (0.5 + random.f64(), 50.0, random.usize(20..90));
        let step = |change: &f64| {
            price *= 1.0 + beta * change + 0.03 * (random.f64() - 0.5);
            price
        };
        let mut prices: Vec<f64> = market.iter().map(step).collect();
        match name {
            "LATE" => prices[..event].fill(NONE),
            "GONE" => prices[event..].fill(NONE),
            "HALTED" => prices[event..event + 15].fill(NONE),
            _ => {}
        }
        project.prices.push((name.to_owned(), prices));
    }
    let (filter, settings) = (&mut project.filter, &mut project.settings);
    (filter.covariance, filter.mean, filter.moments) =
        (pick::<Covariance>(seed), pick::<Mean>(seed), pick::<Moments>(seed));
    (filter.indices, filter.halflife, filter.extrap) = (vec!["INDEX".into()], Some(8.0), 10.0);
    (filter.interval, filter.looks_a_year_ahead, filter.samples_common_span) =
        (random.usize(1..3), random.bool(), random.bool());
    filter.beta_drift = [None, Some(Drift::Fixed(0.05)), None, Some(Drift::Auto)][seed as usize / 2 % 4];
    settings.samples = (!filter.samples_common_span).then_some(12);
    (settings.every, settings.cost, settings.window) =
        (Some(random.usize(3..9)), 0.002, pick::<Window>(random.u64(..)));
    settings.benchmark = Some("INDEX".into());
    project.market = Market::new(Some(0.002), Some(0.004)).unwrap();
    project.choices = vec![Choice::LeastRisk, Choice::BestSharpe, Choice::Std(0.02)];
    project
}

/// With rules, two converters, a benchmark that is no asset, and a rate that may be quoted only once a week.
fn with_roles(mut project: Project, seed: u64) -> Project {
    let mut random = Rng::with_seed(seed);
    for (name, fall) in [("RATE", 0.0), ("FX", 0.5), ("LEVEL", 0.2), ("MARKET", 0.45)] {
        let mut value = 50.0;
        let step = |day: usize| {
            value *= 1.0 + (random.f64() - fall) * if name == "RATE" { 0.001 } else { 0.02 };
            if name == "RATE" && seed % 4 == 1 && !day.is_multiple_of(7) { NONE } else { value }
        };
        project.prices.push((name.to_owned(), (0..DAYS).map(step).collect()));
    }
    let roles = &mut project.filter.roles;
    (roles.lend, roles.benchmark) = (Some("RATE".into()), Some("MARKET".into()));
    roles.multiply.insert("FX".into(), vec!["X".into(), "LATE".into()]);
    roles.divide.insert("LEVEL".into(), vec!["all".into()]);
    project.market = Market::default();
    project.filter.indices.clear();
    (project.settings.benchmark, project.filter.beta_drift) =
        (None, project.filter.beta_drift.or(Some(Drift::Fixed(0.0))));
    project.choices.extend([Rule::RiskParity, Rule::Hrp].map(Choice::Rule));
    project
}

#[test]
fn later_prices_change_nothing_earlier() {
    for seed in 0..60 {
        let before = project(seed, MODELS[seed as usize / 12]);
        let before = if seed % 2 == 1 { with_roles(before, seed) } else { before };
        let (mut after, mut random) = (before.clone(), Rng::with_seed(!seed));
        let last_kept = random.usize(62..DAYS - 10);
        for (name, prices) in &mut after.prices {
            // Some series now end at once, and others go on that had ended.
            let ends = ["Z", "GONE", "HALTED"].contains(&name.as_str()) && random.bool();
            let is_weekly = name == "RATE";
            for price in prices[last_kept + 1..].iter_mut().filter(|price| !is_weekly || !price.is_nan()) {
                *price = if ends { NONE } else { 45.0 + 10.0 * random.f64() };
            }
        }
        after
            .prices
            .push(("NEW".into(), (0..DAYS).map(|at| if at > last_kept { 9.0 + random.f64() } else { NONE }).collect()));
        let (before, after) = (before.run(), after.run());
        assert_ne!(before.strategies, after.strategies, "seed {seed}");
        let known = before.dates.partition_point(|date| *date <= day(last_kept));
        assert!(known > 0 && before.dates == after.dates, "seed {seed}");
        for (one, other) in before.strategies.iter().zip(&after.strategies) {
            assert_eq!(one.wealth[..known], other.wealth[..known], "seed {seed}");
            for (one, other) in one.rebalances.iter().zip(&other.rebalances).filter(|(it, _)| it.date <= day(last_kept))
            {
                assert_eq!(held(&before.assets, &one.weights), held(&after.assets, &other.weights), "seed {seed}");
            }
        }
    }
}

fn held(assets: &[String], weights: &[f64]) -> Vec<(String, f64)> {
    assets.iter().cloned().zip(weights.iter().copied()).filter(|(_, weight)| *weight != 0.0).collect()
}

#[test]
fn each_decision_is_a_plain_run_with_that_final_date_on_the_series_quoted_that_week() {
    for seed in 0..30 {
        let project = project(seed, MODELS[0]);
        let (backtest, files, mut filter) = (project.run(), project.files(), project.filter.clone());
        for (turn, rebalance) in backtest.strategies[1].rebalances.iter().enumerate() {
            let is_expanding = project.settings.window == Window::Expanding;
            let samples = backtest.samples + usize::from(is_expanding) * turn * project.settings.every.unwrap();
            (filter.final_date, filter.samples, filter.samples_common_span) =
                (Some(rebalance.date), Some(samples), false);
            let estimates = cp_filter::estimate(&files, &filter, project.market.lend(), &Unwatched).unwrap().estimates;
            let is_quoted = |name: &&String| {
                let prices = &project.prices.iter().find(|(own, _)| own == *name).unwrap().1;
                (0..DAYS).any(|at| !prices[at].is_nan() && (0..7).contains(&(rebalance.date - day(at)).num_days()))
            };
            let quoted: Vec<&str> = estimates.assets().iter().filter(is_quoted).map(String::as_str).collect();
            let equal = &backtest.strategies[project.choices.len()].rebalances[turn].weights;
            assert!(held(&backtest.assets, equal).iter().map(|(name, _)| name).eq(&quoted), "seed {seed}");
            if quoted.len() < estimates.assets().len() {
                continue;
            }
            let problem =
                mdl_compiler::compile(&Source::new("M", &project.model), &estimates, &Unwatched).unwrap().problem;
            let tangent = cp_solver::solve(&problem, &Unwatched).unwrap().select(Choice::Rate(0.002));
            assert_eq!(
                held(&backtest.assets, &rebalance.weights),
                held(problem.assets(), &tangent.weights),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn the_curves_run_from_the_least_risk_up_and_change_no_strategy() {
    for (seed, model) in (0..).zip([MODELS[0], MODELS[2], "shortable = all;"]) {
        let mut project = project(seed, model);
        (project.filter.covariance, project.filter.mean) = (Covariance::LedoitWolf, Mean::Sample);
        project.choices = vec![Choice::LeastRisk];
        let plain = project.run();
        project.follows_frontier = true;
        let whole = project.run();
        assert!(plain.promised.is_empty() && plain.strategies == whole.strategies);
        assert_eq!((whole.promised.len(), whole.delivered.len()), (21, 21));
        let (safest, promised) = (&whole.strategies[0], whole.strategies[0].promised.unwrap());
        assert_near(&[whole.promised[0].mean, whole.promised[0].std], &[promised.mean, promised.std]);
        assert_near(&[whole.delivered[0].mean, whole.delivered[0].std], &[safest.mean, safest.std.unwrap()]);
        // With carried holdings, neighbours have frontiers of their own, and may cross.
        let step = if model.contains("held") { 20 } else { 1 };
        assert!(whole.promised.iter().step_by(step).is_sorted_by(|low, high| low.mean < high.mean), "{model}");
    }
}
