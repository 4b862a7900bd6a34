//! The graph's curves and marks, where its axis has another risk than the standard deviation.

use super::Spot;
use cp_solved::Solved;
use cp_solver::{Choice, Downside, Portfolio, Position};

/// From the least risk upwards. One with no top goes well past the risk that is `shown`.
pub(super) fn curve(frontier: &Downside, shown: f64) -> Vec<Spot> {
    let mut curve = frontier.curve((2000 / frontier.points().len()).clamp(1, 48));
    let top = frontier.points()[0].risk_or_std();
    curve.extend(frontier.curve_above(400, top + 4.0 * (shown - top)).into_iter().skip(1));
    curve
}

/// The variance's frontier, by the measure. One with no top goes up to the return `highest`.
pub(super) fn of_variance(solved: Solved, highest: f64) -> Vec<Spot> {
    const STEPS: usize = 60;
    let frontier = solved.solution.convex;
    let corners = Vec::from_iter(frontier.points().iter().map(|point| point.expected_return));
    let (low, high) =
        (corners[corners.len() - 1], if frontier.ray().is_some() { highest.max(corners[0]) } else { corners[0] });
    // The curve bends most near the least risk.
    let between = (0..=STEPS).map(|step| low + (high - low) * (step as f64 / STEPS as f64).powf(1.5));
    let mut returns = Vec::from_iter(between.chain(corners.iter().copied().step_by(corners.len().div_ceil(STEPS))));
    returns.sort_by(f64::total_cmp);
    let spot = |own: Portfolio| Some([solved.risk_of(&own.holdings())?, own.expected_return]);
    returns.into_iter().filter_map(|e| spot(frontier.select(Choice::Return(e)))).collect()
}

/// Of an amount in one asset. None for the variance.
pub(super) fn risk_of_asset(solved: Solved, asset: usize, amount: f64) -> Option<f64> {
    let mut amounts = vec![0.0; solved.downside.map(|_| solved.problem.assets().len())?];
    amounts[asset] = amount;
    solved.risk_of(&Position::new(amounts, amount))
}

/// Of an amount in the benchmark. None for the variance.
pub(super) fn risk_of_benchmark(solved: Solved, amount: f64) -> Option<f64> {
    let (measure, returns) = (solved.measure()?, solved.past_of_benchmark());
    Some(measure.risk(returns.iter().map(|own| amount * own).collect(), returns, amount))
}
