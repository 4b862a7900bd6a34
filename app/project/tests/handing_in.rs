//! The PDF, the workbook, and the lessons in both languages.
#![allow(deprecated, reason = "these also prove that what earlier versions exported still works")]

use calamine::{Data, Reader, Xlsx};
use cp_core::Language;
use cp_pipeline::{Pipeline, Results, Wishes};
use cp_present::chart::Palette;
use cp_project::{Sample, files};
use cp_store::{Memory, Store};
use mdl_compiler::TokenClass;

fn studied(store: &Memory) -> Results {
    let mut pipeline = Pipeline::default();
    let mut results = pipeline.evaluate(store, &|_, _| true);
    pipeline.study(store, &mut results, &Wishes::default().for_document(&Default::default()), &|_, _| true);
    results
}

fn copy(sample: Sample, language: Language) -> Memory {
    let store = Memory::default();
    sample.in_language(language).copy_into(&store).unwrap();
    store
}

/// Uncorrelated, with rising returns and risks.
fn assets(names: &[String]) -> Memory {
    let store = Memory::default();
    let mut own = cp_pipeline::OwnEstimates::default();
    own.names = names.to_vec();
    own.er = (1..=names.len()).map(|i| 0.1 * i as f64).collect();
    own.triangle = (0..names.len()).map(|i| [vec![0.0; i], vec![own.er[i].powi(2)]].concat()).collect();
    own.save(&store).unwrap();
    store.save(files::MODEL, "n: sum($) == 1;").unwrap();
    store
}

#[test]
fn a_translated_lesson_differs_only_in_its_comments() {
    for sample in Sample::all() {
        let [english, portuguese] = [Language::English, Language::Portuguese].map(|language| copy(*sample, language));
        let text = |store: &Memory, name| {
            store.source(name).unwrap().map(|source| source.text().to_owned()).unwrap_or_default()
        };
        let code = |text: String| {
            let tokens = mdl_compiler::highlight(&text).into_iter().filter(|(_, class)| *class != TokenClass::Comment);
            tokens.map(|(span, _)| text[span].to_owned()).collect::<Vec<_>>()
        };
        assert_ne!(text(&english, files::MODEL), text(&portuguese, files::MODEL), "{}", sample.name());
        for name in files::USERS {
            assert_eq!(code(text(&english, name)), code(text(&portuguese, name)), "{} {name}", sample.name());
        }
        portuguese.save(files::MODPS, "# changed").unwrap();
        sample.translate(&portuguese).unwrap();
        assert_eq!(
            [files::MODEL, files::MODPS].map(|name| text(&portuguese, name)),
            [text(&english, files::MODEL), "# changed".into()]
        );
    }
}

#[test]
fn every_sample_makes_a_pdf() {
    for (sample, language) in Sample::all().iter().zip([Language::Portuguese, Language::English].into_iter().cycle()) {
        let results = studied(&copy(*sample, language));
        let pdf = cp_present::pdf(&results, &results.pick_all(&cp_pipeline::Pick::usual()), &[], language).unwrap();
        assert!(pdf.starts_with(b"%PDF") && pdf.windows(10).any(|word| word == b"/ToUnicode"), "{}", sample.name());
    }
}

#[test]
fn the_workbook_has_formulas_over_the_weights_and_names_that_stay_text() {
    let results = studied(&assets(&["=A1".into(), "#import".into()]));
    let bytes =
        cp_present::workbook(&results, &results.pick_all(&cp_pipeline::Pick::usual()), Language::English).unwrap();
    let mut book = Xlsx::new(std::io::Cursor::new(bytes)).unwrap();
    assert_eq!(book.sheet_names(), ["Estimates", "Covariance", "Critical points", "Selections", "Report"]);
    let (cells, formulas) =
        (book.worksheet_range("Selections").unwrap(), book.worksheet_formula("Selections").unwrap());
    assert_eq!([13, 14].map(|row| cells[(row, 0)].clone()), ["=A1", "#import"].map(|name| Data::String(name.into())));
    assert_eq!(formulas.get_value((2, 1)).unwrap(), "SUMPRODUCT('Estimates'!$B$2:$B$3,B14:B15)+B7*B8-B9");
    assert_eq!(formulas.start(), Some((2, 1)), "no name is a formula");
    // The least risk has 0.8 and 0.2.
    for (row, expected) in [(2, 0.12), (3, 0.008), (13, 0.8)] {
        assert!(matches!(cells[(row, 1)], Data::Float(number) if (number - expected).abs() < 1e-14), "{row}");
    }
}

#[test]
fn no_two_of_many_assets_share_a_colour() {
    let names: Vec<String> = (0..60).map(|i| format!("A{i}")).collect();
    let results = studied(&assets(&names));
    let palette = Palette::of(&results);
    let mut colours: Vec<_> =
        names.iter().map(|name| palette.colour(name)).filter(|own| *own != Palette::NEUTRAL).map(|own| own.0).collect();
    colours.sort_unstable();
    assert!(colours.len() == 20 && colours.array_windows().all(|[a, b]| a != b));
    let stacked = cp_present::pictures::composition(&results, &[], Language::English).unwrap();
    assert_eq!(stacked.layers.last().unwrap().name, "45 others");
}
