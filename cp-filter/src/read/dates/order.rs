//! The order of day and month, decided once for a table.

use super::Spelling;
use crate::settings::{DateOrder, Keyword};
use crate::{Frequency, messages};
use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Place};

/// A date as found in a file.
pub(in crate::read) struct Dated<'a> {
    pub spelling: Spelling,
    pub text: &'a str,
    pub line: usize,
}

pub(in crate::read) struct Decision {
    pub dates: Vec<NaiveDate>,
    pub order: Option<DateOrder>,
    pub warnings: Vec<Diagnostic>,
}

pub(in crate::read) enum Undecided {
    /// A setting would settle it.
    Ambiguous(Diagnostic),
    Damaged(Diagnostic),
}

impl From<Diagnostic> for Undecided {
    fn from(error: Diagnostic) -> Self {
        Self::Damaged(error)
    }
}

impl From<Undecided> for Diagnostic {
    fn from((Undecided::Ambiguous(error) | Undecided::Damaged(error)): Undecided) -> Self {
        error
    }
}

/// Reads all of a file's dates in one order. The evidence, strongest first: days above 12,
/// the user's `setting`, the spacing of the dates, and the `custom` of the headers' language.
pub(in crate::read) fn decide(
    file: &str,
    cells: &[Dated],
    setting: Option<DateOrder>,
    custom: Option<DateOrder>,
) -> Result<Decision, Undecided> {
    use DateOrder::{DayFirst, MonthFirst, YearFirst};
    let read = |order| cells.iter().map(|cell| cell.spelling.date(order)).collect::<Option<Vec<NaiveDate>>>();
    let misfits = |order| cells.iter().filter(|cell| cell.spelling.date(order).is_none()).count();
    let doubtful = cells.iter().find(|cell| matches!(cell.spelling, Spelling::Numbers(_)));
    let mut warning = None;
    let order = match (doubtful, read(DayFirst), read(MonthFirst)) {
        (None, ..) => DayFirst,
        _ if setting == Some(YearFirst) && misfits(YearFirst) == 0 => YearFirst,
        (Some(_), by_day, by_month)
            if setting.is_none()
                && read(YearFirst).is_some_and(|dates| is_sorted(&dates))
                && [&by_day, &by_month].into_iter().flatten().all(|dates| steps_by_years(dates)) =>
        {
            YearFirst
        }
        (Some(cell), Some(by_day), Some(by_month)) if by_day != by_month => {
            let by_custom = || {
                let order = custom?;
                warning = Some(
                    Diagnostic::warning(messages::guessed_dates(order.word()))
                        .in_file(file)
                        .hint(messages::set_date_order()),
                );
                Some(order)
            };
            let ambiguous = || {
                Undecided::Ambiguous(
                    Diagnostic::error(messages::ambiguous_dates(cell.text)).at(Place::line(file, cell.line)),
                )
            };
            setting
                .filter(|order| *order != YearFirst)
                .or_else(|| by_spacing(by_day, by_month))
                .or_else(by_custom)
                .ok_or_else(ambiguous)?
        }
        _ if misfits(MonthFirst) < misfits(DayFirst) => MonthFirst,
        _ => DayFirst,
    };
    let date = |cell: &Dated| {
        cell.spelling.date(order).ok_or_else(|| {
            let error = Diagnostic::error(messages::bad_date(cell.text)).at(Place::line(file, cell.line));
            error.hint(doubtful.map(|_| messages::date_order_is(order.word()))).hint(messages::correct_date())
        })
    };
    let shown = match cells.first().map(|cell| cell.spelling) {
        Some(Spelling::Plain(_, plain)) if doubtful.is_none() => plain,
        _ => Some(order),
    };
    let mut dates: Vec<NaiveDate> = cells.iter().map(date).collect::<Result<_, _>>()?;
    if let Some(cell) = doubtful.filter(|_| is_half_swapped(cells, &dates)) {
        let place = Place::line(file, cell.line);
        for (cell, date) in cells.iter().zip(&mut dates) {
            let swapped = NaiveDate::from_ymd_opt(date.year(), date.day(), date.month());
            *date = swapped.filter(|_| matches!(cell.spelling, Spelling::Plain(..))).unwrap_or(*date);
        }
        // A long table starts again with each asset.
        let turns = dates.array_windows().filter(|[a, b, c]| (a < b && b > c) || (a > b && b < c)).count();
        if 50 * turns > dates.len() {
            return Err(Diagnostic::error(messages::half_swapped()).at(place).hint(messages::use_download()).into());
        }
        warning = Some(Diagnostic::warning(messages::swapped_back()).at(place));
    }
    if steps_by_years(&dates) {
        return Err(Diagnostic::error(messages::no_year(cells[0].text))
            .at(Place::line(file, cells[0].line))
            .hint(messages::full_dates())
            .into());
    }
    Ok(Decision { dates, order: shown, warnings: Vec::from_iter(warning) })
}

fn is_sorted(dates: &[NaiveDate]) -> bool {
    dates.is_sorted() || dates.iter().rev().is_sorted()
}

/// The mark of days that were taken for years: most rows move by whole years, yet the months go round too.
fn steps_by_years(dates: &[NaiveDate]) -> bool {
    let whole_years = dates.array_windows().filter(|[a, b]| a.month() == b.month() && a.year() != b.year()).count();
    2 * whole_years > dates.len() && !is_sorted(dates) && dates.iter().any(|date| date.month() != dates[0].month())
}

/// A spreadsheet of the other custom makes dates, swapped, of the days up to 12, and leaves the rest as text.
fn is_half_swapped(cells: &[Dated], dates: &[NaiveDate]) -> bool {
    let mut converted =
        cells.iter().zip(dates).filter(|(cell, _)| matches!(cell.spelling, Spelling::Plain(..))).peekable();
    let turns = |dates: &[NaiveDate]| dates.array_windows().filter(|[a, b, c]| (a < b) != (b < c)).count();
    converted.peek().is_some()
        && converted.all(|(_, date)| date.day() <= 12)
        && !is_sorted(dates)
        && 50 * turns(dates) > dates.len()
}

/// The order, if only one makes the dates evenly spaced, or only one keeps the rows sorted.
fn by_spacing(by_day: Vec<NaiveDate>, by_month: Vec<NaiveDate>) -> Option<DateOrder> {
    let [day, month] = [by_day, by_month].map(|mut dates| {
        let is_sorted = is_sorted(&dates);
        dates.sort_unstable();
        dates.dedup();
        [Frequency::of(dates.iter().copied(), 1.0).is_some(), is_sorted]
    });
    let decisive = (0..2).find(|test| day[*test] != month[*test])?;
    Some(if day[decisive] { DateOrder::DayFirst } else { DateOrder::MonthFirst })
}
