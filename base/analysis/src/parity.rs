//! Risk parity. It minimises `x'Sx/2 - sum ln x(i)`, where `x(i) (Sx)(i) = 1`.

use cp_core::{Failure, Problem, Progress, Unwatched};
use cp_linalg::{add_scaled, column, dot};
use nalgebra::DMatrix;

/// The shares, adding up to 1, at which every risky asset has the same part in the risk.
/// The model's constraints play no part. None if some mix of those assets has no risk.
pub fn equal_risk(problem: &Problem) -> Option<Vec<f64>> {
    risk_parity(problem, &Unwatched).ok().flatten()
}

/// [`equal_risk`], which can be cancelled.
#[doc(hidden)]
pub fn risk_parity(problem: &Problem, progress: &dyn Progress) -> Result<Option<Vec<f64>>, Failure> {
    const ROUNDS: usize = 200;
    const SETTLED: f64 = 1e-10;
    /// Of the risk that a mix would have if no asset hedged another.
    const RISKLESS: f64 = 1e-5;
    let (covariance, size) = (&**problem.covariance(), problem.assets().len());
    let risky = (0..size).filter(|i| covariance[(*i, *i)] > 0.0).collect();
    let mut search = Search { covariance, risky, amounts: vec![0.0; size], marginal: vec![0.0; size] };
    for _ in 0..ROUNDS {
        search.sweep();
        let unhedged: f64 = search.risky.iter().map(|i| search.amounts[*i] * covariance[(*i, *i)].sqrt()).sum();
        if !unhedged.is_finite() || (search.risky.len() as f64).sqrt() <= RISKLESS * unhedged {
            break;
        }
        let error =
            search.risky.iter().map(|i| (search.amounts[*i] * search.marginal[*i] - 1.0).abs()).fold(0.0, f64::max);
        if error < SETTLED {
            let total: f64 = search.amounts.iter().sum();
            return Ok(Some(search.amounts.iter().map(|amount| amount / total).collect()));
        }
        let done = (error.ln() / SETTLED.ln()).clamp(0.0, 1.0);
        // A step is rough while it is far off, and never finer than the end needs.
        let tolerance = error.sqrt().min(0.2).max(0.1 * SETTLED / error);
        let (step, effect) = search.newton_step(tolerance, &|_| progress.proceed(done))?;
        search.advance(&step, &effect);
    }
    Ok(None)
}

struct Search<'a> {
    covariance: &'a DMatrix<f64>,
    risky: Vec<usize>,
    amounts: Vec<f64>,
    /// The covariance times the amounts.
    marginal: Vec<f64>,
}

impl Search<'_> {
    /// The best value of each amount in turn, then of their common scale. It keeps Newton's steps long.
    fn sweep(&mut self) {
        for &i in &self.risky {
            let own = self.covariance[(i, i)];
            let others = self.marginal[i] - own * self.amounts[i];
            let root = (others * others + 4.0 * own).sqrt();
            let best = if others > 0.0 { 2.0 / (others + root) } else { (root - others) / (2.0 * own) };
            add_scaled(&mut self.marginal, best - self.amounts[i], column(self.covariance, i));
            self.amounts[i] = best;
        }
        let scale = (self.risky.len() as f64 / dot(&self.amounts, &self.marginal)).sqrt();
        self.amounts.iter_mut().chain(&mut self.marginal).for_each(|number| *number *= scale);
    }

    /// By conjugate gradients, which need only products. Also gives the covariance times the step.
    fn newton_step(&self, tolerance: f64, progress: &dyn Progress) -> Result<(Vec<f64>, Vec<f64>), Failure> {
        const MOST_PRODUCTS: usize = 200;
        let size = self.amounts.len();
        let [mut barrier, mut scales, mut residual, mut step, mut effect, mut direction] =
            [(); 6].map(|()| vec![0.0; size]);
        for &i in &self.risky {
            barrier[i] = self.amounts[i].powi(-2);
            scales[i] = (self.covariance[(i, i)] + barrier[i]).recip();
            residual[i] = self.amounts[i].recip() - self.marginal[i];
        }
        let length = |residual: &[f64]| residual.iter().zip(&scales).map(|(own, scale)| own * own * scale).sum::<f64>();
        let (goal, mut previous) = (tolerance * tolerance * length(&residual), f64::INFINITY);
        for _ in 0..MOST_PRODUCTS {
            progress.check(0.0)?;
            let present = length(&residual);
            if present <= goal {
                break;
            }
            (0..size).for_each(|i| direction[i] = scales[i] * residual[i] + present / previous * direction[i]);
            let product = self.times(&direction);
            let curved: Vec<f64> = (0..size).map(|i| product[i] + barrier[i] * direction[i]).collect();
            let distance = present / dot(&direction, &curved);
            add_scaled(&mut step, distance, &direction);
            add_scaled(&mut effect, distance, &product);
            add_scaled(&mut residual, -distance, &curved);
            previous = present;
        }
        Ok((step, effect))
    }

    /// The time goes on fetching the matrix, so only its lower triangle is read, by two threads if it is large.
    fn times(&self, vector: &[f64]) -> Vec<f64> {
        const LARGE: usize = 500;
        let half = |first: usize| {
            let mut product = vec![0.0; vector.len()];
            for &i in self.risky.iter().skip(first).step_by(2) {
                let lower = &column(self.covariance, i)[i..];
                product[i] += dot(lower, &vector[i..]);
                add_scaled(&mut product[i + 1..], vector[i], &lower[1..]);
            }
            product
        };
        let (mut even, odd) =
            if vector.len() < LARGE { (half(0), half(1)) } else { rayon::join(|| half(0), || half(1)) };
        add_scaled(&mut even, 1.0, &odd);
        even
    }

    /// To the lowest point along a step, found by bisection.
    fn advance(&mut self, step: &[f64], effect: &[f64]) {
        const FARTHEST: f64 = 16.0;
        const HALVINGS: usize = 40;
        let (start, curvature) = (dot(step, &self.marginal), dot(step, effect));
        let slope = |at: f64| {
            start + at * curvature
                - self.risky.iter().map(|i| step[*i] / (self.amounts[*i] + at * step[*i])).sum::<f64>()
        };
        let walls = self.risky.iter().filter(|i| step[**i] < 0.0).map(|i| -self.amounts[*i] / step[*i]);
        let (mut low, mut high) = (0.0, walls.fold(FARTHEST, f64::min));
        for _ in 0..HALVINGS {
            let middle = (low + high) / 2.0;
            if slope(middle) < 0.0 { low = middle } else { high = middle }
        }
        add_scaled(&mut self.amounts, low, step);
        add_scaled(&mut self.marginal, low, effect);
    }
}
