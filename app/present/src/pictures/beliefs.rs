//! What the views do to the expected returns, and how betas drift.

use super::words;
use crate::chart::over_horizon;
use crate::figure::{Figure, Ink, Layer, Scale, Shape};
use crate::messages;
use cp_core::Language;
use cp_page::Palette;
use cp_page::paired_bars;
use cp_pipeline::Results;

/// Each asset's prior beside its posterior; of many, the `rows` that the views move most.
pub fn posteriors(results: &Results, rows: usize, language: Language) -> Option<Figure> {
    let beliefs = results.additions.as_ref()?.beliefs.as_ref()?;
    let change = |asset: &usize| (beliefs.posterior[*asset] - beliefs.prior[*asset]).abs();
    let mut shown: Vec<usize> = (0..beliefs.assets.len()).collect();
    shown.sort_by(|a, b| change(b).total_cmp(&change(a)));
    shown.truncate(rows.max(2));
    shown.sort_unstable();
    let row = |asset: usize| (beliefs.assets[asset].clone(), [beliefs.prior[asset], beliefs.posterior[asset]]);
    let title = over_horizon(messages::expected_return(), results).text(language).into();
    let axis = (title, Scale::Numbers(results.own_formats(language).rates));
    paired_bars(&Vec::from_iter(shown.into_iter().map(row)), [words::prior(), words::posterior()], axis, language)
}

/// The smoothed betas of one of F's assets, each with its band.
pub fn beta_paths(results: &Results, asset: usize, language: Language) -> Option<Figure> {
    let filtered = results.filtered.as_ref()?;
    let name = filtered.estimates.assets().get(asset)?;
    let (mut bands, mut lines) = (Vec::new(), Vec::new());
    for (path, colour) in filtered.beta_paths(asset).iter().zip([4, 5, 2, 9, 7].map(Palette::nth).into_iter().cycle()) {
        let days = || path.dates.iter().map(|date| Scale::day(*date)).zip(&path.betas);
        let edges = days().zip(&path.deviations).map(|((day, beta), std)| [day, beta - 2.0 * std, beta + 2.0 * std]);
        bands.push(Layer::new(words::band().text(language), Ink::Faint(colour), Shape::Band(edges.collect())));
        lines.push(Layer::new(&path.index, colour, Shape::Line(days().map(|(day, beta)| [day, *beta]).collect())));
    }
    let beta = (words::beta().text(language).into(), Scale::Numbers(results.own_formats(language).fixed(2)));
    let (title, layers) = (words::beta_of(name).text(language).into(), [bands, lines].concat());
    (!layers.is_empty()).then(|| Figure::new(title, [(String::new(), Scale::dates_in(language)), beta], layers))
}
