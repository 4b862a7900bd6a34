//! What each sample hands in, section by section. After a change that is meant, review and accept the new
//! snapshots with `INSTA_UPDATE=always cargo test -p cp-project --test pages`.

use calamine::{Reader, Xlsx};
use cp_core::Language;
use cp_page::{Block, Page};
use cp_pipeline::{AsRun, StudyId};
use cp_project::{Handout, Product, Project, Sample, files};
use cp_store::{Memory, Store};
use cp_study::{Outlet, Scene};
use std::fmt::Write;
use std::sync::Arc;

fn copy(sample: &str) -> Arc<Memory> {
    let store = Memory::default();
    Sample::named(sample).unwrap().copy_into(&store).unwrap();
    Arc::new(store)
}

fn hand_out(project: &mut Project, product: Product) -> Handout {
    let results = project.solve_for(product, &|_, _| true);
    project.hand_out(product, results, Vec::new(), &|_, _| true).unwrap()
}

/// Its shape without its numbers, which other tests judge by independent methods.
fn outline(page: Page) -> String {
    let say = |message: &cp_core::Message| message.text(Language::English).replace(|c: char| c.is_ascii_digit(), "#");
    let mut text = String::new();
    for block in page.into_blocks() {
        _ = match block {
            Block::Subheading(title) => writeln!(text, "  subheading: {}", say(&title)),
            Block::Paragraph(sentences) => writeln!(text, "  paragraph of {}", sentences.len()),
            Block::Note(words) | Block::Warning(words) => writeln!(text, "  remark: {}", say(&words)),
            Block::Facts(facts) => {
                writeln!(text, "  facts: {}", Vec::from_iter(facts.iter().map(|fact| say(&fact.name))).join("; "))
            }
            Block::Table(listing, _) => {
                writeln!(text, "  table of {}: {}", listing.table.rows.len(), listing.table.headers.join("; "))
            }
            Block::Figure(figure, _) => {
                writeln!(text, "  figure: {} [{}; {}]", figure.title, figure.axes[0].title, figure.axes[1].title)
            }
        };
    }
    text
}

#[test]
fn every_sample_has_the_sections_and_sheets_that_it_had() {
    for sample in Sample::all() {
        let mut project = Project::new(copy(sample.name()));
        let (document, mut text) = (hand_out(&mut project, Product::Document), String::new());
        let scene = Scene::new(document.results.as_run(), &document.selections, Outlet::Pdf, Language::English);
        for study in StudyId::ALL {
            let pages: String = study.pages(&document.results.findings, &scene).into_iter().map(outline).collect();
            if !pages.is_empty() {
                _ = writeln!(text, "{}\n{pages}", study.about().name);
            }
        }
        let workbook = hand_out(&mut project, Product::Workbook).content("xlsx", Language::English).unwrap();
        _ = writeln!(text, "sheets: {}", Xlsx::new(std::io::Cursor::new(workbook)).unwrap().sheet_names().join("; "));
        insta::assert_snapshot!(sample.name(), text);
    }
}

#[test]
fn every_study_reaches_the_window_and_both_documents() {
    for study in StudyId::ALL {
        for outlet in [Outlet::Window, Outlet::Pdf, Outlet::Workbook] {
            assert!(study.goes_to(outlet), "{study:?} lacks {outlet:?}");
        }
        assert!(study.about().command.is_none() || study.goes_to(Outlet::Terminal), "{study:?} prints nothing");
    }
}

#[test]
fn an_edit_during_a_run_waits_for_the_next() {
    let store = copy("backtest");
    let model = store.source(files::MODEL).unwrap().unwrap();
    let mut project = Project::new(store.clone());
    let edit = |_, _| store.save(files::MODEL, "this is no model").is_ok();
    let results = project.solve_for(Product::Document, &edit);
    assert_eq!(store.source(files::MODEL).unwrap().unwrap().text(), "this is no model");

    let document = project.hand_out(Product::Document, results, Vec::new(), &edit).unwrap();
    assert_eq!(Vec::from_iter(document.results.texts.programs()), [&model]);
    assert!(StudyId::Backtest.is_made(&document.results.findings));
    assert!(project.solve_for(Product::Document, &|_, _| true).failure.is_some());
}

#[test]
fn a_product_has_only_its_own_studies() {
    let mut project = Project::new(copy("backtest"));
    let document = hand_out(&mut project, Product::Document);
    let chosen =
        Handout::new(Product::Chosen, document.results.clone(), cp_pipeline::Pick::usual(), Vec::new()).unwrap();
    let report = Handout::new(Product::Report, document.results, cp_pipeline::Pick::usual(), Vec::new()).unwrap();
    assert_eq!([chosen, report].map(|handout| handout.text(Language::English).contains("1/N")), [false, true]);
}
