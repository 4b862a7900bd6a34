//! Degenerate models, seeded and stored, each judged by checks that share no code with the solver.
//!
//! `MODELS=100000 cargo test --release -p cp-solver --test random` runs more; `FIRST` sets the first seed.
//! A seeded model that fails is written to a file. Move that into a folder of `cases` to keep it.

mod exact;
mod generator;
mod judge;
mod oracle;
mod stored;
mod uneven_judge;

use generator::{Case, Kind};
use judge::Verdict;
use std::fs;
use std::path::Path;

fn judge_seeded(name: &str, models: u64, judge: fn(&Case) -> Verdict, generate: impl Fn(u64) -> Case) {
    let setting = |name: &str, default: u64| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (first, mut faults) = (setting("FIRST", 0), Vec::new());
    for seed in first..first + setting("MODELS", models) {
        let case = generate(seed);
        if let Err(fault) = judge(&case) {
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{seed}.txt"));
            fs::write(&path, stored::write(&case)).unwrap();
            faults.push(format!("{}: {fault}", path.display()));
        }
    }
    assert!(faults.is_empty(), "{} failed:\n{}", faults.len(), faults.join("\n"));
}

fn judge_stored(folder: &str, judge: fn(&Case) -> Verdict) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/random/cases").join(folder);
    let paths: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty(), "{} is empty", folder.display());
    for path in paths {
        assert_eq!(judge(&stored::read(&fs::read_to_string(&path).unwrap())), Ok(()), "{}", path.display());
    }
}

#[test]
fn long_only_models() {
    judge_seeded("long", 400, judge::judge, |seed| Case::random(seed, Kind::LongOnly));
}

#[test]
fn models_with_short_sales_turnover_and_costs() {
    judge_seeded("real", 400, judge::judge, |seed| Case::random(seed, Kind::RealPositions));
}

#[test]
fn crowded_models() {
    let kinds = [Kind::LongOnly, Kind::RealPositions];
    judge_seeded("crowded", 12, judge::judge, |seed| Case::crowded(seed, kinds[seed as usize % 2]));
}

#[test]
fn long_only_models_with_wild_assets() {
    judge_seeded("wild-long", 60, uneven_judge::judge, |seed| Case::uneven(seed, Kind::LongOnly));
}

#[test]
fn models_with_wild_assets_short_sales_turnover_and_costs() {
    judge_seeded("wild-real", 60, uneven_judge::judge, |seed| Case::uneven(seed, Kind::RealPositions));
}

#[test]
fn nearly_singular_models_with_short_sales() {
    judge_stored("nearly-singular", judge::judge);
}

#[test]
fn wild_models_with_traces_pauses_and_portfolios_that_shrink_to_nothing() {
    judge_stored("traces", uneven_judge::judge);
}

#[test]
fn wild_models_with_ties_that_a_trace_or_cash_decides() {
    judge_stored("ties", uneven_judge::judge);
}

#[test]
fn wild_models_that_leave_a_limit_by_a_hair() {
    judge_stored("by-a-hair", uneven_judge::judge);
}

#[test]
fn a_case_reads_back_exactly() {
    for seed in 0..50 {
        for case in [Case::random(seed, Kind::RealPositions), Case::uneven(seed, Kind::LongOnly)] {
            assert!(stored::read(&stored::write(&case)) == case, "seed {seed}");
        }
    }
}
