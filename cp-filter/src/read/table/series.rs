//! The columns that are used, as series.

use super::chain;
use crate::read::PriceFile;
use crate::read::vocabulary::Field;
use crate::series::{drop_zeros, warn_of_zeros};
use crate::{Quote, Series, Values, messages};
use cp_core::{Diagnostic, Place, limits};
use std::collections::HashMap;

/// The rows of each asset of a long table, in the order in which the assets first appear. One may have no name.
pub(super) fn by_asset<'g>(names: impl Iterator<Item = [&'g str; 3]>) -> Result<Vec<(String, Vec<usize>)>, Diagnostic> {
    let (mut groups, mut positions) = (Vec::<(String, Vec<usize>)>::new(), HashMap::new());
    for (row, parts) in names.enumerate() {
        let position = *positions.entry(parts).or_insert(groups.len());
        if position == limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)));
        } else if position == groups.len() {
            groups.push((parts.join(" ").trim().to_owned(), Vec::new()));
        }
        groups[position].1.push(row);
    }
    Ok(groups)
}

/// Adds the assets of one column, whose quotes are NaN where a cell is empty.
pub(super) fn add(
    file: &mut PriceFile,
    path: &str,
    (column, field): (&str, Option<Field>),
    assets: Vec<(String, Vec<Quote>)>,
) -> Result<(), Diagnostic> {
    let (mut unquoted, is_lone) = (Vec::new(), assets.len() == 1);
    for (asset, mut quotes) in assets {
        if asset.is_empty() {
            let Some(quote) = quotes.iter().find(|quote| !quote.price.is_nan()) else { continue };
            let place = Place::line(path, quote.line as usize);
            return Err(Diagnostic::error(messages::missing_ticker()).at(place).hint(messages::add_ticker()));
        }
        let mut lost_on = None;
        match file.values {
            // Nothing but zeros is an error that says so.
            Values::Prices if is_lone && !quotes.iter().any(|quote| quote.price > 0.0) => {}
            Values::Prices => file.warnings.extend(warn_of_zeros(path, &[&asset], &drop_zeros(&mut quotes))),
            Values::Returns | Values::Percent => {
                (quotes, lost_on) = chain::returns(path, &asset, quotes, file.values, &mut file.warnings)?
            }
            Values::Yield => quotes = chain::yields(path, &asset, quotes)?,
        }
        quotes.retain(|quote| !quote.price.is_nan());
        if quotes.is_empty() {
            unquoted.push(asset);
        } else {
            let mut series = Series::new(path, &asset, column, quotes)?;
            series.is_adjusted = field.filter(|field| *field >= Field::Last).map(|field| field == Field::Adjusted);
            (series.is_compounded, series.lost_on) = (file.values != Values::Prices, lost_on);
            file.series.push(series);
        }
    }
    if !unquoted.is_empty() {
        file.warnings.push(Diagnostic::warning(messages::no_quotes(unquoted, column)).in_file(path));
    }
    Ok(())
}
