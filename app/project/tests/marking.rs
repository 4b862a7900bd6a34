//! A class against its key, with gaps that are worked out by hand.

use cp_core::{Language, Unwatched};
use cp_project::marking::{self, Answer, Mark, Submission};
use cp_project::{Sample, files};
use cp_store::{Memory, Store, archive};
use std::io::{Cursor, Write};
use std::sync::Arc;
use std::time::Duration;

const ESTIMATES: &str = "all = {X, Y}; er = {0.2@X, 0.1@Y}; std = {0.4@X, 0.3@Y};";
const BUDGET: &str = "normal: sum[all] $ == 1;";

fn project(estimates: &str, model: &str) -> Memory {
    let store = Memory::default();
    for (name, text) in [(files::MODPS, estimates), (files::CORREL, "correl = [1 0; 0 1];"), (files::MODEL, model)] {
        store.save(name, text).unwrap();
    }
    store
}

fn sent(store: &Memory) -> Submission {
    Submission::Sent("x.zip".into(), archive::pack(store))
}

fn marks<const N: usize>(key: &Memory, submissions: Vec<Submission>, seconds: u64) -> [Mark; N] {
    let key = Answer::of(Arc::new(key.clone()), &|_, _| true);
    key.mark(submissions, Duration::from_secs(seconds), &Unwatched).unwrap().try_into().unwrap()
}

fn remarks(mark: &Mark) -> String {
    mark.remarks.iter().map(|remark| remark.text(Language::English)).collect()
}

#[test]
fn the_order_of_the_assets_and_a_budget_of_money_make_no_gap() {
    let other = project("all = {Y, X}; er = {0.2@X, 0.1@Y}; std = {0.4@X, 0.3@Y};", "normal: sum[all] $ == 50000;");
    let [mark] = marks(&project(ESTIMATES, BUDGET), vec![sent(&other)], 60);
    assert_eq!(
        (mark.same_data, mark.same_estimates, mark.frontier_gap, mark.selection_gap),
        (None, Some(true), Some(0.0), Some(0.0))
    );
}

#[test]
fn a_cap_cuts_off_the_top_and_moves_the_portfolios() {
    let [mark] =
        marks(&project(ESTIMATES, BUDGET), vec![sent(&project(ESTIMATES, &format!("{BUDGET} cap: $[X] <= 0.5;")))], 60);
    // The top has a risk of 0.25 in place of 0.4. The best Sharpe ratio has 9/17 of X.
    assert!((mark.frontier_gap.unwrap() - 0.15).abs() < 1e-12, "{mark:?}");
    assert!((mark.selection_gap.unwrap() - (9.0 / 17.0 - 0.5)).abs() < 1e-12, "{mark:?}");
}

#[test]
fn a_broken_submission_stops_no_other() {
    let (key, damaged) = (project(ESTIMATES, BUDGET), Submission::Sent("\u{1b}[2J=1+1.zip".into(), Ok(b"PK".to_vec())));
    let others = [project(ESTIMATES, "normal: sum[al] $ == 1;"), project(&ESTIMATES.replace("0.4", "0.5"), BUDGET)];
    let all @ [damaged, mistyped, other, right] =
        &marks(&key, vec![damaged, sent(&others[0]), sent(&others[1]), sent(&key)], 60);
    assert_eq!(all.each_ref().map(|mark| mark.runs), [false, false, true, true]);
    assert!(remarks(damaged).contains("not a zip") && !damaged.name.contains('\u{1b}'));
    assert!(remarks(mistyped).starts_with("MODEL.CP:1:") && mistyped.same_estimates == Some(true));
    assert_eq!((remarks(other).as_str(), remarks(right).as_str()), ("other estimates of X", ""));
    let csv = String::from_utf8(marking::content(all, "csv", Language::Portuguese).unwrap()).unwrap();
    assert!(csv.ends_with("x.zip;;sim;;sim;0;0;\r\n"), "{csv}");
}

#[test]
fn one_that_takes_too_long_is_stopped() {
    let key = project(ESTIMATES, BUDGET);
    let [mark] = marks(&key, vec![sent(&key)], 0);
    assert!(!mark.runs && remarks(&mark).contains("stopped after 0 s"), "{mark:?}");
}

#[test]
fn a_zip_of_zips_is_a_class_and_a_changed_price_is_named() {
    let [key, renamed, changed] = [(); 3].map(|()| Memory::default());
    for store in [&key, &renamed, &changed] {
        Sample::named("capm").unwrap().copy_into(store).unwrap();
    }
    let file = key.price_files().unwrap().remove(0);
    renamed.rename(&file, "DATA/mine.csv").unwrap();
    let prices = String::from_utf8(key.bytes(&file).unwrap()).unwrap();
    changed.put(&file.path, format!("{}1\n", prices.trim_end()).as_bytes()).unwrap();
    let mut class = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, store) in [("one/work.zip", &renamed), ("two/work.zip", &changed)] {
        class.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        class.write_all(&archive::pack(store).unwrap()).unwrap();
    }
    let [one, two] =
        marks(&key, vec![Submission::Sent("class.zip".into(), Ok(class.finish().unwrap().into_inner()))], 60);
    assert_eq!((one.name.as_str(), one.same_data, two.same_data), ("one/work.zip", Some(true), Some(false)));
    let last_series = prices.lines().next().unwrap().rsplit(',').next().unwrap();
    assert!(remarks(&two).starts_with(&format!("other prices of {last_series}")), "{two:?}");
}

#[test]
fn our_own_pdf_is_no_exercise() {
    let store = project(ESTIMATES, BUDGET);
    let mut project = cp_project::Project::new(Arc::new(store.clone()));
    for product in [cp_project::Product::Document, cp_project::Product::Graph] {
        let results = project.solve_for(product, &|_, _| true);
        let handout = project.hand_out(product, results, Vec::new(), &|_, _| true).unwrap();
        store.put(&format!("my {product:?}.pdf"), &handout.content("pdf", Language::English).unwrap()).unwrap();
    }
    store.put("Lista 1.PDF", b"%PDF-1.4").unwrap();
    assert_eq!(Vec::from_iter(cp_project::exercise_files(&store).iter().map(|entry| entry.name())), ["Lista 1.PDF"]);
}
