//! The teacher's exercise, and the marks of a class.

use super::{Kept, Scene};
use crate::command::{Command, OnSession, Purpose};
use crate::session::Session;
use crate::text::{self, language, say};
use crate::widgets::{self, empty_state};
use cp_page::Listing;
use cp_page::prose::{self, Prose};
use cp_project::marking;
use cp_store::files;
use egui::Ui;

#[derive(Default)]
pub(super) struct ClassroomView {
    /// The text of `TASK.md`, and the names of the PDFs.
    exercise: Kept<(Vec<Prose>, Vec<String>)>,
    marks: Kept<Listing>,
}

impl ClassroomView {
    pub(super) fn task(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let (blocks, documents) = self.exercise.get(scene.session, (), || exercise(scene.session));
        if blocks.is_empty() && documents.is_empty() {
            return empty_state(ui, text::no_task(), |ui| {
                scene.button(ui, text::go_to(files::TASK), |_| OnSession::Edit(files::TASK.into()).into());
            });
        }
        ui.horizontal_wrapped(|ui| {
            for name in documents {
                let is_clicked = widgets::main_button(ui, text::open_exercise(name));
                scene.commands.extend(is_clicked.then(|| OnSession::ShowOutside(name.clone()).into()));
            }
            scene.button(ui, text::write_notes(), |_| OnSession::Edit(files::NOTES.into()).into());
        });
        super::prose::show(ui, files::TASK, blocks);
    }

    pub(super) fn marks(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let mark = |ui: &mut Ui, scene: &mut Scene| scene.button(ui, text::mark(), |_| Command::Locate(Purpose::Mark));
        if scene.session.marks.is_empty() {
            return empty_state(ui, text::no_marks(), |ui| mark(ui, scene));
        }
        ui.horizontal_wrapped(|ui| {
            mark(ui, scene);
            for extension in &marking::EXTENSIONS[..2] {
                scene.button(ui, text::export_marks(extension.to_uppercase()), |_| {
                    Command::Locate(Purpose::ExportMarks(extension))
                });
            }
            let marks = &scene.session.marks;
            let agree = marks.iter().filter(|own| own.frontier_gap == Some(0.0) && own.selection_gap == Some(0.0));
            ui.weak(say(text::marked(marks.len(), marks.iter().filter(|own| own.runs).count(), agree.count())));
        });
        let listing = self.marks.get(scene.session, (), || marking::listing(&scene.session.marks, language()));
        widgets::listing(ui, listing, ui.available_height());
    }
}

/// A teacher sees the text as it is typed.
fn exercise(session: &Session) -> (Vec<Prose>, Vec<String>) {
    let store = &*session.project.store;
    let typed = session.documents.dirty().find(|document| document.name == files::TASK).map(|own| own.text.clone());
    let text = typed.unwrap_or_else(|| match store.source(files::TASK) {
        Ok(saved) => saved.map(|source| source.text().to_owned()).unwrap_or_default(),
        Err(error) => error.render(language()),
    });
    let names = cp_project::exercise_files(store).into_iter().map(|entry| entry.path);
    (prose::read(&text), names.filter(|name| !name.eq_ignore_ascii_case(files::TASK)).collect())
}
