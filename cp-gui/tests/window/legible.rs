//! What is on the screen can be read and reached.

use crate::desk::{BUDGET, Desk, MODEL};
use egui::{Key, Modifiers};
use egui_kittest::kittest::{NodeT, Queryable};
use std::fs;

#[test]
fn warnings_are_grouped_and_those_on_the_result_come_first_and_mark_the_graph() {
    let desk = Desk::with_prices();
    for name in ["a.doc", "b.doc", "c.doc"] {
        fs::write(desk.file("DATA").join(name), "?").unwrap();
    }
    let mut student = desk.start();
    assert!(student.sees("warning (3)") && !student.sees("DATA/c.doc"));
    student.choose(&["warning (3)"]);
    assert!(student.sees("DATA/c.doc"));

    fs::write(desk.file("critical-point.toml"), "[market]\nlend = 5").unwrap();
    student.wait_until(|student| student.sees("for 5%, write 0.05"));
    student.settle();
    let top = |words| student.window.get_by_label_contains(words).rect().top();
    assert!(top("for 5%, write 0.05") < top("warning (3)") && student.sees("Warnings on this result"));
}

#[test]
fn the_graph_shows_what_a_selection_holds_and_names_what_it_crops() {
    let desk = Desk::with_pair();
    fs::write(desk.file("MODPS.CP"), "all = {AAA, BBB}; er = {0.9@AAA, 0.1@BBB}; std = {0.9@AAA, 0.1@BBB};").unwrap();
    let mut student = desk.start();
    student.type_into(MODEL, &format!("{BUDGET}cap: $[AAA] <= 0.2;"));
    assert!(
        student.sees("beyond the frame: AAA") && !student.window.get_by_label("Fit").accesskit_node().is_disabled()
    );
    student.type_into("A k", "1");
    student.click("Recalculate");
    assert!(!student.sees("beyond the frame"));
}

#[test]
fn a_cut_line_of_holdings_says_so() {
    let desk = Desk::new();
    let mut student = desk.start();
    student.window.set_size([1024.0, 600.0].into());
    student.type_into(MODEL, &format!("{BUDGET}cap: for[all] $ <= 0.125;"));
    student.click("Least risk");
    let more = student.window.get_by_label_contains(" more").rect();
    assert!(more.right() <= 1024.0 && more.bottom() <= 600.0);
}

#[test]
fn export_gives_each_format_that_it_offers() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    for (kind, start) in [("PNG", &b"\x89PNG"[..]), ("SVG", b"<svg"), ("PDF", b"%PDF")] {
        student.click("Export…");
        student.click(&format!("As {kind}"));
        student.press(Modifiers::NONE, Key::Enter);
        assert!(fs::read(desk.file(&format!("frontier.{}", kind.to_lowercase()))).unwrap().starts_with(start));
    }
}

#[test]
fn a_dialog_takes_typing_at_once_and_says_why_it_refuses() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.choose(&["Options", "Lending and borrowing…"]);
    student.window.event(egui::Event::Text("much".into()));
    student.settle();
    assert_eq!(student.value("Lending rate"), "much");
    student.press(Modifiers::NONE, Key::Enter);
    assert!(student.sees("which takes a number") && student.window.get_by_label("Lending rate").is_focused());
}

#[test]
fn a_floating_pane_comes_to_the_front_and_stays_where_it_was_put() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    for pane in ["Graph", "Numeric Template"] {
        student.click(&format!("Float {pane}"));
    }
    let top = |student: &crate::student::Student| student.window.ctx.top_layer_id();
    let template = top(&student);
    student.press(Modifiers::COMMAND, Key::Num5);
    assert_ne!(top(&student), template);
    // As after a reload, with no chance to close.
    assert!(!desk.start().sees("Float Graph"));
}

#[test]
fn the_wheel_leaves_the_graph_where_it_is() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.window.get_by_label("Frontier graph").hover();
    let (unit, delta, phase) = (egui::MouseWheelUnit::Point, egui::vec2(0.0, -200.0), egui::TouchPhase::Move);
    student.window.event(egui::Event::MouseWheel {
        unit,
        delta,
        phase,
        modifiers: Modifiers::NONE,
        source: egui::MouseWheelSource::Wheel,
    });
    student.window.run_steps(30);
    assert!(student.window.get_by_label("Fit").accesskit_node().is_disabled());
}

#[test]
fn help_has_the_tutorial() {
    let desk = Desk::with_pair();
    let mut student = desk.start();
    student.press(Modifiers::NONE, Key::F1);
    assert!(student.sees("From downloaded prices to a report"));
}

#[test]
fn a_lesson_opens_on_its_subject_under_its_title() {
    for (title, words) in [
        ("Your own views", ["Text of VIEWS.CP", "Posterior"]),
        ("What an option is worth", ["Text of MODEL.CP", "European"]),
    ] {
        let desk = Desk::new();
        let mut student = desk.start();
        student.choose(&["File", "Try a sample", title]);
        assert!(words.iter().all(|words| student.sees(words)) && student.sees(&format!("“{title}”")), "{title}");
    }
}

#[test]
fn the_critical_points_stay_clear_of_their_shadow_prices() {
    let desk = Desk::new();
    let mut student = desk.start();
    student.window.set_size([1024.0, 600.0].into());
    student.settle();
    student.click("Critical points");
    let details = student.window.get_by_label("Critical point 1").rect();
    let events = student.window.get_all_by_label_contains(" enters").map(|event| event.rect());
    assert!(events.map(|event| event.right()).fold(0.0, f32::max) <= details.left());
}
