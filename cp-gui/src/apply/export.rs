//! Results that leave the window.

use crate::command::Export;
use crate::session::Session;
use crate::text::{self, language};
use cp_core::Diagnostic;
use cp_project::chart::Chart;
use cp_project::{Folder, Table};
use std::path::Path;

/// An outdated frontier must not leave the window as if it were the model's.
pub(super) fn current_chart(session: &Session) -> Result<&Chart, Diagnostic> {
    session.chart.as_ref().filter(|_| !session.is_outdated).ok_or_else(nothing_to_export)
}

fn nothing_to_export() -> Diagnostic {
    Diagnostic::error(text::nothing_to_export()).hint(text::mend_and_run())
}

pub(super) fn export(session: &Session, what: Export, path: &Path) -> Result<(), Diagnostic> {
    let results = &session.results;
    let solved = results.problem.as_deref().zip(results.frontier.as_deref()).filter(|_| !session.is_outdated);
    let table = match what {
        Export::Graph(_) => return current_chart(session)?.save(path),
        Export::CriticalPoints => {
            solved.map(|(problem, frontier)| Table::of_critical_points(problem, frontier, language()))
        }
        Export::Selections => {
            solved.map(|(problem, _)| Table::of_selections(problem.assets(), &session.chosen_or_critical(), language()))
        }
        Export::Estimates => {
            results.estimates.as_deref().map(|estimates| Table::of_estimates(estimates, true, language()))
        }
    };
    Folder::export(path, &table.ok_or_else(nothing_to_export)?.to_csv(results.decimal_mark(language())))
}

/// With the given program, or else the system's for that kind of file.
pub(super) fn open_outside(path: &Path, program: Option<&str>) -> Result<(), Diagnostic> {
    let outcome = program.map_or_else(|| open::that_detached(path), |program| open::with_detached(path, program));
    outcome.map_err(|_| Diagnostic::error(text::cannot_open(path.display().to_string())).hint(text::open_by_hand()))
}
