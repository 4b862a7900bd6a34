//! What goes into the files that the user hands in.

use super::Session;
use crate::text::{self, language};
use cp_core::Diagnostic;
use cp_project::{Handout, Product};

impl Session {
    /// Writes a file for the user to read.
    pub(crate) fn write(&mut self, name: &str, text: &str) -> bool {
        let outcome = self.project.store.save(name, text);
        let is_written = self.attempt(outcome).is_some();
        self.status = is_written.then(|| text::wrote(name));
        self.reload_files();
        is_written
    }

    /// Of the latest results, and the rows as they are now.
    pub(crate) fn hand_out(&self, product: Product) -> Result<Handout, Diagnostic> {
        let mut results = self.latest.clone();
        // These hold in the window even if they could not be stored.
        if let Some(settings) = &mut results.settings {
            (settings.numbers, settings.graph) = (self.settings.numbers, self.settings.graph.clone());
        }
        let complete = |mut handout: Handout| {
            for label in self.template.unreadable_rows().filter(|_| product.is_report()) {
                handout.leave_out(text::row_named(label), Diagnostic::error(text::row_unreadable()).into())?;
            }
            if let Some(error) = self.folio_error().filter(|_| product == Product::Document) {
                handout.leave_out(text::as_it_is(cp_store::files::FOLIOS), error.clone().into())?;
            }
            Ok(handout)
        };
        Handout::new(product, results, self.template.picks(), self.folios.clone()).and_then(complete).map_err(
            |failure| {
                let of_study = failure.diagnostics().into_iter().next().filter(|_| self.latest.is_solved());
                of_study.unwrap_or_else(Self::nothing_to_export)
            },
        )
    }

    pub(crate) fn nothing_to_export() -> Diagnostic {
        Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
    }

    /// The report of the current frontier and the rows as they are now.
    pub(crate) fn report_text(&self) -> Result<String, Diagnostic> {
        Ok(self.hand_out(Product::Report)?.text(language()))
    }
}
