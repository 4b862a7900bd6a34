//! Adding the usual kinds of block to a document.

use super::blocks::{Block, Entry, Grid};
use cp_core::{Language, Message};
use cp_page::figure::Figure;
use cp_page::{Fact, Listing};
use cp_pipeline::{Formats, Results};
use cp_solved::Solved;

/// Only what has a frontier can write of one.
pub(super) struct Writer<'a, Basis = Solved<'a>> {
    pub results: &'a Results,
    pub solved: Basis,
    pub formats: Formats,
    pub language: Language,
    pub blocks: Vec<Block>,
}

impl<Basis> Writer<'_, Basis> {
    /// Backquotes mark code only in the window.
    pub(super) fn say(&self, message: Message) -> String {
        message.text(self.language).replace('`', "")
    }

    pub(super) fn all(&self, messages: impl IntoIterator<Item = Message>) -> Vec<String> {
        messages.into_iter().map(|message| self.say(message)).collect()
    }

    pub(super) fn heading(&mut self, message: Message) {
        self.blocks.push(Block::Heading(self.say(message)));
    }

    pub(super) fn paragraph(&mut self, sentences: impl IntoIterator<Item = Message>) {
        self.blocks.push(Block::Paragraph(self.all(sentences).join(" ")));
    }

    pub(super) fn note(&mut self, message: Message) {
        self.blocks.push(Block::Note(self.say(message)));
    }

    /// A title that repeats the heading above is left out.
    pub(super) fn figure(&mut self, figure: Option<Figure>, shape: f64) {
        let Some(mut figure) = figure else { return };
        if matches!(self.blocks.last(), Some(Block::Heading(heading)) if *heading == figure.title) {
            figure.title.clear();
        }
        self.blocks.push(Block::Figure(Box::new(figure), shape));
    }

    pub(super) fn facts(&mut self, facts: Vec<Fact>) {
        let row = |fact: Fact| {
            let value = Entry::of_fact(&fact);
            vec![self.say(fact.name).into(), value, self.say(fact.meaning).into()]
        };
        let rows = facts.into_iter().map(row).collect();
        self.blocks.push(Block::Table(Grid::of_numbers(Vec::new(), rows).with_remarks()));
    }

    /// As high as its names need.
    pub(super) fn bars(&mut self, bars: Option<Figure>) {
        let rows = bars.as_ref().map_or(0, Figure::rows);
        let title = if bars.as_ref().is_some_and(|bars| !bars.axes[0].title.is_empty()) { 0.035 } else { 0.0 };
        self.figure(bars, 0.09 + title + 0.028 * rows as f64);
    }

    pub(super) fn listing(&mut self, listing: Listing) {
        self.blocks.push(Block::Table(Grid::of_listing(&listing)));
    }
}
