//! A store seen through an editor's unsaved text.

use crate::{Entry, NewFile, Store, Watch};
use cp_core::Diagnostic;
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

/// Reading a file that has a draft gives the draft. Writing goes to the store beneath.
#[derive(Clone, Debug)]
pub struct Overlay<S> {
    pub(crate) beneath: S,
    /// By name in capitals.
    drafts: BTreeMap<String, String>,
}

impl<S> Overlay<S> {
    pub fn new(beneath: S) -> Self {
        Self { beneath, drafts: BTreeMap::new() }
    }

    /// `name` is that of a file at the top, which need not exist.
    pub fn set_draft(&mut self, name: &str, text: String) {
        self.drafts.insert(name.to_uppercase(), text);
    }

    pub(crate) fn draft(&self, name: &str) -> Option<&String> {
        self.drafts.get(&name.to_uppercase())
    }
}

impl<S: Store> Store for Overlay<S> {
    fn name(&self) -> String {
        self.beneath.name()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        let mut entries = self.beneath.list(folder)?;
        for (name, text) in self.drafts.iter().filter(|_| folder.is_empty()) {
            let saved = entries.iter().position(|entry| entry.path.eq_ignore_ascii_case(name));
            let path = saved.map_or_else(|| name.clone(), |saved| entries.remove(saved).path);
            entries.push(Entry::file(path, text.len() as u64, None));
        }
        Ok(entries)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        match self.draft(path) {
            Some(text) => Ok(Box::new(Cursor::new(text.clone()))),
            None => self.beneath.open(path),
        }
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        self.beneath.write(files)
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        self.beneath.remove(path)
    }

    fn watch(&self, changed: Box<dyn Fn() + Send>) -> Watch {
        self.beneath.watch(changed)
    }

    fn save(&self, name: &str, text: &str) -> Result<(), Diagnostic> {
        self.beneath.save(name, text)
    }

    fn rename(&self, entry: &Entry, path: &str) -> Result<(), Diagnostic> {
        self.beneath.rename(entry, path)
    }
}
