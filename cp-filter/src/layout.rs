//! The user's word on where a file's prices are, which overrules every guess.

use crate::{CellRange, Frequency, Naming};
use cp_core::text::folded;
use serde::{Deserialize, Serialize};

/// What is left unsaid is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    /// The sheets of a workbook, or the files of an archive, to read; empty for all.
    pub sheets: Vec<String>,
    /// The line of the header that is just above the prices, from 1; 0 if there is none.
    pub header_row: Option<usize>,
    pub date_column: Option<ColumnName>,
    /// The columns that together say which asset a row is of; an empty list says that there are none.
    pub ticker_columns: Option<Vec<ColumnName>>,
    pub price_columns: Vec<ColumnName>,
    /// Columns that are not prices, where `price_columns` leaves that to be guessed.
    pub ignored_columns: Vec<ColumnName>,
    /// Sheets that are not read, where `sheets` leaves that to be guessed.
    #[serde(default)]
    pub ignored_sheets: Vec<String>,
    /// The tables to read; empty for all that can be found.
    #[doc(hidden)]
    #[serde(default)]
    pub ranges: Vec<CellRange>,
    /// What names an asset that has a table to itself.
    #[serde(default)]
    pub naming: Option<Naming>,
    /// What a row stands for, in a table with no dates.
    #[serde(default)]
    pub period: Option<Frequency>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ColumnName {
    /// Every column that has this header, whatever its case and accents.
    Header(String),
    /// Counted from 1.
    Number(usize),
}

impl ColumnName {
    /// Whether it names the column at `index`, which has these texts above it.
    pub(crate) fn names<'a>(&self, index: usize, headers: impl IntoIterator<Item = &'a str>) -> bool {
        match self {
            Self::Number(number) => *number == index + 1,
            Self::Header(name) => {
                let name = plain(name);
                headers.into_iter().any(|header| plain(header) == name)
            }
        }
    }
}

/// As in TOML.
impl std::fmt::Display for ColumnName {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Header(name) => out.write_str(&quoted(name)),
            Self::Number(number) => write!(out, "{number}"),
        }
    }
}

impl Layout {
    /// A hidden sheet is read only if it is asked for by name.
    pub(crate) fn names_sheet(&self, name: &str) -> bool {
        self.sheets
            .iter()
            .chain(self.ranges.iter().filter_map(|range| range.sheet.as_ref()))
            .any(|own| plain(own) == plain(name))
    }

    /// `name` is that of a sheet, of a file in an archive, or of both: `file.xlsx/sheet`.
    pub(crate) fn wants_sheet(&self, name: &str) -> bool {
        let (name, inside) = (plain(name), plain(name) + "/");
        let holds_it = |own: &str| plain(own) == name || name.starts_with(&(plain(own) + "/"));
        let meets_it = |own: &str| holds_it(own) || plain(own).starts_with(&inside);
        let is_listed = self.sheets.is_empty() || self.sheets.iter().any(|own| meets_it(own));
        let is_marked = self.ranges.is_empty() || self.ranges.iter().any(|it| it.sheet.as_deref().is_none_or(meets_it));
        is_listed && is_marked && !self.ignored_sheets.iter().any(|own| holds_it(own))
    }
}

/// Without what a person would not think to type.
pub(crate) fn plain(text: &str) -> String {
    folded(&one_line(text))
}

pub(crate) fn one_line(text: &str) -> String {
    text.split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// As a string of TOML.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", one_line(text).replace('\\', "\\\\").replace('"', "\\\""))
}
