//! What is maximised, and its derivatives by the amounts.

use crate::moments::Moments;
use crate::tolerance;
use cp_core::Problem;
use cp_linalg::{add_combination, column, sum_of_sizes};
use nalgebra::DMatrix;

/// The utility `mean e - variance v/2 + third m`, by its three factors.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Taste {
    pub mean: f64,
    pub variance: f64,
    pub third: f64,
}

impl Taste {
    pub(crate) const INDIFFERENT: Self = Self { mean: 0.0, variance: 0.0, third: 0.0 };
    pub(crate) const THIRD_MOMENT: Self = Self { third: 1.0, ..Self::INDIFFERENT };

    /// Scaled so that no factor is above 1, and none can make a product overflow.
    pub(crate) fn new(eta: f64, alpha: f64) -> Self {
        let largest = eta.max(alpha).max(1.0);
        Self { mean: eta / largest, variance: 1.0 / largest, third: alpha / largest }
    }

    pub(crate) fn of(self, candidate: &Candidate) -> f64 {
        self.terms(candidate).iter().sum()
    }

    /// Whether `a` beats `b` by more than rounding.
    pub(crate) fn prefers(self, a: &Candidate, b: &Candidate) -> bool {
        self.of(a) - self.of(b) > tolerance::BETTER * self.terms(b).iter().map(|term| term.abs()).sum::<f64>()
    }

    fn terms(self, candidate: &Candidate) -> [f64; 3] {
        [self.mean * candidate.mean, -self.variance * candidate.variance / 2.0, self.third * candidate.third]
    }
}

/// A feasible portfolio with its three moments, from which its utility follows for any taste.
#[derive(Clone)]
pub(crate) struct Candidate {
    pub amounts: Vec<f64>,
    pub mean: f64,
    pub variance: f64,
    pub third: f64,
}

impl Candidate {
    pub(crate) fn new(problem: &Problem, moments: &Moments, amounts: Vec<f64>) -> Self {
        let (mean, variance, third) =
            (problem.net_return(&amounts), problem.variance(&amounts), moments.third(&amounts));
        Self { amounts, mean, variance, third }
    }
}

/// The utility as a function of the amounts, costs apart.
#[derive(Clone, Copy)]
pub(crate) struct Utility<'a> {
    pub problem: &'a Problem,
    pub moments: &'a Moments,
    pub taste: Taste,
    /// Assets with a reward for each unit held, by which the search is pushed elsewhere.
    pub bonuses: &'a [(usize, f64)],
    /// The size of a portfolio.
    pub money: f64,
}

impl Utility<'_> {
    /// The slope along each amount, and the size of the terms that it is a sum of.
    pub(crate) fn slopes(&self, amounts: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let Taste { mean, variance, third } = self.taste;
        let mut slopes: Vec<f64> = self.problem.er().iter().map(|er| mean * er).collect();
        let risk = self.moments.unhedged(amounts);
        let size = |(slope, scale): (&f64, &f64)| {
            let risk = risk + tolerance::LEAST_POSITION * self.money * scale.abs();
            slope.abs() + scale.abs() * risk * (variance + 3.0 * third * risk)
        };
        let mut sizes: Vec<f64> = slopes.iter().zip(&self.moments.scales).map(size).collect();
        let columns = amounts.iter().enumerate().map(|(j, x)| (-variance * x, column(self.problem.covariance(), j)));
        add_combination(&mut slopes, columns);
        if third > 0.0 {
            for ((slope, size), sum) in slopes.iter_mut().zip(&mut sizes).zip(self.moments.tensor.quadratic(amounts)) {
                *slope += 3.0 * third * sum;
                *size += 3.0 * third * sum.abs();
            }
        }
        for (asset, bonus) in self.bonuses {
            slopes[*asset] += bonus;
            sizes[*asset] += bonus.abs();
        }
        (slopes, sizes)
    }

    /// Minus the second derivatives among some rising assets: positive definite where the utility is concave.
    pub(crate) fn concavity(&self, amounts: &[f64], among: &[usize]) -> DMatrix<f64> {
        let Taste { variance, third, .. } = self.taste;
        let covariance = self.problem.covariance();
        let mut matrix = DMatrix::from_fn(among.len(), among.len(), |a, b| variance * covariance[(among[a], among[b])]);
        if third > 0.0 {
            cp_linalg::add_scaled(
                matrix.as_mut_slice(),
                -6.0 * third,
                self.moments.tensor.linear(amounts, among).as_slice(),
            );
        }
        matrix
    }

    /// The size of the terms of the concavity, for each unit of a trade's squared unhedged risk.
    pub(crate) fn concavity_size(&self, amounts: &[f64]) -> f64 {
        self.taste.variance + 6.0 * self.taste.third * self.moments.unhedged(amounts)
    }

    /// The factor of the cube of a trade's length.
    pub(crate) fn cubic(&self, trade: &[f64]) -> f64 {
        if self.taste.third > 0.0 { self.taste.third * self.moments.third(trade) } else { 0.0 }
    }

    /// The size of a portfolio, or the money if that is more.
    pub(crate) fn size(&self, amounts: &[f64]) -> f64 {
        self.money.max(sum_of_sizes(amounts, None))
    }
}
