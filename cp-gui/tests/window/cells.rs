//! The ways out for a price file that the reader cannot settle.

use crate::desk::{BUDGET, Desk, PRICES};
use crate::student::Student;
use egui::{Event, Modifiers, PointerButton, pos2};
use egui_kittest::kittest::Queryable;
use std::fs;

const DOUBTFUL: &str = "Date,Open,High\n2024-05-13,10,20\n2024-05-14,11,30\n2024-05-15,12,25\n2024-05-16,13,26\n";

fn with_file(name: &str, text: &str) -> (Desk, Student) {
    let desk = Desk::new();
    fs::create_dir_all(desk.file("DATA")).unwrap();
    fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
    fs::write(desk.file(&format!("DATA/{name}")), text).unwrap();
    let mut student = desk.start();
    student.window.set_size(egui::vec2(1024.0, 600.0));
    student.settle();
    student.click("Data");
    (desk, student)
}

/// Each corner is a column's letter and a line.
fn drag(student: &mut Student, corners: [(&str, usize); 2]) {
    let [from, to] = corners.map(|(letter, line)| {
        let middle = |label: String| student.window.get_by_label(&label).rect().center();
        pos2(middle(format!("Mark column {letter}")).x, middle(format!("Line {line}")).y)
    });
    let button = |pos, pressed| Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };
    for event in [Event::PointerMoved(from), button(from, true), Event::PointerMoved(to), button(to, false)] {
        student.window.event(event);
        student.window.step();
    }
    student.settle();
}

#[test]
fn a_click_on_a_column_answers_the_question_and_is_saved() {
    let (desk, mut student) = with_file("x.csv", DOUBTFUL);
    student.click("Mark the cells…");
    student.choose(&["Column C:", "Use as the price"]);
    assert!(student.sees("Column C: price") && student.app().frontier().is_some());
    assert!(desk.text("critical-point.toml").contains("price_columns = [\"High\"]"));
    student.click("Guess again");
    assert!(student.sees("F Filter: failed"));
    student.click("Undo");
    assert!(student.is_solved());
}

#[test]
fn two_drags_mark_a_table_and_each_can_be_undone() {
    let (desk, mut student) = with_file("x.csv", DOUBTFUL);
    student.click("Mark the cells…");
    drag(&mut student, [("A", 2), ("A", 5)]);
    drag(&mut student, [("C", 5), ("C", 2)]);
    assert!(desk.text("critical-point.toml").contains("range = [\"A2:A5, C2:C5\"]") && student.is_solved());
    student.click("Mark column B");
    assert!(student.sees("Series read: 2"));
    student.click("Undo");
    assert!(student.sees("Series read: 1") && student.value("Range") == "A2:A5, C2:C5");
    student.type_into("Range", "a3:a5; b3:b5");
    student.press(Modifiers::NONE, egui::Key::Enter);
    assert!(student.sees("Series read: 1, from 2024-05-14"));
}

#[test]
fn a_competing_reading_is_picked_by_its_plot() {
    let (desk, mut student) = with_file("x.csv", DOUBTFUL);
    student.click("Use reading 2");
    assert!(desk.text("critical-point.toml").contains("price_columns = [\"High\"]") && student.is_solved());
}

#[test]
fn unticking_a_sheet_leaves_the_others_as_they_were() {
    let sheet = |(name, scale): (&str, usize)| {
        let row = |day: usize| format!("<Row><Cell>2024-05-{day}</Cell><Cell>{}</Cell></Row>", 100 + day * scale % 7);
        format!(
            "<Worksheet Name=\"{name}\"><Row><Cell>Date</Cell><Cell>Close</Cell></Row>{}</Worksheet>",
            (13..18).map(row).collect::<String>()
        )
    };
    let (desk, mut student) =
        with_file("x.xls", &format!("<?xml?>{}", [("A", 1), ("B", 2), ("C", 3)].map(sheet).concat()));
    student.click("Cells…");
    student.click("Read it");
    assert!(desk.text("critical-point.toml").contains("ignore_sheets = [\"A\"]") && student.sees(": B, C"));
    student.click("Read it");
    student.click("Mark column A");
    student.click("Mark column B");
    assert!(student.sees(": A, B, C"));
}

#[test]
fn pasted_cells_become_a_file() {
    let (desk, mut student) = with_file("x.csv", DOUBTFUL);
    student.choose(&["Remove file"]);
    student.click("Paste cells…");
    student.window.event(Event::Paste(PRICES.replace(',', "\t")));
    student.settle();
    assert!(desk.text("DATA/pasted-1.tsv").contains('\t') && student.is_solved());
}
