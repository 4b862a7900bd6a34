//! Running stages on folders.
#![allow(deprecated, reason = "these also prove that what earlier versions exported still works")]

use cp_core::text::decode;
use cp_project::{Folder, Freshness, Plan, Preview, Results, Sample, Stage, files, freshness};
use std::fs;
use tempfile::TempDir;

fn sample(name: &str) -> (TempDir, Folder) {
    let scratch = tempfile::tempdir().unwrap();
    Sample::named(name).unwrap().copy_to(scratch.path()).unwrap();
    let folder = Folder::open(scratch.path()).unwrap();
    (scratch, folder)
}

#[track_caller]
fn run(folder: &Folder, plan: Plan) -> Results {
    let results = cp_project::run(folder, plan, &|_, _| true);
    assert!(results.failure.is_none(), "{}", results.failure.unwrap().1);
    results
}

fn failure(folder: &Folder, plan: Plan) -> String {
    cp_project::run(folder, plan, &|_, _| true).failure.unwrap().1.to_string()
}

fn text(folder: &Folder, name: &str) -> String {
    folder.source(name).unwrap().unwrap().text().to_owned()
}

#[test]
fn every_sample_gives_the_same_numbers_in_one_run_stage_by_stage_and_in_memory() {
    for name in Sample::all().iter().map(Sample::name) {
        let (_scratch, folder) = sample(name);
        let previewed = Preview::default().update(&folder, &|_, _| true);
        assert!(!folder.has(files::ERSX), "a preview writes nothing");
        let stages = Stage::ALL.into_iter().filter(|stage| freshness(&folder)[*stage as usize] != Freshness::Unused);
        let staged = stages.map(|stage| run(&folder, Plan::Only(stage))).reduce(|_, last| last).unwrap();
        let whole = run(&folder, Plan::All);
        assert!(whole.warnings.is_empty(), "{name}: {:?}", whole.warnings);
        assert_eq!((&staged.problem, &staged.frontier), (&whole.problem, &whole.frontier), "{name}");
        assert_eq!(previewed.frontier, whole.frontier, "{name}");
    }
}

#[test]
fn every_option_of_the_sample_enters_its_frontier() {
    let results = run(&sample("options").1, Plan::All);
    let frontier = results.frontier.unwrap();
    for option in results.estimates.unwrap().notes.underlyings.keys() {
        let position = frontier.assets().position(option).unwrap();
        assert!(frontier.points().iter().any(|point| point.weights[position] > 0.0), "{option}");
    }
}

#[test]
fn a_change_makes_only_the_later_stages_stale() {
    use Freshness::{Fresh, Stale};
    let (_scratch, folder) = sample("capm");
    assert_eq!(freshness(&folder), [Stale; 4]);
    run(&folder, Plan::Stale);
    cp_project::Settings::update(&folder, |settings| settings.graph.title = "Mine".into()).unwrap();
    assert_eq!(freshness(&folder), [Fresh; 4]);

    folder.save(files::ERSX, &(text(&folder, files::ERSX) + "er[KO] = 0.75;\n")).unwrap();
    assert_eq!(freshness(&folder), [Fresh, Fresh, Stale, Stale]);
    assert_eq!(run(&folder, Plan::Only(Stage::Solve)).warnings[0].message().kind(), "out_of_date");
    assert!(Preview::default().update(&folder, &|_, _| true).problem.unwrap().er().contains(&0.75));
    assert!(
        run(&folder, Plan::Stale).problem.unwrap().er().contains(&0.75),
        "a file edited by hand feeds the next stage"
    );

    cp_project::Settings::update(&folder, |settings| settings.filter.samples = Some(100)).unwrap();
    assert_eq!(freshness(&folder), [Stale; 4]);
}

#[test]
fn a_failed_stage_leaves_its_files_alone_and_never_passes_them_off() {
    let (_scratch, folder) = sample("manual");
    run(&folder, Plan::All);
    let before = text(&folder, files::MARKIN);
    folder.save(files::MODEL, "normal: sum[all] $ = 1;").unwrap();
    assert!(failure(&folder, Plan::Stale).starts_with("MODEL.CP:1:20"));
    assert_eq!(text(&folder, files::MARKIN), before);
    assert_eq!(freshness(&folder)[2..], [Freshness::Stale; 2]);
}

#[test]
fn a_problem_written_by_hand_needs_no_other_file() {
    let scratch = tempfile::tempdir().unwrap();
    fs::write(
        scratch.path().join("markin.m"),
        "p = [0.2 0.1]'; S = [0.04, 0 ...\n; 0 0.01] % risk\nTe = [1 1]; te = 1; Tl = []; tl = [];",
    )
    .unwrap();
    let frontier = run(&Folder::open(scratch.path()).unwrap(), Plan::Stale).frontier.unwrap();
    assert!((frontier.points()[1].weights[0] - 0.2).abs() < 1e-12);
}

#[test]
fn a_large_model_with_awkward_names_reads_back_from_markin() {
    let (_scratch, folder) = sample("manual");
    let names: Vec<String> = (0..80).map(|i| format!("\"it's %{i}}}\"")).collect();
    let er: Vec<String> = names.iter().enumerate().map(|(i, name)| format!("{i}e-3@{name}")).collect();
    folder
        .save(files::MODPS, &format!("all = {{{}}}; er = {{{}}}; std = 0.2;", names.join(","), er.join(",")))
        .unwrap();
    folder
        .save(
            files::CORREL,
            &(0..80)
                .map(|i| (0..80).map(|j| if i == j { "1 " } else { "0.1 " }).collect::<String>() + "\n")
                .collect::<String>(),
        )
        .unwrap();
    folder
        .save(
            files::MODEL,
            "n: sum($) == 1; c: for[all] $ <= 0.1; t: abs(sum(er*$) - 0.05) <= 0.02; fee: sum(0.001*$) + 0.002;",
        )
        .unwrap();
    let whole = run(&folder, Plan::All);
    assert!(text(&folder, files::MARKIN).contains("Tl = sparse("));
    assert_eq!(run(&folder, Plan::Only(Stage::Solve)).problem, whole.problem);
}

#[test]
fn correlations_may_be_a_script_or_pasted_in_any_way() {
    let (_scratch, folder) = sample("manual");
    folder.save(files::MODPS, "all = {A, B, C}; er = 0.1; std = 0.2;").unwrap();
    for table in [
        "% mine\nR = [1, .5, -0.25; 0.5 1 ...\n 0\n -2.5e-1 0 1];",
        "1 0.5 -0.25\n0.5 1 0\n-0.25 0 1\n",
        "1,0.5,-0.25\n0.5,1,0\n-0.25,0,1\n",
        "1\t0,5\t-0,25\n0,5\t1\t0\n-0,25\t0\t1\n",
        "Correlações;;;\n\n;C;a;B\nB;0;0,5;1\nC;1;-0,25;0\nA;-0,25;1;0,5\n",
        "1;0,5;-0,25\n;1;0\n;;1\n",
        "C A B\n1 -25% 0\n-25% 1 50%\n0 50% 1\n",
        "\tA\tB\tC\nA\t1\t\t\nB\t0,5\t1\t\nC\t-0,25\t0\t1\n",
    ] {
        folder.save(files::CORREL, table).unwrap();
        let estimates = run(&folder, Plan::Only(Stage::Derivatives)).estimates.unwrap();
        assert_eq!(estimates.correlation().as_slice(), [1.0, 0.5, -0.25, 0.5, 1.0, 0.0, -0.25, 0.0, 1.0], "{table}");
    }
    for (table, said) in [
        ("c = [1 0.5\n1];", "CORREL.M:2:1"),
        ("c = [1 1-2];", "`1-2];`"),
        (";A;B;X\nA;1;0;0\nB;0;1;0\nX;0;0;1", "`C` is not among"),
    ] {
        folder.save(files::CORREL, table).unwrap();
        assert!(failure(&folder, Plan::All).contains(said), "{}", failure(&folder, Plan::All));
    }
}

#[test]
fn encodings_line_ends_and_the_case_of_file_names_change_nothing() {
    let windows_1252 =
        |text: &str| text.replace('\n', "\r\n").chars().map(|c| c as u8).chain([0x1a]).collect::<Vec<u8>>();
    let utf_16 = |text: &str| {
        format!("\u{feff}{}", text.replace('\n', "\r")).encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()
    };
    for name in ["options", "capm"] {
        let expected = run(&sample(name).1, Plan::All).frontier;
        for encode in [&windows_1252 as &dyn Fn(&str) -> Vec<u8>, &utf_16] {
            let (_scratch, folder) = sample(name);
            let owned = files::OWNED.into_iter().filter_map(|name| folder.find(name).unwrap());
            for path in owned.chain(folder.data_files().unwrap().into_iter().map(|file| file.1)).collect::<Vec<_>>() {
                let bytes = encode(&format!("# ação\n\n{}", decode(fs::read(&path).unwrap())));
                fs::remove_file(&path).unwrap();
                let swapped: String = path
                    .file_name()
                    .unwrap()
                    .to_str()
                    .unwrap()
                    .chars()
                    .map(|c| if c.is_lowercase() { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() })
                    .collect();
                fs::write(path.with_file_name(swapped), bytes).unwrap();
            }
            assert_eq!(run(&folder, Plan::All).frontier, expected);
        }
    }
}

#[test]
fn half_a_pair_of_estimates_is_an_error() {
    let (scratch, folder) = sample("manual");
    fs::remove_file(scratch.path().join(files::CORREL)).unwrap();
    assert!(failure(&folder, Plan::All).starts_with("CORREL.M: error: `MODPS.CP` needs"));
}

#[test]
fn every_mdl_example_in_the_docs_runs() {
    let mut count = 0;
    for page in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
    {
        for (kind, example) in
            decode(fs::read(&page).unwrap()).split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
        {
            let (_scratch, mut folder) = sample("manual");
            match kind {
                "mdl" => folder.set_draft(files::MODEL, example.into()),
                "deriv" => folder.set_draft(files::DERIV, example.into()),
                "views" => folder.set_draft(files::VIEWS, example.into()),
                "folios" => folder.set_draft(files::FOLIOS, example.into()),
                "toml" => folder.set_draft(files::SETTINGS, example.into()),
                "modps" => {
                    let others =
                        [(files::CORREL, "c = [1 0; 0 1];"), (files::MODEL, "n: sum($) == 1;"), (files::FOLIOS, "")];
                    others
                        .into_iter()
                        .chain([(files::MODPS, example)])
                        .for_each(|(name, text)| folder.set_draft(name, text.into()));
                }
                _ => continue,
            }
            let results = Preview::default().update(&folder, &|_, _| true);
            assert!(
                results.failure.is_none() && cp_project::appraise(&folder, &results).is_ok(),
                "{}:\n{example}\n{:?}",
                page.display(),
                results.failure
            );
            count += 1;
        }
    }
    assert!(count >= 18, "only {count} examples were found");
}
