//! What one walk through the stages found.

use crate::{Formats, Freshness, Notation, NumberFormat, Settings, Stage, Studies};
use cp_core::{Diagnostic, Estimates, Failure, Language, NewAsset, Problem};
use cp_derivatives::Beliefs;
use cp_filter::{DecimalMark, Filtered, PriceFile, SheetView};
use cp_holdings::Arcs;
use cp_solver::{Frontier, MarketLines};
use mdl_compiler::Printed;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

/// All that follows from one state of the files, and nothing from any other. Cheap to clone.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Results {
    /// None if they could not be read.
    pub settings: Option<Settings>,
    /// The price files that could be read, even if F then failed.
    pub prices: Option<Arc<[PriceFile]>>,
    /// By the name of each price file, read or not, its cells and their roles.
    pub sheets: Arc<BTreeMap<String, Arc<[SheetView]>>>,
    pub filtered: Option<Arc<Filtered>>,
    /// With the assets that D adds.
    pub estimates: Option<Arc<Estimates>>,
    /// None unless D has run `VIEWS.CP` or `DERIV.CP`.
    pub additions: Option<Arc<Additions>>,
    pub printed: Arc<[Printed]>,
    /// The final value of each name of the model.
    pub values: Arc<[Printed]>,
    pub problem: Option<Arc<Problem>>,
    /// None for a model that counts holdings; [`solution`](Self::solution) serves both kinds.
    pub frontier: Option<Arc<Frontier>>,
    /// Only for such a model.
    pub arcs: Option<Arc<Arcs>>,
    /// Only while their search is still going on.
    pub glimpse: Option<Glimpse>,
    pub market: MarketLines,
    /// Of every stage behind these results, whether it was computed now or remembered.
    pub warnings: Vec<Diagnostic>,
    /// Each stage's computing time, without its file input and output.
    pub seconds: Vec<(Stage, f64)>,
    /// The stage at which the run ended early, and why.
    pub failure: Option<(Stage, Failure)>,
    /// Of the files of F, D, M and Q. A run leaves this behind the times; evaluate again after it.
    pub freshness: [Freshness; 4],
    /// Empty until [`Pipeline::study`](crate::Pipeline::study) is asked.
    pub studies: Studies,
}

/// The arcs that a search had found before it ended. See [`Pipeline::settle_for`](crate::Pipeline::settle_for).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Glimpse {
    pub(crate) stamp: u64,
    pub(crate) arcs: Arc<Arcs>,
}

/// How stage D came to its estimates.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Additions {
    pub beliefs: Option<Beliefs>,
    /// The base assets, after the views and the forecasts of `DERIV.CP`.
    pub base: Arc<Estimates>,
    /// Each option has its premium.
    pub new_assets: Vec<NewAsset>,
}

impl Results {
    /// The budget if it is an amount of money, whose parts are no percentages.
    /// Budgets of 0 (self-financing) and 2 (tracking) still count in units of 1.
    pub fn money(&self) -> Option<f64> {
        const LARGEST_IN_UNITS: f64 = 2.0 + 1e-6;
        self.budget().filter(|money| money.abs() > LARGEST_IN_UNITS)
    }

    /// The total invested, or the most that may be. None without a frontier.
    pub fn budget(&self) -> Option<f64> {
        self.solution().map(|solution| solution.efficient.money())
    }

    /// Whether amounts are shares of the budget, and so may be written as percentages.
    pub fn is_in_shares(&self) -> bool {
        self.budget().is_none_or(|budget| (budget - 1.0).abs() < 1e-9)
    }

    /// For people to read: as `numbers` says, except that the original's notation gives way to percentages.
    pub fn formats(&self, numbers: NumberFormat, language: Language) -> Formats {
        let decimal = if language == Language::Portuguese { DecimalMark::Comma } else { numbers.decimal };
        let is_original = NumberFormat { decimal: DecimalMark::Point, ..numbers } == NumberFormat::default();
        let rates = if is_original {
            NumberFormat::new(Notation::Percent, 2, decimal)
        } else {
            NumberFormat { decimal, ..numbers }
        };
        let amounts = if self.is_in_shares() { rates } else { rates.without_percent() };
        Formats { rates, returns: self.for_amounts(rates), amounts, plain: rates.without_percent() }
    }

    /// [`formats`](Self::formats) by the project's own settings.
    pub fn own_formats(&self, language: Language) -> Formats {
        self.formats(self.settings.as_ref().map(|settings| settings.numbers).unwrap_or_default(), language)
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
