//! A message names the true fault, and a cure that works where the user is.

use cp_core::{Diagnostic, Language, Remedy};
use cp_pipeline::{Results, Settings};
use cp_project::{Product, Project, Sample, files};
use cp_store::{Memory, Store};
use std::path::Path;
use std::sync::Arc;

fn sample(name: &str) -> Arc<Memory> {
    let store = Memory::default();
    Sample::named(name).unwrap().copy_into(&store).unwrap();
    Arc::new(store)
}

fn solve(store: &Arc<Memory>) -> Results {
    Project::new(store.clone()).solve_for(Product::Chosen, &|_, _| true)
}

fn error_of(constraint: &str) -> String {
    let store = sample("manual");
    store.save(files::MODEL, &format!("normal: sum[all] $ == 1; bank = {{BBD4}}; {constraint}")).unwrap();
    solve(&store).failure.unwrap().1.to_string()
}

#[test]
fn a_sum_in_round_brackets_and_a_huge_limit_get_their_own_explanations() {
    assert!(error_of("c: sum(bank) $ <= 0.5;").contains("write `sum[bank]`"));
    let error = error_of("c: for[all] $ <= 1.1e50;");
    assert!(error.contains("has the number 1.1e+50") && !error.contains("convex"), "{error}");
}

#[test]
fn a_stage_s_file_that_was_edited_is_kept_when_it_is_replaced() {
    let store = sample("manual");
    solve(&store);
    let edited = store.source(files::MARKIN).unwrap().unwrap().text().replacen('\n', "\n% mine\n", 1);
    store.save(files::MARKIN, &edited).unwrap();
    store.save(files::MODEL, "normal: sum[all] $ == 1;").unwrap();
    assert!(
        solve(&store).replaced_edits.iter().any(|note| note.to_string().contains("the edited text is in MARKIN.M.old"))
    );
    assert_eq!(store.source("MARKIN.M.old").unwrap().unwrap().text(), edited);
    assert!(solve(&store).replaced_edits.is_empty());
}

#[test]
fn the_setting_behind_a_hint_s_button_is_the_cure() {
    let store = sample("manual");
    [files::MODPS, files::CORREL, files::FOLIOS].iter().for_each(|name| store.remove(name).unwrap());
    store.save(files::MODEL, "normal: sum[all] $ == 1;").unwrap();
    store
        .put(
            "DATA/a \"b\".csv",
            b"Date,X,Y\n2024-03-11,0.01,-0.02\n2024-03-12,-0.01,0.03\n2024-03-13,0.02,0.01\n2024-03-14,0.00,-0.01\n",
        )
        .unwrap();
    store.save(files::SETTINGS, "[filter]\nsamples = 99").unwrap();
    for _ in 0..3 {
        let Some((_, failure)) = solve(&store).failure else { return };
        let errors = failure.diagnostics();
        let remedy = errors.iter().flat_map(Diagnostic::hints).find_map(|hint| hint.remedy());
        let Some(Remedy::Set(lines)) = remedy else { panic!("{failure}") };
        Settings::update(&*store, |settings| *settings = settings.with_lines(lines).unwrap()).unwrap();
        assert!(!errors[0].hints()[0].text_in_window(Language::Portuguese).contains(".toml"));
    }
    panic!("the buttons lead nowhere");
}

/// Looks through every catalogue but that of the commands.
#[test]
fn no_message_sends_a_user_of_the_window_to_a_terminal_or_to_the_file_of_settings() {
    fn catalogues(folder: &Path, found: &mut Vec<String>) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() && !["target", "hosts", "tests", "fuzz", ".git"].iter().any(|name| path.ends_with(name)) {
                catalogues(&path, found);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let text = std::fs::read_to_string(&path).unwrap();
                found.extend(
                    text.split_once("\ncp_core::messages! {")
                        .or(text.split_once("\ncrate::messages! {"))
                        .map(|(_, own)| own.to_owned()),
                );
            }
        }
    }
    let mut found = Vec::new();
    catalogues(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), &mut found);
    assert!(found.len() > 20);
    for entry in found.iter().flat_map(|catalogue| catalogue.split(";\n")) {
        let shown = entry.split_once("=> \"").map_or(entry, |(_, window)| window.split("Set(").next().unwrap());
        let sends_away = ["critical-point.toml", "`critical-point ", "under [", "a folder called"]
            .iter()
            .any(|words| shown.contains(words));
        assert!(!sends_away, "{entry}");
    }
}

struct ReadOnly(Arc<Memory>);

impl Store for ReadOnly {
    fn name(&self) -> String {
        self.0.name()
    }

    fn list(&self, folder: &str) -> Result<Vec<cp_store::Entry>, Diagnostic> {
        self.0.list(folder)
    }

    fn open(&self, path: &str) -> Result<Box<dyn std::io::Read + Send>, Diagnostic> {
        self.0.open(path)
    }

    fn write(&self, files: &[cp_store::NewFile]) -> Result<(), Diagnostic> {
        Err(Diagnostic::error(cp_project::model_starter()).in_file(&files[0].path))
    }

    fn remove(&self, _: &str) -> Result<(), Diagnostic> {
        unreachable!("no product removes a file")
    }
}

#[test]
fn portfolios_are_chosen_in_a_folder_that_cannot_be_written() {
    let mut project = Project::new(Arc::new(ReadOnly(sample("exercise"))));
    let results = project.solve_for(Product::Chosen, &|_, _| true);
    assert!(results.warnings.iter().any(|warning| warning.to_string().contains("all the same")));
    let chosen = project.hand_out(Product::Chosen, results, Vec::new(), &|_, _| true).unwrap();
    assert!((chosen.selections[1].portfolio.expected_return - 0.125).abs() < 1e-12);
}

#[test]
fn a_folder_that_was_only_looked_at_is_empty() {
    let scratch = tempfile::tempdir().unwrap();
    std::fs::write(scratch.path().join(".DS_Store"), "").unwrap();
    assert_eq!([(); 2].map(|()| Sample::all()[0].copy_to(scratch.path()).is_ok()), [true, false]);
}
