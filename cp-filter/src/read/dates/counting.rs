//! Dates that are bare numbers.

use super::{Spelling, calendar_number, month_end};
use crate::DateOrder;
use chrono::{Datelike, NaiveDate, TimeDelta};

/// How a column of bare numbers counts its dates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Counting {
    /// By [`calendar_number`], with about so many digits.
    Calendar { digits: usize },
    /// `2020.01`, or with 4 parts in a year `2020.1`.
    Dotted { parts: u32 },
    /// Six digits: a day, a month and a year in some order.
    Short,
    /// A spreadsheet's.
    Days,
    /// Since 1970, with so many to the day.
    Unix { ticks: i64 },
}

impl Counting {
    /// From consecutive cells. Unless a header vouches for them, counts must step by whole days.
    pub(in crate::read) fn of<'a>(cells: impl Iterator<Item = &'a str> + Clone, is_labelled: bool) -> Option<Self> {
        if let Some(parts) = [12, 4, 2].into_iter().find(|parts| counts_parts(cells.clone(), *parts)) {
            return Some(Self::Dotted { parts });
        }
        let is_whole = |cell: &&str| is_labelled || whole_part(cell).len() == cell.len();
        let numbers: Vec<(&str, i64)> =
            cells.filter(is_whole).map(whole_part).filter_map(|digits| Some((digits, digits.parse().ok()?))).collect();
        let mostly =
            |test: &dyn Fn(&str, i64) -> bool| 2 * numbers.iter().filter(|it| test(it.0, it.1)).count() > numbers.len();
        let steps = numbers.array_windows().map(|[a, b]| a.1.abs_diff(b.1));
        let mut steps: Vec<u64> = steps.filter(|step| *step > 0).collect();
        steps.sort_unstable();
        let step = steps.get(steps.len() / 2).copied();
        let is_short = |digits: &str, _| digits.len() == 6 && Self::Short.spelling(digits).is_some();
        let has_other_month =
            numbers.iter().any(|(digits, number)| digits.len() == 6 && !(1..=12).contains(&(number % 100)));
        if is_labelled
            && has_other_month
            && 10 * numbers.iter().filter(|it| is_short(it.0, it.1)).count() > 9 * numbers.len()
        {
            return Some(Self::Short);
        }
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

    pub(in crate::read) fn spelling(self, cell: &str) -> Option<Spelling> {
        let digits = whole_part(cell);
        let after = |year, month, day, days| {
            NaiveDate::from_ymd_opt(year, month, day)?.checked_add_signed(TimeDelta::try_days(days)?)
        };
        let date = match self {
            Self::Calendar { digits: usual } => {
                return calendar_number(digits).filter(|_| usual.abs_diff(digits.len()) < 2);
            }
            Self::Dotted { parts } => dotted(cell, parts).and_then(|(year, part)| month_end(year, part * 12 / parts)),
            Self::Short => {
                let number: u32 = digits.parse().ok().filter(|_| (5..=6).contains(&digits.len()))?;
                let numbers = Spelling::Numbers([number / 10_000, number / 100 % 100, number % 100]);
                let orders = [DateOrder::YearFirst, DateOrder::DayFirst, DateOrder::MonthFirst];
                return orders.iter().any(|order| numbers.date(*order).is_some()).then_some(numbers);
            }
            Self::Days => after(1899, 12, 30, digits.parse().ok().filter(|days| (1000..100_000).contains(days))?),
            Self::Unix { ticks } => after(1970, 1, 1, digits.parse::<i64>().ok()?.div_euclid(ticks)),
        };
        Some(Spelling::Plain(Some(date.filter(|date| (1600..2300).contains(&date.year()))?), None))
    }
}

/// The year and the part of it. A spreadsheet keeps October as `2020.1`.
fn dotted(cell: &str, parts: u32) -> Option<(i32, u32)> {
    let (year, part) = cell.split_once(['.', ',']).filter(|(year, _)| year.len() == 4)?;
    let part = match part.len() {
        1 if parts < 12 => part.parse().ok()?,
        2 => part.parse().ok()?,
        // With the noise of a formula, too.
        _ => (100.0 * format!("0.{part}").parse::<f64>().ok()?).round() as u32,
    };
    Some((year.parse().ok().filter(|year| (1600..2200).contains(year))?, part)).filter(|_| (1..=parts).contains(&part))
}

/// Whether most of the numbers step by one such part of a year.
fn counts_parts<'a>(cells: impl Iterator<Item = &'a str>, parts: u32) -> bool {
    let numbers = cells.filter(|cell| cell.starts_with(|c: char| c.is_ascii_digit()));
    let dates: Vec<Option<(i32, u32)>> = numbers.map(|cell| dotted(cell, parts)).collect();
    let count = |date: &Option<(i32, u32)>| date.map(|(year, part)| year * parts as i32 + part as i32);
    let steps = dates.array_windows().filter(|[a, b]| count(a).zip(count(b)).is_some_and(|(a, b)| a.abs_diff(b) == 1));
    dates.len() > 2 && 10 * steps.count() >= 8 * (dates.len() - 1)
}

fn whole_part(cell: &str) -> &str {
    cell.split(['.', ',', ' ', 'T']).next().unwrap_or_default()
}
