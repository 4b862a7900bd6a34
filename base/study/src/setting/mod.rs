//! A setting is declared once. Reading, writing, the stamps, the dialogs and `docs/settings.md` follow from that.

mod field;
mod kind;

pub use field::{Field, words_of};
pub use kind::{Kind, Value, Words};

use cp_core::{Diagnostic, Message};
use std::fmt::Debug;

/// A table of settings.
pub trait Declared: Clone + Debug + Default + PartialEq + 'static {
    /// In the order of the dialog.
    fn settings() -> Vec<Setting<Self>>;

    /// The first key whose value does not go with the others, or is out of its range; and why.
    fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        None
    }
}

impl Declared for () {
    fn settings() -> Vec<Setting<Self>> {
        Vec::new()
    }
}

/// Why a value was not taken.
pub enum Refusal {
    /// It is not what the setting [expects](Setting::expected).
    Unfit,
    Because(Diagnostic),
}

type Getter<Table> = Box<dyn Fn(&Table) -> Option<Value>>;
type Setter<Table> = Box<dyn Fn(&mut Table, Option<Value>) -> Result<(), Refusal>>;

/// One key of a table. Its default is that of the table.
pub struct Setting<Table> {
    pub key: &'static str,
    /// Its label and, on a second line, its help.
    pub label: fn() -> Message,
    pub kind: Kind,
    /// In words, what holds while it has no value.
    pub usual: Option<fn() -> Message>,
    expected: Option<fn() -> Message>,
    get: Getter<Table>,
    set: Setter<Table>,
    bears: Box<dyn Fn(&Table) -> bool>,
}

/// Declares the setting that is kept in one field of a table: `setting!("cost", words::cost, cost)`.
#[macro_export]
macro_rules! setting {
    ($key:literal, $label:expr, $($field:tt).+) => {
        $crate::setting!(Self: $key, $label, $($field).+)
    };
    ($table:ty: $key:expr, $label:expr, $($field:tt).+) => {
        $crate::setting::Setting::<$table>::of_field($key, $label, |table| &table.$($field).+, |table| &mut table.$($field).+)
    };
}

impl<Table: Default + 'static> Setting<Table> {
    /// `set` is given none to restore the default.
    pub fn new(
        key: &'static str,
        label: fn() -> Message,
        kind: Kind,
        get: impl Fn(&Table) -> Option<Value> + 'static,
        set: impl Fn(&mut Table, Option<Value>) -> Result<(), Refusal> + 'static,
    ) -> Self {
        let (get, set) = (Box::new(get), Box::new(set));
        Self { key, label, kind, usual: None, expected: None, get, set, bears: Box::new(|_| true) }
    }

    pub fn of_field<F: Field>(
        key: &'static str,
        label: fn() -> Message,
        field: fn(&Table) -> &F,
        field_mut: fn(&mut Table) -> &mut F,
    ) -> Self {
        let set = move |table: &mut Table, value: Option<Value>| {
            *field_mut(table) = match value {
                Some(value) => F::of_value(value).ok_or(Refusal::Unfit)?,
                None => field(&Table::default()).clone(),
            };
            Ok(())
        };
        Self::new(key, label, F::KIND, move |table| field(table).value(), set)
    }

    /// A narrower kind than that of its field.
    pub fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub fn usually(self, usual: fn() -> Message) -> Self {
        Self { usual: Some(usual), ..self }
    }

    /// Takes only the values that `fits` passes, which `expected` describes.
    pub fn only(self, fits: fn(&Value) -> bool, expected: fn() -> Message) -> Self {
        let set = self.set;
        let checked = move |table: &mut Table, value: Option<Value>| {
            if value.as_ref().is_none_or(fits) { set(table, value) } else { Err(Refusal::Unfit) }
        };
        Self { set: Box::new(checked), expected: Some(expected), ..self }
    }

    /// A dialog shows it only while it has a bearing.
    pub fn bearing_when(self, bears: fn(&Table) -> bool) -> Self {
        Self { bears: Box::new(bears), ..self }
    }

    /// The same setting, of a table that is part of a whole.
    pub fn within<Whole: 'static>(
        self,
        part: fn(&Whole) -> &Table,
        part_mut: fn(&mut Whole) -> &mut Table,
    ) -> Setting<Whole> {
        let Self { key, label, kind, usual, expected, get, set, bears } = self;
        Setting {
            key,
            label,
            kind,
            usual,
            expected,
            get: Box::new(move |whole| get(part(whole))),
            set: Box::new(move |whole, value| set(part_mut(whole), value)),
            bears: Box::new(move |whole| bears(part(whole))),
        }
    }

    pub fn get(&self, table: &Table) -> Option<Value> {
        (self.get)(table)
    }

    pub fn set(&self, table: &mut Table, value: Value) -> Result<(), Refusal> {
        if self.kind.admits(&value) { (self.set)(table, Some(value)) } else { Err(Refusal::Unfit) }
    }

    pub fn reset(&self, table: &mut Table) {
        // A default is never refused.
        _ = (self.set)(table, None);
    }

    pub fn has_bearing(&self, table: &Table) -> bool {
        (self.bears)(table)
    }

    /// The end of "it must be…".
    pub fn expected(&self) -> Message {
        self.expected.map_or_else(|| self.kind.expected(), |expected| expected())
    }
}
