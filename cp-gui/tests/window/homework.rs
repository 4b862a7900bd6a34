//! A rate, an index, rules, variants and betas.

use crate::desk::{BUDGET, Desk, MODEL, top_weights};
use std::fs;

#[test]
fn stocks_an_index_and_the_selic_need_nothing_typed() {
    let desk = Desk::new();
    let downloads = desk.0.path().join("downloads");
    fs::create_dir(&downloads).unwrap();
    let rows = |cell: &dyn Fn(u32) -> String| {
        (1..=12).map(|month| format!("28/{month:02}/2023;{}\n", cell(month))).collect::<String>()
    };
    let prices = |month: u32| {
        format!(
            "{};{};{}",
            100 + 4 * month + month % 2 * 9,
            50 + 3 * month - month % 3 * 2,
            900 + 9 * month + month % 2 * 30
        )
    };
    fs::write(downloads.join("acoes.csv"), format!("Data;AAAA3;BBBB4;IBOV\n{}", rows(&prices))).unwrap();
    fs::write(downloads.join("bcdata.sgs.4390.csv"), format!("data;valor\n{}", rows(&|_| "0,50".into()))).unwrap();
    let mut student = desk.start();
    student.click("File");
    student.choose(&["Add prices"]);
    student.type_into("Path", downloads.to_str().unwrap());
    student.click("Add");
    student.type_into("Path", desk.file("").to_str().unwrap());
    student.click("Create");
    student.click("Best Sharpe");
    assert_eq!((top_weights(&student).len(), student.value("A rate").as_str()), (2, "6.00%"));
    student.click("figures…");
    assert!(student.sees("Jensen's alpha"));
    student.click("Report");
    assert!(desk.text("REPORT.CP").contains("Against the rate and the benchmark"));

    student.click("Data");
    student.click("Roles");
    student.click("IBOV");
    assert_eq!(top_weights(&student).len(), 3);
    assert!(desk.text("critical-point.toml").contains("benchmark = \"IBOV\""));
}

#[test]
fn a_curve_is_kept_compared_renamed_restored_and_deleted() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.click("Rule");
    student.click("Risk parity");
    assert_eq!(student.value("A e"), "13.33%");
    student.click("Keep this curve");
    student.type_into(MODEL, &format!("{BUDGET}cap: for[all] $ <= 0.6;"));
    student.click("Curves");
    student.click("Compare");
    student.click("Table");
    assert!(student.sees("curve 1") && student.sees("66.67%") && student.sees("breaks cap"));

    student.click("Graph");
    student.click("Curves");
    student.click("Variants…");
    student.click("Rename curve 1");
    student.type_into("New name", "free");
    student.press(egui::Modifiers::NONE, egui::Key::Enter);
    student.click("Restore free");
    assert_eq!((desk.text("MODEL.CP").as_str(), top_weights(&student)), (BUDGET, vec![1.0, 0.0]));
    student.click("Delete free");
    assert!(!desk.file("VARIANTS/free").exists());
    student.click("Undo");
    assert_eq!(desk.text("VARIANTS/free/MODEL.CP"), BUDGET);
}

#[test]
fn betas_and_residual_risks_are_typed_and_come_back() {
    let desk = Desk::with_budget();
    let mut student = desk.open_grid();
    student.click("Betas");
    student.type_into("name, row 1", "X\t1,5\t40%\nY\t0,5\t0\t9%");
    for (label, typed) in [("Market's return", "12%"), ("Market's risk", "20%"), ("Riskless rate", "4%")] {
        student.type_into(label, typed);
    }
    student.click("Apply");
    let text = desk.text("MODPS.CP");
    assert!(
        text.contains("{0.16@X, 0.09@Y}") && text.contains("{0.5@X, 0.1@Y}") && desk.text("CORREL.M").contains(" 0.6"),
        "{text}"
    );
    drop(student);
    assert_eq!(desk.open_grid().value("Beta, row 1"), "1.5");
}
