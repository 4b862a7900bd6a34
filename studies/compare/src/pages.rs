//! The frontiers in one picture, and for each choice a table with a column for each variant.

use crate::words;
use cp_core::Message;
use cp_page::figure::{Area, Figure, Ink, Layer, Mark, Scale, Shape, Symbol};
use cp_page::{Block, Cell, Colour, Listing, Palette};
use cp_solved::NumberFormat;
use cp_solved::variant::{Chosen, Summary};
use cp_study::{Outlet, Scene};
use std::collections::HashSet;

/// Those that have a frontier.
fn solved<'a>(scene: &'a Scene) -> impl Iterator<Item = (String, Colour, &'a Summary)> {
    scene.run.variants.iter().enumerate().filter_map(|(place, variant)| {
        let name = if variant.name.is_empty() { scene.say(words::the_project()) } else { variant.name.clone() };
        Some((name, Palette::of_variant(place), variant.outcome.as_ref().ok()?))
    })
}

pub(crate) fn frontiers(scene: &Scene) -> Figure {
    let (mut layers, mut marks) = (Vec::new(), Vec::new());
    for (name, colour, summary) in solved(scene) {
        layers.extend(summary.dashes.iter().map(|spots| Layer::new("", colour, Shape::Dashes(spots.clone()))));
        layers.extend(summary.curves.iter().map(|spots| Layer::new(&name, colour, Shape::Line(spots.clone()))));
        marks.extend(summary.chosen.iter().filter_map(|chosen| Some(Mark::new(&chosen.label, chosen.spot?, colour))));
    }
    layers.push(Layer::new("", Ink::Text, Shape::Marks(Symbol::Ring, marks)));
    let risk = scene.run.risk_title().unwrap_or_else(|| scene.run.over_horizon(words::risk()));
    let axes = [risk, scene.run.over_horizon(words::expected_return())];
    let mut figure = Figure::new(
        scene.say(words::heading()),
        axes.map(|title| (scene.say(title), Scale::Numbers(scene.formats.returns))),
        layers,
    );
    let floor = figure.view.low[0].min(0.0);
    let Area { low, high } = figure.view.grown(figure.view.size().map(|length| 0.03 * length + 1e-6));
    figure.view = Area { low: [low[0].max(floor), low[1]], high };
    figure
}

/// One row of a table: its name, its format, and its number for a portfolio.
type Row<'a> = (String, NumberFormat, Box<dyn Fn(&Summary, &Chosen) -> Option<f64> + 'a>);

pub(crate) fn tables<'a>(scene: &'a Scene) -> impl Iterator<Item = Block> {
    /// On paper, more would not fit.
    const PRINTED_COLUMNS: usize = 6;
    let mut seen = HashSet::new();
    let choices =
        solved(scene).flat_map(|(.., summary)| &summary.chosen).filter(move |chosen| seen.insert(&chosen.label));
    choices.flat_map(move |Chosen { label, pick, .. }| {
        let own = |(name, _, summary): (String, _, &'a Summary)| {
            (name, summary, summary.chosen.iter().find(|own| own.label == *label))
        };
        let columns: Vec<Column> = solved(scene).map(own).collect();
        let width = if scene.outlet == Outlet::Pdf { PRINTED_COLUMNS } else { columns.len() };
        let table = |columns| Block::Table(table(scene, columns), Some(words::sheet(label)));
        let mut blocks = vec![Block::Subheading(words::chosen_as(label, pick.describe(scene.formats)))];
        blocks.extend(columns.chunks(width).map(table));
        blocks
    })
}

type Column<'a> = (String, &'a Summary, Option<&'a Chosen>);

fn table(scene: &Scene, columns: &[Column]) -> Listing {
    let mut listing = Listing::new::<0>(words::variant(), [], std::iter::empty(), scene.language);
    for (name, ..) in columns {
        listing.push_column((words::own_words(name), scene.formats.plain), std::iter::empty(), scene.language);
    }
    let mut seen = HashSet::new();
    let held = columns
        .iter()
        .filter_map(|(_, summary, chosen)| Some(summary.assets.iter().zip(&(*chosen)?.amounts)))
        .flatten();
    let held = held.filter(|(asset, amount)| **amount != 0.0 && seen.insert(*asset)).map(|(asset, _)| -> Row {
        let amount = move |summary: &Summary, chosen: &Chosen| {
            Some(chosen.amounts[summary.assets.iter().position(|own| own == asset)?])
        };
        (asset.clone(), scene.formats.amounts, Box::new(amount))
    });
    let cash: Row = (
        scene.say(words::cash()),
        scene.formats.amounts,
        Box::new(|_, own| Some(own.cash).filter(|cash| *cash != 0.0)),
    );
    for (name, format, number) in figures(scene).into_iter().chain(held).chain([cash]) {
        let numbers: Vec<_> = columns.iter().map(|(_, summary, chosen)| number(summary, (*chosen)?)).collect();
        // A column has one format, so only a workbook keeps the numbers of rows that differ in theirs.
        let cell = |number: &Option<f64>| match number {
            None => Cell::Empty,
            Some(number) if scene.outlet == Outlet::Workbook => Cell::Number(*number),
            Some(number) => Cell::Text(format.format(*number)),
        };
        if numbers.iter().any(Option::is_some) {
            listing.table.rows.push([Cell::Text(name)].into_iter().chain(numbers.iter().map(cell)).collect());
        }
    }
    listing
}

fn figures<'a>(scene: &Scene) -> Vec<Row<'a>> {
    let (formats, ratio) = (scene.formats, scene.formats.fixed(3));
    let title = |name: Message| scene.say(name).lines().next().unwrap_or_default().to_owned();
    let row = |name, format, number: fn(&Chosen) -> Option<f64>| -> Row<'a> {
        (title(name), format, Box::new(move |_, own| number(own)))
    };
    let mut rows = vec![
        row(words::expected_return(), formats.returns, |own| Some(own.expected_return)),
        row(words::risk(), formats.returns, |own| Some(own.std)),
    ];
    rows.extend(scene.run.risk_title().map(|title| row(title, formats.returns, |own| Some(own.spot?[0]))));
    rows.push(row(words::sharpe(), ratio, |own| own.anatomy.sharpe));
    for (place, (name, format)) in cp_page::relative_columns(formats).into_iter().enumerate() {
        rows.push((
            title(name),
            format,
            Box::new(move |_, own| cp_page::relative_numbers(&own.anatomy.relative)[place]),
        ));
    }
    rows.extend([
        row(words::tested_growth(), formats.rates, |own| Some(own.tested.as_ref()?.cagr)),
        row(words::tested_risk(), formats.rates, |own| own.tested.as_ref()?.std),
        row(words::tested_sharpe(), ratio, |own| own.tested.as_ref()?.sharpe),
        row(words::tested_fall(), formats.rates, |own| Some(own.tested.as_ref()?.max_drawdown)),
        row(words::tested_turnover(), formats.rates, |own| Some(own.tested.as_ref()?.yearly_turnover)),
    ]);
    rows
}
