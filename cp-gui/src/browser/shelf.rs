//! The projects in the browser's storage, each a folder of one store.

use cp_store::{Memory, Store};
use std::path::{Path, PathBuf};

const PROJECTS: &str = "projects";

pub(super) struct Shelf(pub Memory);

impl Shelf {
    pub(super) fn root(name: &str) -> PathBuf {
        Path::new(PROJECTS).join(name)
    }

    pub(super) fn folder(&self, root: &Path) -> Memory {
        self.0.inside(&root.to_string_lossy().replace('\\', "/"))
    }

    pub(super) fn names(&self) -> Vec<String> {
        self.0.list(PROJECTS).unwrap_or_default().iter().map(|entry| entry.name().to_owned()).collect()
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.names().iter().any(|own| own.to_lowercase() == name.to_lowercase())
    }

    pub(super) fn unused_name(&self, name: &str) -> String {
        crate::host::unused_name(name, |name| self.has(name))
    }
}
