//! The settings that bear on one file.

use crate::layout::quoted;
use crate::{Layout, Reading, Settings, messages};
use cp_core::{Message, Wording};

pub(super) struct Instructions<'a> {
    /// The file's name inside `DATA`.
    pub name: &'a str,
    pub reading: Reading,
    /// Whether `values` was set for this very file, rather than for all.
    pub has_own_values: bool,
    pub layout: Layout,
}

impl<'a> Instructions<'a> {
    pub(super) fn new(name: &'a str, settings: &Settings) -> Self {
        let (own, shared) = (settings.own_reading(name), settings.reading);
        let reading = Reading {
            date_order: own.date_order.or(shared.date_order),
            decimal: own.decimal.or(shared.decimal),
            values: own.values.or(shared.values),
        };
        Self { name, reading, has_own_values: own.values.is_some(), layout: settings.own_layout(name) }
    }

    pub(super) fn path(&self) -> String {
        format!("DATA/{}", self.name)
    }

    /// A hint that proposes one setting for this file. `value` is TOML.
    pub(super) fn propose(&self, purpose: impl Wording, key: &str, value: impl std::fmt::Display) -> Message {
        messages::set_for_file(purpose, format!("{key} = {value}"), quoted(self.name))
    }
}
