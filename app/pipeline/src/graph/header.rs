//! The first and the last line of a generated file.
//!
//! The first has a *stamp*: a hash of all that the stage read. Unlike dates, stamps survive copying.
//! The last has a *seal*: a hash of all above it, which tells whether the file has been edited since.

use crate::Stage;

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The bytes from the word "seal" to the end of the file.
pub(super) const SEAL_LENGTH: usize = "seal 0123456789abcdef\n".len();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Header {
    pub stamp: u64,
    pub writer: Writer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Writer {
    ThisVersion,
    OtherVersion,
    /// It stamped in another way, and sealed nothing.
    Release1,
}

impl Header {
    pub(super) fn text(stage: Stage, stamp: u64) -> String {
        let stage = stage.letter();
        format!("Written by stage {stage} of Critical-Point {VERSION}, which will write it again; stamp {stamp:016x}")
    }

    /// From the first bytes of a file.
    pub(super) fn find(start: &[u8]) -> Option<Self> {
        let text = cp_core::text::decode(start[..start.len().min(1024)].to_vec());
        let (version, rest) =
            text.split_once(" of Critical-Point")?.1.split_once(", which will write it again; stamp ")?;
        let writer = match version.trim() {
            VERSION => Writer::ThisVersion,
            "" => Writer::Release1,
            _ => Writer::OtherVersion,
        };
        Some(Self { stamp: u64::from_str_radix(rest.get(..16)?, 16).ok()?, writer })
    }
}

pub(super) fn seal(digest: u64) -> String {
    format!("seal {digest:016x}\n")
}
