//! What each fuzz target does with an input. None may panic, hang or run out of memory.
//!
//! A *bundle* is several files in one input, each under a line `==> NAME <==`, as `tail -v` prints them.

use cp_core::{Assets, Correlation, Estimates, Horizon, Language, Problem, Source, Unwatched};
use cp_pipeline::{AsRun, Pipeline, Plan, Request, Settings, StudyId};
use cp_solved::TableFile;
use cp_store::{Memory, Store, archive};
use cp_study::{Outlet, Scene, Start};
use nalgebra::DMatrix;
use std::io::{Cursor, Write};
use std::sync::atomic::{AtomicUsize, Ordering};

/// libFuzzer stops at any panic, but the reader turns those of a workbook library into errors.
pub fn allow_caught_panics() {
    std::panic::set_hook(Box::new(|panic| eprintln!("{panic}")));
}

/// One text, as each kind of MDL program.
pub fn programs(input: &[u8]) {
    let source = Source::new("X.CP", cp_core::text::decode(input.to_vec()));
    let assets = Assets::new(["A", "B", "BRK-B", "ação"]).unwrap();
    let (correlation, _) = Correlation::checked(DMatrix::identity(4, 4), &assets).unwrap();
    let (er, std) = (vec![0.1, 0.2, -0.1, 0.0], vec![0.1, 0.3, 0.2, 0.0]);
    let problem = Problem::new(assets.clone(), er.clone(), DMatrix::identity(4, 4)).unwrap();
    let base = Estimates::new(assets, er, std, correlation, Horizon::default()).unwrap();
    mdl_compiler::highlight(source.text());
    let failures = [
        mdl_compiler::compile(&source, &base, &Unwatched).err(),
        mdl_compiler::read_forecasts(&source).err(),
        mdl_compiler::read_derivatives(&source, &base).err(),
        mdl_compiler::read_views(&source, &base, &Unwatched).err(),
        mdl_compiler::read_folios(&source, &base, &problem).err(),
    ];
    assert!(failures.iter().flatten().all(|failure| !failure.to_string().is_empty()));
}

/// A bundle, as a saved project: its settings, programs, matrices and generated files.
pub fn project(input: &[u8]) {
    const PATIENCE: usize = 3000;
    let store = Memory::default();
    for (name, bytes) in bundle(input) {
        _ = store.put(&name, bytes);
    }
    // A search may rightly take as long as the settings say.
    let reports = AtomicUsize::new(0);
    let watcher = |_, _| reports.fetch_add(1, Ordering::Relaxed) < PATIENCE;
    let results = Pipeline::default().run(&store, Plan::Stale, &watcher);
    _ = results.with_purchases(results.saved_selections());
    _ = cp_pipeline::appraise(&store, &results);
    if Settings::update(&store, |settings| settings.graph.title = "\"new\"".into()).is_ok() {
        assert_eq!(Settings::load(&store).expect("what was saved can be read").graph.title, "\"new\"");
    }
}

/// A bundle of settings and tables, for the studies that need nothing else.
pub fn tables(input: &[u8]) {
    let (store, reports) = (Memory::default(), AtomicUsize::new(0));
    bundle(input).into_iter().for_each(|(name, bytes)| _ = store.put(&name, bytes));
    let (mut pipeline, watcher) = (Pipeline::default(), |_, _| reports.fetch_add(1, Ordering::Relaxed) < 200);
    let mut results = pipeline.evaluate(&store, &watcher);
    let table = |(name, bytes): (String, &[u8])| {
        Some(TableFile { usual_name: cp_store::files::table(&name)?, name, bytes: Ok(bytes.into()) })
    };
    results.tables = bundle(input).into_iter().filter_map(table).collect();
    for study in StudyId::ALL.iter().filter(|study| study.about().start == Start::Anywhere) {
        pipeline.fulfil(&mut results, &Request::default().with_study(*study, Outlet::Window), &watcher);
        study.pages(&results.findings, &Scene::new(results.as_run(), &[], Outlet::Window, Language::Portuguese));
    }
}

/// A price file in text: a table, a web page, COTAHIST or `.ofc`.
pub fn prices(input: &[u8]) {
    read_prices(if input.starts_with(b"Asset") { "x.ofc" } else { "x.csv" }, input);
}

/// A bundle, zipped: a workbook, an archive of prices or a project. Checksums would stop nearly every other input.
pub fn zips(input: &[u8]) {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in bundle(input) {
        if zip.start_file(name, stored).is_ok() {
            zip.write_all(bytes).unwrap();
        }
    }
    containers(&zip.finish().unwrap().into_inner());
}

/// The bytes of an `.xls` or a zip.
pub fn containers(input: &[u8]) {
    read_prices("x.xls", input);
    if archive::holds_project(input)
        && let Ok(project) = archive::unpack(input)
    {
        _ = archive::copy(&project, &Memory::default());
    }
}

fn read_prices(name: &str, input: &[u8]) {
    let mut settings = cp_filter::Settings::default();
    settings.reading.values = input.len().is_multiple_of(4).then_some(cp_filter::Values::Percent);
    // A first line that is a range marks the cells.
    let mut layout = cp_filter::Layout::default();
    let first_line = input.split(|byte| *byte == b'\n').next().and_then(|line| str::from_utf8(line).ok());
    layout.ranges.extend(first_line.and_then(cp_filter::CellRange::parse));
    settings.set_for_file(name, cp_filter::Reading::default(), layout);
    if let Ok(file) = cp_filter::read_prices(name, input.to_vec(), &settings) {
        let mut quotes = file.series.iter().flat_map(|series| series.quotes());
        assert!(quotes.all(|quote| quote.price > 0.0 && quote.price.is_finite()));
        file.summary();
        _ = cp_filter::estimate(&[file], &settings, None, &Unwatched);
    }
}

fn bundle(input: &[u8]) -> Vec<(String, &[u8])> {
    let (mut files, mut at, mut start) = (Vec::new(), 0, 0);
    for line in input.split_inclusive(|byte| *byte == b'\n') {
        at += line.len();
        if let Some(name) = line.strip_prefix(b"==> ").and_then(|rest| rest.strip_suffix(b" <==\n")) {
            files.push((String::from_utf8_lossy(name).into_owned(), &input[at..at]));
            start = at;
        } else if let Some((_, bytes)) = files.last_mut() {
            *bytes = &input[start..at];
        }
    }
    files
}
