//! Variants beside the project, and portfolios by rule.

use cp_core::Language;
use cp_pipeline::{Pick, Plan, Request, Stage, StudyId};
use cp_project::{Handout, Product, Project, Sample, files};
use cp_solver::{Choice, FolioName, Rule};
use cp_store::{Memory, Store, archive, variants};
use std::sync::Arc;

fn sample(name: &str) -> Arc<Memory> {
    let store = Memory::default();
    Sample::named(name).unwrap().copy_into(&store).unwrap();
    Arc::new(store)
}

fn hand_out(store: &Arc<Memory>, product: Product, choices: &[Choice]) -> Result<Handout, String> {
    let mut project = Project::new(store.clone());
    let (results, picks) =
        (project.solve_for(product, &|_, _| true), choices.iter().copied().map(Pick::from).collect());
    project.hand_out(product, results, picks, &|_, _| true).map_err(|failure| failure.to_string())
}

/// The amounts of the least risk in the project, and then in each variant.
fn safest(store: &Arc<Memory>) -> Vec<Vec<f64>> {
    let results = hand_out(store, Product::Study(StudyId::Compare), &[Choice::LeastRisk]).unwrap().results;
    results.variants.iter().map(|variant| variant.outcome.as_ref().unwrap().chosen[0].amounts.clone()).collect()
}

#[test]
fn each_correlation_has_the_textbook_s_least_risk_also_after_a_zip_and_with_money() {
    let store = Arc::new(archive::unpack(&archive::pack(&*sample("correlation")).unwrap()).unwrap());
    store.put("VARIANTS/rho 0/MODEL.CP", b"normal: sum[all] $ == 5000;").unwrap();
    store.put("VARIANTS/zz/COVAR.M", b"0.01 0.005\n0.005 0.0625").unwrap();
    store.put("VARIANTS/zz/MODPS.CP", b"all = {BONDS, STOCKS}; er = {7%@BONDS, 14%@STOCKS};").unwrap();
    let all = safest(&store);
    assert_eq!(all.len(), 6);
    for (amounts, rho) in all.iter().zip([0.3, -0.5, -1.0, 0.0, 1.0, 0.2]) {
        let bonds: f64 = (0.0625 - 0.025 * rho) / (0.0725 - 0.05 * rho);
        assert!((amounts[0] - bonds.min(1.0)).abs() < 1e-9, "{rho}: {amounts:?}");
    }
}

#[test]
fn a_variant_follows_unsaved_text_unless_it_has_its_own() {
    let store = sample("correlation");
    store.put("VARIANTS/own/MODEL.CP", b"normal: sum[all] $ == 1;").unwrap();
    let mut project = Project::new(store);
    project.set_drafts(&[(files::MODEL.into(), "normal: sum[all] $ == 1; cap: for[all] $ <= 0.5;".into())]);
    let mut results = project.evaluate(&|_, _| true, &|_| {});
    project.study(&mut results, &Request::default().with_variants(), &|_, _| true);
    let top = |at: usize| results.variants[at].outcome.as_ref().unwrap().curves[0].last().unwrap()[1];
    assert!((top(1) - 0.14).abs() < 1e-12 && (top(2) - 0.105).abs() < 1e-12);
}

#[test]
fn a_kept_curve_outlives_any_change_and_can_be_restored() {
    let store = sample("cdi");
    let (results, before) = (hand_out(&store, Product::Chosen, &[]).unwrap().results, safest(&store).remove(0));
    for (name, bytes) in cp_project::kept_files(&*store, &results).unwrap() {
        store.put(&format!("VARIANTS/kept/{name}"), &bytes).unwrap();
    }
    let change = "[filter]\ncovariance = \"ledoit-wolf\"\nstart_date = \"2022-01-01\"\n[market]\nbenchmark = \"\"";
    cp_pipeline::Settings::update(&*store, |settings| *settings = settings.with_lines(change).unwrap()).unwrap();
    store.save(files::DERIV, "this is no program").unwrap();
    store.save(files::MODEL, "normal: sum[all] $ == 1;").unwrap();
    for (path, bytes) in cp_project::restored_files(&*store, &variants::list(&*store).unwrap()[0]).unwrap() {
        bytes.map_or_else(|| store.remove(&path), |bytes| store.put(&path, &bytes)).unwrap();
    }
    assert_eq!(safest(&store), [before.clone(), before.clone()]);
    cp_pipeline::Settings::update(&*store, |settings| *settings = settings.with_lines(change).unwrap()).unwrap();
    assert!(safest(&store)[0] != before && safest(&store)[1] == before);
}

#[test]
fn a_broken_variant_fails_the_command_and_is_left_out_of_a_report() {
    let store = sample("correlation");
    store.put("VARIANTS/bad/MODEL.CP", b"\nnormal: sum[all] $ == ;").unwrap();
    let error = hand_out(&store, Product::Study(StudyId::Compare), &[]).err().unwrap();
    assert!(error.starts_with("VARIANTS/bad/MODEL.CP:2:"), "{error}");
    let report = hand_out(&store, Product::Report, &[]).unwrap();
    assert!(
        report.text(Language::English).contains("rho -1")
            && report.warnings.iter().any(|said| said.to_string().contains("`bad` is left out"))
    );
}

#[test]
fn a_rule_spreads_a_budget_of_money_pays_the_costs_and_lists_what_it_breaks() {
    let store = sample("correlation");
    store
        .save(files::MODEL, "normal: sum[all] $ == 7000; cap: $[STOCKS] <= 3000; cost: sum[all] 0.01*abs($);")
        .unwrap();
    store.save(files::FOLIOS, "mine = {90%@BONDS, 10%@STOCKS};").unwrap();
    let folio = |name| Choice::Rule(Rule::Folio(FolioName::new(name)));
    let chosen =
        hand_out(&store, Product::Chosen, &[Choice::Rule(Rule::Equal), Choice::Rule(Rule::RiskParity), folio("mine")]);
    let [equal, parity, mine] = &chosen.unwrap().selections[..] else { panic!("three were chosen") };
    assert_eq!((&equal.broken[..], &parity.broken[..]), (&[("cap".to_owned(), 500.0)][..], &[][..]));
    let got = [equal.portfolio.expected_return, parity.portfolio.weights[0], mine.portfolio.weights[0]];
    assert!(got.iter().zip([735.0 - 70.0, 5000.0, 6300.0]).all(|(a, b)| (a - b).abs() < 1e-6), "{got:?}");
    assert!(hand_out(&store, Product::Chosen, &[folio("other")]).err().unwrap().contains("the portfolios are mine"));
    store.save(files::CORREL, "1 -1\n-1 1").unwrap();
    assert!(hand_out(&store, Product::Chosen, &[parity.choice]).err().unwrap().contains("does not exist"));
}

#[test]
fn a_stage_that_is_run_alone_still_knows_the_rate_of_a_series() {
    let mut project = Project::new(sample("cdi"));
    let whole = project.run(Plan::All, &|_, _| true, &|_| {}).market.lending;
    assert!(whole.is_some() && project.run(Plan::Only(Stage::Solve), &|_, _| true, &|_| {}).market.lending == whole);
}
