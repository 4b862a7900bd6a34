//! Seeded degenerate models, each judged by checks that share no code with the solver.
//!
//! `MODELS=100000 cargo test --release -p cp-solver --test random` runs more; `FIRST` sets the first seed.

mod generator;
mod judge;
mod oracle;

use generator::{Case, Kind};

fn judge_many(kind: Kind) {
    let setting = |name: &str, default: u64| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let first = setting("FIRST", 0);
    let verdict = |seed| judge::judge(&Case::random(seed, kind)).err().map(|fault| format!("seed {seed}: {fault}"));
    let faults: Vec<String> = (first..first + setting("MODELS", 400)).filter_map(verdict).collect();
    assert!(faults.is_empty(), "{} failed:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn long_only_models() {
    judge_many(Kind::LongOnly);
}

#[test]
fn models_with_short_sales_turnover_and_costs() {
    judge_many(Kind::RealPositions);
}
