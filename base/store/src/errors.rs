//! What can go wrong with a file, in any store.

use crate::messages;
use cp_core::{Diagnostic, Wording};
use std::io;

pub(crate) fn cannot_read(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_read(reason)).in_file(name)
}

pub(crate) fn cannot_write(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_write(reason)).in_file(name).hint(messages::write_cure())
}

pub(crate) fn write_failed(name: &str, error: &io::Error) -> Diagnostic {
    if matches!(error.kind(), io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded) {
        return Diagnostic::error(messages::cannot_write(messages::disk_full()))
            .in_file(name)
            .hint(messages::make_room());
    }
    cannot_write(name, error.kind().to_string())
}

pub(crate) fn differ_in_case(one: &str, other: &str) -> Diagnostic {
    Diagnostic::error(messages::differ_in_case(one, other)).hint(messages::keep_one())
}

pub(crate) fn too_large(name: &str, limit: u64) -> Diagnostic {
    Diagnostic::error(messages::too_large((limit >> 20) as usize)).in_file(name)
}

#[test]
fn a_full_disk_is_not_blamed_on_another_program() {
    let error = write_failed("MARKIN.M", &io::ErrorKind::StorageFull.into()).to_string();
    assert!(error.contains("the disk is full") && !error.contains("other program"), "{error}");
}
