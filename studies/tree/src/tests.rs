//! Cuts against the rule as it is stated, and trees on made-up prices.

use crate::cut::Cut;
use crate::doubt::{Doubts, TIE};
use crate::examples::Examples;
use crate::lesson::Learnt;
use crate::settings::Settings;
use crate::trades::SUCCESS;
use crate::trial::Skill;
use cp_analysis::chance::Chance;
use cp_core::Unwatched;

/// Tries every run anew at each merge. Gives the size of each interval.
fn cut_slowly(examples: &Examples, span: usize, doubts: &mut Doubts) -> Vec<usize> {
    let (values, mut order) = (&examples.values[0], Vec::from_iter(0..examples.truths.len()));
    order.sort_by(|a, b| values[*a].total_cmp(&values[*b]));
    let equal = Vec::from_iter(order.chunk_by(|a, b| values[*a] == values[*b]));
    let are_one_class =
        |a: &&[usize], b: &&[usize]| a.iter().chain(*b).all(|own| examples.truths[*own] == examples.truths[a[0]]);
    let mut intervals = Vec::from_iter(equal.chunk_by(are_one_class).map(<[_]>::concat));
    let mut loss = |members: &Vec<usize>| doubts.loss(examples.counts(members).into_iter());
    loop {
        let mut best = (0..0, 0.0);
        for first in 0..intervals.len() {
            for end in first + 2..=intervals.len().min(first + span) {
                let gain =
                    intervals[first..end].iter().map(&mut loss).sum::<f64>() - loss(&intervals[first..end].concat());
                if gain > best.1 + TIE {
                    best = (first..end, gain);
                }
            }
        }
        if best.0.is_empty() {
            return intervals.iter().map(Vec::len).collect();
        }
        let merged = intervals[best.0.clone()].concat();
        intervals.splice(best.0, [merged]);
    }
}

#[test]
fn the_heap_merges_what_a_full_search_would() {
    let mut rng = fastrand::Rng::with_seed(1);
    for case in 0..300 {
        let (count, classes, span, levels) = (rng.usize(1..70), rng.usize(2..5), rng.usize(2..9), rng.u32(2..200));
        let examples = Examples {
            attributes: vec!["x".into()],
            classes: (0..classes).map(|class| class.to_string()).collect(),
            values: vec![(0..count).map(|_| f64::from(rng.u32(..levels))).collect()],
            truths: (0..count).map(|_| rng.usize(..classes).min(rng.usize(..classes))).collect(),
        };
        let mut doubts = Doubts::new([1.0, 1.5, 2.0, 3.5][case % 4]);
        let cut = Cut::of(&examples, 0, &Vec::from_iter(0..count), span, &mut doubts);
        let sizes = Vec::from_iter(cut.edges.array_windows().map(|[start, end]| end - start));
        assert_eq!(sizes, cut_slowly(&examples, span, &mut doubts), "case {case}");
    }
}

/// After five days that lose more than 2%, the next six each gain `rebound` more.
fn prices(seed: u64, count: usize, rebound: f64) -> Vec<f64> {
    let (mut chance, mut prices, mut rising) = (Chance::new(seed, 0), vec![100.0; 6], 0);
    while prices.len() < count {
        let (last, is_a_signal) = (prices.len() - 1, prices.len() % 5 == 1);
        if is_a_signal && prices[last] / prices[last - 5] < 0.98 {
            rising = 6;
        }
        let drift = if (1..6).contains(&rising) { rebound } else { 0.0 };
        prices.push(prices[last] * (drift + 0.015 * chance.normal()).exp());
        rising -= usize::from(rising > 0);
    }
    prices
}

fn learn(prices: &[f64], settings: &Settings) -> Learnt {
    Learnt::of_prices("X", &vec![0.0; prices.len()], prices, settings, &Unwatched).unwrap()
}

#[test]
fn prices_after_the_training_examples_do_not_change_the_tree() {
    for (seed, search) in [(1, false), (2, false), (3, false), (4, true)] {
        let settings = Settings {
            search,
            indicators: vec!["high 60".into(), "rsi 14".into(), "risk 5".into()],
            ..Settings::default()
        };
        let mut history = prices(seed, if search { 300 } else { 900 }, 0.0);
        let (learnt, other) = (learn(&history, &settings), prices(seed + 100, history.len(), 0.0));
        // The last training example is bought 61 rows in and five for each before it, and sold within five.
        let unseen = 61 + 5 * learnt.tree.0[0].examples + 1;
        history[unseen..].copy_from_slice(&other[unseen..]);
        let again = learn(&history, &settings);
        assert_eq!((&again.tree, again.growth), (&learnt.tree, learnt.growth));
        assert_ne!(again.trading.unwrap().wealth, learnt.trading.unwrap().wealth);
    }
}

#[test]
fn a_random_walk_shows_no_edge() {
    for seed in 0..20 {
        assert_ne!(
            learn(&prices(seed, 1300, 0.0), &Settings::default()).trial.unwrap().skill,
            Skill::Real,
            "seed {seed}"
        );
    }
}

#[test]
fn a_planted_rule_is_found() {
    let mut settings = Settings::default();
    settings.growth.convexity = 4.0;
    let learnt = learn(&prices(7, 5000, 0.025), &settings);
    assert_eq!(learnt.trial.unwrap().skill, Skill::Real);
    let largest = learnt.tree.leaves().filter(|leaf| leaf.class == SUCCESS).max_by_key(|leaf| leaf.examples).unwrap();
    let first = learnt.tree.rule(largest)[0];
    assert_eq!(learnt.attributes[first.attribute], "return 5");
    assert!((first.at_most.unwrap() + 0.02).abs() < 0.003, "{first:?}");
}
