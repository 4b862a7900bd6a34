//! Which limits a portfolio sits on.

use crate::scales::Sizes;
use crate::tolerance;
use cp_core::{Constraint, Expression, Relation};
use cp_linalg::for_each_where;

/// Tells which of a list of limits are met.
pub(crate) struct Gauges<'a>(Vec<(usize, Gauge<'a>)>);

enum Gauge<'a> {
    /// Limits on one variable after another, as a `for` makes them: the first variable, and the values to meet.
    Run(usize, Vec<f64>),
    /// With its scale.
    General(&'a Constraint, f64),
}

impl<'a> Gauges<'a> {
    pub(crate) fn of_constraints(constraints: &'a [Constraint]) -> Self {
        let mut gauges = Self(Vec::new());
        for (index, constraint) in constraints.iter().enumerate() {
            match (constraint.expression.linear(), constraint.expression.kinks()) {
                ([(variable, coefficient)], []) => gauges.add_mark(index, *variable, constraint.limit / coefficient),
                _ => gauges.0.push((index, Gauge::General(constraint, constraint.expression.scale()))),
            }
        }
        gauges
    }

    /// Of pairs of a variable and a value.
    pub(crate) fn of_marks(marks: &[(usize, f64)]) -> Self {
        let mut gauges = Self(Vec::new());
        marks.iter().enumerate().for_each(|(index, (variable, mark))| gauges.add_mark(index, *variable, *mark));
        gauges
    }

    fn add_mark(&mut self, index: usize, variable: usize, mark: f64) {
        match self.0.last_mut() {
            Some((_, Gauge::Run(first, marks))) if *first + marks.len() == variable => marks.push(mark),
            _ => self.0.push((index, Gauge::Run(variable, vec![mark]))),
        }
    }

    /// Fills `met` with places in the list, in order.
    pub(crate) fn read(&self, values: &[f64], sizes: &Sizes, met: &mut Vec<usize>) {
        let tight = tightness(sizes);
        let is_on = |mark: f64, value: f64, size: f64| (value - mark).abs() <= tight * size;
        met.clear();
        for (index, gauge) in &self.0 {
            match (gauge, sizes) {
                (Gauge::Run(first, marks), &Sizes::Shared(size)) if marks.len() > 1 => {
                    let slices = [marks, &values[*first..]];
                    for_each_where(slices, |[mark, value]| is_on(mark, value, size), |place| met.push(index + place));
                }
                (Gauge::Run(first, marks), _) => {
                    let is_met = |place: &usize| is_on(marks[*place], values[first + place], sizes.of(first + place));
                    met.extend((0..marks.len()).filter(is_met).map(|place| index + place));
                }
                (Gauge::General(constraint, scale), _) => {
                    met.extend(is_tight(constraint, *scale, values, sizes).then_some(index))
                }
            }
        }
    }
}

fn tightness(sizes: &Sizes) -> f64 {
    match sizes {
        Sizes::Shared(_) => tolerance::TIGHT,
        Sizes::Own(_) => tolerance::TIGHT_IF_UNEVEN,
    }
}

fn is_tight(
    Constraint { expression, relation, limit, .. }: &Constraint,
    scale: f64,
    values: &[f64],
    sizes: &Sizes,
) -> bool {
    let value = || match expression.kinks() {
        [] => cp_linalg::sparse_dot(expression.linear(), |term| *term, values),
        _ => expression.value(values),
    };
    let terms = || match sizes {
        Sizes::Shared(size) => size * scale,
        Sizes::Own(sizes) => own_terms(expression, values, sizes),
    };
    *relation == Relation::Equal || value() - limit >= -tightness(sizes) * terms()
}

/// The size of the terms in an expression. An amount of exactly zero has no rounding error to bring.
fn own_terms(expression: &Expression, values: &[f64], sizes: &[f64]) -> f64 {
    let size = |variable: usize| if values[variable] == 0.0 { 0.0 } else { sizes[variable] };
    let linear = expression.linear().iter().map(|(variable, coefficient)| coefficient.abs() * size(*variable));
    linear.chain(expression.kinks().iter().map(|kink| kink.weight * (size(kink.variable) + kink.centre.abs()))).sum()
}
