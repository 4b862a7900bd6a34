//! Returns and yields, chained into prices.

use crate::read::dates::month_end;
use crate::series::sort_by_date;
use crate::{Frequency, Quote, Values, messages};
use chrono::{Datelike, Days, Months, NaiveDate, Weekday};
use cp_core::{Diagnostic, Place};

/// What research files put for a missing return.
const MISSING: [f64; 2] = [-99.99, -999.0];

/// Prices that start at 1 and have the returns in `rows`, which are NaN where missing.
///
/// A missing return is not zero: the prices before it cannot be linked to those after, and are dropped.
pub(super) fn returns(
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
        let growth = 1.0 + row.price / values.unit();
        if growth <= 0.0 {
            return Err(Diagnostic::error(messages::total_loss(asset, row.price))
                .at(place(row))
                .hint(messages::maybe_percent()));
        }
        quotes.push(Quote { price: quotes[quotes.len() - 1].price * growth, ..*row });
    }
    Ok(quotes)
}

/// The value of 1 that is lent at each row's rate, in percent a year, until the next row.
pub(super) fn yields(file: &str, asset: &str, mut rows: Vec<Quote>) -> Result<Vec<Quote>, Diagnostic> {
    sort_by_date(file, asset, &mut rows)?;
    rows.retain(|row| !row.price.is_nan());
    let dates = rows.iter().map(|row| row.date);
    let has_weekends = 5 * dates.clone().filter(|date| date.weekday().number_from_monday() > 5).count() > rows.len();
    let rows_a_year = match Frequency::of(dates, 0.8).unwrap_or(Frequency::Daily) {
        Frequency::Daily if has_weekends => 365.0,
        Frequency::Daily => 252.0,
        Frequency::Weekly => 52.0,
        Frequency::Monthly => 12.0,
        Frequency::Quarterly => 4.0,
        Frequency::Yearly => 1.0,
    };
    let mut value = 1.0;
    for row in &mut rows {
        if row.price <= -100.0 {
            return Err(
                Diagnostic::error(messages::total_loss(asset, row.price)).at(Place::line(file, row.line as usize))
            );
        }
        (row.price, value) = (value, value * (1.0 + row.price / 100.0).powf(1.0 / rows_a_year));
    }
    Ok(rows)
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
