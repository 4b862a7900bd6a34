//! What one run has found, however far it got; and the same once it has a frontier.

use crate::{Additions, Formats, Notation, NumberFormat, Pick, Resolved, Solution, Texts, messages};
use cp_core::{Diagnostic, Estimates, Failure, Language, Problem};
use cp_filter::{DecimalMark, Filtered, PriceFile};
use cp_holdings::Arcs;
use cp_solver::{Downside, Frontier, Market, MarketLines};
use mdl_compiler::Printed;
use std::ops::Deref;
use std::sync::Arc;

/// A study's result, or why it has none.
pub type Outcome<T> = Result<Arc<T>, Failure>;

/// Each result is none unless its stage has succeeded. Only the pipeline makes one.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub texts: &'a Texts,
    /// Those of the studies that were asked for.
    #[doc(hidden)]
    pub tables: &'a [crate::TableFile],
    pub terms: Terms<'a>,
    pub prices: Option<&'a Arc<[PriceFile]>>,
    pub filtered: Option<&'a Arc<Filtered>>,
    /// What D started from, if that is not what F computed.
    #[doc(hidden)]
    pub given: Option<&'a Arc<Estimates>>,
    /// With the assets that D adds.
    pub estimates: Option<&'a Arc<Estimates>>,
    pub additions: Option<&'a Arc<Additions>>,
    /// The final value of each name of the model.
    pub values: &'a [Printed],
    pub problem: Option<&'a Arc<Problem>>,
    pub frontier: Option<&'a Arc<Frontier>>,
    pub arcs: Option<&'a Arcs>,
    #[doc(hidden)]
    pub downside: Option<&'a Arc<Downside>>,
    /// Why there is no frontier, if a stage has failed.
    #[doc(hidden)]
    pub failure: Option<&'a Failure>,
    pub market: &'a MarketLines,
    /// The picks that lie off the frontier, as studies have found them.
    pub resolved: &'a [(Pick, Outcome<Resolved>)],
    /// The project and then its variants; empty unless they were asked for.
    #[doc(hidden)]
    pub variants: &'a Arc<[crate::variant::Variant]>,
}

/// The settings of a run that belong to no one study.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub filter: &'a cp_filter::Settings,
    /// Those that are numbers. [`Run::rates`] has those of series too.
    pub rates: Market,
    pub risk: crate::RiskOptions,
    pub numbers: NumberFormat,
    /// To buy each selection with.
    pub spending: Option<f64>,
    /// The model's vector of present holdings, if it is not `held`.
    pub held: &'a str,
    /// The time limit of a search for few holdings.
    pub seconds: f64,
}

/// A run with a frontier. It has its texts, settings, problem and solution, and those of no other run.
#[derive(Clone, Copy)]
pub struct Solved<'a> {
    run: Run<'a>,
    pub problem: &'a Arc<Problem>,
    pub solution: Solution<'a>,
}

impl<'a> Deref for Solved<'a> {
    type Target = Run<'a>;

    fn deref(&self) -> &Run<'a> {
        &self.run
    }
}

/// Whatever holds a run, or points to one.
pub trait AsRun {
    fn as_run(&self) -> Run<'_>;
}

impl AsRun for Run<'_> {
    fn as_run(&self) -> Run<'_> {
        *self
    }
}

impl<Pointer: Deref<Target: AsRun>> AsRun for Pointer {
    fn as_run(&self) -> Run<'_> {
        (**self).as_run()
    }
}

impl<'a> Run<'a> {
    pub fn solved(self) -> Result<Solved<'a>, Diagnostic> {
        match (self.problem, self.solution()) {
            (Some(problem), Some(solution)) => Ok(Solved { run: self, problem, solution }),
            _ => Err(Diagnostic::error(messages::no_frontier())),
        }
    }

    /// By its usual name.
    #[doc(hidden)]
    pub fn table(&self, name: &str) -> Option<&'a crate::TableFile> {
        self.tables.iter().find(|table| table.usual_name == name)
    }

    /// The budget if it is an amount of money, whose parts are no percentages.
    /// Budgets of 0 (self-financing) and 2 (tracking) still count in units of 1.
    pub fn money(&self) -> Option<f64> {
        const LARGEST_IN_UNITS: f64 = 2.0 + 1e-6;
        self.budget().filter(|money| money.abs() > LARGEST_IN_UNITS)
    }

    /// The rates at which cash is lent and borrowed.
    pub fn rates(&self) -> Market {
        crate::rates::with_series(
            self.terms.rates,
            self.filtered.map(|own| crate::rates::of_sample(own)).unwrap_or_default(),
        )
    }

    /// See [`Frontier::money`]. None without a frontier.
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
        let is_original =
            NumberFormat::new(numbers.notation, numbers.digits, DecimalMark::Point) == NumberFormat::default();
        let rates = if is_original {
            NumberFormat::new(Notation::Percent, 2, decimal)
        } else {
            NumberFormat::new(numbers.notation, numbers.digits, decimal)
        };
        let amounts = if self.is_in_shares() { rates } else { rates.without_percent() };
        Formats { rates, returns: self.for_amounts(rates), amounts, plain: rates.without_percent() }
    }

    /// [`formats`](Self::formats) by the project's own settings.
    pub fn own_formats(&self, language: Language) -> Formats {
        self.formats(self.terms.numbers, language)
    }

    /// The same as a document has them: thousands are set apart, and money has cents.
    #[doc(hidden)]
    pub fn printed_formats(&self, language: Language) -> Formats {
        let own = self.own_formats(language);
        let has_cents =
            self.money().is_some_and(|money| money.abs() >= 100.0) && own.rates.notation == Notation::Percent;
        let [returns, amounts] = if has_cents { [own.fixed(2); 2] } else { [own.returns, own.amounts] };
        Formats {
            returns: returns.with_groups(),
            amounts: amounts.with_groups(),
            plain: own.plain.with_groups(),
            ..own
        }
    }

    /// `format` for amounts, returns and risks, which all grow with the budget.
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.money().is_some() { format.without_percent() } else { format }
    }

    /// A comma if the language or the project's number format has one.
    pub fn decimal_mark(&self, language: Language) -> DecimalMark {
        if language == Language::Portuguese { DecimalMark::Comma } else { self.terms.numbers.decimal }
    }
}
