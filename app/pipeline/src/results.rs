//! What one walk through the stages found.
#![allow(deprecated, reason = "the derived code names the field `studies`")]

use crate::{
    Additions, Anatomy, Findings, Formats, Freshness, NumberFormat, Pick, Selection, Settings, Solution, Stage, Used,
};
use cp_core::{Diagnostic, Estimates, Failure, Language, Message, Problem};
use cp_filter::{Alternative, DecimalMark, Filtered, PriceFile, SheetView};
use cp_holdings::Arcs;
use cp_solved::{AsRun, Outcome, Run, Texts};
use cp_solver::{Choice, Downside, Frontier, Market, MarketLines, Portfolio};
use mdl_compiler::Printed;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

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
    /// Likewise, the other readings that its messages propose.
    #[doc(hidden)]
    pub alternatives: BTreeMap<String, Arc<[Alternative]>>,
    pub filtered: Option<Arc<Filtered>>,
    /// See [`Run::given`]. Only studies need it, and they run where it was read.
    #[serde(skip)]
    pub(crate) given: Option<Arc<Estimates>>,
    /// With the assets that D adds.
    pub estimates: Option<Arc<Estimates>>,
    /// None unless D has run `VIEWS.CP` or `DERIV.CP`.
    pub additions: Option<Arc<Additions>>,
    pub printed: Arc<[Printed]>,
    /// The final value of each name of the model.
    pub values: Arc<[Printed]>,
    pub problem: Option<Arc<Problem>>,
    /// None for a model that counts holdings, or another measure of risk; [`solution`](Self::solution) serves all.
    pub frontier: Option<Arc<Frontier>>,
    /// Only for a model that counts holdings.
    pub arcs: Option<Arc<Arcs>>,
    /// Only for another measure of risk.
    #[doc(hidden)]
    pub downside: Option<Arc<Downside>>,
    /// Only while their search is still going on.
    pub glimpse: Option<PartialResult>,
    pub market: MarketLines,
    /// Of every stage behind these results, whether it was computed now or remembered.
    pub warnings: Vec<Diagnostic>,
    /// A note for each edited file that this very run has written anew.
    pub replaced_edits: Vec<Diagnostic>,
    /// Each stage's computing time, without its file input and output.
    pub seconds: Vec<(Stage, f64)>,
    /// The stage at which the run ended early, and why.
    pub failure: Option<(Stage, Failure)>,
    /// Of the files of F, D, M and Q. A run leaves this behind the times; evaluate again after it.
    pub freshness: [Freshness; 4],
    /// Whether the project has neither prices nor estimates to start from.
    pub lacks_inputs: bool,
    pub texts: Texts,
    /// See [`Run::tables`].
    #[doc(hidden)]
    #[serde(skip)]
    pub tables: Vec<cp_solved::TableFile>,
    /// For the calculator, where the run started after the estimates.
    pub(crate) estimates_at_hand: Option<Outcome<Estimates>>,
    /// Empty until [`Pipeline::fulfil`](crate::Pipeline::fulfil) is asked.
    pub findings: Findings,
    /// See [`Run::variants`].
    #[doc(hidden)]
    pub variants: Arc<[cp_solved::variant::Variant]>,
    /// Only [`Pipeline::study`](crate::Pipeline::study) fills it.
    #[deprecated = "use `findings`"]
    pub studies: crate::Studies,
}

/// The arcs that a search had found before it ended. See [`Pipeline::settle_for`](crate::Pipeline::settle_for).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PartialResult {
    pub(crate) stamp: u64,
    pub(crate) arcs: Arc<Arcs>,
}

impl Results {
    /// Whether the project has no model to solve, and a study that needs none.
    #[doc(hidden)]
    pub fn stands_without_frontier(&self) -> bool {
        let has_no_model = self.lacks_inputs || matches!(self.texts.get(cp_store::files::MODEL), Ok(None));
        let is_at_hand =
            |study: &crate::StudyId| study.about().start == cp_study::Start::Anywhere && study.is_made(&self.findings);
        has_no_model && !self.is_solved() && crate::StudyId::ALL.iter().any(is_at_hand)
    }
}

impl AsRun for Results {
    fn as_run(&self) -> Run<'_> {
        static USUAL: LazyLock<Settings> = LazyLock::new(Settings::default);
        Run {
            texts: &self.texts,
            tables: &self.tables,
            failure: self.failure.as_ref().map(|(_, failure)| failure),
            terms: self.settings.as_ref().unwrap_or(&USUAL).terms(),
            prices: self.prices.as_ref(),
            filtered: self.filtered.as_ref(),
            given: self.given.as_ref(),
            estimates: self.estimates.as_ref(),
            additions: self.additions.as_ref(),
            values: &self.values,
            problem: self.problem.as_ref(),
            frontier: self.frontier.as_ref(),
            arcs: self.arcs.as_deref(),
            downside: self.downside.as_ref(),
            market: &self.market,
            resolved: &self.findings.resolved,
            variants: &self.variants,
        }
    }
}

/// Gives the results these methods of their [`Run`].
macro_rules! of_run {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $answer:ty;)*) => {$(
        #[doc = concat!("See [`Run::", stringify!($name), "`].")]
        pub fn $name(&self, $($argument: $kind),*) -> $answer {
            self.as_run().$name($($argument),*)
        }
    )*};
}

impl Results {
    of_run! {
        fn solution() -> Option<Solution<'_>>;
        fn is_solved() -> bool;
        fn arc_ends() -> Vec<(usize, usize)>;
        fn doubt() -> Option<Message>;
        fn any_estimates() -> Option<&Estimates>;
        fn used_estimates() -> Vec<[Used; 2]>;
        fn is_short(asset: usize) -> bool;

        fn money() -> Option<f64>;
        fn rates() -> Market;
        fn budget() -> Option<f64>;
        fn is_in_shares() -> bool;

        fn formats(numbers: NumberFormat, language: Language) -> Formats;
        fn own_formats(language: Language) -> Formats;
        fn for_amounts(format: NumberFormat) -> NumberFormat;
        fn decimal_mark(language: Language) -> DecimalMark;
        fn horizon() -> Option<Message>;
        fn interval() -> Option<Message>;
        fn sample() -> Option<Message>;
        fn intervals_a_year() -> Option<f64>;

        fn efficient(choice: Choice) -> Option<Portfolio>;
        fn is_efficient(portfolio: &Portfolio) -> bool;
        fn anatomy(portfolio: &Portfolio) -> Anatomy;
        fn select(label: &str, choice: Choice) -> Option<Selection>;
        fn pick(label: &str, pick: Pick) -> Option<Selection>;
        fn pick_all(picks: &[(String, Pick)]) -> Vec<Selection>;
        fn every_critical_point() -> Vec<Selection>;
        fn with_purchases(selections: Vec<Selection>) -> Result<Vec<Selection>, Diagnostic>;
    }

    /// The rows of the Numeric Template that were saved with the project.
    pub fn saved_selections(&self) -> Vec<Selection> {
        self.pick_all(&self.settings.as_ref().map(Settings::picks).unwrap_or_default())
    }
}
