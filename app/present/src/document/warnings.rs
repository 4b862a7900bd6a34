//! The last section: every warning that bears on the answer.

use super::blocks::Block;
use super::words;
use super::writer::Writer;
use cp_core::{Diagnostic, Severity};
use cp_page::fonts::Font;
use cp_page::prose::{Paragraph, Span};
use cp_pipeline::{AsRun, Selection};
use std::collections::BTreeSet;

impl<Basis> Writer<'_, Basis> {
    pub(super) fn warnings(&mut self, selections: &[Selection]) {
        let results = self.results;
        let of_studies = results.findings.warnings().filter(|warning| !results.warnings.contains(warning));
        let of_selections =
            selections.iter().flat_map(Selection::diagnostics).filter(|said| said.severity() == Severity::Warning);
        let omissions = results.findings.omissions.iter().cloned().map(Diagnostic::warning);
        let all = omissions.chain(of_selections).chain(results.warnings.iter().chain(of_studies).cloned());
        let (mut items, mut unused) = (Vec::new(), BTreeSet::new());
        for warning in all.chain(super::lack_of_letters(results)) {
            let subjects = results.as_run().unused_subjects(&warning);
            if subjects.is_empty() {
                let place = warning.place().map(|place| format!("{place}: ")).unwrap_or_default();
                let spans = vec![Span { text: place + &self.say(warning.message().clone()), font: Font::Regular }];
                items.push(Block::Prose(Paragraph { depth: 1, marker: "•".into(), spans }));
            }
            unused.extend(subjects);
        }
        self.heading(words::warnings());
        if items.is_empty() {
            self.paragraph([words::no_warnings()]);
        }
        self.blocks.extend(items);
        if !unused.is_empty() {
            self.note(words::about_unused(unused.len()));
        }
    }
}
