//! Completes the names of assets and values while they are typed.

use super::byte_of;
use cp_pipeline::Results;
use egui::text::{CCursor, CCursorRange};
use egui::text_edit::TextEditOutput;
use egui::{Id, Key, Modifiers, TextEdit, Ui};
use mdl_compiler::{RESERVED_WORDS, TokenClass, write_name};
use std::ops::Range;

const SHOWN: usize = 8;

#[derive(Default)]
pub(super) struct Completion {
    /// Empty while there is nothing on offer.
    names: Vec<String>,
    selected: usize,
    /// The editor, and the bytes of it that a name would replace.
    target: Option<(Id, Range<usize>)>,
}

impl Completion {
    /// Takes the keys meant for the list before the editor sees them. Says whether the text has changed.
    pub(super) fn take_keys(&mut self, ui: &Ui, editor: Id, text: &mut String) -> bool {
        if self.names.is_empty() || !ui.memory(|memory| memory.has_focus(editor)) {
            return false;
        }
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let count = self.names.len();
        self.selected =
            (self.selected + usize::from(pressed(Key::ArrowDown)) + (count - 1) * usize::from(pressed(Key::ArrowUp)))
                % count;
        // Keys typed in the same frame would come after the name, but were meant to come before.
        let is_typing = ui.input(|input| input.events.iter().any(|event| matches!(event, egui::Event::Text(_))));
        !is_typing && (pressed(Key::Tab) || pressed(Key::Enter)) && self.accept(ui, editor, text)
    }

    /// Follows the editor, and draws the list. Says whether a click has changed the text.
    pub(super) fn show(&mut self, ui: &Ui, output: &TextEditOutput, text: &mut String, results: &Results) -> bool {
        let (editor, cursor) = (output.response.id, output.state.cursor.char_range().and_then(|range| range.single()));
        let byte = cursor.map(|cursor| byte_of(text, cursor));
        let is_typing = output.response.changed()
            && ui.input(|input| input.events.iter().any(|event| matches!(event, egui::Event::Text(_))));
        if let Some(byte) = byte.filter(|_| is_typing) {
            self.offer(editor, text, byte, results);
        } else if self.target.as_ref().map(|(id, word)| (*id, word.end)) != byte.map(|byte| (editor, byte))
            || output.response.changed()
        {
            self.names.clear();
        }
        let Some(cursor) = cursor.filter(|_| !self.names.is_empty()) else { return false };
        let below = output.galley.pos_from_cursor(cursor).left_bottom() + output.galley_pos.to_vec2();
        let list = egui::Area::new(editor.with("completion")).order(egui::Order::Foreground).fixed_pos(below).show(
            ui.ctx(),
            |ui| {
                let item = |ui: &mut Ui, index: usize| {
                    ui.add(
                        egui::Button::selectable(
                            index == self.selected,
                            egui::RichText::new(&self.names[index]).monospace(),
                        )
                        .wrap_mode(egui::TextWrapMode::Extend),
                    )
                };
                egui::Frame::popup(ui.style())
                    .inner_margin(3)
                    .show(ui, |ui| (0..self.names.len()).filter(|index| item(ui, *index).clicked()).min())
                    .inner
            },
        );
        if let Some(clicked) = list.inner {
            self.selected = clicked;
            output.response.request_focus();
            return self.accept(ui, editor, text);
        }
        if !output.response.has_focus() && !list.response.contains_pointer() {
            self.names.clear();
            // Escape was meant for the list alone.
            ui.input(|input| input.key_pressed(Key::Escape)).then(|| output.response.request_focus());
        }
        false
    }

    fn offer(&mut self, editor: Id, text: &str, byte: usize, results: &Results) {
        let is_word = |class: &TokenClass| matches!(class, TokenClass::Name | TokenClass::Keyword);
        let word = mdl_compiler::highlight(text)
            .into_iter()
            .find(|(span, class)| span.end == byte && is_word(class))
            .map(|(span, _)| span);
        (self.names, self.selected, self.target) = (Vec::new(), 0, word.clone().map(|word| (editor, word)));
        let Some(typed) = word.map(|word| &text[word]) else { return };
        let assets = results.estimates.iter().flat_map(|estimates| estimates.assets().iter());
        let values = results
            .values
            .iter()
            .map(|value| &value.name)
            .chain(assets)
            .map(|name| (name.as_str(), write_name(name).into_owned()));
        let words = RESERVED_WORDS.into_iter().chain(["short", "shortable"]).map(|word| (word, word.to_owned()));
        let start = typed.to_lowercase();
        let mut names: Vec<String> = values
            .chain(words)
            .filter(|(name, _)| name.to_lowercase().trim_start_matches('^').starts_with(&start))
            .map(|(_, written)| written)
            .collect();
        names.sort();
        names.dedup();
        if !names.iter().any(|name| name == typed) {
            self.names = names.into_iter().take(SHOWN).collect();
        }
    }

    fn accept(&mut self, ui: &Ui, editor: Id, text: &mut String) -> bool {
        let name = std::mem::take(&mut self.names).swap_remove(self.selected);
        let Some((_, word)) = self.target.take().filter(|(id, word)| *id == editor && text.get(word.clone()).is_some())
        else {
            return false;
        };
        text.replace_range(word.clone(), &name);
        let mut state = TextEdit::load_state(ui.ctx(), editor).unwrap_or_default();
        state
            .cursor
            .set_char_range(Some(CCursorRange::one(CCursor::new(text[..word.start + name.len()].chars().count()))));
        state.store(ui.ctx(), editor);
        true
    }
}
