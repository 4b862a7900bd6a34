//! What version 1.0 exported, and nothing here uses now.
#![allow(deprecated)]

use crate::{Folder, Freshness, Pipeline, Plan, Results, Watcher};

/// [`Pipeline::run`], with nothing remembered.
#[deprecated = "use `Project`"]
pub fn run(folder: &Folder, plan: Plan, watcher: Watcher) -> Results {
    Pipeline::default().run(folder, plan, watcher)
}

/// Of F, D, M and Q.
#[deprecated = "use `Project`"]
pub fn freshness(folder: &Folder) -> [Freshness; 4] {
    Pipeline::default().check(folder, &|_, _| true).freshness
}

/// A [`Pipeline`] that never writes.
#[derive(Default)]
#[deprecated = "use `Project`"]
pub struct Preview(Pipeline);

impl Preview {
    /// [`Pipeline::evaluate`]; `folder` may hold drafts.
    pub fn update(&mut self, folder: &Folder, watcher: Watcher) -> Results {
        self.0.evaluate(folder, watcher)
    }
}
