//! Estimating again from rows that are drawn from a sample.

use super::inference::{Clock, infer};
use super::window::Members;
use super::{Filtered, Yardstick, moments};
use crate::{Moments, Settings};
use cp_core::{Failure, Progress};
use nalgebra::DMatrix;
use std::sync::Arc;

#[doc(hidden)]
pub struct Bootstrap<'a> {
    whole: &'a Filtered,
    settings: &'a Settings,
    lend: Option<f64>,
    /// None if the returns that are averaged are the simple ones.
    logarithms: Option<DMatrix<f64>>,
}

impl<'a> Bootstrap<'a> {
    /// `settings` and `lend` are those that gave the `whole`.
    pub fn new(whole: &'a Filtered, settings: &'a Settings, lend: Option<f64>) -> Self {
        let logarithms = || whole.returns.map(|own| moments::return_of(1.0 + own, settings.moments));
        Self { whole, settings, lend, logarithms: (settings.moments != Moments::Simple).then(logarithms) }
    }

    pub fn rows(&self) -> usize {
        self.whole.returns.nrows()
    }

    /// What F gives if these rows are the sample; the rates and the indices take the same. It has no dates or quotes.
    pub fn estimate(&self, rows: &[usize], progress: &dyn Progress) -> Result<Filtered, Failure> {
        let Self { whole, settings, .. } = *self;
        let drawn = |matrix: &DMatrix<f64>| {
            let mut numbers = Vec::with_capacity(rows.len() * matrix.ncols());
            matrix
                .as_slice()
                .chunks(matrix.nrows())
                .for_each(|column| numbers.extend(rows.iter().map(|row| column[*row])));
            DMatrix::from_vec(rows.len(), matrix.ncols(), numbers)
        };
        let yardstick = |own: &Yardstick| {
            let growth = rows.iter().map(|row| 1.0 + own.returns[*row]);
            Yardstick::of_growth(&own.name, growth, whole.estimates.horizon().extrap, settings)
        };
        let [benchmark, lend, borrow] =
            [&whole.benchmark, &whole.lend, &whole.borrow].map(|own| own.as_ref().map(yardstick));
        let (factors, returns) = (Vec::from_iter(whole.factors.iter().map(yardstick)), drawn(&whole.returns));
        let notes = &whole.estimates.notes;
        let members =
            Members { assets: whole.estimates.assets().clone(), left_out: notes.left_out.clone(), kept: Vec::new() };
        let clock = Clock { settings, rows_a_year: whole.rows_a_year, period: notes.period };
        let averaged = self.logarithms.as_ref().map_or_else(|| returns.clone(), drawn);
        let inferred =
            infer(clock, members, averaged, &factors, lend.as_ref().map(|rate| rate.er).or(self.lend), progress)?;
        let (last_quotes, warnings, dates, is_compounded, walk) = Default::default();
        Ok(Filtered {
            estimates: inferred.estimates,
            returns: Arc::new(returns),
            loadings: inferred.loadings,
            benchmark,
            lend,
            borrow,
            factors,
            last_quotes,
            warnings,
            dates,
            is_compounded,
            walk,
            ..*whole
        })
    }
}
