//! What was understood of a file.

use crate::settings::{DateOrder, DecimalMark, Keyword, Values};
use crate::{Series, messages};
use cp_core::{Diagnostic, Message};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

/// What was understood of a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PriceFile {
    /// Its name inside `DATA`.
    pub name: String,
    /// At least one.
    pub series: Vec<Series>,
    /// None if the dates spell out their months or give no day.
    pub date_order: Option<DateOrder>,
    /// None if no number is text with a mark in it.
    pub decimal: Option<DecimalMark>,
    pub values: Values,
    pub warnings: Vec<Diagnostic>,
    /// The `Deflator` header of an `.ofc` file.
    pub(crate) deflated_by: Option<String>,
}

impl PriceFile {
    pub(super) fn new(name: &str) -> Self {
        let (series, warnings) = (Vec::new(), Vec::new());
        Self {
            name: name.to_owned(),
            series,
            date_order: None,
            decimal: None,
            values: Values::Prices,
            warnings,
            deflated_by: None,
        }
    }

    /// Takes in the series of another sheet, block or member of the same file.
    pub(super) fn append(&mut self, part: Self) {
        if self.series.is_empty() && !part.series.is_empty() {
            self.values = part.values;
        }
        (self.date_order, self.decimal) = (self.date_order.or(part.date_order), self.decimal.or(part.decimal));
        self.deflated_by = self.deflated_by.take().or(part.deflated_by);
        self.series.extend(part.series);
        let is_new =
            |warning: &Diagnostic| self.warnings.iter().take(20).all(|known| known.message() != warning.message());
        let new: Vec<Diagnostic> = part.warnings.into_iter().filter(is_new).collect();
        self.warnings.extend(new);
    }

    /// An archive may have one asset in many files.
    pub(super) fn asset_count(&self) -> usize {
        self.series.iter().map(Series::name).collect::<HashSet<_>>().len()
    }

    /// As messages name it.
    pub(crate) fn path(&self) -> String {
        format!("DATA/{}", self.name)
    }

    /// Its assets, column, date order, decimal mark, span and gaps, on one line.
    pub fn summary(&self) -> Message {
        let Some(first) = self.series.first() else { return messages::no_prices() };
        let (start, end) = self.series.iter().map(Series::span).fold(first.span(), |a, b| (a.0.min(b.0), a.1.max(b.1)));
        let is_one_column = self.series.iter().all(|series| series.column == first.column);
        let each = messages::one_each();
        let column: &dyn cp_core::Wording = if is_one_column { &format!("`{}`", first.column) } else { &each };
        messages::summary(
            self.path(),
            self.series.iter().map(Series::name).collect::<Vec<_>>(),
            column,
            self.date_order.map_or("-", Keyword::word),
            self.decimal.map_or("-", Keyword::word),
            messages::span(
                first.spacing(),
                start.to_string(),
                end.to_string(),
                self.series.iter().map(Series::gaps).sum::<usize>(),
            ),
        )
    }
}
