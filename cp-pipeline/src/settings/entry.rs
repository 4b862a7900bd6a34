//! One key of the TOML file: its value as each kind of setting, and errors that point at it.

use crate::messages;
use chrono::NaiveDate;
use cp_core::{Diagnostic, Message, Source};
use cp_filter::{ColumnName, Keyword};
use std::ops::Range;
use toml_edit::{Item, TableLike, Value};

pub(super) const ONE_FILE: &str = "filter.files.\"NAME\"";

/// Each table's keys, for the hint about one that is misspelt or misplaced.
const KEYS: &[(&str, &str)] = &[
    ("", "format filter market numbers graph report backtest solver selections"),
    (
        "filter",
        "final_date interval samples extrap moments hurst deflator extension indices beta_drift covariance halflife mean date_order decimal values files",
    ),
    (ONE_FILE, "sheet header_row date_column ticker_column price_columns ignore_columns date_order decimal values"),
    ("market", "lend borrow"),
    ("numbers", "notation digits decimal"),
    (
        "graph",
        "title x_title y_title frontier_colour selection_colour tangent_colour notation digits tangents assets lower_branch cloud comparisons",
    ),
    ("report", "title author money backtest"),
    ("backtest", "samples window start every cost benchmark carry"),
    ("solver", "seconds"),
    ("selections", "A B C D E F"),
];

/// A key and its value.
pub(super) struct Entry<'a> {
    source: &'a Source,
    /// In lower case.
    pub key: String,
    pub written: &'a str,
    span: Range<usize>,
    pub item: &'a Item,
}

pub(super) fn entries<'a>(source: &'a Source, table: &'a dyn TableLike) -> Result<Vec<Entry<'a>>, Diagnostic> {
    let (mut entries, mut seen) = (Vec::new(), std::collections::HashSet::new());
    for (written, item) in table.iter() {
        let span = table.key(written).and_then(|key| key.span()).unwrap_or(0..0);
        let entry = Entry { source, key: written.to_lowercase(), written, span, item };
        if !seen.insert(entry.key.clone()) {
            return Err(entry.error(messages::key_twice(written)).hint(messages::keep_one()));
        }
        entries.push(entry);
    }
    Ok(entries)
}

impl<'a> Entry<'a> {
    pub(super) fn entries(&self) -> Result<Vec<Entry<'a>>, Diagnostic> {
        entries(self.source, self.expect(self.item.as_table_like(), messages::a_table())?)
    }

    pub(super) fn is(&self, word: &str) -> bool {
        self.item.as_str().is_some_and(|own| own.eq_ignore_ascii_case(word))
    }

    pub(super) fn number(&self) -> Result<f64, Diagnostic> {
        let number = self.item.as_float().or(self.item.as_integer().map(|integer| integer as f64));
        let number = number.or_else(|| crate::parse_number(self.item.as_str()?));
        self.expect(number.filter(|number| number.is_finite()), messages::a_number())
    }

    pub(super) fn count(&self) -> Result<usize, Diagnostic> {
        let count = self.number().ok().filter(|number| number.fract() == 0.0 && (0.0..1e15).contains(number));
        self.expect(count.map(|count| count as usize), messages::a_count())
    }

    pub(super) fn digits(&self) -> Result<usize, Diagnostic> {
        self.expect(self.count().ok().filter(|digits| (1..=17).contains(digits)), messages::a_digit_count())
    }

    pub(super) fn truth(&self) -> Result<bool, Diagnostic> {
        self.expect(self.item.as_bool(), messages::a_truth())
    }

    /// Places the first fault of a table's settings at its key.
    pub(super) fn refuse(&self, fault: Option<(&str, Diagnostic)>) -> Result<(), Diagnostic> {
        let Some((key, error)) = fault else { return Ok(()) };
        Err(self.entries()?.iter().find(|entry| entry.key == key).unwrap_or(self).placed(error))
    }

    pub(super) fn text(&self) -> Result<String, Diagnostic> {
        self.expect(self.item.as_str().map(str::to_owned), messages::a_text())
    }

    /// One text may stand for a list of one.
    pub(super) fn list(&self) -> Result<Vec<String>, Diagnostic> {
        let many = || self.item.as_array()?.iter().map(|value| value.as_str().map(str::to_owned)).collect();
        self.expect(self.text().ok().map(|text| vec![text]).or_else(many), messages::a_list())
    }

    /// One column may stand for a list of one.
    pub(super) fn columns(&self) -> Result<Vec<ColumnName>, Diagnostic> {
        let many = || self.item.as_array()?.iter().map(column).collect();
        self.expect(self.item.as_value().and_then(column).map(|one| vec![one]).or_else(many), messages::some_columns())
    }

    pub(super) fn keyword<K: Keyword>(&self) -> Result<K, Diagnostic> {
        let words: Vec<String> = K::WORDS.iter().map(|(_, words)| format!("\"{}\"", words[0])).collect();
        self.expect(self.item.as_str().and_then(K::from_word), messages::one_of(words))
    }

    /// Any spelling that can mean only one day.
    pub(super) fn date(&self) -> Result<NaiveDate, Diagnostic> {
        let text =
            self.item.as_datetime().and_then(|moment| moment.date).map(|date| date.to_string()).or(self.text().ok());
        self.expect(text.and_then(|text| cp_filter::parse_date(&text, None)), messages::a_date())
    }

    pub(super) fn expect<T>(&self, value: Option<T>, kind: Message) -> Result<T, Diagnostic> {
        value.ok_or_else(|| self.error(messages::must_be(self.written, kind)))
    }

    pub(super) fn unknown(&self, table: &str) -> Diagnostic {
        let known: Vec<&str> =
            KEYS.iter().filter(|(name, _)| *name == table).flat_map(|(_, keys)| keys.split(' ')).collect();
        let home = KEYS[1..].iter().find(|(_, keys)| keys.split(' ').any(|key| key == self.key));
        let hint = match (home, cp_core::text::closest(&self.key, known.iter().copied())) {
            (Some((home, _)), _) => messages::belongs_under(&self.key, home),
            (None, Some(guess)) => messages::did_you_mean(guess),
            (None, None) => messages::choices_are(known.join(", ")),
        };
        self.error(messages::unknown_key(self.written)).hint(hint)
    }

    pub(super) fn error(&self, message: Message) -> Diagnostic {
        self.placed(Diagnostic::error(message))
    }

    pub(super) fn placed(&self, error: Diagnostic) -> Diagnostic {
        error.at(self.source.place(self.span.clone()))
    }
}

pub(super) fn column(value: &Value) -> Option<ColumnName> {
    let number = value.as_integer().and_then(|number| usize::try_from(number).ok()).filter(|number| *number > 0);
    number.map(ColumnName::Number).or(value.as_str().map(|header| ColumnName::Header(header.to_owned())))
}
