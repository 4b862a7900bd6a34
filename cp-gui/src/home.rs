//! What the program keeps outside any project: preferences, unsaved text, and copies of the samples.

use crate::grid::Grid;
use crate::host::{Host, ProjectFolder};
use crate::preferences::Preferences;
use cp_core::Diagnostic;
use cp_project::Sample;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

const PREFERENCES: &str = "preferences.json";

/// Unsaved text, and what its file held when the editing began.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub text: String,
    pub saved: Option<String>,
}

/// By file name.
pub(crate) type Drafts = BTreeMap<String, Draft>;

/// For each row of the Numeric Template, the cells that were typed in, by their columns' names.
pub(crate) type TypedRows = Vec<BTreeMap<String, String>>;

/// The work on a project that its files do not hold.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Unsaved {
    pub drafts: Drafts,
    pub rows: Option<TypedRows>,
    pub grid: Option<Grid>,
}

impl Unsaved {
    /// Whether some of this work has since been saved or given up, and so must not come back after a crash.
    pub(crate) fn is_outlived_by(&self, now: &Self) -> bool {
        self.drafts.keys().any(|name| !now.drafts.contains_key(name))
            || (self.rows.is_some() && now.rows.is_none())
            || (self.grid.is_some() && now.grid.is_none())
    }
}

#[derive(Clone)]
pub(crate) struct Home(pub Rc<dyn Host>);

impl Home {
    pub(crate) fn preferences(&self) -> Preferences {
        self.read(PREFERENCES)
    }

    pub(crate) fn save_preferences(&self, preferences: &Preferences) -> Result<(), Diagnostic> {
        self.write(PREFERENCES, preferences)
    }

    pub(crate) fn unsaved(&self, project: &Path) -> Unsaved {
        let keys = backup_keys(project);
        let mut drafts = keys.iter().map(|key| self.read::<Drafts>(&drafts_file(key)));
        Unsaved {
            drafts: drafts.find(|drafts| !drafts.is_empty()).unwrap_or_default(),
            rows: self.read(&rows_file(&keys[0])),
            grid: self.read(&grid_file(&keys[0])),
        }
    }

    pub(crate) fn save_unsaved(
        &self,
        project: &Path,
        Unsaved { drafts, rows, grid }: &Unsaved,
    ) -> Result<(), Diagnostic> {
        let keys = backup_keys(project);
        self.keep(&drafts_file(&keys[0]), Some(drafts).filter(|drafts| !drafts.is_empty()))?;
        for other in keys.iter().filter(|key| **key != keys[0]) {
            self.keep(&drafts_file(other), None::<&Drafts>)?;
        }
        self.keep(&grid_file(&keys[0]), grid.as_ref())?;
        self.keep(&rows_file(&keys[0]), rows.as_ref())
    }

    /// With no value, removes the file.
    fn keep(&self, name: &str, value: Option<&impl Serialize>) -> Result<(), Diagnostic> {
        match value {
            Some(value) => self.write(name, value),
            None => {
                _ = self.0.own_files().and_then(|files| files.remove(name));
                Ok(())
            }
        }
    }

    /// A copy to play with. It keeps the user's changes from one day to the next; until then it follows the language.
    pub(crate) fn trial(&self, sample: Sample) -> Result<ProjectFolder, Diagnostic> {
        let (root, sample) = (self.0.trials().join(sample.name()), sample.in_language(crate::text::language()));
        match self.0.open(&root) {
            Ok(project) if project.store.has(cp_store::files::MODEL) => {
                if self.unsaved(&project.root).drafts.is_empty() {
                    // A lesson in the wrong language is no reason to refuse it.
                    _ = sample.translate(&*project.store);
                }
                Ok(project)
            }
            _ => self.0.create(&root).and_then(|project| sample.copy_into(&*project.store).map(|()| project)),
        }
    }

    /// The sample that this is the trial copy of.
    pub(crate) fn sample_at(&self, root: &Path) -> Option<Sample> {
        Sample::named(root.file_name()?.to_str()?).filter(|_| self.holds(root))
    }

    pub(crate) fn holds(&self, path: &Path) -> bool {
        path.starts_with(self.0.trials())
    }

    fn read<T: DeserializeOwned + Default>(&self, name: &str) -> T {
        let file = self.0.own_files().and_then(|files| files.open(name)).ok();
        file.and_then(|file| serde_json::from_reader(std::io::BufReader::new(file)).ok()).unwrap_or_default()
    }

    fn write(&self, name: &str, value: &impl Serialize) -> Result<(), Diagnostic> {
        serde_json::to_vec(value).map_or(Ok(()), |bytes| self.0.own_files()?.put(name, &bytes))
    }
}

/// What a project's backups are named after: its one true path, then the spellings that release 1 may have used.
fn backup_keys(project: &Path) -> [String; 3] {
    let spellings =
        [project.canonicalize().unwrap_or_else(|_| project.to_owned()), project.to_owned(), project.join("")];
    spellings.map(|path| format!("{:016x}", fingerprint(path.to_string_lossy().as_bytes())))
}

/// FNV-1a, which, unlike the standard hasher, never changes.
pub(crate) fn fingerprint(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3))
}

fn drafts_file(key: &str) -> String {
    format!("unsaved-{key}.json")
}

fn rows_file(key: &str) -> String {
    format!("unsaved-rows-{key}.json")
}

fn grid_file(key: &str) -> String {
    format!("unsaved-grid-{key}.json")
}
