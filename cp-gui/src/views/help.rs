//! The tutorial and the MDL reference, drawn from the same Markdown as the manual's.

use super::editor::highlighted;
use crate::text::{self, language};
use crate::theme::{self, colours};
use crate::widgets;
use cp_core::Language;
use egui::text::LayoutJob;
use egui::{TextFormat, Ui};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

#[derive(Default)]
pub(super) struct HelpView {
    topic: Topic,
    /// For one topic, language and theme.
    blocks: Option<((Topic, Language, bool), Vec<Block>)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Topic {
    #[default]
    Tutorial,
    Language,
}

enum Block {
    Heading(LayoutJob),
    Paragraph(LayoutJob),
    Code(LayoutJob),
    TableRow(Vec<LayoutJob>),
}

impl HelpView {
    pub(super) fn show(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            widgets::pages(
                ui,
                &mut self.topic,
                [(Topic::Tutorial, text::help_tutorial()), (Topic::Language, text::help_language())],
            )
        });
        let key = (self.topic, language(), ui.visuals().dark_mode);
        self.blocks.take_if(|(made_for, _)| *made_for != key);
        let (_, blocks) = self.blocks.get_or_insert_with(|| (key, blocks(ui, self.topic)));
        egui::ScrollArea::vertical().id_salt(self.topic).auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width().min(820.0) - 10.0);
            ui.style_mut().interaction.selectable_labels = true;
            blocks.iter().for_each(|block| draw(ui, block));
        });
    }
}

fn draw(ui: &mut Ui, block: &Block) {
    match block {
        Block::Heading(job) => {
            ui.add_space(10.0);
            ui.label(job.clone());
        }
        Block::Paragraph(job) => _ = ui.label(job.clone()),
        Block::Code(job) => {
            egui::Frame::NONE.fill(colours(ui).chrome).corner_radius(4).inner_margin(8).show(ui, |ui| {
                ui.take_available_width();
                ui.label(job.clone());
            });
        }
        Block::TableRow(cells) => {
            ui.columns(cells.len(), |columns| {
                for (ui, cell) in columns.iter_mut().zip(cells) {
                    ui.vertical(|ui| ui.label(cell.clone()));
                }
            });
            ui.add(egui::Separator::default().spacing(2.0));
        }
    }
}

fn blocks(ui: &Ui, topic: Topic) -> Vec<Block> {
    let markdown = match (topic, language() == Language::Portuguese) {
        (Topic::Tutorial, false) => include_str!("../../../docs/tutorial.md"),
        (Topic::Tutorial, true) => include_str!("../../../docs/tutorial.pt-BR.md"),
        (Topic::Language, false) => include_str!("../../../docs/mdl.md"),
        (Topic::Language, true) => include_str!("../../../docs/mdl.pt-BR.md"),
    };
    let plain = widgets::prose(colours(ui).text);
    let bold = |size| TextFormat { font_id: theme::bold(size), ..plain.clone() };
    let (mut blocks, mut cells, mut job, mut format) = (Vec::new(), Vec::new(), LayoutJob::default(), plain.clone());
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Text(text) => job.append(&text, 0.0, format.clone()),
            Event::Code(code) => job.append(&code, 0.0, widgets::code(ui)),
            Event::SoftBreak => job.append(" ", 0.0, format.clone()),
            Event::Start(Tag::Item) => job.append("•  ", 0.0, plain.clone()),
            Event::Start(Tag::Heading { .. }) => format = bold(theme::LARGE),
            Event::Start(Tag::Strong | Tag::TableHead) => format = bold(theme::BODY),
            Event::End(end) => {
                match end {
                    TagEnd::Heading(_) => blocks.push(Block::Heading(std::mem::take(&mut job))),
                    TagEnd::Paragraph | TagEnd::Item => blocks.push(Block::Paragraph(std::mem::take(&mut job))),
                    TagEnd::CodeBlock => {
                        blocks.push(Block::Code(highlighted(ui, std::mem::take(&mut job).text.trim_end(), true, &[])))
                    }
                    TagEnd::TableCell => cells.push(std::mem::take(&mut job)),
                    TagEnd::TableRow | TagEnd::TableHead => blocks.push(Block::TableRow(std::mem::take(&mut cells))),
                    _ => {}
                }
                if end != TagEnd::TableCell {
                    format = plain.clone();
                }
            }
            _ => {}
        }
    }
    blocks
}
