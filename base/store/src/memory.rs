//! A store that is held in memory.

use crate::errors::{cannot_read, cannot_write};
use crate::store::joined;
use crate::{Entry, NewFile, Store, messages};
use cp_core::Diagnostic;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_bytes::{ByteBuf, Bytes};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Each file's version and bytes, by its path. A folder exists while it holds a file.
type Files = BTreeMap<String, (u64, Arc<[u8]>)>;

#[derive(Debug, Default)]
pub struct Memory {
    files: Arc<Mutex<Files>>,
    /// The folder of `files` that is this store's top, with its final `/`.
    top: String,
}

/// What became of one file: its new bytes, or none if it is gone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    pub path: String,
    #[serde(serialize_with = "write_whole", deserialize_with = "read_whole")]
    pub bytes: Option<Arc<[u8]>>,
}

/// Left to itself, serde would go byte by byte.
fn write_whole<S: Serializer>(bytes: &Option<Arc<[u8]>>, out: S) -> Result<S::Ok, S::Error> {
    bytes.as_deref().map(Bytes::new).serialize(out)
}

fn read_whole<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Arc<[u8]>>, D::Error> {
    Ok(Option::<ByteBuf>::deserialize(input)?.map(|bytes| bytes.into_vec().into()))
}

impl Memory {
    /// A folder as a store of its own. Each sees what is written to the other.
    pub fn inside(&self, folder: &str) -> Self {
        Self { files: self.files.clone(), top: self.whole(&joined(folder, "")) }
    }

    /// Brings `copy`, a [clone](Clone) of this store, up to date, and gives what that took.
    pub fn catch_up(&self, copy: &mut Self) -> Vec<Change> {
        let before = std::mem::replace(copy, self.clone());
        let (before, now) = (before.files(), copy.files());
        let gone = before.keys().filter(|path| !now.contains_key(*path)).map(|path| (path, None));
        let new = now.iter().filter(|(path, file)| before.get(*path).is_none_or(|old| old.0 != file.0));
        let changes = gone.chain(new.map(|(path, (_, bytes))| (path, Some(bytes.clone()))));
        changes.map(|(path, bytes)| Change { path: path.clone(), bytes }).collect()
    }

    /// Does to this store, and to `copy`, what was done to another.
    pub fn apply(&self, changes: Vec<Change>, copy: &Self) {
        for Change { path, bytes } in changes {
            let file = bytes.map(|bytes| (new_version(), bytes));
            for store in [self, copy] {
                match &file {
                    Some(file) => store.files().insert(store.whole(&path), file.clone()),
                    None => store.files().remove(&store.whole(&path)),
                };
            }
        }
    }

    /// Removes every file.
    pub fn clear(&self) {
        self.files().retain(|path, _| !path.starts_with(&self.top));
    }

    fn files(&self) -> MutexGuard<'_, Files> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn whole(&self, path: &str) -> String {
        format!("{}{path}", self.top)
    }
}

/// Shared by every store, so that no two contents ever have one version.
fn new_version() -> u64 {
    static VERSIONS: AtomicU64 = AtomicU64::new(0);
    VERSIONS.fetch_add(1, Relaxed)
}

/// The copy shares the bytes, but not later changes.
impl Clone for Memory {
    fn clone(&self) -> Self {
        let own =
            |(path, file): (&String, &(u64, Arc<[u8]>))| Some((path.strip_prefix(&self.top)?.to_owned(), file.clone()));
        Self { files: Arc::new(Mutex::new(self.files().iter().filter_map(own).collect())), top: String::new() }
    }
}

impl Store for Memory {
    fn name(&self) -> String {
        ".".into()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        let (prefix, mut entries) = (self.whole(&joined(folder, "")), Vec::new());
        for (path, (version, bytes)) in self.files().iter() {
            let Some(inside) = path.strip_prefix(&prefix) else { continue };
            entries.push(match inside.split_once('/') {
                Some((name, _)) => Entry::folder(joined(folder, name)),
                None => Entry::file(joined(folder, inside), bytes.len() as u64, Some(*version)),
            });
        }
        entries.dedup();
        Ok(entries)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        match self.files().get(&self.whole(path)) {
            Some((_, bytes)) => Ok(Box::new(Cursor::new(bytes.clone()))),
            None => Err(cannot_read(path, messages::not_a_file())),
        }
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        let mut complete = Vec::new();
        for file in files {
            let mut bytes = Vec::new();
            (file.body)(&mut bytes).map_err(|error| cannot_write(&file.path, error.to_string()))?;
            complete.push((self.whole(&file.path), (new_version(), bytes.into())));
        }
        self.files().extend(complete);
        Ok(())
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        self.files().remove(&self.whole(path));
        Ok(())
    }
}
