//! The utility's second derivatives along the variables that may move, and the best direction among them.

use crate::basis::Basis;
use crate::region::Region;
use crate::tolerance;
use crate::utility::Utility;
use cp_linalg::{CholeskyFactor, add_combination, column, dot};
use nalgebra::DMatrix;

/// Minus the second derivatives by some variables, each taken with the followers that it moves.
pub(crate) struct Curvature {
    matrix: DMatrix<f64>,
    /// The root of the size of the terms of each variable's own entry.
    sizes: Vec<f64>,
}

/// A rate for each of those variables.
pub(crate) struct Direction {
    pub rates: Vec<f64>,
    /// Whether the utility curves upwards along it, so that it rises even from a level start.
    pub is_convex: bool,
}

impl Curvature {
    pub(crate) fn new(region: &Region, basis: &Basis, utility: &Utility, amounts: &[f64], variables: &[usize]) -> Self {
        let trade = |variable: &usize| -> Vec<(usize, f64)> {
            let whole = basis.with_followers(&[(*variable, 1.0)]);
            whole.into_iter().filter_map(|(j, rate)| Some((region.variables[j].asset?, rate))).collect()
        };
        let mut trades: Vec<Vec<(usize, f64)>> = variables.iter().map(trade).collect();
        let root = utility.concavity_size(amounts).sqrt();
        let risk = |(asset, rate): &(usize, f64)| (rate * utility.moments.scales[*asset]).abs();
        let sizes = trades.iter().map(|trade| root * trade.iter().map(risk).sum::<f64>()).collect();

        let mut traded: Vec<usize> = trades.iter().flatten().map(|(asset, _)| *asset).collect();
        traded.sort_unstable();
        traded.dedup();
        for (asset, _) in trades.iter_mut().flatten() {
            *asset = traded.partition_point(|other| other < asset);
        }
        let concavity = utility.concavity(amounts, &traded);
        let mut matrix = DMatrix::zeros(trades.len(), trades.len());
        let mut product = vec![0.0; traded.len()];
        for (a, trade) in trades.iter().enumerate() {
            product.fill(0.0);
            add_combination(&mut product, trade.iter().map(|(asset, rate)| (*rate, column(&concavity, *asset))));
            for (b, other) in trades[..=a].iter().enumerate() {
                matrix[(a, b)] = other.iter().map(|(asset, rate)| rate * product[*asset]).sum();
                matrix[(b, a)] = matrix[(a, b)];
            }
        }
        Self { matrix, sizes }
    }

    /// Where to go, moving only the variables at some positions: Newton's step if the utility is concave in them,
    /// or else uphill along a line on which it is not. A slope within `levels` is none.
    pub(crate) fn direction(&self, movers: &[usize], slopes: &[f64], levels: &[f64]) -> Direction {
        let (mut factor, mut concave) = (CholeskyFactor::default(), Vec::<usize>::new());
        for &next in movers {
            let mut above: Vec<f64> = concave.iter().map(|other| self.matrix[(*other, next)]).collect();
            factor.solve_transposed(&mut above);
            let pivot = self.matrix[(next, next)] - dot(&above, &above);
            if pivot > tolerance::SOUND_PIVOT * self.sizes[next].powi(2) {
                factor.push_column(&above, pivot.sqrt());
                concave.push(next);
                continue;
            }
            // The pivot is the concavity of moving `next` while the others make up for it as well as they can.
            let mut offsets = above.clone();
            factor.solve(&mut offsets);
            let mut rates = self.spread(&concave, offsets.iter().map(|offset| -offset));
            rates[next] = 1.0;
            let flat = tolerance::FLAT * cp_linalg::sum_of_sizes(&rates, Some(&self.sizes)).powi(2);
            let slope = dot(&rates, slopes);
            if pivot > flat {
                factor.push_column(&above, pivot.sqrt());
                concave.push(next);
            } else if pivot < -flat || slope.abs() > levels[next] / 2.0 {
                let uphill = if slope < 0.0 { -1.0 } else { 1.0 };
                return Direction { rates: rates.iter().map(|rate| uphill * rate).collect(), is_convex: pivot < -flat };
            }
        }
        let mut step: Vec<f64> = concave.iter().map(|variable| slopes[*variable]).collect();
        factor.solve_transposed(&mut step);
        factor.solve(&mut step);
        Direction { rates: self.spread(&concave, step.into_iter()), is_convex: false }
    }

    /// Minus the second derivative along a direction; 0 if rounding hides it.
    pub(crate) fn along(&self, rates: &[f64]) -> f64 {
        let concavity: f64 = rates.iter().enumerate().map(|(j, rate)| rate * dot(column(&self.matrix, j), rates)).sum();
        let noise = f64::EPSILON * cp_linalg::sum_of_sizes(rates, Some(&self.sizes)).powi(2);
        if concavity.abs() > noise { concavity } else { 0.0 }
    }

    fn spread(&self, positions: &[usize], numbers: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut rates = vec![0.0; self.sizes.len()];
        for (position, number) in positions.iter().zip(numbers) {
            rates[*position] = number;
        }
        rates
    }
}
