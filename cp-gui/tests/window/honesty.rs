//! The window says only what happened.

use crate::desk::{Desk, PRICES, top_weights};
use std::fs;

#[test]
fn a_clash_and_a_damaged_zip_keep_no_other_file_out() {
    let desk = Desk::with_prices();
    let downloads = std::path::PathBuf::from(desk.elsewhere("downloads"));
    fs::create_dir_all(downloads.join("data")).unwrap();
    let named = |name: &str, last: &str| {
        format!("Date,{name}\n2024-03-11,5\n2024-03-12,6\n2024-03-13,5.5\n2024-03-14,{last}\n")
    };
    for (path, text) in [
        ("a.zip", "PK broken".into()),
        ("p.csv", named("P", "7")),
        ("z.csv", named("Z", "8")),
        ("data/y.csv", named("Y", "4")),
    ] {
        fs::write(downloads.join(path), text).unwrap();
    }
    let mut student = desk.start();
    student.choose(&["File", "Add prices…"]);
    student.give_path(downloads.to_str().unwrap());
    assert_eq!(top_weights(&student).len(), 4, "CALM, WILD, Y and Z");
    assert!(desk.text("DATA/p.csv") == PRICES && !desk.file("DATA/a.zip").exists());
    assert!(student.sees("not a zip file that can be read") && student.sees("DATA/p.csv"));
}

#[test]
fn a_row_out_of_range_shows_its_portfolio() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into("A e", "50%");
    student.click("Recalculate");
    assert_eq!(student.value("A e"), "20.00%");
    assert!(student.sees("return 50.00%"), "the remark keeps what was asked");
}

#[test]
fn a_typo_in_the_own_portfolios_is_shown_where_they_would_be() {
    let desk = Desk::with_pair();
    fs::write(desk.file("FOLIOS.CP"), "mine = {0.5@AAA, 0.5@BBC};").unwrap();
    let mut student = desk.start();
    student.click("Calculator");
    assert!(student.sees("FOLIOS.CP cannot be read") && !student.sees("No portfolios of your own"));
}

#[test]
fn a_bad_saved_selection_is_not_blamed_on_the_model() {
    let desk = Desk::with_pair();
    fs::write(desk.file("critical-point.toml"), "[selections]\nB = { eta = 0.1, alpha = -1 }").unwrap();
    let project = cp_project::Folder::open(desk.file("")).unwrap();
    let mut project = cp_project::Project::new(std::sync::Arc::new(project));
    let results = project.solve_for(cp_project::Product::Chosen, &|_, _| true);
    let failure = project.hand_out(cp_project::Product::Chosen, results, Vec::new(), &|_, _| true).err().unwrap();
    assert!(failure.to_string().starts_with("B: error: alpha is -1"), "{failure}");
}

#[test]
fn a_recovered_row_has_the_format_that_it_had() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into("A e", "15%");
    student.click("Recalculate");
    student.while_minimised(vec![egui::ViewportEvent::Close]);
    assert_eq!(desk.start().value("A e"), "15.00%");
}
