//! The studies as a user meets them: from files to JSON, or to an error.

mod decisions;
mod downside;
mod pension;
mod uncertainty;

use cp_core::Language;
use cp_pipeline::{AsRun, StudyId};
use cp_project::{Handout, Product, Project};
use cp_store::{Memory, Store};
use cp_study::{Outlet, Scene};
use serde_json::Value;
use std::sync::Arc;

fn hand_out(product: Product, files: &[(&str, &str)]) -> Result<Handout, String> {
    let store = Memory::default();
    files.iter().for_each(|(name, text)| store.put(name, text.as_bytes()).unwrap());
    let mut project = Project::new(Arc::new(store));
    let results = project.solve_for(product, &|_, _| true);
    project.hand_out(product, results, Vec::new(), &|_, _| true).map_err(|failure| failure.to_string())
}

/// Its JSON, with the text of its warnings under `warnings`.
fn study(study: StudyId, files: &[(&str, &str)]) -> Result<Value, String> {
    let Handout { results, selections, warnings, .. } = hand_out(Product::Study(study), files)?;
    let mut json = study
        .json(&results.findings, &Scene::new(results.as_run(), &selections, Outlet::Terminal, Language::English))
        .unwrap();
    json["warnings"] = warnings.iter().map(ToString::to_string).collect::<String>().into();
    Ok(json)
}

#[track_caller]
fn assert_near(found: &Value, expected: f64, tolerance: f64) {
    assert!(found.as_f64().is_some_and(|found| (found - expected).abs() <= tolerance), "{found} is not {expected}");
}

#[track_caller]
fn assert_refused(outcome: Result<Value, String>, words: &[&str]) {
    let error = outcome.expect_err("it must be refused");
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
}

/// The mean, and the deviation.
fn moments(numbers: &[f64]) -> [f64; 2] {
    let mean = numbers.iter().sum::<f64>() / numbers.len() as f64;
    [mean, (numbers.iter().map(|own| (own - mean).powi(2)).sum::<f64>() / numbers.len() as f64).sqrt()]
}
