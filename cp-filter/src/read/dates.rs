//! Dates in every spelling, and the order of day and month, decided once for a file.

use crate::Frequency;
use crate::messages;
use crate::settings::{DateOrder, Keyword};
use chrono::{Datelike, Months, NaiveDate, TimeDelta};
use cp_core::{Diagnostic, Place};

/// A cell that has the shape of a date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spelling {
    /// It leaves no doubt. None if there is no such day.
    Plain(Option<NaiveDate>, Option<DateOrder>),
    /// Three numbers in an order still to be decided.
    Numbers([u32; 3]),
}

/// The beginnings of month names in English, Portuguese, Spanish, French, German and Italian.
const MONTHS: [&[&str]; 12] = [
    &["jan", "ene", "gen"],
    &["feb", "fev"],
    &["mar", "mrz"],
    &["apr", "abr", "avr"],
    &["may", "mai", "mag"],
    &["jun", "juin", "giu"],
    &["jul", "juil", "lug"],
    &["aug", "ago", "aou"],
    &["sep", "set"],
    &["oct", "out", "okt", "ott"],
    &["nov"],
    &["dec", "dez", "dic"],
];

/// A date in any spelling that can mean only one day. `order` settles that of day and month, if it is known.
pub fn parse_date(text: &str, order: Option<DateOrder>) -> Option<NaiveDate> {
    let spelling = spelling(text.trim()).or_else(|| calendar_number(text.trim()))?;
    let date = match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| spelling.date(order)) {
        [Some(one), Some(other)] if one != other => spelling.date(order?),
        [one, other] => one.or(other),
    };
    date.filter(|date| date.year() >= 1000)
}

/// Reads a date that has separators; a time of day after it is ignored. A month stands for its last day.
pub(super) fn spelling(cell: &str) -> Option<Spelling> {
    // Most cells are plain numbers, and no date is.
    let is_number = || cell.bytes().filter(|byte| !byte.is_ascii_digit()).eq(*b".");
    if !(5..=60).contains(&cell.len()) || is_number() {
        return None;
    }
    let cell = without_time(cell)?;
    let is_separator = |c: char| matches!(c, '/' | '-' | '.' | ' ' | ',');
    let (mut numbers, mut month, mut words) = (Vec::new(), None, 0);
    for part in cell.split(is_separator).filter(|part| !part.is_empty()) {
        if part.len() <= 4 && part.bytes().all(|byte| byte.is_ascii_digit()) {
            numbers.push((part.parse::<u32>().ok()?, part.len()));
        } else if !part.chars().all(char::is_alphabetic) {
            return None;
        } else if let Some(named) = month_named(part) {
            month = Some(named); // The last one wins: "martes" is a weekday.
        } else if numbers.is_empty() && month.is_none() {
            words += 1; // A weekday.
        } else if part != "de" {
            return None;
        }
    }
    let day = |year: (u32, usize), month, day, order| {
        Some(Spelling::Plain(NaiveDate::from_ymd_opt(full_year(year.0), month, day), order))
    };
    let marks = || cell.trim_end_matches('.').chars().filter(|c| is_separator(*c));
    let has_one_mark = !cell.starts_with('-') && marks().all(|mark| mark != ',' && Some(mark) == marks().next());
    match (&numbers[..], month) {
        _ if words > 2 => None,
        (&[year @ (_, 4), (d, ..=2)] | &[(d, ..=2), year @ (_, 2 | 4)], Some(month)) => day(year, month, d, None),
        (&[(year, 2 | 4)], Some(month)) if words == 0 => Some(Spelling::Plain(month_end(full_year(year), month), None)),
        (_, Some(_)) => None,
        _ if words == 0 && !has_one_mark && !cell.contains(". ") => None,
        (&[year @ (_, 4), (month, ..=2), (d, ..=2)], _) => day(year, month, d, Some(DateOrder::YearFirst)),
        (&[(a, ..=2), (b, ..=2), (c, 2 | 4)], _) => Some(Spelling::Numbers([a, b, c])),
        (&[(year, 4), (month, ..=2)] | &[(month, ..=2), (year, 4)], _) if words == 0 && cell.contains(['/', '-']) => {
            Some(Spelling::Plain(month_end(year as i32, month), None))
        }
        _ => None,
    }
}

/// Reads a bare number as yyyymmdd, ddmmyyyy, mmddyyyy, yyyymm or yyyy.
pub(super) fn calendar_number(digits: &str) -> Option<Spelling> {
    let number: u32 = digits.parse().ok().filter(|_| !digits.starts_with('+'))?;
    let is_year = |year: u32| (1800..2200).contains(&year);
    let date = match digits.len() {
        8 if is_year(number / 10_000) && number / 100 % 100 <= 12 => {
            NaiveDate::from_ymd_opt((number / 10_000) as i32, number / 100 % 100, number % 100)
        }
        // A spreadsheet drops the first zero.
        7 | 8 if is_year(number % 10_000) => {
            let numbers = Spelling::Numbers([number / 1_000_000, number / 10_000 % 100, number % 10_000]);
            return numbers.date(DateOrder::DayFirst).or(numbers.date(DateOrder::MonthFirst)).map(|_| numbers);
        }
        6 if is_year(number / 100) => month_end((number / 100) as i32, number % 100),
        4 if is_year(number) => month_end(number as i32, 12),
        _ => return None,
    };
    Some(Spelling::Plain(Some(date?), None))
}

/// How a column of bare numbers counts its dates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Counting {
    /// By [`calendar_number`], with about so many digits.
    Calendar { digits: usize },
    /// A spreadsheet's.
    Days,
    /// Since 1970, with so many to the day.
    Unix { ticks: i64 },
}

impl Counting {
    /// From consecutive cells. Unless a header vouches for them, counts must step by whole days.
    pub(super) fn of<'a>(cells: impl Iterator<Item = &'a str>, is_labelled: bool) -> Option<Self> {
        let is_whole = |cell: &&str| is_labelled || whole_part(cell).len() == cell.len();
        let numbers: Vec<(&str, i64)> =
            cells.filter(is_whole).map(whole_part).filter_map(|digits| Some((digits, digits.parse().ok()?))).collect();
        let mostly =
            |test: &dyn Fn(&str, i64) -> bool| 2 * numbers.iter().filter(|it| test(it.0, it.1)).count() > numbers.len();
        let steps = numbers.array_windows().map(|[a, b]| a.1.abs_diff(b.1));
        let mut steps: Vec<u64> = steps.filter(|step| *step > 0).collect();
        steps.sort_unstable();
        let step = steps.get(steps.len() / 2).copied();
        if mostly(&|digits, _| calendar_number(digits).is_some()) {
            let digits = numbers.iter().filter(|it| calendar_number(it.0).is_some()).map(|it| it.0.len()).max()?;
            return Some(Self::Calendar { digits: if digits == 7 { 8 } else { digits } });
        }
        let is_regular = |day: u64| step.is_some_and(|step| step % day == 0 && step / day < 370) && steps.len() > 3;
        if mostly(&|_, number| (7_000..80_000).contains(&number))
            && (is_labelled || is_regular(1) && mostly(&|_, it| it > 25_000))
        {
            return Some(Self::Days);
        }
        // Seconds, or thousandths of the next larger unit. Near 1970 only the steps can tell.
        let size = numbers.iter().map(|it| it.1.unsigned_abs()).max()?;
        let fits = |ticks: &i64| {
            size / ticks.unsigned_abs() < 80_000 && step.is_none_or(|step| step / ticks.unsigned_abs() < 800)
        };
        let ticks = [1, 1_000, 1_000_000, 1_000_000_000].map(|unit| 86_400 * unit).into_iter().find(fits)?;
        let is_plausible =
            is_regular(ticks.unsigned_abs()) || is_labelled && (size > 10_000_000 || step >= Some(80_000));
        is_plausible.then_some(Self::Unix { ticks })
    }

    pub(super) fn spelling(self, cell: &str) -> Option<Spelling> {
        let digits = whole_part(cell);
        let after = |year, month, day, days| {
            NaiveDate::from_ymd_opt(year, month, day)?.checked_add_signed(TimeDelta::try_days(days)?)
        };
        let date = match self {
            Self::Calendar { digits: usual } => {
                return calendar_number(digits).filter(|_| usual.abs_diff(digits.len()) < 2);
            }
            Self::Days => after(1899, 12, 30, digits.parse().ok().filter(|days| (1000..100_000).contains(days))?),
            Self::Unix { ticks } => after(1970, 1, 1, digits.parse::<i64>().ok()?.div_euclid(ticks)),
        };
        Some(Spelling::Plain(Some(date.filter(|date| (1600..2300).contains(&date.year()))?), None))
    }
}

fn whole_part(cell: &str) -> &str {
    cell.split(['.', ',', ' ', 'T']).next().unwrap_or_default()
}

/// The month that a cell names, if it has nothing else.
pub(super) fn month_alone(cell: &str) -> Option<u32> {
    let word = cell.trim_end_matches('.');
    ((3..=10).contains(&word.len()) && word.chars().all(char::is_alphabetic)).then(|| month_named(word)).flatten()
}

/// None if what follows the first colon is more than the rest of a time.
fn without_time(cell: &str) -> Option<&str> {
    let Some((before, after)) = cell.split_once(':') else { return Some(cell) };
    let is_time =
        after.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, ':' | '.' | '+' | '-' | ' ' | '\u{202f}'));
    is_time.then(|| before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['T', ' ', ',']))
}

fn month_named(word: &str) -> Option<u32> {
    let word = cp_core::text::folded(word);
    (1..).zip(MONTHS).find(|(_, starts)| starts.iter().any(|start| word.starts_with(start))).map(|(month, _)| month)
}

fn full_year(year: u32) -> i32 {
    year as i32
        + if year >= 100 {
            0
        } else if year >= 70 {
            1900
        } else {
            2000
        }
}

pub(crate) fn month_end(year: i32, month: u32) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(year, month, 1)?.checked_add_months(Months::new(1))?.pred_opt()
}

impl Spelling {
    pub(super) fn date(self, order: DateOrder) -> Option<NaiveDate> {
        match (self, order) {
            (Self::Plain(date, _), _) => date,
            (Self::Numbers([day, month, year]), DateOrder::DayFirst)
            | (Self::Numbers([month, day, year]), DateOrder::MonthFirst)
            | (Self::Numbers([year, month, day]), DateOrder::YearFirst) => {
                NaiveDate::from_ymd_opt(full_year(year), month, day)
            }
        }
    }
}

/// A date as found in a file.
pub(super) struct Dated<'a> {
    pub spelling: Spelling,
    pub text: &'a str,
    pub line: usize,
}

pub(super) struct Decision {
    pub dates: Vec<NaiveDate>,
    pub order: Option<DateOrder>,
    pub warning: Option<Diagnostic>,
}

/// Reads all of a file's dates in one order. The evidence, strongest first: days above 12,
/// the user's `setting`, the spacing of the dates, and the `custom` of the headers' language.
pub(super) fn decide(
    file: &str,
    cells: &[Dated],
    setting: Option<DateOrder>,
    custom: Option<DateOrder>,
) -> Result<Decision, Diagnostic> {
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
                Diagnostic::error(messages::ambiguous_dates(cell.text))
                    .at(Place::line(file, cell.line))
                    .hint(messages::set_date_order())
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
    let dates: Vec<NaiveDate> = cells.iter().map(date).collect::<Result<_, _>>()?;
    if let Some(cell) = doubtful.filter(|_| is_half_swapped(cells, &dates)) {
        return Err(Diagnostic::error(messages::half_swapped())
            .at(Place::line(file, cell.line))
            .hint(messages::use_download()));
    }
    if steps_by_years(&dates) {
        return Err(Diagnostic::error(messages::no_year(cells[0].text))
            .at(Place::line(file, cells[0].line))
            .hint(messages::full_dates()));
    }
    Ok(Decision { dates, order: shown, warning })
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
    converted.peek().is_some() && converted.all(|(_, date)| date.day() <= 12) && !is_sorted(dates)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_day() {
        for text in [
            "2019-10-31",
            "2019/10/31 16:00:00",
            "2019-10-31T00:00:00-03:00",
            "31.10.2019",
            "31/10/19",
            "Oct 31, 2019",
            "31-Oct-19",
            "31 de outubro de 2019",
            "Thursday, October 31, 2019",
            "quinta-feira, 31 de outubro de 2019",
            "out/19",
            "2019-10",
            "10/2019",
            "31/10/2019 4:00 PM",
            "20191031",
            "31102019",
            "201910",
            "43769",
            "1572480000",
            "1572480000000",
        ] {
            let date = spelling(text)
                .or_else(|| Counting::of([text].into_iter(), true)?.spelling(text))
                .and_then(|found| found.date(DateOrder::DayFirst));
            assert_eq!(date, NaiveDate::from_ymd_opt(2019, 10, 31), "{text}");
        }
    }

    #[test]
    fn numbers_and_names_are_not_dates() {
        for text in [
            "2019.10",
            "1.234.567",
            "1.234,56",
            "-12.2019",
            "MARFRIG",
            "12,2019",
            "31/10/2019;12",
            "31/10/2019 1",
            "2019-10-31 16:00,5",
        ] {
            assert_eq!(spelling(text), None, "{text}");
        }
    }
}
