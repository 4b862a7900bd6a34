//! The weights through time, the path on the frontier's graph, and the same in numbers.

use crate::plans::{Plan, Plans, Step};
use crate::words;
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Symbol};
use cp_page::{Block, Fact, Listing, Page, Palette, Slider, stacked_bands};
use cp_solved::{Notation, NumberFormat};
use cp_study::{Outlet, Scene};
use serde_json::{Value, json};

fn percent(scene: &Scene) -> NumberFormat {
    NumberFormat::new(Notation::Percent, 0, scene.formats.rates.decimal)
}

pub(crate) fn name(plan: &Plan, scene: &Scene) -> String {
    scene.say(words::named(&plan.label, plan.pick.describe(scene.formats)))
}

fn facts(plans: &Plans, plan: &Plan, scene: &Scene) -> Block {
    let charges: f64 = plan.steps.iter().map(|step| step.charge).sum();
    let mut facts = vec![
        Fact::new(words::eta(), scene.formats.general(plan.eta), words::eta_means()),
        Fact::of_number(words::all_charges(), charges, scene.formats.returns, words::all_charges_means()),
        Fact::of_number(words::jump_charge(), plan.jump.charge, scene.formats.returns, words::jump_means()),
    ];
    facts.extend(
        plan.pace(0, &plans.held)
            .map(|share| Fact::of_number(words::first_pace(), share, percent(scene), words::pace_means())),
    );
    Block::Facts(facts)
}

fn with_controls(mut page: Page, plans: &Plans, plan: &Plan, scene: &Scene) -> Page {
    if scene.outlet == Outlet::Window {
        page.side = vec![facts(plans, plan, scene)];
        page.side.extend((plan.eta == 0.0).then(|| Block::Note(words::free_trading(&plan.label))));
        page.sliders = vec![
            Slider { key: "periods", range: [1.0, 48.0], step: 1.0, format: scene.formats.fixed(0) },
            Slider { key: "fade", range: [0.0, 1.0], step: 0.05, format: percent(scene) },
        ];
    }
    page
}

/// The present holdings, and then each step.
fn way<'a>(plans: &'a Plans, plan: &'a Plan) -> impl Iterator<Item = &'a Step> {
    [&plans.held].into_iter().chain(&plan.steps)
}

pub(crate) fn weights(plans: &Plans, plan: &Plan, scene: &Scene) -> Page {
    let samples = Vec::from_iter((0..).map(f64::from).zip(way(plans, plan).map(|step| step.weights.clone())));
    let left = |(_, amounts): &(f64, Vec<f64>)| {
        Some(plans.budget - amounts.iter().sum::<f64>()).filter(|own| own.abs() > 1e-8 * plans.budget)
    };
    let cash = Vec::from_iter(samples.iter().map(|sample| left(sample).unwrap_or(0.0)));
    let palette = Palette::of(&scene.run).completed(&plans.assets, &samples);
    let axes = [(words::steps_from_now(), scene.formats.fixed(0)), (words::amount(), scene.formats.amounts)];
    let figure = Figure::new(
        scene.say(words::weights_title(&plan.label)),
        axes.map(|(title, format)| (scene.say(title), Scale::Numbers(format))),
        stacked_bands(&plans.assets, &samples, &cash, &palette, scene.language),
    );
    with_controls(Page::of_figure(figure, 0.45), plans, plan, scene)
}

pub(crate) fn path(plans: &Plans, plan: &Plan, scene: &Scene) -> Page {
    let (spots, colour) = (Vec::from_iter(way(plans, plan).map(|step| step.spot)), Palette::nth(5));
    let jump = words::at_once(scene.formats.returns.format(plan.jump.charge));
    let ends = [(words::held(), &plans.held), (words::target(), &plan.jump)]
        .map(|(name, step)| Mark::new(scene.say(name), step.spot, Palette::nth(2)));
    let layers = vec![
        Layer::new(scene.say(words::frontier()), Palette::nth(4), Shape::Line(plans.frontier.clone())),
        Layer::new(scene.say(jump), Palette::NEUTRAL, Shape::Dashes(vec![plans.held.spot, plan.jump.spot])),
        Layer::new(scene.say(words::the_plan()), colour, Shape::Line(spots.clone())),
        Layer::new("", colour, Shape::Scatter(Symbol::Dot, spots[1..].to_vec())),
        Layer::new("", Ink::Text, Shape::Marks(Symbol::Ring, ends.into())),
    ];
    let axes = [words::risk(), words::expected_return()]
        .map(|title| (scene.say(scene.run.over_horizon(title)), Scale::Numbers(scene.formats.returns)));
    with_controls(
        Page::of_figure(Figure::new(scene.say(words::path_title(&plan.label)), axes, layers), 0.55),
        plans,
        plan,
        scene,
    )
}

pub(crate) fn table(plans: &Plans, plan: &Plan, scene: &Scene) -> Page {
    let [most_steps, most_assets] = if scene.outlet == Outlet::Workbook { [usize::MAX; 2] } else { [60, 12] };
    let size = |asset: &usize| way(plans, plan).map(|step| step.weights[*asset].abs()).sum::<f64>();
    let mut assets = Vec::from_iter((0..plans.assets.len()).filter(|asset| size(asset) > 0.0));
    let is_whole = assets.len() <= most_assets && plan.steps.len() <= most_steps;
    assets.sort_by(|a, b| size(b).total_cmp(&size(a)));
    assets.truncate(most_assets);
    assets.sort_unstable();
    let add_assets = |listing: &mut Listing, rows: Vec<&Vec<f64>>| {
        for asset in &assets {
            let title = (words::asset(&plans.assets[*asset]), scene.formats.amounts);
            listing.push_column(title, rows.iter().map(|amounts| amounts[*asset]), scene.language);
        }
    };

    let names = [scene.say(words::held())]
        .into_iter()
        .chain((1..=plan.steps.len().min(most_steps)).map(|number| number.to_string()));
    let rows = names.zip(way(plans, plan)).map(|(name, step)| (name, [Some(step.charge)]));
    let mut steps = Listing::new(words::step(), [(words::charge(), scene.formats.returns)], rows, scene.language);
    add_assets(&mut steps, way(plans, plan).map(|step| &step.weights).collect());
    let mut blocks = vec![
        Block::Subheading(words::plan_of(name(plan, scene))),
        facts(plans, plan, scene),
        Block::Table(steps, Some(words::sheet(&plan.label))),
    ];
    if !plan.aims.is_empty() {
        let rows =
            (0..plan.aims.len().min(most_steps)).map(|time| ((time + 1).to_string(), [plan.pace(time, &plans.held)]));
        let mut aims = Listing::new(words::step(), [(words::pace(), percent(scene))], rows, scene.language);
        add_assets(&mut aims, plan.aims.iter().collect());
        blocks.extend([
            Block::Paragraph(vec![words::policy_means()]),
            Block::Table(aims, Some(words::aims_sheet(&plan.label))),
        ]);
    }
    blocks.extend((!is_whole).then(|| Block::Note(words::only_some())));
    Page::of(blocks)
}

/// The first choice's plan, with the others in it.
pub(crate) fn json(plans: &Plans) -> Value {
    let of_plan = |plan: &Plan| {
        let step = |(time, step): (usize, &Step)| json!({ "weights": step.weights, "charge": step.charge, "aim": plan.aims.get(time), "pace": plan.pace(time, &plans.held) });
        json!({
            "label": plan.label,
            "eta": plan.eta,
            "steps": plan.steps.iter().enumerate().map(step).collect::<Value>(),
            "objective": plan.objective,
            "jump_charge": plan.jump.charge,
        })
    };
    let mut first = of_plan(&plans.all[0]);
    (first["assets"], first["others"]) = (json!(plans.assets), plans.all[1..].iter().map(of_plan).collect());
    first
}
