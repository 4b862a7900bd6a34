//! A bound that knows that few holdings cannot spread their own risks (the perspective form).
//!
//! Take from S a diagonal D that leaves it positive definite, and write y = sqrt(D) x. If at most m of some assets
//! are held, their part `Σ y²` of the variance is at least `(Σ y)² / m`, by Cauchy and Schwarz. That is again a
//! convex quadratic, so a node stays an ordinary problem with another covariance.

use crate::choices::{Choices, Role};
use crate::loosening::Loosening;
use crate::relaxation::Narrowing;
use crate::rules::Rules;
use cp_linalg::{CholeskyFactor, add_scaled, dot};
use nalgebra::DMatrix;

/// Fitting takes the cube of the number of assets that give to the diagonal, and each takes from the others' share.
/// But an asset that gives nothing is the relaxation's way out, so those that are nearly held give too.
const GIVERS_A_HOLDING: usize = 2;
const FEWEST_GIVERS: usize = 60;
const MOST_GIVERS: usize = 300;
/// Beyond this many assets, even one factorisation takes longer than the bound saves.
const MOST_ASSETS: usize = 1200;
/// An asset with less of its variance to itself is a mix of the others, and leaves no diagonal to take.
const LEAST_OWN_SHARE: f64 = 1e-7;
/// The share of the fitted diagonal that is used. The rest covers the rounding in the fit.
const SAFE_SHARE: f64 = 0.999;

/// By asset, the square root of its entry in D.
pub(crate) struct Diagonal(Vec<f64>);

/// Open assets of which few can be held: their weights in a count add up to at most `room`.
pub(crate) struct Group {
    weights: Vec<(usize, f64)>,
    room: f64,
}

impl Group {
    /// Groups that share no asset, the most crowded first.
    pub(crate) fn all(rules: &Rules, choices: &Choices) -> Vec<Self> {
        let counts = rules.counts.iter().filter(|count| count.only_limits()).map(|count| (&count.weights, count.limit));
        let group = |(weights, limit): (&Vec<(usize, f64)>, f64)| Self {
            weights: weights.iter().copied().filter(|(asset, _)| choices.roles[*asset] == Role::Open).collect(),
            room: limit - choices.weight(weights, Role::In),
        };
        let mut groups: Vec<Self> = counts.chain([(&rules.payers, choices.fees.1 as f64)]).map(group).collect();
        groups.retain(|group| group.room > 0.0);
        groups.sort_by(|a, b| b.crowding(|_| true).total_cmp(&a.crowding(|_| true)));
        let mut is_taken = vec![false; choices.roles.len()];
        for group in &mut groups {
            group.weights.retain(|(asset, _)| !std::mem::replace(&mut is_taken[*asset], true));
        }
        groups.retain(|group| group.crowding(|_| true) > 1.0);
        groups
    }

    /// The weight of some of its assets, for each unit of room.
    pub(crate) fn crowding(&self, is_counted: impl Fn(usize) -> bool) -> f64 {
        self.weights.iter().filter(|term| is_counted(term.0)).map(|term| term.1).sum::<f64>() / self.room
    }
}

impl Diagonal {
    /// A diagonal for these choices and all that follow from them: large where `merits` are, then where `harms` are low.
    pub(crate) fn fit(
        rules: &Rules,
        choices: &Choices,
        groups: &[Group],
        loosening: Option<&Loosening>,
        merits: &[f64],
        harms: &[f64],
    ) -> Option<Self> {
        let covariance = rules.problem.covariance();
        let risks = covariance.diagonal().map(f64::sqrt);
        let is_risky = |asset: &usize| choices.roles[*asset] != Role::Out && risks[*asset] > 0.0;
        let members = groups.iter().flat_map(|group| &group.weights).map(|term| term.0);
        let mut givers: Vec<usize> = members.filter(is_risky).collect();
        givers.sort_by(|a, b| merits[*b].total_cmp(&merits[*a]).then(harms[*a].total_cmp(&harms[*b])));
        let holdings = merits.iter().filter(|merit| **merit > 0.0).count();
        givers.truncate((GIVERS_A_HOLDING * holdings).clamp(FEWEST_GIVERS, MOST_GIVERS));
        let mut order: Vec<usize> =
            (0..merits.len()).filter(is_risky).filter(|asset| !givers.contains(asset)).collect();
        order.extend(&givers);
        if givers.is_empty() || order.len() > MOST_ASSETS {
            return None;
        }
        let correlation = |a: usize, b: usize| {
            let (i, j) = (order[a], order[b]);
            let cell = covariance[(i, j)];
            loosening.map_or(cell, |loosening| loosening.cell(i, j, cell)) / (risks[i] * risks[j])
        };
        let inverse = end_of_inverse(correlation, order.len(), givers.len())?;
        let shares =
            largest_diagonal(inverse, &givers.iter().map(|asset| merits[*asset] * risks[*asset]).collect::<Vec<_>>());
        let mut roots = vec![0.0; merits.len()];
        for (asset, share) in givers.iter().zip(shares) {
            roots[*asset] = (SAFE_SHARE * share).sqrt() * risks[*asset];
        }
        roots.iter().all(|root| root.is_finite()).then_some(Self(roots))
    }

    /// Changes the narrowing's covariance wherever that raises the variance of `amounts`.
    pub(crate) fn tighten(
        &self,
        covariance: &mut DMatrix<f64>,
        narrowing: &Narrowing,
        groups: &[Group],
        amounts: &[f64],
    ) {
        for group in groups {
            let mut pooled = vec![0.0; narrowing.assets.len()];
            for (asset, weight) in self.worth_pooling(group, amounts) {
                let place = narrowing.place(asset).expect("an open asset stays");
                pooled[place] = self.0[asset] * (weight / group.room).sqrt();
                covariance[(place, place)] -= self.0[asset].powi(2);
            }
            for (column, factor) in covariance.as_mut_slice().chunks_mut(pooled.len()).zip(&pooled) {
                if *factor != 0.0 {
                    add_scaled(column, *factor, &pooled);
                }
            }
        }
    }

    /// The members but for those that are so large that their own square is the better bound.
    fn worth_pooling(&self, group: &Group, amounts: &[f64]) -> Vec<(usize, f64)> {
        let own = |term: &(usize, f64)| self.0[term.0] * amounts[term.0];
        let pooled = |term: &(usize, f64)| own(term) * (term.1 / group.room).sqrt();
        let mut members = group.weights.clone();
        loop {
            let total: f64 = members.iter().map(pooled).sum();
            let gain_apart = |term: &(usize, f64)| own(term).powi(2) - pooled(term) * (2.0 * total - pooled(term));
            match members.iter().position(|term| gain_apart(term) > 0.0) {
                Some(large) => drop(members.swap_remove(large)),
                None if total * total > members.iter().map(|term| own(term).powi(2)).sum() => return members,
                None => return Vec::new(),
            }
        }
    }
}

/// The last `kept` rows and columns of the inverse of a matrix, if it is clearly positive definite.
fn end_of_inverse(cell: impl Fn(usize, usize) -> f64, size: usize, kept: usize) -> Option<Vec<Vec<f64>>> {
    let (mut factor, mut end) = (CholeskyFactor::default(), CholeskyFactor::default());
    for j in 0..size {
        let mut above: Vec<f64> = (0..j).map(|i| cell(i, j)).collect();
        factor.solve_transposed(&mut above);
        let diagonal = Some(1.0 - dot(&above, &above)).filter(|own| *own > LEAST_OWN_SHARE)?.sqrt();
        factor.push_column(&above, diagonal);
        if j >= size - kept {
            end.push_column(&above[size - kept..], diagonal);
        }
    }
    let column = |j: usize| {
        let mut column: Vec<f64> = (0..kept).map(|i| f64::from(i == j)).collect();
        end.solve_transposed(&mut column);
        end.solve(&mut column);
        column
    };
    Some((0..kept).map(column).collect())
}

/// Maximises `Σ merit log d + barrier log det(C - D)` one d at a time, while the barrier shrinks. `inverse` is that of C.
fn largest_diagonal(mut inverse: Vec<Vec<f64>>, merits: &[f64]) -> Vec<f64> {
    const SWEEPS: usize = 10;
    const SHRINKAGE: f64 = 0.6;
    /// The merit of an asset that is not in use. With no diagonal it would be the relaxation's way out.
    const LEAST_MERIT: f64 = 0.05;
    let largest = cp_linalg::largest_size(merits).max(f64::MIN_POSITIVE);
    let (mut diagonal, mut barrier) = (vec![0.0; merits.len()], 1.0);
    let mut column = diagonal.clone();
    for _ in 0..SWEEPS {
        for (i, merit) in merits.iter().map(|merit| merit / largest + LEAST_MERIT).enumerate() {
            let change = (diagonal[i] + 1.0 / inverse[i][i]) * merit / (merit + barrier) - diagonal[i];
            let factor = change / (1.0 - change * inverse[i][i]);
            diagonal[i] += change;
            column.copy_from_slice(&inverse[i]);
            for (other, cell) in inverse.iter_mut().zip(&column) {
                add_scaled(other, factor * cell, &column);
            }
        }
        barrier *= SHRINKAGE;
    }
    diagonal
}
