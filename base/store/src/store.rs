//! The few things that a store must do, and the rules for a project's files that follow from them.

use crate::errors::{cannot_read, differ_in_case, too_large};
use crate::{files, messages};
use cp_core::{Diagnostic, Source, limits};
use std::io::{self, Read, Write};
use std::sync::Arc;

/// A tree of files. Paths have `/` between their parts, and are spelt as [`list`](Self::list) spells them.
///
/// A store implements the methods up to [`watch`](Self::watch); the others match names in any letter case.
pub trait Store: Send + Sync {
    /// How messages name the whole project.
    fn name(&self) -> String;

    /// What a folder holds, by name; `""` is the top.
    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic>;

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic>;

    /// Writes each file whole or not at all. None takes its place before all are complete.
    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic>;

    fn remove(&self, path: &str) -> Result<(), Diagnostic>;

    /// Calls `changed` soon after another program changes a file, until the result is dropped.
    fn watch(&self, _changed: Box<dyn Fn() + Send>) -> Watch {
        Watch::default()
    }

    /// The file or folder at the top that has this name.
    fn entry(&self, name: &str) -> Result<Option<Entry>, Diagnostic> {
        Ok(Entry::named(&self.list("")?, name)?.cloned())
    }

    fn has(&self, name: &str) -> bool {
        !matches!(self.entry(name), Ok(None))
    }

    /// Whether the project has this file to any effect: an optional one that is blank counts for nothing.
    fn uses(&self, name: &str) -> bool {
        self.entry(name).map_or(true, |entry| entry.is_some_and(|entry| !self.is_blank(&entry)))
    }

    /// Of a file at the top.
    #[doc(hidden)]
    fn is_blank(&self, entry: &Entry) -> bool {
        const LONGEST: u64 = 256;
        let is_optional = files::owned(entry.name()).is_some_and(|name| name != files::MODEL);
        let has_no_text = || self.bytes(entry).is_ok_and(|bytes| cp_core::text::decode(bytes).trim().is_empty());
        is_optional && !entry.is_folder && entry.size <= LONGEST && has_no_text()
    }

    /// Opens a file, unless it is past the limit for its kind.
    fn open_entry(&self, entry: &Entry) -> Result<Box<dyn Read + Send>, Diagnostic> {
        let limit = match entry.path.to_uppercase().rsplit('.').next() {
            Some("M") => limits::MATRIX_FILE_BYTES,
            Some("CP" | "TOML" | "MD") => limits::PROGRAM_BYTES,
            _ => limits::FILE_BYTES,
        };
        if entry.size > limit { Err(too_large(&entry.path, limit)) } else { self.open(&entry.path) }
    }

    fn bytes(&self, entry: &Entry) -> Result<Vec<u8>, Diagnostic> {
        entry.read_whole(&mut self.open_entry(entry)?)
    }

    /// The decoded text of a file at the top; none if there is no such file.
    fn source(&self, name: &str) -> Result<Option<Source>, Diagnostic> {
        let Some(entry) = self.entry(name)? else { return Ok(None) };
        Ok(Some(Source::new(name, cp_core::text::decode(self.bytes(&entry)?))))
    }

    /// Writes a user's text at the top. A file with Windows line ends keeps them.
    fn save(&self, name: &str, text: &str) -> Result<(), Diagnostic> {
        let (path, mut start) = (self.path_for(name)?, Vec::new());
        if let Ok(file) = self.open(&path) {
            _ = file.take(1024).read_to_end(&mut start);
        }
        let text = if start.contains(&b'\r') && start.contains(&b'\n') { &text.replace('\n', "\r\n") } else { text };
        self.write(&[NewFile::new(path, &|out| out.write_all(text.as_bytes())).durable()])
    }

    fn put(&self, path: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.write(&[NewFile::new(path.to_owned(), &|out| out.write_all(bytes))])
    }

    /// The path that a file or folder at the top has, or would have.
    fn path_for(&self, name: &str) -> Result<String, Diagnostic> {
        Ok(self.entry(name)?.map_or_else(|| name.to_owned(), |entry| entry.path))
    }

    /// What `DATA` holds, sorted, without hidden files and those that programs leave behind.
    fn price_files(&self) -> Result<Vec<Entry>, Diagnostic> {
        let Some(data) = self.entry(files::DATA)? else { return Ok(Vec::new()) };
        let mut found = self.list(&data.path)?;
        found.retain(|entry| !entry.is_litter());
        found.sort_by_cached_key(|entry| entry.name().to_lowercase());
        match found.array_windows().find(|[a, b]| a.name().to_lowercase() == b.name().to_lowercase()) {
            Some([a, b]) => Err(differ_in_case(a.name(), b.name()).in_file(files::DATA)),
            None => Ok(found),
        }
    }

    /// Puts a file into `DATA`. It never replaces a different file.
    fn add_prices(&self, name: &str, bytes: &[u8]) -> Result<(), Diagnostic> {
        let known = self.price_files()?.into_iter().find(|known| known.name().to_lowercase() == name.to_lowercase());
        match known {
            None => self.put(&format!("{}/{name}", self.path_for(files::DATA)?), bytes),
            Some(known) if self.bytes(&known)? == bytes => Ok(()),
            Some(_) => Err(Diagnostic::error(messages::already_there())
                .in_file(&format!("{}/{name}", files::DATA))
                .hint(messages::keep_one())),
        }
    }

    /// Moves a file from `DATA` to a folder beside it, under a name that replaces nothing there.
    fn set_aside_prices(&self, name: &str) -> Result<(), Diagnostic> {
        let Some(entry) = self.price_files()?.into_iter().find(|entry| entry.name() == name) else { return Ok(()) };
        self.set_aside(&entry).map(drop)
    }

    /// The same for any file. Gives its new path.
    fn set_aside(&self, entry: &Entry) -> Result<String, Diagnostic> {
        let (aside, mut name) = (self.path_for(files::SET_ASIDE)?, entry.name().to_owned());
        let taken = self.list(&aside).unwrap_or_default();
        while taken.iter().any(|taken| taken.name().to_lowercase() == name.to_lowercase()) {
            name.insert(0, '_');
        }
        let path = format!("{aside}/{name}");
        self.rename(entry, &path).map(|()| path)
    }

    fn rename(&self, entry: &Entry, path: &str) -> Result<(), Diagnostic> {
        self.put(path, &self.bytes(entry)?)?;
        self.remove(&entry.path)
    }
}

impl<S: Store + ?Sized> Store for Arc<S> {
    fn name(&self) -> String {
        (**self).name()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        (**self).list(folder)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        (**self).open(path)
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        (**self).write(files)
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        (**self).remove(path)
    }

    fn watch(&self, changed: Box<dyn Fn() + Send>) -> Watch {
        (**self).watch(changed)
    }

    fn rename(&self, entry: &Entry, path: &str) -> Result<(), Diagnostic> {
        (**self).rename(entry, path)
    }
}

/// A file or a folder.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Entry {
    pub path: String,
    pub is_folder: bool,
    /// In bytes.
    pub size: u64,
    /// Differs whenever the content does, which saves reading it again; none if the store cannot vouch for that.
    pub version: Option<u64>,
}

impl Entry {
    pub fn file(path: String, size: u64, version: Option<u64>) -> Self {
        Self { path, is_folder: false, size, version }
    }

    pub fn folder(path: String) -> Self {
        Self { path, is_folder: true, size: 0, version: None }
    }

    /// The last part of its path.
    pub fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    /// The one of `entries` that has this name in any letter case.
    pub fn named<'a>(entries: &'a [Self], name: &str) -> Result<Option<&'a Self>, Diagnostic> {
        let mut matching = entries.iter().filter(|entry| entry.name().eq_ignore_ascii_case(name));
        match (matching.next(), matching.next()) {
            (Some(one), Some(other)) => Err(differ_in_case(one.name(), other.name()).in_file(name)),
            (first, _) => Ok(first),
        }
    }

    /// The error for a file that broke off while it was read.
    pub fn unreadable(&self, error: &io::Error) -> Diagnostic {
        cannot_read(&self.path, error.to_string())
    }

    /// All of the file's `content`, if the memory has room for it.
    pub fn read_whole(&self, content: &mut dyn Read) -> Result<Vec<u8>, Diagnostic> {
        limits::ensure_room(self.size as usize / size_of::<f64>()).map_err(|error| error.in_file(&self.path))?;
        let mut bytes = Vec::with_capacity(self.size as usize);
        content.read_to_end(&mut bytes).map_err(|error| self.unreadable(&error))?;
        Ok(bytes)
    }

    /// Whether it is hidden, or something that another program has left behind.
    pub fn is_litter(&self) -> bool {
        let name = self.name().to_lowercase();
        // Windows' mark of a download shows as a file on other systems; so does the icon of a Mac's folder.
        name.starts_with(['.', '~'])
            || name.ends_with(":zone.identifier")
            || ["desktop.ini", "thumbs.db", "icon\r"].contains(&name.as_str())
    }
}

/// Produces a file's content, which may be too large to hold in memory.
pub type Body<'a> = &'a (dyn Fn(&mut dyn Write) -> io::Result<()> + Sync);

#[non_exhaustive]
pub struct NewFile<'a> {
    pub path: String,
    pub body: Body<'a>,
    /// Whether it must survive a power cut, as what cannot be computed again must.
    pub is_durable: bool,
}

impl<'a> NewFile<'a> {
    pub fn new(path: String, body: Body<'a>) -> Self {
        Self { path, body, is_durable: false }
    }

    pub fn durable(self) -> Self {
        Self { is_durable: true, ..self }
    }
}

/// Keeps a store watched.
#[derive(Default)]
pub struct Watch(pub(crate) Arc<()>);

/// The path of `name` inside `folder`.
pub(crate) fn joined(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}
