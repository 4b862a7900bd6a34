//! Each asset's part in a portfolio's risk.

use cp_core::Problem;
use cp_linalg::{column, dot};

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
