//! Tables of returns: telling them from prices, and chaining them into prices.

use super::values::Numbers;
use super::vocabulary::Field;
use crate::read::Instructions;
use crate::read::dates::month_end;
use crate::series::sort_by_date;
use crate::settings::{Keyword, Values};
use crate::{Frequency, Quote, messages};
use chrono::{Datelike, Days, Months, NaiveDate, Weekday};
use cp_core::{Diagnostic, Place};

/// What research files put for a missing return.
const MISSING: [f64; 2] = [-99.99, -999.0];

/// What the table holds. Returns are only ever read on the user's word.
pub(super) fn kind(
    numbers: &Numbers,
    field: Option<Field>,
    instructions: Instructions,
    name: &str,
) -> Result<Values, Diagnostic> {
    /// No asset gains this much in a typical period without ever losing.
    const IMPLAUSIBLE_RETURN: f64 = 0.15;
    let all = || numbers.columns.iter().flatten().filter(|number| !number.is_nan() && !MISSING.contains(number));
    let (count, negative) =
        all().fold((0, 0), |(count, negative), number| (count + 1, negative + usize::from(*number < 0.0)));
    let mostly_above = |size: f64| 2 * all().filter(|number| number.abs() > size).count() > count;
    let looks_like_returns =
        numbers.has_percent_signs || field == Some(Field::Return) || (negative > 1 && 10 * negative > count);
    match instructions.reading.values {
        Some(Values::Returns) if numbers.has_percent_signs => Ok(Values::Percent),
        Some(values) if instructions.has_own_values => Ok(values),
        None | Some(Values::Prices) if looks_like_returns => {
            let likely = if numbers.has_percent_signs || mostly_above(IMPLAUSIBLE_RETURN) {
                Values::Percent
            } else {
                Values::Returns
            };
            Err(Diagnostic::error(messages::holds_returns()).hint(messages::set_values(likely.word(), name)))
        }
        None | Some(Values::Prices) => Ok(Values::Prices),
        Some(values) if looks_like_returns || negative > 0 => Ok(values),
        Some(_) if field >= Some(Field::Close) => Ok(Values::Prices),
        Some(values) if mostly_above(IMPLAUSIBLE_RETURN * unit(values)) => {
            Err(Diagnostic::error(messages::holds_prices()).hint(messages::set_own_values(name)))
        }
        Some(values) => Ok(values),
    }
}

/// The number that stands for 100%.
fn unit(values: Values) -> f64 {
    if values == Values::Percent { 100.0 } else { 1.0 }
}

/// Prices that start at 1 and have the returns in `rows`, which are NaN where missing.
///
/// A missing return is not zero: the prices before it cannot be linked to those after, and are dropped.
pub(super) fn chained(
    file: &str,
    asset: &str,
    mut rows: Vec<Quote>,
    values: Values,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Quote>, Diagnostic> {
    let is_missing = |row: &Quote| row.price.is_nan() || MISSING.contains(&row.price);
    let place = |row: &Quote| Place::line(file, row.line as usize);
    sort_by_date(file, asset, &mut rows)?;
    let Some(last) = rows.iter().rposition(|row| !is_missing(row)) else { return Ok(Vec::new()) };
    let hole = rows[..last].iter().rposition(is_missing);
    if let Some(hole) = hole.filter(|hole| !rows[..*hole].iter().all(is_missing)) {
        warnings.push(
            Diagnostic::warning(messages::missing_return(asset, rows[hole].date.to_string())).at(place(&rows[hole])),
        );
    }
    let start = hole.map_or_else(|| Quote { date: date_before(&rows), ..rows[0] }, |hole| rows[hole]);
    let mut quotes = vec![Quote { price: 1.0, ..start }];
    for row in &rows[hole.map_or(0, |hole| hole + 1)..=last] {
        let growth = 1.0 + row.price / unit(values);
        if growth <= 0.0 {
            return Err(Diagnostic::error(messages::total_loss(asset, row.price))
                .at(place(row))
                .hint(messages::maybe_percent()));
        }
        quotes.push(Quote { price: quotes[quotes.len() - 1].price * growth, ..*row });
    }
    Ok(quotes)
}

/// The date at which the first return's period began.
fn date_before(rows: &[Quote]) -> NaiveDate {
    let first = rows[0].date;
    let dates = rows.iter().map(|row| row.date);
    let months_before = |months| {
        let date = first.checked_sub_months(Months::new(months))?;
        if Some(first) == month_end(first.year(), first.month()) {
            month_end(date.year(), date.month())
        } else {
            Some(date)
        }
    };
    let before = match Frequency::of(dates.clone(), 1.0).or(Frequency::of(dates, 0.8)).unwrap_or(Frequency::Daily) {
        Frequency::Daily => first.checked_sub_days(Days::new(if first.weekday() == Weekday::Mon { 3 } else { 1 })),
        Frequency::Weekly => first.checked_sub_days(Days::new(7)),
        Frequency::Monthly => months_before(1),
        Frequency::Quarterly => months_before(3),
        Frequency::Yearly => months_before(12),
    };
    before.unwrap_or(NaiveDate::MIN)
}
