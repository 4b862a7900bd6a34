//! What is worked out above the stages, and only when somebody wants it.

use crate::{Results, Stage, Watcher};
use cp_analysis::Spot;
use cp_core::{Failure, Problem, Progress, Source};
use cp_solver::Frontier;
use cp_store::{Store, files};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The studies to make.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wishes {
    /// Whatever the graph's options ask for.
    pub backdrop: bool,
    pub programs: bool,
}

impl Wishes {
    pub fn for_graph() -> Self {
        Self { backdrop: true, ..Self::default() }
    }

    /// All that a PDF has room for.
    pub fn for_document() -> Self {
        Self { programs: true, ..Self::for_graph() }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Studies {
    pub backdrop: Arc<Backdrop>,
    /// The user's programs behind the results.
    pub programs: Vec<Source>,
}

/// What the graph shows around the frontier.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Backdrop {
    pub lower_branch: Vec<Spot>,
    pub cloud: Vec<Spot>,
    pub equal_weights: Option<Spot>,
    pub equal_risk: Option<Spot>,
}

/// An input that is the same only if it is the very same value, which takes no time to tell.
struct Same<T: ?Sized>(Arc<T>);

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A study's latest outcome, by its inputs.
struct Remembered<K, T>(Option<(K, Result<Arc<T>, Failure>)>);

impl<K, T> Default for Remembered<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Remembered<K, T> {
    fn get(&mut self, key: K, compute: impl FnOnce() -> Result<T, Failure>) -> Result<Arc<T>, Failure> {
        if let Some((_, outcome)) = self.0.as_ref().filter(|(known, _)| *known == key) {
            return outcome.clone();
        }
        let outcome = compute().map(Arc::new);
        self.0 = (!matches!(outcome, Err(Failure::Cancelled))).then(|| (key, outcome.clone()));
        outcome
    }
}

#[derive(Default)]
pub(crate) struct Scholar {
    backdrop: Remembered<(Same<Frontier>, [bool; 3]), Backdrop>,
}

impl Scholar {
    pub(crate) fn study(&mut self, store: &dyn Store, results: &mut Results, wishes: &Wishes, watcher: Watcher) {
        let progress = |fraction: f64| watcher(Stage::Solve, fraction);
        let graph = results.settings.as_ref().map(|settings| &settings.graph).filter(|_| wishes.backdrop);
        if let (Some(graph), Some(problem), Some(frontier)) = (graph, &results.problem, &results.frontier) {
            let wanted = [graph.shows_lower_branch, graph.shows_cloud, graph.shows_comparisons];
            let compute = || backdrop(problem, frontier, wanted, &progress);
            results.studies.backdrop = self.backdrop.get((Same(frontier.clone()), wanted), compute).unwrap_or_default();
        }
        if wishes.programs {
            let source = |name| store.source(name).ok().flatten();
            results.studies.programs = [files::MODEL, files::DERIV].into_iter().filter_map(source).collect();
        }
    }
}

fn backdrop(
    problem: &Problem,
    frontier: &Frontier,
    wanted: [bool; 3],
    progress: &dyn Progress,
) -> Result<Backdrop, Failure> {
    let ([lower_branch, cloud, comparisons], mut backdrop) = (wanted, Backdrop::default());
    if lower_branch {
        backdrop.lower_branch = cp_analysis::lower_branch(problem, frontier, progress)?;
    }
    if cloud {
        backdrop.cloud = cp_analysis::cloud(problem, frontier, progress)?;
    }
    if comparisons && frontier.money() != 0.0 {
        let spot = |shares: Vec<f64>| {
            cp_analysis::spot(problem, &shares.iter().map(|share| share * frontier.money()).collect::<Vec<_>>())
        };
        backdrop.equal_weights = Some(spot(vec![1.0 / problem.assets().len() as f64; problem.assets().len()]));
        backdrop.equal_risk = cp_analysis::equal_risk(problem).map(spot);
    }
    Ok(backdrop)
}
