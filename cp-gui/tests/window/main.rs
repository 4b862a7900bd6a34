//! The student's path through the window, and what can go wrong on it.

mod cells;
mod classroom;
mod currency;
mod desk;
mod homework;
mod honesty;
mod legible;
mod marking;
mod page;
mod student;
mod studies;
mod unsaved;
mod walk;
mod way_back;

use cp_project::{Sample, parse_number};
use desk::{BUDGET, Desk, MODEL, top_weights};
use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use std::fs;
use student::Student;

#[test]
fn from_a_sample_to_a_report_and_back() {
    let desk = Desk::new();
    let mut student = desk.start();
    assert_eq!(top_weights(&student).len(), 8, "the first screen has a frontier");
    student.choose(&["File", "New from sample", "capm"]);
    student.type_into("Path", desk.file("").to_str().unwrap());
    student.click("Create");

    let model = format!("all = {{AAPL, KO, WMT}};\n{BUDGET}cap: for[all] $ <= 0.5;\n");
    student.type_into(MODEL, &model);
    assert!(top_weights(&student).len() == 3 && !desk.file("MARKIN.M").exists(), "live, and in memory");
    for stage in ["F Filter", "D Derivatives", "M Model", "Q Solve"] {
        student.click(&format!("{stage}: stale"));
        assert!(student.sees(&format!("{stage}: fresh")));
    }
    student.click("G Graph");
    student.type_into("A k", "1");
    student.click("Row B");
    student.click("Frontier graph");
    student.click("Row C");
    student.window.get_by_label("Frontier graph").click_secondary();
    student.settle();
    student.click("Plot");
    student.click("Report");
    assert!(desk.text("REPORT.CP").contains("portfolio C") && student.sees("5.00E-01@AAPL"));
    student.click("Save");
    let cells = |student: &Student| ["A e", "B s", "C e"].map(|cell| student.value(cell));
    let before = cells(&student);
    assert!(before.iter().all(|cell| parse_number(cell).is_some()), "{before:?}");

    drop(student);
    let student = Student::start(&desk.0.path().join("home"), None);
    assert_eq!((student.value(MODEL), cells(&student)), (model, before));
    assert!(student.sees("Q Solve: fresh"));
}

#[test]
fn each_column_of_the_template_chooses_the_same_portfolio() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    for (cell, typed) in [
        ("A eta", "0.1"),
        ("B e", "14%"),
        ("C v", "1e-2"),
        ("D s", "0,1"),
        ("E rate", "0.04"),
        ("F k", "1"),
        ("F l", "0.75"),
    ] {
        student.type_into(cell, typed);
    }
    assert!(student.sees("A: not recalculated"));
    student.click("Recalculate");
    for row in cp_project::SELECTION_ROWS {
        let numbers = ["eta", "e", "v", "s", "rate", "k", "l"]
            .map(|column| parse_number(&student.value(&format!("{row} {column}"))).unwrap());
        assert_eq!(numbers, [0.1, 0.14, 0.01, 0.1, 0.04, 1.0, 0.75], "{row}");
    }
    student.type_into("A e", "50%");
    student.window.key_press(Key::Enter);
    student.settle();
    assert!(student.sees("A: above the range"));
    student.choose(&["Format…", "Reset Numeric"]);
    assert_eq!(student.value("B e"), "");
}

#[test]
fn a_syntax_error_is_shown_as_it_is_typed_and_leads_to_its_line() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, &format!("cap: $[AAA] <= 0.5\n{BUDGET}"));
    assert!(
        student.sees("is missing at the end") && student.sees("M Model: failed") && student.sees("Last good frontier")
    );
    student.click("MODEL.CP:1:19");
    student.window.event(egui::Event::Text(";".into()));
    student.settle();
    assert_eq!(top_weights(&student), [0.5, 0.5]);
}

#[test]
fn an_infeasible_model_names_its_conflict_and_cannot_be_reported() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, &format!("{BUDGET}cap: for[all] $ <= 0.4;"));
    student.click("Report");
    assert!(
        student.sees("together: normal, cap") && student.sees("Q Solve: failed") && !desk.file("REPORT.CP").exists()
    );
}

#[test]
fn names_are_completed() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, "x = {");
    student.window.event(egui::Event::Text("b".into()));
    student.settle();
    student.window.key_press(Key::Tab);
    student.settle();
    assert_eq!(student.value(MODEL), "x = {BBB");
}

#[test]
fn a_file_changed_outside_is_reloaded_or_asked_about() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    fs::write(desk.file("MODEL.CP"), format!("{BUDGET}cap: $[AAA] <= 0.7;")).unwrap();
    student.wait_until(|student| top_weights(student) == [0.7, 0.3]);

    student.type_into(MODEL, "# mine");
    fs::write(desk.file("MODEL.CP"), "# theirs").unwrap();
    student.wait_until(|student| student.sees("Another program changed MODEL.CP"));
    student.settle();
    student.click("Keep mine");
    student.window.key_press_modifiers(Modifiers::COMMAND, Key::S);
    student.settle();
    assert_eq!(desk.text("MODEL.CP"), "# mine");
}

#[cfg(unix)]
#[test]
fn a_read_only_folder_says_so_and_keeps_the_text() {
    use std::os::unix::fs::PermissionsExt;
    let desk = Desk::with_pair();
    let mut student = desk.start();
    fs::set_permissions(desk.file(""), fs::Permissions::from_mode(0o555)).unwrap();
    student.type_into(MODEL, "# mine");
    student.click("Run all");
    fs::set_permissions(desk.file(""), fs::Permissions::from_mode(0o755)).unwrap();
    assert!(student.sees("read-only") && student.value(MODEL) == "# mine");
}

#[test]
fn the_last_of_many_quick_edits_wins_and_then_the_window_rests() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    (1..10).for_each(|tenths| student.start_typing(MODEL, &format!("{BUDGET}cap: $[AAA] <= 0.{tenths};")));
    student.settle();
    assert_eq!(top_weights(&student), [0.9, 0.1]);
    student.wait_until(|student| {
        student
            .window
            .output()
            .viewport_output
            .values()
            .all(|viewport| viewport.repaint_delay == std::time::Duration::MAX)
    });

    student.click("Live");
    student.type_into(MODEL, BUDGET);
    assert!(top_weights(&student) == [0.9, 0.1] && student.sees("Out of date"));
    student.window.key_press(Key::F5);
    student.settle();
    assert_eq!(top_weights(&student), [1.0, 0.0]);
}

#[test]
fn solving_old_files_does_not_replace_the_live_frontier() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.click("Run all");
    student.type_into(MODEL, &format!("{BUDGET}cap: $[AAA] <= 0.7;"));
    student.click("Q Solve: stale");
    assert!(top_weights(&student) == [0.7, 0.3] && student.sees("out of date"));
}

#[test]
fn market_rates_are_set_in_a_dialog() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.window.get_by_label("Options").click();
    student.settle();
    student.choose(&["Lending and borrowing"]);
    student.type_into("Lending rate", "4%");
    student.click("Apply");
    student.type_into("A s", "0.05");
    student.click("Recalculate");
    assert!(student.sees("cash 50.00%") && desk.text("critical-point.toml").contains("lend = 0.04"));
}

#[test]
fn an_ambiguous_file_is_settled_in_the_data_pane() {
    let desk = Desk::new();
    fs::create_dir_all(desk.file("DATA")).unwrap();
    fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
    fs::write(desk.file("DATA/x.csv"), "t,AAA\n02/01/2024,10\n03/01/2024,11\n04/01/2024,12\n").unwrap();
    let mut student = desk.start();
    student.click("DATA/x.csv:2");
    student.click("Dates");
    student.click("d/m/y");
    assert!(student.sees("2024-01-02 to 2024-01-04") && student.app().frontier().is_some());
    student.click("Remove file");
    assert!(desk.file("DATA-unused/x.csv").exists() && student.sees("No prices yet"));
}

/// Also checks that each glyph exists and each input has a name.
#[test]
fn every_pane_and_dialog_of_every_sample_draws_in_portuguese() {
    let desk = Desk::new();
    let mut student = desk.start();
    student.click("Options");
    student.choose(&["Language", "Português"]);
    for sample in Sample::all() {
        student.click("Arquivo");
        student.choose(&["Experimentar", &format!("{} ", sample.name())]);
        for label in [
            "Composição",
            "Dados",
            "Preços",
            "Estimativas",
            "Correlações",
            "Linha de mercado",
            "Digitar",
            "REPORT.CP",
            "Pontos críticos",
            "Calculadora",
        ] {
            student.click(label);
        }
        assert!(student.sees("Nenhum erro"), "{}", sample.name());
    }
    student.window.key_press(Key::F1);
    student.settle();
    student.click("Referência de MDL");
    for dialog in [
        "Filtro…",
        "Aplicar e tomar emprestado…",
        "Poucos ativos…",
        "Gráfico…",
        "Números…",
        "Relatório…",
        "Editor externo…",
    ] {
        student.click("Opções");
        student.click(dialog);
        student.window.key_press(Key::Escape);
        student.settle();
    }
    student.click("Soltar Editor");
    assert!(student.value("Texto de MODEL.CP").contains("normal"));
}
