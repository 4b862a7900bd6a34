//! What each part of a program's work is charged, in units of about a quarter of a nanosecond.
//!
//! Work is counted, not timed, so that a program is accepted on every computer or on none.

use crate::syntax::tree::{Binary, Op, Unary};

/// What one program may spend: a second or two.
pub(crate) const LIMIT: u64 = 6_000_000_000;
/// Between two looks at Cancel.
pub(crate) const BETWEEN_CHECKS: u64 = 1 << 24;

/// Lexing and parsing a token, and the fixed part of evaluating it.
pub(crate) const TOKEN: u64 = 1200;
/// Going once through a number of a vector.
pub(crate) const NUMBER: u64 = 6;
/// Making a term of a constraint, and sorting it into place.
pub(crate) const TERM: u64 = 100;
/// Looking at a name, or copying it.
pub(crate) const NAME: u64 = 200;

/// For each number in a step's result.
pub(crate) fn of_step(op: &Op) -> u64 {
    match op {
        Op::Amounts => 1,
        Op::Name(_) | Op::Subscript(_) => 2,
        Op::Binary(Binary::Power) => 20 * NUMBER,
        Op::Unary(Unary::Ln | Unary::Exp) => 10 * NUMBER,
        _ => 2 * NUMBER,
    }
}
