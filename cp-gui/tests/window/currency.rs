//! Nothing stale is shown, or leaves the window, as if it were current.

use crate::desk::{BUDGET, Desk, top_weights};
use std::fs;

#[test]
fn the_live_frontier_follows_a_generated_file_edited_here_or_outside() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.click("Run all");
    fs::write(desk.file("ERSX.CP"), desk.text("ERSX.CP") + "er[BBB] = 0.5;\n").unwrap();
    student.wait_until(|student| top_weights(student) == [0.0, 1.0]);
    student.settle();
    assert!(student.sees("M Model: stale") && student.sees("results follow the edit"));

    student.click("Run all");
    student.click("Open file");
    student.choose(&["MARKIN.M"]);
    student.type_into("Text of MARKIN.M", &(desk.text("MARKIN.M") + "te = 0.5;\n"));
    assert_eq!(top_weights(&student), [0.0, 0.5]);
    student.click("Run all");
    assert!(top_weights(&student) == [0.0, 0.5] && student.sees("Q Solve: fresh"));
}

#[test]
fn estimates_are_not_exported_once_the_filter_fails() {
    let desk = Desk::new();
    fs::create_dir_all(desk.file("DATA")).unwrap();
    fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
    let prices = "Date,AAA\n2024-01-02,10\n2024-01-03,11\n2024-01-04,13\n";
    fs::write(desk.file("DATA/x.csv"), prices).unwrap();
    let mut student = desk.start();
    for (name, is_written) in [("good.csv", true), ("stale.csv", false)] {
        student.click("File");
        student.click("Export");
        student.choose(&["Estimates as CSV"]);
        student.type_into("Path", desk.file(name).to_str().unwrap());
        if !is_written {
            fs::write(desk.file("DATA/x.csv"), prices.replace("11", "oops")).unwrap();
        }
        student.click("Write file");
        assert_eq!(desk.file(name).exists(), is_written);
    }
    assert!(student.sees("no up-to-date result"));
}
