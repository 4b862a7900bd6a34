//! Each option's values beside its premium.

use crate::words;
use cp_core::{Language, OptionKind};
use cp_derivatives::OptionValue;
use cp_page::Listing;
use cp_solved::Formats;

pub fn option_values(values: &[OptionValue], formats: Formats, language: Language) -> Listing {
    let price = formats.fixed(4);
    let columns = [
        (words::premium(), price),
        (words::european(), price),
        (words::american(), price),
        (words::delta(), formats.fixed(3)),
        (words::volatility(), formats.rates),
        (words::implied(), formats.rates),
    ];
    let row = |value: &OptionValue| {
        let kind = if value.contract.kind == OptionKind::Put { words::put_on } else { words::call_on };
        let numbers = [value.contract.premium, value.european, value.american, value.delta, value.volatility].map(Some);
        let name = kind(&value.name, &value.contract.underlying).text(language).to_owned();
        (name, std::array::from_fn(|column| numbers.get(column).copied().unwrap_or(value.implied_volatility)))
    };
    Listing::new(words::option(), columns, values.iter().map(row), language)
}
