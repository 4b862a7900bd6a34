//! One date: F, M and Q, and the order that each strategy gives.

use crate::account::{Account, Holding, Order};
use crate::choose::{Aim, Chosen, choose};
use crate::messages;
use crate::rates::OverInterval;
use crate::schedule::Turn;
use crate::settings::{SETTINGS_FILE, Study};
use cp_core::{Diagnostic, Estimates, Failure, Problem, Progress, Source};
use cp_filter::{Panel, Track};
use cp_solved::Sampled;
use cp_solver::{Market, Measure, Scenarios, Valuation};
use mdl_compiler::{Carried, Compiled, ParsedModel};
use rayon::prelude::*;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What a project adds to a [`Study`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Extras<'a> {
    /// `FOLIOS.CP`, whose portfolios the choices may name.
    pub folios: Option<&'a Source>,
    /// None for the variance.
    pub measure: Option<Measure>,
}

pub(crate) struct Decider<'a> {
    study: &'a Study<'a>,
    panel: &'a Panel<'a>,
    model: ParsedModel<'a>,
    extras: Extras<'a>,
    /// The benchmark, if the measure of risk needs it.
    tracked: Option<Track>,
    aims: &'a [Aim],
    carries: bool,
    /// How often the whole backtest solves, at most.
    solves: usize,
    unproven: AtomicUsize,
    no_line: OnceLock<Diagnostic>,
}

pub(crate) struct Decision {
    /// One for each aim, or why it has none.
    pub orders: Vec<Result<Order, Failure>>,
    /// Equal amounts of the model's `all`.
    pub equal: Result<Order, Failure>,
    /// The tracks that F kept; none if it failed.
    pub kept: Option<Vec<usize>>,
    /// The estimator's and the compiler's.
    pub warnings: Vec<Diagnostic>,
}

impl Decision {
    pub(crate) fn was_cancelled(&self) -> bool {
        self.orders.iter().chain([&self.equal]).any(|order| matches!(order, Err(Failure::Cancelled)))
    }
}

/// F's result on one date.
struct Known {
    turn: Turn,
    estimates: Estimates,
    /// Each asset's position among the panel's tracks.
    tracks: Vec<usize>,
    /// By the same returns.
    market: Market,
}

impl<'a> Decider<'a> {
    pub(crate) fn new(
        study: &'a Study,
        panel: &'a Panel,
        extras: Extras<'a>,
        aims: &'a [Aim],
        decisions: usize,
    ) -> Self {
        let model = ParsedModel::new(study.model);
        let carries = model.assigns(&study.settings.carry);
        let solves = 1 + (decisions - 1) * if carries { aims.len() } else { 1 };
        let tracked = study.filter.roles.benchmark.as_ref().filter(|_| extras.measure == Some(Measure::Tracking));
        let tracked = tracked.and_then(|name| panel.find("benchmark", name).ok());
        Self {
            study,
            panel,
            model,
            extras,
            tracked,
            aims,
            carries,
            solves,
            unproven: 0.into(),
            no_line: OnceLock::new(),
        }
    }

    pub(crate) fn aims(&self) -> &[Aim] {
        self.aims
    }

    /// Whether a decision depends on the one before.
    pub(crate) fn carries(&self) -> bool {
        self.carries
    }

    /// Says so if some searches for few holdings ran out of their share of the time.
    pub(crate) fn doubt(&self) -> Option<Diagnostic> {
        let count = self.unproven.load(Relaxed);
        let warning = Diagnostic::warning(messages::unproven(count, self.solves, self.study.seconds));
        (count > 0).then(|| warning.hint(messages::more_time()))
    }

    /// Says so if the model cannot mix with cash at the market's rates.
    pub(crate) fn no_line(&self) -> Option<Diagnostic> {
        self.no_line.get().cloned()
    }

    /// `accounts` has one for each aim. If holdings are carried, they must stand at the turn's date.
    pub(crate) fn decide(&self, turn: Turn, accounts: &[Account], progress: &dyn Progress) -> Decision {
        let (known, mut warnings) = match self.panel.estimate_with_doubts(turn.date, turn.samples, progress) {
            Ok((estimates, tracks, doubts)) => {
                let market =
                    cp_solved::rates::with_series(self.study.market, self.panel.rates(turn.date, turn.samples));
                (Known { turn, estimates, tracks, market }, doubts)
            }
            Err(failure) => {
                let orders = vec![Err(failure.clone()); self.aims.len()];
                return Decision { orders, equal: Err(failure), kept: None, warnings: Vec::new() };
            }
        };
        let as_written = self.model.compile(&known.estimates, None, progress);
        // Until the first purchase, which all strategies make together, the model's own holdings stand.
        let orders = if self.carries && accounts.iter().any(Account::has_traded) {
            let own_order = |(aim, account): (&Aim, &Account)| {
                let carried = Carried { name: &self.study.settings.carry, amounts: &account.amounts(&known.tracks) };
                let compiled = self.model.compile(&known.estimates, Some(carried), progress)?;
                self.orders(&known, &compiled, &[*aim], progress).and_then(|mut orders| orders.remove(0))
            };
            self.aims.par_iter().zip(accounts).map(own_order).collect()
        } else {
            let compiled = as_written.as_ref().map_err(Failure::clone);
            match compiled.and_then(|compiled| self.orders(&known, compiled, self.aims, progress)) {
                Ok(orders) => orders,
                Err(failure) => vec![Err(failure); self.aims.len()],
            }
        };
        let equal = as_written.map(|compiled| {
            let order = Order::plain(equal_holdings(&known, &compiled));
            warnings.extend(compiled.warnings);
            order
        });
        Decision { orders, equal, kept: Some(known.tracks), warnings }
    }

    fn orders(
        &self,
        known: &Known,
        compiled: &Compiled,
        aims: &[Aim],
        progress: &dyn Progress,
    ) -> Result<Vec<Result<Order, Failure>>, Failure> {
        let seconds = self.study.seconds / self.solves as f64;
        let folios = self.extras.folios.map(|source| (source, &known.estimates));
        let everything = equal_holdings(known, compiled);
        let sampled = self.extras.measure.map(|measure| self.sampled(measure, known, &everything));
        let (chosen, no_line) =
            choose((&compiled.problem, sampled.as_ref()), folios, aims, (known.market, seconds), progress)?;
        if let Some(note) = no_line {
            self.no_line.get_or_init(|| note.in_file(SETTINGS_FILE));
        }
        self.unproven.fetch_add(usize::from(chosen.iter().flatten().any(|chosen| !chosen.is_proven)), Relaxed);
        Ok(chosen.into_iter().map(|chosen| self.order(known, &compiled.problem, &everything, chosen?)).collect())
    }

    /// Over the returns behind the decision.
    fn sampled(&self, measure: Measure, known: &Known, holdings: &[Holding]) -> Sampled {
        let Turn { date, samples, .. } = known.turn;
        let past = |track: &Track| {
            crate::results::returns(track.prices_from(date - samples).get(..=samples).unwrap_or_default())
        };
        let signed = |holding: &Holding| {
            let sign = if holding.is_short { -1.0 } else { 1.0 };
            past(&self.panel.tracks()[holding.track]).into_iter().map(move |own| sign * own)
        };
        let returns = nalgebra::DMatrix::from_iterator(samples, holdings.len(), holdings.iter().flat_map(signed));
        let scenarios = Scenarios { returns, benchmark: self.tracked.as_ref().map(past).unwrap_or_default() };
        Sampled { measure, scenarios, intervals: known.estimates.horizon().extrap }
    }

    fn order(
        &self,
        known: &Known,
        problem: &Problem,
        everything: &[Holding],
        chosen: Chosen,
    ) -> Result<Order, Failure> {
        let Chosen { position, budget, is_out_of_range, .. } = chosen;
        if budget <= 0.0 {
            let error = Diagnostic::error(messages::no_money(budget)).in_file(self.study.model.name());
            return Err(error.hint(messages::positive_budget()).into());
        }
        let held = everything.iter().zip(&position.amounts).filter(|(_, amount)| **amount != 0.0);
        let holdings = held.map(|(holding, amount)| Holding { weight: amount / budget, ..*holding }).collect();
        let Valuation { expected_return, variance, .. } = position.value(problem, known.market);
        let (horizon, moments) = (known.estimates.horizon(), self.study.filter.moments);
        let promise =
            OverInterval::from_horizon(expected_return / budget, variance / (budget * budget), horizon, moments);
        Ok(Order { holdings, budget, promise: Some(promise), is_out_of_range })
    }
}

/// A holding of each asset of the problem, in its order.
fn equal_holdings(known: &Known, compiled: &Compiled) -> Vec<Holding> {
    let assets = compiled.problem.assets();
    let short = compiled.values.iter().find(|value| value.name == "short");
    let holding = |(at, name): (usize, &String)| Holding {
        track: known.tracks[known.estimates.assets().position(name).expect("a model only narrows `all`")],
        is_short: short.is_some_and(|short| short.value.at(at) != 0.0),
        weight: 1.0 / assets.len() as f64,
    };
    assets.iter().enumerate().map(holding).collect()
}
