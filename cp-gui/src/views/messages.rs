//! Errors, warnings and what the model prints.

use super::Scene;
use crate::command::{Command, OnSession};
use crate::text::{self, say};
use crate::theme::colours;
use crate::widgets;
use cp_core::{Diagnostic, Place, Severity};
use cp_store::files;
use egui::{Sense, Ui};

const SHOWN: usize = 100;

pub(super) fn show(ui: &mut Ui, scene: &mut Scene) {
    let session = &*scene.session;
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let unapplied = session.has_unapplied_grid().then(|| Diagnostic::note(text::grid_not_applied()));
        let groups = grouped(session.all_messages().chain(&unapplied));
        if groups.is_empty() {
            ui.weak(say(text::no_messages()));
        }
        for (place, group) in groups.iter().enumerate().take(SHOWN) {
            ui.push_id((group[0].message().kind(), place), |ui| {
                show_group(ui, group, groups.len() == 1, scene.commands)
            });
        }
        if groups.len() > SHOWN {
            ui.weak(say(text::and_more(groups.len() - SHOWN)));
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

/// Warnings that say the same of different things go together; each error stands alone.
fn grouped<'a>(messages: impl Iterator<Item = &'a Diagnostic>) -> Vec<Vec<&'a Diagnostic>> {
    let mut groups: Vec<Vec<&Diagnostic>> = Vec::new();
    for message in messages {
        let is_alike = |first: &Diagnostic| {
            first.severity() == message.severity()
                && first.severity() != Severity::Error
                && first.message().kind() == message.message().kind()
        };
        match groups.iter_mut().find(|group| is_alike(group[0])) {
            Some(group) => group.push(message),
            None => groups.push(vec![message]),
        }
    }
    groups
}

/// A group of warnings takes one line until it is clicked, so that several fit.
fn show_group(ui: &mut Ui, group: &[&Diagnostic], is_alone: bool, commands: &mut Vec<Command>) {
    ui.spacing_mut().item_spacing = egui::vec2(6.0, 1.0);
    ui.spacing_mut().interact_size.y = 16.0;
    let (first, id) = (group[0], ui.scope_id());
    let is_foldable = first.severity() != Severity::Error && !(is_alone && group.len() == 1);
    let is_open = !is_foldable || ui.data(|data| data.get_temp(id)).unwrap_or(false);
    if is_foldable && summary(ui, group, is_open) {
        ui.data_mut(|data| data.insert_temp(id, !is_open));
    }
    for message in group.iter().take(if is_open { SHOWN } else { 0 }) {
        ui.horizontal_wrapped(|ui| commands.extend(line(ui, message)));
        commands.extend(widgets::hints(ui, message));
        ui.add_space(3.0);
    }
}

/// Says whether it was clicked.
fn summary(ui: &mut Ui, group: &[&Diagnostic], is_open: bool) -> bool {
    let (first, count) = (group[0], if group.len() > 1 { format!(" ({})", group.len()) } else { String::new() });
    let head = format!("{} {}{count}", if is_open { '-' } else { '+' }, say(first.severity().name()));
    let (head, words) = (
        widgets::strong(head).color(colours(ui).of_severity(first.severity())),
        say(first.message().clone()).replace('`', ""),
    );
    let button = egui::Button::new((head, egui::AtomExt::atom_shrink(words.as_str(), true))).frame(false).truncate();
    ui.add(button).on_hover_text(&words).clicked()
}

/// A click on the place or on the words goes there.
fn line(ui: &mut Ui, diagnostic: &Diagnostic) -> Option<Command> {
    let target = diagnostic.place().filter(|place| can_go_to(place));
    ui.label(widgets::strong(say(diagnostic.severity().name())).color(colours(ui).of_severity(diagnostic.severity())));
    let is_place_clicked = diagnostic.place().map(Place::to_string).is_some_and(|place| {
        if target.is_some() { ui.link(place).on_hover_text(say(text::go_there())) } else { ui.weak(place) }.clicked()
    });
    let words = egui::Label::new(widgets::with_code(ui, &say(diagnostic.message().clone()), colours(ui).text));
    let is_clicked = ui.add(words.sense(Sense::CLICK)).clicked() || is_place_clicked;
    target.filter(|_| is_clicked).map(|place| OnSession::GoTo(place.clone()).into())
}

pub(super) fn can_go_to(place: &Place) -> bool {
    place.file.starts_with(files::DATA) || files::USERS.iter().chain(&files::GENERATED).any(|name| *name == place.file)
}
