//! Finding, reading and writing a project's files.

use crate::{files, messages};
use cp_core::{Diagnostic, Source, Wording, limits};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// A project folder, perhaps seen through an editor's unsaved text.
#[derive(Clone, Debug)]
pub struct Folder {
    root: PathBuf,
    drafts: BTreeMap<String, String>,
}

/// A file that is complete, but not yet in its place.
pub(crate) struct Staged {
    temporary: NamedTempFile,
    target: PathBuf,
    name: String,
}

impl Staged {
    pub(crate) fn commit(self) -> Result<(), Diagnostic> {
        self.temporary
            .persist(&self.target)
            .map(drop)
            .map_err(|error| cannot_write(&self.name, error.error.to_string()))
    }
}

impl Folder {
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Diagnostic> {
        let path = path.as_ref();
        if !path.is_dir() {
            let message = if path.exists() { messages::not_a_folder() } else { messages::no_folder() };
            return Err(Diagnostic::error(message)
                .in_file(&path.display().to_string())
                .hint(messages::start_project()));
        }
        Ok(Self { root: path.to_owned(), drafts: BTreeMap::new() })
    }

    /// Makes a folder, which must be new or empty.
    pub fn create(path: &Path) -> Result<Self, Diagnostic> {
        let shown = path.display().to_string();
        if path.is_file() || fs::read_dir(path).is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(Diagnostic::error(messages::not_empty()).in_file(&shown).hint(messages::choose_new_folder()));
        }
        fs::create_dir_all(path).map_err(|error| cannot_write(&shown, error.to_string()))?;
        Self::open(path)
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Makes [`source`](Self::source) give this text for a file, whatever is on disk.
    pub fn set_draft(&mut self, name: &str, text: String) {
        self.drafts.insert(name.to_uppercase(), text);
    }

    pub(crate) fn draft(&self, name: &str) -> Option<&str> {
        self.drafts.get(&name.to_uppercase()).map(String::as_str)
    }

    /// The file or folder that has this name in any letter case.
    pub fn find(&self, name: &str) -> Result<Option<PathBuf>, Diagnostic> {
        let mut matching = entries(&self.root, ".")?.into_iter().filter(|(found, _)| found.eq_ignore_ascii_case(name));
        match (matching.next(), matching.next()) {
            (Some((one, _)), Some((other, _))) => Err(differ_in_case(&one, &other).in_file(name)),
            (first, _) => Ok(first.map(|(_, path)| path)),
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.draft(name).is_some() || !matches!(self.find(name), Ok(None))
    }

    /// The decoded text of a file; none if there is no such file.
    pub fn source(&self, name: &str) -> Result<Option<Source>, Diagnostic> {
        if let Some(draft) = self.draft(name) {
            return Ok(Some(Source::new(name, draft)));
        }
        let limit = if name.to_uppercase().ends_with(".M") { limits::MATRIX_FILE_BYTES } else { limits::FILE_BYTES };
        let bytes = self.find(name)?.map(|path| read(&path, name, limit)).transpose()?;
        Ok(bytes.map(|bytes| Source::new(name, cp_core::text::decode(bytes))))
    }

    /// The names and paths in `DATA`, sorted, without hidden files and those that programs leave behind.
    pub fn data_files(&self) -> Result<Vec<(String, PathBuf)>, Diagnostic> {
        let Some(data) = self.find(files::DATA)? else { return Ok(Vec::new()) };
        let mut found = entries(&data, files::DATA)?;
        found.retain(|(name, _)| {
            !name.starts_with(['.', '~']) && !["desktop.ini", "thumbs.db"].contains(&name.to_lowercase().as_str())
        });
        found.sort_by_cached_key(|(name, _)| name.to_lowercase());
        match found.array_windows().find(|[a, b]| a.0.to_lowercase() == b.0.to_lowercase()) {
            Some([a, b]) => Err(differ_in_case(&a.0, &b.0).in_file(files::DATA)),
            None => Ok(found),
        }
    }

    /// Copies a file into `DATA`. It never replaces a different file.
    pub fn add_price_file(&self, from: &Path) -> Result<(), Diagnostic> {
        let name = from.file_name().unwrap_or_default().to_string_lossy();
        let bytes = read(from, &from.display().to_string(), limits::FILE_BYTES)?;
        let shown = format!("{}/{name}", files::DATA);
        if let Some((_, path)) =
            self.data_files()?.iter().find(|(known, _)| known.to_lowercase() == name.to_lowercase())
        {
            let is_same = read(path, &shown, limits::FILE_BYTES)? == bytes;
            return if is_same {
                Ok(())
            } else {
                Err(Diagnostic::error(messages::already_there()).in_file(&shown).hint(messages::keep_one()))
            };
        }
        let data = self.path_for(files::DATA)?;
        fs::create_dir_all(&data).map_err(|error| cannot_write(files::DATA, error.to_string()))?;
        stage(data.join(name.as_ref()), &shown, |out| out.write_all(&bytes))?.commit()
    }

    /// Moves a file from `DATA` to a folder beside it, under a name that replaces nothing there.
    pub fn set_aside_price_file(&self, name: &str) -> Result<(), Diagnostic> {
        let Some((_, from)) = self.data_files()?.into_iter().find(|(found, _)| found == name) else { return Ok(()) };
        let (aside, mut name) = (self.path_for(files::SET_ASIDE)?, name.to_owned());
        while aside.join(&name).exists() {
            name.insert(0, '_');
        }
        fs::create_dir_all(&aside)
            .and_then(|()| fs::rename(from, aside.join(name)))
            .map_err(|error| cannot_write(files::SET_ASIDE, error.to_string()))
    }

    /// Writes a text file whole or not at all, and durably. A file with Windows line ends keeps them.
    pub fn save(&self, name: &str, text: &str) -> Result<(), Diagnostic> {
        let start = head(&self.path_for(name)?);
        let text = if start.contains(&b'\r') && start.contains(&b'\n') { &text.replace('\n', "\r\n") } else { text };
        let staged = self.stage(name, |out| out.write_all(text.as_bytes()))?;
        staged.temporary.as_file().sync_all().map_err(|error| cannot_write(name, error.to_string()))?;
        staged.commit()
    }

    /// Writes any file whole or not at all.
    pub fn export(path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
        stage(path.to_owned(), &path.display().to_string(), |out| out.write_all(bytes))?.commit()
    }

    pub(crate) fn stage(
        &self,
        name: &str,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Staged, Diagnostic> {
        stage(self.path_for(name)?, name, write)
    }

    fn path_for(&self, name: &str) -> Result<PathBuf, Diagnostic> {
        Ok(self.find(name)?.unwrap_or_else(|| self.root.join(name)))
    }

    /// Changes whenever one of these files or its draft does, without reading the files. `DATA` stands for all in it.
    pub fn signature(&self, names: &[&str]) -> u64 {
        let mut hasher = DefaultHasher::new();
        let mut watched = entries(&self.root, ".").unwrap_or_default();
        watched.retain(|(found, _)| names.iter().any(|name| name.eq_ignore_ascii_case(found)));
        if names.contains(&files::DATA) {
            watched.extend(self.data_files().unwrap_or_default());
        }
        for (name, path) in watched {
            let file = fs::metadata(path).ok().filter(fs::Metadata::is_file);
            (name, file.map(|file| (file.len(), file.modified().ok()))).hash(&mut hasher);
        }
        names.iter().for_each(|name| self.draft(name).hash(&mut hasher));
        hasher.finish()
    }
}

fn entries(folder: &Path, shown: &str) -> Result<Vec<(String, PathBuf)>, Diagnostic> {
    let entry =
        |entry: fs::DirEntry| (cp_core::text::composed(entry.file_name().to_string_lossy().into_owned()), entry.path());
    let listed: io::Result<Vec<_>> = fs::read_dir(folder).and_then(|all| all.map(|found| found.map(entry)).collect());
    let mut listed = listed.map_err(|error| cannot_read(shown, error.to_string()))?;
    listed.sort();
    Ok(listed)
}

/// Opens an ordinary file; anything else could block for ever.
pub(crate) fn open(path: &Path, shown: &str, limit: u64) -> Result<File, Diagnostic> {
    let metadata = fs::metadata(path).map_err(|error| cannot_read(shown, error.to_string()))?;
    if !metadata.is_file() {
        return Err(cannot_read(shown, messages::not_a_file()));
    }
    if metadata.len() > limit {
        return Err(Diagnostic::error(messages::too_large((limit >> 20) as usize)).in_file(shown));
    }
    File::open(path).map_err(|error| cannot_read(shown, error.to_string()))
}

pub(crate) fn read(path: &Path, shown: &str, limit: u64) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    open(path, shown, limit)?.read_to_end(&mut bytes).map_err(|error| cannot_read(shown, error.to_string()))?;
    Ok(bytes)
}

/// The first bytes of a file; none if it cannot be read.
pub(crate) fn head(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    if let Ok(file) = open(path, "", u64::MAX) {
        _ = file.take(1024).read_to_end(&mut bytes);
    }
    bytes
}

fn stage(
    target: PathBuf,
    name: &str,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<Staged, Diagnostic> {
    // A link stays a link.
    let target = fs::canonicalize(&target).unwrap_or(target);
    let folder = target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let permissions = |path: &Path| fs::metadata(path).ok().map(|metadata| metadata.permissions());
    let is_read_only = |path: &Path| permissions(path).is_some_and(|permissions| permissions.readonly());
    // Windows marks ordinary folders read-only, and ignores the mark.
    if is_read_only(&target) || (cfg!(unix) && is_read_only(folder)) {
        return Err(cannot_write(name, messages::read_only()));
    }
    let written = || {
        let create = |path: &Path| File::options().write(true).create_new(true).open(path);
        let mut temporary = tempfile::Builder::new().prefix(".critical-point-").make_in(folder, create)?;
        if let Some(permissions) = permissions(&target) {
            // Some file systems have no permissions to keep.
            _ = temporary.as_file().set_permissions(permissions);
        }
        let mut out = BufWriter::with_capacity(1 << 18, temporary.as_file_mut());
        write(&mut out)?;
        out.into_inner().map_err(io::IntoInnerError::into_error)?;
        Ok::<_, io::Error>(temporary)
    };
    let temporary = written().map_err(|error| cannot_write(name, error.kind().to_string()))?;
    Ok(Staged { temporary, target, name: name.to_owned() })
}

fn differ_in_case(one: &str, other: &str) -> Diagnostic {
    Diagnostic::error(messages::differ_in_case(one, other)).hint(messages::keep_one())
}

pub(crate) fn cannot_read(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_read(reason)).in_file(name)
}

pub(crate) fn cannot_write(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_write(reason)).in_file(name).hint(messages::write_cure())
}
