//! The folders of `VARIANTS`, whose files lie over the project's.

use crate::store::joined;
use crate::{Entry, NewFile, Store, files, messages};
use cp_core::Diagnostic;
use std::io::Read;

/// A folder that has some file.
#[derive(Clone, Debug, PartialEq)]
pub struct VariantFolder {
    pub name: String,
    pub path: String,
    /// Those at its top, and in its own `DATA`.
    pub files: Vec<Entry>,
}

/// By name.
pub fn list(store: &dyn Store) -> Result<Vec<VariantFolder>, Diagnostic> {
    let Some(all) = store.entry(files::VARIANTS)?.filter(|entry| entry.is_folder) else { return Ok(Vec::new()) };
    let mut variants = Vec::new();
    for folder in store.list(&all.path)?.into_iter().filter(|entry| entry.is_folder && !entry.is_litter()) {
        let mut own = store.list(&folder.path)?;
        if let Some(data) = Entry::named(&own, files::DATA)?.filter(|entry| entry.is_folder) {
            own.extend(store.list(&data.path)?);
        }
        own.retain(|entry| !entry.is_folder && !entry.is_litter());
        variants.extend((!own.is_empty()).then(|| VariantFolder {
            name: folder.name().into(),
            path: folder.path,
            files: own,
        }));
    }
    variants.sort_by_cached_key(|variant| variant.name.to_lowercase());
    Ok(variants)
}

impl VariantFolder {
    /// The path that one of its files would have in the project.
    pub fn place_of<'a>(&self, file: &'a Entry) -> &'a str {
        &file.path[self.path.len() + 1..]
    }

    /// Its own file that lies over this path of the project.
    pub fn file_at(&self, path: &str) -> Option<&Entry> {
        self.files.iter().find(|file| self.place_of(file).to_lowercase() == path.to_lowercase())
    }

    /// Whether it does without one of the project's files at the top. One that `stands_alone` has all its programs.
    pub fn hides(&self, name: &str, stands_alone: bool) -> bool {
        let has = |name| self.file_at(name).is_some();
        match files::owned(name) {
            None | Some(files::FOLIOS | files::SETTINGS) => false,
            Some(_) if stands_alone => true,
            Some(files::CORREL) => has(files::COVAR),
            Some(files::COVAR) => has(files::CORREL),
            Some(_) => false,
        }
    }
}

/// The project as a variant sees it. It can only be read.
pub struct Varied<'a> {
    pub project: &'a dyn Store,
    pub variant: &'a VariantFolder,
    pub stands_alone: bool,
}

impl Store for Varied<'_> {
    fn name(&self) -> String {
        self.variant.path.clone()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        let variant = self.variant;
        let own = variant.files.iter().filter(|file| variant.place_of(file).contains('/') != folder.is_empty());
        let own = own.map(|file| Entry { path: joined(folder, file.name()), ..file.clone() });
        let mut entries =
            if folder.is_empty() || self.project.has(folder) { self.project.list(folder)? } else { Vec::new() };
        entries
            .retain(|entry| variant.file_at(&entry.path).is_none() && !variant.hides(&entry.path, self.stands_alone));
        entries.extend(own);
        let has_prices = variant.files.iter().any(|file| variant.place_of(file).contains('/'));
        entries.extend(
            (folder.is_empty() && has_prices && !self.project.has(files::DATA))
                .then(|| Entry::folder(files::DATA.into())),
        );
        Ok(entries)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        self.project.open(self.variant.file_at(path).map_or(path, |own| &own.path))
    }

    fn write(&self, _: &[NewFile]) -> Result<(), Diagnostic> {
        self.remove("")
    }

    fn remove(&self, _: &str) -> Result<(), Diagnostic> {
        Err(crate::errors::cannot_write(&self.name(), messages::read_only()))
    }
}
