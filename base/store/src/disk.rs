//! The desktop's store: the only code that knows the file system.

use crate::errors::{cannot_read, cannot_write, write_failed};
use crate::patience::{is_held, patiently};
use crate::store::joined;
use crate::{Body, Entry, NewFile, Store, Watch, messages};
use cp_core::{Diagnostic, Message};
use std::ffi::OsStr;
use std::fs::{self, File, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, BufWriter, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};
use tempfile::NamedTempFile;

const TEMPORARY: &str = ".critical-point-";

#[derive(Clone, Debug)]
pub(crate) struct Disk {
    pub root: PathBuf,
}

impl Disk {
    /// A listed name may differ from the system's, which need be neither composed nor Unicode.
    pub(crate) fn locate(&self, path: &str) -> PathBuf {
        let mut located = self.root.clone();
        for part in path.split('/').filter(|part| !part.is_empty()) {
            let is_as_listed = part.is_ascii() || located.join(part).exists();
            let listed = || fs::read_dir(&located).ok()?.flatten().find(|entry| name_of(&entry.file_name()) == part);
            let own = if is_as_listed { None } else { listed() };
            located = own.map_or_else(|| located.join(part), |entry| entry.path());
        }
        located
    }

    /// Removes the temporary files of a run that was killed. One that is still being written is newer than this.
    pub(crate) fn sweep(&self) {
        const ABANDONED: Duration = Duration::from_secs(60);
        let folders = [self.root.clone(), self.root.join(crate::files::DATA)];
        for found in folders.iter().flat_map(fs::read_dir).flatten().flatten() {
            let age = || found.metadata().ok()?.modified().ok()?.elapsed().ok();
            if found.file_name().to_string_lossy().starts_with(TEMPORARY) && age().is_some_and(|age| age > ABANDONED) {
                // It is hidden, and does no harm if it must stay.
                _ = fs::remove_file(found.path());
            }
        }
    }

    fn with_folder(&self, path: &str) -> Result<PathBuf, Diagnostic> {
        if let Some((folder, _)) = path.rsplit_once('/') {
            fs::create_dir_all(self.locate(folder)).map_err(|error| write_failed(folder, &error))?;
        }
        Ok(self.locate(path))
    }
}

impl Store for Disk {
    fn name(&self) -> String {
        self.root.display().to_string()
    }

    fn list(&self, folder: &str) -> Result<Vec<Entry>, Diagnostic> {
        let unreadable =
            |error: io::Error| cannot_read(if folder.is_empty() { "." } else { folder }, error.to_string());
        let mut entries = Vec::new();
        for found in fs::read_dir(self.locate(folder)).map_err(unreadable)? {
            let found = found.map_err(unreadable)?;
            let path = joined(folder, &name_of(&found.file_name()));
            entries.push(match fs::metadata(found.path()) {
                Ok(metadata) if metadata.is_dir() => Entry::folder(path),
                Ok(metadata) => Entry::file(path, metadata.len(), version(&metadata)),
                // Opening it will say what is wrong.
                Err(_) => Entry::file(path, 0, None),
            });
        }
        entries.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(entries)
    }

    fn open(&self, path: &str) -> Result<Box<dyn Read + Send>, Diagnostic> {
        Ok(Box::new(open(&self.locate(path), path)?))
    }

    fn write(&self, files: &[NewFile]) -> Result<(), Diagnostic> {
        let mut complete = Vec::new();
        for file in files {
            let staged = Staged::new(self.with_folder(&file.path)?, &file.path, file.body)?;
            if file.is_durable {
                staged.temporary.as_file().sync_all().map_err(|error| write_failed(&file.path, &error))?;
            }
            complete.push(staged);
        }
        complete.into_iter().try_for_each(Staged::commit)
    }

    fn remove(&self, path: &str) -> Result<(), Diagnostic> {
        match patiently(|| fs::remove_file(self.locate(path))) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(cannot_write(path, reason(&error))),
            _ => Ok(()),
        }
    }

    /// By looking once a second: network drives and synchronised folders send no events that can be relied on.
    fn watch(&self, changed: Box<dyn Fn() + Send>) -> Watch {
        let (watch, disk) = (Watch::default(), self.clone());
        let listing = move || (disk.list("").ok(), disk.price_files().ok(), crate::variants::list(&disk).ok());
        let (wanted, mut seen) = (Arc::downgrade(&watch.0), listing());
        std::thread::spawn(move || {
            while wanted.strong_count() > 0 {
                std::thread::sleep(Duration::from_secs(1));
                let now = listing();
                if now != seen {
                    seen = now;
                    changed();
                }
            }
        });
        watch
    }

    fn rename(&self, entry: &Entry, path: &str) -> Result<(), Diagnostic> {
        let (from, to) = (self.locate(&entry.path), self.with_folder(path)?);
        patiently(|| fs::rename(&from, &to)).map_err(|error| cannot_write(&entry.path, reason(&error)))?;
        if let Some(folder) = from
            .parent()
            .filter(|_| entry.path.to_uppercase().starts_with(crate::files::VARIANTS) && entry.path.contains('/'))
        {
            // It goes only if that was its last file.
            _ = fs::remove_dir(folder);
        }
        Ok(())
    }
}

fn reason(error: &io::Error) -> Message {
    if is_held(error) { messages::held() } else { messages::as_the_system_says(error.to_string()) }
}

fn name_of(name: &OsStr) -> String {
    cp_core::text::composed(name.to_string_lossy().into_owned())
}

/// None for a file so new that the file system's clock could give its next change the same time.
fn version(metadata: &Metadata) -> Option<u64> {
    let modified = metadata.modified().ok()?;
    let counts_seconds = modified.duration_since(UNIX_EPOCH).ok()?.subsec_nanos() == 0;
    let tick = Duration::from_millis(if counts_seconds { 2000 } else { 20 });
    if modified.elapsed().is_ok_and(|age| age <= tick) {
        return None;
    }
    let mut hasher = DefaultHasher::new();
    (metadata.len(), modified, metadata.created().ok()).hash(&mut hasher);
    // Programs that copy and unpack set the time of modification, but cannot set this one.
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        (metadata.ctime(), metadata.ctime_nsec(), metadata.ino()).hash(&mut hasher);
    }
    Some(hasher.finish())
}

/// Opens an ordinary file; anything else could block for ever.
pub(crate) fn open(path: &Path, shown: &str) -> Result<File, Diagnostic> {
    let unreadable = |error: io::Error| cannot_read(shown, reason(&error));
    if !fs::metadata(path).map_err(unreadable)?.is_file() {
        return Err(cannot_read(shown, messages::not_a_file()));
    }
    patiently(|| File::open(path)).map_err(unreadable)
}

/// A file that is complete, but not yet in its place.
pub(crate) struct Staged {
    temporary: NamedTempFile,
    target: PathBuf,
    shown: String,
}

impl Staged {
    pub(crate) fn new(target: PathBuf, shown: &str, body: Body) -> Result<Self, Diagnostic> {
        // A link stays a link.
        let target = fs::canonicalize(&target).unwrap_or(target);
        let folder = target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let permissions = |path: &Path| fs::metadata(path).ok().map(|metadata| metadata.permissions());
        let is_read_only = |path: &Path| permissions(path).is_some_and(|permissions| permissions.readonly());
        // Windows marks ordinary folders read-only, and ignores the mark.
        if is_read_only(&target) || (cfg!(unix) && is_read_only(folder)) {
            return Err(cannot_write(shown, messages::read_only()));
        }
        let written = || {
            let create = |path: &Path| File::options().write(true).create_new(true).open(path);
            let mut temporary = tempfile::Builder::new().prefix(TEMPORARY).make_in(folder, create)?;
            if let Some(permissions) = permissions(&target) {
                // Some file systems have no permissions to keep.
                _ = temporary.as_file().set_permissions(permissions);
            }
            let mut out = BufWriter::with_capacity(1 << 18, temporary.as_file_mut());
            body(&mut out)?;
            out.into_inner().map_err(io::IntoInnerError::into_error)?;
            Ok::<_, io::Error>(temporary)
        };
        let temporary = written().map_err(|error| write_failed(shown, &error))?;
        Ok(Self { temporary, target, shown: shown.to_owned() })
    }

    pub(crate) fn commit(self) -> Result<(), Diagnostic> {
        let mut temporary = self.temporary.into_temp_path();
        patiently(|| fs::rename(&temporary, &self.target))
            .map_err(|error| cannot_write(&self.shown, reason(&error)))?;
        temporary.disable_cleanup(true);
        Ok(())
    }
}
