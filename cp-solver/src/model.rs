//! The problem in the solver's own terms, scaled once on the way in.
//!
//! Each row has a variable of its own that holds its value, so every constraint is a pair of bounds.
//! An *id* counts through the problem's variables and then through the rows.

use crate::limits::{Interval, Limits};
use crate::trouble::Trouble;
use crate::{scales, tolerance};
use cp_core::{Kink, Problem, Relation};
use nalgebra::DMatrix;
use smallvec::SmallVec;
use std::ops::Range;

/// The expected return, net of costs. It has no bounds.
pub(crate) const RETURN_ROW: usize = 0;
/// The total invested. It has no bounds.
pub(crate) const TOTAL_ROW: usize = 1;

pub(crate) struct Model<'a> {
    pub covariance: &'a DMatrix<f64>,
    pub assets: usize,
    pub variables: usize,
    /// The standard deviation of each variable, kept above zero: the scale of rounding errors.
    pub risks: Vec<f64>,
    /// The least standard deviation that is not zero.
    pub least_risk: f64,
    /// Whether its numbers are too far apart to share tolerances.
    pub is_uneven: bool,
    pub rows: Vec<Row>,
    /// The variable and the linear coefficient of each cell, row after row.
    pub cell_variables: Vec<usize>,
    pub cell_coefficients: Vec<f64>,
    /// By variable.
    pub kinks: Vec<Vec<CellKink>>,
    pub has_kinks: bool,
    /// By id.
    pub limits: Vec<Limits>,
}

pub(crate) struct Row {
    pub cells: Range<usize>,
    pub kinks: Vec<Kink>,
    /// What the row was divided by, to make its largest coefficient 1.
    pub scale: f64,
    pub constraint: Option<usize>,
    /// Whether its cells are those of the first variables.
    is_dense: bool,
    /// The coefficient of every variable, if it has no kinks and enough cells for vector instructions to pay.
    in_full: Option<Vec<f64>>,
}

#[derive(Clone, Copy)]
pub(crate) struct CellKink {
    pub row: usize,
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
        let (least_risk, is_uneven) = (scales::least_risk(&risks), scales::is_uneven(problem, &risks));
        let floor = tolerance::LEAST_RISK * least_risk;
        risks.iter_mut().for_each(|risk| *risk += floor);
        let mut model = Self {
            covariance,
            assets,
            variables,
            risks,
            least_risk,
            is_uneven,
            rows: Vec::new(),
            cell_variables: Vec::new(),
            cell_coefficients: Vec::new(),
            kinks: vec![Vec::new(); variables],
            has_kinks: false,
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
        let sizes = linear.iter().map(|term| term.1).chain(kinks.iter().map(|kink| kink.weight));
        let scale = or_one(sizes.fold(0.0, |largest, size| size.abs().max(largest)));
        let kinks: Vec<Kink> = kinks.iter().map(|kink| Kink { weight: kink.weight / scale, ..*kink }).collect();
        // Every kink needs a cell, even where the linear part has none.
        let mut terms = linear.to_vec();
        terms.extend(kinks.iter().map(|kink| (kink.variable, 0.0)));
        if !terms.is_sorted_by(|a, b| a.0 < b.0) {
            terms.sort_by_key(|term| term.0);
            terms.dedup_by_key(|term| term.0);
        }
        let (row, start) = (self.rows.len(), self.cell_variables.len());
        let is_dense = terms.last().is_some_and(|last| last.0 + 1 == terms.len());
        self.has_kinks |= !kinks.is_empty();
        self.cell_variables.extend(terms.iter().map(|term| term.0));
        self.cell_coefficients.extend(terms.iter().map(|term| term.1 / scale));
        for Kink { variable, centre, weight } in kinks.iter().copied() {
            let cell = start + terms.partition_point(|term| term.0 < variable);
            self.kinks[variable].push(CellKink { row, cell, centre, weight });
        }
        let cells = start..start + terms.len();
        let in_full = (kinks.is_empty() && 5 * terms.len() >= self.variables).then(|| {
            let mut in_full = vec![0.0; self.variables];
            terms.iter().for_each(|(variable, coefficient)| in_full[*variable] = coefficient / scale);
            in_full
        });
        self.rows.push(Row { cells, kinks, scale, constraint, is_dense, in_full });
        self.limits.push(Limits::unowned(Interval { low: range.low / scale, high: range.high / scale }));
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

    pub(crate) fn row_value(&self, row: usize, values: &[f64]) -> f64 {
        let Row { cells, kinks, is_dense, in_full, .. } = &self.rows[row];
        let linear = match in_full {
            Some(coefficients) => return cp_linalg::dot(coefficients, &values[..self.variables]),
            None if *is_dense => cp_linalg::dot(&self.cell_coefficients[cells.clone()], &values[..cells.len()]),
            None => self.cells_of(row, &self.cell_coefficients).map(|(variable, a)| a * values[variable]).sum(),
        };
        linear + kinks.iter().map(|kink| kink.weight * (values[kink.variable] - kink.centre).abs()).sum::<f64>()
    }

    /// A row's least coefficient that is not zero, where the largest is 1.
    pub(crate) fn least_coefficient(&self, row: usize) -> f64 {
        scales::least_size(self.cells_of(row, &self.cell_coefficients).map(|cell| cell.1)).unwrap_or(1.0)
    }

    /// The size of the terms in a row's value, if each variable has the given size.
    pub(crate) fn row_terms(&self, row: usize, size: impl Fn(usize) -> f64) -> f64 {
        let linear = self.cells_of(row, &self.cell_coefficients).map(|(variable, a)| a.abs() * size(variable));
        let kinks =
            self.rows[row].kinks.iter().map(|kink| kink.weight.abs() * (size(kink.variable) + kink.centre.abs()));
        linear.chain(kinks).sum()
    }

    /// A row's variables, each with its number in `cells`.
    pub(crate) fn cells_of(&self, row: usize, cells: &[f64]) -> impl Iterator<Item = (usize, f64)> {
        let range = self.rows[row].cells.clone();
        self.cell_variables[range.clone()].iter().copied().zip(cells[range].iter().copied())
    }

    pub(crate) fn cell_of(&self, row: usize, variable: usize) -> Option<usize> {
        let range = &self.rows[row].cells;
        self.cell_variables[range.clone()].binary_search(&variable).ok().map(|place| range.start + place)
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

    /// Adds `factor` times a row to `sum`, taking the row's numbers from `cells`.
    pub(crate) fn add_row_to(&self, sum: &mut [f64], factor: f64, row: usize, cells: &[f64]) {
        let range = self.rows[row].cells.clone();
        if self.rows[row].is_dense {
            cp_linalg::add_scaled(sum, factor, &cells[range]);
        } else {
            self.cell_variables[range.clone()].iter().zip(&cells[range]).for_each(|(j, a)| sum[*j] += factor * a);
        }
    }

    /// Sets `sum`, by variable, to a gradient less each row times its weight. The gradient is a sum of factors times
    /// vectors, and the rows that have kinks take their numbers from `cells`.
    pub(crate) fn subtract_rows(&self, sum: &mut [f64], gradient: &[(f64, &[f64])], weights: &[f64], cells: &[f64]) {
        let full_rows =
            self.rows.iter().zip(weights).filter_map(|(row, weight)| Some((-weight, row.in_full.as_deref()?)));
        cp_linalg::set_combination(sum, gradient.iter().copied().chain(full_rows));
        for (index, (row, weight)) in self.rows.iter().zip(weights).enumerate() {
            if row.in_full.is_none() && *weight != 0.0 {
                self.add_row_to(sum, -weight, index, cells);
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

/// A scale that can be divided by.
pub(crate) fn or_one(scale: f64) -> f64 {
    if scale > 0.0 { scale } else { 1.0 }
}
