//! The list of the project's files.

use super::{buttons, complain, heading};
use crate::command::{Command, OnFiles, Purpose};
use crate::session::Session;
use crate::text::{self, say};
use crate::widgets::{self, button_if, main_button};
use cp_core::{Message, Severity};
use egui::{Align, Layout, Ui};

#[derive(Default)]
pub(crate) struct FileList {
    renaming: Renaming,
}

/// The path that is being renamed, and its name as typed so far.
#[derive(Default)]
pub(crate) struct Renaming(Option<(String, String)>);

impl FileList {
    /// Says whether it is done with.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        session: &Session,
        is_on_desktop: bool,
        commands: &mut Vec<Command>,
    ) -> bool {
        const ROW_HEIGHT: f32 = 24.0;
        ui.set_width(660.0);
        heading(ui, text::project_files());
        let (in_use, removed) = (&session.files.in_use, &session.files.removed);
        let count = in_use.len() + if removed.is_empty() { 0 } else { 1 + removed.len() };
        let list = egui::ScrollArea::vertical().max_height((ui.ctx().content_rect().height() - 240.0).max(120.0));
        list.show_rows(ui, ROW_HEIGHT, count, |ui, shown| {
            for place in shown {
                ui.allocate_ui_with_layout(
                    [ui.available_width(), ROW_HEIGHT].into(),
                    Layout::right_to_left(Align::Center),
                    |ui| match place.checked_sub(in_use.len()) {
                        None => self.file(ui, &in_use[place], is_on_desktop, commands),
                        Some(0) => name(ui, widgets::strong(say(text::removed_files()))),
                        Some(place) => {
                            let path = &removed[place - 1];
                            commands.extend(
                                action(ui, text::restore_file(), path).then(|| OnFiles::Restore(path.clone()).into()),
                            );
                            name(ui, egui::RichText::new(path.rsplit('/').next().unwrap_or_default()).weak());
                        }
                    },
                );
            }
        });
        show_error(ui, session);
        buttons(ui, |ui| {
            let is_closed = main_button(ui, text::close());
            commands.extend(button_if(ui, session.files.can_undo(), text::undo_files()).then(|| OnFiles::Undo.into()));
            commands.extend(widgets::button(ui, text::add_files()).then_some(Command::Locate(Purpose::AddPrices)));
            is_closed
        })
    }

    /// From the right.
    fn file(&mut self, ui: &mut Ui, path: &str, is_on_desktop: bool, commands: &mut Vec<Command>) {
        let own = || path.to_owned();
        commands.extend(action(ui, text::remove_file(), path).then(|| OnFiles::Remove(vec![own()]).into()));
        let copy = if is_on_desktop { text::copy_file_out() } else { text::download_file() };
        commands.extend(action(ui, copy, path).then(|| Command::Locate(Purpose::CopyOut(own()))));
        commands.extend(action(ui, text::replace_file(), path).then(|| Command::Locate(Purpose::Replace(own()))));
        commands
            .extend(self.renaming.show(ui, text::rename_file(), path).map(|new| OnFiles::Rename(own(), new).into()));
    }
}

impl Renaming {
    /// The button, then the path or the field for its name. Gives the name that is entered.
    pub(super) fn show(&mut self, ui: &mut Ui, control: Message, path: &str) -> Option<String> {
        let starts = action(ui, control, path);
        if starts {
            self.0 = Some((path.to_owned(), path.rsplit('/').next().unwrap_or_default().to_owned()));
        }
        let Some((_, typed)) = self.0.as_mut().filter(|(renamed, _)| renamed == path) else {
            name(ui, path.into());
            return None;
        };
        let (label, tip) = widgets::parts(text::new_name());
        let field = ui
            .add(egui::TextEdit::singleline(typed).desired_width(f32::INFINITY))
            .accessible_name(label)
            .on_hover_text(tip);
        if starts {
            field.request_focus();
        }
        let (_, typed) = self.0.take_if(|_| !starts && field.lost_focus())?;
        ui.input(|input| input.key_pressed(egui::Key::Enter)).then(|| typed.trim().to_owned())
    }
}

pub(super) fn show_error(ui: &mut Ui, session: &Session) {
    if let Some(error) = session.notices.iter().find(|notice| notice.severity() == Severity::Error) {
        complain(ui, error.message().clone());
    }
}

/// A button that a screen reader knows by its file too.
pub(super) fn action(ui: &mut Ui, control: Message, path: &str) -> bool {
    let (label, tip) = widgets::parts(control);
    ui.button(&label).accessible_name(say(text::action_on(&label, path))).on_hover_text(tip).clicked()
}

fn name(ui: &mut Ui, name: egui::RichText) {
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(egui::Label::new(name).truncate()));
}
