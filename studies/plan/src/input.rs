//! What a plan takes from the model and the choices.

use crate::{PlanStudy, Settings, words};
use cp_core::{Diagnostic, Failure};
use cp_solved::{Pick, Snapshot, Solved};
use cp_solver::Choice;
use cp_store::files;
use cp_study::Ask;

#[derive(Clone, PartialEq)]
pub struct Input {
    pub(crate) model: Snapshot,
    pub(crate) settings: Settings,
    pub(crate) vectors: Vectors,
    /// At least one, each with its label and its eta.
    pub(crate) tastes: Vec<(String, Pick, f64)>,
    pub(crate) notes: Vec<Diagnostic>,
}

/// Over the problem's assets.
#[derive(Clone, PartialEq)]
pub(crate) struct Vectors {
    pub held: Vec<f64>,
    pub impact: Vec<f64>,
    pub later: Vec<f64>,
}

impl Input {
    pub(crate) fn gather(ask: &Ask<PlanStudy>) -> Result<Self, Failure> {
        let solved = ask.run.solved()?;
        let (vectors, budget) = (Vectors::of(solved)?, solved.solution.efficient.money());
        let (mut picks, others): (Vec<_>, Vec<_>) =
            ask.picks.iter().cloned().partition(|(_, pick)| pick.is_on_frontier());
        if picks.is_empty() {
            picks.push(("best-sharpe".into(), Choice::BestSharpe.into()));
        }
        let mut tastes = Vec::new();
        for (label, pick) in picks {
            let eta = match solved.rates().resolve(pick.choice) {
                Choice::Eta(eta) => eta,
                Choice::Aversion(aversion) => budget / aversion,
                Choice::Risk(_) | Choice::Point { .. } if solved.downside.is_some() => f64::NAN,
                choice => solved.solution.convex.select(choice).eta,
            };
            if !(0.0..1e12 * budget).contains(&eta) {
                return Err(Diagnostic::error(words::no_eta()).in_file(&label).hint(words::choose_by_eta()).into());
            }
            tastes.push((label, pick, eta));
        }
        let total: f64 = vectors.held.iter().sum();
        let is_in_another_unit = total > 0.0 && !(0.05..20.0).contains(&(total / budget));
        let warnings = [
            (!others.is_empty()).then(|| words::not_planned(Vec::from_iter(others.iter().map(|(label, _)| label)))),
            is_in_another_unit.then(|| words::held_adds_to(total, budget)),
        ];
        let mut notes = Vec::from_iter(warnings.into_iter().flatten().map(Diagnostic::warning));
        let remarks = [
            solved.held().is_none().then(words::from_nothing),
            solved.measure().map(|_| words::by_variance()),
            solved.rates().lend().or(solved.rates().borrow()).map(|_| words::no_lines()),
            (ask.settings.fade == 1.0 && vectors.later != solved.problem.er()).then(words::never_fades),
        ];
        let free = tastes.iter().filter(|(.., eta)| *eta == 0.0).map(|(label, ..)| words::free_trading(label));
        notes.extend(free.chain(remarks.into_iter().flatten()).map(Diagnostic::note));
        Ok(Self { model: Snapshot::of(solved), settings: *ask.settings, vectors, tastes, notes })
    }
}

impl Vectors {
    /// An error unless the model is one that a plan can follow.
    fn of(solved: Solved) -> Result<Self, Diagnostic> {
        let (problem, budget) = (solved.problem, solved.solution.efficient.money());
        let error = |what, cure| Diagnostic::error(what).in_file(files::MODEL).hint(cure);
        if problem.counts_holdings() {
            return Err(error(words::counts_holdings(), words::drop_signs()));
        }
        if problem.cost() != (&Default::default(), 0.0) {
            return Err(error(words::has_charge(), words::drop_charge()));
        }
        if budget <= 0.0 {
            return Err(error(words::no_budget(budget), words::positive_budget()));
        }
        let assets = || 0..problem.assets().len();
        let impact = solved.value("impact").ok_or_else(|| error(words::no_impact(), words::write_impact()))?;
        if let Some(asset) = assets().find(|asset| impact.at(*asset) < 0.0) {
            return Err(error(words::negative_impact(&problem.assets()[asset]), words::write_impact()));
        }
        let later = |asset: usize| match solved.value("later") {
            Some(later) if solved.is_short(asset) => -later.at(asset),
            Some(later) => later.at(asset),
            None => problem.er()[asset],
        };
        Ok(Self {
            held: assets().map(|asset| solved.held().map_or(0.0, |held| held.at(asset))).collect(),
            impact: assets().map(|asset| impact.at(asset)).collect(),
            later: assets().map(later).collect(),
        })
    }
}
