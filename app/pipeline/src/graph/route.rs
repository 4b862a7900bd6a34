//! Where a project enters the stages.

use super::snapshot::Snapshot;
use crate::{Results, Stage, messages};
use cp_core::Diagnostic;
use cp_store::files;

/// The user's own estimates, which take the place of F's.
const OWN_ESTIMATES: [&str; 3] = [files::MODPS, files::CORREL, files::COVAR];

pub(super) fn has_own_estimates(files: &Snapshot) -> bool {
    files.is_supplied || OWN_ESTIMATES.iter().any(|name| files.has(name))
}

/// A stage is skipped only if the project has its output and none of the user's files that it would read.
pub(super) fn first_stage(files: &Snapshot) -> Stage {
    let has_any = |names: &[&str]| names.iter().any(|name| files.has(name));
    if files.has(files::DATA) && !has_own_estimates(files) {
        Stage::Filter
    } else if has_own_estimates(files) || has_any(&[files::FILTER, files::DERIV, files::VIEWS]) {
        Stage::Derivatives
    } else if files.has(files::MARKIN) && !files.has(files::MODEL) {
        Stage::Solve
    } else if files.has(files::ERSX) {
        Stage::Compile
    } else {
        Stage::Derivatives
    }
}

/// `results` are those of a walk that has failed.
pub(super) fn lacks_inputs(files: &Snapshot, results: &Results) -> bool {
    let is_data_empty = results.sheets.is_empty() && results.prices.as_ref().is_some_and(|prices| prices.is_empty());
    let has_estimates =
        has_own_estimates(files) || [files::FILTER, files::ERSX, files::MARKIN].iter().any(|name| files.has(name));
    if first_stage(files) == Stage::Filter { is_data_empty } else { !has_estimates && results.settings.is_some() }
}

/// The stage whose files `stage` reads.
pub(super) fn supplier(files: &Snapshot, stage: Stage) -> Option<Stage> {
    match stage {
        Stage::Filter => None,
        Stage::Derivatives => (!has_own_estimates(files)).then_some(Stage::Filter),
        Stage::Compile => Some(Stage::Derivatives),
        Stage::Solve => Some(Stage::Compile),
    }
}

/// A warning if the project starts from a file that a stage wrote, whose sources are gone.
pub(super) fn leftover(files: &mut Snapshot) -> Option<Diagnostic> {
    let writer = supplier(files, first_stage(files))?;
    let name = writer.outputs()[0];
    files.generated(name)?.header?;
    let sources = match writer {
        Stage::Filter => messages::the_prices(),
        Stage::Derivatives => messages::prices_or_estimates(),
        Stage::Compile | Stage::Solve => messages::model_and_estimates(),
    };
    let warning = Diagnostic::warning(messages::leftover(writer.letter())).in_file(name);
    Some(warning.hint(messages::restore_sources(sources)))
}
