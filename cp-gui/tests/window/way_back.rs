//! Every state has a way back, by the controls alone.

use crate::desk::{BUDGET, Desk, MODEL, PRICES, top_weights};
use crate::student::Student;
use cp_store::{Store, archive};
use egui::{Key, Modifiers};
use std::fs;

fn pack(desk: &Desk, student: &mut Student) -> cp_store::Memory {
    student.choose(&["File", "Save as .zip"]);
    student.give_path(&desk.elsewhere("out.zip"));
    archive::unpack(&fs::read(desk.elsewhere("out.zip")).unwrap()).unwrap()
}

#[test]
fn a_stray_file_of_estimates_is_removed_from_its_hint_and_an_empty_one_is_no_file() {
    let desk = Desk::with_prices();
    fs::write(desk.file("COVAR.M"), " \n").unwrap();
    let mut student = desk.start();
    assert!(student.is_solved());
    student.choose(&["Open file", "MODPS.CP"]);
    student.type_into("Text of MODPS.CP", "# notes");
    student.press(Modifiers::COMMAND, Key::S);
    assert!(!student.is_solved());
    student.click("Remove MODPS.CP");
    assert!(student.is_solved() && !student.sees("Text of MODPS.CP"));

    student.choose(&["File", "Project files…"]);
    student.click("Undo");
    assert_eq!(desk.text("MODPS.CP"), "# notes");
}

#[test]
fn each_change_to_the_files_can_be_undone() {
    let desk = Desk::with_prices();
    let other = PRICES.replace("CALM,WILD", "X,Y");
    fs::write(desk.elsewhere("other.csv"), &other).unwrap();
    let mut student = desk.start();
    let list = |student: &mut Student| student.choose(&["File", "Project files…"]);

    list(&mut student);
    student.click("Rename DATA/p.csv");
    student.type_into("New name", "q.csv");
    student.press(Modifiers::NONE, Key::Enter);
    assert_eq!(desk.text("DATA/q.csv"), PRICES);
    student.click("Replace… DATA/q.csv");
    student.give_path(&desk.elsewhere("other.csv"));
    assert_eq!(desk.text("DATA/q.csv"), other);
    list(&mut student);
    student.click("Save a copy… DATA/q.csv");
    student.give_path(&desk.elsewhere("copy.csv"));
    assert_eq!(fs::read_to_string(desk.elsewhere("copy.csv")).unwrap(), other);
    list(&mut student);
    student.click("Add…");
    student.give_path(&desk.elsewhere("copy.csv"));
    list(&mut student);
    student.click("Remove MODEL.CP");
    assert!(!desk.file("MODEL.CP").exists() && desk.file("DATA/copy.csv").exists());

    (0..4).for_each(|_| student.click("Undo"));
    assert_eq!(fs::read_dir(desk.file("DATA")).unwrap().count(), 1);
    assert_eq!([desk.text("DATA/p.csv"), desk.text("MODEL.CP")], [PRICES, BUDGET]);
    assert!(student.is_solved());
}

#[test]
fn a_half_filled_grid_is_neither_saved_nor_in_the_way() {
    let desk = Desk::with_prices();
    let mut student = desk.start();
    student.click("Data");
    student.click("Type in");
    student.type_into("name, row 1", "A");
    student.press(Modifiers::COMMAND, Key::S);
    assert!(student.sees("Saved.") && student.sees("• not applied") && student.sees("are not applied"));
    assert!(!pack(&desk, &mut student).has("MODPS.CP") && student.is_solved());
}

#[test]
fn a_removed_price_file_is_named_with_its_series_and_stays_out_of_the_zip() {
    let desk = Desk::with_prices();
    fs::write(desk.file("DATA/more.csv"), PRICES.replace("CALM,WILD", "X,Y").replace(",11,", ",12,")).unwrap();
    let mut student = desk.start();
    student.click("Data");
    student.click("Remove file (series: 2)");
    assert!(student.sees("more.csv (with X, Y)"));
    let packed = pack(&desk, &mut student);
    assert!(!packed.has("DATA-unused") && packed.price_files().unwrap().len() == 1);

    student.choose(&["File", "Project files…"]);
    student.click("Restore DATA-unused/more.csv");
    assert_eq!(top_weights(&student).len(), 4);
}

#[test]
fn a_spoiled_sample_is_reset() {
    let desk = Desk::new();
    let mut student = desk.start();
    let (model, weights) = (student.value(MODEL), top_weights(&student));
    student.type_into(MODEL, "spoiled");
    student.type_into("A e", "9%");
    student.press(Modifiers::COMMAND, Key::S);
    student.choose(&["File", "Reset this sample"]);
    assert!(student.is_solved());
    assert_eq!((student.value(MODEL), top_weights(&student), student.value("A e")), (model, weights, String::new()));
}

#[test]
fn a_hint_s_button_applies_its_setting() {
    let desk = Desk::with_prices();
    fs::write(desk.file("critical-point.toml"), "# mine\n[filter]\nsamples = 500\n").unwrap();
    let mut student = desk.start();
    assert!(!student.is_solved() && !student.sees("critical-point.toml:"));
    student.click("Apply this");
    assert!(student.is_solved() && desk.text("critical-point.toml").contains("# mine\n[filter]\nsamples = 3"));
}

#[test]
fn a_new_project_opens_with_an_invitation() {
    let desk = Desk::new();
    let mut student = desk.start();
    student.choose(&["File", "New project"]);
    student.give_path(desk.file("").to_str().unwrap());
    assert_eq!(
        ["No prices yet", "no prices and no estimates", ": failed"].map(|words| student.sees(words)),
        [true, false, false]
    );
    student.click("Type the estimates");
    assert!(student.sees("name, row 1"));
}

#[test]
fn what_cannot_be_made_is_left_out_of_the_report_with_a_line() {
    let desk = Desk::with_pair();
    fs::write(desk.file("critical-point.toml"), "[report]\nmoney = 1000\nbacktest = true\n").unwrap();
    let mut student = desk.start();
    student.type_into("A e", "15%");
    student.type_into("B e", "much");
    student.click("Report");
    let report = desk.text("REPORT.CP");
    for part in ["Backtest", "the orders in whole shares", "row B"] {
        assert!(report.contains(&format!("Left out of this report: {part}")), "{report}");
    }
    student.choose(&["File", "Export", "Report as PDF"]);
    student.give_path(&desk.elsewhere("out.pdf"));
    assert!(fs::read(desk.elsewhere("out.pdf")).unwrap().starts_with(b"%PDF"));
}
