//! One key of the TOML file: its value as each kind of setting, and errors that point at it.

use crate::messages;
use cp_core::{Diagnostic, Message, Source};
use cp_filter::ColumnName;
use cp_study::setting::{Kind, Value};
use std::ops::Range;
use toml_edit::{Item, TableLike};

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

    /// Places the first fault of a table's settings at its key.
    pub(super) fn refuse(&self, fault: Option<(&str, Diagnostic)>) -> Result<(), Diagnostic> {
        let Some((key, error)) = fault else { return Ok(()) };
        Err(self.entries()?.iter().find(|entry| entry.key == key).unwrap_or(self).placed(error))
    }

    /// None if it is not of this kind.
    pub(super) fn value(&self, kind: Kind) -> Option<Value> {
        let (count, number) = (self.count().ok().map(Value::Count), self.number().ok().map(Value::Number));
        let text = self.item.as_str().map(Value::from);
        match kind {
            Kind::Truth => self.item.as_bool().map(Value::Truth),
            Kind::Count | Kind::Digits => count,
            Kind::Number | Kind::Rate => number,
            Kind::Text | Kind::Colour | Kind::Series | Kind::Word(_) => text,
            Kind::CountOr(_) | Kind::Period => count.or(text),
            Kind::NumberOr(_) | Kind::RateOrSeries => number.or(text),
            Kind::Money | Kind::Sum => {
                // As it is written, since TOML would make 50 of `50.000`.
                let written = self.item.as_str().or_else(|| self.source.text().get(self.item.span()?))?;
                let parse = if matches!(kind, Kind::Sum) { cp_solved::parse_sum } else { crate::parse_money };
                parse(&written.replace('_', "")).map(Value::Number)
            }
            Kind::Date => {
                let date = self.item.as_datetime().and_then(|moment| moment.date).map(|date| date.to_string());
                cp_filter::parse_date(date.as_deref().or(self.item.as_str())?, None).map(Value::Date)
            }
            Kind::List | Kind::Phrases | Kind::ManySeries => {
                self.list(|value| value.as_str().map(str::to_owned)).map(Value::List)
            }
            Kind::Rates => self.list(plain_number).map(Value::Numbers),
            Kind::Chances => self.list(value_and_chance).map(Value::Pairs),
            Kind::Column => column(self.item.as_value()?).map(Value::Column),
            Kind::Columns => self.list(column).map(Value::Columns),
        }
    }

    /// One item may stand for a list of one.
    fn list<T>(&self, item: impl Fn(&toml_edit::Value) -> Option<T>) -> Option<Vec<T>> {
        match self.item.as_array() {
            Some(items) => items.iter().map(item).collect(),
            None => Some(vec![item(self.item.as_value()?)?]),
        }
    }

    pub(super) fn expect<T>(&self, value: Option<T>, kind: Message) -> Result<T, Diagnostic> {
        value.ok_or_else(|| self.error(messages::must_be(self.written, kind)))
    }

    pub(super) fn error(&self, message: Message) -> Diagnostic {
        self.placed(Diagnostic::error(message))
    }

    pub(super) fn placed(&self, error: Diagnostic) -> Diagnostic {
        error.at(self.source.place(self.span.clone()))
    }
}

fn plain_number(value: &toml_edit::Value) -> Option<f64> {
    value.as_float().or(value.as_integer().map(|whole| whole as f64)).filter(|number| number.is_finite())
}

/// A number alone is sure.
fn value_and_chance(value: &toml_edit::Value) -> Option<[f64; 2]> {
    match value.as_array() {
        Some(pair) => pair.iter().map(plain_number).collect::<Option<Vec<_>>>()?.try_into().ok(),
        None => Some([plain_number(value)?, 1.0]),
    }
}

fn column(value: &toml_edit::Value) -> Option<ColumnName> {
    let number = value.as_integer().and_then(|number| usize::try_from(number).ok()).filter(|number| *number > 0);
    number.map(ColumnName::Number).or(value.as_str().map(|header| ColumnName::Header(header.to_owned())))
}
