//! The kinds of setting. A kind says how a value is read from the file, and which control a dialog gives it.

use crate::messages;
use chrono::NaiveDate;
use cp_core::Message;
use cp_filter::ColumnName;

/// Each word as the file spells it, with what people call it.
pub type Words = fn() -> Vec<(&'static str, Message)>;

#[derive(Clone, Copy)]
pub enum Kind {
    Truth,
    Count,
    /// From 1 to 17.
    Digits,
    Number,
    /// Typed as a percentage.
    Rate,
    /// One or more of those.
    Rates,
    /// A number, or values with their chances.
    Chances,
    /// A rate, or the name of a series.
    RateOrSeries,
    /// Above 0.
    Money,
    /// Money that may be 0, or negative.
    Sum,
    Date,
    Text,
    Colour,
    /// The name of a series of prices.
    Series,
    ManySeries,
    List,
    /// A list whose items may have spaces.
    Phrases,
    Column,
    Columns,
    Word(Words),
    CountOr(Words),
    NumberOr(Words),
    /// A frequency: its word, or its rows in a year.
    Period,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Truth(bool),
    Count(usize),
    Number(f64),
    Numbers(Vec<f64>),
    Pairs(Vec<[f64; 2]>),
    Date(NaiveDate),
    /// Also a word, a colour or a series.
    Text(String),
    List(Vec<String>),
    Column(ColumnName),
    Columns(Vec<ColumnName>),
}

impl Value {
    /// In any letter case.
    pub fn is_word(&self, word: &str) -> bool {
        matches!(self, Self::Text(own) if own.eq_ignore_ascii_case(word))
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl Kind {
    pub const DIGITS: std::ops::RangeInclusive<usize> = 1..=17;

    pub(super) fn admits(self, value: &Value) -> bool {
        !matches!((self, value), (Self::Digits, Value::Count(digits)) if !Self::DIGITS.contains(digits))
    }

    pub(super) fn expected(self) -> Message {
        let quoted = |words: Words| Vec::from_iter(words().iter().map(|(word, _)| format!("\"{word}\"")));
        match self {
            Self::Truth => messages::a_truth(),
            Self::Count => messages::a_count(),
            Self::Digits => messages::a_digit_count(),
            Self::Number | Self::Rate | Self::Sum => messages::a_number(),
            Self::Rates => messages::some_numbers(),
            Self::Chances => messages::some_chances(),
            Self::Phrases => messages::some_phrases(),
            Self::RateOrSeries => messages::rate_or_series(),
            Self::Money => messages::a_sum(),
            Self::Date => messages::a_date(),
            Self::Text | Self::Series => messages::a_text(),
            Self::Colour => messages::a_colour(),
            Self::ManySeries | Self::List => messages::a_list(),
            Self::Column => messages::a_column(),
            Self::Columns => messages::some_columns(),
            Self::Word(words) => messages::one_of(quoted(words)),
            Self::CountOr(words) => messages::count_or(quoted(words)),
            Self::NumberOr(words) => messages::number_or(quoted(words)),
            Self::Period => messages::a_period(),
        }
    }
}
