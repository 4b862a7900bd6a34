//! Draws what was written in Markdown.

use super::editor::highlighted;
use crate::theme::{self, colours};
use crate::widgets;
use cp_page::fonts::Font;
use cp_page::prose::{Paragraph, Prose, Span};
use egui::text::LayoutJob;
use egui::{TextFormat, Ui};

pub(super) fn show(ui: &mut Ui, id: impl std::hash::Hash + std::fmt::Debug, blocks: &[Prose]) {
    egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width().min(820.0) - 10.0);
        ui.style_mut().interaction.selectable_labels = true;
        blocks.iter().for_each(|block| draw(ui, block));
    });
}

fn draw(ui: &mut Ui, block: &Prose) {
    match block {
        Prose::Heading(text) => {
            ui.add_space(10.0);
            ui.heading(text);
        }
        Prose::Paragraph(Paragraph { depth, marker, spans }) => {
            let lead =
                if marker.is_empty() { String::new() } else { format!("{}{marker}  ", "      ".repeat(depth - 1)) };
            ui.label(styled(ui, &lead, spans));
        }
        Prose::Code(text) => {
            egui::Frame::NONE.fill(colours(ui).chrome).corner_radius(4).inner_margin(8).show(ui, |ui| {
                ui.take_available_width();
                ui.label(highlighted(ui, text, true, &[]));
            });
        }
        Prose::Table(rows) => {
            for cells in rows {
                ui.columns(cells.len(), |columns| {
                    for (ui, cell) in columns.iter_mut().zip(cells) {
                        ui.vertical(|ui| ui.label(styled(ui, "", cell)));
                    }
                });
                ui.add(egui::Separator::default().spacing(2.0));
            }
        }
    }
}

fn styled(ui: &Ui, lead: &str, spans: &[Span]) -> LayoutJob {
    let plain = widgets::prose(colours(ui).text);
    let mut job = LayoutJob::single_section(lead.to_owned(), plain.clone());
    for Span { text, font } in spans {
        let format = match font {
            Font::Regular => plain.clone(),
            Font::Bold => TextFormat { font_id: theme::bold(theme::BODY), ..plain.clone() },
            Font::Code => widgets::code(ui),
        };
        job.append(text, 0.0, format);
    }
    job
}
