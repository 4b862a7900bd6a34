//! A plan as a quadratic programme, for each unit of the budget and with numbers near 1:
//!
//! ```text
//! minimise sum d^t [ x(t)'S x(t) / 2 - pull(t) . x(t) + sum friction (x(t) - x(t-1))^2 / 2 ]
//! ```
//!
//! A step's variables are its amounts, and then a helper for each `abs`, which is at least as large.

use crate::Settings;
use crate::input::Vectors;
use cp_core::{Problem, Relation};
use nalgebra::{DMatrix, DVector};

pub(crate) type Vector = DVector<f64>;

pub(crate) struct Task {
    pub covariance: DMatrix<f64>,
    /// For each step.
    pub pulls: Vec<Vector>,
    pub friction: Vector,
    pub held: Vector,
    pub discount: f64,
    /// They hold at every step.
    pub rows: Vec<Row>,
}

/// Its largest coefficient is of size 1.
pub(crate) struct Row {
    pub terms: Vec<(usize, f64)>,
    pub limit: f64,
    pub is_equality: bool,
}

impl Row {
    pub(crate) fn times(&self, variables: &Vector) -> f64 {
        self.terms.iter().map(|(j, a)| a * variables[*j]).sum()
    }

    pub(crate) fn add_to(&self, total: &mut Vector, weight: f64) {
        self.terms.iter().for_each(|(j, a)| total[*j] += weight * a);
    }
}

/// The expected returns of a step.
pub(crate) fn returns_at(step: usize, problem: &Problem, later: &[f64], fade: f64) -> Vec<f64> {
    problem.er().iter().zip(later).map(|(now, later)| later + fade.powi(step as i32) * (now - later)).collect()
}

impl Task {
    /// None if it is too large to be solved in some seconds.
    pub(crate) fn new(
        problem: &Problem,
        vectors: &Vectors,
        settings: Settings,
        [eta, budget]: [f64; 2],
    ) -> Option<Self> {
        const MOST_WORK: f64 = 4e9;
        let ((rows, size), count, eta) = (rows(problem, budget), problem.assets().len(), eta / budget);
        let of_rows: f64 = rows.iter().map(|row| 200.0 + 10.0 * (row.terms.len() as f64).powi(2)).sum();
        if settings.periods as f64 * ((size as f64).powi(3) + of_rows) > MOST_WORK {
            return None;
        }
        let padded =
            |own: &[f64], factor: f64| Vector::from_fn(size, |j, _| own.get(j).map_or(0.0, |own| factor * own));
        let pulls = Vec::from_iter(
            (0..settings.periods).map(|step| padded(&returns_at(step, problem, &vectors.later, settings.fade), eta)),
        );
        let largest = pulls.iter().map(Vector::amax).fold(problem.covariance().diagonal().max(), f64::max);
        let scale = if largest > 0.0 { largest.recip() } else { 1.0 };
        Some(Self {
            covariance: DMatrix::from_fn(size, size, |i, j| {
                if i.max(j) < count { scale * problem.covariance()[(i, j)] } else { 0.0 }
            }),
            pulls: pulls.into_iter().map(|pull| pull * scale).collect(),
            friction: padded(&vectors.impact, 2.0 * eta * scale),
            held: padded(&vectors.held, budget.recip()),
            discount: settings.discount,
            rows,
        })
    }

    /// Of the objective by one step's variables, in that step's money.
    pub(crate) fn gradient(&self, steps: &[Vector], step: usize) -> Vector {
        let mut trade = &steps[step] - step.checked_sub(1).map_or(&self.held, |last| &steps[last]);
        if let Some(next) = steps.get(step + 1) {
            trade -= (next - &steps[step]) * self.discount;
        }
        &self.covariance * &steps[step] - &self.pulls[step] + self.friction.component_mul(&trade)
    }
}

/// With the number of variables.
fn rows(problem: &Problem, budget: f64) -> (Vec<Row>, usize) {
    let count = problem.assets().len();
    let in_amounts = |variable: usize, weight: f64| match variable.checked_sub(count) {
        Some(combination) => problem.combinations()[combination].iter().map(|(j, a)| (*j, weight * a)).collect(),
        None => vec![(variable, weight)],
    };
    let mut rows = Vec::new();
    let mut add = |terms: Vec<(usize, f64)>, limit: f64, is_equality| {
        let merged = cp_core::Expression::new(terms, Vec::new());
        let (size, terms) = (merged.scale(), merged.linear().iter());
        if size > 0.0 {
            rows.push(Row {
                terms: terms.map(|(j, a)| (*j, a / size)).collect(),
                limit: limit / budget / size,
                is_equality,
            });
        }
    };
    let mut helpers = std::collections::HashMap::new();
    for constraint in problem.constraints() {
        let mut terms = Vec::from_iter(constraint.expression.linear().iter().flat_map(|(j, a)| in_amounts(*j, *a)));
        for kink in constraint.expression.kinks() {
            let next = count + helpers.len();
            let helper = *helpers.entry((kink.variable, kink.centre.to_bits())).or_insert(next);
            for sign in [1.0, -1.0].into_iter().filter(|_| helper == next) {
                add([in_amounts(kink.variable, sign), vec![(helper, -1.0)]].concat(), sign * kink.centre, false);
            }
            terms.push((helper, kink.weight));
        }
        add(terms, constraint.limit, constraint.relation == Relation::Equal);
    }
    (0..count).filter(|asset| !problem.shortable()[*asset]).for_each(|asset| add(vec![(asset, -1.0)], 0.0, false));
    (rows, count + helpers.len())
}
