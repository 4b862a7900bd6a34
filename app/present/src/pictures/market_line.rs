//! The security market line of the benchmark.

use super::words;
use crate::{listings, messages};
use cp_core::Language;
use cp_page::Palette;
use cp_page::figure::{Area, Figure, Ink, Layer, Mark, Scale, Shape, Symbol};
use cp_pipeline::{AsRun, Results};

/// Each asset's expected return against its beta. None without a benchmark.
#[doc(hidden)]
pub fn market_line(results: &Results, language: Language) -> Option<Figure> {
    let (benchmark, estimates) = (results.filtered.as_ref()?.benchmark.as_ref()?, results.any_estimates()?);
    let (palette, formats) = (Palette::of(results), results.own_formats(language));
    let mark = |(name, own): (&String, cp_solved::Relative)| {
        Some(Mark::new(name, [own.beta?, estimates.er()[estimates.assets().position(name)?]], palette.colour(name)))
    };
    let assets: Vec<Mark> = listings::relatives(results).into_iter().filter_map(mark).collect();
    let lend = results.rates().lend().unwrap_or(0.0);
    let betas = Area::around(&Vec::from_iter(assets.iter().map(|mark| mark.at).chain([[0.0; 2], [1.0; 2]])));
    let line = [betas.low[0], 1.05 * betas.high[0]].map(|beta| [beta, lend + beta * (benchmark.er - lend)]);
    let index = Mark::new(&benchmark.name, [1.0, benchmark.er], Palette::NEUTRAL);
    let layers = vec![
        Layer::new("", Palette::nth(2), Shape::Line(line.into())),
        Layer::new("", Ink::Text, Shape::Marks(Symbol::Diamond, vec![index])),
        Layer::new("", Ink::Text, Shape::Marks(Symbol::Dot, assets)),
    ];
    let say = |message: cp_core::Message| message.text(language).to_owned();
    let returns = say(results.as_run().over_horizon(messages::expected_return()));
    let axes = [
        (say(words::beta_against(&benchmark.name)), Scale::Numbers(formats.fixed(2))),
        (returns, Scale::Numbers(formats.rates)),
    ];
    let mut figure = Figure::new(say(words::market_line()), axes, layers);
    figure.view = figure.view.grown([0.0, 0.04 * figure.view.size()[1] + 1e-6]);
    Some(figure)
}
