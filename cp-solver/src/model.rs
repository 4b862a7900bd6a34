//! The problem in the solver's own terms, scaled once on the way in.
//!
//! Each row has a variable of its own that holds its value, so every constraint is a pair of bounds.
//! An *id* counts through the problem's variables and then through the rows.

use crate::arithmetic::Arithmetic;
use crate::limits::{Interval, Limits};
use crate::row::Row;
use crate::trouble::Trouble;
use crate::{scales, tolerance};
use cp_core::{Kink, Problem, Relation};
use nalgebra::DMatrix;
use smallvec::SmallVec;

/// The expected return, net of costs. It has no bounds.
pub(crate) const RETURN_ROW: usize = 0;
/// The total invested. It has no bounds.
pub(crate) const TOTAL_ROW: usize = 1;
/// Numbers in the padded copies of rows. Beyond the size of a cache they gain no time.
const MOST_PADDING: usize = 1 << 20;

pub(crate) struct Model<'a> {
    pub covariance: &'a DMatrix<f64>,
    pub assets: usize,
    pub variables: usize,
    /// The standard deviation of each variable, kept above zero: the scale of rounding errors.
    pub risks: Vec<f64>,
    /// The least standard deviation that is not zero.
    pub least_risk: f64,
    pub arithmetic: Arithmetic,
    pub rows: Vec<Row>,
    /// The slopes of the rows with kinks, before the kinks are added in.
    pub linear_slopes: Vec<f64>,
    /// By variable.
    pub kinks: Vec<Vec<CellKink>>,
    /// By id.
    pub limits: Vec<Limits>,
}

#[derive(Clone, Copy)]
pub(crate) struct CellKink {
    pub row: usize,
    /// Its place among the slopes.
    pub cell: usize,
    pub centre: f64,
    pub weight: f64,
}

impl<'a> Model<'a> {
    /// The model of `problem` with only the `chosen` constraints.
    pub(crate) fn new(problem: &'a Problem, chosen: impl Iterator<Item = usize>) -> Result<Self, Trouble> {
        let (assets, variables) = (problem.assets().len(), problem.variable_count());
        let covariance = &**problem.covariance();
        let mut risks: Vec<f64> = (0..assets).map(|i| covariance[(i, i)].sqrt()).collect();
        risks.resize(variables, 0.0);
        let (least_risk, arithmetic) = (scales::least_risk(&risks), Arithmetic::of(problem, &risks));
        let floor = tolerance::LEAST_RISK * least_risk;
        risks.iter_mut().for_each(|risk| *risk += floor);
        let mut model = Self {
            covariance,
            assets,
            variables,
            risks,
            least_risk,
            arithmetic,
            rows: Vec::new(),
            linear_slopes: Vec::new(),
            kinks: vec![Vec::new(); variables],
            limits: (0..variables).map(|variable| natural_limits(problem, variable)).collect(),
        };
        model.add_standing_rows(problem);
        for index in chosen {
            let constraint = &problem.constraints()[index];
            if let Some((variable, limits)) = Limits::of_constraint(index, constraint) {
                model.limits[variable].narrow(&limits);
            } else {
                let low = if constraint.relation == Relation::Equal { constraint.limit } else { f64::NEG_INFINITY };
                let (expression, range) = (&constraint.expression, Interval { low, high: constraint.limit });
                model.add_row(expression.linear(), expression.kinks(), range, Some(index));
            }
        }
        model.limits.iter_mut().try_for_each(Limits::reconcile).map_err(Trouble::Infeasible)?;
        Ok(model)
    }

    /// Runs `attempt`, and once more in a finer arithmetic if its answer is inaccurate.
    pub(crate) fn with_retry<T>(mut self, attempt: impl Fn(&Self) -> Result<T, Trouble>) -> Result<T, Trouble> {
        match (attempt(&self), self.arithmetic.finer()) {
            (Err(Trouble::Inaccurate), Some(finer)) => {
                self.arithmetic = finer;
                attempt(&self)
            }
            (outcome, _) => outcome,
        }
    }

    /// The return, the total, and the definition of each combination.
    fn add_standing_rows(&mut self, problem: &Problem) {
        let cost = problem.cost().0;
        let mut gains: Vec<(usize, f64)> = problem.er().iter().copied().enumerate().collect();
        gains.extend((self.assets..self.variables).map(|variable| (variable, 0.0)));
        cost.linear().iter().for_each(|(variable, charge)| gains[*variable].1 -= charge);
        let charges: Vec<Kink> = cost.kinks().iter().map(|kink| Kink { weight: -kink.weight, ..*kink }).collect();
        self.add_row(&gains, &charges, Interval::EVERYTHING, None);
        let ones: Vec<(usize, f64)> = (0..self.assets).map(|asset| (asset, 1.0)).collect();
        self.add_row(&ones, &[], Interval::EVERYTHING, None);
        for (variable, terms) in (self.assets..).zip(problem.combinations()) {
            self.add_row(&[terms, &[(variable, -1.0)][..]].concat(), &[], Interval::point(0.0), None);
        }
    }

    fn add_row(&mut self, linear: &[(usize, f64)], kinks: &[Kink], range: Interval, constraint: Option<usize>) {
        let (index, mut row) = (self.rows.len(), Row::new(linear, kinks, self.variables, self.linear_slopes.len()));
        row.constraint = constraint;
        if index * self.variables < MOST_PADDING {
            row.pad(self.variables);
        }
        if !kinks.is_empty() {
            self.linear_slopes.extend(row.cells().map(|(_, coefficient)| coefficient));
        }
        for kink @ &Kink { variable, centre, weight } in &row.kinks {
            self.kinks[variable].push(CellKink { row: index, cell: row.cell_of(kink), centre, weight });
        }
        self.limits.push(Limits::unowned(Interval { low: range.low / row.scale, high: range.high / row.scale }));
        self.rows.push(row);
    }

    pub(crate) fn has_kinks(&self) -> bool {
        !self.linear_slopes.is_empty()
    }

    pub(crate) fn ids(&self) -> usize {
        self.limits.len()
    }

    pub(crate) fn row_id(&self, row: usize) -> usize {
        self.variables + row
    }

    /// The row behind an id, unless it is a variable of the problem.
    pub(crate) fn row_of(&self, id: usize) -> Option<usize> {
        id.checked_sub(self.variables)
    }

    /// The risk by which ids are ranked as followers. Riskless variables come first; rows rank with the calmest asset.
    pub(crate) fn weight(&self, id: usize) -> f64 {
        match self.risks.get(id) {
            Some(_) if self.is_riskless(id) => tolerance::CASH_RISK * self.least_risk,
            Some(risk) => risk.max(self.least_risk),
            None => self.least_risk,
        }
    }

    /// Whether a variable is cash, or a combination.
    pub(crate) fn is_riskless(&self, variable: usize) -> bool {
        variable >= self.assets || self.covariance[(variable, variable)] == 0.0
    }

    /// Sets `sum`, by variable, to a gradient less the `slopes` of each row times its weight.
    /// The gradient is a sum of factors times vectors.
    pub(crate) fn subtract_rows(&self, sum: &mut [f64], gradient: &[(f64, &[f64])], weights: &[f64], slopes: &[f64]) {
        let full_rows = self.rows.iter().zip(weights).filter_map(|(row, weight)| Some((-weight, row.in_full()?)));
        cp_linalg::set_combination(sum, gradient.iter().copied().chain(full_rows));
        for (row, weight) in self.rows.iter().zip(weights) {
            if *weight != 0.0 && row.in_full().is_none() {
                row.add_to(sum, -weight, slopes);
            }
        }
    }

    /// Adds S times the amounts in `values` to `sum`.
    pub(crate) fn add_covariance_times(&self, sum: &mut [f64], values: &[f64]) {
        let mut moved = SmallVec::<[usize; 32]>::new();
        cp_linalg::for_each_where([&values[..self.assets]], |[value]| value != 0.0, |j| moved.push(j));
        let terms = moved.iter().map(|&j| (values[j], cp_linalg::column(self.covariance, j)));
        cp_linalg::add_combination(&mut sum[..self.assets], terms);
    }

    /// S times the amounts in `values`, by variable.
    pub(crate) fn covariance_times(&self, values: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; self.variables];
        self.add_covariance_times(&mut product, values);
        product
    }

    /// The total of the amounts, without their signs.
    pub(crate) fn size(&self, values: &[f64]) -> f64 {
        cp_linalg::sum_of_sizes(&values[..self.variables], None)
    }

    /// The risk that the amounts would have if none hedged another.
    pub(crate) fn gross_risk(&self, values: &[f64]) -> f64 {
        cp_linalg::sum_of_sizes(&values[..self.variables], Some(&self.risks))
    }

    /// More steps than any sound run takes.
    pub(crate) fn step_limit(&self) -> usize {
        10_000 + 200 * (self.ids() + self.kinks.iter().map(Vec::len).sum::<usize>())
    }
}

/// A variable's range before any constraint.
pub(crate) fn natural_limits(problem: &Problem, variable: usize) -> Limits {
    let may_be_negative = problem.shortable().get(variable).is_none_or(|shortable| *shortable);
    Limits::unowned(Interval { low: if may_be_negative { f64::NEG_INFINITY } else { 0.0 }, high: f64::INFINITY })
}
