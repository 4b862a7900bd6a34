//! Settings, the report, the calculator and the pictures.
#![allow(deprecated, reason = "these also prove that what earlier versions exported still works")]

use cp_core::Language;
use cp_filter::{Covariance, DateOrder, DecimalMark};
use cp_project::chart::Chart;
use cp_project::{Colour, Folder, Freshness, Notation, NumberFormat, Plan, Preview, Results, Settings, files};
use cp_solver::{Choice, Market};
use tempfile::TempDir;

/// Two uncorrelated assets; with a of the first, the optimum has 0.05 a = 0.01 + 0.1 eta.
fn pair() -> (TempDir, Folder, Results) {
    let scratch = tempfile::tempdir().unwrap();
    let folder = Folder::open(scratch.path()).unwrap();
    folder.save(files::MODPS, r#"all = {A, "<B>"}; er = {0.2@A, 0.1@"<B>"}; std = {0.2@A, 0.1@"<B>"};"#).unwrap();
    folder.save(files::CORREL, "correl = [1 0; 0 1];").unwrap();
    folder.save(files::MODEL, "normal: sum[all] $ == 1;").unwrap();
    let results = cp_project::run(&folder, Plan::All, &|_, _| true);
    (scratch, folder, results)
}

#[test]
fn the_report_has_the_layout_of_the_original() {
    let (_scratch, _, results) = pair();
    let selections = [results.select("A", Choice::Eta(0.1)).unwrap()];
    let text = cp_project::report_text(
        results.frontier.unwrap().assets(),
        &selections,
        NumberFormat::default(),
        Language::English,
    );
    let expected = r#"Selected Portfolios: Parameters, Assets and Composition

Parameters of portfolio A
eta        esp        var        std        rate       k    l
1.00E-01   1.40E-01   1.00E-02   1.00E-01   4.00E-02   1    7.50E-01

Assets and Composition of portfolio A
4.00E-01@A  6.00E-01@"<B>"
"#;
    assert_eq!(text, expected);
}

#[test]
fn the_calculator_measures_the_distance_to_the_frontier() {
    let (_scratch, folder, results) = pair();
    folder.save(files::FOLIOS, r#"set = {A}; safe = {1@"<B>"}; over = {1.5@A};"#).unwrap();
    let (appraisals, _) = cp_project::appraise(&folder, &results).unwrap();
    let expected = "safe: e = 1.00E-01  s = 1.00E-01
    meets every constraint
    return forgone at equal risk: 4.00E-02
    risk in excess at equal return: 1.06E-02
over: e = 3.00E-01  s = 3.00E-01
    breaks normal by 5.00E-01
    return forgone at equal risk: -1.00E-01
    returns more than any portfolio of the model
";
    assert_eq!(cp_project::calculator_text(&appraisals, NumberFormat::default(), Language::English), expected);
}

#[test]
fn the_curve_is_the_true_one_and_names_stay_text_in_every_picture() {
    let (scratch, _, results) = pair();
    let chart = Chart::new(
        &results,
        &Default::default(),
        &[results.select("A", Choice::Rate(0.04)).unwrap()],
        &[],
        Language::English,
    )
    .unwrap();
    for [s, e] in &chart.curve {
        let a = (e - 0.1) / 0.1;
        assert!((s * s - (0.04 * a * a + 0.01 * (1.0 - a) * (1.0 - a))).abs() < 1e-14);
    }
    let [start, end] = chart.tangents[0];
    assert!(start == [0.0, 0.04] && ((end[1] - 0.04) / end[0] - 1.0).abs() < 1e-12);
    for (name, mark) in [("a.svg", &b"&lt;B&gt;"[..]), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")] {
        chart.save(&scratch.path().join(name)).unwrap();
        assert!(
            std::fs::read(scratch.path().join(name)).unwrap().windows(mark.len()).any(|bytes| bytes == mark),
            "{name}"
        );
    }
}

#[test]
fn updating_settings_keeps_the_rest_of_the_file() {
    let (_scratch, folder, _) = pair();
    folder.save(files::SETTINGS, "# mine\n[Filter]\nSamples = 50   # a quarter\nhurst = 0.7\n").unwrap();
    let change = |settings: &mut Settings| {
        (settings.filter.samples, settings.filter.hurst) = (Some(60), 0.5);
        settings.filter.files.entry("a b.csv".into()).or_default().decimal = Some(DecimalMark::Comma);
        settings.selections[1] = Some(Choice::Point { k: 2, l: 0.1 + 0.2 });
    };
    let mut expected = Settings::load(&folder).unwrap();
    change(&mut expected);
    Settings::update(&folder, change).unwrap();
    assert_eq!(Settings::load(&folder).unwrap(), expected);
    assert!(
        folder
            .source(files::SETTINGS)
            .unwrap()
            .unwrap()
            .text()
            .contains("# mine\n[Filter]\nSamples = 60   # a quarter\n")
    );
}

#[test]
fn bad_settings_name_the_line_and_the_cure() {
    let (_scratch, folder, _) = pair();
    for (text, said) in [
        ("[filter]\nsample = 3", "toml:2:1: error: there is no setting `sample`"),
        ("lend = 0.1", "`[market]`"),
        ("[filter]\nhurst = 0,5", "decimal point"),
        ("[filter]\n\nhurst = 2", "toml:3:1"),
        ("[filter]\nfinal_date = \"01/02/2020\"", "2022-12-28"),
        ("[market]\nlend = 0.2\nborrow = 0.1", "below `lend`"),
        ("format = 2\n[future]", "newer"),
    ] {
        folder.save(files::SETTINGS, text).unwrap();
        let error = Settings::load(&folder).unwrap_err().to_string();
        assert!(error.contains(said), "{error}");
    }
}

/// The folder is as version 1.0 left it. Never change it: every later version must open it.
#[test]
fn a_project_of_format_1_opens_whole() {
    let folder = Folder::open(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/format-1")).unwrap();
    let results = Preview::default().update(&folder, &|_, _| true);
    let Settings { filter, market, numbers, graph, selections, .. } = results.settings.clone().unwrap();
    assert_eq!(
        (filter.samples, filter.extrap, filter.covariance, filter.halflife),
        (Some(8), 12.0, Covariance::Ewma, Some(6.0))
    );
    assert_eq!(
        (filter.final_date.unwrap().to_string(), &filter.indices[..]),
        ("2024-10-01".to_owned(), &["IDX".to_owned()][..])
    );
    assert_eq!(filter.own_reading("prices.csv").date_order, Some(DateOrder::DayFirst));
    assert_eq!(
        (market, numbers),
        (Market::new(Some(0.02), Some(0.05)).unwrap(), NumberFormat::new(Notation::Fixed, 4, DecimalMark::Comma))
    );
    assert_eq!(
        (graph.title.as_str(), graph.frontier_colour, graph.shows_tangents),
        ("Minha fronteira", Colour([1, 2, 3]), false)
    );
    let saved = [
        Choice::Eta(0.1),
        Choice::Return(0.2),
        Choice::Variance(0.01),
        Choice::Std(0.1),
        Choice::Rate(0.03),
        Choice::Point { k: 1, l: 0.5 },
    ];
    assert_eq!((selections, results.saved_selections().len()), (saved.map(Some), 6));
    assert_eq!(cp_project::appraise(&folder, &results).unwrap().0.len(), 1);
    assert!(!cp_project::freshness(&folder).contains(&Freshness::Unused));

    // The files that the stages wrote still feed the next stage.
    let scratch = tempfile::tempdir().unwrap();
    let top_variance = |inputs: &[&str]| {
        inputs.iter().for_each(|name| _ = std::fs::copy(folder.root().join(name), scratch.path().join(name)).unwrap());
        let old = Preview::default().update(&Folder::open(scratch.path()).unwrap(), &|_, _| true).frontier.unwrap();
        old.points()[0].variance
    };
    // The last two of them hold what release 1 made of the option, which was wrong.
    let stored = top_variance(&[files::MARKIN]);
    assert!((top_variance(&[files::ERSX, files::CORRELX, files::MODEL]) / stored - 1.0).abs() < 1e-9);
    let current = results.frontier.as_ref().unwrap().points()[0].variance;
    assert!((top_variance(&[files::FILTER, files::CORRELF, files::DERIV]) / current - 1.0).abs() < 1e-9);
}

#[test]
fn money_is_never_a_percentage_but_the_rate_is() {
    let (_scratch, folder, _) = pair();
    folder.save(files::MODEL, "normal: sum[all] $ == 100;").unwrap();
    let results = cp_project::run(&folder, Plan::All, &|_, _| true);
    let chosen = [results.select("A", Choice::Rate(0.04)).unwrap()];
    let format = NumberFormat::new(Notation::Percent, 1, DecimalMark::Point);
    let text = cp_project::report_text(results.problem.as_ref().unwrap().assets(), &chosen, format, Language::English);
    assert!(text.contains("40.000@A") && text.contains(" 4.0% ") && text.matches('%').count() == 1, "{text}");
    let chart = Chart::new(&results, &Default::default(), &chosen, &[], Language::English).unwrap();
    assert!((chart.tangents[0][0][1] - 4.0).abs() < 1e-9);
}
