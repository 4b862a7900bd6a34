//! Cells by a spreadsheet's own letters and numbers.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::RangeInclusive;

/// One table, as the setting `range` gives it: `B3:K250`, or `Plan1!A3:A250, C3:F250`.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CellRange {
    /// None for every sheet.
    pub sheet: Option<String>,
    /// One area is a table, whose columns are still guessed. Of several, the first has the dates and the rest the prices.
    pub areas: Vec<Area>,
}

/// A rectangle of cells.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Area {
    /// From 0.
    pub columns: RangeInclusive<usize>,
    /// From 1.
    pub lines: RangeInclusive<usize>,
}

impl CellRange {
    pub fn parse(text: &str) -> Option<Self> {
        let (mut sheet, mut areas) = (None, text.trim().trim_start_matches('=').to_owned());
        if let Some((before, _)) = areas.split_once("'!").or(areas.split_once('!')) {
            let name = before.strip_prefix('\'').map_or(before.to_owned(), |quoted| quoted.replace("''", "'"));
            // Excel names the sheet again before each area.
            let prefix = if before.starts_with('\'') { format!("{before}'!") } else { format!("{before}!") };
            areas = areas.replace(&prefix, "");
            sheet = Some(name);
        }
        Some(Self { sheet, areas: areas.split([',', ';']).map(Area::parse).collect::<Option<_>>()? })
    }

    pub fn is_on(&self, sheet: &str) -> bool {
        self.sheet.as_ref().is_none_or(|own| crate::layout::plain(own) == crate::layout::plain(sheet))
    }
}

impl fmt::Display for CellRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.sheet {
            Some(sheet) if sheet.chars().all(char::is_alphanumeric) => write!(out, "{sheet}!")?,
            Some(sheet) => write!(out, "'{}'!", sheet.replace('\'', "''"))?,
            None => {}
        }
        out.write_str(&self.areas.iter().map(Area::to_string).collect::<Vec<_>>().join(", "))
    }
}

impl Area {
    /// The last line of an area that runs to the end of its sheet, however that grows.
    pub const OPEN_END: usize = u32::MAX as usize;

    /// From two opposite corners, each a column and a line.
    pub fn between(one: (usize, usize), other: (usize, usize)) -> Self {
        Self { columns: one.0.min(other.0)..=one.0.max(other.0), lines: one.1.min(other.1)..=one.1.max(other.1) }
    }

    pub fn has(&self, column: usize, line: usize) -> bool {
        self.columns.contains(&column) && self.lines.contains(&line)
    }

    /// `A` for column 0, and `AA` for column 26.
    pub fn letters(column: usize) -> String {
        let before = (column / 26).checked_sub(1).map(Self::letters).unwrap_or_default();
        format!("{before}{}", char::from(b'A' + (column % 26) as u8))
    }

    /// `B3:K250`, `B3:K`, `B:K` or `B3`.
    fn parse(text: &str) -> Option<Self> {
        let text = text.replace(['$', ' '], "");
        let (from, to) = text.split_once(':').unwrap_or((&text, &text));
        Some(Self::between(corner(from, 1)?, corner(to, Self::OPEN_END)?))
    }

    /// Neighbouring columns as one area each. `columns` rise.
    pub(crate) fn of_columns(columns: &[usize], lines: &RangeInclusive<usize>) -> Vec<Self> {
        let area = |run: &[usize]| Self { columns: run[0]..=run[run.len() - 1], lines: lines.clone() };
        columns.chunk_by(|a, b| a + 1 == *b).map(area).collect()
    }
}

fn corner(text: &str, usual_line: usize) -> Option<(usize, usize)> {
    let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
    if !(1..=4).contains(&letters.len()) {
        return None;
    }
    let column = letters.bytes().fold(0, |sum, letter| 26 * sum + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    let line = if digits.is_empty() { usual_line } else { digits.parse::<u32>().ok()? as usize };
    (line > 0).then_some((column - 1, line))
}

impl fmt::Display for Area {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (left, right) = (Self::letters(*self.columns.start()), Self::letters(*self.columns.end()));
        match (*self.lines.start(), *self.lines.end()) {
            (1, Self::OPEN_END) => write!(out, "{left}:{right}"),
            (top, Self::OPEN_END) => write!(out, "{left}{top}:{right}"),
            (top, bottom) => write!(out, "{left}{top}:{right}{bottom}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_are_read_as_a_spreadsheet_writes_them() {
        for (typed, written) in [
            ("b3:k250", "B3:K250"),
            ("=$K$250:$B$3", "B3:K250"),
            ("Plan1!A:A;Plan1!Z2:AB", "Plan1!A:A, Z2:AB"),
            ("'Ana''s, 2!'!A1:A9, C1", "'Ana''s, 2!'!A1:A9, C1:C1"),
        ] {
            assert_eq!(CellRange::parse(typed).unwrap().to_string(), written);
            assert_eq!(CellRange::parse(typed), CellRange::parse(written));
        }
        assert_eq!(Area::parse("Z2:AAA7"), Some(Area { columns: 25..=702, lines: 2..=7 }));
        assert!(["", "3:5", "A0:B2", "A1:B2:C3", "prices", "Á1"].iter().all(|text| CellRange::parse(text).is_none()));
    }
}
