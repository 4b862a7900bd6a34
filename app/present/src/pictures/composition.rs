//! The amounts and the cash along the efficient set. Against the return they are straight between critical points.

use crate::chart::{over_horizon, unless_proven};
use crate::figure::{Figure, Ink, Layer, Scale, Shape};
use crate::messages;
use cp_core::Language;
use cp_page::Palette;
use cp_page::stacked_bands;
use cp_pipeline::{Results, Selection};
use cp_solver::{Choice, Downside, Efficient, Frontier, Line, Position};

/// Each return with the amounts there, by rising return.
type Samples = Vec<(f64, Vec<f64>)>;

/// A selection is marked only if it is the mix that is drawn at its return.
pub fn composition(results: &Results, selections: &[Selection], language: Language) -> Option<Figure> {
    let (frontier, formats, budget) = (results.solution()?.convex, results.own_formats(language), results.budget()?);
    let marked: Vec<&Selection> = selections.iter().filter(|chosen| results.is_efficient(&chosen.portfolio)).collect();
    let highest = marked.iter().map(|chosen| chosen.portfolio.expected_return).fold(f64::NEG_INFINITY, f64::max);
    let samples = match (&results.arcs, &results.downside) {
        (Some(_), _) => steps(results)?,
        (_, Some(downside)) => corners(downside, highest),
        (None, None) => samples(frontier, highest),
    };
    let samples = widened(with_lines(samples, results, highest)?);
    let cash: Vec<f64> = samples.iter().map(|(_, amounts)| Position::new(amounts.clone(), budget).cash).collect();
    let mut layers = stacked_bands(frontier.assets(), &samples, &cash, &Palette::of(results), language);
    let upright = |chosen: &&Selection| Shape::Upright(chosen.portfolio.expected_return, chosen.label.clone());
    layers.extend(marked.iter().map(|chosen| Layer::new("", Ink::Text, upright(chosen))));
    let axes = [
        (over_horizon(messages::expected_return(), results).text(language).into(), Scale::Numbers(formats.returns)),
        (messages::amount().text(language).into(), Scale::Numbers(formats.amounts)),
    ];
    Some(Figure::new(unless_proven(messages::composition(), results).text(language).into(), axes, layers))
}

/// A frontier with no top is followed at least up to the return `highest`.
fn samples(frontier: &Frontier, highest: f64) -> Samples {
    let points = frontier.points();
    // An amount that changes sign does so between critical points.
    let has_short_sales =
        frontier.ray().is_some() || points.iter().any(|point| point.weights.iter().any(|weight| *weight < 0.0));
    let parts = if has_short_sales { (200 / points.len()).max(1) } else { 1 };
    let mut etas: Vec<f64> = points.iter().rev().map(|point| point.eta).collect();
    if frontier.ray().is_some() {
        let ends = [Choice::Std(2.0 * points[0].std()), Choice::Return(highest)].map(|end| frontier.select(end).eta);
        etas.push(ends[0].max(1.1 * ends[1]).max(2.0 * points[0].eta).max(1e-9));
    }
    let between = etas
        .array_windows()
        .flat_map(|[from, to]| (0..parts).map(move |part| from + (to - from) * part as f64 / parts as f64));
    let portfolios = between.chain(etas.last().copied()).map(|eta| frontier.select(Choice::Eta(eta)));
    portfolios.map(|portfolio| (portfolio.expected_return, portfolio.weights)).collect()
}

/// The same for another measure of risk, whose eta may stand still.
fn corners(frontier: &Downside, highest: f64) -> Samples {
    let points = frontier.points();
    let mut returns = Vec::from_iter(points.iter().rev().map(|point| point.expected_return));
    if frontier.ray().is_some() {
        let twice = frontier.of_variance().select(Choice::Std(2.0 * points[0].std())).expected_return;
        returns.push(twice.max(highest + 0.1 * (highest - returns[0])));
    }
    let parts = (200 / points.len()).max(1);
    let between = returns
        .array_windows()
        .flat_map(|[from, to]| (0..parts).map(move |part| from + (to - from) * part as f64 / parts as f64));
    between.chain(returns.last().copied()).map(|e| (e, frontier.select(Choice::Return(e)).weights)).collect()
}

/// The same for arcs. A return in a gap has the portfolio that it would choose: the lowest of the arc above.
fn steps(results: &Results) -> Option<Samples> {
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

/// Puts the lines in the place of what they beat. The borrowing line has no end, and goes a little past `highest`.
fn with_lines(mut samples: Samples, results: &Results, highest: f64) -> Option<Samples> {
    let top = samples[samples.len() - 1].0.max(highest);
    let at = |e: f64| results.efficient(Choice::Return(e)).map(|portfolio| (e, portfolio.weights));
    let tangent = |line: &Line| (line.tangent.expected_return, line.tangent.weights.clone());
    if let Some(line) = &results.market.lending {
        samples.retain(|(e, _)| *e >= line.tangent.expected_return);
        samples.splice(0..0, [at(line.riskless_return)?, tangent(line)]);
    }
    if let Some(line) = &results.market.borrowing {
        let e = line.tangent.expected_return;
        samples.retain(|(own, _)| *own < e);
        samples.extend([tangent(line), at(top.max(e) + 0.25 * (e - line.riskless_return))?]);
    }
    Some(samples)
}

/// A lone portfolio gets some width.
fn widened(mut samples: Samples) -> Samples {
    samples.dedup();
    match &samples[..] {
        [(e, weights)] => [-1.0, 1.0].map(|side| (e + side * 0.01 * e.abs().max(0.01), weights.clone())).into(),
        _ => samples,
    }
}
