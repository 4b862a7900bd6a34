//! A store that is held in memory.

use crate::errors::{cannot_read, cannot_write};
use crate::store::joined;
use crate::{Entry, NewFile, Store, messages};
use cp_core::Diagnostic;
use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Each file's version and bytes, by its path. A folder exists while it holds a file.
type Files = BTreeMap<String, (u64, Arc<[u8]>)>;

#[derive(Debug, Default)]
pub struct Memory(Mutex<Files>);

impl Memory {
    fn files(&self) -> MutexGuard<'_, Files> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The copy shares the bytes, but not later changes.
impl Clone for Memory {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.files().clone()))
    }
}

impl Store for Memory {
    fn name(&self) -> String {
        ".".into()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        let (prefix, mut entries) = (joined(folder, ""), Vec::new());
        for (path, (version, bytes)) in self.files().iter() {
            let Some(inside) = path.strip_prefix(&prefix) else { continue };
            entries.push(match inside.split_once('/') {
                Some((name, _)) => Entry::folder(joined(folder, name)),
                None => Entry::file(path.clone(), bytes.len() as u64, Some(*version)),
            });
        }
        entries.dedup();
        Ok(entries)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        match self.files().get(path) {
            Some((_, bytes)) => Ok(Box::new(Cursor::new(bytes.clone()))),
            None => Err(cannot_read(path, messages::not_a_file())),
        }
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        /// Shared by every store, so that no two contents ever have one version.
        static VERSIONS: AtomicU64 = AtomicU64::new(0);
        let mut complete = Vec::new();
        for file in files {
            let mut bytes = Vec::new();
            (file.body)(&mut bytes).map_err(|error| cannot_write(&file.path, error.to_string()))?;
            complete.push((file.path.clone(), (VERSIONS.fetch_add(1, Relaxed), bytes.into())));
        }
        self.files().extend(complete);
        Ok(())
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        self.files().remove(path);
        Ok(())
    }
}
