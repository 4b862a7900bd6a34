//! What is worked out above the stages, and only when somebody wants it.

mod backdrop;
mod backtest;
mod remembered;
mod skewness;

use crate::{Additions, Backdrop, Pick, Results, Settings, Stage, Studies, Watcher};
use cp_backtest::Backtest;
use cp_core::Problem;
use cp_derivatives::OptionValue;
use cp_store::{Store, files};
use remembered::{Remembered, Same};
use serde::{Deserialize, Serialize};

/// The studies to make.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wishes {
    /// The chosen portfolios, with their labels. Those with an alpha are solved; the others may be backtested.
    pub picks: Vec<(String, Pick)>,
    /// Whatever the graph's options ask for.
    pub backdrop: bool,
    pub programs: bool,
    pub option_values: bool,
    pub backtest: bool,
    /// Whether the backtest follows the whole frontier too.
    pub promises: bool,
    pub surface: bool,
    /// Of the return of this pick.
    pub distribution: Option<Pick>,
}

impl Wishes {
    pub fn of_picks(picks: Vec<(String, Pick)>) -> Self {
        Self { picks, ..Self::default() }
    }

    pub fn for_graph(self) -> Self {
        Self { backdrop: true, ..self }
    }

    /// With all that `REPORT.CP` has room for.
    pub fn for_report(self, settings: &Settings) -> Self {
        Self { backtest: settings.reports_backtest(), ..self }
    }

    /// With all that a PDF has room for.
    pub fn for_document(self, settings: &Settings) -> Self {
        let distribution = self.picks.iter().map(|(_, pick)| *pick).find(|pick| pick.alpha.is_some());
        let (surface, rest) = (distribution.is_some(), self.for_graph().for_report(settings));
        Self { programs: true, option_values: true, promises: true, surface, distribution, ..rest }
    }

    /// Whether they can take much longer than the stages.
    pub fn are_slow(&self) -> bool {
        let has_alpha = self.picks.iter().any(|(_, pick)| pick.alpha.is_some());
        self.backtest || self.surface || self.distribution.is_some() || has_alpha
    }
}

#[derive(Default)]
pub(crate) struct Scholar {
    backdrop: Remembered<(Same<Problem>, [bool; 3]), Backdrop>,
    option_values: Remembered<Same<Additions>, Vec<OptionValue>>,
    backtest: Remembered<backtest::Inputs, Backtest>,
    skewness: skewness::Memory,
}

impl Scholar {
    pub(crate) fn study(&mut self, store: &dyn Store, results: &mut Results, wishes: &Wishes, watcher: Watcher) {
        let progress = |fraction: f64| watcher(Stage::Solve, fraction);
        let Some(settings) = &results.settings else { return };
        let mut studies = Studies::default();
        if let Some((problem, solution)) = results.problem.as_ref().zip(results.solution()) {
            let graph = &settings.graph;
            let wanted = [graph.shows_lower_branch, graph.shows_cloud, graph.shows_comparisons];
            if wishes.backdrop {
                let compute = || backdrop::backdrop(problem, solution.convex, wanted, &progress);
                studies.backdrop = self.backdrop.get((Same(problem.clone()), wanted), compute).unwrap_or_default();
            }
            self.skewness.study(
                &skewness::Model { results, problem, frontier: solution.convex },
                wishes,
                &mut studies,
                &progress,
            );
        }
        if wishes.programs {
            let source = |name| store.source(name).ok().flatten();
            studies.programs = [files::MODEL, files::VIEWS, files::DERIV].into_iter().filter_map(source).collect();
        }
        if let Some(added) = results.additions.as_ref().filter(|_| wishes.option_values) {
            let lend = settings.market.lend().unwrap_or(0.0);
            let values = || cp_derivatives::value_options(&added.base, &added.new_assets, lend, &progress);
            let compute = || values().map_err(|failure| failure.in_file(files::DERIV));
            studies.option_values = Some(self.option_values.get(Same(added.clone()), compute));
        }
        if wishes.backtest && results.failure.is_none() {
            let inputs = backtest::Inputs::gather(store, results, settings, wishes);
            studies.backtest =
                Some(inputs.and_then(|inputs| self.backtest.get(inputs.clone(), || inputs.run(&progress))));
        }
        results.studies = studies;
    }
}
