//! Rates that were probably typed in percent.

use crate::messages;
use cp_core::Diagnostic;
use cp_solver::Market;

/// A warning if the rate of this name is above 100%.
pub fn doubt(name: &str, rate: f64) -> Option<Diagnostic> {
    (rate > 1.0).then(|| Diagnostic::warning(messages::rate_in_percent(name, rate, 100.0 * rate, rate / 100.0)))
}

pub fn doubts(market: Market) -> impl Iterator<Item = Diagnostic> {
    [("lend", market.lend()), ("borrow", market.borrow())].into_iter().filter_map(|(name, rate)| doubt(name, rate?))
}
