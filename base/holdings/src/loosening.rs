//! A covariance that is nowhere above S, in which the assets that are far from being held hedge the others less.
//!
//! In a short sample, the many assets that nobody holds explain by chance most of the risk of those that are held, and
//! leave no diagonal to take. But where no amount is negative, lowering any cell of S still gives a bound.
//! Write `S = b b' + R`, with b the risk that each asset shares with a good portfolio. An asset's b is cut, though not
//! so far that it becomes worth holding, and that pays for scaling its row of R towards zero.

use crate::bound_point::BoundPoint;
use crate::choices::{Choices, Role};
use crate::rules::Rules;
use nalgebra::DMatrix;

/// The share that is used of the cut that would just bring an asset in. The rest keeps it out as the choices change.
const USED_SHARE: f64 = 0.7;
/// As the bound rises towards the best variance known, more assets come in. So much of that rise is left to spare.
const SPARED_RISE: f64 = 0.8;

/// By asset.
pub(crate) struct Loosening(Vec<Row>);

#[derive(Clone, Copy)]
struct Row {
    shared: f64,
    cut: f64,
    scale: f64,
}

impl Loosening {
    /// One for these choices and all that follow from them, which should bring no asset into any of the `points`.
    ///
    /// The first point gives b, and `best` is the least variance known at its return.
    pub(crate) fn fit(rules: &Rules, choices: &Choices, points: &[&BoundPoint], best: f64) -> Option<Self> {
        let problem = rules.problem;
        let staying: Vec<usize> = choices.with(Role::In).chain(choices.with(Role::Open)).collect();
        let covariances = points[0].covariances(problem);
        let risk = points[0].total(&covariances).sqrt();
        let shared: Vec<f64> = covariances.iter().map(|covariance| covariance / risk).collect();
        if !staying.iter().all(|&asset| (0.0..f64::INFINITY).contains(&shared[asset]) && !problem.shortable()[asset]) {
            return None;
        }
        let cuts = cuts(rules, choices, points, &shared, SPARED_RISE * (best / risk - risk).max(0.0));
        // Two assets' cuts lower their cell by `cut[j] (b[i] - cut[i]/2)` and its mirror image; each pays for its own scale.
        let scale = |j: usize| {
            let covariances = cp_linalg::column(problem.covariance(), j);
            let mut shrinkage = 1.0_f64;
            for &i in &staying {
                let hedge = shared[i] * shared[j] - covariances[i];
                if hedge > 0.0 {
                    shrinkage = shrinkage.min(cuts[j] * (shared[i] - 0.5 * cuts[i]) / hedge);
                }
            }
            1.0 - shrinkage
        };
        let row = |j: usize| Row { shared: shared[j], cut: cuts[j], scale: if cuts[j] > 0.0 { scale(j) } else { 1.0 } };
        cuts.iter().any(|cut| *cut > 0.0).then(|| Self((0..cuts.len()).map(row).collect()))
    }

    /// What stands for the `covariance` of two different assets.
    pub(crate) fn cell(&self, i: usize, j: usize, covariance: f64) -> f64 {
        self.0[i].cell(self.0[j], covariance)
    }

    /// Lowers the covariance of these assets. Their variances stay.
    pub(crate) fn apply(&self, covariance: &mut DMatrix<f64>, assets: &[usize]) {
        let rows: Vec<Row> = assets.iter().map(|asset| self.0[*asset]).collect();
        for (place, column) in covariance.as_mut_slice().chunks_mut(rows.len()).enumerate() {
            let (own, variance) = (rows[place], column[place]);
            for (cell, row) in column.iter_mut().zip(&rows) {
                *cell = own.cell(*row, *cell);
            }
            column[place] = variance;
        }
    }
}

impl Row {
    fn cell(self, other: Self, covariance: f64) -> f64 {
        let rest = covariance - self.shared * other.shared;
        (self.shared - self.cut) * (other.shared - other.cut) + self.scale * other.scale * rest
    }
}

/// By asset, from 0 to its b. The prices of the constraints are guessed, as a wrong guess only weakens the bound.
fn cuts(rules: &Rules, choices: &Choices, points: &[&BoundPoint], shared: &[f64], spared: f64) -> Vec<f64> {
    let mut cuts = vec![0.0; shared.len()];
    for asset in choices.with(Role::Open) {
        cuts[asset] = shared[asset];
    }
    for point in points {
        let (harms, exposure) = (point.harms(rules.problem), point.total(shared));
        let (mut free_harm, mut free_amount) = (0.0, 0.0);
        for &(asset, amount) in &point.held {
            cuts[asset] = 0.0;
            if choices.roles[asset] == Role::Open && amount < rules.terms[asset].most {
                free_harm += amount * harms[asset];
                free_amount += amount;
            }
        }
        if free_amount > 0.0 {
            for (cut, harm) in cuts.iter_mut().zip(harms) {
                *cut = cut.min(USED_SHARE * (harm - free_harm / free_amount) / exposure - spared).max(0.0);
            }
        }
    }
    cuts
}

#[cfg(test)]
mod tests {
    use super::*;
    use cp_core::{Assets, Problem};

    /// Both follow from the construction, whatever the portfolio, and together they make it a convex bound.
    #[test]
    fn no_cell_rises_and_no_variance_is_negative() {
        let mut lowered = 0;
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (size, dates) = (rng.usize(4..30), rng.usize(3..40));
            let market: Vec<f64> = (0..dates).map(|_| rng.f64() - 0.5).collect();
            let betas: Vec<f64> = (0..size).map(|asset| 0.5 + 2.0 * asset as f64 / size as f64).collect();
            let returns = DMatrix::from_fn(dates, size, |date, asset| betas[asset] * market[date] + rng.f64() - 0.5);
            let (whole, er) = (returns.tr_mul(&returns), (0..size).map(|_| rng.f64()).collect());
            let assets = Assets::new((0..size).map(|asset| format!("A{asset}"))).unwrap();
            let problem = Problem::new(assets, er, whole.clone()).unwrap();
            let choices = Choices { roles: vec![Role::Open; size], fees: (0, 0) };
            let point = BoundPoint { eta: rng.f64(), held: (0..3).map(|asset| (asset, rng.f64())).collect() };
            let Some(loosening) = Loosening::fit(&Rules::new(&problem, 0..0), &choices, &[&point], 0.0) else {
                continue;
            };
            let mut loose = whole.clone();
            loosening.apply(&mut loose, &Vec::from_iter(0..size));
            let rounding = 1e-12 * whole.max();
            assert!((&loose - &whole).max() <= rounding, "seed {seed}");
            assert!(loose.symmetric_eigenvalues().min() >= -rounding, "seed {seed}");
            lowered += usize::from((&whole - &loose).max() > 0.01 * whole.max());
        }
        assert!(lowered > 100, "{lowered}");
    }
}
