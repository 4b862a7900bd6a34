//! The sizes beyond which input is refused. `docs/files.md` lists them for users.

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
