//! Each weight's range, the fan of frontiers, and the cloud under the frontier.

use crate::spread::{Resampled, Spread, spot};
use crate::words;
use cp_core::Message;
use cp_page::Palette;
use cp_page::figure::{Area, Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use cp_study::{Outlet, Scene};

pub(crate) fn ranges(resampled: &Resampled, own: &Spread, scene: &Scene) -> Figure {
    let mut assets = own.by_size();
    assets.truncate(if scene.outlet == Outlet::Window { scene.view.rows.max(3) } else { 20 });
    let rows = || assets.iter().enumerate().map(|(row, asset)| (-(row as f64), *asset));
    let spots = |amounts: &[f64]| rows().map(|(height, asset)| [amounts[asset], height]).collect();
    let bar = |(height, asset): (f64, usize)| Area {
        low: [own.low[asset], height - 0.28],
        high: [own.high[asset], height + 0.28],
    };
    let layers = vec![
        Layer::new(scene.say(words::nine_in_ten()), Palette::nth(1), Shape::Bars(rows().map(bar).collect())),
        Layer::new(scene.say(words::mean_of_draws()), Ink::Text, Shape::Scatter(Symbol::Dot, spots(&own.mean.weights))),
        Layer::new(
            scene.say(words::project_own()),
            Palette::nth(5),
            Shape::Scatter(Symbol::Ring, spots(&own.original.weights)),
        ),
    ];
    let names = Scale::Names(assets.iter().map(|asset| resampled.assets[*asset].clone()).collect());
    let axes = [(scene.say(words::amount()), Scale::Numbers(scene.formats.amounts)), (String::new(), names)];
    Figure::new(scene.say(words::ranges_of(own.name(scene.formats))), axes, layers)
}

pub(crate) fn fan(resampled: &Resampled, scene: &Scene) -> Figure {
    let name = scene.say(words::first_draws(resampled.frontiers.len()));
    let drawn = |curve: &Vec<Spot>| Layer::new(&name, Ink::Faint(Palette::nth(1)), Shape::Line(curve.clone()));
    let mut layers = Vec::from_iter(resampled.frontiers.iter().map(drawn));
    layers.push(Layer::new(
        scene.say(words::project_frontier()),
        Palette::nth(5),
        Shape::Line(resampled.frontier.clone()),
    ));
    in_graph(words::fan_title(), layers, scene)
}

pub(crate) fn cloud(resampled: &Resampled, scene: &Scene) -> Figure {
    let colour = |place: usize| Palette::nth([5, 2, 3, 7, 0, 10][place % 6]);
    let all = || resampled.portfolios.iter().enumerate();
    let specks = |(place, own): (usize, &Spread)| {
        Layer::new(
            scene.say(own.name(scene.formats)),
            Ink::Faint(colour(place)),
            Shape::Scatter(Symbol::Speck, own.cloud.clone()),
        )
    };
    let mut layers = Vec::from_iter(all().map(specks));
    let originals = all().map(|(place, own)| Mark::new(&own.label, spot(&own.original), colour(place))).collect();
    layers.extend([
        Layer::new(scene.say(words::project_frontier()), Palette::nth(4), Shape::Line(resampled.frontier.clone())),
        Layer::new(
            scene.say(words::mean_of_draws()),
            Ink::Text,
            Shape::Scatter(Symbol::Diamond, all().map(|(_, own)| spot(&own.mean)).collect()),
        ),
        Layer::new("", Ink::Text, Shape::Marks(Symbol::Ring, originals)),
    ]);
    in_graph(words::cloud_title(), layers, scene)
}

fn in_graph(title: Message, layers: Vec<Layer>, scene: &Scene) -> Figure {
    let risk = scene.run.risk_title().unwrap_or_else(|| scene.run.over_horizon(words::std()));
    let axes = [risk, scene.run.over_horizon(words::expected_return())];
    Figure::new(scene.say(title), axes.map(|title| (scene.say(title), Scale::Numbers(scene.formats.returns))), layers)
}
