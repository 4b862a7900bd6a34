//! The fan, and the same in numbers.

use crate::future::{Future, Outlook, Year};
use crate::{Returns, Settings, words};
use cp_core::Message;
use cp_page::figure::{Figure, Ink, Layer, Scale, Shape};
use cp_page::{Block, Fact, Listing, Page, Palette, Slider};
use cp_solved::{Notation, NumberFormat};
use cp_study::{Outlet, Scene};
use serde_json::{Value, json};

pub(crate) fn name(own: &Future, scene: &Scene) -> String {
    format!("{}: {}", own.label, scene.say(own.pick.describe(scene.formats)))
}

/// For sums, and for chances and rates.
fn formats(scene: &Scene) -> [NumberFormat; 2] {
    [scene.formats.fixed(0).with_groups(), NumberFormat::new(Notation::Percent, 1, scene.formats.rates.decimal)]
}

pub(crate) fn fan(outlook @ Outlook { settings, .. }: &Outlook, own: &Future, scene: &Scene) -> Page {
    let (mut page, [sum, share], end) = (Page::of_figure(figure(settings, own, scene), 0.5), formats(scene), own.end());
    if scene.outlet == Outlet::Window {
        let fact = Fact::of_number;
        let mut facts = vec![
            fact(words::assumed(), own.yearly[0], share, words::assumed_means()),
            fact(words::median_at_end(), end.quantiles[2], sum, words::median_means()),
        ];
        facts.extend(end.goal.map(|chance| fact(words::chance_of_goal(), chance, share, words::at_the_end())));
        facts.extend(
            (settings.monthly < 0.0).then(|| fact(words::chance_of_ruin(), end.ruin, share, words::at_the_end())),
        );
        page.side = vec![Block::Facts(facts)];
        page.side.extend(own.doubt.iter().map(|doubt| Block::Warning(doubt.message().clone())));
        page.side.push(Block::Note(basis(outlook, scene)));
        page.sliders = vec![
            Slider { key: "monthly", range: [-10_000.0, 10_000.0], step: 100.0, format: sum },
            Slider { key: "years", range: [1.0, 60.0], step: 1.0, format: sum },
            Slider { key: "money", range: [0.0, 1e6], step: 5_000.0, format: sum },
            Slider { key: "inflation", range: [0.0, 0.15], step: 0.005, format: share },
        ];
    }
    page
}

fn figure(settings: &Settings, own: &Future, scene: &Scene) -> Figure {
    let from_today =
        || [(0, [settings.money; 5])].into_iter().chain(own.years.iter().map(|one| (one.year, one.quantiles)));
    let band =
        |low: usize| Shape::Band(from_today().map(|(year, all)| [year as f64, all[low], all[4 - low]]).collect());
    let line = |height: &dyn Fn(f64, [f64; 5]) -> f64| {
        Vec::from_iter(from_today().map(|(year, all)| [year as f64, height(year as f64, all)]))
    };
    let mut layers = vec![
        Layer::new(scene.say(words::nine_in_ten()), Ink::Faint(Palette::nth(1)), band(0)),
        Layer::new(scene.say(words::half()), Palette::nth(1), band(1)),
        Layer::new(scene.say(words::median()), Palette::nth(4), Shape::Line(line(&|_, all| all[2]))),
        Layer::new(
            scene.say(words::paid_in()),
            Ink::Text,
            Shape::Dashes(line(&|year, _| (settings.money + 12.0 * year * settings.monthly).max(0.0))),
        ),
    ];
    layers.extend(
        settings
            .goal
            .map(|goal| Layer::new(scene.say(words::the_goal()), Palette::nth(5), Shape::Dashes(line(&|_, _| goal)))),
    );
    let axes = [words::years_from_now(), words::todays_money()]
        .map(|title| (scene.say(title), Scale::Numbers(formats(scene)[0])));
    let mut figure = Figure::new(scene.say(words::fan_of(name(own, scene))), axes, layers);
    figure.view.low[1] = 0.0;
    figure
}

fn basis(Outlook { settings, .. }: &Outlook, scene: &Scene) -> Message {
    let paths = formats(scene)[0].format(settings.paths as f64);
    if settings.returns == Returns::History { words::from_history(paths) } else { words::from_lognormal(paths) }
}

fn columns(scene: &Scene) -> [(Message, NumberFormat); 8] {
    let [sum, share] = formats(scene);
    let names = [
        words::q5(),
        words::q25(),
        words::q50(),
        words::q75(),
        words::q95(),
        words::mean(),
        words::goal_column(),
        words::ruin_column(),
    ];
    std::array::from_fn(|place| (names[place].clone(), if place < 6 { sum } else { share }))
}

fn numbers(Year { quantiles: [a, b, c, d, e], mean, goal, ruin, .. }: &Year) -> [Option<f64>; 8] {
    [Some(*a), Some(*b), Some(*c), Some(*d), Some(*e), Some(*mean), *goal, Some(*ruin)]
}

pub(crate) fn summary(outlook @ Outlook { settings, futures, .. }: &Outlook, scene: &Scene) -> Page {
    let [sum, share] = formats(scene);
    let mut sentences = vec![words::plan(
        sum.format(settings.money),
        sum.format(settings.monthly),
        settings.years,
        share.format(settings.inflation),
    )];
    sentences.extend(settings.goal.map(|goal| words::goal_is(sum.format(goal))));
    sentences.push(basis(outlook, scene));
    sentences.extend(
        futures
            .iter()
            .map(|own| words::assumes(name(own, scene), share.format(own.yearly[0]), share.format(own.yearly[1]))),
    );
    let rows = futures.iter().map(|own| (own.label.clone(), numbers(own.end())));
    let listing = Listing::new(words::portfolio(), columns(scene), rows, scene.language);
    Page::of(vec![Block::Paragraph(sentences), Block::Table(listing, Some(words::sheet()))])
}

pub(crate) fn by_year(own: &Future, scene: &Scene) -> Page {
    let rows = own.years.iter().map(|one| (one.year.to_string(), numbers(one)));
    Page::of(vec![Block::Table(
        Listing::new(words::year(), columns(scene), rows, scene.language),
        Some(words::sheet_of(&own.label)),
    )])
}

pub(crate) fn json(outlook: &Outlook) -> Value {
    let portfolio = |own: &Future| {
        let Year { mean, quantiles, goal, ruin, .. } = own.end();
        json!({
            "label": own.label,
            "yearly_return": own.yearly[0],
            "yearly_std": own.yearly[1],
            "mean": mean,
            "quantiles": quantiles,
            "goal": goal,
            "ruin": ruin,
            "by_year": own.years,
        })
    };
    json!({ "portfolios": outlook.futures.iter().map(portfolio).collect::<Value>() })
}
