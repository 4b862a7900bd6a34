//! What release 2 stored still opens, and means the same. Only items that release 2 had are used.
#![allow(deprecated)]

use cp_filter::{ColumnName, Covariance, DateOrder, DecimalMark, Drift, Keyword, Mean, Moments, Values};
use cp_pipeline::{Pick, Wishes};
use cp_present::json;
use cp_project::{Colour, Folder, Freshness, Notation, NumberFormat, Pipeline, Plan, Results, Settings, files};
use cp_solver::Choice;
use cp_store::{Memory, Store};
use serde_json::{Value, to_value};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

const EVERY_SETTING: &str = "every-setting";
/// The settings and selections that have a second form, with views and an option.
const OTHER_FORMS: &str = "other-forms";

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release-2").join(name)
}

fn stored_settings(project: &str) -> Settings {
    Settings::load(&Folder::open(fixture(project)).unwrap()).unwrap()
}

/// The bytes of every file, by its path inside `root`.
fn contents(root: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let entries = [root.to_owned(), root.join(files::DATA)].into_iter().flat_map(|folder| folder.read_dir().unwrap());
    let paths = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_file());
    paths.map(|path| (path.strip_prefix(root).unwrap().to_owned(), std::fs::read(path).unwrap())).collect()
}

fn copy_of(project: &str) -> (TempDir, Folder) {
    let scratch = tempfile::tempdir().unwrap();
    std::fs::create_dir(scratch.path().join(files::DATA)).unwrap();
    for (path, bytes) in contents(&fixture(project)) {
        std::fs::write(scratch.path().join(path), bytes).unwrap();
    }
    let folder = Folder::open(scratch.path()).unwrap();
    (scratch, folder)
}

fn solved(store: &dyn Store) -> Results {
    let results = Pipeline::default().evaluate(store, &|_, _| true);
    assert!(results.failure.is_none(), "{:?}", results.failure);
    results
}

fn frontier(results: &Results) -> Value {
    to_value(json::frontier(results, results.problem.as_ref().unwrap(), results.solution().unwrap())).unwrap()
}

/// Collects the places where `now` lacks something of `then`, or has another value.
fn compare(place: &str, then: &Value, now: &Value, except: &[&str], differences: &mut Vec<String>) {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            for (key, then) in then.iter().filter(|(key, _)| !except.contains(&key.as_str())) {
                match now.get(key) {
                    Some(now) => compare(&format!("{place}/{key}"), then, now, except, differences),
                    None => differences.push(format!("{place}/{key}: missing")),
                }
            }
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
            for (index, (then, now)) in then.iter().zip(now).enumerate() {
                compare(&format!("{place}/{index}"), then, now, except, differences);
            }
        }
        _ => {
            let is_near = |(then, now): (f64, f64)| (then - now).abs() <= 1e-9 + 1e-6 * then.abs();
            if then != now && !then.as_f64().zip(now.as_f64()).is_some_and(is_near) {
                differences.push(format!("{place}: {then}, now {now}"));
            }
        }
    }
}

/// Compares with what release 2 printed for `command --json`, apart from these keys at any depth.
#[track_caller]
fn assert_as_printed(project: &str, command: &str, now: &Value, except: &[&str]) {
    let printed = std::fs::read(fixture(&format!("printed/{project}-{command}.json"))).unwrap();
    let (then, mut differences) = (serde_json::from_slice(&printed).unwrap(), Vec::new());
    compare("", &then, now, &[except, &["seconds", "file"]].concat(), &mut differences);
    assert!(differences.is_empty(), "{command} of {project}: {differences:#?}");
}

#[test]
fn the_filter_has_its_stored_settings() {
    let filter = stored_settings(EVERY_SETTING).filter;
    assert_eq!(filter.final_date.unwrap().to_string(), "2024-04-23");
    assert_eq!((filter.interval, filter.samples, filter.extrap, filter.hurst), (2, Some(36), 10.0, 0.55));
    assert_eq!((filter.moments, filter.mean), (Moments::Simple, Mean::Capm));
    assert_eq!((filter.covariance, filter.halflife), (Covariance::Ewma, Some(20.0)));
    assert_eq!((filter.deflator.as_deref(), filter.beta_drift), (Some("dollar.csv"), Some(Drift::Fixed(0.02))));
    assert_eq!(filter.extensions, ["csv", "zip"]);
    assert_eq!(filter.indices, ["IDX"]);
    let [shared, own] = [filter.reading, filter.own_reading("funds.zip")]
        .map(|reading| (reading.date_order.unwrap(), reading.decimal.unwrap(), reading.values.unwrap()));
    assert_eq!(shared, (DateOrder::MonthFirst, DecimalMark::Comma, Values::Percent));
    assert_eq!(own, (DateOrder::YearFirst, DecimalMark::Point, Values::Prices));
    assert_eq!(filter.own_reading("stocks.csv").date_order, Some(DateOrder::DayFirst));

    let header = |text: &str| ColumnName::Header(text.to_owned());
    let (stocks, funds) = (filter.own_layout("stocks.csv"), filter.own_layout("funds.zip"));
    assert_eq!((stocks.header_row, stocks.date_column), (Some(2), Some(header("Dia"))));
    assert_eq!((stocks.ticker_columns, stocks.ignored_columns), (Some(vec![]), vec![ColumnName::Number(5)]));
    assert_eq!((funds.sheets, funds.date_column), (vec!["kept.csv".to_owned()], Some(ColumnName::Number(2))));
    assert_eq!((funds.ticker_columns, funds.price_columns), (Some(vec![header("Name")]), vec![header("Quota")]));
}

#[test]
fn the_other_tables_have_their_stored_settings() {
    let settings = stored_settings(EVERY_SETTING);
    assert_eq!((settings.market.lend(), settings.market.borrow()), (Some(0.002), Some(0.006)));
    assert_eq!(settings.numbers, NumberFormat::new(Notation::Fixed, 4, DecimalMark::Comma));
    assert_eq!(settings.solver.seconds, 25.0);

    let graph = &settings.graph;
    assert_eq!([&graph.title, &graph.x_title, &graph.y_title], ["Minha fronteira", "Risco", "Retorno"]);
    let colours = [[1, 2, 3], [0xa0, 0xb0, 0xc0], [0xff, 0x80, 0]].map(Colour);
    assert_eq!([graph.frontier_colour, graph.selection_colour, graph.tangent_colour], colours);
    assert_eq!((graph.notation, graph.digits), (Notation::Scientific, Some(2)));
    assert_eq!([graph.shows_tangents, graph.shows_assets], [false; 2]);
    assert_eq!([graph.shows_lower_branch, graph.shows_cloud, graph.shows_comparisons], [true; 3]);

    let report = &settings.report;
    assert_eq!([&report.title, &report.author], ["Exercício 3", "Ana Conceição"]);
    assert_eq!((report.money, report.backtest), (Some(12345.678), Some(false)));

    let backtest = &settings.backtest;
    assert_eq!((backtest.samples, backtest.every, backtest.cost), (Some(20), Some(4), 0.003));
    assert_eq!((backtest.window.word(), backtest.start.unwrap().to_string().as_str()), ("expanding", "2024-03-11"));
    assert_eq!((backtest.benchmark.as_deref(), backtest.carry.as_str()), (Some("IDX"), "mine"));

    let choices = [
        Choice::Eta(0.05),
        Choice::Return(0.03),
        Choice::Variance(0.002),
        Choice::Std(0.035),
        Choice::Rate(0.004),
        Choice::Point { k: 2, l: 0.5 },
    ];
    assert_eq!(settings.rows(), choices.map(|choice| Some(choice.into())));
}

#[test]
fn settings_in_words_have_their_stored_meaning() {
    let settings = stored_settings(OTHER_FORMS);
    let filter = &settings.filter;
    assert!(filter.samples_common_span && filter.looks_a_year_ahead);
    assert_eq!((filter.beta_drift, filter.covariance), (Some(Drift::Auto), Covariance::LedoitWolf));
    assert_eq!(filter.moments, Moments::Lognormal, "it sets none");
    assert_eq!((settings.numbers.notation, settings.report.money), (Notation::Percent, Some(50_000.0)));
    let [least, best] = [Choice::LeastRisk, Choice::BestSharpe].map(|choice| Some(choice.into()));
    assert_eq!(settings.rows(), [least, best, None, Some(Pick::skewed(0.1, 0.5)), None, None]);
}

#[test]
fn every_setting_survives_a_write() {
    for project in [EVERY_SETTING, OTHER_FORMS] {
        let (mut stored, blank) = (stored_settings(project), Memory::default());
        Settings::update(&blank, |settings| settings.clone_from(&stored)).unwrap();
        assert_eq!(Settings::load(&blank).unwrap(), stored);

        let (_scratch, folder) = copy_of(project);
        Settings::update(&folder, |settings| settings.graph.title = "Another".to_owned()).unwrap();
        stored.graph.title = "Another".to_owned();
        assert_eq!(Settings::load(&folder).unwrap(), stored);
    }
}

#[test]
fn the_zip_opens_whole() {
    let scratch = tempfile::tempdir().unwrap();
    cp_project::project_of_archive(scratch.path(), &fixture("every-setting.zip")).unwrap();
    assert!(contents(scratch.path()) == contents(&fixture(EVERY_SETTING)));
}

#[test]
fn a_run_gives_the_stored_estimates_and_frontier() {
    for project in [EVERY_SETTING, OTHER_FORMS] {
        let (_scratch, folder) = copy_of(project);
        let results = cp_project::run(&folder, Plan::All, &|_, _| true);
        assert!(results.failure.is_none(), "{:?}", results.failure);
        let compiled = to_value(json::compiled(&results, results.problem.as_ref().unwrap())).unwrap();
        assert_as_printed(project, "compile", &compiled, &[]);
        assert_as_printed(project, "run", &frontier(&results), &[]);
        assert_eq!(cp_project::freshness(&folder), [Freshness::Fresh; 4]);
    }
}

#[test]
fn the_files_of_each_stage_feed_the_next() {
    let starts: [&[&str]; 3] = [
        &[files::FILTER, files::CORRELF, files::VIEWS, files::DERIV, files::MODEL],
        &[files::ERSX, files::CORRELX, files::MODEL],
        &[files::MARKIN],
    ];
    for project in [EVERY_SETTING, OTHER_FORMS] {
        for names in starts {
            let store = Memory::default();
            for name in names.iter().chain([&files::SETTINGS]).filter(|name| fixture(project).join(name).exists()) {
                store.put(name, &std::fs::read(fixture(project).join(name)).unwrap()).unwrap();
            }
            // Only the prices tell the horizon.
            assert_as_printed(project, "run", &frontier(&solved(&store)), &["horizon"]);
        }
    }
}

#[test]
fn the_saved_selections_are_the_stored_portfolios() {
    // Release 2's orders were wrong: they aimed at no cash, earned nothing on it, and took it to break the budget.
    const CORRECTED: [&str; 3] = ["shares", "money_left", "order"];
    for project in [EVERY_SETTING, OTHER_FORMS] {
        let (folder, picks) = (Folder::open(fixture(project)).unwrap(), stored_settings(project).picks());
        let mut results = solved(&folder);
        Pipeline::default().study(&folder, &mut results, &Wishes::of_picks(picks), &|_, _| true);
        let selections = results.with_purchases(results.saved_selections()).unwrap();
        assert_as_printed(project, "report", &json::selections(&results, &selections, None), &CORRECTED);
        assert!(selections.iter().all(|selection| selection.purchase.is_some()));
    }
}

#[test]
fn the_calculator_and_the_backtest_give_the_stored_figures() {
    let folder = Folder::open(fixture(EVERY_SETTING)).unwrap();
    let mut results = solved(&folder);
    let (appraisals, _) = cp_project::appraise(&folder, &results).unwrap();
    assert_as_printed(EVERY_SETTING, "calc", &json::appraisals(&results, &appraisals), &[]);

    let mut wishes = Wishes::of_picks(stored_settings(EVERY_SETTING).picks());
    wishes.backtest = true;
    Pipeline::default().study(&folder, &mut results, &wishes, &|_, _| true);
    let backtest = to_value(json::backtest(results.studies.backtest().unwrap(), None)).unwrap();
    assert_as_printed(EVERY_SETTING, "backtest", &backtest, &[]);
}
