//! The types that a setting can be kept in.

use super::{Kind, Value};
use chrono::NaiveDate;
use cp_core::Message;
use cp_filter::{
    CellRange, ColumnName, Covariance, DateOrder, DecimalMark, Frequency, Keyword, Mean, Moments, Naming, Values,
};
use cp_page::Colour;
use cp_solved::{Notation, RiskKind};

pub trait Field: Clone + 'static {
    const KIND: Kind;

    /// None if the file is to have no line for it.
    fn value(&self) -> Option<Value>;

    fn of_value(value: Value) -> Option<Self>;
}

impl<F: Field> Field for Option<F> {
    const KIND: Kind = F::KIND;

    fn value(&self) -> Option<Value> {
        self.as_ref()?.value()
    }

    fn of_value(value: Value) -> Option<Self> {
        F::of_value(value).map(Some)
    }
}

macro_rules! plain_fields {
    ($($field:ty: $kind:ident $variant:ident,)*) => {$(
        impl Field for $field {
            const KIND: Kind = Kind::$kind;

            fn value(&self) -> Option<Value> {
                Some(Value::$variant(self.to_owned()))
            }

            fn of_value(value: Value) -> Option<Self> {
                if let Value::$variant(own) = value { Some(own) } else { None }
            }
        }
    )*};
}

plain_fields! {
    bool: Truth Truth,
    usize: Count Count,
    f64: Number Number,
    Vec<f64>: Rates Numbers,
    Vec<[f64; 2]>: Chances Pairs,
    NaiveDate: Date Date,
    String: Text Text,
    Vec<String>: List List,
    ColumnName: Column Column,
    Vec<ColumnName>: Columns Columns,
}

/// Lets each of these [keywords](cp_filter::Keyword) be a setting.
#[macro_export]
macro_rules! keyword_fields {
    ($($keyword:ty),*) => {$(
        impl $crate::setting::Field for $keyword {
            const KIND: $crate::setting::Kind = $crate::setting::Kind::Word($crate::setting::words_of::<Self>);

            fn value(&self) -> Option<$crate::setting::Value> {
                Some(self.word().into())
            }

            fn of_value(value: $crate::setting::Value) -> Option<Self> {
                if let $crate::setting::Value::Text(word) = value { Self::from_word(&word) } else { None }
            }
        }
    )*};
}

keyword_fields!(Covariance, DateOrder, DecimalMark, Mean, Moments, Naming, Notation, RiskKind, Values);

pub fn words_of<K: Keyword>() -> Vec<(&'static str, Message)> {
    K::WORDS.iter().map(|(value, words)| (words[0], value.label())).collect()
}

impl Field for Colour {
    const KIND: Kind = Kind::Colour;

    fn value(&self) -> Option<Value> {
        Some(Value::Text(self.to_string()))
    }

    fn of_value(value: Value) -> Option<Self> {
        Self::from_hex(&String::of_value(value)?)
    }
}

impl Field for Frequency {
    const KIND: Kind = Kind::Period;

    fn value(&self) -> Option<Value> {
        Some(if self.word().is_empty() { Value::Count(self.rows_a_year().into()) } else { self.word().into() })
    }

    fn of_value(value: Value) -> Option<Self> {
        match value {
            Value::Text(word) => Self::from_word(&word),
            rows => Self::of_rows_a_year(usize::of_value(rows)?),
        }
    }
}

impl Field for Vec<CellRange> {
    const KIND: Kind = Kind::List;

    fn value(&self) -> Option<Value> {
        Some(Value::List(self.iter().map(CellRange::to_string).collect()))
    }

    fn of_value(value: Value) -> Option<Self> {
        Vec::<String>::of_value(value)?.iter().map(|text| CellRange::parse(text)).collect()
    }
}
