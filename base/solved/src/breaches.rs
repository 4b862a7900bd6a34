//! The constraints that a portfolio breaks.

use crate::{NumberFormat, messages};
use cp_core::{Constraint, Message, Problem};
use serde::{Deserialize, Serialize};

/// A constraint is broken by more than this share of the size of its terms.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Breach {
    label: String,
    excess: f64,
    limit: f64,
    unit: Unit,
}

/// What the two sides of a constraint measure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Unit {
    Amounts,
    Holdings,
    /// Such as a beta.
    Other,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Breaches(Vec<Breach>);

impl Breaches {
    /// Along a line the constraints hold within the risky part, which has the share `risky` of the budget.
    /// Only the breaches that `amounts_format` would show count.
    pub fn find<'a>(
        problem: &Problem,
        constraints: impl Iterator<Item = &'a Constraint>,
        (amounts, risky): (&[f64], f64),
        amounts_format: NumberFormat,
    ) -> Self {
        if risky <= 0.0 {
            return Self::default();
        }
        let whole: Vec<f64> = amounts.iter().map(|amount| amount / risky).collect();
        let (variables, size) = (problem.variables(&whole), whole.iter().map(|amount| amount.abs()).sum::<f64>());
        let breach = |constraint: &Constraint| {
            let excess = constraint.excess(&variables);
            (excess > ROUNDING * size * constraint.expression.scale()).then(|| {
                let unit = Unit::of(constraint);
                let scale = if unit == Unit::Holdings { 1.0 } else { risky };
                Breach {
                    label: constraint.label.clone(),
                    excess: scale * excess,
                    limit: scale * constraint.limit,
                    unit,
                }
            })
        };
        Self(constraints.filter_map(breach).filter(|breach| breach.text(amounts_format).is_some()).collect())
    }

    /// The label of each, and by how much.
    pub fn by_label(&self) -> Vec<(String, f64)> {
        self.0.iter().map(|breach| (breach.label.clone(), breach.excess)).collect()
    }

    /// In words, a line each.
    pub fn remarks(&self, amounts_format: NumberFormat) -> Vec<Message> {
        const SHOWN: usize = 12;
        let texts = self.0.iter().filter_map(|breach| Some((&breach.label, breach.text(amounts_format)?)));
        let more = texts.clone().count().saturating_sub(SHOWN);
        let shown = texts.take(SHOWN).map(|(label, excess)| messages::breaks(label, excess));
        shown.chain((more > 0).then(|| messages::breaks_more(more))).collect()
    }
}

impl Breach {
    /// The excess, unless it would not show in the digits.
    fn text(&self, amounts_format: NumberFormat) -> Option<String> {
        let format = match self.unit {
            Unit::Holdings => return Some(cp_core::text::brief(self.excess)),
            Unit::Amounts => amounts_format,
            Unit::Other => amounts_format.without_percent(),
        };
        let [excess, nothing, reached, limit] =
            [self.excess, 0.0, self.limit + self.excess, self.limit].map(|number| format.format(number));
        (excess != nothing && reached != limit).then_some(excess)
    }
}

impl Unit {
    fn of(Constraint { expression, .. }: &Constraint) -> Self {
        let mut sizes =
            expression.linear().iter().map(|term| term.1).chain(expression.kinks().iter().map(|kink| kink.weight));
        if expression.scale() == 0.0 && !expression.signs().is_empty() {
            Self::Holdings
        } else if sizes.all(|size| size.abs() == 1.0) {
            Self::Amounts
        } else {
            Self::Other
        }
    }
}
