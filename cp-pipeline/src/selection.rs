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
    /// The rate, if it was chosen as the tangent portfolio of one.
    pub tangent_rate: Option<f64>,
    is_in_money: bool,
}

impl Selection {
    /// What it is known as, if it was chosen by name.
    pub fn name(&self) -> Option<Message> {
        match self.choice {
            Choice::LeastRisk => Some(messages::least_risk()),
            Choice::BestSharpe => Some(messages::best_sharpe()),
            _ => None,
        }
    }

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
        let resolved = self.settings.as_ref().map(|settings| settings.market).unwrap_or_default().resolve(choice);
        let portfolio = self.market.select(frontier, resolved);
        let tangent_rate = if let Choice::Rate(rate) = resolved { Some(rate) } else { None };
        let lacks_tangent = tangent_rate.and_then(|rate| frontier.lacks_tangent(rate));
        let remark = lacks_tangent.map(|warning| warning.message().clone()).or(match portfolio.status {
            Status::High => Some(messages::above_range()),
            Status::Low => Some(messages::below_range()),
            _ => portfolio.remark(),
        });
        Some(Selection {
            label: label.to_owned(),
            choice,
            portfolio,
            remark,
            tangent_rate,
            is_in_money: self.money().is_some(),
        })
    }

    /// The rows of the Numeric Template that were saved with the project.
    pub fn saved_selections(&self) -> Vec<Selection> {
        let saved = self.settings.iter().flat_map(|settings| SELECTION_ROWS.into_iter().zip(settings.selections));
        saved.filter_map(|(label, choice)| self.select(label, choice?)).collect()
    }

    /// For whoever has chosen nothing, and would not want every critical point.
    pub fn usual_selections(&self) -> Vec<Selection> {
        let usual = SELECTION_ROWS.into_iter().zip([Choice::LeastRisk, Choice::BestSharpe]);
        usual.filter_map(|(label, choice)| self.select(label, choice)).collect()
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
