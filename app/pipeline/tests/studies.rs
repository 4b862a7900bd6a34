//! The studies as the pipeline serves them, on projects that can be worked out by hand.
#![allow(deprecated, reason = "these also prove that what earlier versions exported still works")]

use cp_pipeline::{Pick, Pipeline, Plan, Results, Settings, Stage, Wishes};
use cp_solver::Choice;
use cp_store::{Memory, Store, files};
use std::sync::Mutex;

const BUDGET: &str = "normal: sum[all] $ == 1;";
const PAIR: [(&str, &str); 2] =
    [(files::MODPS, "all = {A, B}; er = {20%@A, 10%@B};"), (files::COVAR, "covar = [0.04 0; 0 0.01];")];
const PRICES: (&str, &str) =
    ("DATA/p.csv", "Date,CALM,WILD\n2024-03-11,10,10\n2024-03-12,10.1,12\n2024-03-13,10,9\n2024-03-14,11,9\n");

fn project(estimates: &[(&str, &str)], others: &[(&str, &str)]) -> Memory {
    let store = Memory::default();
    for (path, text) in [(files::MODEL, BUDGET)].iter().chain(estimates).chain(others) {
        store.put(path, text.as_bytes()).unwrap();
    }
    store
}

fn studied(store: &Memory, wish: impl FnOnce(&mut Wishes)) -> Results {
    let (mut pipeline, mut wishes) = (Pipeline::default(), Wishes::default());
    let mut results = pipeline.evaluate(store, &|_, _| true);
    wish(&mut wishes);
    pipeline.study(store, &mut results, &wishes, &|_, _| true);
    results
}

#[track_caller]
fn assert_near(got: f64, expected: f64) {
    assert!((got - expected).abs() < 1e-9, "{got} is not {expected}");
}

#[test]
fn views_follow_the_lending_rate_and_options_follow_the_views() {
    let views = (files::VIEWS, "market = {1@A, 1@B}; a: er[A] == 11%;");
    let (store, mut pipeline) = (project(&PAIR, &[views]), Pipeline::default());
    for lend in [0.0, 0.02] {
        store.save(files::SETTINGS, &format!("[market]\nlend = {lend}")).unwrap();
        let estimates = pipeline.run(&store, Plan::Stale, &|_, _| true).estimates.unwrap();
        assert_near(estimates.er()[0], (lend + 2.5 * 0.04 / 2.0 + 0.11) / 2.0);
        assert_near(estimates.er()[1], lend + 2.5 * 0.01 / 2.0);
    }
    // A call that is sure to be exercised pays the stock less the strike.
    store.save(files::DERIV, "call = {C@A}; exdays = {30@C}; S = {100@C}; K = {1@C}; O = {99@C};").unwrap();
    assert_near(pipeline.evaluate(&store, &|_, _| true).estimates.unwrap().er()[2], (109.0 - 1.0) / 99.0 - 1.0);
}

#[test]
fn a_fair_premium_is_the_european_value() {
    let options = "put = {P@A}; call = {C@A}; exdays = 30; S = 100; K = 100; fair = {P, C};";
    let store = project(&PAIR, &[(files::DERIV, options), (files::SETTINGS, "[market]\nlend = 0.25")]);
    let results = studied(&store, |wishes| wishes.option_values = true);
    let [put, call] = results.studies.option_values() else { panic!("{:?}", results.failure) };
    assert_near(call.contract.premium - put.contract.premium, 100.0 - 100.0 / 1.25);
}

#[test]
fn arcs_are_searched_once_and_then_read_from_their_file() {
    let store = project(&PAIR, &[(files::MODEL, &format!("{BUDGET} one: sum[all] sign($) <= 1;"))]);
    let has_searched = |results: &Results| results.seconds.iter().any(|(stage, _)| *stage == Stage::Solve);
    let first = Pipeline::default().run(&store, Plan::Stale, &|_, _| true);
    let second = Pipeline::default().run(&store, Plan::Stale, &|_, _| true);
    assert!(has_searched(&first) && !has_searched(&second) && first.arcs == second.arcs);
    assert_eq!((second.arc_ends(), second.doubt()), (vec![(1, 1), (2, 2)], None));
    assert_eq!(second.select("", Choice::Return(0.11)).unwrap().portfolio.weights, [1.0, 0.0]);
}

#[test]
fn a_stopped_search_stands_until_q_is_run_by_name() {
    let store = project(&PAIR, &[(files::MODEL, &format!("{BUDGET} one: sum[all] sign($) <= 1;"))]);
    let (seen, mut pipeline) = (Mutex::new(None), Pipeline::default());
    Pipeline::default().evaluate_openly(&store, &|_, _| true, &|results| *seen.lock().unwrap() = results.glimpse);
    pipeline.settle_for(seen.into_inner().unwrap().unwrap());
    let never_solves = |stage, _| stage != Stage::Solve;
    assert!(pipeline.run(&store, Plan::Stale, &never_solves).is_solved());
    assert!(!pipeline.run(&store, Plan::All, &never_solves).is_solved());
}

#[test]
fn an_order_takes_the_last_quotes_unless_the_model_gives_prices() {
    let settings = (files::SETTINGS, "[report]\nmoney = 100");
    for (model, shares) in [("", [4.0, 6.0]), ("price = {20@CALM};", [2.0, 6.0]), ("lot = {5@WILD};", [5.0, 5.0])] {
        let model = format!("{BUDGET} half: $[CALM] == 46%; {model}");
        let results = studied(&project(&[PRICES, settings], &[(files::MODEL, &model)]), |_| ());
        let bought = results.with_purchases(results.every_critical_point()).unwrap();
        assert_eq!(bought[0].purchase.as_ref().unwrap().order.shares, shares, "{model}");
    }
}

#[test]
fn a_backtest_needs_prices_and_refuses_what_has_no_history() {
    let settings = (files::SETTINGS, "[backtest]\nsamples = 2");
    let backtest = |store: Memory| studied(&store, |wishes| wishes.backtest = true).studies.backtest.unwrap();
    let equal = backtest(project(&[PRICES, settings], &[(files::VIEWS, "# none yet")])).unwrap().strategies[2].clone();
    assert_near(equal.wealth[1], 1.05);
    for (name, text) in [(files::VIEWS, "a: er[CALM] == 1%;"), (files::DERIV, "riskfree = {0.01@CASH};")] {
        let error = backtest(project(&[PRICES, settings], &[(name, text)])).unwrap_err().to_string();
        assert!(error.contains(name) && error.contains("no history"), "{error}");
    }
    assert!(backtest(project(&PAIR, &[])).unwrap_err().to_string().contains("history of prices"));
}

#[test]
fn at_alpha_0_a_pick_is_on_the_frontier_and_has_the_lognormal_third_moment() {
    let pick = Pick::skewed(100.0, 0.0);
    let results = studied(&project(&PAIR, &[]), |wishes| wishes.picks = vec![("A".into(), pick)]);
    let (chosen, ratio) = (results.pick("A", pick).unwrap(), 0.2 / 1.2_f64);
    assert_eq!(chosen.portfolio.weights, [1.0, 0.0]);
    assert_near(chosen.skew.unwrap().skewness, 3.0 * ratio + ratio.powi(3));
    assert!(studied(&project(&PAIR, &[]), |_| ()).pick("A", pick).is_none());
}

#[test]
fn the_studies_settings_are_written_and_read_back() {
    let store = Memory::default();
    let change = |settings: &mut Settings| {
        settings.set_rows([Some(Pick::skewed(0.1, 2.0)), Some(Choice::Eta(0.3).into()), None, None, None, None]);
        (settings.backtest.cost, settings.backtest.every, settings.solver.seconds) = (0.01, Some(3), 2.5);
        (settings.filter.indices, settings.filter.beta_drift) = (vec!["M".into()], Some(cp_filter::Drift::Auto));
        (settings.report.money, settings.report.backtest) = (Some(1e4), Some(false));
    };
    Settings::update(&store, change).unwrap();
    let mut expected = Settings::default();
    change(&mut expected);
    assert_eq!(Settings::load(&store).unwrap(), expected);
}

#[test]
fn a_backtest_of_alpha_rows_alone_lends_their_letters_to_no_other_portfolio() {
    let store = Memory::default();
    store
        .put("DATA/p.csv", b"Date,X,Y\n2024-03-11,10,10\n2024-03-12,10.1,12\n2024-03-13,10,9\n2024-03-14,11,9\n")
        .unwrap();
    store.save(files::MODEL, "normal: sum[all] $ == 1;").unwrap();
    store.save(files::SETTINGS, "[backtest]\nsamples = 2").unwrap();
    let (mut pipeline, mut wishes) =
        (Pipeline::default(), Wishes::of_picks(vec![("A".into(), Pick::skewed(1.0, 1.0))]));
    let mut results = pipeline.read_prices(&store, &|_, _| true);
    wishes.backtest = true;
    pipeline.study(&store, &mut results, &wishes, &|_, _| true);
    let labels = results.studies.backtest().unwrap().strategies.iter().map(|strategy| &strategy.label);
    assert!(labels.eq(["least-risk", "best-sharpe", "1/N"]));
}
