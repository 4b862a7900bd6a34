//! Work that has not been saved is never lost.

use crate::desk::{BUDGET, Desk, MODEL};
use crate::student::Student;
use egui::{ViewportCommand, ViewportEvent};
use egui_kittest::kittest::Queryable;
use std::fs;

fn has_backup(desk: &Desk, start: &str) -> bool {
    let mut files = fs::read_dir(desk.0.path().join("home")).unwrap();
    files.any(|file| file.unwrap().file_name().to_string_lossy().starts_with(start))
}

#[test]
fn closing_with_unsaved_text_asks_first() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    let has_sent = |student: &Student, command| {
        student.window.output().viewport_output.values().any(|viewport| viewport.commands.contains(&command))
    };
    student.type_into(MODEL, "# mine");
    student.window.input_mut().viewports.entry(egui::ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
    student.window.step();
    assert!(has_sent(&student, ViewportCommand::CancelClose) && !has_sent(&student, ViewportCommand::Close));
    student.settle();
    student.window.get_by_label("Save changes").click();
    student.wait_until(|student| has_sent(student, ViewportCommand::Close));
    assert_eq!(desk.text("MODEL.CP"), "# mine");
}

#[test]
fn typing_survives_a_crash() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, "# not saved");
    student.wait_until(|_| has_backup(&desk, "unsaved"));
    drop(student);
    let student = desk.start();
    assert!(student.value(MODEL) == "# not saved" && student.sees("recovered") && desk.text("MODEL.CP") == BUDGET);
}

#[test]
fn closing_a_minimised_window_backs_up_and_asks() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, "# mine");
    let commands = student.while_minimised(vec![ViewportEvent::Close]);
    assert!(commands.contains(&ViewportCommand::CancelClose) && commands.contains(&ViewportCommand::Minimized(false)));
    assert!(has_backup(&desk, "unsaved"));
    student.settle();
    student.click("Discard");
    eframe::App::on_exit(student.window.state_mut(), None);
    assert!(!has_backup(&desk, "unsaved"), "what is given up does not come back");
}

#[test]
fn a_minimised_window_with_nothing_unsaved_just_closes() {
    let commands = Desk::with_pair().start().while_minimised(vec![ViewportEvent::Close]);
    assert!(!commands.contains(&ViewportCommand::CancelClose));
}

#[test]
fn template_rows_survive_a_crash() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into("A e", "14%");
    student.click("Recalculate");
    student.type_into("B k", "2");
    student.while_minimised(vec![ViewportEvent::Close]);
    drop(student);
    let student = desk.start();
    assert_eq!(["A eta", "B k", "B eta"].map(|cell| student.value(cell)), ["0.1000", "2", "0.0000"]);
    assert!(student.sees("were recovered") && !desk.file("critical-point.toml").exists());
}

#[test]
fn a_crash_just_after_saving_brings_back_no_older_rows() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into("A e", "14%");
    student.wait_until(|_| has_backup(&desk, "unsaved-rows"));
    student.type_into("B k", "2");
    student.click("Save");
    drop(student);
    let student = desk.start();
    assert!(student.value("B k") == "2" && !student.sees("were recovered"));
}

#[test]
fn every_spelling_of_a_path_finds_the_backup() {
    let desk = Desk::with_pair();
    let home = desk.0.path().join("home");
    let mut student = Student::start(&home, Some(&desk.0.path().join("project")));
    student.type_into(MODEL, "# not saved");
    student.wait_until(|_| has_backup(&desk, "unsaved"));
    for spelling in ["project/", "project/.", "home/../project"] {
        assert_eq!(
            Student::start(&home, Some(&desk.0.path().join(spelling))).value(MODEL),
            "# not saved",
            "{spelling}"
        );
    }
}
