//! What the report says, read as Markdown; and the workbook that holds the same.

use calamine::{Data, Reader, Xlsx};
use cp_core::Language;
use cp_project::{Handout, Product, Project, Sample, files};
use cp_store::{Memory, Store};
use std::io::{Cursor, Read, Write};
use std::sync::Arc;

fn hand_out(store: &Memory, product: Product) -> Handout {
    let mut project = Project::new(Arc::new(store.clone()));
    let results = project.solve_for(product, &|_, _| true);
    project.hand_out(product, results, Vec::new(), &|_, _| true).unwrap()
}

fn report(store: &Memory, extension: &str, language: Language) -> String {
    String::from_utf8(hand_out(store, Product::Document).content(extension, language).unwrap()).unwrap()
}

fn sample(name: &str) -> Memory {
    let store = Memory::default();
    Sample::named(name).unwrap().copy_into(&store).unwrap();
    store
}

/// Uncorrelated. With X at its cap, Y and Z share the rest.
fn three_assets(settings: &str) -> Memory {
    let store = Memory::default();
    store.save(files::MODPS, "all = {X, Y, Z}; er = {0.2@X, 0.1@Y, 0.1@Z}; std = {0.2@X, 0.2@Y, 0.2@Z};").unwrap();
    store.save(files::CORREL, "correl = [1 0 0; 0 1 0; 0 0 1];").unwrap();
    store.save(files::MODEL, "calm = {Y, Z}; normal: sum[all] $ == 1; cap: $[X] <= 0.4;").unwrap();
    store.save(files::SETTINGS, settings).unwrap();
    store
}

#[test]
fn the_answer_comes_first_and_the_sets_and_shadow_prices_follow() {
    let store = three_assets("[selections]\nA = { eta = 0.1 }");
    store.save(files::MODEL, "er[Z] = 0.05; calm = {Y, Z}; normal: sum[all] $ == 1; cap: $[X] <= 0.4;").unwrap();
    let text = report(&store, "md", Language::English);
    let place = |words: &str| text.find(words).unwrap_or_else(|| panic!("no {words} in {text}"));
    assert!(place("| X | 40.00% |") < place("## "));
    place("| calm | 60.00% |");
    // Y is 0.3625, so moving from Y to X changes v/2 - eta e by 0.04 (0.4 - 0.3625) - 0.1 (0.2 - 0.1).
    place("| A: cap | 0.00850 | 0.0850 |");
}

#[test]
fn a_section_that_is_not_ticked_is_left_out() {
    let headings = |settings| {
        let text = report(&three_assets(settings), "md", Language::English);
        Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix("## ").map(String::from)))
    };
    let few = "[report]\nportfolio = false\ndata = false\nestimates = false\nmodel = false\npoints = false\ncomposition = false";
    assert_eq!(headings(few), ["Correlations", "Warnings"]);
    assert_eq!(headings("").len(), 8);
}

#[test]
fn notes_stay_text() {
    let store = three_assets("");
    store
        .save(
            files::NOTES,
            "I say \\input{x} ![i](https://example.invalid/i) <img src=y>\n\n~~~\n```\n\\end{document}\n~~~",
        )
        .unwrap();
    let [markdown, latex] = ["md", "tex"].map(|extension| report(&store, extension, Language::English));
    assert!(
        markdown.contains("## Discussion\n\nI say \\\\input{x} i (https://example.invalid/i) \\<img src=y\\>"),
        "{markdown}"
    );
    assert!(markdown.contains("````\n```\n"));
    assert!(!latex.contains("\\input") && latex.matches("\\end{document}").count() == 1, "{latex}");
}

#[test]
fn money_and_dates_follow_the_language_and_unused_series_stay_out() {
    let store = Memory::default();
    let prices = "Date,A,B,GAPPY\n2024-01-31,10,20,5\n2024-02-29,11,19,\n2024-03-28,12,21,6\n2024-04-30,11,23,7\n2024-05-31,13,22,6\n";
    store.add_prices("p.csv", prices.as_bytes()).unwrap();
    store.save(files::MODEL, "normal: sum[all] $ == 50000;").unwrap();
    assert!(report(&store, "md", Language::English).split("## Warnings").last().unwrap().contains("GAPPY"));

    store.save(files::MODEL, "all = {A, B}; normal: sum[all] $ == 50000; half: $[A] == 12500;").unwrap();
    let [english, portuguese] =
        [Language::English, Language::Portuguese].map(|language| report(&store, "md", language));
    assert!(
        english.contains("| 37,500.00 |") && english.contains("2024-01-31") && !english.contains("GAPPY"),
        "{english}"
    );
    assert!(portuguese.contains("| 37.500,00 |") && portuguese.contains("de 31/01/2024 a 31/05/2024"), "{portuguese}");
}

fn workbook(store: &Memory) -> Vec<u8> {
    hand_out(store, Product::Workbook).content("xlsx", Language::English).unwrap()
}

fn cells(workbook: &[u8], sheet: &str) -> calamine::Range<Data> {
    Xlsx::new(Cursor::new(workbook)).unwrap().worksheet_range(sheet).unwrap()
}

#[test]
fn the_workbook_has_the_author_the_notes_and_the_money_left() {
    let store = three_assets("[report]\nauthor = \"=Ana\"\nmoney = 1005\n[selections]\nA = { eta = 0.1 }");
    store.save(files::MODEL, "price = {10@X, 10@Y, 10@Z}; normal: sum[all] $ == 1; cap: $[X] <= 0.4;").unwrap();
    store.save(files::NOTES, "=1+1").unwrap();
    let sheet = cells(&workbook(&store), "Report");
    let row = |start: &str| {
        sheet.rows().find(|row| row[0].to_string().starts_with(start)).unwrap_or_else(|| panic!("{start}"))
    };
    assert_eq!([row("=Ana"), row("=1+1")].map(|row| row[1].clone()), [Data::Empty, Data::Empty]);
    assert_eq!(row("Money left")[1], Data::Float(5.0));
}

#[test]
fn every_covariance_and_return_is_in_its_place() {
    let handout = hand_out(&sample("us-stocks"), Product::Workbook);
    let (bytes, problem) = (handout.content("xlsx", Language::English).unwrap(), handout.results.problem.unwrap());
    let (covariances, returns, filtered) =
        (cells(&bytes, "Covariance"), cells(&bytes, "Returns"), handout.results.filtered.unwrap());
    for (i, asset) in problem.assets().iter().enumerate() {
        assert!((0..problem.assets().len()).all(|j| covariances[(i + 1, j + 1)] == problem.covariance()[(i, j)]));
        let column = returns.headers().unwrap().iter().position(|header| header == asset).unwrap();
        let own = filtered.returns.column(filtered.estimates.assets().position(asset).unwrap());
        assert!(own.iter().enumerate().all(|(row, number)| returns[(row + 1, column)] == *number));
    }
}

/// With no values beside its formulas, so that a spreadsheet must work them out.
fn without_results(workbook: &[u8]) -> Vec<u8> {
    let (mut old, mut new) =
        (zip::ZipArchive::new(Cursor::new(workbook)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())));
    for index in 0..old.len() {
        let (mut file, mut bytes) = (old.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        if let Ok(text) = str::from_utf8(&bytes) {
            let mut parts = text.split("</f><v>");
            let start = parts.next().unwrap().to_owned();
            bytes = parts.fold(start, |all, part| all + "</f>" + part.split_once("</v>").unwrap().1).into_bytes();
        }
        new.start_file(str::from_utf8(file.name_raw()).unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        new.write_all(&bytes).unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
#[ignore = "needs LibreOffice; .ci/run installs it"]
fn libreoffice_works_out_the_same_numbers() {
    let scratch = tempfile::tempdir().unwrap();
    let books = ["cdi", "tobin", "rebalance", "options"].map(|name| (format!("{name}.xlsx"), workbook(&sample(name))));
    for (name, bytes) in &books {
        std::fs::write(scratch.path().join(name), without_results(bytes)).unwrap();
    }
    let mut office = std::process::Command::new("soffice");
    office.current_dir(&scratch).arg(format!("-env:UserInstallation=file://{}/profile", scratch.path().display()));
    office.args(["--headless", "--convert-to", "xlsx", "--outdir", "again"]).args(books.iter().map(|(name, _)| name));
    assert!(office.output().unwrap().status.success());
    for (name, ours) in &books {
        let theirs = std::fs::read(scratch.path().join("again").join(name)).unwrap();
        assert_eq!(cells(&without_results(ours), "Selections")[(2, 1)], Data::Empty);
        for sheet in ["Estimates", "Covariance", "Selections", "Report"] {
            let (ours, theirs) = (cells(ours, sheet), cells(&theirs, sheet));
            for (row, column, cell) in ours.used_cells() {
                let Data::Float(number) = cell else { continue };
                let is_same = matches!(theirs[(row, column)], Data::Float(own) if (own - number).abs() <= 1e-11 * number.abs().max(1.0));
                assert!(is_same, "{name} {sheet} {row} {column}: {number} against {}", theirs[(row, column)]);
            }
        }
    }
}
