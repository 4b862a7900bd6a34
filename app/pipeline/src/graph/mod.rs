//! The graph: F, D, M and Q as nodes that remember their results by the content of their inputs.
//!
//! A [`walk`] goes through the nodes on a [`snapshot`] of a store, and changes nothing.
//! [`output`] then writes the files of the stages that the walk found due.

mod hashing;
mod header;
mod memo;
mod nodes;
mod output;
mod prices;
mod release_1;
mod route;
mod snapshot;
mod walk;

use crate::studies::StudyCache;
use crate::{PartialResult, Plan, Request, Results, Settings, Stage, Watcher};
use cp_core::{Estimates, Failure};
use cp_store::Store;
use nodes::{Memory, Nodes};
use snapshot::{Fingerprints, Snapshot};
use std::sync::Arc;
use walk::Walk;

/// Answers as a new one would, but repeats only the work whose inputs have changed.
#[derive(Default)]
pub struct Pipeline {
    fingerprints: Fingerprints,
    memory: Memory,
    borrowed_prices: Option<Arc<[cp_filter::PriceFile]>>,
    pub(crate) studies: StudyCache,
}

impl Pipeline {
    /// One that starts from these, whatever the files say. Its stamps mean nothing elsewhere, so it only evaluates.
    #[doc(hidden)]
    pub fn starting_from(supplied: crate::Supplied, settings: Settings) -> Self {
        let mut pipeline = Self::default();
        (pipeline.memory.supplied, pipeline.memory.given_settings) = (Some(supplied), Some(settings));
        pipeline
    }

    /// The results of [`Plan::Stale`], with nothing written.
    pub fn evaluate(&mut self, store: &dyn Store, watcher: Watcher) -> Results {
        self.evaluate_openly(store, watcher, &|_| {})
    }

    /// The same, but `audience` sees the results so far each time that a search for few holdings improves them.
    pub fn evaluate_openly(
        &mut self,
        store: &dyn Store,
        watcher: Watcher,
        audience: &(dyn Fn(Results) + Sync),
    ) -> Results {
        self.walk(store, watcher).before(audience).whole(Plan::Stale).results
    }

    /// Takes what a stopped search had found as its result, until the model changes or Q is run by name.
    pub fn settle_for(&mut self, partial: PartialResult) {
        self.memory.settled = Some(partial);
    }

    /// From now on, whatever the settings say.
    #[doc(hidden)]
    pub fn measure_by(&mut self, measure: cp_solved::RiskKind) {
        self.memory.given_measure = Some(measure);
    }

    /// Only the settings and the price files, which is all that some studies start from.
    pub fn read_prices(&mut self, store: &dyn Store, watcher: Watcher) -> Results {
        self.walk(store, watcher).prices().results
    }

    /// [`evaluate`](Self::evaluate), short of solving: there is a frontier only if it is remembered.
    pub fn check(&mut self, store: &dyn Store, watcher: Watcher) -> Results {
        self.walk(store, watcher).without_solving().whole(Plan::Stale).results
    }

    /// Evaluates, then writes the files of the stages in the plan. A stage that fails writes nothing.
    pub fn run(&mut self, store: &dyn Store, plan: Plan, watcher: Watcher) -> Results {
        self.run_openly(store, plan, watcher, &|_| {})
    }

    /// The same, before an audience like that of [`evaluate_openly`](Self::evaluate_openly).
    pub fn run_openly(
        &mut self,
        store: &dyn Store,
        plan: Plan,
        watcher: Watcher,
        audience: &(dyn Fn(Results) + Sync),
    ) -> Results {
        self.memory.settled.take_if(|_| matches!(plan, Plan::All | Plan::Only(Stage::Solve)));
        let walk = self.walk(store, watcher).before(audience);
        let walk::Outcome { mut results, due, edited } = match plan {
            Plan::All | Plan::Stale => walk.whole(plan),
            Plan::Only(stage) => walk.alone(stage),
        };
        for (stage, stamp) in due {
            let replaced = edited.iter().filter(|name| stage.outputs().contains(name));
            let notes: Result<Vec<_>, _> = replaced.map(|name| output::keep_edits(store, stage, name)).collect();
            if let Err(error) = notes
                .map(|notes| results.replaced_edits.extend(notes))
                .and_then(|()| output::write(store, stage, stamp, &results))
            {
                results.failure = Some((stage, error.into()));
                break;
            }
        }
        results
    }

    /// [`evaluate`](Self::evaluate), for a variant that has these settings. It borrows the prices that `project` has read.
    #[doc(hidden)]
    pub fn evaluate_variant(
        &mut self,
        project: &Self,
        store: &dyn Store,
        settings: Settings,
        watcher: Watcher,
    ) -> Results {
        let prices = &project.memory.prices;
        if self.borrowed_prices.as_ref().is_none_or(|known| !Arc::ptr_eq(known, &prices.files)) {
            (self.memory.prices, self.borrowed_prices) = (prices.clone(), Some(prices.files.clone()));
        }
        self.memory.given_settings = Some(settings);
        self.evaluate(store, watcher)
    }

    /// Adds studies to results that this pipeline has given. It reads no file.
    pub fn fulfil(&mut self, results: &mut Results, request: &Request, watcher: Watcher) {
        self.studies.fulfil(results, request, watcher);
    }

    /// The estimates in D's files, whatever they came from.
    pub(crate) fn estimates_at_hand(&mut self, store: &dyn Store) -> Result<Arc<Estimates>, Failure> {
        let snapshot = Snapshot::take(store, &mut self.fingerprints);
        Nodes::new(snapshot, &mut self.memory, &|_, _| true).estimates_in_files(Stage::Derivatives)
    }

    fn walk<'a>(&'a mut self, store: &'a dyn Store, watcher: Watcher<'a>) -> Walk<'a> {
        Walk::new(Nodes::new(Snapshot::take(store, &mut self.fingerprints), &mut self.memory, watcher))
    }
}
