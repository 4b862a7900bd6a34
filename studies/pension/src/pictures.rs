//! The flows, the families' survival, the surplus frontier and the chance of running out.

use crate::liability::Liability;
use crate::surplus::{Pair, Surplus};
use crate::tables::{percent, sums};
use crate::words;
use cp_core::Message;
use cp_page::Palette;
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use cp_solved::NumberFormat;
use cp_study::Scene;

fn by_year(numbers: impl Iterator<Item = f64>) -> Vec<Spot> {
    numbers.enumerate().map(|(year, number)| [year as f64, number]).collect()
}

fn over_years(title: Message, (axis, format): (Message, NumberFormat), layers: Vec<Layer>, scene: &Scene) -> Figure {
    let axes =
        [(scene.say(words::years_from_now()), Scale::Numbers(sums(scene))), (scene.say(axis), Scale::Numbers(format))];
    Figure::new(scene.say(title), axes, layers)
}

pub(crate) fn flows(liability: &Liability, scene: &Scene) -> Figure {
    let (years, Liability { benefits, contributions, std, .. }) = (0..liability.years(), liability);
    let net = |year: usize| benefits[year] - contributions[year];
    // With nobody left to contribute, no flow is negative.
    let lowest = |year: usize| if contributions[year] > 0.0 { f64::MIN } else { 0.0 };
    let band = years
        .clone()
        .map(|year| [year as f64, (net(year) - std[year]).max(lowest(year)), net(year) + std[year]])
        .collect();
    let mut layers = vec![
        Layer::new(scene.say(words::one_deviation()), Ink::Faint(Palette::nth(4)), Shape::Band(band)),
        Layer::new(scene.say(words::net_flow()), Palette::nth(4), Shape::Line(by_year(years.clone().map(net)))),
    ];
    if contributions.iter().any(|own| *own > 0.0) {
        for (name, colour, flows) in [(words::benefits(), 5, benefits), (words::contributions(), 2, contributions)] {
            layers.push(Layer::new(
                scene.say(name),
                Palette::nth(colour),
                Shape::Dashes(by_year(flows[years.clone()].iter().copied())),
            ));
        }
    }
    over_years(words::flows_title(), (words::a_year(), sums(scene)), layers, scene)
}

pub(crate) fn survival(liability: &Liability, scene: &Scene) -> Figure {
    let line = |(place, chances): (usize, &Vec<f64>)| {
        let end = chances.iter().position(|chance| *chance < 1e-3).map_or(chances.len(), |end| end + 1);
        Layer::new(
            &liability.members[place].name,
            Palette::nth(place),
            Shape::Line(by_year(chances[..end].iter().copied())),
        )
    };
    let (shown, all) = (liability.survivals.len(), liability.members.len());
    let title = if shown < all { words::survival_of_first(shown) } else { words::survival_title() };
    over_years(
        title,
        (words::anybody_left(), percent(scene, 0)),
        liability.survivals.iter().enumerate().map(line).collect(),
        scene,
    )
}

fn colour(place: usize) -> cp_page::Colour {
    Palette::nth([5, 2, 3, 7, 0, 10][place % 6])
}

pub(crate) fn surplus(surplus: &Surplus, scene: &Scene) -> Figure {
    let marks = |spot: fn(&Pair) -> Option<Spot>| {
        let mark = |(place, own): (usize, &Pair)| Some(Mark::new(&own.label, spot(own)?, colour(place)));
        surplus.portfolios.iter().enumerate().filter_map(mark).collect()
    };
    let layers = vec![
        Layer::new(
            scene.say(words::assets_only_frontier()),
            Palette::NEUTRAL,
            Shape::Dashes(surplus.of_assets.clone()),
        ),
        Layer::new(scene.say(words::surplus_frontier()), Palette::nth(4), Shape::Line(surplus.frontier.clone())),
        Layer::new(
            scene.say(words::for_assets_only()),
            Ink::Text,
            Shape::Marks(Symbol::Diamond, marks(|own| Some(own.alone.as_ref()?.spot))),
        ),
        Layer::new(
            scene.say(words::for_the_fund()),
            Ink::Text,
            Shape::Marks(Symbol::Ring, marks(|own| Some(own.hedged.spot))),
        ),
    ];
    let axis = |title| (scene.say(scene.run.over_horizon(title)), Scale::Numbers(percent(scene, 2)));
    Figure::new(
        scene.say(words::surplus_frontier()),
        [axis(words::surplus_std()), axis(words::surplus_return())],
        layers,
    )
}

pub(crate) fn ruin(surplus: &Surplus, scene: &Scene) -> Figure {
    let mut layers = Vec::new();
    for (place, Pair { label, hedged, alone, .. }) in surplus.portfolios.iter().enumerate() {
        layers.push(Layer::new(label, colour(place), Shape::Line(by_year(hedged.ruin.iter().copied()))));
        layers.extend(alone.iter().map(|own| {
            Layer::new(scene.say(words::alone(label)), colour(place), Shape::Dashes(by_year(own.ruin.iter().copied())))
        }));
    }
    let mut figure = over_years(words::ruin_title(), (words::chance(), percent(scene, 0)), layers, scene);
    figure.view.high[1] = figure.view.high[1].max(0.05);
    figure
}
