//! What the latest computation has to say, by its consequence.

use super::{Run, Session};
use crate::text;
use cp_core::{Diagnostic, Severity};
use cp_pipeline::{AsRun, Results};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Consequence {
    Stops,
    ChangesResult,
    /// A warning about prices that the model does not use.
    Elsewhere,
    Informs,
}

impl Session {
    /// A run repeats most of what the evaluation says. A project with nothing in it yet has no error, but an invitation.
    pub(super) fn gather_messages(&mut self, of_folios: Vec<Diagnostic>) {
        let errors =
            |failure: &Option<(_, cp_core::Failure)>| failure.iter().flat_map(|end| end.1.diagnostics()).collect();
        let invitation = || Diagnostic::note(text::nothing_to_start_from()).hint(text::bring_inputs());
        let of_stages = if self.latest.lacks_inputs { vec![invitation()] } else { errors(&self.latest.failure) };
        let mut messages: Vec<Diagnostic> =
            [of_stages, of_folios, self.errors_of_rows(), self.latest.warnings.clone()].concat();
        // It changes no result.
        let as_note = |lack: Diagnostic| Diagnostic::note(lack.message().clone()).with_hints(lack.hints().to_vec());
        messages.extend(cp_present::lack_of_letters(&self.latest).map(as_note));
        if let Some(Run { failure, warnings }) = &self.last_run {
            let is_new = |message: &Diagnostic| !messages.contains(message);
            let [errors, warnings]: [Vec<_>; 2] =
                [errors(failure), warnings.clone()].map(|all| all.into_iter().filter(is_new).collect());
            messages = [errors, messages, warnings].concat();
        }
        // The notes that explain an error stay after it.
        let stopping =
            messages.iter().rposition(|message| message.severity() == Severity::Error).map_or(0, |last| last + 1);
        let mut rest: Vec<_> =
            messages.drain(stopping..).map(|message| (consequence(&message, &self.latest), message)).collect();
        rest.sort_by_key(|(consequence, _)| *consequence);
        self.weighty_warnings =
            rest.iter().filter(|(consequence, _)| *consequence == Consequence::ChangesResult).count();
        messages.extend(rest.into_iter().map(|(_, message)| message));
        self.messages = messages;
    }

    pub(crate) fn folio_error(&self) -> Option<&Diagnostic> {
        crate::handing_in::folio_error(&self.messages)
    }
}

fn consequence(message: &Diagnostic, results: &Results) -> Consequence {
    match message.severity() {
        Severity::Error => Consequence::Stops,
        Severity::Warning if results.as_run().unused_subjects(message).is_empty() => Consequence::ChangesResult,
        Severity::Warning => Consequence::Elsewhere,
        _ => Consequence::Informs,
    }
}
