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

use crate::studies::Scholar;
use crate::{Plan, Results, Stage, Watcher, Wishes};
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
    scholar: Scholar,
}

impl Pipeline {
    /// The results of [`Plan::Stale`], with nothing written.
    pub fn evaluate(&mut self, store: &dyn Store, watcher: Watcher) -> Results {
        self.walk(store, watcher).whole(Plan::Stale).results
    }

    /// The same, short of solving: there is a frontier only if it is remembered.
    pub fn check(&mut self, store: &dyn Store, watcher: Watcher) -> Results {
        self.walk(store, watcher).without_solving().whole(Plan::Stale).results
    }

    /// Evaluates, then writes the files of the stages in the plan. A stage that fails writes nothing.
    pub fn run(&mut self, store: &dyn Store, plan: Plan, watcher: Watcher) -> Results {
        let walk = self.walk(store, watcher);
        let walk::Outcome { mut results, due } = match plan {
            Plan::All | Plan::Stale => walk.whole(plan),
            Plan::Only(stage) => walk.alone(stage),
        };
        for (stage, stamp) in due {
            if let Err(error) = output::write(store, stage, stamp, &results) {
                results.failure = Some((stage, error.into()));
                break;
            }
        }
        results
    }

    /// Adds studies to the results that this pipeline has just given for the same store.
    pub fn study(&mut self, store: &dyn Store, results: &mut Results, wishes: &Wishes, watcher: Watcher) {
        self.scholar.study(store, results, wishes, watcher);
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
