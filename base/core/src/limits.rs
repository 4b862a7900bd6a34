//! The sizes beyond which input is refused. `docs/files.md` lists them for users.

use crate::{Diagnostic, messages};

/// Assets in one problem, options included.
pub const ASSETS: usize = 10_000;
/// Constraints in one model, counting each asset of a `for`.
pub const CONSTRAINTS: usize = 200_000;
/// Non-zero coefficients in all the constraints of one model.
pub const COEFFICIENTS: usize = 30_000_000;
/// Dates in one price series.
pub const DATES: usize = 200_000;
/// Levels of brackets or pending operations in one MDL expression.
pub const NESTING: usize = 256;
/// Bytes in an MDL program or the settings.
pub const PROGRAM_BYTES: u64 = 1 << 27;
/// Bytes in a price file, and in all that an archive of them unpacks to.
pub const FILE_BYTES: u64 = 1 << 30;
/// Bytes that a workbook unpacks to.
pub const WORKBOOK_BYTES: u64 = 1 << 28;
/// Bytes in a matrix file: room for the covariance of [`ASSETS`] assets.
pub const MATRIX_FILE_BYTES: u64 = 3 << 30;
/// Size of a return, risk, coefficient or limit; its products must stay finite.
pub(crate) const MAGNITUDE: f64 = 1e50;

/// Refuses work that needs so many more numbers than the memory has room for. A failed allocation ends the program,
/// so the few large ones ask here first.
pub fn ensure_room(numbers: usize) -> Result<(), Diagnostic> {
    const TOO_FEW_TO_ASK: usize = 1 << 20;
    let mut trial = Vec::<f64>::new();
    let is_available =
        || crate::memory::available().is_none_or(|bytes| numbers as u64 <= bytes / size_of::<f64>() as u64);
    // The compiler may drop an allocation that nothing uses.
    if numbers < TOO_FEW_TO_ASK
        || (is_available() && std::hint::black_box(&mut trial).try_reserve_exact(numbers).is_ok())
    {
        return Ok(());
    }
    let megabytes = numbers.div_ceil(1_000_000 / size_of::<f64>());
    Err(Diagnostic::error(messages::no_room(megabytes)).hint(messages::make_room()))
}

#[test]
fn work_that_no_memory_could_hold_is_refused_with_its_size() {
    assert_eq!(ensure_room(10_000_000), Ok(()));
    let refusal = ensure_room(usize::MAX / 125_000 * 125_000).unwrap_err();
    assert!(refusal.to_string().contains(&format!("{} MB", usize::MAX / 125_000)), "{refusal}");
}
