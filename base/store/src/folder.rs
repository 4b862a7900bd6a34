//! A project folder, for programs that think in paths.

use crate::disk::{self, Disk, Staged};
use crate::errors::{cannot_read, cannot_write, too_large};
use crate::{Entry, NewFile, Overlay, Store, Watch, files, messages};
use cp_core::{Diagnostic, Source, limits};
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Read;
use std::path::{Path, PathBuf};

/// A project folder, perhaps seen through an editor's unsaved text.
#[derive(Clone, Debug)]
pub struct Folder(Overlay<Disk>);

impl Folder {
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Diagnostic> {
        let path = path.as_ref();
        if !path.is_dir() {
            let message = if path.exists() { messages::not_a_folder() } else { messages::no_folder() };
            return Err(Diagnostic::error(message)
                .in_file(&path.display().to_string())
                .hint(messages::start_project()));
        }
        let disk = Disk { root: path.to_owned() };
        disk.sweep();
        Ok(Self(Overlay::new(disk)))
    }

    /// Makes a folder, which must be new or empty.
    pub fn create(path: &Path) -> Result<Self, Diagnostic> {
        let shown = path.display().to_string();
        if Self::is_taken(path) {
            return Err(Diagnostic::error(messages::not_empty()).in_file(&shown).hint(messages::choose_new_folder()));
        }
        fs::create_dir_all(path).map_err(|error| cannot_write(&shown, error.to_string()))?;
        Self::open(path)
    }

    /// Whether there is anything at a path but an empty folder. What a file manager leaves in one does not count.
    #[doc(hidden)]
    pub fn is_taken(path: &Path) -> bool {
        const TRACES: [&str; 6] = [".ds_store", "._.ds_store", ".localized", ".directory", "desktop.ini", "thumbs.db"];
        let is_content =
            |entry: fs::DirEntry| !TRACES.iter().any(|trace| entry.file_name().eq_ignore_ascii_case(trace));
        path.is_file() || fs::read_dir(path).is_ok_and(|entries| entries.flatten().any(is_content))
    }

    pub fn root(&self) -> &Path {
        &self.0.beneath.root
    }

    /// Makes [`source`](Self::source) give this text for a file, whatever is on disk.
    pub fn set_draft(&mut self, name: &str, text: String) {
        self.0.set_draft(name, text);
    }

    /// The file or folder that has this name in any letter case.
    pub fn find(&self, name: &str) -> Result<Option<PathBuf>, Diagnostic> {
        Ok(self.0.beneath.entry(name)?.map(|entry| self.0.beneath.locate(&entry.path)))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.has(name)
    }

    /// See [`Store::source`].
    pub fn source(&self, name: &str) -> Result<Option<Source>, Diagnostic> {
        self.0.source(name)
    }

    /// The names and paths of [`Store::price_files`].
    pub fn data_files(&self) -> Result<Vec<(String, PathBuf)>, Diagnostic> {
        let located = |entry: &Entry| (entry.name().to_owned(), self.0.beneath.locate(&entry.path));
        Ok(self.price_files()?.iter().map(located).collect())
    }

    /// Copies a file into `DATA`. It never replaces a different file.
    pub fn add_price_file(&self, from: &Path) -> Result<(), Diagnostic> {
        self.add_prices(&from.file_name().unwrap_or_default().to_string_lossy(), &Self::import(from)?)
    }

    /// See [`Store::set_aside_prices`].
    pub fn set_aside_price_file(&self, name: &str) -> Result<(), Diagnostic> {
        self.set_aside_prices(name)
    }

    /// See [`Store::save`].
    pub fn save(&self, name: &str, text: &str) -> Result<(), Diagnostic> {
        self.0.save(name, text)
    }

    /// Reads any file that is within the limit.
    pub fn import(path: &Path) -> Result<Vec<u8>, Diagnostic> {
        let (shown, mut bytes) = (path.display().to_string(), Vec::new());
        let mut file = disk::open(path, &shown)?;
        if file.metadata().is_ok_and(|metadata| metadata.len() > limits::FILE_BYTES) {
            return Err(too_large(&shown, limits::FILE_BYTES));
        }
        file.read_to_end(&mut bytes).map_err(|error| cannot_read(&shown, error.to_string()))?;
        Ok(bytes)
    }

    /// Writes any file whole or not at all.
    pub fn export(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
        Staged::new(path.to_owned(), &path.display().to_string(), &|out| out.write_all(bytes))?.commit()
    }

    /// Changes whenever one of these files or its draft does, without reading the files. `DATA` stands for all in it.
    pub fn signature(&self, names: &[&str]) -> u64 {
        let (disk, mut hasher) = (&self.0.beneath, DefaultHasher::new());
        let mut watched = disk.list("").unwrap_or_default();
        watched.retain(|entry| names.iter().any(|name| name.eq_ignore_ascii_case(&entry.path)));
        if names.contains(&files::DATA) {
            watched.extend(disk.price_files().unwrap_or_default());
        }
        for entry in watched {
            let file = fs::metadata(disk.locate(&entry.path)).ok().filter(fs::Metadata::is_file);
            (entry.path, file.map(|file| (file.len(), file.modified().ok()))).hash(&mut hasher);
        }
        for name in names {
            self.0.draft(name).hash(&mut hasher);
        }
        hasher.finish()
    }
}

impl Store for Folder {
    fn name(&self) -> String {
        self.0.name()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        self.0.list(folder)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        self.0.open(path)
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        self.0.write(files)
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        self.0.remove(path)
    }

    fn watch(&self, changed: Box<dyn Fn() + Send>) -> Watch {
        self.0.watch(changed)
    }

    fn rename(&self, entry: &Entry, path: &str) -> Result<(), Diagnostic> {
        self.0.rename(entry, path)
    }
}
