//! A whole project as one `.zip`.

pub use crate::names::is_plain_name;
use crate::names::{escaped, local_name};
use crate::{Entry, Memory, Store, files, messages};
use cp_core::{Diagnostic, limits};
use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const MOST_FILES: usize = 2 * limits::ASSETS;

/// The files at the top, in `DATA` and in the variants. Other folders, what was removed, and other zip files are no part of a project.
pub fn pack(store: &dyn Store) -> Result<Vec<u8>, Diagnostic> {
    let mut entries = store.list("")?;
    entries.retain(|entry| !entry.path.to_lowercase().ends_with(".zip"));
    if let Some(folder) = store.entry(files::DATA)?.filter(|entry| entry.is_folder) {
        entries.extend(store.list(&folder.path)?);
    }
    entries.extend(crate::variants::list(store)?.into_iter().flat_map(|variant| variant.files));
    entries.retain(|entry| !entry.is_folder && !entry.is_litter());
    check_size(entries.iter().map(|entry| entry.size))?;
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut taken = HashSet::new();
    for entry in &entries {
        let path = entry.path.split('/').map(escaped).collect::<Vec<_>>().join("/");
        if !taken.insert(path.to_lowercase()) {
            return Err(crate::errors::differ_in_case(&entry.path, &path.to_lowercase()).in_file(&entry.path));
        }
        zip.start_file(path, SimpleFileOptions::default().compression_level(Some(3))).map_err(damaged)?;
        io::copy(&mut store.open_entry(entry)?, &mut zip).map_err(|error| entry.unreadable(&error))?;
    }
    Ok(zip.finish().map_err(damaged)?.into_inner())
}

/// An error if this is no zip file that can be read, as after a download that broke off.
pub fn ensure_whole(bytes: &[u8]) -> Result<(), Diagnostic> {
    members(&mut ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?).map(drop)
}

/// As opposed to a zip file of prices, or something else.
pub fn holds_project(bytes: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(bytes))
        .ok()
        .and_then(|mut zip| members(&mut zip).ok())
        .is_some_and(|all| top(&all).is_some())
}

/// The project in a zip file, at its top or in one of its folders. Refuses the whole file if any entry is unsafe.
pub fn unpack(bytes: &[u8]) -> Result<Memory, Diagnostic> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let members = members(&mut zip)?;
    if let Some(member) = members.iter().find(|member| member.is_link || !stays_inside(&member.entry)) {
        return Err(Diagnostic::error(messages::escapes(&member.entry.path)).hint(messages::ask_for_another()));
    }
    check_size(members.iter().map(|member| member.entry.size))?;
    let no_project = || Diagnostic::error(messages::no_project_inside()).hint(messages::what_a_project_has());
    let (top, project, mut seen) = (top(&members).ok_or_else(no_project)?, Memory::default(), HashSet::new());
    for member in members.iter().filter(|member| !member.entry.is_litter()) {
        let Some(path) = member.entry.path.strip_prefix(top) else { continue };
        let path = &path.split('/').map(local_name).collect::<Vec<_>>().join("/");
        if !seen.insert(path.to_lowercase()) {
            return Err(Diagnostic::error(messages::entry_twice(path)).hint(messages::ask_for_another()));
        }
        project.put(path, &member.content(&mut zip)?)?;
    }
    Ok(project)
}

/// The name and the bytes of each zip file in this one, as a course's site gathers what was handed in.
#[doc(hidden)]
#[expect(clippy::type_complexity, reason = "a list of files")]
pub fn inner_archives(bytes: &[u8]) -> Result<Vec<(String, Result<Vec<u8>, Diagnostic>)>, Diagnostic> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut inner = members(&mut zip)?;
    inner.retain(|Member { entry, .. }| entry.path.to_lowercase().ends_with(".zip") && !entry.is_litter());
    check_size(inner.iter().map(|member| member.entry.size))?;
    Ok(inner.iter().map(|member| (member.entry.path.clone(), member.content(&mut zip))).collect())
}

/// Writes every file of one store into another.
pub fn copy(from: &Memory, to: &dyn Store) -> Result<(), Diagnostic> {
    for change in from.catch_up(&mut Memory::default()) {
        to.put(&change.path, change.bytes.as_deref().unwrap_or_default())?;
    }
    Ok(())
}

struct Member {
    index: usize,
    entry: Entry,
    is_link: bool,
}

impl Member {
    /// Never more than the size that it claims.
    fn content(&self, zip: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<u8>, Diagnostic> {
        let mut content = Vec::new();
        zip.by_index(self.index)
            .map_err(damaged)?
            .take(self.entry.size + 1)
            .read_to_end(&mut content)
            .map_err(damaged)?;
        if content.len() as u64 == self.entry.size { Ok(content) } else { Err(damaged(&self.entry.path)) }
    }
}

fn members(zip: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<Member>, Diagnostic> {
    let mut members = Vec::new();
    for index in 0..zip.len() {
        let file = zip.by_index_raw(index).map_err(damaged)?;

        let path = cp_core::text::zip_name(file.name_raw()).replace('\\', "/");
        if !path.ends_with('/') && !path.starts_with("__MACOSX/") {
            let path = path.trim_start_matches("./").to_owned();
            members.push(Member { index, entry: Entry::file(path, file.size(), None), is_link: file.is_symlink() });
        }
    }
    Ok(members)
}

/// The outermost folder that has a project's own files, with its final `/`.
fn top(members: &[Member]) -> Option<&str> {
    let is_own = |entry: &&Entry| {
        files::USERS.iter().chain([&files::MARKIN]).any(|name| name.eq_ignore_ascii_case(entry.name()))
            || files::is_surely_table(entry.name())
    };
    let own = members.iter().map(|member| &member.entry).filter(is_own);
    own.map(|entry| &entry.path[..entry.path.len() - entry.name().len()]).min_by_key(|folder| folder.len())
}

/// Whether an entry is a file below the top. Its name may still be one that only some systems take.
fn stays_inside(entry: &Entry) -> bool {
    let is_drive = |part: &str| matches!(part.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic());
    let (mut parts, is_in_folder) = (entry.path.split('/'), entry.path.contains('/'));
    // At the top, a colon could only name a drive or a stream of another file.
    let has_colon_at_top = !is_in_folder && entry.path.contains(':') && !entry.is_litter();
    !is_drive(&entry.path) && !has_colon_at_top && parts.all(|part| !part.trim_matches(['.', ' ']).is_empty())
}

fn check_size(sizes: impl ExactSizeIterator<Item = u64>) -> Result<(), Diagnostic> {
    if sizes.len() > MOST_FILES || sizes.fold(0, u64::saturating_add) > limits::FILE_BYTES {
        let message = messages::unpacks_too_large((limits::FILE_BYTES >> 20) as usize, MOST_FILES);
        return Err(Diagnostic::error(message).hint(messages::leave_out_large()));
    }
    Ok(())
}

fn damaged(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::damaged_archive(reason.to_string())).hint(messages::get_it_again())
}
