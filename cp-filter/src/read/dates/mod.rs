//! Dates in every spelling.

mod counting;
mod months;
mod order;

pub(super) use counting::Counting;
pub(super) use months::month_alone;
pub(super) use order::{Dated, Undecided, decide};

use crate::settings::DateOrder;
use chrono::{Datelike, Months, NaiveDate};
use months::month_named;

/// A cell that has the shape of a date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spelling {
    /// It leaves no doubt. None if there is no such day.
    Plain(Option<NaiveDate>, Option<DateOrder>),
    /// Three numbers in an order still to be decided.
    Numbers([u32; 3]),
}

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
    separated(cell).or_else(|| run_together(cell))
}

fn separated(cell: &str) -> Option<Spelling> {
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
        } else if !["de", "del", "of", "г", "r"].contains(&part) {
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

/// Dates whose letters touch their digits, and quarters: `31jan2013`, `2020M01`, `1º trimestre 2020`, `2020年1月31日`.
fn run_together(cell: &str) -> Option<Spelling> {
    const QUARTER: [&str; 8] = ["q", "t", "tri", "trim", "trimestre", "quarter", "qtr", "quartal"];
    /// Japan's, each with its first year.
    const ERAS: [([&str; 2], i32); 3] = [(["s", "昭和"], 1926), (["h", "平成"], 1989), (["r", "令和"], 2019)];
    // Volumes such as 14,58M come here by the thousand.
    if !cell.contains(char::is_alphabetic) || cell.len() > 30 || cell.ends_with(['K', 'M', 'B']) {
        return None;
    }
    let letters: Vec<char> = cell.to_lowercase().chars().collect();
    let kind = |letter: &char| (letter.is_ascii_digit(), letter.is_alphabetic());
    let runs = letters.chunk_by(|a, b| kind(a) == kind(b)).filter(|run| run[0].is_alphanumeric());
    let parts: Vec<String> = runs.map(String::from_iter).collect();
    let is_ordinal = |part: &&str| ["º", "o", "st", "nd", "rd", "th", "er", "de"].contains(part);
    let parts: Vec<&str> = parts.iter().map(String::as_str).filter(|part| !is_ordinal(part)).collect();
    let number = |part: &str, digits: &[usize]| part.parse::<u32>().ok().filter(|_| digits.contains(&part.len()));
    let year = |part: &str| number(part, &[2, 4]).map(full_year).filter(|year| (1800..2200).contains(year));
    let quarter =
        |part: &str| number(part, &[1]).filter(|quarter| (1..=4).contains(quarter)).map(|quarter| 3 * quarter);
    let date = match parts[..] {
        [y, "年" | "년", m, "月" | "월", d, "日" | "일"] => {
            NaiveDate::from_ymd_opt(year(y)?, m.parse().ok()?, d.parse().ok()?)
        }
        [y, "年" | "년", m, "月" | "월"] | [y, "m", m] if y.len() == 4 => month_end(year(y)?, number(m, &[1, 2])?),
        [era, y, m, d] | [era, y, "年", m, "月", d, "日"] if ERAS.iter().any(|(names, _)| names.contains(&era)) => {
            let (_, first) = ERAS.iter().find(|(names, _)| names.contains(&era))?;
            NaiveDate::from_ymd_opt(first - 1 + number(y, &[1, 2])? as i32, m.parse().ok()?, d.parse().ok()?)
        }
        [y, word, q] if y.len() == 4 && QUARTER.contains(&word) => month_end(year(y)?, quarter(q)?),
        [q, word, y] | [word, q, y] if QUARTER.contains(&word) => month_end(year(y)?, quarter(q)?),
        [d, month, y] | [month, d, y] if month_named(month).is_some() && d.len() <= 2 => {
            NaiveDate::from_ymd_opt(year(y)?, month_named(month)?, d.parse().ok()?)
        }
        // With two digits it could be a ticker.
        [month, y] | [y, month] if y.len() == 4 && month.len() == 3 => month_end(year(y)?, month_named(month)?),
        _ => return None,
    };
    Some(Spelling::Plain(Some(date?), None))
}

/// The last month of the quarter that a cell names, if it has nothing else: `Q1`, `1º trimestre`.
pub(super) fn quarter_alone(cell: &str) -> Option<u32> {
    let has_both = cell.contains(char::is_alphabetic) && cell.bytes().filter(u8::is_ascii_digit).count() == 1;
    let date = has_both.then(|| run_together(&format!("{cell} 2000")))??.date(DateOrder::YearFirst)?;
    (date == month_end(2000, date.month())?).then(|| date.month())
}

/// The one year that a text names.
pub(super) fn year_in(text: &str) -> Option<i32> {
    let numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() == 4);
    let mut years = numbers.filter_map(|digits| digits.parse().ok()).filter(|year| (1900..2200).contains(year));
    years.next().filter(|_| years.next().is_none())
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

/// None if what follows the first colon is more than the rest of a time.
fn without_time(cell: &str) -> Option<&str> {
    let Some((before, after)) = cell.split_once(':') else { return Some(cell) };
    let is_time =
        after.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, ':' | '.' | '+' | '-' | ' ' | '\u{202f}'));
    is_time.then(|| before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['T', ' ', ',']))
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
            "31oct2019",
            "Oct 31st, 2019",
            "2019M10",
            "R1.10.31",
            "2019年10月31日",
            "31 października 2019",
            "31 октября 2019 г.",
            "31. lokakuuta 2019",
            "31 Ekim 2019",
            "31. října 2019",
            "31 Οκτωβρίου 2019",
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
    fn a_quarter_is_its_last_day() {
        for text in ["2019Q3", "2019 T3", "Q3 2019", "3T2019", "3º trimestre de 2019", "2019-Q3"] {
            assert_eq!(parse_date(text, None), NaiveDate::from_ymd_opt(2019, 9, 30), "{text}");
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
            "MARF11",
            "DEC30",
            "14,58M",
            "12,2019",
            "31/10/2019;12",
            "31/10/2019 1",
            "2019-10-31 16:00,5",
        ] {
            assert_eq!(spelling(text), None, "{text}");
        }
    }
}
