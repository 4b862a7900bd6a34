//! The compiled model: what the solver is asked.

use crate::assets::is_workable;
use crate::{Assets, Diagnostic, messages};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The share of its limit by which rounding may move a weighted count of holdings.
const COUNT_ROUNDING: f64 = 1e-13;

/// For each eta ≥ 0: minimise `x'Sx/2 - eta (p'x - cost)` subject to the constraints.
///
/// Its *variables* are the amounts x, followed by the [combinations](Self::combinations).
/// It is convex unless it [counts holdings](Self::counts_holdings).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    assets: Assets,
    er: Vec<f64>,
    covariance: Arc<DMatrix<f64>>,
    shortable: Vec<bool>,
    combinations: Vec<Vec<(usize, f64)>>,
    constraints: Vec<Constraint>,
    cost: Expression,
    fixed_cost: f64,
}

impl Problem {
    /// A problem with no constraint but x ≥ 0. `covariance` must be symmetric and positive semidefinite.
    pub fn new(assets: Assets, er: Vec<f64>, covariance: impl Into<Arc<DMatrix<f64>>>) -> Result<Self, Diagnostic> {
        let covariance = covariance.into();
        assets.check_vector("er", &er)?;
        if covariance.shape() != (assets.len(), assets.len()) {
            return Err(Diagnostic::error(messages::wrong_length("S", covariance.nrows(), assets.len())));
        }
        assets.check_vector("std", covariance.diagonal().map(f64::sqrt).as_slice())?;
        let (shortable, cost) = (vec![false; assets.len()], Expression::default());
        Ok(Self { assets, er, covariance, shortable, combinations: vec![], constraints: vec![], cost, fixed_cost: 0.0 })
    }

    /// Lets an asset take negative amounts.
    pub fn allow_short_sales(&mut self, asset: usize) {
        self.shortable[asset] = true;
    }

    /// Adds a variable equal to a linear form in the amounts, and returns its index.
    pub fn add_combination(&mut self, terms: Vec<(usize, f64)>) -> Result<usize, Diagnostic> {
        let form = Expression::new(terms, Vec::new());
        form.check("abs", self.assets.len(), 0)?;
        self.combinations.push(form.linear);
        Ok(self.variable_count() - 1)
    }

    /// Adds constraints. Equalities are kept before inequalities, as in `MARKIN.M`,
    /// so that a problem read back from that file is the same problem.
    pub fn add_constraints(&mut self, constraints: impl IntoIterator<Item = Constraint>) -> Result<(), Diagnostic> {
        for constraint in constraints {
            let Constraint { label, expression, relation, limit, .. } = &constraint;
            expression.check(label, self.variable_count(), self.assets.len())?;
            ensure_workable(label, [*limit])?;
            if *relation == Relation::Equal && !expression.kinks.is_empty() {
                return Err(Diagnostic::error(messages::malformed(label)));
            }
            self.constraints.push(constraint);
        }
        self.constraints.sort_by_key(|constraint| constraint.relation != Relation::Equal);
        Ok(())
    }

    /// Sets the charge on the expected return to `cost + fixed`.
    pub fn set_cost(&mut self, cost: Expression, fixed: f64) -> Result<(), Diagnostic> {
        cost.check("cost", self.variable_count(), self.assets.len())?;
        ensure_workable("cost", [fixed])?;
        (self.cost, self.fixed_cost) = (cost, fixed);
        Ok(())
    }

    pub fn assets(&self) -> &Assets {
        &self.assets
    }

    /// The expected returns, p.
    pub fn er(&self) -> &[f64] {
        &self.er
    }

    /// The covariance matrix, S.
    pub fn covariance(&self) -> &Arc<DMatrix<f64>> {
        &self.covariance
    }

    pub fn shortable(&self) -> &[bool] {
        &self.shortable
    }

    /// The linear forms in several amounts whose absolute value the model takes.
    pub fn combinations(&self) -> &[Vec<(usize, f64)>] {
        &self.combinations
    }

    pub fn constraints(&self) -> &[Constraint] {
        &self.constraints
    }

    /// The charge on the expected return: the part that depends on the amounts, and the fixed part.
    pub fn cost(&self) -> (&Expression, f64) {
        (&self.cost, self.fixed_cost)
    }

    /// Whether a constraint or the cost uses `sign($)`.
    pub fn counts_holdings(&self) -> bool {
        let mut expressions = self.constraints.iter().map(|constraint| &constraint.expression).chain([&self.cost]);
        expressions.any(|expression| !expression.signs.is_empty())
    }

    /// The same assets, short sales and combinations, with no constraint and no cost.
    pub fn unconstrained(&self) -> Self {
        Self {
            assets: self.assets.clone(),
            er: self.er.clone(),
            covariance: self.covariance.clone(),
            shortable: self.shortable.clone(),
            combinations: self.combinations.clone(),
            constraints: Vec::new(),
            cost: Expression::default(),
            fixed_cost: 0.0,
        }
    }

    pub fn variable_count(&self) -> usize {
        self.assets.len() + self.combinations.len()
    }

    /// The amounts followed by their combinations: what [`Expression::value`] takes.
    pub fn variables(&self, amounts: &[f64]) -> Vec<f64> {
        let combined = self.combinations.iter().map(|terms| terms.iter().map(|(i, a)| a * amounts[*i]).sum::<f64>());
        amounts.iter().copied().chain(combined).collect()
    }

    /// The expected return of a portfolio, net of costs.
    pub fn net_return(&self, amounts: &[f64]) -> f64 {
        cp_linalg::dot(&self.er, amounts) - self.varying_cost(amounts) - self.fixed_cost
    }

    /// All that the model charges on these amounts.
    pub fn charges(&self, amounts: &[f64]) -> f64 {
        self.varying_cost(amounts) + self.fixed_cost
    }

    fn varying_cost(&self, amounts: &[f64]) -> f64 {
        if self.combinations.is_empty() { self.cost.value(amounts) } else { self.cost.value(&self.variables(amounts)) }
    }

    pub fn variance(&self, amounts: &[f64]) -> f64 {
        let held = amounts.iter().enumerate().filter(|(_, amount)| **amount != 0.0);
        let terms = held.map(|(i, amount)| amount * cp_linalg::dot(cp_linalg::column(&self.covariance, i), amounts));
        terms.sum::<f64>().max(0.0)
    }
}

/// A problem without its covariances, for sending to one who has them. No part of the public interface.
#[doc(hidden)]
#[derive(Serialize, Deserialize)]
pub struct Outline(Problem);

impl Outline {
    /// Only what is left out is named, so that a new field of `Problem` comes along.
    pub fn of(problem: &Problem) -> Self {
        Self(Problem { covariance: Arc::new(DMatrix::zeros(0, 0)), ..problem.clone() })
    }

    /// None if `other` has another number of assets.
    pub fn with_covariance_of(self, other: &Problem) -> Option<Problem> {
        if other.assets.len() != self.0.assets.len() {
            return None;
        }
        Some(Problem { covariance: other.covariance.clone(), ..self.0 })
    }
}

/// `expression == limit` or `expression <= limit`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Constraint {
    /// As the user sees it: `cap`, or `cap[PET4]` for one asset of a `for`.
    pub label: String,
    /// Its line in `MODEL.CP`, if it came from there.
    pub line: Option<usize>,
    pub expression: Expression,
    pub relation: Relation,
    pub limit: f64,
}

impl Constraint {
    pub fn new(label: impl Into<String>, expression: Expression, relation: Relation, limit: f64) -> Self {
        Self { label: label.into(), line: None, expression, relation, limit }
    }

    /// The variable that it limits, if it mentions only one.
    pub fn only_variable(&self) -> Option<usize> {
        let Expression { linear, kinks, signs } = &self.expression;
        let mut variables = linear.iter().chain(signs).map(|term| term.0).chain(kinks.iter().map(|kink| kink.variable));
        let first = variables.next()?;
        variables.all(|variable| variable == first).then_some(first)
    }

    /// By how much these variables break it; zero or negative if they do not.
    pub fn excess(&self, variables: &[f64]) -> f64 {
        let mut excess = self.expression.value(variables) - self.limit;
        // Counts with weights such as 0.1 + 0.2 meet the limit 0.3.
        if !self.expression.signs.is_empty() && excess.abs() <= COUNT_ROUNDING * self.limit.abs() {
            excess = 0.0;
        }
        if self.relation == Relation::Equal { excess.abs() } else { excess }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Relation {
    Equal,
    AtMost,
}

/// The term `weight * |variable - centre|`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kink {
    pub variable: usize,
    pub centre: f64,
    pub weight: f64,
}

/// A sum of linear terms, kinks and signs, each sorted by variable, merged, and without zeros.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Expression {
    linear: Vec<(usize, f64)>,
    kinks: Vec<Kink>,
    #[serde(default)]
    signs: Vec<(usize, f64)>,
}

impl Expression {
    /// Terms may repeat and come in any order.
    pub fn new(linear: Vec<(usize, f64)>, mut kinks: Vec<Kink>) -> Self {
        kinks.sort_by(|a, b| a.variable.cmp(&b.variable).then((a.centre + 0.0).total_cmp(&(b.centre + 0.0))));
        kinks.dedup_by(|next, kept| {
            (next.variable, next.centre) == (kept.variable, kept.centre) && merge(&mut kept.weight, next.weight)
        });
        kinks.retain(|kink| kink.weight != 0.0);
        Self { linear: merged(linear), kinks, signs: Vec::new() }
    }

    /// The same, with these [signs](Self::signs) in place of its own.
    pub fn with_signs(self, signs: Vec<(usize, f64)>) -> Self {
        Self { signs: merged(signs), ..self }
    }

    /// Pairs of variable and coefficient.
    pub fn linear(&self) -> &[(usize, f64)] {
        &self.linear
    }

    pub fn kinks(&self) -> &[Kink] {
        &self.kinks
    }

    /// The terms in `sign($)`: pairs of an asset and what is added if its amount is not 0.
    pub fn signs(&self) -> &[(usize, f64)] {
        &self.signs
    }

    pub fn value(&self, variables: &[f64]) -> f64 {
        let linear: f64 = self.linear.iter().map(|(j, a)| a * variables[*j]).sum();
        let held = self.signs.iter().filter(|(asset, _)| variables[*asset] != 0.0);
        let linear = held.fold(linear, |sum, (_, coefficient)| sum + coefficient);
        linear + self.kinks.iter().map(|kink| kink.weight * (variables[kink.variable] - kink.centre).abs()).sum::<f64>()
    }

    /// The size of its largest coefficient or weight. Signs are left out, as they do not multiply an amount.
    pub fn scale(&self) -> f64 {
        let sizes = self.linear.iter().map(|term| term.1).chain(self.kinks.iter().map(|kink| kink.weight));
        sizes.fold(0.0, |largest, size| size.abs().max(largest))
    }

    fn check(&self, label: &str, variables: usize, assets: usize) -> Result<(), Diagnostic> {
        let of_kinks = self.kinks.iter().flat_map(|kink| [kink.weight, kink.centre]);
        ensure_workable(label, self.linear.iter().chain(&self.signs).map(|term| term.1).chain(of_kinks))?;
        let kink_fits = |kink: &Kink| kink.variable < variables && kink.weight > 0.0;
        let fit = |terms: &[(usize, f64)], count: usize| terms.iter().all(|(j, _)| *j < count);
        if fit(&self.linear, variables) && fit(&self.signs, assets) && self.kinks.iter().all(kink_fits) {
            return Ok(());
        }
        Err(Diagnostic::error(messages::malformed(label)))
    }
}

fn ensure_workable(label: &str, numbers: impl IntoIterator<Item = f64>) -> Result<(), Diagnostic> {
    match numbers.into_iter().find(|number| !is_workable(*number)) {
        Some(number) => Err(Diagnostic::error(messages::number_too_large(label, number, crate::limits::MAGNITUDE))
            .hint(messages::drop_or_rescale())),
        None => Ok(()),
    }
}

fn merged(mut terms: Vec<(usize, f64)>) -> Vec<(usize, f64)> {
    terms.sort_by_key(|(variable, _)| *variable);
    terms.dedup_by(|next, kept| next.0 == kept.0 && merge(&mut kept.1, next.1));
    terms.retain(|(_, coefficient)| *coefficient != 0.0);
    terms
}

/// Adds `term` to `sum`. What is left of a cancellation such as 0.1 + 0.2 - 0.3 is no coefficient.
fn merge(sum: &mut f64, term: f64) -> bool {
    *sum += term;
    if sum.abs() < 4.0 * f64::EPSILON * term.abs() {
        *sum = 0.0;
    }
    true
}
