//! From a run to what the draws start from.

use crate::{ResampleStudy, Settings, words};
use cp_core::{Diagnostic, Estimates, Failure, Problem, Source};
use cp_filter::Filtered;
use cp_solved::Snapshot;
use cp_store::files;
use cp_study::{Ask, Repeatable, Same};
use std::sync::Arc;

#[derive(Clone, PartialEq)]
pub struct Input {
    pub(crate) project: Snapshot,
    pub(crate) origin: Origin,
    pub(crate) model: Source,
    /// `VIEWS.CP` and `DERIV.CP`.
    pub(crate) programs: [Option<Source>; 2],
    pub(crate) folios: Option<Source>,
    pub(crate) chosen: Repeatable,
    pub(crate) settings: Settings,
}

/// What stage D starts from.
#[derive(Clone, PartialEq)]
pub(crate) enum Origin {
    Sample(Same<Filtered>),
    Given(Same<Estimates>),
}

impl Input {
    pub(crate) fn gather(ask @ Ask { run, .. }: &Ask<ResampleStudy>) -> Result<Self, Failure> {
        let lacking = || Diagnostic::error(words::needs_sources()).in_file(files::MODEL).hint(words::restore_sources());
        let text = |name| run.texts.get(name).map(Option::<&Source>::cloned);
        // F's own files, read back, give way to its sample.
        let given = run.given.filter(|given| {
            run.filtered.is_none_or(|own| own.estimates.er() != given.er() || own.estimates.std() != given.std())
        });
        let origin = match (given, run.filtered) {
            (None, Some(filtered)) => Origin::Sample(Same(filtered.clone())),
            _ => Origin::Given(Same(given.or(run.estimates).ok_or_else(lacking)?.clone())),
        };
        if let Some(refusal) =
            matches!(origin, Origin::Given(_)).then(|| run.measure()).flatten().map(|_| words::edited_with_measure())
        {
            return Err(Diagnostic::error(refusal).in_file(files::FILTER).hint(words::run_filter()).into());
        }
        let (chosen, project) = (ask.repeatable()?, Snapshot::of(run.solved()?));
        cp_core::limits::ensure_room(ask.settings.draws * chosen.picks.len() * project.problem().assets().len())
            .map_err(|error| error.in_file(files::SETTINGS).hint(words::fewer_draws()))?;
        let has_rule = chosen.picks.iter().any(|(_, pick)| pick.rule().is_some());
        Ok(Self {
            model: text(files::MODEL)?.ok_or_else(lacking)?,
            programs: [text(files::VIEWS)?, text(files::DERIV)?],
            folios: text(files::FOLIOS).ok().flatten().filter(|_| has_rule),
            settings: ask.settings.clone(),
            project,
            origin,
            chosen,
        })
    }

    pub(crate) fn problem(&self) -> &Arc<Problem> {
        self.project.problem()
    }
}
