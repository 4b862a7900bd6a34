//! The studies, each from the menu to its result.

use crate::desk::{BUDGET, Desk, MODEL};
use crate::student::Student;
use std::fs;

fn in_portuguese(desk: &Desk, sample: &str) -> Student {
    let mut student = desk.start();
    student.click("Options");
    student.choose(&["Language", "Português"]);
    student.click("Arquivo");
    student.choose(&["Experimentar", &format!("{sample} ")]);
    student
}

fn click_all(student: &mut Student, labels: &[&str]) {
    labels.iter().for_each(|label| student.click(label));
}

#[test]
fn a_backtest_follows_the_editor_and_goes_into_the_report() {
    let desk = Desk::new();
    fs::create_dir_all(desk.file("DATA")).unwrap();
    let prices = "Date,CALM,WILD\n2024-03-11,10,10\n2024-03-12,10.1,12\n2024-03-13,10,9\n2024-03-14,11,9\n";
    fs::write(desk.file("DATA/p.csv"), prices).unwrap();
    fs::write(desk.file("MODEL.CP"), BUDGET).unwrap();
    let mut student = desk.start();
    click_all(&mut student, &["Studies", "Backtest"]);
    assert!(student.sees("give each decision 2 returns"), "the error has the value that would work");
    student.click("Settings…");
    student.type_into("Returns behind each decision", "2");
    click_all(&mut student, &["Apply", "Growth", "Falls", "Weights"]);
    student.choose(&["Table ("]);
    // One day's gain of 5% for 1/N, times 252.
    assert!(student.sees("1260.00%") && student.sees("hindsight") && student.sees("A: least risk"));
    student.type_into(MODEL, &format!("{BUDGET}mix: $[CALM] == 30%;"));
    assert!(student.sees("756.00%"));
    student.click("Report");
    assert!(desk.text("REPORT.CP").contains("756.00%"));
}

#[test]
fn few_holdings_give_arcs_and_an_order() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.type_into(MODEL, &format!("{BUDGET}one: sum[all] sign($) <= 1; price = {{30@AAA, 7@BBB}};"));
    student.type_into("A e", "11%");
    student.click("Recalculate");
    assert_eq!(student.value("A s"), "20.00%");
    click_all(&mut student, &["Composition", "Critical points", "Studies", "Portfolio"]);
    student.type_into("Buy with", "1,000");
    student.window.key_press(egui::Key::Enter);
    student.settle();
    assert!(student.sees("990.00") && desk.text("critical-point.toml").contains("money = 1000"));
}

#[test]
fn a_view_moves_the_frontier_as_it_is_typed() {
    let desk = Desk::with_pair();
    fs::write(desk.file("VIEWS.CP"), "").unwrap();
    let mut student = desk.start();
    student.click("VIEWS.CP");
    student.type_into("Text of VIEWS.CP", "up: er[BBB] == 50%;");
    assert!((student.app().frontier().unwrap().points()[0].expected_return - 0.3).abs() < 1e-12);
    click_all(&mut student, &["Data", "Views"]);
    assert!(student.sees("30.00%"));
}

#[test]
fn an_alpha_is_typed_beside_eta_and_saved() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    click_all(&mut student, &["Studies", "Skewness"]);
    student.type_into("A eta", "100");
    student.type_into("A alpha", "1");
    click_all(&mut student, &["Recalculate", "Report"]);
    assert_eq!([student.value("A e"), student.value("A k")], ["20.00%", ""]);
    assert!(
        desk.text("critical-point.toml").contains("alpha = 1") && desk.text("REPORT.CP").contains("Skewness: 0.505")
    );
}

/// Also checks that each glyph exists and each input has a name.
#[test]
fn every_page_of_the_lessons_draws_in_portuguese() {
    for (sample, labels, words) in [
        ("backtest", &["Estudos", "Backtest", "Pesos", "Tabela", "Ajustes…"][..], "Referência"),
        ("holdings", &["Estudos", "Carteira"], "Dinheiro que sobra"),
        ("drift", &["Dados", "Betas"], "Deriva a cada intervalo"),
        ("lattice", &["Estudos", "Valor das opções", "Exercício antecipado", "Resultado", "Valores"], "Implícita"),
        ("skewness", &["Estudos", "Assimetria", "Superfície", "Distribuição"], "O retorno de A"),
    ] {
        let desk = Desk::new();
        let mut student = in_portuguese(&desk, sample);
        click_all(&mut student, labels);
        assert!(student.sees(words), "{sample}");
    }
}
