//! What goes into the files that the user hands in.

use super::Session;
use crate::text::{self, language};
use cp_core::Diagnostic;
use cp_pipeline::{Pick, Selection};

impl Session {
    /// Writes a file for the user to read.
    pub(crate) fn write(&mut self, name: &str, text: &str) -> bool {
        let outcome = self.project.store.save(name, text);
        let is_written = self.attempt(outcome).is_some();
        self.status = is_written.then(|| text::wrote(name));
        self.reload_files();
        is_written
    }

    /// The template's rows or, if it has none, every critical point.
    pub(crate) fn chosen_or_critical(&self) -> Result<Vec<Selection>, Diagnostic> {
        self.chosen_or(|| self.latest.every_critical_point())
    }

    /// The template's rows or, if it has none, the least risk and the best Sharpe ratio.
    pub(crate) fn chosen_or_usual(&self) -> Result<Vec<Selection>, Diagnostic> {
        self.chosen_or(|| self.latest.pick_all(&Pick::usual()))
    }

    /// Nothing is handed in without a study that belongs in it.
    fn chosen_or(&self, others: impl FnOnce() -> Vec<Selection>) -> Result<Vec<Selection>, Diagnostic> {
        if !self.latest.is_solved() {
            return Err(Self::nothing_to_export());
        }
        if let Some(failure) = self.latest.studies.failure() {
            return Err(failure.diagnostics().into_iter().next().unwrap_or_else(Self::nothing_to_export));
        }
        let picks = self.template.picks();
        self.latest.with_purchases(if picks.is_empty() { others() } else { self.latest.pick_all(&picks) })
    }

    pub(crate) fn nothing_to_export() -> Diagnostic {
        Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
    }

    /// The report of the current frontier and the rows as they are now.
    pub(crate) fn report_text(&self) -> Result<String, Diagnostic> {
        let mut results = self.latest.clone();
        results.studies.backtest.take_if(|_| !self.settings.reports_backtest());
        cp_present::full_report(&results, &self.chosen_or_critical()?, self.settings.numbers, language())
            .ok_or_else(Self::nothing_to_export)
    }
}
