//! How far one project is from another. Assets are matched by name, and budgets are scaled to 1.

use super::Answer;
use cp_filter::Quote;
use cp_pipeline::{Results, Selection};
use cp_solver::Choice;
use std::collections::{BTreeMap, BTreeSet};

/// Smaller differences come from the order of the assets, or from a spreadsheet's fifteen digits.
const ROUNDING: f64 = 1e-9;

fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= ROUNDING * a.abs().max(b.abs()).max(1e-3)
}

/// The series that only one has, or that differ on some date. None if neither has prices.
pub(super) fn other_series(key: &Results, own: &Results) -> Option<Vec<String>> {
    let quotes = [&key.prices, &own.prices].map(|prices| {
        let mut by_name = BTreeMap::<&str, Vec<&Quote>>::new();
        for series in prices.iter().flat_map(|files| files.iter()).flat_map(|file| &file.series) {
            by_name.entry(series.name()).or_default().extend(series.quotes());
        }
        by_name.values_mut().for_each(|quotes| quotes.sort_by_key(|quote| quote.date));
        by_name
    });
    let differs = |name: &&str| match quotes.each_ref().map(|all| all.get(name)) {
        [Some(a), Some(b)] => {
            a.len() != b.len() || a.iter().zip(b).any(|(a, b)| a.date != b.date || !is_same(a.price, b.price))
        }
        _ => true,
    };
    let names = BTreeSet::from_iter(quotes.iter().flat_map(|all| all.keys().copied()));
    (!names.is_empty()).then(|| names.into_iter().filter(differs).map(String::from).collect())
}

/// The assets of the key's model whose return, risk or correlations are not the same.
pub(super) fn other_estimates(key: &Results, own: &Results) -> Option<Vec<String>> {
    let (ours, theirs) = (key.any_estimates()?, own.any_estimates()?);
    let assets = key.problem.as_ref()?.assets();
    let places =
        Vec::from_iter(assets.iter().map(|name| ours.assets().position(name).zip(theirs.assets().position(name))));
    let has_same_moments =
        |(a, b): &&(usize, usize)| is_same(ours.er()[*a], theirs.er()[*b]) && is_same(ours.std()[*a], theirs.std()[*b]);
    // One wrong series changes a correlation of every other, and should be named alone.
    let sound = Vec::from_iter(places.iter().flatten().filter(has_same_moments));
    let is_alike = |own @ (a, b): &(usize, usize)| {
        has_same_moments(&own)
            && sound.iter().all(|(c, d)| is_same(ours.correlation()[(*c, *a)], theirs.correlation()[(*d, *b)]))
    };
    Some(
        assets
            .iter()
            .zip(&places)
            .filter(|(_, places)| !places.as_ref().is_some_and(is_alike))
            .map(|(name, _)| name.clone())
            .collect(),
    )
}

fn unit(results: &Results) -> f64 {
    results.money().map_or(1.0, f64::abs)
}

fn beyond_rounding(gap: f64) -> f64 {
    if gap < ROUNDING { 0.0 } else { gap }
}

/// The largest difference in risk at one return; beyond the end of either frontier, in return too.
pub(super) fn between_frontiers(key: &Results, own: &Results) -> Option<f64> {
    const STEPS: usize = 200;
    let mut returns = Vec::new();
    for results in [key, own] {
        let solution = results.solution()?;
        let corners = solution.points.iter().map(|point| point.expected_return);
        let riskless = results.market.lending.iter().map(|line| line.riskless_return);
        // A frontier without a top is followed some way.
        let is_endless = solution.ray.is_some() || results.market.borrowing.is_some();
        let beyond = results.efficient(Choice::Risk(2.0 * solution.points[0].risk_or_std())).filter(|_| is_endless);
        returns.extend(corners.chain(riskless).chain(beyond.map(|own| own.expected_return)).map(|e| e / unit(results)));
    }
    let [low, high] = [f64::min, f64::max].map(|end| returns.iter().copied().fold(returns[0], end));
    returns.extend((1..STEPS).map(|step| low + (high - low) * step as f64 / STEPS as f64));
    let gap = |e: f64| {
        let spot = |results: &Results| {
            let portfolio = results.efficient(Choice::Return(e * unit(results)))?;
            Some([portfolio.risk_or_std(), portfolio.expected_return].map(|number| number / unit(results)))
        };
        let (a, b) = (spot(key)?, spot(own)?);
        Some((a[0] - b[0]).abs().max((a[1] - b[1]).abs()))
    };
    returns.into_iter().filter_map(gap).reduce(f64::max).map(beyond_rounding)
}

/// The largest difference in one amount, between each of the key's portfolios and the nearest of the other's.
pub(super) fn between_selections(key: &Answer, own: &Answer) -> Option<f64> {
    let shares = |answer: &Answer| {
        let assets = Vec::from_iter(answer.results.problem.iter().flat_map(|problem| problem.assets().iter().cloned()));
        let by_name = |Selection { portfolio, .. }: &Selection| {
            let cash = (String::new(), portfolio.cash.unwrap_or(0.0));
            let amounts = assets.iter().cloned().zip(portfolio.weights.iter().copied()).chain([cash]);
            BTreeMap::from_iter(amounts.map(|(name, amount)| (name, amount / unit(&answer.results))))
        };
        Vec::from_iter(answer.selections.iter().map(by_name))
    };
    let gap = |a: &BTreeMap<String, f64>, b: &BTreeMap<String, f64>| {
        let difference = |name| (a.get(name).unwrap_or(&0.0) - b.get(name).unwrap_or(&0.0)).abs();
        a.keys().chain(b.keys()).map(difference).fold(0.0, f64::max)
    };
    let theirs = shares(own);
    let nearest = |wanted| theirs.iter().map(|other| gap(wanted, other)).reduce(f64::min);
    shares(key).iter().filter_map(nearest).reduce(f64::max).map(beyond_rounding)
}
