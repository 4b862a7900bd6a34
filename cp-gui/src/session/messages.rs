//! What the latest computation has to say, by its consequence.

use super::{Run, Session};
use crate::text;
use cp_core::{Diagnostic, Severity};
use cp_pipeline::Results;
use cp_store::files;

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
        let is_it = |message: &&Diagnostic| message.place().is_some_and(|place| place.file == files::FOLIOS);
        self.messages.iter().filter(|message| message.severity() == Severity::Error).find(is_it)
    }
}

fn consequence(message: &Diagnostic, results: &Results) -> Consequence {
    if message.severity() == Severity::Error {
        return Consequence::Stops;
    } else if message.severity() != Severity::Warning {
        return Consequence::Informs;
    }
    let name =
        message.place().and_then(|place| place.file.strip_prefix(files::DATA)?.strip_prefix('/')?.split('/').next());
    let Some((name, problem)) = name.zip(results.problem.as_ref()) else { return Consequence::ChangesResult };
    let file = results.prices.iter().flat_map(|files| files.iter()).find(|file| file.name == name);
    let all: Vec<&str> = file.iter().flat_map(|file| &file.series).map(|series| series.name()).collect();
    // A warning that names none of its file's series is about them all.
    let words = message.message().text(cp_core::Language::English);
    let named: Vec<&str> = words.split(['`', ',', ' ', ':', ';']).filter(|word| all.contains(word)).collect();
    let concerned = if named.is_empty() { all } else { named };
    let is_used = concerned.iter().any(|series| problem.assets().position(series).is_some());
    if is_used { Consequence::ChangesResult } else { Consequence::Elsewhere }
}
