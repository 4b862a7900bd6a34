//! The tutorial, the MDL reference and the teachers' guide, from the same Markdown as the manual's.

use crate::text::{self, language};
use crate::widgets;
use cp_core::Language;
use cp_page::prose::{self, Prose};
use egui::Ui;

#[derive(Default)]
pub(super) struct HelpView {
    topic: Topic,
    /// For one topic and language.
    blocks: Option<((Topic, Language), Vec<Prose>)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Topic {
    #[default]
    Tutorial,
    Language,
    Teachers,
}

impl HelpView {
    pub(super) fn show(&mut self, ui: &mut Ui) {
        let topics = [
            (Topic::Tutorial, text::help_tutorial()),
            (Topic::Language, text::help_language()),
            (Topic::Teachers, text::help_teachers()),
        ];
        ui.horizontal(|ui| widgets::pages(ui, &mut self.topic, topics));
        let key = (self.topic, language());
        self.blocks.take_if(|(made_for, _)| *made_for != key);
        let (_, blocks) = self.blocks.get_or_insert_with(|| (key, prose::read(markdown(self.topic))));
        super::prose::show(ui, self.topic, blocks);
    }
}

fn markdown(topic: Topic) -> &'static str {
    match (topic, language() == Language::Portuguese) {
        (Topic::Tutorial, false) => include_str!("../../../docs/tutorial.md"),
        (Topic::Tutorial, true) => include_str!("../../../docs/tutorial.pt-BR.md"),
        (Topic::Language, false) => include_str!("../../../docs/mdl.md"),
        (Topic::Language, true) => include_str!("../../../docs/mdl.pt-BR.md"),
        (Topic::Teachers, false) => include_str!("../../../docs/teachers.md"),
        (Topic::Teachers, true) => include_str!("../../../docs/teachers.pt-BR.md"),
    }
}
