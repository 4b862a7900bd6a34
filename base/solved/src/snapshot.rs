//! A solved run that owns its parts, so that a study can keep it as its input.

use crate::{Additions, RiskOptions, Run, Solved, Terms, Texts};
use cp_core::{Estimates, Problem};
use cp_filter::Filtered;
use cp_holdings::Arcs;
use cp_solver::{Downside, Frontier, Market, MarketLines};
use mdl_compiler::Printed;
use std::sync::Arc;

/// It has no texts, prices, variants or resolved picks, and the usual settings for showing numbers.
#[derive(Clone)]
pub struct Snapshot {
    filter: cp_filter::Settings,
    rates: Market,
    risk: RiskOptions,
    seconds: f64,
    filtered: Option<Arc<Filtered>>,
    estimates: Option<Arc<Estimates>>,
    additions: Option<Arc<Additions>>,
    values: Arc<[Printed]>,
    problem: Arc<Problem>,
    frontier: Option<Arc<Frontier>>,
    arcs: Option<Arc<Arcs>>,
    downside: Option<Arc<Downside>>,
    market: MarketLines,
    nothing: (Texts, Arc<[crate::variant::Variant]>),
}

impl Snapshot {
    pub fn of(solved: Solved) -> Self {
        let Terms { filter, rates, risk, seconds, .. } = solved.terms;
        Self {
            filter: filter.clone(),
            rates,
            risk,
            seconds,
            filtered: solved.filtered.cloned(),
            estimates: solved.estimates.cloned(),
            additions: solved.additions.cloned(),
            values: solved.values.into(),
            problem: solved.problem.clone(),
            frontier: solved.frontier.cloned(),
            arcs: solved.arcs.cloned().map(Arc::new),
            downside: solved.downside.cloned(),
            market: solved.market.clone(),
            nothing: Default::default(),
        }
    }

    pub fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    pub fn solved(&self) -> Solved<'_> {
        let Self { filter, rates, risk, seconds, .. } = self;
        let run = Run {
            texts: &self.nothing.0,
            terms: Terms {
                filter,
                rates: *rates,
                risk: *risk,
                numbers: Default::default(),
                spending: None,
                held: "",
                seconds: *seconds,
            },
            tables: &[],
            failure: None,
            prices: None,
            filtered: self.filtered.as_ref(),
            given: None,
            estimates: self.estimates.as_ref(),
            additions: self.additions.as_ref(),
            values: &self.values,
            problem: Some(&self.problem),
            frontier: self.frontier.as_ref(),
            arcs: self.arcs.as_deref(),
            downside: self.downside.as_ref(),
            market: &self.market,
            resolved: &[],
            variants: &self.nothing.1,
        };
        run.solved().expect("it was taken of a solved run")
    }
}

/// The pipeline makes a new problem whenever anything before it changes.
impl PartialEq for Snapshot {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.problem, &other.problem)
            && (self.rates, self.risk, self.seconds, &self.arcs)
                == (other.rates, other.risk, other.seconds, &other.arcs)
    }
}
