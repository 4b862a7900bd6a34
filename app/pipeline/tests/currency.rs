//! What a pipeline gives as current is what a fresh run of the same files gives.

use cp_pipeline::{Freshness, Pipeline, Plan, Results, Settings, Stage};
use cp_store::{Memory, Overlay, Store, files};
use fastrand::Rng;

const BUDGET: &str = "normal: sum[all] $ == 1;\n";
const OWN: &str = "all = {A, B}; er = {0.2@A, 0.1@B}; std = {0.2@A, 0.1@B};";

/// Twelve days of A and B, and the last three of LATE.
fn prices(rng: &mut Rng) -> String {
    let row = |day: u32| {
        let late = if day > 21 { rng.u32(20..24).to_string() } else { String::new() };
        format!("2024-01-{day},{},{},{late}\n", rng.u32(40..48), rng.u32(60..66))
    };
    "Date,A,B,LATE\n".to_owned() + &(13..25).map(row).collect::<String>()
}

fn with_prices() -> Memory {
    let store = Memory::default();
    store.put("DATA/p.csv", prices(&mut Rng::with_seed(1)).as_bytes()).unwrap();
    store.save(files::MODEL, BUDGET).unwrap();
    store
}

fn with_own_estimates() -> Memory {
    let store = Memory::default();
    for (name, text) in [(files::MODPS, OWN), (files::CORREL, "c = [1 0; 0 1];"), (files::MODEL, BUDGET)] {
        store.save(name, text).unwrap();
    }
    store
}

fn run(store: &dyn Store, plan: Plan) -> Results {
    Pipeline::default().run(store, plan, &|_, _| true)
}

fn text(store: &dyn Store, name: &str) -> Option<String> {
    store.source(name).unwrap().map(|source| source.text().to_owned())
}

fn kinds(results: &Results) -> Vec<&str> {
    results.warnings.iter().map(|warning| warning.message().kind()).collect()
}

#[track_caller]
fn assert_same_numbers(one: &Results, other: &Results, story: &[String]) {
    assert_eq!(one.failure, other.failure, "{story:#?}");
    assert_eq!(one.estimates, other.estimates, "{story:#?}");
    assert_eq!(
        (&one.problem, &one.frontier, &one.market),
        (&other.problem, &other.frontier, &other.market),
        "{story:#?}"
    );
}

/// A file, and text for it: new, broken, or an edit of what a stage wrote.
fn edit(rng: &mut Rng, store: &dyn Store) -> (&'static str, String) {
    let number = f64::from(rng.u32(1..4)) / 8.0;
    let appended = |name, line: String| (name, text(store, name).unwrap_or_default() + &line);
    match rng.u8(..13) {
        0 | 1 => (files::MODEL, format!("{BUDGET}cap: for[all] $ <= {};", 0.3 + number)),
        2 => (files::MODEL, "broken(".into()),
        3 => (files::DERIV, format!("riskfree = {{{number}@CASH}};")),
        4 => (files::DERIV, "broken(".into()),
        5 => (files::MODPS, format!("{OWN} er[B] = {number};")),
        6 => (files::CORREL, format!("c = [1 {number}; {number} 1];")),
        7 => (files::SETTINGS, format!("[filter]\nsamples = {}\n[market]\nlend = {number}", rng.u32(2..5))),
        8 => appended(files::FILTER, format!("er[A] = {number};\n")),
        9 | 10 => appended(files::ERSX, format!("er[B] = {number};\n")),
        11 => appended(files::MARKIN, format!("te = {number};\n")),
        _ => appended(files::MARKOUT, "eta = 1;\n".into()),
    }
}

#[test]
fn after_any_edits_deletions_and_runs_what_is_current_is_a_fresh_run() {
    let mut solved = 0;
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let saved = std::sync::Arc::new(if rng.bool() { with_prices() } else { with_own_estimates() });
        let (mut window, mut story) = (Pipeline::default(), vec![format!("seed {seed}")]);
        for _ in 0..25 {
            let mut seen = Overlay::new(saved.clone());
            let (name, new) = edit(&mut rng, &saved);
            let patience =
                std::sync::atomic::AtomicI32::new(if rng.u8(..5) == 0 { rng.i32(..8).max(0) } else { i32::MAX });
            let may_cancel = |_, _| patience.fetch_sub(1, std::sync::atomic::Ordering::Relaxed) > 0;
            match rng.u8(..10) {
                0..3 => {
                    story.push(format!("save {name}: {new}"));
                    saved.save(name, &new).unwrap();
                }
                3 => {
                    story.push(format!("type {name}: {new}"));
                    seen.set_draft(name, new);
                }
                4 => {
                    story.push("new prices".into());
                    saved.put("DATA/p.csv", prices(&mut rng).as_bytes()).unwrap();
                }
                5 | 6 => {
                    let groups = [&["DATA/p.csv"][..], &[files::MODPS, files::CORREL], &[files::DERIV], &[name]];
                    let gone = rng.choice(groups).unwrap();
                    story.push(format!("delete {gone:?}"));
                    for path in gone {
                        saved.remove(path).unwrap();
                    }
                }
                _ => {
                    let plan =
                        rng.choice([Plan::All, Plan::Stale, Plan::Only(rng.clone().choice(Stage::ALL).unwrap())]);
                    story.push(format!("{plan:?}"));
                    window.run(&saved, plan.unwrap(), &may_cancel);
                }
            }
            let shown = window.evaluate(&seen, &|_, _| true);

            let copy = Memory::clone(&saved);
            if let Some(draft) = text(&seen, name) {
                copy.save(name, &draft).unwrap();
            }
            let fresh = run(&copy, Plan::Stale);
            assert_same_numbers(&shown, &fresh, &story);
            assert_eq!((&shown.warnings, shown.freshness), (&fresh.warnings, fresh.freshness), "{story:#?}");
            let again = run(&copy, Plan::Stale);
            assert_same_numbers(&again, &fresh, &story);
            assert_eq!(again.warnings, fresh.warnings, "{story:#?}");
            if fresh.failure.is_some() {
                continue;
            }
            solved += 1;
            assert!(!again.freshness.contains(&Freshness::Stale), "{story:#?}");
            assert_eq!(run(&copy, Plan::Only(Stage::Solve)).frontier, shown.frontier, "{story:#?}");

            // Unless the results say that generated files count, the user's own files decide everything.
            if !kinds(&shown).iter().any(|kind| ["edited_by_hand", "leftover"].contains(kind))
                && !is_written_by_hand(&shown)
            {
                for name in files::GENERATED {
                    copy.remove(name).unwrap();
                }
                assert_same_numbers(&shown, &run(&copy, Plan::All), &story);
            }
        }
    }
    assert!(solved > 1000, "only {solved} states had a frontier");
}

/// Whether the project starts after D, from a file that may be the user's own.
fn is_written_by_hand(results: &Results) -> bool {
    results.freshness[Stage::Derivatives as usize] == Freshness::Unused
}

#[test]
fn a_full_run_leaves_current_estimates_alone_but_undoes_edits_to_them() {
    let store = with_own_estimates();
    let version = |name: &str| store.entry(name).unwrap().unwrap().version.unwrap();
    run(&store, Plan::All);
    let (written, before) = (text(&store, files::ERSX).unwrap(), [files::ERSX, files::MARKIN].map(version));
    run(&store, Plan::All);
    assert!(version(files::ERSX) == before[0] && version(files::MARKIN) != before[1]);
    store.save(files::ERSX, &written.replace("0.2", "0.3")).unwrap();
    run(&store, Plan::All);
    assert_eq!(text(&store, files::ERSX).unwrap(), written);
}

#[test]
fn leftovers_are_named_and_never_hide_a_file_of_the_user() {
    let store = with_prices();
    run(&store, Plan::All);
    store.remove("DATA/p.csv").unwrap();
    assert_eq!(run(&store, Plan::All).warnings[0].place().unwrap().file, files::FILTER);

    let store = with_own_estimates();
    run(&store, Plan::All);
    store.remove(files::MODPS).unwrap();
    store.remove(files::CORREL).unwrap();
    let results = run(&store, Plan::All);
    assert!(kinds(&results) == ["leftover"] && results.frontier.is_some());
    store.save(files::DERIV, "broken(").unwrap();
    assert!(run(&store, Plan::All).frontier.is_none());

    store.remove(files::DERIV).unwrap();
    store.save(files::ERSX, text(&store, files::ERSX).unwrap().split_once('\n').unwrap().1).unwrap();
    assert_eq!(run(&store, Plan::All).warnings, [], "the hint's cure works");
}

#[test]
fn a_second_run_repeats_the_warnings_and_writes_nothing() {
    let store = with_prices();
    let (first, written) = (run(&store, Plan::Stale), store.list("").unwrap());
    assert!(kinds(&first).contains(&"starts_late"));
    assert_eq!((run(&store, Plan::Stale).warnings, store.list("").unwrap()), (first.warnings, written));
}

#[test]
fn only_what_follows_a_change_is_computed_again() {
    let (store, mut pipeline) = (with_prices(), Pipeline::default());
    let before = pipeline.evaluate(&store, &|_, _| true);
    store.save(files::MODEL, "normal: sum[all] $ == 2;").unwrap();
    pipeline.evaluate(&store, &|stage, _| stage >= Stage::Compile).frontier.expect("F and D are not asked again");
    Settings::update(&store, |settings| settings.filter.extrap = 2.0).unwrap();
    let after = pipeline.evaluate(&store, &|_, _| true);
    assert!(
        std::sync::Arc::ptr_eq(&before.prices.unwrap(), &after.prices.unwrap()) && before.estimates != after.estimates
    );
}

#[test]
fn clearing_a_setting_keeps_its_comments() {
    for (before, after) in [
        ("[filter]\n# why\nsamples = 50 # a quarter\nhurst = 0.7\n", "[filter]\n# why\n# a quarter\nhurst = 0.7\n"),
        ("[filter]\nindices = [\n  \"A#1\", # the market\n]\n", "[filter]\n# the market\n"),
        ("filter = { samples = 50, hurst = 0.7 } # both\n", "# both\n"),
        ("# safest\n[selections.A] # for the report\neta = 0 # no risk\n", "# safest\n# for the report\n# no risk\n"),
    ] {
        let store = Memory::default();
        store.save(files::SETTINGS, before).unwrap();
        let clear = |settings: &mut Settings| {
            (settings.filter.samples, settings.filter.indices, settings.selections) = Default::default();
        };
        let mut expected = Settings::load(&store).unwrap();
        clear(&mut expected);
        Settings::update(&store, clear).unwrap();
        let text = text(&store, files::SETTINGS).unwrap();
        assert!(text.contains(after) && Settings::load(&store).unwrap() == expected, "{text}");
    }
}
