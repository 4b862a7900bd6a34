//! Portfolios chosen on the frontier.

use crate::{NumberFormat, Pick, Purchase, Results, Settings, label, messages};
use cp_core::{Diagnostic, Message};
use cp_solver::{Choice, Portfolio, Status};
use cp_store::files;
use serde::{Deserialize, Serialize};

/// The third moment of a portfolio that was chosen with an alpha.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Skew {
    pub alpha: f64,
    pub third_moment: f64,
    pub skewness: f64,
}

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
    pub skew: Option<Skew>,
    /// See [`Results::with_purchases`].
    pub purchase: Option<Purchase>,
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

impl Results {
    /// None if there is no frontier.
    pub fn select(&self, label: &str, choice: Choice) -> Option<Selection> {
        let frontier = self.solution()?.efficient;
        let resolved = self.settings.as_ref().map(|settings| settings.market).unwrap_or_default().resolve(choice);
        let portfolio = self.market.select_on(frontier, resolved);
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
            skew: None,
            purchase: None,
            is_in_money: self.money().is_some(),
        })
    }

    /// The same for a pick. One with an alpha is none until it has been [studied](crate::Wishes::picks).
    pub fn pick(&self, label: &str, pick: Pick) -> Option<Selection> {
        let Some(taste) = pick.taste() else { return self.select(label, pick.choice) };
        let found = self.studies.skewed.iter().find(|(known, _)| *known == taste)?.1.as_ref().ok()?;
        Some(Selection {
            portfolio: Portfolio::new(self.problem.as_ref()?, found.weights.clone(), found.eta, self.budget()?),
            remark: (found.alpha > 0.0).then(messages::best_found),
            skew: Some(Skew { alpha: found.alpha, third_moment: found.third_moment, skewness: found.skewness() }),
            ..self.select(label, pick.choice)?
        })
    }

    pub fn pick_all(&self, picks: &[(String, Pick)]) -> Vec<Selection> {
        picks.iter().filter_map(|(label, pick)| self.pick(label, *pick)).collect()
    }

    /// The same selections, each with its [purchase](Selection::purchase) if the settings have `money`.
    pub fn with_purchases(&self, mut selections: Vec<Selection>) -> Result<Vec<Selection>, Diagnostic> {
        let money = self.settings.as_ref().and_then(|settings| settings.report.money);
        if let Some((problem, money)) = self.problem.as_deref().zip(money) {
            for selection in &mut selections {
                let purchase = self.purchase(problem, &selection.portfolio, money);
                selection.purchase = Some(purchase.map_err(|error| error.in_file(files::MODEL))?);
            }
        }
        Ok(selections)
    }

    /// The rows of the Numeric Template that were saved with the project.
    pub fn saved_selections(&self) -> Vec<Selection> {
        self.pick_all(&self.settings.as_ref().map(Settings::picks).unwrap_or_default())
    }

    pub fn every_critical_point(&self) -> Vec<Selection> {
        let count = self.solution().map_or(0, |solution| solution.points.len());
        (0..count).filter_map(|index| self.select(&label(index), Choice::Point { k: index + 1, l: 0.0 })).collect()
    }
}
