//! What is kept of a variant's results.

use super::axes::Axes;
use crate::messages;
use cp_core::{Diagnostic, Failure, Language, Place, Severity};
use cp_pipeline::{AsRun, GraphOptions, Request, Results, Selection, StudyId};
use cp_present::chart::{Chart, Spot};
use cp_solved::variant::{Chosen, Summary, Tested};
use cp_study::{Outlet, Scene};

/// `project` sets the budget, and has the warnings that need no repeating. Both have the studies of the request.
pub(super) fn of(
    results: &Results,
    project: &Results,
    name: &str,
    request: &Request,
    has_json: bool,
) -> Result<Summary, Failure> {
    if let Some((_, failure)) = &results.failure {
        return Err(failure.clone());
    }
    let cancelled = results.findings.failure().filter(|failure| **failure == Failure::Cancelled);
    if let Some(failure) = cancelled.or(results.findings.failure().filter(|_| has_json)) {
        return Err(failure.clone());
    }
    let (assets, selections) = (results.as_run().solved()?.problem.assets().to_vec(), results.pick_all(&request.picks));
    let chart =
        Chart::new(results, &GraphOptions::default(), &selections, &[], Language::English).expect("it is solved");
    let budgets = project.budget().zip(results.budget());
    let scale = budgets.filter(|(project, own)| project * own > 0.0).map_or(1.0, |(project, own)| project / own);
    let scaled = |spot: &Spot| spot.map(|number| scale * number);
    // A frontier without a top, and the line of borrowing, go on far beyond the view.
    let shown = |spots: &Vec<Spot>| Vec::from_iter(spots.iter().copied().filter(|spot| spot[0] <= chart.view.high[0]));
    let to_edge = |[from, to]: &[Spot; 2]| {
        let share = ((chart.view.high[0] - from[0]) / (to[0] - from[0])).min(1.0);
        vec![*from, [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))]
    };
    let axes = Axes::new(results, project);
    let backtest = results.findings.backtest().and_then(|outcome| outcome.as_deref().ok());
    let chosen = |selection @ Selection { label, portfolio, .. }: &Selection| Chosen {
        label: label.clone(),
        pick: selection.pick(),
        spot: axes.spot(portfolio).as_ref().map(scaled),
        std: scale * portfolio.std(),
        expected_return: scale * portfolio.expected_return,
        amounts: portfolio.weights.iter().map(|amount| scale * amount).collect(),
        cash: scale * portfolio.cash.unwrap_or(0.0),
        anatomy: results.anatomy(portfolio),
        tested: backtest.and_then(|own| own.strategies.iter().find(|strategy| strategy.label == *label)).map(|own| {
            Tested {
                cagr: own.cagr,
                std: own.std,
                sharpe: own.sharpe,
                max_drawdown: own.max_drawdown,
                yearly_turnover: own.yearly_turnover,
            }
        }),
    };
    let all_scaled =
        |spots: Vec<Spot>| Some(Vec::from_iter(spots.iter().map(scaled))).filter(|spots| !spots.is_empty());
    let curves = chart.arcs.iter().chain([&chart.curve]).map(|curve| axes.curve(shown(curve)));
    let lines = chart.market_lines.iter().map(|line| axes.line(to_edge(line)));
    Ok(Summary {
        curves: curves.filter_map(all_scaled).collect(),
        dashes: lines.chain(axes.are_own().then(|| shown(&chart.lower_branch))).filter_map(all_scaled).collect(),
        assets,
        chosen: selections.iter().map(chosen).collect(),
        warnings: [warnings(results, project, name, &selections), Vec::from_iter(axes.doubt(name))].concat(),
        json: has_json.then(|| json(results, &selections)).transpose()?,
    })
}

fn json(results: &Results, selections: &[Selection]) -> Result<String, Diagnostic> {
    let mut object = cp_present::json::selections(results, &results.with_purchases(selections.to_vec())?, None);
    let scene = Scene::new(results.as_run(), selections, Outlet::Terminal, Language::English);
    if let Some(backtest) = StudyId::Backtest.json(&results.findings, &scene) {
        object["backtest"] = backtest;
    }
    Ok(object.to_string())
}

fn warnings(results: &Results, project: &Results, name: &str, selections: &[Selection]) -> Vec<Diagnostic> {
    let span = |results: &Results| {
        let dates = &results.findings.backtest()?.as_ref().ok()?.dates;
        Some([*dates.first()?, *dates.last()?])
    };
    let mut own: Vec<Diagnostic> =
        results.findings.failure().iter().flat_map(|failure| failure.diagnostics()).collect();
    own.extend(
        results
            .horizon()
            .filter(|_| results.horizon() != project.horizon())
            .map(messages::other_horizon)
            .map(Diagnostic::warning),
    );
    own.extend(
        span(results)
            .filter(|_| span(results) != span(project))
            .map(|[first, last]| Diagnostic::warning(messages::other_span(first, last))),
    );
    own.extend(results.warnings.iter().filter(|warning| !project.warnings.contains(warning)).cloned());
    let is_new = |warning: &&Diagnostic| name.is_empty() || project.findings.warnings().all(|known| known != *warning);
    own.extend(
        results.findings.warnings().filter(is_new).filter(|warning| !project.warnings.contains(warning)).cloned(),
    );
    own.retain(|said| said.severity() != Severity::Note);
    if name.is_empty() {
        return own.into_iter().map(|said| said.clone().softened(said.message().clone())).collect();
    }
    own.extend(selections.iter().flat_map(Selection::diagnostics).filter(|said| said.severity() == Severity::Warning));
    let named = |said: Diagnostic| {
        let message = messages::in_variant(name, said.message());
        said.softened(message).moved_to(Place::file(cp_store::files::VARIANTS))
    };
    own.into_iter().map(named).collect()
}
