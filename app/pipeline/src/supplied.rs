//! Estimates that a program hands over as numbers.

use crate::{OwnEstimates, matrix};
use cp_core::{Assets, Correlation, Diagnostic, Estimates, Horizon};
use cp_store::Store;
use nalgebra::DMatrix;
use std::sync::Arc;

/// They stand for `MODPS.CP` and `COVAR.M`, and are checked as those are.
#[doc(hidden)]
#[derive(Clone)]
pub struct Supplied {
    pub(crate) estimates: Arc<Estimates>,
    pub(crate) repair: Option<Diagnostic>,
}

impl Supplied {
    /// `covariances` go row by row, with so many in each.
    pub fn new(names: Vec<String>, er: Vec<f64>, covariances: Vec<f64>, width: usize) -> Result<Self, Diagnostic> {
        let assets = Assets::new(names)?;
        let rows = covariances.len().checked_div(width).unwrap_or(0);
        let matrix = cp_linalg::transposed(DMatrix::from_iterator(width, rows, covariances));
        let (std, matrix) = matrix::covariance::split(matrix, &assets)?;
        let (correlation, repair) = Correlation::checked(matrix, &assets)?;
        Ok(Self { estimates: Arc::new(Estimates::new(assets, er, std, correlation, Horizon::default())?), repair })
    }

    /// As files that give the very same numbers.
    pub fn save(&self, store: &dyn Store) -> Result<(), Diagnostic> {
        let estimates = &self.estimates;
        let row = |i: usize| (0..=i).map(|j| estimates.correlation()[(i, j)]).collect();
        let own = OwnEstimates {
            names: estimates.assets().to_vec(),
            er: estimates.er().to_vec(),
            std: Some(estimates.std().to_vec()),
            triangle: (0..estimates.assets().len()).map(row).collect(),
            single_index: None,
        };
        own.save(store)
    }
}
