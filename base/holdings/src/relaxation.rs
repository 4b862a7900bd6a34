//! The convex problem of a node: over the assets that are not out, and never worse than any choice of the open ones.

use crate::choices::{Choices, Role};
use crate::rules::Rules;
use crate::tolerance::{FEASIBLE, FEASIBLE_NEAR_ZERO};
use cp_core::{Constraint, Diagnostic, Expression, Kink, Problem, Relation};
use cp_solver::{Bounded, Setback};
use nalgebra::DMatrix;

pub(crate) struct Relaxation {
    pub problem: Problem,
    pub bounds: Vec<(f64, f64)>,
}

/// Rewrites expressions for a problem over some of the assets.
pub(crate) struct Narrowing<'a> {
    rules: &'a Rules<'a>,
    choices: &'a Choices,
    /// The assets that stay. If all are out, one stays all the same, to be held at 0.
    pub assets: Vec<usize>,
    /// By variable, its index in the smaller problem.
    places: Vec<Option<usize>>,
}

impl Relaxation {
    /// `covariance` is over the narrowing's assets.
    pub(crate) fn new(narrowing: &Narrowing, covariance: DMatrix<f64>) -> Result<Self, Setback> {
        let Narrowing { rules, choices, .. } = *narrowing;
        let mut constraints = Vec::new();
        for row in &rules.rows {
            constraints.extend(narrowing.constraints(row)?);
        }
        for count in &rules.counts {
            let mut open = count.weights.iter().filter(|(asset, _)| choices.roles[*asset] == Role::Open);
            // With no cap but the budget, the relaxed count could never bind.
            if open.any(|(asset, weight)| *weight < 0.0 || rules.terms[*asset].most <= rules.terms[*asset].reach) {
                let (expression, constant) = narrowing.below(&Expression::default(), &count.weights, 1.0);
                constraints.push(Constraint::new("", expression, Relation::AtMost, count.limit - constant));
            }
        }
        let problem = narrowing.problem(covariance, constraints).map_err(|_| Setback::Unsolved)?;
        Ok(Self { problem, bounds: narrowing.assets.iter().map(|asset| narrowing.bounds(*asset)).collect() })
    }

    pub(crate) fn bounded(&self) -> Bounded<'_> {
        Bounded { problem: &self.problem, bounds: &self.bounds }
    }
}

impl<'a> Narrowing<'a> {
    pub(crate) fn new(rules: &'a Rules, choices: &'a Choices) -> Self {
        let mut assets: Vec<usize> = (0..choices.roles.len()).filter(|a| choices.roles[*a] != Role::Out).collect();
        assets.extend(assets.is_empty().then_some(0));
        Self::to(assets, rules, choices)
    }

    pub(crate) fn to(assets: Vec<usize>, rules: &'a Rules, choices: &'a Choices) -> Self {
        let mut places = vec![None; rules.problem.variable_count()];
        for (place, variable) in assets.iter().copied().chain(choices.roles.len()..places.len()).enumerate() {
            places[variable] = Some(place);
        }
        Self { rules, choices, assets, places }
    }

    pub(crate) fn place(&self, asset: usize) -> Option<usize> {
        self.places[asset]
    }

    pub(crate) fn covariance(&self) -> DMatrix<f64> {
        let mut cells = Vec::with_capacity(self.assets.len().pow(2));
        for asset in &self.assets {
            let column = cp_linalg::column(self.rules.problem.covariance(), *asset);
            cells.extend(self.assets.iter().map(|other| column[*other]));
        }
        DMatrix::from_vec(self.assets.len(), self.assets.len(), cells)
    }

    pub(crate) fn bounds(&self, asset: usize) -> (f64, f64) {
        let terms = &self.rules.terms[asset];
        match self.choices.roles[asset] {
            Role::In => (terms.least, terms.most),
            Role::Open => (0.0, terms.most),
            Role::Out => (0.0, 0.0),
        }
    }

    /// The smaller problem with these constraints, and a cost that is never above the true one.
    pub(crate) fn problem(&self, covariance: DMatrix<f64>, rows: Vec<Constraint>) -> Result<Problem, Diagnostic> {
        let whole = self.rules.problem;
        let er = self.assets.iter().map(|asset| whole.er()[*asset]).collect();
        let mut problem = Problem::new(self.rules.names(self.assets.len()), er, covariance)?;
        for (place, _) in self.assets.iter().enumerate().filter(|(_, asset)| whole.shortable()[**asset]) {
            problem.allow_short_sales(place);
        }
        for terms in whole.combinations() {
            problem.add_combination(self.placed(terms, 1.0))?;
        }
        problem.add_constraints(rows)?;
        let (cost, fixed) = whole.cost();
        let (fees, sure_fees) = self.fees();
        let (cost, constant) = self.below(cost, &fees, 1.0);
        problem.set_cost(cost, fixed + sure_fees + constant)?;
        Ok(problem)
    }

    /// The fees, less a part that some open assets are sure to pay; and the total of that part.
    fn fees(&self) -> (Vec<(usize, f64)>, f64) {
        let mut fees = self.rules.problem.cost().0.signs().to_vec();
        let unnamed = self.choices.fees.0 as f64 - self.choices.weight(&self.rules.payers, Role::In);
        let is_open = |(asset, fee): &(usize, f64)| *fee > 0.0 && self.choices.roles[*asset] == Role::Open;
        let cheapest = fees.iter().copied().filter(is_open).map(|term| term.1).reduce(f64::min);
        let Some(cheapest) = cheapest.filter(|_| unnamed > 0.0) else { return (fees, 0.0) };
        for term in fees.iter_mut().filter(|term| is_open(term)) {
            term.1 -= cheapest;
        }
        (fees, unnamed * cheapest)
    }

    /// What stands for a constraint: none if it is met whatever the amounts, two for an equality with open signs.
    pub(crate) fn constraints(&self, constraint: &Constraint) -> Result<Vec<Constraint>, Setback> {
        let signs = constraint.expression.signs();
        let is_open = signs.iter().any(|(asset, _)| self.choices.roles[*asset] == Role::Open);
        let sides: &[(f64, Relation)] = match constraint.relation {
            Relation::Equal if is_open => &[(1.0, Relation::AtMost), (-1.0, Relation::AtMost)],
            relation => &[(1.0, relation)],
        };
        let mut constraints = Vec::new();
        for &(side, relation) in sides {
            let (expression, constant) = self.below(&constraint.expression, signs, side);
            let narrowed = Constraint::new("", expression, relation, side * constraint.limit - constant);
            if !narrowed.expression.linear().is_empty() || !narrowed.expression.kinks().is_empty() {
                constraints.push(narrowed);
            } else if narrowed.excess(&[]) > FEASIBLE * constant.abs() + FEASIBLE_NEAR_ZERO {
                return Err(Setback::Infeasible);
            }
        }
        Ok(constraints)
    }

    /// A convex expression and a constant that are together never above `side` times `expression` with `signs`.
    ///
    /// The sign of an open amount x is at least `x / reach` and at most `min(1, x / least)`.
    pub(crate) fn below(&self, expression: &Expression, signs: &[(usize, f64)], side: f64) -> (Expression, f64) {
        let (mut linear, mut kinks, mut constant) = (self.placed(expression.linear(), side), Vec::new(), 0.0);
        for kink in expression.kinks() {
            match self.places[kink.variable] {
                Some(variable) => kinks.push(Kink { variable, ..*kink }),
                None => constant += kink.weight * kink.centre.abs(),
            }
        }
        for &(asset, weight) in signs {
            let (terms, weight) = (&self.rules.terms[asset], side * weight);
            let Some(variable) = self.places[asset] else { continue };
            match self.choices.roles[asset] {
                Role::Out => {}
                Role::Open if weight >= 0.0 => {
                    linear.extend((terms.reach > 0.0).then(|| (variable, weight / terms.reach)))
                }
                Role::Open if terms.least > 0.0 => {
                    let slope = 0.5 * weight / terms.least;
                    linear.push((variable, slope));
                    kinks.push(Kink { variable, centre: terms.least, weight: -slope });
                    constant += 0.5 * weight;
                }
                Role::In | Role::Open => constant += weight,
            }
        }
        (Expression::new(linear, kinks), constant)
    }

    fn placed(&self, terms: &[(usize, f64)], factor: f64) -> Vec<(usize, f64)> {
        terms.iter().filter_map(|(variable, slope)| Some((self.places[*variable]?, factor * slope))).collect()
    }
}
