//! Tables, each of which can be copied.

use super::{button, strong};
use crate::text::{self, say};
use crate::theme::{self, colours};
use cp_page::markup::Markup;
use cp_page::{Cell, Listing};
use egui::{Align, Layout, Popup, Rect, RichText, Sense, SetOpenCommand, Ui};

/// A right click in `area` offers to copy a table. The first of its `lines` has the headers.
pub(crate) fn offer_copy(ui: &Ui, area: Rect, lines: impl Fn() -> Vec<Vec<String>>) {
    // The cells take the clicks, so the pointer is asked.
    let is_asked = ui.rect_contains_pointer(area) && ui.input(|input| input.pointer.secondary_clicked());
    let anchor = ui.interact(Rect::from_min_size(area.min, egui::Vec2::ZERO), ui.auto_id_with("copy"), Sense::empty());
    Popup::context_menu(&anchor).open_memory(is_asked.then_some(SetOpenCommand::Bool(true))).show(|ui| {
        for markup in Markup::ALL {
            if button(ui, text::copy_table(markup.name())) {
                ui.ctx().copy_text(markup.table(&lines()));
            }
        }
    });
}

/// Each name, with its value at the right edge.
pub(crate) fn facts(ui: &mut Ui, facts: &[cp_present::Fact]) {
    let top = ui.cursor().min;
    for fact in facts {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(12.0);
                ui.label(strong(&fact.value));
                let name = egui::Label::new(say(fact.name.clone())).truncate();
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(name).on_hover_text(say(fact.meaning.clone()))
                });
            });
        });
    }
    let line = |fact: &cp_present::Fact| vec![say(fact.name.clone()), fact.value.clone()];
    offer_copy(ui, Rect::from_min_max(top, ui.min_rect().max), || {
        [vec![String::new(); 2]].into_iter().chain(facts.iter().map(line)).collect()
    });
}

/// A table whose headers explain themselves. Only the rows in sight are drawn.
pub(crate) fn listing(ui: &mut Ui, listing: &Listing, height: f32) {
    use egui_extras::{Column, TableBuilder};
    // In a narrow pane, each header takes two lines.
    let is_narrow = ui.available_width() < 85.0 * listing.table.headers.len() as f32;
    let broken = |header: &String| if is_narrow { header.replacen(' ', "\n", 1) } else { header.clone() };
    let (headers, texts) = (&Vec::from_iter(listing.table.headers.iter().map(broken)), listing.texts());
    let header_height = if is_narrow { 32.0 } else { theme::ROW_HEIGHT - 4.0 };
    let is_words = |column: usize| {
        let has_words = |row: &Vec<Cell>| matches!(&row[column], Cell::Text(text) if text.contains(' '));
        column == 0 || listing.table.rows.iter().take(100).any(has_words)
    };
    let is_words = Vec::from_iter((0..headers.len()).map(is_words));
    let cell = |ui: &mut Ui, column: usize, text: RichText| {
        let layout =
            if is_words[column] { Layout::left_to_right(Align::Center) } else { Layout::right_to_left(Align::Center) };
        ui.with_layout(layout, |ui| ui.add(egui::Label::new(text).extend())).inner
    };
    let width = |column: usize| {
        let measure = |text: &String, size| {
            ui.painter().layout_no_wrap(text.clone(), egui::FontId::proportional(size), colours(ui).text).size().x
        };
        // Letters differ in width, so some of the longest are measured.
        let length = texts.iter().map(|row| row[column].len()).max().unwrap_or(0);
        let longest = texts.iter().map(|row| &row[column]).filter(|text| text.len() == length).take(30);
        measure(&headers[column], theme::SMALL).max(longest.map(|text| measure(text, theme::BODY)).fold(0.0, f32::max))
            + if is_narrow { 0.0 } else { 8.0 }
    };
    let columns: Vec<Column> = (0..headers.len()).map(|column| Column::exact(width(column))).collect();
    let shown = egui::ScrollArea::horizontal().id_salt(headers).show(ui, |ui| {
        let table = TableBuilder::new(ui)
            .id_salt(headers)
            .striped(true)
            .min_scrolled_height(0.0)
            .max_scroll_height(height - theme::ROW_HEIGHT);
        let table = columns.into_iter().fold(table, TableBuilder::column).header(header_height, |mut row| {
            for (column, (header, (meaning, _))) in headers.iter().zip(&listing.columns).enumerate() {
                row.col(|ui| {
                    _ = cell(ui, column, RichText::new(header).small().weak())
                        .on_hover_text(meaning)
                        .on_hover_text(say(text::copy_advice()))
                });
            }
        });
        table.body(|body| {
            body.rows(theme::ROW_HEIGHT - 4.0, texts.len(), |mut row| {
                for (column, text) in texts[row.index()].iter().enumerate() {
                    row.col(|ui| _ = cell(ui, column, RichText::new(text)));
                }
            });
        });
    });
    offer_copy(ui, shown.inner_rect, || listing.lines());
}
