//! The tree, and the wealth of following it.

use crate::lesson::Learnt;
use crate::tables::{class_name, range};
use crate::words;
use cp_page::Palette;
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use cp_study::Scene;

/// The root is at the top, and the leaves are evenly spread. Of a large tree, only the upper levels.
pub(crate) fn tree(learnt: &Learnt, scene: &Scene) -> Figure {
    const MOST_NODES: usize = 300;
    const MOST_WITH_CUTS: usize = 7;
    let nodes = &learnt.tree.0;
    let mut depths = Vec::new();
    nodes.iter().for_each(|node| depths.push(node.parent.map_or(0, |(parent, _)| depths[parent] + 1_usize)));
    let mut by_depth = depths.clone();
    by_depth.sort_unstable();
    let deepest = by_depth.get(MOST_NODES).map_or(usize::MAX, |depth| (depth - 1).max(1));
    let shown = Vec::from_iter((0..nodes.len()).filter(|at| depths[*at] <= deepest));
    let is_end = |at: usize| nodes[at].children.is_empty() || depths[at] == deepest;

    let (mut spots, mut ends): (Vec<Spot>, _) = (depths.iter().map(|depth| [0.0, -(*depth as f64)]).collect(), 0.0);
    for &at in shown.iter().filter(|at| is_end(**at)) {
        ends += 1.0;
        spots[at][0] = ends;
    }
    for &at in shown.iter().rev().filter(|at| !is_end(**at)) {
        let children = &nodes[at].children;
        spots[at][0] = spots[children[0]][0].midpoint(spots[children[children.len() - 1]][0]);
    }

    let (mut layers, mut questions, mut cuts) = (Vec::new(), Vec::new(), Vec::new());
    for &at in &shown {
        if let Some((parent, condition)) = nodes[at].parent {
            let [from, to] = [spots[parent], spots[at]];
            layers.push(Layer::new("", Ink::Faint(Palette::NEUTRAL), Shape::Line(vec![from, to])));
            let middle = [0, 1].map(|axis| 0.4 * from[axis] + 0.6 * to[axis]);
            cuts.extend(
                (shown.len() <= MOST_WITH_CUTS)
                    .then(|| Mark::new(scene.say(range(condition, scene)), middle, Palette::NEUTRAL)),
            );
        }
        if let Some((_, asked)) = nodes[at].children.first().and_then(|child| nodes[*child].parent) {
            questions.push(Mark::new(&learnt.attributes[asked.attribute], spots[at], Palette::NEUTRAL));
        }
    }
    layers.push(Layer::new("", Palette::NEUTRAL, Shape::Marks(Symbol::Speck, cuts)));
    let leaves = Vec::from_iter((0..nodes.len()).filter(|at| nodes[*at].children.is_empty()).zip(1..));
    for class in 0..learnt.classes.len() {
        let colour = Palette::nth(if class < 2 { [5, 2][class] } else { class + 4 });
        let own = leaves.iter().filter(|(at, _)| nodes[*at].class == class && depths[*at] <= deepest);
        let marks =
            own.map(|(at, number): &(usize, usize)| Mark::new(number.to_string(), spots[*at], colour)).collect();
        layers.push(Layer::new(class_name(learnt, class, scene), colour, Shape::Marks(Symbol::Dot, marks)));
    }
    layers.push(Layer::new(scene.say(words::question()), Palette::NEUTRAL, Shape::Marks(Symbol::Diamond, questions)));
    let axes = [scene.say(words::leaves_by_number()), String::new()].map(|title| (title, Scale::Bare));
    let mut figure = Figure::new(scene.say(words::tree_of(&learnt.source)), axes, layers);
    (figure.view.low, figure.view.high) = ([0.5 - 0.02 * ends, figure.view.low[1] - 0.35], [0.5 + 1.02 * ends, 0.35]);
    figure
}

/// None unless trades were tested.
pub(crate) fn wealth(learnt: &Learnt, scene: &Scene) -> Option<Figure> {
    let wealth = learnt.trading.as_ref().map(|own| &own.wealth).filter(|wealth| !wealth.is_empty())?;
    let ways = [
        (words::following(), Palette::nth(2)),
        (words::always(), Palette::nth(5)),
        (words::holding(), Palette::NEUTRAL),
    ];
    let layers = ways.into_iter().enumerate().map(|(way, (name, colour))| {
        Layer::new(scene.say(name), colour, Shape::Line(wealth.iter().map(|(day, own)| [*day, own[way]]).collect()))
    });
    let axes = [
        (String::new(), Scale::dates_in(scene.language)),
        (scene.say(words::one_becomes()), Scale::Numbers(scene.formats.fixed(2))),
    ];
    Some(Figure::new(scene.say(words::wealth_title()), axes, layers.collect()))
}
