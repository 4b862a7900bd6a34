//! Why a model has no frontier, in words.

use crate::trouble::Trouble;
use crate::{conflict, messages, tolerance};
use cp_core::{Diagnostic, Failure, Place, Problem, Progress};
use std::collections::BTreeMap;

pub(crate) const MODEL_FILE: &str = "MODEL.CP";

pub(crate) fn diagnose(trouble: Trouble, problem: &Problem, progress: &dyn Progress) -> Failure {
    let diagnostic = match trouble {
        Trouble::Cancelled => return Failure::Cancelled,
        Trouble::Infeasible(suspects) => {
            return match conflict::minimal(problem, suspects, progress) {
                Ok(guilty) => describe_conflict(problem, &guilty),
                Err(trouble) => diagnose(trouble, problem, progress),
            };
        }
        Trouble::NoRoom(refusal) => refusal,
        Trouble::NoBudget => Diagnostic::error(messages::no_budget()).hint(messages::add_budget()),
        Trouble::CountsHoldings => Diagnostic::error(messages::counts_holdings()).hint(messages::search_instead()),
        Trouble::Arbitrage(trade) => {
            Diagnostic::error(messages::arbitrage(legs(problem, &trade))).hint(messages::limit_short_sales())
        }
        Trouble::Inaccurate => Diagnostic::error(messages::inaccurate()).hint(messages::inaccurate_cure()),
    };
    diagnostic.in_file(MODEL_FILE).into()
}

/// The failure for constraints that conflict, given by index: one error, then a note for each line involved.
pub fn describe_conflict(problem: &Problem, guilty: &[usize]) -> Failure {
    let mut by_line: BTreeMap<Option<usize>, Vec<&str>> = BTreeMap::new();
    for constraint in guilty.iter().map(|index| &problem.constraints()[*index]) {
        by_line.entry(constraint.line).or_default().push(&constraint.label);
    }
    let place = |line: Option<usize>| line.map_or(Place::file(MODEL_FILE), |line| Place::line(MODEL_FILE, line));
    let last_line = place(by_line.keys().last().copied().flatten());
    let labels: Vec<&str> = by_line.values().flatten().copied().collect();
    if let [label] = labels[..] {
        return Diagnostic::error(messages::impossible(label)).at(last_line).hint(messages::never_negative()).into();
    }
    let mut statements: Vec<&str> = labels.iter().filter_map(|label| label.split('[').next()).collect();
    statements.dedup();
    let error = Diagnostic::error(messages::conflict(statements)).at(last_line).hint(messages::loosen_one());
    // A long `for` takes several notes, so that every member is named.
    let notes = by_line.iter().flat_map(|(line, labels)| {
        labels.chunks(12).map(|labels| Diagnostic::note(messages::in_conflict(labels)).at(place(*line)))
    });
    Failure::Invalid([error].into_iter().chain(notes).collect())
}

/// A trade in words, from its largest part down.
pub(crate) fn legs(problem: &Problem, trade: &[f64]) -> Vec<cp_core::Message> {
    let largest = cp_linalg::largest_size(trade);
    let mut legs: Vec<(f64, &String)> =
        trade.iter().map(|amount| amount / largest).zip(&problem.assets()[..]).collect();
    legs.retain(|(amount, _)| amount.abs() > tolerance::ARBITRAGE);
    legs.sort_by(|a, b| b.0.abs().total_cmp(&a.0.abs()));
    let leg = |(amount, asset): &(f64, &String)| {
        if *amount > 0.0 { messages::buy(amount, asset) } else { messages::sell(-amount, asset) }
    };
    legs.iter().map(leg).collect()
}
