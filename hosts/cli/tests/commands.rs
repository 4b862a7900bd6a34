//! The program, run as its users run it.

use serde_json::Value;
use std::path::Path;
use std::process::Command;
use tempfile::TempDir;

/// The exit status, standard output and standard error.
fn call(folder: &Path, arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_critical-point"));
    command.current_dir(folder).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command.args(arguments.split_whitespace()).args(if arguments.contains("--lang") {
        &[][..]
    } else {
        &["--lang", "en"]
    });
    let output = command.output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn json(folder: &Path, arguments: &str) -> Value {
    let (status, output, errors) = call(folder, &format!("{arguments} --json"));
    assert_eq!(status, 0, "{errors}");
    let mut value: Value = serde_json::from_str(&output).unwrap();
    value.as_object_mut().unwrap().remove("seconds");
    value
}

fn project(sample: &str) -> TempDir {
    let scratch = tempfile::tempdir().unwrap();
    json(scratch.path(), &format!("new . --sample {sample}"));
    scratch
}

#[test]
fn the_next_command_that_new_suggests_quotes_a_folder_with_spaces() {
    let scratch = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_critical-point"));
    let output = command.current_dir(&scratch).args(["new", "lista 1", "--lang", "en"]).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().contains("run \"lista 1\""));
}

#[test]
fn the_top_of_the_manual_sample_is_the_originals_first_portfolio() {
    let scratch = project("manual");
    let top = &json(scratch.path(), "run")["points"][0];
    let expected = [0.0, 0.0, 0.5, 0.0, 0.02, 0.03, 0.05, 0.4];
    assert!(
        expected.iter().enumerate().all(|(i, weight)| (top["weights"][i].as_f64().unwrap() - weight).abs() < 1e-12)
    );
    assert!(call(scratch.path(), "run").1.contains("9.39E-02"));
}

#[test]
fn choices_are_labelled_in_the_order_given() {
    let chosen = json(project("manual").path(), "select --rate -0,5% --point 2:0.5 --return 9 --eta 0 --return -1e0");
    let column = |key: &str| {
        chosen["portfolios"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row[key].as_str().unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(column("label"), "A B C D E");
    assert!(column("status").ends_with("between high critical low"));
    assert!(
        (chosen["portfolios"][0]["rate"].as_f64().unwrap() + 0.005).abs() < 1e-12
            && chosen["portfolios"][3]["rate"].is_null()
    );
}

#[test]
fn report_calc_and_plot_first_run_what_is_missing() {
    let scratch = project("tobin");
    let read = |name: &str| std::fs::read_to_string(scratch.path().join(name)).unwrap();
    json(scratch.path(), "report");
    assert!(
        ["portfolio C", "Cash lent", "Cash borrowed"].iter().all(|words| read("REPORT.CP").contains(words)),
        "the saved selections"
    );
    json(scratch.path(), "plot --std 0.2 -o graph.svg");
    assert!(read("graph.svg").contains("PETR4"));
    std::fs::write(scratch.path().join("folios.cp"), "mine1 = {1@PETR4};").unwrap();
    assert!(call(scratch.path(), "calc").1.starts_with("mine1: e = 1.90E-01  s = 3.80E-01"));
}

#[test]
fn the_language_changes_messages_but_not_json_or_the_stages_files() {
    let scratch = project("options");
    let outputs = |language: &str| {
        (
            json(scratch.path(), &format!("run --lang {language}")),
            std::fs::read(scratch.path().join("MARKIN.M")).unwrap(),
        )
    };
    assert_eq!(outputs("en"), outputs("pt-BR"));
    assert!(call(scratch.path(), "calc --lang pt-BR").2.contains("FOLIOS.CP: erro: este arquivo não existe"));
    assert!(call(scratch.path(), "--help --lang pt-BR").1.contains("Comandos"));
}

#[test]
fn bad_input_exits_with_1_and_wrong_usage_with_2() {
    let scratch = project("manual");
    let status = |arguments| call(scratch.path(), arguments).0;
    assert_eq!(["new .", "run nowhere", "solve", "filter"].map(status), [1; 4]);
    assert_eq!(
        ["select", "select --eta x", "select --point 0", "plot -o a.gif", "run --lang xx", "new x --sample y"]
            .map(status),
        [2; 6]
    );
    let failure: Value = serde_json::from_str(&call(scratch.path(), "solve --json").1).unwrap();
    assert_eq!(failure["errors"][0]["file"], "MARKIN.M");
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_it_points_to_run() {
    let (status, _, errors) = call(Path::new("."), "");
    assert!(status == 1 && errors.contains("critical-point run"), "{errors}");
}

#[test]
fn from_prices_to_a_pdf_in_two_commands_and_through_a_zip() {
    let scratch = tempfile::tempdir().unwrap();
    let prices = "Date,A,B\n2024-01-31,10,20\n2024-02-29,11,20\n2024-03-31,11,21\n2024-04-30,12.1,21\n";
    std::fs::write(scratch.path().join("p.csv"), prices).unwrap();
    json(scratch.path(), "new one --prices p.csv");
    let report = json(scratch.path(), "report one --best-sharpe --least-risk -o r.pdf");
    assert!(report["horizon"] == "a year" && report["portfolios"][1]["eta"] == 0.0);
    assert!(std::fs::read(scratch.path().join("r.pdf")).unwrap().starts_with(b"%PDF"));
    json(scratch.path(), "pack one -o one.zip");
    json(scratch.path(), "new two --from one.zip");
    assert_eq!(
        json(scratch.path(), "report two --best-sharpe --least-risk -o r.xlsx")["portfolios"],
        report["portfolios"]
    );
}

#[test]
fn the_put_of_the_skewness_lesson_is_bought_only_with_an_alpha() {
    let scratch = project("skewness");
    let chosen = json(scratch.path(), "select --eta 0.5 --eta 0.5 --alpha 3");
    let [plain, skewed] = [0, 1].map(|row| &chosen["portfolios"][row]);
    assert!(plain["weights"][3] == 0.0 && plain.get("alpha").is_none());
    assert!(skewed["weights"][3].as_f64().unwrap() > 0.0 && skewed["k"].is_null());
    for stray in ["--alpha 1 --eta 0.5", "--eta 0.5 --std 0.1 --alpha 1", "--eta 0.5 --alpha 1 --alpha 2"] {
        assert_eq!(call(scratch.path(), &format!("select {stray}")).0, 2, "{stray}");
    }
}

#[test]
fn a_backtest_writes_none_of_the_stages_files() {
    let scratch = project("backtest");
    let backtest = json(scratch.path(), "backtest --least-risk -o b.svg");
    let labels: Vec<_> = backtest["strategies"].as_array().unwrap().iter().map(|one| one["label"].clone()).collect();
    assert_eq!(labels, ["A", "1/N", "SP500"]);
    assert!(scratch.path().join("b.svg").exists() && !scratch.path().join("FILTER.CP").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn a_covariance_that_the_memory_cannot_hold_is_refused() {
    let scratch = tempfile::tempdir().unwrap();
    let (assets, mut table) = (10_000, String::from("Date"));
    table.extend((0..assets).map(|asset| format!(",A{asset}")));
    for day in 13..18 {
        table += &format!("\n2020-01-{day}");
        table.extend((0..assets).map(|asset| format!(",{}", 100_000 + asset + day * day)));
    }
    std::fs::write(scratch.path().join("wide.csv"), table).unwrap();
    json(scratch.path(), "new p --prices wide.csv");
    // The covariance alone takes 800 MB, and each thread some more.
    let script = "ulimit -v 750000; RAYON_NUM_THREADS=1 exec \"$0\" filter p --lang en";
    let mut shell = Command::new("sh");
    let output =
        shell.current_dir(&scratch).args(["-c", script, env!("CARGO_BIN_EXE_critical-point")]).output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{errors}");
    assert!(errors.contains("DATA: error: there is not enough memory: this step needs another 801 MB"), "{errors}");
}

#[test]
fn a_zip_is_read_and_marked_with_nothing_unpacked() {
    let (key, scratch) = (project("exercise"), tempfile::tempdir().unwrap());
    let class = scratch.path();
    json(key.path(), &format!("pack . -o {}", class.join("a.zip").display()));
    assert_eq!(json(class, "select a.zip --least-risk"), json(key.path(), "select . --least-risk"));
    assert!(call(class, "report a.zip").1.contains("Parameters of portfolio B"));
    let marks = json(class, "mark a.zip . missing.zip -o marks.csv");
    assert_eq!([0, 1].map(|row| marks["submissions"][row]["runs"].as_bool()), [Some(true), Some(false)]);
    assert_eq!(class.read_dir().unwrap().count(), 2);
}
