//! The amounts along the frontier. Against the return they are straight between critical points.

use super::stack;
use crate::chart::{over_horizon, unless_proven};
use crate::figure::{Figure, Ink, Layer, Scale, Shape};
use crate::messages;
use crate::palette::Palette;
use cp_core::Language;
use cp_pipeline::{Results, Selection};
use cp_solver::{Choice, Frontier};

pub fn composition(results: &Results, selections: &[Selection], language: Language) -> Option<Figure> {
    let (frontier, formats) = (results.solution()?.convex, results.own_formats(language));
    let samples = if results.arcs.is_some() { steps(results)? } else { samples(frontier) };
    let mut layers = stack::bands(frontier.assets(), &widened(samples), &Palette::of(results), language);
    let upright = |chosen: &Selection| Shape::Upright(chosen.portfolio.expected_return, chosen.label.clone());
    layers.extend(selections.iter().map(|chosen| Layer::new("", Ink::Text, upright(chosen))));
    let axes = [
        (over_horizon(messages::expected_return(), results).text(language).into(), Scale::Numbers(formats.returns)),
        (messages::amount().text(language).into(), Scale::Numbers(formats.amounts)),
    ];
    Some(Figure::new(unless_proven(messages::composition(), results).text(language).into(), axes, layers))
}

/// The return and the amounts of some portfolios, by rising return.
fn samples(frontier: &Frontier) -> Vec<(f64, Vec<f64>)> {
    let points = frontier.points();
    // An amount that changes sign does so between critical points.
    let has_short_sales =
        frontier.ray().is_some() || points.iter().any(|point| point.weights.iter().any(|weight| *weight < 0.0));
    let parts = if has_short_sales { (200 / points.len()).max(1) } else { 1 };
    let mut etas: Vec<f64> = points.iter().rev().map(|point| point.eta).collect();
    if frontier.ray().is_some() {
        etas.push(frontier.select(Choice::Std(2.0 * points[0].std())).eta.max(2.0 * points[0].eta).max(1e-9));
    }
    let between = etas
        .array_windows()
        .flat_map(|[from, to]| (0..parts).map(move |part| from + (to - from) * part as f64 / parts as f64));
    let portfolios = between.chain(etas.last().copied()).map(|eta| frontier.select(Choice::Eta(eta)));
    portfolios.map(|portfolio| (portfolio.expected_return, portfolio.weights)).collect()
}

/// The same for arcs. A return in a gap has the portfolio that it would choose: the lowest of the arc above.
fn steps(results: &Results) -> Option<Vec<(f64, Vec<f64>)>> {
    let (points, mut samples) = (results.solution()?.points, Vec::new());
    // Without it, a lone portfolio at the bottom would have no width.
    let margin = 0.02 * (points[0].expected_return - points[points.len() - 1].expected_return);
    for (first, last) in results.arc_ends().into_iter().rev() {
        let below = points.get(last).map_or(points[last - 1].expected_return - margin, |point| point.expected_return);
        samples.push((below, points[last - 1].weights.clone()));
        samples
            .extend(points[first - 1..last].iter().rev().map(|point| (point.expected_return, point.weights.clone())));
    }
    samples.dedup();
    Some(samples)
}

/// A lone portfolio gets some width.
fn widened(samples: Vec<(f64, Vec<f64>)>) -> Vec<(f64, Vec<f64>)> {
    match &samples[..] {
        [(e, weights)] => [-1.0, 1.0].map(|side| (e + side * 0.01 * e.abs().max(0.01), weights.clone())).into(),
        _ => samples,
    }
}
