//! The means and covariances of every sample that starts on the first date, each from the sums of a shorter one.

use cp_linalg::gram;
use nalgebra::{DMatrix, DVector};

pub(super) struct Running {
    /// A column for each series, less its mean over the first stretch, so that the squares lose no digits.
    deviations: DMatrix<f64>,
    origins: DVector<f64>,
    stretch: usize,
    /// The sums and the products of 1, 2, … whole stretches.
    totals: Vec<(DVector<f64>, DMatrix<f64>)>,
}

impl Running {
    /// A stretch of at least as many dates as series keeps the totals no larger than the returns.
    pub(super) fn stretch(series: usize) -> usize {
        series.max(64)
    }

    /// `returns` have at least one stretch.
    pub(super) fn new(mut returns: DMatrix<f64>) -> Self {
        let stretch = Self::stretch(returns.ncols());
        let origins = returns.rows(0, stretch).row_mean_tr();
        returns.column_iter_mut().zip(&origins).for_each(|(mut own, origin)| own.add_scalar_mut(-origin));
        let mut running = Self { deviations: returns, origins, stretch, totals: Vec::new() };
        for done in 0..running.deviations.nrows() / stretch {
            running.totals.push(running.extended(done, stretch));
        }
        running
    }

    /// The totals of so many stretches and so many more dates.
    fn extended(&self, stretches: usize, dates: usize) -> (DVector<f64>, DMatrix<f64>) {
        let rest = self.deviations.rows(stretches * self.stretch, dates).into_owned();
        let (sums, products) = (rest.row_sum_tr(), gram(&rest, 1.0));
        match stretches.checked_sub(1).map(|last| &self.totals[last]) {
            Some(earlier) => (sums + &earlier.0, products + &earlier.1),
            None => (sums, products),
        }
    }

    /// Of these columns over the first `samples` dates, which are at least a stretch.
    pub(super) fn moments(&self, columns: &[usize], samples: usize, divisor: f64) -> (Vec<f64>, DMatrix<f64>) {
        let ((sums, products), count) = (self.extended(samples / self.stretch, samples % self.stretch), samples as f64);
        let covariance = |i: usize, j: usize| (products[(i, j)] - sums[i] * sums[j] / count) / divisor;
        (
            columns.iter().map(|i| self.origins[*i] + sums[*i] / count).collect(),
            DMatrix::from_fn(columns.len(), columns.len(), |i, j| covariance(columns[i], columns[j])),
        )
    }
}

#[test]
fn every_length_has_the_moments_of_its_own_returns() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut returns = DMatrix::from_fn(300, 4, |_, j| if j == 1 { 0.3 + 1e-7 * rng.f64() } else { rng.f64() });
    returns[(200, 2)] = f64::NEG_INFINITY;
    let running = Running::new(returns.clone());
    for samples in [64, 65, 128, 191, 300] {
        let (deviations, means) = super::moments::centred(returns.rows(0, samples).select_columns(&[0, 1, 3]));
        let (expected, found) = (gram(&deviations, 0.1), running.moments(&[0, 1, 3], samples, 10.0));
        assert!(means.iter().zip(&found.0).all(|(a, b)| (a - b).abs() < 1e-14));
        assert!(expected.iter().zip(&found.1).all(|(a, b)| (a / b - 1.0).abs() < 1e-7));
    }
}
