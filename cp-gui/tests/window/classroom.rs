//! From downloaded files, or a textbook's numbers, to what is handed in.

use crate::desk::{BUDGET, Desk, MODEL, top_weights};
use egui_kittest::kittest::Queryable;
use std::fs;

#[test]
fn from_a_folder_of_prices_to_a_pdf_in_five_clicks() {
    let desk = Desk::new();
    let downloads = desk.0.path().join("downloads");
    fs::create_dir(&downloads).unwrap();
    for (name, prices) in [("A.csv", [10.0, 11.0, 11.0, 12.1]), ("B.csv", [20.0, 20.0, 21.0, 21.0])] {
        let rows = (1..).zip(prices).map(|(month, price)| format!("2024-0{month}-28,{price}\n"));
        fs::write(downloads.join(name), format!("Date,Close\n{}", rows.collect::<String>())).unwrap();
    }
    let mut student = desk.start();
    student.click("File");
    student.choose(&["Add prices"]);
    student.type_into("Path", downloads.to_str().unwrap());
    student.click("Add");
    student.type_into("Path", desk.file("").to_str().unwrap());
    student.click("Create");
    student.click("Best Sharpe");
    assert!(student.value("A e").ends_with('%') && student.sees("A (best Sharpe ratio)"));
    student.click("PDF…");
    student.click("Write file");
    assert!(fs::read(desk.file("report.pdf")).unwrap().starts_with(b"%PDF"));
    student.click("figures…");
    assert!(student.sees("Expected return over a year") && student.sees("Value at risk, 5%, over a month"));
}

#[test]
fn an_exercise_is_pasted_into_the_grid_and_survives_a_crash() {
    let desk = Desk::with_budget();
    let mut student = desk.open_grid();
    student.click("Covariances");
    // A change to another file leaves that choice alone.
    fs::write(desk.file("MODEL.CP"), format!("{BUDGET} # outside")).unwrap();
    student.wait_until(|student| student.value(MODEL).contains("outside"));
    student.type_into("name, row 1", "Asset\tReturn\nX\t20%\nY\t10%\n");
    assert!(student.sees("the matrix at"));
    eframe::App::on_exit(student.window.state_mut(), None);

    let mut student = desk.open_grid();
    student.type_into("X, row 1", "0,04\t0\n0\t0,01");
    student.click("Apply");
    assert!(top_weights(&student) == [1.0, 0.0] && desk.file("COVAR.M").exists());
    student.click("Least risk");
    student.click("Best Sharpe");
    assert_eq!(["A e", "B e"].map(|cell| student.value(cell)), ["12.00%", "13.33%"]);
    student.click("Risks and correlations");
    assert_eq!(student.value("std, row 1"), "0.2");
    assert!(student.window.query_by_label("name, row 3").is_none());
    fs::write(desk.file("COVAR.M"), "0.09 0\n0 0.01").unwrap();
    student.click("Revert");
    student.wait_until(|student| student.value("X, row 1") == "0.09");
}

#[test]
fn the_lesson_follows_the_language_until_it_is_edited() {
    let desk = Desk::new();
    let mut student = desk.start();
    student.click("Options");
    student.choose(&["Language", "Português"]);
    assert!(student.value("Texto de MODEL.CP").contains("Oito ações"));
    student.type_into("Texto de MODEL.CP", BUDGET);
    student.click("Opções");
    student.choose(&["Idioma", "English"]);
    assert_eq!(student.value(MODEL), BUDGET);
}

#[test]
fn asking_for_the_template_takes_the_keyboard_there() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.click("N Numeric Template");
    student.window.event(egui::Event::Text("0.14".into()));
    student.settle();
    student.click("Recalculate");
    assert_eq!(student.value("A k"), "1");
}

#[test]
fn the_textbooks_complete_portfolio_is_typed_in_percentages() {
    let desk = Desk::with_budget();
    let mut student = desk.start();
    student.click("Data");
    student.click("Type in");
    student.type_into("name, row 1", "D\t8\t12\t1\t0,3\nE\t13\t20\t0,3\t1");
    assert!(student.sees("Is 8 a percentage?"));
    student.click("Yes, percentages");
    student.click("Apply");
    student.click("Options");
    student.choose(&["Lending and borrowing"]);
    student.type_into("Lending rate", "5,0");
    student.click("Apply");
    assert!(desk.text("critical-point.toml").contains("lend = 0.05\n"));
    student.type_into("A aversion", "4");
    student.type_into("B e", "12,5");
    student.click("Recalculate");
    // 74.4% goes to the tangent portfolio, which returns 11%.
    assert_eq!(["A e", "B e", "B k"].map(|cell| student.value(cell)), ["9.46%", "12,5%", "1"]);
    student.click("Report");
    assert!(
        desk.text("critical-point.toml").contains("aversion = 4")
            && desk.text("REPORT.CP").contains("Cash lent: 2.56E-01")
    );
}
