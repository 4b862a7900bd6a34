//! What the program keeps outside any project: preferences, unsaved text, and copies of the samples.

use cp_core::Diagnostic;
use cp_project::Sample;
use cp_store::Folder;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const PREFERENCES: &str = "preferences.json";

pub(crate) fn usual_place() -> PathBuf {
    let usual =
        || directories::ProjectDirs::from("", "", "critical-point").map(|places| places.data_local_dir().to_owned());
    std::env::var_os("CRITICAL_POINT_HOME")
        .map(PathBuf::from)
        .or_else(usual)
        .unwrap_or_else(|| std::env::temp_dir().join("critical-point"))
}

/// Where to propose new projects.
pub(crate) fn documents() -> PathBuf {
    directories::UserDirs::new()
        .map(|places| places.document_dir().unwrap_or(places.home_dir()).to_owned())
        .unwrap_or_default()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Preferences {
    /// A tag such as `pt-BR`; none follows the system.
    pub language: Option<String>,
    /// None follows the system.
    pub dark: Option<bool>,
    pub live: bool,
    /// Empty for the system's.
    pub external_editor: String,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    /// Kept loose, so that a layout that no longer fits costs nothing else.
    pub layout: serde_json::Value,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            language: None,
            dark: None,
            live: true,
            external_editor: String::new(),
            recent: Vec::new(),
            layout: serde_json::Value::Null,
        }
    }
}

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
}

#[derive(Clone)]
pub(crate) struct Home(pub PathBuf);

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
        }
    }

    pub(crate) fn save_unsaved(&self, project: &Path, Unsaved { drafts, rows }: &Unsaved) -> Result<(), Diagnostic> {
        let keys = backup_keys(project);
        self.keep(&drafts_file(&keys[0]), Some(drafts).filter(|drafts| !drafts.is_empty()))?;
        for other in keys.iter().filter(|key| **key != keys[0]) {
            self.keep(&drafts_file(other), None::<&Drafts>)?;
        }
        self.keep(&rows_file(&keys[0]), rows.as_ref())
    }

    /// With no value, removes the file.
    fn keep(&self, name: &str, value: Option<&impl Serialize>) -> Result<(), Diagnostic> {
        match value {
            Some(value) => self.write(name, value),
            None => {
                _ = std::fs::remove_file(self.0.join(name));
                Ok(())
            }
        }
    }

    /// A copy to play with. It keeps the user's changes from one day to the next.
    pub(crate) fn trial(&self, sample: Sample) -> Result<PathBuf, Diagnostic> {
        let path = self.0.join("samples").join(sample.name());
        if !path.join(cp_store::files::MODEL).exists() {
            sample.copy_to(&path)?;
        }
        Ok(path)
    }

    pub(crate) fn holds(&self, path: &Path) -> bool {
        std::path::absolute(self.0.join("samples")).is_ok_and(|samples| path.starts_with(samples))
    }

    /// The path for a file of the program's own, whose folder exists if it can.
    pub(crate) fn file(&self, name: &str) -> PathBuf {
        _ = std::fs::create_dir_all(&self.0);
        self.0.join(name)
    }

    fn read<T: DeserializeOwned + Default>(&self, name: &str) -> T {
        std::fs::read(self.0.join(name)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
    }

    fn write(&self, name: &str, value: &impl Serialize) -> Result<(), Diagnostic> {
        serde_json::to_vec(value).map_or(Ok(()), |bytes| Folder::export(&self.file(name), &bytes))
    }
}

/// Absolute, and without `.` or a final separator.
pub(crate) fn tidy(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).components().collect()
}

/// What a project's backups are named after: its one true path, then the spellings that release 1 may have used.
/// Each is an FNV-1a hash, which, unlike the standard hasher, never changes.
fn backup_keys(project: &Path) -> [String; 3] {
    [project.canonicalize().unwrap_or_else(|_| project.to_owned()), project.to_owned(), project.join("")].map(|path| {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        format!("{:016x}", path.to_string_lossy().bytes().fold(0xcbf2_9ce4_8422_2325, step))
    })
}

fn drafts_file(key: &str) -> String {
    format!("unsaved-{key}.json")
}

fn rows_file(key: &str) -> String {
    format!("unsaved-rows-{key}.json")
}
