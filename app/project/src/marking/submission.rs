//! What is handed in.

use super::table::on_one_line;
use cp_core::Diagnostic;
use cp_store::{Folder, Store, archive, files};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A project's zip or folder; or a zip or a folder that has many.
#[derive(Clone, Serialize, Deserialize)]
pub enum Submission {
    At(PathBuf),
    /// A zip file's name and bytes.
    Sent(String, Result<Vec<u8>, Diagnostic>),
}

impl Submission {
    pub(super) fn name(&self) -> String {
        on_one_line(&match self {
            Self::At(path) => path.file_name().unwrap_or(path.as_os_str()).to_string_lossy(),
            Self::Sent(name, _) => name.into(),
        })
    }

    pub(super) fn open(self) -> Result<Arc<dyn Store>, Diagnostic> {
        Ok(match self {
            Self::At(path) if path.is_dir() => Arc::new(Folder::open(path)?),
            Self::At(path) => Arc::new(archive::unpack(&Folder::import(&path)?)?),
            Self::Sent(_, bytes) => Arc::new(archive::unpack(&bytes?)?),
        })
    }

    /// The projects that it gathers, or else itself.
    pub(super) fn spread(self) -> Vec<Self> {
        let inner = match &self {
            Self::At(path) if path.is_dir() => in_folder(path),
            Self::At(path) => Folder::import(path).map(|bytes| in_zip(&bytes)).unwrap_or_default(),
            Self::Sent(_, bytes) => bytes.as_deref().map(in_zip).unwrap_or_default(),
        };
        if inner.is_empty() { vec![self] } else { inner }
    }
}

fn in_zip(bytes: &[u8]) -> Vec<Submission> {
    let inner =
        if archive::holds_project(bytes) { Vec::new() } else { archive::inner_archives(bytes).unwrap_or_default() };
    inner.into_iter().map(|(name, bytes)| Submission::Sent(name, bytes)).collect()
}

/// A course's site may give each student a folder, with the zip in it.
fn in_folder(folder: &Path) -> Vec<Submission> {
    let inside = |folder: &Path| {
        let mut paths = Vec::from_iter(folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()));
        if paths.iter().any(|path| path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(files::MODEL))) {
            paths.clear();
        }
        paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with(['.', '~']));
        paths.retain(|path| path.is_dir() || path.extension().is_some_and(|own| own.eq_ignore_ascii_case("zip")));
        paths.sort();
        paths
    };
    let student = |path: PathBuf| {
        let zips = Vec::from_iter(inside(&path).into_iter().filter(|own| own.is_file()));
        let sent = |zip: &PathBuf| {
            let name = zip.strip_prefix(folder).unwrap_or(zip).to_string_lossy().into_owned();
            Submission::Sent(name, Folder::import(zip))
        };
        if zips.is_empty() { vec![Submission::At(path)] } else { zips.iter().map(sent).collect() }
    };
    inside(folder).into_iter().flat_map(student).collect()
}
