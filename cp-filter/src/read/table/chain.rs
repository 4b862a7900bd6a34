//! Returns and yields, chained into prices.

use crate::frequency::DAYS_A_YEAR;
use crate::read::dates::month_end;
use crate::series::{days_between, sort_by_date};
use crate::{Frequency, Quote, Values, messages};
use chrono::{Datelike, Days, Months, NaiveDate, Weekday};
use cp_core::{Diagnostic, Place};

/// What research files put for a missing return.
const MISSING: [f64; 2] = [-99.99, -999.0];

/// Prices that start at 1 and have the returns in `rows`, which are NaN where missing; and the date of a
/// return of -100%, which ends them.
///
/// A missing return is not zero: the prices before it cannot be linked to those after, and are dropped.
pub(super) fn returns(
    file: &str,
    asset: &str,
    mut rows: Vec<Quote>,
    values: Values,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(Vec<Quote>, Option<NaiveDate>), Diagnostic> {
    let is_missing = |row: &Quote| row.price.is_nan() || MISSING.contains(&row.price);
    let place = |row: &Quote| Place::line(file, row.line as usize);
    sort_by_date(file, asset, &mut rows)?;
    let growth = |row: &Quote| 1.0 + row.price / values.unit();
    if let Some(row) = rows.iter().find(|row| !is_missing(row) && growth(row) < 0.0) {
        let hint = (values == Values::Returns).then(messages::maybe_percent);
        return Err(Diagnostic::error(messages::beyond_total_loss(asset, row.price)).at(place(row)).hint(hint));
    }
    let loss = rows.iter().position(|row| growth(row) == 0.0);
    let Some(last) = loss.or(rows.iter().rposition(|row| !is_missing(row))) else { return Ok((Vec::new(), None)) };
    let hole = rows[..last].iter().rposition(is_missing);
    if let Some(hole) = hole.filter(|hole| !rows[..*hole].iter().all(is_missing)) {
        warnings.push(
            Diagnostic::warning(messages::missing_return(asset, rows[hole].date.to_string())).at(place(&rows[hole])),
        );
    }
    let start = hole.map_or_else(|| Quote { date: date_before(&rows), ..rows[0] }, |hole| rows[hole]);
    let mut quotes = vec![Quote { price: 1.0, ..start }];
    for row in &rows[hole.map_or(0, |hole| hole + 1)..=last] {
        quotes.push(Quote { price: quotes[quotes.len() - 1].price * growth(row), ..*row });
    }
    let loss = quotes.pop_if(|_| loss.is_some());
    let told = |loss: &Quote| Diagnostic::warning(messages::total_loss(asset, loss.date.to_string())).at(place(loss));
    warnings.extend(loss.as_ref().map(told));
    Ok((quotes, loss.map(|loss| loss.date)))
}

/// The value of 1 that is lent at each row's rate, in percent a year, until the next row.
pub(super) fn yields(file: &str, asset: &str, mut rows: Vec<Quote>) -> Result<Vec<Quote>, Diagnostic> {
    sort_by_date(file, asset, &mut rows)?;
    rows.retain(|row| !row.price.is_nan());
    let dates: Vec<NaiveDate> = rows.iter().map(|row| row.date).collect();
    let pattern = Frequency::likeliest(dates.iter().copied()).map(|pattern| (pattern, pattern.rows_a_year_on(&dates)));
    // Daily interest is earned on the days that have a row; any other, for all the time up to the next.
    let years_after = |at: usize| {
        let years = dates.get(at + 1).map_or(0.0, |next| days_between(dates[at], *next) as f64 / DAYS_A_YEAR);
        match pattern {
            Some((Frequency::Daily, rows_a_year)) => 1.0 / rows_a_year,
            Some((_, rows_a_year)) => (years * rows_a_year).round().max(1.0) / rows_a_year,
            None => years,
        }
    };
    let mut value = 1.0;
    for (at, row) in rows.iter_mut().enumerate() {
        if row.price <= -100.0 {
            let error = Diagnostic::error(messages::beyond_total_loss(asset, row.price));
            return Err(error.at(Place::line(file, row.line as usize)));
        }
        (row.price, value) = (value, value * (1.0 + row.price / 100.0).powf(years_after(at)));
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
    let days_before = |days: u64| first.checked_sub_days(Days::new(days));
    let before = match Frequency::likeliest(dates).map(|pattern| (pattern, u32::from(pattern.rows_a_year()))) {
        Some((Frequency::Daily, _)) => days_before(if first.weekday() == Weekday::Mon { 3 } else { 1 }),
        Some((_, rows_a_year)) if 12 % rows_a_year == 0 => months_before(12 / rows_a_year),
        Some((_, rows_a_year)) => days_before((DAYS_A_YEAR / f64::from(rows_a_year)).round() as u64),
        None => days_before(rows.get(1).map_or(1, |second| days_between(first, second.date) as u64)),
    };
    before.unwrap_or(NaiveDate::MIN)
}
