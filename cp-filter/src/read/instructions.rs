//! The settings that bear on one file, and the changes to them that the reader proposes.

use super::cells::Grid;
use crate::layout::quoted;
use crate::{
    CellRange, ColumnName, DateOrder, DecimalMark, Frequency, Keyword, Layout, Reading, Settings, Values, messages,
};
use cp_core::Message;
use std::sync::{Arc, Mutex, PoisonError};

#[derive(Clone)]
pub(super) struct Instructions<'a> {
    /// The file's name inside `DATA`.
    pub name: &'a str,
    pub reading: Reading,
    /// Whether `values` was set for this very file, rather than for all.
    pub has_own_values: bool,
    pub layout: Layout,
    /// Whether series of several frequencies can be used together.
    pub mixes_frequencies: bool,
    /// Whether the cells at hand are dates and prices that the user has marked as such.
    pub is_marked: bool,
    /// A diagnostic carries only the words of its hints, so what each would change is kept here.
    proposals: Arc<Mutex<Vec<Proposal>>>,
}

/// One setting of one file.
#[derive(Clone, PartialEq)]
pub(super) enum Change {
    Values(Values),
    DateOrder(DateOrder),
    Decimal(DecimalMark),
    Period(Frequency),
    Sheet(String),
    IgnoredSheet(String),
    HeaderRow(usize),
    DateColumn(usize),
    PriceColumn(ColumnName),
    Range(CellRange),
}

#[derive(Clone)]
pub(super) struct Proposal {
    pub purpose: Message,
    pub changes: Vec<Change>,
}

impl<'a> Instructions<'a> {
    pub(super) fn new(name: &'a str, settings: &Settings) -> Self {
        let (own, shared, mut layout) = (settings.own_reading(name), settings.reading, settings.own_layout(name));
        let reading = Reading {
            date_order: own.date_order.or(shared.date_order),
            decimal: own.decimal.or(shared.decimal),
            values: own.values.or(shared.values),
        };
        layout.period = layout.period.or(settings.period);
        Self {
            name,
            reading,
            has_own_values: own.values.is_some(),
            layout,
            mixes_frequencies: settings.mixes_frequencies(),
            is_marked: false,
            proposals: Arc::default(),
        }
    }

    pub(super) fn path(&self) -> String {
        format!("DATA/{}", self.name)
    }

    /// A hint, which reaches the user only if the file can be read by it.
    pub(super) fn propose(&self, purpose: Message, change: Change) -> Message {
        let proposal = Proposal { purpose, changes: vec![change] };
        let hint = proposal.hint(self.name);
        self.proposals.lock().unwrap_or_else(PoisonError::into_inner).push(proposal);
        hint
    }

    /// None if the hint is only advice.
    pub(super) fn proposal(&self, hint: &Message) -> Option<Proposal> {
        let proposals = self.proposals.lock().unwrap_or_else(PoisonError::into_inner);
        proposals.iter().rfind(|proposal| proposal.hint(self.name) == *hint).cloned()
    }

    /// For the cells of a range that marks its dates and its prices. `cells` are those, perhaps turned.
    pub(super) fn marking(&self, range: &CellRange, cells: &Grid) -> Self {
        let mut new = Self { is_marked: true, ..self.clone() };
        let width = (0..cells.len()).map(|row| cells.width(row)).max().unwrap_or(0);
        let dates = if cells.is_reshaped { 0 } else { *range.areas[0].columns.start() };
        let is_price =
            |column: &usize| cells.is_reshaped || range.areas[1..].iter().any(|area| area.columns.contains(column));
        let prices = (0..width).filter(|column| *column != dates).filter(is_price);
        new.layout.price_columns = prices.map(|column| ColumnName::Number(column + 1)).collect();
        new.layout.date_column = Some(ColumnName::Number(dates + 1));
        new.layout.ignored_columns.clear();
        new
    }

    pub(super) fn changed(&self, changes: &[Change]) -> Self {
        let mut new = Self { proposals: Arc::default(), ..self.clone() };
        for change in changes.iter().cloned() {
            match change {
                Change::Values(values) => (new.reading.values, new.has_own_values) = (Some(values), true),
                Change::DateOrder(order) => new.reading.date_order = Some(order),
                Change::Decimal(mark) => new.reading.decimal = Some(mark),
                Change::Period(period) => new.layout.period = Some(period),
                Change::Sheet(sheet) => new.layout.sheets = vec![sheet],
                Change::IgnoredSheet(sheet) => new.layout.ignored_sheets = vec![sheet],
                Change::HeaderRow(line) => new.layout.header_row = Some(line),
                Change::DateColumn(number) => new.layout.date_column = Some(ColumnName::Number(number)),
                Change::PriceColumn(column) => new.layout.price_columns = vec![column],
                Change::Range(range) => new.layout.ranges = vec![range],
            }
        }
        new
    }
}

impl Proposal {
    pub(super) fn hint(&self, file: &str) -> Message {
        let lines: Vec<String> = self.changes.iter().map(Change::line).collect();
        messages::set_for_file(&self.purpose, lines.join("`, `"), quoted(file))
    }
}

impl Change {
    /// As TOML.
    fn line(&self) -> String {
        match self {
            Self::Values(values) => format!("values = {}", quoted(values.word())),
            Self::DateOrder(order) => format!("date_order = {}", quoted(order.word())),
            Self::Decimal(mark) => format!("decimal = {}", quoted(mark.word())),
            Self::Period(period) => format!("period = {}", quoted(period.word())),
            Self::Sheet(sheet) => format!("sheet = {}", quoted(sheet)),
            Self::IgnoredSheet(sheet) => format!("ignore_sheets = {}", quoted(sheet)),
            Self::HeaderRow(line) => format!("header_row = {line}"),
            Self::DateColumn(number) => format!("date_column = {number}"),
            Self::PriceColumn(column) => format!("price_columns = [{column}]"),
            Self::Range(range) => format!("range = {}", quoted(&range.to_string())),
        }
    }
}
