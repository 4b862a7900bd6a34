//! The calculator: how the portfolios of `FOLIOS.CP` compare with the model and its efficient set.

use crate::{Anatomy, NumberFormat, Pipeline, Results, messages};
use cp_core::{Assets, Diagnostic, Estimates, Failure, Language, Message, Problem, Progress, Source, Unwatched};
use cp_solved::{AsRun, Breaches, Outcome};
use cp_solver::{Choice, Position, Status};
use cp_store::{Store, files};
use mdl_compiler::Folio;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// Figures that differ by less than this share are equal.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Appraisal {
    pub name: String,
    /// With the interest on cash along a line, and net of costs.
    pub expected_return: f64,
    pub std: f64,
    /// What it leaves of the budget.
    pub cash: f64,
    /// The label of each constraint that it breaks, and by how much.
    pub broken: Vec<(String, f64)>,
    /// The assets of which it has negative amounts although they are not shortable.
    pub sold_short: Vec<String>,
    /// The assets that it holds although the model has taken them out of `all`.
    pub outside: Vec<String>,
    /// Against the efficient set at equal risk; none if that has no portfolio so safe.
    pub return_forgone: Option<f64>,
    /// Against the efficient set at equal return; none if that has no portfolio so rich.
    pub risk_in_excess: Option<f64>,
    pub anatomy: Anatomy,
    breaches: Breaches,
    lent: f64,
    has_frontier: bool,
    is_in_money: bool,
}

/// The portfolios and any warnings. Without a frontier in `results` there are no distances; without a problem, no portfolios.
pub fn appraise(store: &dyn Store, results: &Results) -> Result<(Vec<Appraisal>, Vec<Diagnostic>), Failure> {
    appraise_watched(store, results, &Unwatched)
}

pub fn appraise_watched(
    store: &dyn Store,
    results: &Results,
    progress: &dyn Progress,
) -> Result<(Vec<Appraisal>, Vec<Diagnostic>), Failure> {
    let estimates = || results.estimates.clone().map_or_else(|| Pipeline::default().estimates_at_hand(store), Ok);
    appraise_text(store.source(files::FOLIOS)?.as_ref(), results, &estimates, progress)
}

impl Results {
    /// [`appraise`], of `FOLIOS.CP` as this run read it.
    pub fn appraise(&self, progress: &dyn Progress) -> Result<(Vec<Appraisal>, Vec<Diagnostic>), Failure> {
        let lacking =
            || Diagnostic::error(messages::no_estimates()).in_file(files::FOLIOS).hint(messages::add_prices()).into();
        let estimates =
            || self.estimates.clone().map(Ok).or(self.estimates_at_hand.clone()).unwrap_or_else(|| Err(lacking()));
        appraise_text(self.texts.get(files::FOLIOS)?, self, &estimates, progress)
    }
}

fn appraise_text(
    source: Option<&Source>,
    results: &Results,
    estimates: &dyn Fn() -> Outcome<Estimates>,
    progress: &dyn Progress,
) -> Result<(Vec<Appraisal>, Vec<Diagnostic>), Failure> {
    let missing = || Diagnostic::error(messages::missing()).in_file(files::FOLIOS).hint(messages::write_folios());
    let source = source.ok_or_else(missing)?;
    let Some(problem) = &results.problem else { return Ok(Default::default()) };
    let estimates = estimates()?;
    let calculator = Calculator { results, problem, estimates: &estimates };
    let mut appraisals = Vec::new();
    for folio in mdl_compiler::read_whole_folios(source, &estimates, problem, progress)? {
        progress.check(1.0)?;
        appraisals.push(calculator.appraise(folio).map_err(|error| error.in_file(files::FOLIOS))?);
    }
    let warnings = appraisals.iter().filter_map(Appraisal::outsiders).map(|said| said.in_file(files::FOLIOS)).collect();
    Ok((appraisals, warnings))
}

struct Calculator<'a> {
    results: &'a Results,
    problem: &'a Problem,
    estimates: &'a Estimates,
}

impl Calculator<'_> {
    fn appraise(&self, folio: Folio) -> Result<Appraisal, Diagnostic> {
        let (results, problem) = (self.results, self.problem);
        let amounts: Vec<f64> = folio.amounts.iter().copied().chain(folio.outside.iter().map(|held| held.1)).collect();
        let budget = results.budget().or(problem.stated_budget()).unwrap_or_else(|| amounts.iter().sum());
        let position = results.market.position(amounts, budget);
        let widened = (!folio.outside.is_empty()).then(|| self.widened(&folio)).transpose()?;
        let market = widened.as_ref().unwrap_or(problem);
        let value = position.value(market, results.rates());
        let (expected_return, std) = (value.expected_return, value.std());
        let mut anatomy = results.as_run().anatomy_of(market, &position, [std, expected_return]);
        anatomy.risk_shares.iter_mut().for_each(|shares| shares.truncate(folio.amounts.len()));

        // What is held outside the model may have no past to measure.
        let has_place = anatomy.risk.is_some() || results.downside.is_none();
        let risk = anatomy.risk.unwrap_or(std);
        let rival = |choice, beyond| results.efficient(choice).filter(|rival| rival.status != beyond && has_place);
        let difference = |a: f64, b: f64| if (a - b).abs() > ROUNDING * a.abs() { a - b } else { 0.0 };
        let is_sold_short = |asset: &usize| folio.amounts[*asset] < 0.0 && !problem.shortable()[*asset];
        let sold_short = (0..folio.amounts.len()).filter(is_sold_short).map(|asset| problem.assets()[asset].clone());
        let breaches = self.breaches(&folio, &position, budget);
        Ok(Appraisal {
            expected_return,
            std,
            cash: position.cash,
            broken: breaches.by_label(),
            sold_short: sold_short.collect(),
            outside: market.assets()[folio.amounts.len()..].to_vec(),
            return_forgone: rival(Choice::Risk(risk), Status::Low)
                .map(|rival| difference(rival.expected_return, expected_return)),
            risk_in_excess: rival(Choice::Return(expected_return), Status::High)
                .map(|rival| difference(risk, rival.risk_or_std())),
            anatomy,
            breaches,
            lent: position.lent,
            has_frontier: results.is_solved() && has_place,
            is_in_money: results.money().is_some(),
            name: folio.name,
        })
    }

    /// A portfolio that is partly outside the model is no candidate, and is not judged.
    fn breaches(&self, folio: &Folio, position: &Position, budget: f64) -> Breaches {
        if !folio.outside.is_empty() {
            return Breaches::default();
        }
        let risky = if position.lent == 0.0 { 1.0 } else { 1.0 - position.lent / budget };
        let format = self.results.own_formats(Language::English).amounts;
        Breaches::find(self.problem, self.problem.constraints().iter(), (&folio.amounts, risky), format)
    }

    /// The model's assets and its charge on this portfolio, followed by the other assets that the portfolio holds.
    fn widened(&self, folio: &Folio) -> Result<Problem, Diagnostic> {
        let (problem, estimates, inside) = (self.problem, self.estimates, self.problem.assets().len());
        let others = || folio.outside.iter().map(|held| held.0);
        let assets = Assets::new(problem.assets().iter().chain(others().map(|at| &estimates.assets()[at])))?;
        let er = problem.er().iter().copied().chain(others().map(|at| estimates.er()[at])).collect();
        cp_core::limits::ensure_room(assets.len().pow(2))?;
        let own_risk =
            |at: usize| problem.covariance()[(at, at)].sqrt() * if self.results.is_short(at) { -1.0 } else { 1.0 };
        let risks: Vec<f64> = (0..inside).map(own_risk).chain(others().map(|at| estimates.std()[at])).collect();
        let origins: Vec<usize> = assets.iter().filter_map(|name| estimates.assets().position(name)).collect();
        let covariance = DMatrix::from_fn(assets.len(), assets.len(), |i, j| match i.max(j) < inside {
            true => problem.covariance()[(i, j)],
            false => risks[i] * risks[j] * estimates.correlation()[(origins[i], origins[j])],
        });
        let mut widened = Problem::new(assets, er, covariance)?;
        widened.set_cost(Default::default(), problem.charges(&folio.amounts))?;
        Ok(widened)
    }
}

impl Appraisal {
    /// See [`Results::for_amounts`].
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.is_in_money { format.without_percent() } else { format }
    }

    fn outsiders(&self) -> Option<Diagnostic> {
        (!self.outside.is_empty()).then(|| Diagnostic::note(messages::valued_outside(&self.name, &self.outside)))
    }

    /// Its cash, what it breaks and how far it is from the efficient set, a line each.
    pub fn remarks(&self, format: NumberFormat) -> Vec<Message> {
        let format = self.for_amounts(format);
        let mut remarks = self.breaches.remarks(format);
        remarks.extend((!self.sold_short.is_empty()).then(|| messages::sells_short(&self.sold_short)));
        remarks.extend((!self.outside.is_empty()).then(|| messages::holds_outside(&self.outside)));
        if remarks.is_empty() {
            remarks.push(messages::meets_all());
        }
        let lent = format.format(self.lent.abs());
        if lent != format.format(0.0) {
            remarks.push(if self.lent > 0.0 { messages::lends(lent) } else { messages::borrows(lent) });
        }
        if self.has_frontier {
            remarks.push(
                self.return_forgone
                    .map_or_else(messages::safer_than_all, |gap| messages::return_forgone(format.format(gap))),
            );
            remarks.push(
                self.risk_in_excess
                    .map_or_else(messages::richer_than_all, |gap| messages::risk_in_excess(format.format(gap))),
            );
        }
        remarks
    }
}
