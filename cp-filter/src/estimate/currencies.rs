//! Prices in different currencies.

use super::history::History;
use crate::familiar::of_suffix;
use crate::{Series, SeriesRole, messages};
use cp_core::Diagnostic;

/// A warning if series that nothing converts name different currencies.
pub(super) fn mixed(history: &History) -> Option<Diagnostic> {
    let assets = history.series.iter().map(|series| (&**series, SeriesRole::Asset));
    let yardsticks = [SeriesRole::Benchmark, SeriesRole::Lend, SeriesRole::Borrow].into_iter();
    let yardsticks = yardsticks.flat_map(|role| history.companions_as(role).map(move |series| (series, role)));
    let is_converted =
        |(series, role): &(&Series, _)| history.converters_of(series, *role).any(|own| own.is_exchange_rate());
    let has_suffixes = history.series.iter().any(|series| of_suffix(series.name()).is_some());
    let is_bare_ticker = |name: &str| name.len() <= 5 && name.bytes().all(|letter| letter.is_ascii_uppercase());
    let mut named = assets.chain(yardsticks).filter(|one| !is_converted(one)).filter_map(|(series, role)| {
        let is_american = role == SeriesRole::Asset && has_suffixes && is_bare_ticker(series.name());
        Some((series.name(), series.currency().or(is_american.then_some("USD"))?))
    });
    let (first, one) = named.next()?;
    let (second, other) = named.find(|(_, other)| *other != one)?;
    let warning = Diagnostic::warning(messages::mixed_currencies(first, one, second, other)).in_file("DATA");
    Some(warning.hint(messages::convert_currency()))
}
