//! Seeded degenerate models, each judged by checks that share no code with the solver.
//!
//! `MODELS=100000 cargo test --release -p cp-solver --test random` runs more; `FIRST` sets the first seed.

mod exact;
mod generator;
mod judge;
mod oracle;
mod uneven_judge;

use generator::{Case, Kind};

fn judge_many(models: u64, judge: impl Fn(u64) -> judge::Verdict) {
    let setting = |name: &str, default: u64| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let first = setting("FIRST", 0);
    let verdict = |seed| judge(seed).err().map(|fault| format!("seed {seed}: {fault}"));
    let faults: Vec<String> = (first..first + setting("MODELS", models)).filter_map(verdict).collect();
    assert!(faults.is_empty(), "{} failed:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn long_only_models() {
    judge_many(400, |seed| judge::judge(&Case::random(seed, Kind::LongOnly)));
}

#[test]
fn models_with_short_sales_turnover_and_costs() {
    judge_many(400, |seed| judge::judge(&Case::random(seed, Kind::RealPositions)));
}

#[test]
fn crowded_models() {
    judge_many(12, |seed| judge::judge(&Case::crowded(seed, [Kind::LongOnly, Kind::RealPositions][seed as usize % 2])));
}

#[test]
fn nearly_singular_models_with_short_sales() {
    for seed in [32454, 66682, 93409, 85951, 117681, 157098, 289646] {
        assert_eq!(judge::judge(&Case::random(seed, Kind::RealPositions)), Ok(()), "seed {seed}");
    }
}

#[test]
fn wild_models_with_traces_pauses_and_portfolios_that_shrink_to_nothing() {
    let long_only =
        [475, 553, 666, 1721, 2114, 2457, 4301, 5944, 9615, 9691, 15859, 23731].map(|seed| (seed, Kind::LongOnly));
    let real = [236, 3694, 5286, 5298, 6576, 18176, 22259].map(|seed| (seed, Kind::RealPositions));
    for (seed, kind) in long_only.into_iter().chain(real) {
        assert_eq!(uneven_judge::judge(&Case::uneven(seed, kind)), Ok(()), "seed {seed}");
    }
}

#[test]
fn wild_models_with_ties_that_a_trace_or_cash_decides() {
    let long_only = [2867, 11031, 24640].map(|seed| (seed, Kind::LongOnly));
    for (seed, kind) in long_only.into_iter().chain([3453, 7441].map(|seed| (seed, Kind::RealPositions))) {
        assert_eq!(uneven_judge::judge(&Case::uneven(seed, kind)), Ok(()), "seed {seed}");
    }
}

#[test]
fn wild_models_that_leave_a_limit_by_a_hair() {
    for seed in [3802, 7964] {
        assert_eq!(uneven_judge::judge(&Case::uneven(seed, Kind::RealPositions)), Ok(()), "seed {seed}");
    }
}

#[test]
fn long_only_models_with_wild_assets() {
    judge_many(60, |seed| uneven_judge::judge(&Case::uneven(seed, Kind::LongOnly)));
}

#[test]
fn models_with_wild_assets_short_sales_turnover_and_costs() {
    judge_many(60, |seed| uneven_judge::judge(&Case::uneven(seed, Kind::RealPositions)));
}
