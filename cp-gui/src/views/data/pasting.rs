//! Cells that were copied in a spreadsheet become a price file of the project.

use crate::command::{Command, Incoming};
use crate::text::{self, say};
use crate::views::Scene;
use crate::{dialogs, widgets};
use cp_store::files;
use egui::{Event, TextEdit, Ui};
use std::rc::Rc;

#[derive(Default)]
pub(super) struct PasteDialog {
    /// For a system on which the menu of a field is the only way to paste.
    typed: String,
}

impl PasteDialog {
    /// Says whether it is done with.
    pub(super) fn show(&mut self, ui: &Ui, scene: &mut Scene) -> bool {
        dialogs::modal(ui.ctx(), "paste", |ui| {
            dialogs::heading(ui, text::paste_cells());
            let caption = ui.label(say(text::paste_advice()));
            // Thousands of rows would make the field slow.
            let is_block = |event: &mut Event| matches!(event, Event::Paste(text) if text.trim().contains('\n'));
            let mut block = match ui.input_mut(|input| input.events.extract_if(.., is_block).next()) {
                Some(Event::Paste(block)) => Some(block),
                _ => None,
            };
            let field = TextEdit::multiline(&mut self.typed).desired_rows(3).desired_width(f32::INFINITY);
            let field = egui::ScrollArea::vertical()
                .max_height(120.0)
                .show(ui, |ui| ui.add(field).labelled_by(caption.id))
                .inner;
            if ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            let is_cancelled = dialogs::buttons(ui, |ui| {
                if widgets::button_if(ui, !self.typed.trim().is_empty(), text::add_pasted()) {
                    block = Some(std::mem::take(&mut self.typed));
                }
                widgets::button(ui, text::cancel())
            });
            let Some(block) = block else { return is_cancelled };
            let is_free = |name: &String| {
                !scene.session.project.store.has(&format!("{}/{name}", files::DATA))
                    && !scene.session.latest.sheets.contains_key(name)
            };
            let name = (1_usize..).map(|number| say(text::pasted_name(number))).find(is_free).unwrap_or_default();
            scene
                .commands
                .push(Command::Receive(vec![Incoming { name, read: Rc::new(move || Ok(block.clone().into_bytes())) }]));
            true
        })
    }
}
