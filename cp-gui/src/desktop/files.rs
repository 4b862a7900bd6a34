//! Places on the user's disk.

use crate::command::{Command, Destination, Incoming};
use cp_store::{Folder, Store, files};
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub(super) fn usual_home() -> PathBuf {
    let usual =
        || directories::ProjectDirs::from("", "", "critical-point").map(|places| places.data_local_dir().to_owned());
    std::env::var_os("CRITICAL_POINT_HOME")
        .map(PathBuf::from)
        .or_else(usual)
        .unwrap_or_else(|| std::env::temp_dir().join("critical-point"))
}

/// Where to propose new projects.
pub(super) fn documents() -> PathBuf {
    let places = directories::UserDirs::new();
    places.map(|places| places.document_dir().unwrap_or(places.home_dir()).to_owned()).unwrap_or_default()
}

/// Absolute, and without `.` or a final separator.
pub(super) fn tidy(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).components().collect()
}

/// What to do with these files and folders. A folder that is no project stands for its price files.
pub(super) fn take(paths: Vec<PathBuf>) -> Command {
    // A folder of downloads may have one called `data` in it, too.
    let has_prices_at_top = |folder: &Folder| {
        folder
            .list("")
            .is_ok_and(|all| all.iter().any(|entry| !entry.is_folder && cp_filter::is_readable(entry.name())))
    };
    let is_project = |folder: Folder| {
        files::USERS.iter().chain(&[files::MARKIN, files::MEMBERS, files::EXAMPLES]).any(|name| folder.has(name))
            || (folder.has(files::DATA) && !has_prices_at_top(&folder))
    };
    if let [only] = &paths[..]
        && Folder::open(only).is_ok_and(is_project)
    {
        return Command::Leave(Destination::Folder(only.clone()));
    }
    Command::Receive(cp_project::data_files_at(&paths).into_iter().map(incoming).collect())
}

pub(super) fn incoming(path: PathBuf) -> Incoming {
    Incoming {
        name: cp_core::text::composed(path.file_name().unwrap_or_default().to_string_lossy().into_owned()),
        read: Rc::new(move || Folder::import(&path)),
    }
}
