//! A row of the model: a constraint on several variables, scaled so that its largest coefficient is 1.
//!
//! Each variable in it has a *cell*. Kinks change the slopes of their row's cells as the portfolio moves, so a basis
//! keeps *slopes* for the cells of the rows with kinks. The other rows, which can be huge, are never copied.

use crate::scales::{self, or_one};
use cp_core::Kink;

pub(crate) struct Row {
    /// Of its cells, in order.
    variables: Vec<u32>,
    coefficients: Vec<f64>,
    pub kinks: Vec<Kink>,
    /// Where its cells start among the slopes, if it has kinks.
    first_slope: usize,
    /// What the row was divided by.
    pub scale: f64,
    pub constraint: Option<usize>,
    layout: Layout,
}

enum Layout {
    Scattered,
    /// Its cells are those of the first variables.
    Leading,
    /// It has no kinks, and a cell for every variable.
    Full,
    /// It has no kinks, and this copy with zeros for the variables that it lacks.
    Padded(Vec<f64>),
}

impl Row {
    /// A row in a model of so many `variables`, whose earlier rows have `first_slope` slopes.
    pub(crate) fn new(linear: &[(usize, f64)], kinks: &[Kink], variables: usize, first_slope: usize) -> Self {
        let sizes = linear.iter().map(|term| term.1).chain(kinks.iter().map(|kink| kink.weight));
        let scale = or_one(sizes.fold(0.0, |largest, size| size.abs().max(largest)));
        // Every kink needs a cell, even where the linear part has none.
        let mut terms = linear.to_vec();
        terms.extend(kinks.iter().map(|kink| (kink.variable, 0.0)));
        if !terms.is_sorted_by(|a, b| a.0 < b.0) {
            terms.sort_by_key(|term| term.0);
            terms.dedup_by_key(|term| term.0);
        }
        let layout = match terms.last() {
            _ if kinks.is_empty() && terms.len() == variables => Layout::Full,
            Some(last) if last.0 + 1 == terms.len() => Layout::Leading,
            _ => Layout::Scattered,
        };
        Self {
            variables: terms.iter().map(|term| term.0 as u32).collect(),
            coefficients: terms.iter().map(|term| term.1 / scale).collect(),
            kinks: kinks.iter().map(|kink| Kink { weight: kink.weight / scale, ..*kink }).collect(),
            first_slope,
            scale,
            constraint: None,
            layout,
        }
    }

    /// Adds a copy with a number for each of the `variables`, if the row has enough cells for vector instructions to pay.
    pub(crate) fn pad(&mut self, variables: usize) {
        if self.kinks.is_empty() && (variables.div_ceil(5)..variables).contains(&self.variables.len()) {
            let mut padded = vec![0.0; variables];
            self.cells().for_each(|(variable, coefficient)| padded[variable] = coefficient);
            self.layout = Layout::Padded(padded);
        }
    }

    /// The coefficient of every variable, if the row has them at hand.
    #[inline]
    pub(crate) fn in_full(&self) -> Option<&[f64]> {
        match &self.layout {
            Layout::Full => Some(&self.coefficients),
            Layout::Padded(padded) => Some(padded),
            Layout::Scattered | Layout::Leading => None,
        }
    }

    /// Each variable with its linear coefficient.
    pub(crate) fn cells(&self) -> impl Iterator<Item = (usize, f64)> {
        self.paired(&self.coefficients)
    }

    /// Each variable with its slope.
    pub(crate) fn sloped_cells<'s>(&'s self, slopes: &'s [f64]) -> impl Iterator<Item = (usize, f64)> {
        self.paired(self.own(slopes))
    }

    fn paired(&self, numbers: &[f64]) -> impl Iterator<Item = (usize, f64)> {
        self.variables.iter().map(|variable| *variable as usize).zip(numbers.iter().copied())
    }

    fn own<'s>(&'s self, slopes: &'s [f64]) -> &'s [f64] {
        if self.kinks.is_empty() { &self.coefficients } else { &slopes[self.first_slope..][..self.variables.len()] }
    }

    /// None if the variable has no cell.
    pub(crate) fn slope(&self, variable: usize, slopes: &[f64]) -> Option<f64> {
        self.variables.binary_search(&(variable as u32)).ok().map(|place| self.own(slopes)[place])
    }

    /// The place of a kink's cell among the slopes.
    pub(crate) fn cell_of(&self, kink: &Kink) -> usize {
        self.first_slope + self.variables.partition_point(|variable| (*variable as usize) < kink.variable)
    }

    pub(crate) fn value(&self, values: &[f64]) -> f64 {
        let dot = |numbers: &[f64]| cp_linalg::dot(numbers, &values[..numbers.len()]);
        let linear = match &self.layout {
            Layout::Full => return dot(&self.coefficients),
            Layout::Padded(padded) => return dot(padded),
            Layout::Leading => dot(&self.coefficients),
            Layout::Scattered => self.cells().map(|(variable, a)| a * values[variable]).sum(),
        };
        linear + self.kinks.iter().map(|kink| kink.weight * (values[kink.variable] - kink.centre).abs()).sum::<f64>()
    }

    /// The size of the terms in its value, if each variable has the given size.
    pub(crate) fn terms(&self, size: impl Fn(usize) -> f64) -> f64 {
        let linear = self.cells().map(|(variable, a)| a.abs() * size(variable));
        let kinks = self.kinks.iter().map(|kink| kink.weight.abs() * (size(kink.variable) + kink.centre.abs()));
        linear.chain(kinks).sum()
    }

    /// The least that is not zero.
    pub(crate) fn least_coefficient(&self) -> f64 {
        scales::least_size(self.coefficients.iter().copied()).unwrap_or(1.0)
    }

    /// Adds `factor` times its slopes to `sum`, by variable.
    pub(crate) fn add_to(&self, sum: &mut [f64], factor: f64, slopes: &[f64]) {
        match self.layout {
            Layout::Full | Layout::Leading => cp_linalg::add_scaled(sum, factor, self.own(slopes)),
            _ => self.sloped_cells(slopes).for_each(|(variable, slope)| sum[variable] += factor * slope),
        }
    }
}
