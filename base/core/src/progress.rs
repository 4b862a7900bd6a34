//! Watching and cancelling long work.

use crate::Failure;

/// Told often how far the work is.
pub trait Progress: Sync {
    /// `fraction` is an estimate from 0 to 1. Returning `false` cancels the work.
    fn proceed(&self, fraction: f64) -> bool;

    /// [`proceed`](Self::proceed), for use with `?`.
    fn check(&self, fraction: f64) -> Result<(), Failure> {
        if self.proceed(fraction) { Ok(()) } else { Err(Failure::Cancelled) }
    }
}

/// Lets the work run to its end.
#[derive(Clone, Copy, Debug)]
pub struct Unwatched;

impl Progress for Unwatched {
    fn proceed(&self, _: f64) -> bool {
        true
    }
}

impl<F: Fn(f64) -> bool + Sync> Progress for F {
    fn proceed(&self, fraction: f64) -> bool {
        self(fraction)
    }
}
