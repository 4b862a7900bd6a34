//! A portfolio's past returns as a histogram, with those that count as risk shaded.

use crate::words;
use cp_page::Palette;
use cp_page::figure::{Area, Figure, Ink, Layer, Scale, Shape};
use cp_solved::Selection;
use cp_solver::Measure;
use cp_study::Scene;
use std::collections::BTreeMap;

/// None if an asset that is held has no history. Under the variance, the tail is that of CVaR.
pub(crate) fn histogram(selection: &Selection, scene: &Scene) -> Option<Figure> {
    let Scene { run, formats, .. } = *scene;
    let (mut returns, budget) = (run.scenarios_of(run.problem?, &selection.portfolio.holdings())?, run.budget()?);
    let measure = run.measure().unwrap_or(Measure::Cvar { level: run.terms.risk.level });
    if measure == Measure::Tracking {
        returns.iter_mut().zip(run.past_of_benchmark()).for_each(|(own, index)| *own -= budget * index);
    }
    returns.sort_by(f64::total_cmp);
    let (count, mean) = (returns.len(), returns.iter().sum::<f64>() / returns.len() as f64);
    let (edge, shaded, mark) = match measure {
        Measure::Cvar { level } => {
            let worst = cp_core::text::rounded((1.0 - level) * count as f64, 13).ceil() as usize;
            let share = cp_core::text::rounded(100.0 * (1.0 - level), 10);
            (
                returns[worst.clamp(1, count) - 1],
                words::worst_share(share),
                (-measure.risk(returns.clone(), &[], budget), words::their_mean()),
            )
        }
        Measure::Semivariance { threshold: Some(floor) } => {
            (floor * budget, words::below_threshold(), (mean, words::mean()))
        }
        Measure::Tracking => (0.0, words::behind_benchmark(), (mean, words::mean())),
        Measure::Mad | Measure::Semivariance { threshold: None } => (mean, words::below_mean(), (mean, words::mean())),
    };
    let [tail, rest] = bars(&returns, edge);
    let layers = vec![
        Layer::new(scene.say(shaded), Palette::nth(5), Shape::Bars(tail)),
        Layer::new(scene.say(words::other_dates()), Palette::nth(1), Shape::Bars(rest)),
        Layer::new(
            "",
            Ink::Text,
            Shape::Upright(mark.0, format!("{} {}", scene.say(mark.1), formats.returns.format(mark.0))),
        ),
    ];
    let title = if measure == Measure::Tracking { words::lead_over } else { words::return_over };
    let axes = [
        (scene.say(title(run.interval()?)), Scale::Numbers(formats.returns)),
        (scene.say(words::dates()), Scale::Numbers(formats.fixed(0))),
    ];
    Some(Figure::new(scene.say(words::past_of(&selection.label)), axes, layers))
}

/// Those up to the edge, and those above it; no bar has both. `returns` are in order.
fn bars(returns: &[f64], edge: f64) -> [Vec<Area>; 2] {
    let (range, bins) = (returns[returns.len() - 1] - returns[0], (2.0 * (returns.len() as f64).sqrt()).min(70.0));
    let (width, mut counts) = (if range > 1e-12 { range / bins } else { 1e-4 }, BTreeMap::<i64, f64>::new());
    returns.iter().for_each(|own| *counts.entry(((own - edge) / width).ceil() as i64).or_default() += 1.0);
    let bar = |(bin, count): (&i64, &f64)| {
        let right = edge + *bin as f64 * width;
        Area { low: [right - 0.96 * width, 0.0], high: [right - 0.04 * width, *count] }
    };
    [counts.range(..=0).map(bar).collect(), counts.range(1..).map(bar).collect()]
}

#[test]
fn the_edge_itself_is_in_the_tail_and_every_return_is_counted() {
    let [tail, rest] = bars(&[-0.05, -0.02, -0.02, -0.019, 0.0, 0.03], -0.02);
    assert_eq!([&tail, &rest].map(|bars| bars.iter().map(|bar| bar.high[1]).sum::<f64>()), [3.0, 3.0]);
    assert!(tail.iter().all(|bar| bar.high[0] < -0.02) && rest.iter().all(|bar| bar.low[0] > -0.02));
}
