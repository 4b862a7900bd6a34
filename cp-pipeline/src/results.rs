//! What one walk through the stages found.

use crate::{Freshness, NumberFormat, Settings, Stage};
use cp_core::{Diagnostic, Estimates, Failure, Language, Problem};
use cp_filter::{DecimalMark, Filtered, PriceFile};
use cp_solver::{Frontier, MarketLines};
use mdl_compiler::Printed;
use std::sync::Arc;

/// All that follows from one state of the files, and nothing from any other. Cheap to clone.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Results {
    /// None if they could not be read.
    pub settings: Option<Settings>,
    /// The price files that could be read, even if F then failed.
    pub prices: Option<Arc<[PriceFile]>>,
    pub filtered: Option<Arc<Filtered>>,
    /// With the assets that D adds.
    pub estimates: Option<Arc<Estimates>>,
    pub printed: Arc<[Printed]>,
    /// The final value of each name of the model.
    pub values: Arc<[Printed]>,
    pub problem: Option<Arc<Problem>>,
    pub frontier: Option<Arc<Frontier>>,
    pub market: MarketLines,
    /// Of every stage behind these results, whether it was computed now or remembered.
    pub warnings: Vec<Diagnostic>,
    /// Each stage's computing time, without its file input and output.
    pub seconds: Vec<(Stage, f64)>,
    /// The stage at which the run ended early, and why.
    pub failure: Option<(Stage, Failure)>,
    /// Of the files of F, D, M and Q. A run leaves this behind the times; evaluate again after it.
    pub freshness: [Freshness; 4],
}

impl Results {
    /// The budget if it is an amount of money, whose parts are no percentages.
    /// Budgets of 0 (self-financing) and 2 (tracking) still count in units of 1.
    pub fn money(&self) -> Option<f64> {
        const LARGEST_IN_UNITS: f64 = 2.0 + 1e-6;
        let frontier = self.frontier.as_ref()?;
        let most_invested = || frontier.points().iter().map(|point| point.weights.iter().sum()).fold(0.0, f64::max);
        Some(frontier.budget().unwrap_or_else(most_invested)).filter(|budget| budget.abs() > LARGEST_IN_UNITS)
    }

    /// `format` for amounts, returns and risks, which all grow with the budget.
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.money().is_some() { format.without_percent() } else { format }
    }

    /// A comma if the language or the project's number format has one.
    pub fn decimal_mark(&self, language: Language) -> DecimalMark {
        let chosen = self.settings.as_ref().map_or(DecimalMark::Point, |settings| settings.numbers.decimal);
        if language == Language::Portuguese { DecimalMark::Comma } else { chosen }
    }
}
