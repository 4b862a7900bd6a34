//! Zip archives, which xlsx and ods files are too. Nothing is unpacked past the size that the archive declares.

use crate::messages;
use cp_core::{Diagnostic, limits};
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

pub(in crate::read) type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(in crate::read) struct Member {
    index: usize,
    pub name: String,
    pub size: u64,
}

/// None if the archive is damaged.
pub(super) fn names(bytes: &[u8]) -> Option<Vec<String>> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).ok()?;
    Some(all_members(&mut zip).ok()?.into_iter().map(|member| member.name).collect())
}

/// Refuses an archive that would unpack to more than `limit` bytes.
pub(in crate::read) fn open(bytes: &[u8], limit: u64) -> Result<Zip<'_>, Diagnostic> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let members = all_members(&mut zip)?;
    if members.iter().fold(0, |total: u64, member| total.saturating_add(member.size)) > limit {
        return Err(
            Diagnostic::error(messages::unpacks_too_large((limit >> 20) as usize)).hint(messages::fewer_prices())
        );
    }
    if members.len() > 2 * limits::ASSETS {
        return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
    }
    Ok(zip)
}

fn all_members(zip: &mut Zip) -> Result<Vec<Member>, Diagnostic> {
    let count = zip.len();
    let member = |index| {
        let entry = zip.by_index_raw(index).map_err(damaged)?;
        Ok(Member { index, name: cp_core::text::zip_name(entry.name_raw()).replace('\\', "/"), size: entry.size() })
    };
    (0..count).map(member).collect()
}

/// The files, in the order of their names, without what systems leave behind.
pub(in crate::read) fn members(zip: &mut Zip) -> Result<Vec<Member>, Diagnostic> {
    let mut members = all_members(zip)?;
    let is_litter = |part: &str| part.is_empty() || part.starts_with(['.', '~']) && part != "." || part == "__MACOSX";
    members.retain(|member| !member.name.trim_start_matches('/').split('/').any(is_litter));
    members.sort_by_cached_key(|member| member.name.to_lowercase());
    Ok(members)
}

pub(in crate::read) fn content<'z>(zip: &'z mut Zip, member: &Member) -> Result<impl Read + 'z, Diagnostic> {
    let entry: Box<dyn Read + 'z> = Box::new(zip.by_index(member.index).map_err(damaged)?);
    Ok(Declared { entry, left: member.size })
}

/// For a library that will unpack the members itself, and would believe their sizes.
pub(super) fn check_sizes(zip: &mut Zip) -> Result<(), Diagnostic> {
    for member in all_members(zip)? {
        io::copy(&mut content(zip, &member)?, &mut io::sink()).map_err(damaged)?;
    }
    Ok(())
}

/// Fails as soon as there is more than was declared.
struct Declared<R> {
    entry: R,
    left: u64,
}

impl<R: Read> Read for Declared<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.entry.read(buffer)?;
        self.left = self.left.checked_sub(length as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        Ok(length)
    }
}

fn damaged(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::unreadable_archive(reason.to_string())).hint(messages::download_again())
}
