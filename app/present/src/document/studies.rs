//! A section for each study that has pages for the PDF.

use super::blocks::Block;
use super::writer::Writer;
use cp_page::{Block as Part, Height, Page};
use cp_pipeline::{AsRun, Selection, StudyId};
use cp_study::{Outlet, Scene};

impl<Basis> Writer<'_, Basis> {
    pub(super) fn study(&mut self, study: StudyId, selections: &[Selection]) {
        let mut pages = study
            .pages(&self.results.findings, &Scene::new(self.results.as_run(), selections, Outlet::Pdf, self.language));
        // A study with nothing to work out has its pages whether they were asked for or not.
        let is_unticked = study.is_made(&Default::default())
            && self.results.settings.as_ref().is_some_and(|own| !study.is_reported(own, &[]));
        if pages.is_empty() || is_unticked {
            return;
        }
        // On paper the numbers come before the pictures of them.
        pages.sort_by_key(|page| !page.has_table());
        self.heading((study.about().heading)());
        if let Some(method) = study.about().method {
            self.paragraph([method()]);
        }
        for part in pages.into_iter().flat_map(Page::into_blocks) {
            match part {
                Part::Subheading(title) => self.blocks.push(Block::Subheading(self.say(title))),
                Part::Paragraph(sentences) => self.paragraph(sentences),
                Part::Warning(warning) => self.paragraph([warning]),
                Part::Note(note) => self.note(note),
                Part::Facts(facts) => self.facts(facts),
                Part::Table(listing, _) => self.listing(listing),
                Part::Figure(figure, Height::Share(height)) => self.figure(Some(*figure), height),
                Part::Figure(figure, Height::Rows) => self.bars(Some(*figure)),
            }
        }
    }
}
