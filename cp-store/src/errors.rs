//! What can go wrong with a file, in any store.

use crate::messages;
use cp_core::{Diagnostic, Wording};

pub(crate) fn cannot_read(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_read(reason)).in_file(name)
}

pub(crate) fn cannot_write(name: &str, reason: impl Wording) -> Diagnostic {
    Diagnostic::error(messages::cannot_write(reason)).in_file(name).hint(messages::write_cure())
}

pub(crate) fn differ_in_case(one: &str, other: &str) -> Diagnostic {
    Diagnostic::error(messages::differ_in_case(one, other)).hint(messages::keep_one())
}

pub(crate) fn too_large(name: &str, limit: u64) -> Diagnostic {
    Diagnostic::error(messages::too_large((limit >> 20) as usize)).in_file(name)
}
