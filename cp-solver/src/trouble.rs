//! The ways in which a solve ends without a frontier.

use cp_core::{Diagnostic, Progress, limits};

#[derive(Clone, Debug)]
pub(crate) enum Trouble {
    /// These constraints conflict, though some of them may be innocent.
    Infeasible(Vec<usize>),
    NoBudget,
    CountsHoldings,
    /// A riskless, profitable trade that nothing limits.
    Arbitrage(Vec<f64>),
    Inaccurate,
    NoRoom(Diagnostic),
    Cancelled,
}

impl Trouble {
    pub(crate) fn unless_room(numbers: usize) -> Result<(), Self> {
        limits::ensure_room(numbers).map_err(Self::NoRoom)
    }

    pub(crate) fn unless_cancelled(progress: &dyn Progress, fraction: f64) -> Result<(), Self> {
        if progress.proceed(fraction) { Ok(()) } else { Err(Self::Cancelled) }
    }
}
