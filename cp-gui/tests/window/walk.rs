//! A seeded walk of random clicks and edits, in the browser's build, which has no disk or other program to fall back on.
//! `WALKS=100 cargo test -p cp-gui walk` takes more of them.

use crate::desk::{BUDGET, PRICES};
use crate::page::{self, Tab};
use crate::student::Student;
use cp_gui::browser::PageEvent;
use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::kittest::{NodeT, Queryable};
use std::rc::Rc;

const STEPS: usize = 60;
const TEXTS: [&str; 12] =
    ["", "0", "-1", "5%", "3", "1e300", "x", "A\t1\t2", "# note", "all = {Q};", "[filter]\nsamples = 500", BUDGET];
/// The walk reads its labels in English, and keeps to its one project.
const AVOIDED: [&str; 7] =
    ["Language", "New project", "New from sample", "Try a sample", "Open project", "Recent", "Create"];

fn step(student: &mut Student, random: &mut fastrand::Rng) -> String {
    let is_control = |node: &egui_kittest::kittest::AccessKitNode| {
        let roles = [
            Role::Button,
            Role::CheckBox,
            Role::ComboBox,
            Role::Link,
            Role::RadioButton,
            Role::Tab,
            Role::TextInput,
            Role::MultilineTextInput,
        ];
        let label = node.label().unwrap_or_default();
        roles.contains(&node.role()) && !node.is_disabled() && !AVOIDED.iter().any(|avoided| label.starts_with(avoided))
    };
    let controls: Vec<_> = student.window.query_all_by(is_control).collect();
    // The last are those of an open menu or dialog.
    let first = if random.bool() { 0 } else { controls.len().saturating_sub(12) };
    let control = &controls[random.usize(first..controls.len())];
    let (role, mut said) = (control.accesskit_node().role(), control.accesskit_node().label().unwrap_or_default());
    if matches!(role, Role::TextInput | Role::MultilineTextInput) {
        control.focus();
        let text = TEXTS[random.usize(..TEXTS.len())];
        said += &format!(" <- {text:?}");
        student.window.run_steps(2);
        student.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
        student.window.event(egui::Event::Paste(text.into()));
    } else {
        control.click();
    }
    student.window.run_steps(3);
    match random.usize(..12) {
        0 => student.window.key_press(Key::Escape),
        1 => student.window.key_press(Key::Enter),
        2 => student.window.key_press_modifiers(Modifiers::COMMAND, Key::S),
        _ => {}
    }
    student.settle();
    said
}

/// Removes every file of the user's, and brings the prices and a model again.
fn find_the_way_back(tab: &Tab, student: &mut Student) {
    (0..3).for_each(|_| student.press(Modifiers::NONE, Key::Escape));
    student.choose(&["Window", "Reset"]);
    student.choose(&["File", "Project files…"]);
    while let Some(label) = removable(student) {
        student.click(&label);
    }
    student.press(Modifiers::NONE, Key::Escape);
    for (name, text) in [("p.csv", PRICES), ("MODEL.CP", BUDGET)] {
        page::happen(tab, student, PageEvent::Files(vec![(name.into(), text.into())]));
    }
    student.click("Run all");
}

fn removable(student: &Student) -> Option<String> {
    let labels = student.window.query_all_by_role(Role::Button).filter_map(|node| node.accesskit_node().label());
    let labels: Vec<String> = labels.collect();
    labels.iter().find_map(|label| Some(format!("Remove {}", label.strip_prefix("Rename ")?)))
}

#[test]
fn a_random_walk_never_panics_and_always_finds_its_way_back() {
    for seed in 0..std::env::var("WALKS").map_or(4, |walks| walks.parse().unwrap()) {
        let (tab, mut student) = page::open(&Rc::default());
        page::happen(&tab, &mut student, PageEvent::Files(vec![("p.csv".into(), PRICES.into())]));
        student.click("Create");
        let mut random = fastrand::Rng::with_seed(seed);
        for _ in 0..STEPS {
            println!("{seed}: {}", step(&mut student, &mut random));
        }
        find_the_way_back(&tab, &mut student);
        assert!(student.app().frontier().is_some() && student.sees("Q Solve: fresh"), "seed {seed}");
    }
}
