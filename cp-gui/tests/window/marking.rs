//! The teacher's round, in a browser: hand out, write, copy a table, and mark.

use crate::page::{downloaded, happen, open};
use cp_gui::browser::PageEvent;
use cp_project::Sample;
use cp_store::{Memory, Store, archive};
use egui_kittest::kittest::Queryable;
use std::rc::Rc;

fn exercise(model: Option<&str>) -> Vec<u8> {
    let store = Memory::default();
    Sample::named("exercise").unwrap().copy_into(&store).unwrap();
    model.into_iter().for_each(|model| store.save("MODEL.CP", model).unwrap());
    store.put("list.pdf", b"%PDF").unwrap();
    archive::pack(&store).unwrap()
}

#[test]
fn the_exercise_shows_when_it_opens_and_unsaved_notes_reach_the_report() {
    let (tab, mut student) = open(&Rc::default());
    happen(&tab, &mut student, PageEvent::Handout("list.zip".into(), Some(exercise(None))));
    assert!(student.sees("What does a limit cost?"));
    student.click("Open list.pdf");
    assert_eq!(downloaded(&tab, "list.pdf"), b"%PDF");
    student.click("Your discussion");
    student.type_into("Text of NOTES.md", "It costs little.");
    student.choose(&["Options", "Report…"]);
    student.click("Correlations");
    student.click("Apply");
    student.choose(&["File", "Export", "Report as Markdown"]);
    let report = String::from_utf8(downloaded(&tab, "report.md")).unwrap();
    assert!(
        report.contains("It costs little.") && report.contains("## Estimates") && !report.contains("## Correlations")
    );
    student.choose(&["File", "Export", "Report as a workbook"]);
    assert!(downloaded(&tab, "report.xlsx").starts_with(b"PK"));
}

#[test]
fn a_class_is_marked_and_its_table_copied() {
    let (tab, mut student) = open(&Rc::default());
    happen(&tab, &mut student, PageEvent::Handout("key.zip".into(), Some(exercise(None))));
    student.choose(&["File", "Mark submissions"]);
    let class = vec![("right.zip".into(), exercise(None)), ("broken.zip".into(), exercise(Some("?")))];
    happen(&tab, &mut student, PageEvent::Files(class));
    assert!(student.sees("Submissions: 2. Run: 1. Agree: 1."));
    student.click("Save as CSV…");
    assert!(String::from_utf8(downloaded(&tab, "marks.csv")).unwrap().contains("right.zip,,yes,,yes,0,0,"));

    student.window.get_by_label("right.zip").click_secondary();
    student.settle();
    student.window.get_by_label("Copy as LaTeX").click();
    let is_copied = |command: &egui::OutputCommand| matches!(command, egui::OutputCommand::CopyText(text) if text.contains("right.zip & "));
    student.window.step();
    assert!(student.window.output().platform_output.commands.iter().any(is_copied));
}
