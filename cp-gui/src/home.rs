//! What the program keeps outside any project: preferences, unsaved text, and copies of the samples.

use cp_core::Diagnostic;
use cp_project::{Folder, Sample};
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
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub text: String,
    pub saved: Option<String>,
}

/// By file name.
pub(crate) type Drafts = BTreeMap<String, Draft>;

#[derive(Clone)]
pub(crate) struct Home(pub PathBuf);

impl Home {
    pub(crate) fn preferences(&self) -> Preferences {
        self.read(PREFERENCES)
    }

    pub(crate) fn save_preferences(&self, preferences: &Preferences) -> Result<(), Diagnostic> {
        self.write(PREFERENCES, preferences)
    }

    pub(crate) fn drafts(&self, project: &Path) -> Drafts {
        self.read(&drafts_file(project))
    }

    pub(crate) fn save_drafts(&self, project: &Path, drafts: &Drafts) -> Result<(), Diagnostic> {
        if drafts.is_empty() {
            _ = std::fs::remove_file(self.0.join(drafts_file(project)));
            return Ok(());
        }
        self.write(&drafts_file(project), drafts)
    }

    /// A copy to play with. It keeps the user's changes from one day to the next.
    pub(crate) fn trial(&self, sample: Sample) -> Result<PathBuf, Diagnostic> {
        let path = self.0.join("samples").join(sample.name());
        if !path.join(cp_project::files::MODEL).exists() {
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

/// Named by the FNV-1a hash of the path, which, unlike the standard hasher, never changes.
fn drafts_file(project: &Path) -> String {
    let hash = project
        .to_string_lossy()
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("unsaved-{hash:016x}.json")
}
