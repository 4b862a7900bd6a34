//! Portfolios chosen on the frontier.

use crate::{NumberFormat, Results, SELECTION_ROWS, messages};
use cp_core::Message;
use cp_solver::{Choice, Portfolio, Status};
use serde::{Deserialize, Serialize};

/// A labelled portfolio, and how it was chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Selection {
    pub label: String,
    pub choice: Choice,
    pub portfolio: Portfolio,
    /// In words, why the portfolio is not quite what was asked for.
    pub remark: Option<Message>,
    is_in_money: bool,
}

impl Selection {
    /// See [`Results::for_amounts`].
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.is_in_money { format.without_percent() } else { format }
    }
}

/// A, B, ... Z, AA, AB, ...
pub fn label(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    (index / 26).checked_sub(1).map(label).unwrap_or_default() + letter.encode_utf8(&mut [0; 4])
}

impl Results {
    /// None if there is no frontier.
    pub fn select(&self, label: &str, choice: Choice) -> Option<Selection> {
        let frontier = self.frontier.as_ref()?;
        let portfolio = self.market.select(frontier, choice);
        let lacks_tangent = if let Choice::Rate(rate) = choice { frontier.lacks_tangent(rate) } else { None };
        let remark = lacks_tangent.map(|warning| warning.message().clone()).or(match portfolio.status {
            Status::High => Some(messages::above_range()),
            Status::Low => Some(messages::below_range()),
            _ => portfolio.remark(),
        });
        Some(Selection { label: label.to_owned(), choice, portfolio, remark, is_in_money: self.money().is_some() })
    }

    /// The rows of the Numeric Template that were saved with the project.
    pub fn saved_selections(&self) -> Vec<Selection> {
        let saved = self.settings.iter().flat_map(|settings| SELECTION_ROWS.into_iter().zip(settings.selections));
        saved.filter_map(|(label, choice)| self.select(label, choice?)).collect()
    }

    pub fn every_critical_point(&self) -> Vec<Selection> {
        let count = self.frontier.as_ref().map_or(0, |frontier| frontier.points().len());
        (0..count).filter_map(|index| self.select(&label(index), Choice::Point { k: index + 1, l: 0.0 })).collect()
    }
}

#[test]
fn labels_go_on_after_z() {
    assert_eq!([0, 25, 26, 27, 701, 702].map(label), ["A", "Z", "AA", "AB", "ZZ", "AAA"]);
}
