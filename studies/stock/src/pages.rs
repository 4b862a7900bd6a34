//! The policy through time, a season, and the same in numbers.

use crate::policy::{Policy, Rule};
use crate::words;
use cp_core::Message;
use cp_page::figure::{Figure, Ink, Layer, Scale, Shape, Spot, Symbol};
use cp_page::{Block, Fact, Listing, Page, Palette, Slider};
use cp_study::{Outlet, Scene};
use serde_json::{Value, json};

fn facts(policy: &Policy, scene: &Scene) -> Block {
    Block::Facts(vec![Fact::of_number(
        words::value(),
        policy.value,
        scene.formats.fixed(2).with_groups(),
        words::value_means(),
    )])
}

/// The places of up to `most` prices, evenly spread.
fn some_prices(policy: &Policy, most: usize) -> impl Iterator<Item = usize> {
    let count = policy.market.prices.len();
    (0..count).step_by(count.div_ceil(most))
}

fn at_price(what: Message, policy: &Policy, price: usize) -> Message {
    if policy.market.prices.len() == 1 { what } else { words::at_price(what, policy.market.prices[price][0]) }
}

fn figure(title: Message, layers: Vec<Layer>, scene: &Scene) -> Figure {
    let axes =
        [words::period(), words::units()].map(|title| (scene.say(title), Scale::Numbers(scene.formats.fixed(0))));
    let mut figure = Figure::new(scene.say(title), axes, layers);
    (figure.view.low[1], figure.view.high[1]) = (figure.view.low[1].min(0.0), 1.03 * figure.view.high[1].max(1.0));
    figure
}

/// Each period's number holds from its start to its end.
fn steps(policy: &Policy, price: usize, number: fn(&Rule) -> Option<i64>) -> Vec<Spot> {
    let known = policy
        .rules
        .iter()
        .zip(0..)
        .filter_map(|(rules, period)| Some((f64::from(period), number(&rules[price])? as f64)));
    known.flat_map(|(period, own)| [[period, own], [period + 1.0, own]]).collect()
}

pub(crate) fn through_time(policy: &Policy, scene: &Scene) -> Page {
    let mut layers = Vec::new();
    for (colour, price) in [4, 5, 2, 3, 0].map(Palette::nth).into_iter().zip(some_prices(policy, 5)) {
        let name = |what| scene.say(at_price(what, policy, price));
        layers.push(Layer::new(name(words::level()), colour, Shape::Line(steps(policy, price, |rule| rule.level))));
        layers.push(Layer::new(
            name(words::reorder()),
            colour,
            Shape::Dashes(steps(policy, price, |rule| rule.reorder)),
        ));
    }
    let mut page = Page::of_figure(figure(words::policy_title(), layers, scene), 0.45);
    if scene.outlet == Outlet::Window {
        page.side = vec![facts(policy, scene), Block::Note(words::how_to_read())];
    }
    page
}

pub(crate) fn season(policy: &Policy, scene: &Scene) -> Page {
    let stocks = Vec::from_iter((0..).map(f64::from).zip(crate::season::stocks(policy)));
    let path = stocks
        .iter()
        .flat_map(|(period, [start, ordered, left])| [[*period, *start], [*period, *ordered], [period + 1.0, *left]]);
    let orders =
        stocks.iter().filter(|(_, [start, ordered, _])| ordered > start).map(|(period, own)| [*period, own[1]]);
    let layers = vec![
        Layer::new(scene.say(words::in_stock()), Palette::nth(4), Shape::Line(path.collect())),
        Layer::new(scene.say(words::an_order()), Ink::Text, Shape::Scatter(Symbol::Dot, orders.collect())),
    ];
    let mut page = Page::of_figure(figure(words::season_title(), layers, scene), 0.4);
    if scene.outlet == Outlet::Window {
        page.side = vec![facts(policy, scene)];
        page.sliders = vec![Slider { key: "seed", range: [1.0, 20.0], step: 1.0, format: scene.formats.fixed(0) }];
    }
    page
}

pub(crate) fn table(policy: &Policy, scene: &Scene) -> Page {
    let [periods, prices] = if scene.outlet == Outlet::Workbook { [usize::MAX, 100] } else { [120, 5] };
    let rows = (0..policy.rules.len().min(periods)).map(|period| (period.to_string(), []));
    let mut listing = Listing::new(words::period(), [], rows, scene.language);
    for price in some_prices(policy, prices) {
        let rules = || policy.rules.iter().map(|rules| rules[price]);
        let reorders = Vec::from_iter(rules().map(|rule| rule.reorder));
        for (title, numbers) in
            [(words::reorder(), reorders), (words::level(), rules().map(|rule| rule.level).collect())]
        {
            let numbers = numbers.into_iter().map(|own| own.map_or(f64::NAN, |own| own as f64));
            listing.push_column((at_price(title, policy, price), scene.formats.fixed(0)), numbers, scene.language);
        }
    }
    let mut blocks = vec![
        facts(policy, scene),
        Block::Paragraph(vec![words::how_to_read()]),
        Block::Table(listing, Some(words::sheet())),
    ];
    blocks.extend(
        (policy.rules.len() > periods || policy.market.prices.len() > prices).then(|| Block::Note(words::only_some())),
    );
    Page::of(blocks)
}

pub(crate) fn json(policy: &Policy) -> Value {
    json!({ "value": policy.value, "prices": Vec::from_iter(policy.market.prices.iter().map(|own| own[0])), "policy": policy.rules })
}
