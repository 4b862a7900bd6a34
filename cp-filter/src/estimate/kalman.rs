//! The Kalman filter of a regression whose loadings walk at random, for several assets at once.
//!
//! It keeps information, not covariance: a triangular system of weighted equations, updated by Gentleman's
//! rotations. A diffuse start is then just weights of zero, and no variance is ever found by subtraction.

use std::array::from_fn;

/// Assets that go through the filter side by side, so that vector instructions can take them.
pub(super) const LANES: usize = 8;
pub(super) type Lanes = [f64; LANES];

/// What is known of the loadings and then the intercept: the unknowns. A return has weight 1.
#[derive(Clone)]
pub(super) struct Information {
    unknowns: usize,
    /// Equation i starts with 1 times unknown i, and ends with its right-hand side.
    equations: Vec<Lanes>,
    weights: Vec<Lanes>,
    /// The equation being worked in.
    spare: Vec<Lanes>,
    /// The weighted squares that no values of the unknowns can remove.
    misfit: Lanes,
    /// The determinant of the steps' equations is `exp(log_determinant) * determinant`.
    determinant: Lanes,
    log_determinant: Lanes,
}

impl Information {
    /// Nothing is known.
    pub(super) fn new(loadings: usize) -> Self {
        let (unknowns, width) = (loadings + 1, loadings + 2);
        Self {
            unknowns,
            equations: (0..unknowns * width).map(|at| [f64::from(at / width == at % width); LANES]).collect(),
            weights: vec![[0.0; LANES]; unknowns],
            spare: vec![[0.0; LANES]; width],
            misfit: [0.0; LANES],
            determinant: [1.0; LANES],
            log_determinant: [0.0; LANES],
        }
    }

    /// Takes in the assets' returns on a date, beside those of the indices.
    #[inline(always)]
    pub(super) fn observe(&mut self, indices: &[f64], returns: Lanes) {
        for (cell, index) in self.spare.iter_mut().zip(indices) {
            *cell = [*index; LANES];
        }
        self.spare[self.unknowns - 1] = [1.0; LANES];
        self.spare[self.unknowns] = returns;
        self.absorb([1.0; LANES]);
    }

    /// Lets each loading take a step. `stiffness` is the noise's variance over the step's.
    #[inline(always)]
    pub(super) fn drift(&mut self, stiffness: Lanes) {
        /// Far enough from overflow to be multiplied once more.
        const LARGE: f64 = 1e100;
        let width = self.unknowns + 1;
        for loading in 0..self.unknowns - 1 {
            // The step is one more unknown. Its equation, "it is near 0", takes it out of the others and is dropped.
            let mut step_weight = stiffness;
            self.spare.fill([0.0; LANES]);
            for i in (0..=loading).rev() {
                let equation = &mut self.equations[i * width..][..width];
                let coefficient = equation[loading];
                rotate(&mut step_weight, &mut self.spare[i..], &mut self.weights[i], &mut equation[i..], coefficient);
            }
            self.determinant = from_fn(|lane| self.determinant[lane] * (step_weight[lane] / stiffness[lane]));
            if self.determinant.iter().sum::<f64>() > LARGE {
                self.log_determinant = from_fn(|lane| self.log_determinant[lane] + self.determinant[lane].ln());
                self.determinant = [1.0; LANES];
            }
        }
    }

    /// Adds what other returns say of the same unknowns.
    pub(super) fn join(&mut self, other: &Self) {
        for (equation, weight) in other.equations.chunks(self.unknowns + 1).zip(&other.weights) {
            self.spare.copy_from_slice(equation);
            self.absorb(*weight);
        }
    }

    /// One asset's likeliest loadings, and then its intercept.
    pub(super) fn means(&self, lane: usize) -> Vec<f64> {
        self.solve(lane, |i| self.cell(i, self.unknowns, lane))
    }

    /// Their variances, in units of the noise's.
    pub(super) fn variances(&self, lane: usize) -> Vec<f64> {
        let mut variances = vec![0.0; self.unknowns];
        for (equation, weight) in self.weights.iter().enumerate() {
            for (variance, effect) in variances.iter_mut().zip(self.solve(lane, |i| f64::from(i == equation))) {
                *variance += effect * effect / weight[lane];
            }
        }
        variances
    }

    /// Minus twice the log of the likelihood of one asset's returns, less what does not depend on the drift.
    pub(super) fn deviance(&self, lane: usize, noise_variance: f64) -> f64 {
        let of_unknowns: f64 = self.weights.iter().map(|weight| weight[lane].ln()).sum();
        self.misfit[lane] / noise_variance + self.log_determinant[lane] + self.determinant[lane].ln() + of_unknowns
    }

    /// Works the spare equation into the others.
    #[inline(always)]
    fn absorb(&mut self, mut weight: Lanes) {
        let width = self.unknowns + 1;
        for i in 0..self.unknowns {
            let (equation, coefficient) = (&mut self.equations[i * width..][i + 1..width], self.spare[i]);
            rotate(&mut self.weights[i], equation, &mut weight, &mut self.spare[i + 1..], coefficient);
        }
        let left = self.spare[self.unknowns];
        self.misfit = from_fn(|lane| self.misfit[lane] + weight[lane] * left[lane] * left[lane]);
    }

    fn cell(&self, equation: usize, column: usize, lane: usize) -> f64 {
        self.equations[equation * (self.unknowns + 1) + column][lane]
    }

    fn solve(&self, lane: usize, right_side: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut values = vec![0.0; self.unknowns];
        for i in (0..self.unknowns).rev() {
            values[i] = right_side(i) - (i + 1..self.unknowns).map(|j| self.cell(i, j, lane) * values[j]).sum::<f64>();
        }
        values
    }
}

/// Takes an unknown out of `other`, where it has `coefficient`, by means of `pivot`, where it has 1. The slices hold
/// the rest of each equation, and the weighted sum of the two squared errors stays what it was.
#[inline(always)]
fn rotate(pivot_weight: &mut Lanes, pivot: &mut [Lanes], weight: &mut Lanes, other: &mut [Lanes], coefficient: Lanes) {
    let total: Lanes = from_fn(|lane| pivot_weight[lane] + weight[lane] * coefficient[lane] * coefficient[lane]);
    // Where neither equation says anything of the unknown, both stay as they are.
    let void: Lanes = from_fn(|lane| if total[lane] == 0.0 { 1.0 } else { 0.0 });
    let inverse: Lanes = from_fn(|lane| 1.0 / (total[lane] + void[lane]));
    let kept: Lanes = from_fn(|lane| pivot_weight[lane] * inverse[lane] + void[lane]);
    let gain: Lanes = from_fn(|lane| weight[lane] * coefficient[lane] * inverse[lane]);
    for (pivot, other) in pivot.iter_mut().zip(other) {
        let (old_pivot, old_other) = (*pivot, *other);
        *other = from_fn(|lane| old_other[lane] - coefficient[lane] * old_pivot[lane]);
        *pivot = from_fn(|lane| kept[lane] * old_pivot[lane] + gain[lane] * old_other[lane]);
    }
    *weight = from_fn(|lane| weight[lane] * kept[lane]);
    *pivot_weight = total;
}
