//! The list of the curves that were kept.

use super::files::{Renaming, action, show_error};
use super::{buttons, heading};
use crate::command::{Command, OnFiles, OnVariant};
use crate::session::Session;
use crate::text::{self, say};
use crate::widgets::{button_if, main_button};
use egui::{Align, Layout, Ui};

/// Says whether it is done with.
pub(super) fn show(ui: &mut Ui, renaming: &mut Renaming, session: &Session, commands: &mut Vec<Command>) -> bool {
    heading(ui, text::kept_curves());
    if session.files.variants.is_empty() {
        ui.weak(say(text::no_variants_left()));
    }
    egui::ScrollArea::vertical().max_height((ui.ctx().content_rect().height() - 240.0).max(120.0)).show(ui, |ui| {
        for name in session.files.variants.iter().map(|variant| &variant.name) {
            ui.allocate_ui_with_layout(
                [ui.available_width(), 24.0].into(),
                Layout::right_to_left(Align::Center),
                |ui| {
                    let deleted = action(ui, text::delete_variant(), name).then(|| OnVariant::Delete(name.clone()));
                    let restored = action(ui, text::restore_variant(), name).then(|| OnVariant::Restore(name.clone()));
                    let renamed =
                        renaming.show(ui, text::rename_variant(), name).map(|new| OnVariant::Rename(name.clone(), new));
                    commands.extend(deleted.or(restored).or(renamed).map(|command| OnFiles::Variant(command).into()));
                },
            );
        }
    });
    show_error(ui, session);
    buttons(ui, |ui| {
        let is_closed = main_button(ui, text::close());
        commands.extend(button_if(ui, session.files.can_undo(), text::undo_files()).then(|| OnFiles::Undo.into()));
        is_closed
    })
}
