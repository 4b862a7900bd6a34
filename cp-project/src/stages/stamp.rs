//! Whether a stage's files are current.
//!
//! Each file starts with a stamp: a hash of all that its stage read. Unlike dates, stamps survive copying,
//! and a generated file edited by hand stays current itself while it makes the next stage stale.

use super::Stage;
use crate::{Folder, Settings, files, folder};
use std::collections::HashMap;
use std::path::Path;
use xxhash_rust::xxh3::{Xxh3, xxh3_64};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Freshness {
    Fresh,
    /// Its files are missing, or what it or an earlier stage reads has changed.
    Stale,
    /// The project has no use for it, as for F when the user supplies the estimates.
    Unused,
}

/// Of F, D, M and Q. This reads all their files.
pub fn freshness(folder: &Folder) -> [Freshness; 4] {
    let mut settings = Settings::load(folder).ok();
    Stage::ALL.map(|stage| {
        if !is_used(folder, stage) {
            return Freshness::Unused;
        }
        settings.take_if(|settings| !is_current(folder, stage, settings));
        if settings.is_some() { Freshness::Fresh } else { Freshness::Stale }
    })
}

pub(super) fn has_own_estimates(folder: &Folder) -> bool {
    folder.has(files::MODPS) || folder.has(files::CORREL)
}

/// A stage is skipped if the project supplies its output instead of its input.
pub(super) fn is_used(folder: &Folder, stage: Stage) -> bool {
    let has_any = |names: &[&str]| names.iter().any(|name| folder.has(name));
    match stage {
        Stage::Filter => !has_own_estimates(folder) && folder.has(files::DATA),
        Stage::Derivatives => {
            has_any(&[files::MODPS, files::CORREL, files::DATA, files::FILTER])
                || !has_any(&[files::ERSX, files::MARKIN])
        }
        Stage::Compile => folder.has(files::MODEL) || !folder.has(files::MARKIN) || is_used(folder, Stage::Derivatives),
        Stage::Solve => true,
    }
}

pub(super) fn is_current(folder: &Folder, stage: Stage, settings: &Settings) -> bool {
    let heads: Option<Vec<_>> =
        stage.outputs().iter().map(|name| Some(folder::head(&folder.find(name).ok()??))).collect();
    heads.is_some_and(|heads| {
        let stamp = stamp(folder, stage, settings, &Digests::new());
        heads.into_iter().all(|head| cp_core::text::decode(head).contains(&stamp))
    })
}

/// Each file that F found in `DATA`, with the hash of its bytes if F read it.
pub(super) type Digests = HashMap<String, Option<u64>>;

pub(super) fn digest(bytes: &[u8]) -> u64 {
    xxh3_64(bytes)
}

/// A file that changes while a stage runs must leave the result stale. So a stamp is taken either
/// before the stage reads, or from the `known` digests of the very bytes that it read.
pub(super) fn stamp(folder: &Folder, stage: Stage, settings: &Settings, known: &Digests) -> String {
    let mut hasher = Xxh3::new();
    hasher.update(env!("CARGO_PKG_VERSION").as_bytes());
    let inputs: &[&str] = match stage {
        Stage::Filter => &[],
        Stage::Derivatives if has_own_estimates(folder) => &[files::MODPS, files::CORREL, files::DERIV],
        Stage::Derivatives => &[files::FILTER, files::CORRELF, files::DERIV],
        Stage::Compile => &[files::ERSX, files::CORRELX, files::MODEL],
        Stage::Solve => &[files::MARKIN],
    };
    for name in inputs {
        hasher.update(name.as_bytes());
        match (folder.draft(name), folder.find(name)) {
            (Some(draft), _) => hasher.update(draft.as_bytes()),
            (None, Ok(Some(path))) => hasher.update(&file_digest(&path).to_le_bytes()),
            (None, found) => hasher.update(&[u8::from(found.is_ok())]),
        }
    }
    if stage == Stage::Filter {
        hasher.update(settings.filter_key().as_bytes());
        let found = folder.data_files().unwrap_or_default();
        for (name, path) in found.into_iter().filter(|(name, _)| known.is_empty() || known.contains_key(name)) {
            hasher.update(name.as_bytes());
            hasher.update(&known.get(&name).copied().flatten().unwrap_or_else(|| file_digest(&path)).to_le_bytes());
        }
    }
    format!("stamp {:016x}", hasher.digest())
}

/// Of a file that cannot be read, 0; the stage itself will report it.
fn file_digest(path: &Path) -> u64 {
    use std::io::Read;
    let Ok(mut file) = folder::open(path, "", cp_core::limits::MATRIX_FILE_BYTES) else { return 0 };
    let (mut hasher, mut buffer) = (Xxh3::new(), [0; 1 << 16]);
    while let Ok(length @ 1..) = file.read(&mut buffer) {
        hasher.update(&buffer[..length]);
    }
    hasher.digest()
}
