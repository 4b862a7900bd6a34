//! The constraints that a portfolio breaks.

use crate::{NumberFormat, messages};
use cp_core::{Message, Problem};

/// A constraint is broken by more than this share of the size of its terms.
const ROUNDING: f64 = 1e-9;

/// The label of each constraint that the amounts break, and by how much.
pub(crate) fn broken(problem: &Problem, amounts: &[f64]) -> Vec<(String, f64)> {
    let (variables, size) = (problem.variables(amounts), amounts.iter().map(|amount| amount.abs()).sum::<f64>());
    let excesses = problem.constraints().iter().map(|constraint| (constraint, constraint.excess(&variables)));
    let broken = excesses.filter(|(constraint, excess)| *excess > ROUNDING * size * constraint.expression.scale());
    broken.map(|(constraint, excess)| (constraint.label.clone(), excess)).collect()
}

/// The same in words, a line each.
pub(crate) fn breaches(broken: &[(String, f64)], format: NumberFormat) -> Vec<Message> {
    const SHOWN: usize = 12;
    let shown = broken.iter().take(SHOWN).map(|(label, excess)| messages::breaks(label, format.format(*excess)));
    shown.chain((broken.len() > SHOWN).then(|| messages::breaks_more(broken.len() - SHOWN))).collect()
}
