//! The sheets that only some projects have.

use super::{Book, Outcome};
use crate::{listings, messages};
use cp_core::Message;
use cp_page::{Block, Listing, Page};
use cp_pipeline::{AsRun, Notation, Selection, StudyId};
use cp_study::{Outlet, Scene};
use rust_xlsxwriter::Format;

impl Book<'_> {
    pub(super) fn studies(&mut self, selections: &[Selection]) -> Outcome {
        let (results, language) = (self.results, self.language);
        let formats = results.formats(Default::default(), language);
        if let Some(beliefs) = results.additions.as_ref().and_then(|added| added.beliefs.as_ref()) {
            self.listing(messages::views(), &listings::posteriors(beliefs, formats, language))?;
        }
        if let Some(listing) = listings::against_benchmark(results, selections, formats, language) {
            self.listing(messages::against_benchmark(), &listing)?;
        }
        if !self.has_too_many_returns()
            && let Some(listing) = listings::returns(results, formats, language)
        {
            self.listing(messages::returns(), &listing)?;
        }
        let scene = Scene { formats, ..Scene::new(results.as_run(), selections, Outlet::Workbook, language) };
        for study in StudyId::ALL {
            for block in study.pages(&results.findings, &scene).into_iter().flat_map(Page::into_blocks) {
                if let Block::Table(listing, Some(name)) = block {
                    self.listing(name, &listing)?;
                }
            }
        }
        Ok(())
    }

    pub(super) fn has_too_many_returns(&self) -> bool {
        const MOST: usize = 2_000_000;
        self.results
            .filtered
            .as_ref()
            .is_some_and(|filtered| filtered.returns.nrows() * self.problem.assets().len() > MOST)
    }

    fn listing(&mut self, name: Message, listing: &Listing) -> Outcome {
        let is_percent = |column: usize| listing.columns[column].1.notation == Notation::Percent;
        let (rates, general) = (self.looks.rates.clone(), Format::new());
        self.table(name, &listing.table, &|column| Some(if is_percent(column) { &rates } else { &general }))
    }
}
