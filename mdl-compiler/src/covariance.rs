//! A model's covariance matrix: most of the work of compiling a large model, and seldom changed by an edit.

use cp_core::{Correlation, Diagnostic, limits};
use nalgebra::DMatrix;
use std::sync::{Arc, Weak};

#[derive(Debug, Default)]
pub(crate) struct LastCovariance(Option<Made>);

#[derive(Debug)]
struct Made {
    correlation: Correlation,
    origins: Vec<usize>,
    std: Vec<f64>,
    /// It is worth its memory only while some problem has it.
    matrix: Weak<DMatrix<f64>>,
}

impl LastCovariance {
    /// Of the assets that have these places in the correlations, in rising order.
    pub(crate) fn or_anew(
        &mut self,
        correlation: &Correlation,
        origins: Vec<usize>,
        std: Vec<f64>,
    ) -> Result<Arc<DMatrix<f64>>, Diagnostic> {
        let is_same =
            |made: &Made| made.correlation.is_shared_with(correlation) && made.origins == origins && made.std == std;
        let kept = self.0.take().filter(is_same).and_then(|made| made.matrix.upgrade());
        let matrix = kept.map_or_else(|| covariance(correlation, &origins, &std).map(Arc::new), Ok)?;
        self.0 = Some(Made { correlation: correlation.clone(), origins, std, matrix: Arc::downgrade(&matrix) });
        Ok(matrix)
    }
}

fn covariance(correlation: &Correlation, origins: &[usize], std: &[f64]) -> Result<DMatrix<f64>, Diagnostic> {
    let size = origins.len();
    limits::ensure_room(size * size)?;
    let mut cells = Vec::with_capacity(size * size);
    for (origin, std_j) in origins.iter().zip(std) {
        let column = &correlation.as_slice()[origin * correlation.nrows()..][..correlation.nrows()];
        if size == column.len() {
            cells.extend(std.iter().zip(column).map(|(std_i, cell)| std_i * std_j * cell));
        } else {
            cells.extend(std.iter().zip(origins).map(|(std_i, i)| std_i * std_j * column[*i]));
        }
    }
    Ok(DMatrix::from_vec(size, size, cells))
}
