//! Seeded small models, degenerate ones too, judged against every set of holdings.

mod enumeration;
mod generator;

use cp_core::{Failure, Language, Problem, Unwatched};
use cp_holdings::{Arcs, search};
use cp_solver::{Choice, Event, Portfolio};
use enumeration::Enumeration;
use std::sync::Mutex;

/// Set `CP_SEEDS` for a longer run.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("CP_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

#[test]
fn the_arcs_are_the_best_of_all_sets_and_no_gap_is_understated() {
    let (mut solved, mut refused) = (0, 0);
    for seed in seeds(400) {
        let (problem, model) = generator::model(seed);
        let context = format!("seed {seed}: {model}");
        let (all, early) = (Enumeration::new(&problem), Mutex::new(Vec::new()));
        match search(&problem, 600.0, &Unwatched, &|arcs| early.lock().unwrap().push(arcs.clone())) {
            Ok(arcs) => {
                assert!(arcs.is_proven(), "{context}");
                for arcs in early.lock().unwrap().iter().chain([&arcs]) {
                    check_points(&problem, arcs, &context);
                    check_gap(&problem, arcs, &all, &context);
                }
                check_choices(&problem, &arcs, &all, &context);
                assert_eq!(Arcs::restore(&problem, arcs.stretches().to_vec(), 0.0, &Unwatched), Ok(arcs), "{context}");
                solved += 1;
            }
            Err(failure) => {
                assert!(all.is_empty(), "{context}\n{failure}");
                check_conflict(&problem, &failure, &context);
                refused += 1;
            }
        }
    }
    assert!(solved > 2 * refused && refused > 0, "{solved} solved, {refused} refused");
}

/// The sizes of returns and of variances, for tolerances.
fn scales(problem: &Problem, arcs: &Arcs) -> (f64, f64) {
    let money = arcs.money().max(1.0);
    let tame = problem.covariance().iter().copied().filter(|cell| *cell < 1.0);
    (money * cp_linalg::largest_size(problem.er()).max(1e-3), money * money * tame.fold(0.0, f64::max))
}

fn check_portfolio(problem: &Problem, arcs: &Arcs, portfolio: &Portfolio, context: &str) {
    let ((e, v), weights) = (scales(problem, arcs), &portfolio.weights);
    for constraint in problem.constraints() {
        let slack = 1e-9 * (1.0 + arcs.money() * constraint.expression.scale());
        assert!(constraint.excess(&problem.variables(weights)) <= slack, "{}, {context}", constraint.label);
    }
    assert!(weights.iter().zip(problem.shortable()).all(|(weight, shortable)| *weight >= 0.0 || *shortable));
    assert!((problem.net_return(weights) - portfolio.expected_return).abs() <= 1e-9 * e, "{context}");
    assert!((problem.variance(weights) - portfolio.variance).abs() <= 1e-9 * (v + portfolio.variance), "{context}");
}

fn check_points(problem: &Problem, arcs: &Arcs, context: &str) {
    let (e, v) = scales(problem, arcs);
    for pair in arcs.points().windows(2) {
        assert!(pair[1].expected_return <= pair[0].expected_return + 1e-9 * e, "{context}");
        assert!(pair[1].variance <= pair[0].variance + 1e-8 * (v + pair[0].variance), "{context}");
    }
    // Following the events down the frontier tells what is held.
    let mut held: Vec<bool> = arcs.points()[0].weights.iter().map(|weight| *weight != 0.0).collect();
    for (k, point) in (1..).zip(arcs.points()) {
        for event in &point.events {
            if let Event::Enters(asset) | Event::Leaves(asset) = *event {
                let enters = matches!(event, Event::Enters(_));
                assert_ne!(std::mem::replace(&mut held[asset], enters), enters, "{context}");
            }
        }
        for price in &point.shadow_prices {
            let excess = problem.constraints()[price.constraint].excess(&problem.variables(&point.weights));
            assert!(price.price == 0.0 || excess.abs() <= 1e-8 * arcs.money() || point.weights.contains(&0.0));
        }
        check_portfolio(problem, arcs, &arcs.select(Choice::Point { k, l: 0.0 }), context);
        if arcs.arcs().iter().all(|(_, last)| *last != k) {
            let between = arcs.select(Choice::Point { k, l: 0.371 });
            check_portfolio(problem, arcs, &between, context);
            assert!(between.weights.iter().zip(&held).all(|(weight, held)| (*weight != 0.0) == *held), "{context}");
        }
    }
}

fn check_gap(problem: &Problem, arcs: &Arcs, all: &Enumeration, context: &str) {
    let (e, v) = scales(problem, arcs);
    for target in all.returns().into_iter().filter(|_| arcs.gap().is_finite()) {
        let Some(best) = all.least_variance(target) else { continue };
        let chosen = arcs.select(Choice::Return(target - 1e-9 * e));
        assert!(chosen.expected_return >= target - 2e-9 * e, "at {target}, {context}");
        assert!(chosen.variance <= (1.0 + arcs.gap()) * best + 1e-8 * (v + best), "at {target}, {context}");
        check_portfolio(problem, arcs, &chosen, context);
    }
}

fn check_choices(problem: &Problem, arcs: &Arcs, all: &Enumeration, context: &str) {
    let (e, v) = scales(problem, arcs);
    let chosen = |choice: Choice| {
        let portfolio = arcs.select(choice);
        check_portfolio(problem, arcs, &portfolio, context);
        portfolio
    };
    for eta in [0.0, 0.01, 0.1, 0.5, 3.0, 100.0].map(|eta| eta * v / e) {
        let merit = |portfolio: &Portfolio| eta * portfolio.expected_return - 0.5 * portfolio.variance;
        let best = all.each(Choice::Eta(eta)).map(|rival| merit(&rival)).fold(f64::MIN, f64::max);
        assert!(merit(&chosen(Choice::Eta(eta))) >= best - 1e-8 * (v + eta * e + best.abs()), "eta {eta}, {context}");
    }
    for limit in [0.01, 0.1, 0.2, 0.4, 0.9].map(|share| share * v * 1.000_001) {
        let within = all.each(Choice::Variance(limit)).filter(|rival| rival.variance <= limit * (1.0 + 1e-12));
        if let Some(best) = within.map(|rival| rival.expected_return).reduce(f64::max) {
            let found = chosen(Choice::Std(limit.sqrt()));
            assert!(found.expected_return >= best - 1e-7 * e && found.variance <= limit + 1e-9 * v, "{context}");
        }
    }
    for rate in [0.0, 0.031, 0.083].into_iter().filter(|rate| arcs.lacks_tangent(*rate).is_none()) {
        let found = chosen(Choice::Rate(rate));
        let premium = |e: f64| e - arcs.riskless_return(rate);
        for (std, rival) in arcs.curves(8).concat() {
            assert!(
                premium(rival) * found.std() <= premium(found.expected_return) * std + 1e-6 * e * v.sqrt(),
                "{context}"
            );
        }
    }
    let least = all.least_variance(f64::MIN).unwrap();
    assert!(chosen(Choice::LeastRisk).variance <= least + 1e-8 * (v + least), "{context}");
}

/// The constraints that are named conflict, and without any one of them the rest do not.
fn check_conflict(problem: &Problem, failure: &Failure, context: &str) {
    let text: Vec<String> =
        failure.diagnostics().iter().map(|one| one.message().text(Language::English).into()).collect();
    let words: Vec<&str> =
        text[usize::from(text.len() > 1)..].iter().flat_map(|line| line.split([' ', ',', '`'])).collect();
    let guilty: Vec<_> =
        problem.constraints().iter().filter(|constraint| words.contains(&&*constraint.label)).collect();
    let is_feasible_without = |dropped: usize| {
        let mut rest = problem.unconstrained();
        let kept = guilty.iter().enumerate().filter(|(index, _)| *index != dropped);
        rest.add_constraints(kept.map(|(_, constraint)| (*constraint).clone())).unwrap();
        enumeration::is_feasible(&rest)
    };
    assert!(!is_feasible_without(usize::MAX), "{context}\n{failure}");
    assert!((0..guilty.len()).all(is_feasible_without), "{context}\n{failure}");
}

#[test]
fn a_proven_frontier_is_the_same_on_any_number_of_threads() {
    let problem = generator::market(3, 24, "few: sum[all] sign($) <= 5; least: for[all] $ >= 0.05*sign($);");
    let on = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| search(&problem, 600.0, &Unwatched, &|_| {}).unwrap())
    };
    assert!(on(1).is_proven() && on(1) == on(3));
}

/// With more assets than holdings by far, the perspective bound does the pruning.
#[test]
fn crowded_models_match_enumeration() {
    for seed in seeds(6) {
        let extra = ["", "least: for[all] $ >= 0.2*sign($);", "cost: sum[all] 0.002*sign($);"][seed as usize % 3];
        let problem = generator::market(seed, 14, &format!("few: sum[all] sign($) <= {}; {extra}", 3 + seed % 2));
        let (all, context) = (Enumeration::new(&problem), format!("seed {seed}"));
        for seconds in [0.0, 600.0] {
            let arcs = search(&problem, seconds, &Unwatched, &|_| {}).unwrap();
            assert_eq!(arcs.is_proven(), seconds > 0.0);
            check_gap(&problem, &arcs, &all, &context);
        }
    }
}

/// With about as many dates as assets, the bound has a diagonal only after it is loosened.
#[test]
fn short_samples_match_enumeration() {
    for seed in seeds(8) {
        let extra = ["", "cap: for[all] $ <= 0.45;", "sector: $[A0] + $[A1] >= 0.3;", "cost: sum[all] 0.002*sign($);"];
        let model = format!("few: sum[all] sign($) <= 3; {}", extra[seed as usize % 4]);
        let problem = generator::short_sample(seed, 14, 11 + seed as usize % 7, &model);
        let (all, early, context) = (Enumeration::new(&problem), Mutex::new(Vec::new()), format!("seed {seed}"));
        let arcs = search(&problem, 600.0, &Unwatched, &|arcs| early.lock().unwrap().push(arcs.clone())).unwrap();
        assert!(arcs.is_proven(), "{context}");
        for arcs in early.lock().unwrap().iter().chain([&arcs]) {
            check_gap(&problem, arcs, &all, &context);
        }
    }
}

#[test]
fn the_search_can_be_cancelled_and_the_convex_solver_refuses_its_problems() {
    let problem = generator::market(1, 10, "few: sum[all] sign($) <= 3;");
    assert_eq!(search(&problem, 600.0, &|_| false, &|_| {}), Err(Failure::Cancelled));
    assert_eq!(
        cp_solver::solve(&problem, &Unwatched).unwrap_err().diagnostics()[0].message().kind(),
        "counts_holdings"
    );
}

#[test]
fn faults_of_the_model_are_named() {
    let kind = |model: &str| {
        let failure = search(&generator::market(1, 40, model), 600.0, &Unwatched, &|_| {}).unwrap_err();
        failure.diagnostics()[0].message().kind()
    };
    assert_eq!(kind("shortable = {A0}; few: sum[~shortable] sign($) <= 3"), "endless");
    // Three holdings are too few and four too many, whichever they are.
    assert_eq!(kind("least: for[all] $ >= 0.3*sign($); cap: for[all] $ <= 0.32"), "conflict");
}

#[test]
fn a_market_line_touches_the_best_arc() {
    let problem = generator::market(2, 10, "few: sum[all] sign($) <= 2;");
    let arcs = search(&problem, 600.0, &Unwatched, &|_| {}).unwrap();
    let lines = cp_solver::Market::new(Some(0.02), None).unwrap().lines_to(&arcs);
    let tangent = arcs.select(Choice::Rate(0.02));
    let half = lines.select_on(&arcs, Choice::Std(0.5 * tangent.std()));
    assert!((half.cash.unwrap() - 0.5).abs() < 1e-12 && (tangent.rate().unwrap() - 0.02).abs() < 1e-9);
}
