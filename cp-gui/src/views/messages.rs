//! Errors, warnings and what the model prints.

use super::Scene;
use crate::command::Command;
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets;
use cp_core::{Diagnostic, Place};
use cp_store::files;
use egui::{Sense, Ui, UiBuilder};

const SHOWN: usize = 100;

pub(super) fn show(ui: &mut Ui, scene: &mut Scene) {
    let session = &*scene.session;
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let count = session.all_messages().count();
        if count == 0 {
            ui.weak(say(text::no_messages()));
        }
        scene.commands.extend(
            session.all_messages().take(SHOWN).filter_map(|diagnostic| message(ui, diagnostic)).map(Command::GoTo),
        );
        if count > SHOWN {
            ui.weak(say(text::and_more(count - SHOWN)));
        }
        for printed in session.latest.printed.iter().take(SHOWN) {
            ui.add(
                egui::Label::new(
                    egui::RichText::new(cp_core::text::shortened(super::rounded(printed).trim_end(), 2000)).monospace(),
                )
                .selectable(true),
            );
        }
    });
}

/// Gives the place to go to, if the message was clicked.
fn message(ui: &mut Ui, diagnostic: &Diagnostic) -> Option<Place> {
    let target = diagnostic.place().filter(|place| can_go_to(place));
    let whole = ui.scope_builder(UiBuilder::new().sense(Sense::CLICK), |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.spacing_mut().interact_size.y = 16.0;
        let link = ui.horizontal_wrapped(|ui| {
            ui.label(
                widgets::strong(say(diagnostic.severity().name()))
                    .color(colours(ui).of_severity(diagnostic.severity())),
            );
            let place = diagnostic.place()?.to_string();
            Some(if target.is_some() { ui.link(place).on_hover_text(say(text::go_there())) } else { ui.weak(place) })
        });
        widgets::explanation(ui, diagnostic);
        link.inner.is_some_and(|link| link.clicked())
    });
    ui.add_space(4.0);
    target.filter(|_| whole.inner || whole.response.clicked()).cloned()
}

pub(super) fn can_go_to(place: &Place) -> bool {
    place.file.starts_with(files::DATA) || files::USERS.iter().chain(&files::GENERATED).any(|name| *name == place.file)
}
