//! Exercises whose answers can be checked by hand.

use cp_core::Language;
use cp_pipeline::{OwnEstimates, Pipeline, Results, Settings};
use cp_solver::Choice;
use cp_store::{Memory, Store, files};

const BUDGET: (&str, &str) = (files::MODEL, "n: sum($) == 100%;");
const RETURNS: (&str, &str) = (files::MODPS, "all = {A, B}; er = {20%@A, 10%@B};");

fn project(texts: &[(&str, &str)]) -> Memory {
    let store = Memory::default();
    for (path, text) in texts {
        store.put(path, text.as_bytes()).unwrap();
    }
    store
}

fn evaluate(texts: &[(&str, &str)]) -> Results {
    Pipeline::default().evaluate(&project(texts), &|_, _| true)
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64]) {
    assert!(got.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12), "{got:?} is not {expected:?}");
}

#[test]
fn covariances_give_the_least_risk_and_the_best_sharpe_ratio() {
    for matrix in ["covar = [0.04 0; 0 0.01];", "\tB\tA\nB\t0,01\nA\t0\t0,04"] {
        let results = evaluate(&[BUDGET, RETURNS, (files::COVAR, matrix), (files::SETTINGS, "[market]\nlend = 0.04")]);
        assert_near(&results.select("", Choice::LeastRisk).unwrap().portfolio.weights, &[0.2, 0.8]);
        // The tangent weights are in proportion to (er - rate) / variance, and the squares of the ratios add up.
        let best = results.select("", Choice::BestSharpe).unwrap().portfolio;
        let anatomy = results.anatomy(&best);
        assert_near(&[best.weights[0], anatomy.sharpe.unwrap(), anatomy.risk_shares.unwrap()[0]], &[0.4, 1.0, 0.64]);
        assert_eq!((anatomy.losses, results.horizon()), (None, None));
    }
}

#[test]
fn a_faulty_matrix_is_named_with_its_cure() {
    let with_std = (files::MODPS, "all = {A, B}; er = 0.1; std = {20%@A, 12%@B};");
    for (texts, words) in [
        (&[with_std, (files::COVAR, "0.04 0\n0 0.01")][..], "`std` of `B` is 0.12"),
        (&[with_std, (files::CORREL, "0.04 0\n0 0.01")], "`COVAR.M`"),
        (&[with_std, (files::CORREL, "1 0\n0 1"), (files::COVAR, "1 0\n0 1")], "both here"),
        (&[RETURNS, (files::COVAR, "0.04 0.03\n0.03 0.01")], "at most 0.02"),
        (&[RETURNS, (files::COVAR, "0.04 0.001\n0.002 0.01")], "in one place"),
        (&[RETURNS, (files::COVAR, "0.04 0\n0 -0.01")], "variance of `B`"),
        (&[RETURNS, (files::COVAR, "0.04")], "1 by 1"),
    ] {
        let failure = evaluate(&[&[BUDGET], texts].concat()).failure.unwrap().1.to_string();
        assert!(failure.contains(words), "{failure}");
    }
    assert_eq!(
        evaluate(&[BUDGET, RETURNS, (files::COVAR, "400 0\n0 100")]).warnings[0].message().kind(),
        "squared_percent"
    );
}

#[test]
fn losses_come_from_the_sample_and_the_horizon_is_in_words() {
    let prices =
        ("DATA/p.csv", "Date,A,B\n2024-01-31,100,10\n2024-02-29,110,10\n2024-03-31,88,11\n2024-04-30,88,8.8\n");
    let halves = "fixed: for[all] $ == 50;";
    // Half in each returns 5%, -5% and -10%; with B sold short, 5%, -15% and 10%.
    for (short, worst, fall) in [("", 0.1, 0.145), ("short = {B};", 0.15, 0.15)] {
        let results = evaluate(&[prices, (files::MODEL, &format!("{short}{halves}"))]);
        let losses = results.anatomy(&results.select("", Choice::LeastRisk).unwrap().portfolio).losses.unwrap();
        assert_near(&[losses.value_at_risk, losses.expected_shortfall, losses.max_drawdown], &[worst, worst, fall]);
    }
    for (setting, words) in [("", "30 months"), ("extrap = \"year\"", "a year"), ("extrap = 1", "a month")] {
        let results = evaluate(&[prices, BUDGET, (files::SETTINGS, &format!("[filter]\n{setting}"))]);
        assert_eq!(results.horizon().unwrap().text(Language::English), words);
    }
}

#[test]
fn typed_estimates_keep_what_else_the_files_hold() {
    let forecasts = "# mine\nall = {A, B};\ner = {0.2@A, 0.1@B};\nstd = 0.2;\nextrap = 252; # a year\n";
    let store = project(&[(files::MODPS, forecasts), (files::CORREL, "1 0.5\n0.5 1")]);
    let mut own = OwnEstimates::load(&store).unwrap();
    (own.names[1], own.std, own.triangle) = ("B 2".into(), None, vec![vec![0.04], vec![0.003, 0.01]]);
    own.save(&store).unwrap();
    assert_eq!(OwnEstimates::load(&store), Some(own));
    let text = store.source(files::MODPS).unwrap().unwrap().text().to_owned();
    assert!(
        text.starts_with("# mine\nall") && text.ends_with("};\nextrap = 252; # a year\n") && store.has("CORREL.M.old"),
        "{text}"
    );
}

#[test]
fn the_settings_in_words_are_written_and_read_back() {
    let store = Memory::default();
    let change = |settings: &mut Settings| {
        (settings.filter.looks_a_year_ahead, settings.filter.samples_common_span) = (true, true);
        (settings.selections[0], settings.selections[3]) = (Some(Choice::BestSharpe), Some(Choice::LeastRisk));
        (settings.report.author, settings.graph.shows_cloud) = ("É \"x\"".into(), true);
    };
    let mut expected = Settings::default();
    change(&mut expected);
    Settings::update(&store, change).unwrap();
    assert_eq!(Settings::load(&store).unwrap(), expected);
}
