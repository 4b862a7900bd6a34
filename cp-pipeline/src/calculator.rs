//! The calculator: how the portfolios of `FOLIOS.CP` compare with the model and its frontier.

use crate::breaches::{breaches, broken};
use crate::{Anatomy, NumberFormat, Pipeline, Results, messages};
use cp_core::{Diagnostic, Failure, Message, Problem, Progress, Unwatched};
use cp_solver::{Choice, Status};
use cp_store::{Store, files};
use serde::{Deserialize, Serialize};

/// Figures that differ by less than this share are equal.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Appraisal {
    pub name: String,
    /// Net of costs.
    pub expected_return: f64,
    pub std: f64,
    /// The label of each constraint that it breaks, and by how much.
    pub broken: Vec<(String, f64)>,
    /// The assets of which it has negative amounts although they are not shortable.
    pub sold_short: Vec<String>,
    /// Against the frontier at equal risk; none if the frontier has no portfolio that safe.
    pub return_forgone: Option<f64>,
    /// Against the frontier at equal return; none if the frontier has no portfolio that rich.
    pub risk_in_excess: Option<f64>,
    pub anatomy: Anatomy,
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
    let missing = || Diagnostic::error(messages::missing()).in_file(files::FOLIOS).hint(messages::write_folios());
    let source = store.source(files::FOLIOS)?.ok_or_else(missing)?;
    let Some(problem) = &results.problem else { return Ok(Default::default()) };
    let estimates = results.estimates.clone().map_or_else(|| Pipeline::default().estimates_at_hand(store), Ok)?;
    let folios = mdl_compiler::read_folios_watched(&source, &estimates, problem, progress)?;
    let appraisals = folios
        .portfolios
        .into_iter()
        .map(|(name, amounts)| progress.check(1.0).map(|()| appraisal(name, &amounts, problem, results)));
    Ok((appraisals.collect::<Result<_, _>>()?, folios.warnings))
}

fn appraisal(name: String, amounts: &[f64], problem: &Problem, results: &Results) -> Appraisal {
    let frontier = results.solution().map(|solution| solution.efficient);
    let (expected_return, std) = (problem.net_return(amounts), problem.variance(amounts).sqrt());
    let sold_short = (0..amounts.len()).filter(|asset| amounts[*asset] < 0.0 && !problem.shortable()[*asset]);
    let rival =
        |choice, beyond| frontier.map(|frontier| frontier.select(choice)).filter(|rival| rival.status != beyond);
    let difference = |a: f64, b: f64| if (a - b).abs() > ROUNDING * a.abs() { a - b } else { 0.0 };
    Appraisal {
        name,
        expected_return,
        std,
        broken: broken(problem, amounts),
        sold_short: sold_short.map(|asset| problem.assets()[asset].clone()).collect(),
        return_forgone: rival(Choice::Std(std), Status::Low)
            .map(|rival| difference(rival.expected_return, expected_return)),
        risk_in_excess: rival(Choice::Return(expected_return), Status::High).map(|rival| difference(std, rival.std())),
        anatomy: results.anatomy_of(amounts, 0.0, [std, expected_return]),
        has_frontier: frontier.is_some(),
        is_in_money: results.money().is_some(),
    }
}

impl Appraisal {
    /// See [`Results::for_amounts`].
    pub fn for_amounts(&self, format: NumberFormat) -> NumberFormat {
        if self.is_in_money { format.without_percent() } else { format }
    }

    /// What it breaks and how far it is from the frontier, a line each.
    pub fn remarks(&self, format: NumberFormat) -> Vec<Message> {
        let format = self.for_amounts(format);
        let mut remarks = breaches(&self.broken, format);
        remarks.extend((!self.sold_short.is_empty()).then(|| messages::sells_short(&self.sold_short)));
        if remarks.is_empty() {
            remarks.push(messages::meets_all());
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
