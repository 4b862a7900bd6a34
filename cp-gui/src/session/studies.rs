//! Asking for just the studies that are on the screen, or that are about to be handed in.

use super::Session;
use crate::command::{Export, Sequel};
use crate::job::Task;
use cp_core::Diagnostic;
use cp_pipeline::{Pick, Studies, Wishes};

impl Session {
    /// Before the panes are drawn, which each add what they show.
    pub(crate) fn forget_shown(&mut self) {
        self.shown = Wishes::default();
    }

    /// After they are. A search is not started afresh for a study: that waits for its end.
    pub(crate) fn follow_shown(&mut self) {
        let is_searching = self.latest.glimpse.is_some() && self.worker.busy_for().is_some();
        if self.wishes() != self.wished && !is_searching {
            self.submit(Task { solves: self.is_live && !self.is_halted, ..Task::default() });
        }
    }

    /// After Cancel, no slow study starts until the user does something.
    pub(super) fn wishes(&self) -> Wishes {
        let mut wishes = if self.is_halted { Wishes::default() } else { self.shown.clone() }.for_graph();
        wishes.picks = self.template.picks();
        wishes.picks.retain(|(_, pick)| wishes.backtest || (pick.alpha.is_some() && !self.is_halted));
        wishes
    }

    pub(super) fn wishes_for(&self, sequel: Option<&Sequel>) -> Wishes {
        let picks = self.template.picks();
        match sequel {
            Some(Sequel::Export(Export::Document | Export::Workbook, _)) => {
                Wishes::of_picks(if picks.is_empty() { Pick::usual() } else { picks }).for_document(&self.settings)
            }
            Some(Sequel::Report | Sequel::Export(Export::Report, _)) => {
                Wishes::of_picks(picks).for_graph().for_report(&self.settings)
            }
            Some(Sequel::Export(Export::Backtest | Export::Surface, _)) | None => self.wishes(),
            Some(Sequel::Export(..) | Sequel::Calculator | Sequel::CopyGraph | Sequel::PrintGraph) => {
                Wishes::of_picks(picks).for_graph()
            }
        }
    }

    /// After a job that was asked for other studies than those on the screen.
    pub(crate) fn restore_shown(&mut self) {
        if self.wishes().are_slow() || self.shown.option_values {
            self.wished = Wishes::default();
        }
    }

    /// Until the new ones come, so that a pane does not blink at each keystroke. [`Self::is_studying`] marks them.
    pub(super) fn keep_old_studies(&mut self, old: Studies) {
        let studies = &mut self.solved.studies;
        (studies.backtest, studies.option_values) = (old.backtest, old.option_values);
        (studies.surface, studies.distribution) = (old.surface, old.distribution);
    }

    pub(crate) fn is_studying(&self) -> bool {
        self.is_refining && self.slow_work().is_some()
    }

    pub(crate) fn is_halted(&self) -> bool {
        self.is_halted
    }

    /// Why a row with an alpha has no portfolio.
    pub(super) fn errors_of_rows(&self) -> Vec<Diagnostic> {
        let failures = self.latest.studies.skewed.iter().filter_map(|(_, outcome)| outcome.as_ref().err());
        let mut errors: Vec<Diagnostic> = failures.flat_map(|failure| failure.diagnostics()).collect();
        errors.dedup();
        errors
    }
}
