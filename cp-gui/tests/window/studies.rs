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

#[test]
fn a_member_typed_in_the_grid_is_valued_and_saved_with_no_prices() {
    let desk = Desk::with_budget();
    let mut student = desk.start();
    click_all(&mut student, &["Studies", "Pension", "Members"]);
    for (column, text) in [(2, "retired"), (4, "65"), (6, "1000"), (7, "-"), (8, "-")] {
        student.type_into(&format!("line 2, column {column}"), text);
    }
    student.click("Table");
    assert!(student.sees("13,550"), "the published annuity");
    student.press(egui::Modifiers::COMMAND, egui::Key::S);
    assert!(desk.text("MEMBERS.CSV").contains("M1,retired,female,65,10,1000"));
}

#[test]
fn a_stock_needs_only_its_dialog() {
    let desk = Desk::with_budget();
    let mut student = desk.start();
    click_all(&mut student, &["Studies", "Stock", "Settings…"]);
    for (label, text) in
        [("Periods", "1"), ("Demand", "10: 50%; 20: 50%"), ("Price", "2"), ("Revenue", "5"), ("Lost", "100%")]
    {
        student.type_into(label, text);
    }
    student.click("Apply");
    // Twenty units cost 40, and fifteen are expected to be sold.
    assert!(student.sees("35.00") && desk.text("critical-point.toml").contains("[[10.0, 0.5], [20.0, 0.5]]"));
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
        ("downside", &["Estudos", "Carteira", "Retornos passados", "Comparar", "Tabela"], "CVaR"),
        ("resample", &["Leque", "Nuvem", "Quantias", "Pôr a média em uma linha"], "michaudA"),
        ("outlook", &["Por ano", "Tabela", "Leque"], "Chance da meta"),
        (
            "pension",
            &["Sobrevivência", "Superávit", "Insolvência", "Participantes", "Tábua de vida", "Tabela"],
            "só ativos",
        ),
        ("plan", &["Caminho", "Pesos", "Tabela"], "Custo de saltar"),
        ("tree", &["Patrimônio", "Validação", "Exemplos", "Regras"], "não supera o acaso"),
        ("stock", &["Temporada", "Tabela", "Ajustes…"], "Custo de um pedido"),
    ] {
        let desk = Desk::new();
        let mut student = in_portuguese(&desk, sample);
        click_all(&mut student, labels);
        assert!(student.sees(words), "{sample}");
    }
}
