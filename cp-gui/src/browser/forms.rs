//! In a browser a project has a name instead of a path.

use super::page::Page;
use super::shelf::Shelf;
use crate::command::{Command, Destination, Seed};
use crate::dialogs::{accept_or_cancel, buttons, complain, heading};
use crate::host::Form;
use crate::text::{self, say};
use crate::widgets::{self, button, button_if};
use egui::Ui;
use std::rc::Rc;

pub(super) struct NameForm {
    pub shelf: Rc<Shelf>,
    pub seed: Seed,
    pub typed: String,
}

impl Form for NameForm {
    fn show(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) -> bool {
        heading(ui, text::new_project());
        ui.label(say(text::kept_in_browser()));
        ui.horizontal(|ui| widgets::field(ui, text::project_name(), &mut self.typed, ""));
        let (name, mut command) = (self.typed.trim(), None);
        if self.shelf.has(name) {
            complain(ui, text::name_in_use());
        } else if cp_store::archive::is_plain_name(name) {
            command = Some(Command::Leave(Destination::New(Shelf::root(name), self.seed.clone())));
        } else {
            complain(ui, text::odd_name());
        }
        accept_or_cancel(ui, text::create(), command, commands)
    }
}

pub(super) struct ProjectList {
    pub shelf: Rc<Shelf>,
    pub page: Rc<dyn Page>,
    pub open: Option<std::path::PathBuf>,
    /// The project whose deletion waits to be confirmed.
    pub doomed: Option<String>,
}

impl Form for ProjectList {
    fn show(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) -> bool {
        heading(ui, text::open_folder());
        let (names, before) = (self.shelf.names(), commands.len());
        ui.label(say(if names.is_empty() { text::no_projects() } else { text::kept_in_browser() }));
        egui::ScrollArea::vertical().max_height(280.0).show(ui, |ui| {
            for name in names {
                ui.horizontal(|ui| self.row(ui, name, commands));
            }
        });
        buttons(ui, |ui| {
            let is_picking = widgets::main_button(ui, text::pick_zip());
            if is_picking {
                self.page.pick_files();
            }
            button(ui, text::cancel()) || is_picking || commands.len() > before
        })
    }
}

impl ProjectList {
    fn row(&mut self, ui: &mut Ui, name: String, commands: &mut Vec<Command>) {
        let root = Shelf::root(&name);
        let opener = egui::Button::new(&name).truncate().right_text("").min_size(egui::vec2(270.0, 0.0));
        if ui.add(opener).on_hover_text(widgets::parts(text::open()).1).clicked() {
            commands.push(Command::Leave(Destination::Folder(root.clone())));
        }
        if self.doomed.as_ref() == Some(&name) {
            if button(ui, text::keep_project()) {
                self.doomed = None;
            }
            if button(ui, text::delete_for_good()) {
                self.shelf.delete(&name);
            }
        } else if button_if(ui, self.open != Some(root), text::delete_project()) {
            self.doomed = Some(name);
        }
    }
}
