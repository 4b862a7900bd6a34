//! What goes into the files that the user hands in.

use super::Session;
use crate::handing_in::HandingIn;
use crate::text::{self, language};
use cp_core::{Diagnostic, Failure};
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

    /// The rows and the options as they are now.
    pub(super) fn terms(&self) -> HandingIn {
        HandingIn {
            language: language(),
            picks: self.template.picks(),
            unreadable_rows: self.template.unreadable_rows().map(String::from).collect(),
            numbers: self.settings.numbers,
            graph: self.settings.graph.clone(),
        }
    }

    /// Of the latest results.
    pub(crate) fn hand_out(&self, product: Product) -> Result<Handout, Diagnostic> {
        self.terms()
            .hand_out(product, &self.latest, &self.folios, &self.messages)
            .map_err(|failure| self.why_not(&failure))
    }

    pub(crate) fn why_not(&self, failure: &Failure) -> Diagnostic {
        let of_study = failure.diagnostics().into_iter().next().filter(|_| self.latest.is_solved());
        of_study.unwrap_or_else(Self::nothing_to_export)
    }

    pub(crate) fn nothing_to_export() -> Diagnostic {
        Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
    }
}
