//! What a student has worked out beside the prices, row for row.

use super::Column;
use super::evidence::{Shape, co_movement, correlation, share_of_steps, step};
use crate::read::Role;
use crate::read::vocabulary::{Count, counts, is_calculation, mentions};
use crate::{Values, messages};
use cp_core::Message;
use std::collections::HashSet;

/// The year, the month or the number of the row; and numbers with no header among those that have one.
pub(super) fn rule_out_helpers(columns: &mut [Column]) {
    let has_named = columns.iter().any(|column| column.is_open() && !column.header.label.is_empty());
    let count = columns.len();
    for column in columns.iter_mut().filter(|column| column.is_open() && count > 1) {
        let is_count = column.is_whole()
            && match counts(&column.header.label) {
                Some(Count::Rows) => {
                    column.sample.len() > 5 && share_of_steps(&column.known(), |a, b| (a - b).abs() == 1.0) > 0.9
                }
                Some(Count::Year | Count::Quarter | Count::Month | Count::Day) => true,
                None => false,
            };
        if is_count {
            column.decide(Role::Ignored, messages::by_counting());
        } else if has_named && column.header.label.is_empty() {
            column.is_missed = column.shape == Shape::Level && !column.is_apart;
            column.decide(if column.has_returns() { Role::Return } else { Role::Ignored }, messages::by_no_header());
        }
    }
}

/// In a wide table. The calculations begin at a gap or at the first returns; from there on, a column must look the part.
pub(super) fn rule_out(columns: &mut [Column], values: Values) {
    /// Only with so many of the first assets is a column compared.
    const FEW: usize = 60;
    let (mut is_beyond, mut names, mut assets) = (false, HashSet::new(), Vec::<usize>::new());
    let is_large = columns.len() > 4 * FEW;
    for at in 0..columns.len() {
        let column = &columns[at];
        let is_result = values == Values::Prices && matches!(column.verdict, Some((Role::Return, _)));
        is_beyond |= !assets.is_empty() && (column.is_apart || is_result);
        if !column.is_open() {
            continue;
        }
        let is_again = !names.insert(column.asset.as_ref().map(|name| name.to_lowercase()));
        let mut earlier = assets.iter().take(FEW).map(|at| &columns[*at]).filter(|_| !is_large);
        let source = earlier.find(|source| is_made_of(column, source, is_beyond, values));
        let verdict = match source {
            Some(source) => Some((messages::by_source(source.label()), false)),
            None if is_again => Some((messages::by_same_name(), true)),
            None if is_beyond && !column.has_change => is_unlike(column, values).map(|reason| (reason, false)),
            None => None,
        };
        match verdict {
            Some((reason, is_missed)) => {
                columns[at].is_missed = is_missed;
                columns[at].decide(Role::Ignored, reason);
            }
            None => assets.push(at),
        }
    }
}

/// A copy in another unit, a lag, a logarithm, a moving average.
fn is_made_of(column: &Column, source: &Column, is_beyond: bool, values: Values) -> bool {
    let (label, name) = (&column.header.label, &source.header.label);
    let is_about_it = label.contains(name.as_str()) && mentions(label, name);
    if !is_about_it && !is_beyond && !is_calculation(label, "") {
        return false;
    }
    if is_about_it && is_calculation(label, name) {
        return true;
    }
    // Two funds on one index keep close, but not to the last digit.
    let threshold = if label == name { 0.99 } else { 0.9999 };
    let follows = |lag: usize| {
        let (own, other) = (column.sample.get(lag..).unwrap_or_default(), &source.sample[..]);
        let pairs =
            || own.iter().zip(other).map(|(a, b)| [*a, *b]).filter(|[a, b]| !(a + b).is_nan()).collect::<Vec<_>>();
        let fit = if values == Values::Prices { co_movement(own, other) } else { correlation(&pairs()) };
        fit.is_some_and(|fit| fit > threshold)
    };
    follows(0) || follows(1)
}

fn is_unlike(column: &Column, values: Values) -> Option<Message> {
    let known = column.known();
    let changes: Vec<f64> = known.array_windows().map(|[a, b]| b - a).collect();
    // A deposit is as smooth, but never falls, and grows slowly.
    let is_deposit =
        changes.iter().all(|change| *change >= 0.0) && step(&known, 1) < 0.015 * column.size && column.size > 0.9;
    let is_curve = known.len() > 8 && step(&changes, 1) < 0.1 * step(&known, 1) && !is_deposit;
    if is_calculation(&column.header.label, "") {
        Some(messages::by_header())
    } else if column.shape == Shape::Constant {
        Some(messages::by_constancy())
    } else if is_curve {
        Some(messages::by_smoothness())
    } else if values == Values::Prices {
        column.is_wild().then(messages::by_jumps)
    } else {
        (column.shape == Shape::Jumpy).then(messages::by_values)
    }
}
