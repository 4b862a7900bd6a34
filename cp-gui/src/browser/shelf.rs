//! The projects in the browser's storage, each a folder of one store.

use cp_store::{Memory, Store};
use std::path::{Path, PathBuf};

const PROJECTS: &str = "projects";
/// Each of its files is named after a teacher's zip or its address, and holds the name of the student's copy.
const HANDOUTS: &str = "handouts";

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

    /// The student's copy of the handout that has this content or address.
    pub(super) fn handed_out(&self, mark: &[u8]) -> Option<String> {
        self.name_in(&record(mark)).filter(|name| self.has(name))
    }

    pub(super) fn note_handout(&self, mark: &[u8], name: &str) -> Result<(), cp_core::Diagnostic> {
        self.0.put(&record(mark), name.as_bytes())
    }

    /// No link may lead to whatever takes its name next.
    pub(super) fn delete(&self, name: &str) {
        self.folder(&Self::root(name)).clear();
        for entry in self.0.list(HANDOUTS).unwrap_or_default() {
            if self.name_in(&entry.path).is_some_and(|own| own.to_lowercase() == name.to_lowercase()) {
                _ = self.0.remove(&entry.path);
            }
        }
    }

    fn name_in(&self, record: &str) -> Option<String> {
        std::io::read_to_string(self.0.open(record).ok()?).ok()
    }

    pub(super) fn unused_name(&self, name: &str) -> String {
        crate::host::unused_name(name, |name| self.has(name))
    }
}

fn record(mark: &[u8]) -> String {
    format!("{HANDOUTS}/{:016x}", crate::home::fingerprint(mark))
}
