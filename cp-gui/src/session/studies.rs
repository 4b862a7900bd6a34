//! Asking for just the studies that are on the screen, or that are about to be handed in.

use super::Session;
use crate::command::Sequel;
use crate::job::Task;
use cp_core::Diagnostic;
use cp_page::Offer;
use cp_pipeline::{Request, Results, StudyId};
use cp_solver::{Choice, FolioName, Rule};

impl Session {
    /// Before the panes are drawn, which each add what they show.
    pub(crate) fn forget_shown(&mut self) {
        (self.shown, self.watches_report) = (Request::default(), false);
    }

    pub(super) fn watched_terms(&self) -> Option<crate::handing_in::HandingIn> {
        self.watches_report.then(|| self.terms())
    }

    /// After they are. A search is not started afresh for a study: that waits for its end.
    pub(crate) fn follow_shown(&mut self) {
        let is_searching = self.latest.glimpse.is_some() && self.worker.busy_for().is_some();
        let lacks_report = self.watches_report && self.watched_terms() != self.report_terms;
        if (self.request() != self.requested || lacks_report) && !is_searching {
            self.submit(Task { solves: self.is_live && !self.is_halted, ..Task::default() });
        }
    }

    /// After Cancel, no slow study starts until the user does something.
    pub(super) fn request(&self) -> Request {
        let mut request = if self.is_halted { Request::default() } else { self.shown.clone() }.with_backdrop();
        let follows_picks = request.has_slow_study();
        request.variants = !self.is_halted && !self.files.variants.is_empty();
        request.picks = self.template.picks();
        let needs_answer =
            |pick: &cp_pipeline::Pick| !pick.is_on_frontier() || self.settings.risk.refusal(*pick).is_some();
        request.picks.retain(|(_, pick)| follows_picks || (needs_answer(pick) && !self.is_halted));
        request
    }

    /// The graph stays on the screen whatever is handed in, and so do the rows.
    pub(super) fn request_for(&self, sequel: Option<&Sequel>) -> Request {
        let Some(sequel) = sequel else { return self.request() };
        let mut request =
            sequel.product().request(&self.settings, self.template.picks()).with_backdrop().with_variants();
        if request.picks.is_empty() {
            request.picks = self.template.picks();
        }
        request
    }

    /// After a job that was asked for other studies than those on the screen.
    pub(crate) fn restore_shown(&mut self) {
        if !self.shown.studies.is_empty() {
            self.requested = Request::default();
        }
    }

    /// Adds a portfolio to `FOLIOS.CP` under a name that is free, unless it is there, and chooses it.
    pub(crate) fn adopt(&mut self, Offer { name, amounts, .. }: &Offer) {
        let shown = self.documents.show(&*self.project.store, cp_store::files::FOLIOS, String::new());
        if self.attempt(shown).is_none() {
            return;
        }
        let text = &mut self.documents.open[self.documents.current].text;
        let line = |name: &String| format!("{name} = {amounts};\n");
        let mut names = (1..).map(|count| if count == 1 { name.clone() } else { format!("{name}{count}") });
        let name =
            names.find(|name| !text.contains(name) || text.contains(&line(name))).expect("the names have no end");
        if !text.contains(&name) {
            *text += &format!("{}{}", if text.is_empty() || text.ends_with('\n') { "" } else { "\n" }, line(&name));
        }
        self.template.choose_by_name(Choice::Rule(Rule::Folio(FolioName::new(&name))).into());
        self.save();
        self.recompute();
    }

    /// Some studies do not wait for a frontier.
    pub(crate) fn results_for(&self, study: StudyId) -> &Results {
        if study.about().start == cp_study::Start::Anywhere { &self.latest } else { &self.solved }
    }

    pub(crate) fn is_studying(&self) -> bool {
        self.is_refining && self.slow_work().is_some()
    }

    pub(crate) fn is_halted(&self) -> bool {
        self.is_halted
    }

    /// Why a row with an alpha or a rule has no portfolio, and why a variant has no curve.
    pub(super) fn errors_of_rows(&self) -> Vec<Diagnostic> {
        let failures = self.latest.findings.failures_of_picks();
        let mut errors: Vec<Diagnostic> = failures.flat_map(|failure| failure.diagnostics()).collect();
        errors.dedup();
        for variant in self.latest.variants.iter() {
            let Err(cp_core::Failure::Invalid(own)) = &variant.outcome else { continue };
            errors.extend(own.first().map(|error| error.clone().softened(error.message().clone())));
        }
        errors
    }
}
