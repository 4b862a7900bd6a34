//! Rates as they are typed, and as series give them.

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

/// The rates of lending and of borrowing that series give.
pub fn of_sample(filtered: &cp_filter::Filtered) -> [Option<f64>; 2] {
    [&filtered.lend, &filtered.borrow].map(|rate| rate.as_ref().map(|rate| rate.er))
}

/// The typed rates, and those that series give. A loan never costs less than lending earns.
pub fn with_series(typed: Market, [lend, borrow]: [Option<f64>; 2]) -> Market {
    let lend = lend.or(typed.lend());
    let borrow = borrow.or(typed.borrow()).map(|borrow| lend.map_or(borrow, |lend| borrow.max(lend)));
    Market::new(lend, borrow).unwrap_or(typed)
}
