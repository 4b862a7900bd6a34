//! Each asset's part in a portfolio's risk.

use cp_core::Problem;
use cp_linalg::{add_scaled, column, dot};

/// `x(i) (Sx)(i) / v`, which add up to 1. None if the portfolio has no risk.
pub fn risk_shares(problem: &Problem, amounts: &[f64]) -> Option<Vec<f64>> {
    /// Of the variance that the portfolio would have if no asset hedged another.
    const RISKLESS: f64 = 1e-14;
    let covariance = problem.covariance();
    let part =
        |(i, amount): (usize, &f64)| if *amount == 0.0 { 0.0 } else { amount * dot(column(covariance, i), amounts) };
    let parts: Vec<f64> = amounts.iter().enumerate().map(part).collect();
    let variance: f64 = parts.iter().sum();
    let unhedged: f64 = amounts.iter().enumerate().map(|(i, amount)| amount.abs() * covariance[(i, i)].sqrt()).sum();
    (variance > RISKLESS * unhedged * unhedged).then(|| parts.iter().map(|part| part / variance).collect())
}

/// Risk parity: the shares, adding up to 1, at which every risky asset has the same part in the risk.
/// The model's constraints play no part. None if some mix of those assets has no risk.
///
/// It minimises `x'Sx/2 - sum ln x(i)`, one amount at a time; there `x(i) (Sx)(i) = 1`.
pub fn equal_risk(problem: &Problem) -> Option<Vec<f64>> {
    const SWEEPS: usize = 2000;
    const SETTLED: f64 = 1e-10;
    let (covariance, size) = (problem.covariance(), problem.assets().len());
    let risky: Vec<usize> = (0..size).filter(|i| covariance[(*i, *i)] > 0.0).collect();
    let (mut amounts, mut marginal) = (vec![0.0; size], vec![0.0; size]);
    for _ in 0..SWEEPS {
        for &i in &risky {
            let own = covariance[(i, i)];
            let others = marginal[i] - own * amounts[i];
            let best = 2.0 / (others + (others * others + 4.0 * own).sqrt());
            add_scaled(&mut marginal, best - amounts[i], column(covariance, i));
            amounts[i] = best;
        }
        // Scaling all together removes the error that single steps are slowest at.
        let scale = (risky.len() as f64 / dot(&amounts, &marginal)).sqrt();
        for number in amounts.iter_mut().chain(&mut marginal) {
            *number *= scale;
        }
        if !scale.is_finite() {
            return None;
        } else if risky.iter().all(|i| (amounts[*i] * marginal[*i] - 1.0).abs() < SETTLED) {
            let total: f64 = amounts.iter().sum();
            return Some(amounts.iter().map(|amount| amount / total).collect());
        }
    }
    None
}
