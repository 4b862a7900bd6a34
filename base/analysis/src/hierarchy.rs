//! Hierarchical risk parity (López de Prado, 2016).

use cp_core::{Failure, Problem, Progress, limits};
use cp_linalg::{column, gram};
use nalgebra::DMatrix;

/// The shares, adding up to 1. An asset without risk gets none; there are none if no asset has any.
#[doc(hidden)]
pub fn hierarchical_parity(problem: &Problem, progress: &dyn Progress) -> Result<Option<Vec<f64>>, Failure> {
    let (covariance, size) = (&**problem.covariance(), problem.assets().len());
    let risky: Vec<usize> = (0..size).filter(|i| covariance[(*i, *i)] > 0.0).collect();
    if risky.is_empty() {
        return Ok(None);
    }
    let order = leaves(risky.len(), shortest_links(&products(covariance, &risky, progress)?));
    let mut shares = vec![0.0; size];
    bisect(covariance, &Vec::from_iter(order.into_iter().map(|at| risky[at])), 1.0, &mut shares);
    Ok(Some(shares))
}

/// `d'd`, where `d = sqrt((1 - correlation) / 2)`.
fn products(covariance: &DMatrix<f64>, risky: &[usize], progress: &dyn Progress) -> Result<DMatrix<f64>, Failure> {
    const ROWS_AT_A_TIME: usize = 512;
    limits::ensure_room(2 * risky.len().pow(2))?;
    let risks: Vec<f64> = covariance.diagonal().iter().map(|variance| variance.sqrt()).collect();
    let distance = |i: usize, j: usize| match i == j {
        true => 0.0,
        false => ((1.0 - covariance[(i, j)] / (risks[i] * risks[j])) / 2.0).max(0.0).sqrt(),
    };
    let mut total = DMatrix::zeros(risky.len(), risky.len());
    for (done, rows) in risky.chunks(ROWS_AT_A_TIME).enumerate() {
        progress.check((done * ROWS_AT_A_TIME) as f64 / risky.len() as f64)?;
        total += gram(&DMatrix::from_fn(rows.len(), risky.len(), |i, j| distance(rows[i], risky[j])), 1.0);
    }
    Ok(total)
}

/// The links of single linkage, shortest first. They are those of the least spanning tree, by Prim's method.
fn shortest_links(products: &DMatrix<f64>) -> Vec<[usize; 2]> {
    /// Squared distances are rounded to this, so that equal ones are not told apart by rounding errors.
    const GRAIN: f64 = 1e-11;
    let squares = products.diagonal();
    // Each asset outside the tree, with its distance to it and its nearest member.
    let mut outside: Vec<(f64, usize, usize)> = (1..products.nrows()).map(|asset| (f64::INFINITY, 0, asset)).collect();
    let (mut newest, mut links) = (0, Vec::new());
    loop {
        for (distance, nearest, asset) in &mut outside {
            let own = ((squares[newest] + squares[*asset] - 2.0 * column(products, newest)[*asset]) / GRAIN).round();
            if own < *distance {
                (*distance, *nearest) = (own, newest);
            }
        }
        let Some(next) = (0..outside.len()).min_by(|a, b| outside[*a].0.total_cmp(&outside[*b].0)) else { break };
        newest = outside[next].2;
        links.push(outside.remove(next));
    }
    links.sort_by(|a, b| a.0.total_cmp(&b.0));
    links.into_iter().map(|(_, nearest, asset)| [nearest, asset]).collect()
}

/// The assets in the order of the tree, where the older cluster of each link goes first.
fn leaves(size: usize, links: Vec<[usize; 2]>) -> Vec<usize> {
    let mut clusters: Vec<Vec<usize>> = (0..size).map(|asset| vec![asset]).collect();
    let mut homes: Vec<usize> = (0..size).collect();
    for link in links {
        let [a, b] = link.map(|asset| homes[asset]);
        let joined = [a.min(b), a.max(b)].map(|cluster| std::mem::take(&mut clusters[cluster])).concat();
        joined.iter().for_each(|asset| homes[*asset] = clusters.len());
        clusters.push(joined);
    }
    clusters.pop().unwrap_or_default()
}

fn bisect(covariance: &DMatrix<f64>, assets: &[usize], share: f64, shares: &mut [f64]) {
    if let [only] = assets {
        shares[*only] = share;
        return;
    }
    let (first, second) = assets.split_at(assets.len() / 2);
    let [one, other] = [first, second].map(|half| variance(covariance, half));
    let part = if one + other > 0.0 { other / (one + other) } else { 0.5 };
    bisect(covariance, first, share * part, shares);
    bisect(covariance, second, share * (1.0 - part), shares);
}

/// Under weights that are inverse to the assets' variances.
fn variance(covariance: &DMatrix<f64>, assets: &[usize]) -> f64 {
    let weights: Vec<f64> = assets.iter().map(|i| covariance[(*i, *i)].recip()).collect();
    let weighted = || assets.iter().zip(&weights);
    let sum: f64 =
        weighted().map(|(j, outer)| outer * weighted().map(|(i, own)| own * covariance[(*i, *j)]).sum::<f64>()).sum();
    sum.max(0.0) / weights.iter().sum::<f64>().powi(2)
}
