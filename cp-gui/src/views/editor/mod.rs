//! The editor of the project's text files.

mod completion;
mod highlight;

pub(super) use highlight::highlighted;

use super::Scene;
use crate::command::OnSession;

use crate::text::{self, say};
use crate::theme::{self, colours};
use crate::widgets::{self, empty_state};
use completion::Completion;
use cp_core::{Diagnostic, Place};
use cp_pipeline::Results;
use cp_store::files;
use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditOutput;
use egui::{Align2, FontId, Id, ScrollArea, TextBuffer, TextEdit, Ui};
use highlight::span_of;
use mdl_compiler::TokenClass;
use std::ops::Range;

const GUTTER: f32 = 34.0;

#[derive(Default)]
pub(super) struct EditorView {
    completion: Completion,
}

impl EditorView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        ui.horizontal_wrapped(|ui| tabs(ui, scene));
        let documents = &scene.session.documents;
        let document = &documents.open[documents.current];
        if document.is_too_large {
            return empty_state(ui, text::too_large_to_edit(), |ui| {
                scene.button(ui, text::edit_externally(), |_| OnSession::EditExternally.into())
            });
        }
        if files::GENERATED.contains(&document.name.as_str()) {
            ui.weak(say(text::generated_note()));
        }
        ScrollArea::both().id_salt(&document.name).auto_shrink(false).show(ui, |ui| {
            let size = ui.available_size();
            ui.horizontal_top(|ui| self.text(ui, scene, size));
        });
    }

    fn text(&mut self, ui: &mut Ui, scene: &mut Scene, size: egui::Vec2) {
        let session = &mut *scene.session;
        let vocabulary = session.vocabulary().clone();
        let document = &mut session.documents.open[session.documents.current];
        let (id, is_program) = (Id::unique((&session.project.root, &document.name)), document.is_program());
        let here = session
            .messages
            .iter()
            .filter_map(|message| Some((message.place().filter(|place| place.file == document.name)?, message)));
        let faults: Vec<(Range<usize>, &Diagnostic)> =
            here.filter_map(|(place, message)| Some((span_of(place, &document.text)?, message))).collect();

        let is_prose = files::paper(&document.name).is_some();
        let is_completed = self.completion.take_keys(ui, id, &mut document.text);
        let mut layouter = |ui: &Ui, text: &dyn TextBuffer, _| {
            let mut job = highlighted(ui, text.as_str(), is_program, &faults);
            // The rows of a matrix would be lost if they wrapped.
            job.wrap.max_width = if is_program || is_prose { size.x - GUTTER - 16.0 } else { f32::INFINITY };
            ui.fonts_mut(|fonts| fonts.layout_job(job))
        };
        ui.add_space(GUTTER);
        let editor = TextEdit::multiline(&mut document.text)
            .id(id)
            .code_editor()
            .frame(egui::Frame::NONE)
            .layouter(&mut layouter);
        let mut output = editor.min_size(size - egui::vec2(GUTTER, 0.0)).desired_width(size.x - GUTTER).show(ui);
        let response = output.response.response.clone().accessible_name(say(text::text_of(&document.name)));
        if response.changed() || is_completed {
            scene.commands.push(OnSession::Edited.into());
        }
        line_numbers(ui, &output, &faults);
        if let Some(place) = session.documents.jump.take() {
            jump(ui, &mut output, &place, &document.text);
        }
        if is_program {
            self.completion
                .show(ui, &output, &mut document.text, &vocabulary)
                .then(|| scene.commands.push(OnSession::Edited.into()));
        }
        if let Some(byte) = response.hover_pos().and_then(|pointer| byte_under(&output, pointer, &document.text)) {
            match (
                faults.iter().find(|(span, _)| span.contains(&byte)),
                is_program.then(|| value_at(&document.text, byte, &vocabulary)).flatten(),
            ) {
                (Some((_, fault)), _) => _ = response.on_hover_ui_at_pointer(|ui| _ = widgets::explanation(ui, fault)),
                (None, Some(value)) => _ = response.on_hover_text_at_pointer(egui::RichText::new(value).monospace()),
                (None, None) => {}
            }
        }
    }
}

fn tabs(ui: &mut Ui, scene: &mut Scene) {
    ui.spacing_mut().item_spacing.x = 2.0;
    let documents = &scene.session.documents;
    for (index, document) in documents.open.iter().enumerate() {
        let control =
            if document.is_dirty() { text::unsaved_tab(&document.name) } else { text::file_tab(&document.name) };
        scene.commands.extend(
            widgets::toggle(ui, index == documents.current, control)
                .then(|| OnSession::Edit(document.name.clone()).into()),
        );
    }
}

/// Each stands beside the first row of its line.
fn line_numbers(ui: &Ui, output: &TextEditOutput, faults: &[(Range<usize>, &Diagnostic)]) {
    for (line, rows) in (1..).zip(output.galley.rows.split_inclusive(|row| row.ends_with_newline)) {
        let row = &rows[0];
        let rect = row.rect().translate(output.galley_pos.to_vec2());
        if ui.clip_rect().y_range().intersects(rect.y_range()) {
            let fault = faults.iter().find(|(_, fault)| fault.place().is_some_and(|place| place.line == Some(line)));
            let colour =
                fault.map_or(colours(ui).weak.gamma_multiply(0.7), |(_, fault)| highlight::underline_colour(ui, fault));
            ui.painter().text(
                egui::pos2(output.galley_pos.x - 10.0, rect.top() + 1.0),
                Align2::RIGHT_TOP,
                line,
                FontId::monospace(theme::SMALL),
                colour,
            );
        }
    }
}

fn jump(ui: &mut Ui, output: &mut TextEditOutput, place: &Place, text: &str) {
    let Some(span) = span_of(place, text) else { return };
    let cursor = CCursor::new(
        text[..place.span.as_ref().map_or(span.start, |own| text.floor_char_boundary(own.start))].chars().count(),
    );
    output.state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
    output.state.clone().store(ui.ctx(), output.response.id);
    output.response.request_focus();
    ui.scroll_to_rect(output.galley.pos_from_cursor(cursor).translate(output.galley_pos.to_vec2()).expand(60.0), None);
}

fn byte_of(text: &str, cursor: CCursor) -> usize {
    text.char_indices().nth(cursor.index.0).map_or(text.len(), |(byte, _)| byte)
}

/// None beyond the end of a line.
fn byte_under(output: &TextEditOutput, pointer: egui::Pos2, text: &str) -> Option<usize> {
    const HALF_A_LETTER: f32 = 4.0;
    let offset = pointer - output.galley_pos - egui::vec2(HALF_A_LETTER, 0.0);
    let cursor = output.galley.cursor_from_pos(offset);
    output
        .galley
        .pos_from_cursor(cursor)
        .expand2(egui::vec2(2.0 * HALF_A_LETTER, 0.0))
        .contains(offset.to_pos2())
        .then(|| byte_of(text, cursor))
}

/// The final value of the name at a byte, or an asset's estimates.
fn value_at(text: &str, byte: usize, results: &Results) -> Option<String> {
    let (span, _) = mdl_compiler::highlight(text)
        .into_iter()
        .find(|(span, class)| span.contains(&byte) && *class == TokenClass::Name)?;
    let name = mdl_compiler::unquoted(&text[span]);
    let named = |wanted: &str| results.values.iter().find(|value| value.name == wanted);
    if let Some(value) = named(&name) {
        return Some(cp_core::text::shortened(super::rounded(value).trim_end(), 600));
    }
    let asset = named("er")?.assets.iter().position(|asset| *asset == name)?;
    Some(
        ["er", "std"]
            .into_iter()
            .filter_map(|vector| {
                Some(format!("{vector}[{name}] = {}", cp_core::text::brief(named(vector)?.value.at(asset))))
            })
            .collect::<Vec<_>>()
            .join("\n"),
    )
}
