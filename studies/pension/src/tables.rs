//! The same in numbers.

use crate::liability::Reserve;
use crate::surplus::{Held, Pair, Surplus};
use crate::valuation::Valuation;
use crate::words;
use cp_page::{Block, Fact, Listing, Page, Slider};
use cp_solved::{Notation, NumberFormat};
use cp_study::{Outlet, Scene};
use serde::Serialize;
use serde_json::{Value, json};

pub(crate) fn sums(scene: &Scene) -> NumberFormat {
    scene.formats.fixed(0).with_groups()
}

pub(crate) fn percent(scene: &Scene, decimals: usize) -> NumberFormat {
    NumberFormat::new(Notation::Percent, decimals, scene.formats.rates.decimal)
}

/// An annuity of 1 needs its decimals.
fn money(valuation: &Valuation, scene: &Scene) -> NumberFormat {
    if valuation.liability.reserve.abs() < 1000.0 { scene.formats.fixed(4) } else { sums(scene) }
}

fn facts(valuation @ Valuation { liability, surplus, .. }: &Valuation, scene: &Scene) -> Block {
    let mut facts = vec![
        Fact::of_number(words::reserve(), liability.reserve, money(valuation, scene), words::reserve_means()),
        Fact::of_number(
            words::reserve_std(),
            liability.reserve_std,
            money(valuation, scene),
            words::reserve_std_means(),
        ),
    ];
    facts.extend(
        liability
            .duration()
            .map(|years| Fact::of_number(words::duration(), years, scene.formats.fixed(1), words::duration_means())),
    );
    let funded = surplus.iter().filter(|own| own.burden > 0.0).map(|own| own.burden.recip());
    facts.extend(funded.map(|share| Fact::of_number(words::funded(), share, percent(scene, 1), words::funded_means())));
    Block::Facts(facts)
}

pub(crate) fn with_controls(mut page: Page, valuation: &Valuation, scene: &Scene) -> Page {
    if scene.outlet == Outlet::Window {
        page.side = vec![facts(valuation, scene)];
        page.sliders = vec![
            Slider { key: "rate", range: [0.0, 0.12], step: 0.0025, format: percent(scene, 2) },
            Slider { key: "retirement_age", range: [45.0, 80.0], step: 1.0, format: sums(scene) },
            Slider { key: "contribution", range: [0.0, 0.4], step: 0.005, format: percent(scene, 1) },
        ];
    }
    page
}

pub(crate) fn summary(valuation @ Valuation { liability, settings, .. }: &Valuation, scene: &Scene) -> Page {
    let listed = if scene.outlet == Outlet::Workbook { 20_000 } else { 40 };
    let table = valuation.life_table.as_ref().map_or_else(words::standard_table, words::own_table);
    let basis = words::basis(
        liability.members.len(),
        percent(scene, 2).format(settings.plan.rate),
        settings.plan.retirement_age,
    );
    let mut blocks = vec![Block::Paragraph(vec![basis, table]), facts(valuation, scene)];
    blocks.extend(valuation.surplus.iter().flat_map(|own| portfolios(own, scene)));
    let rows = liability.members.iter().take(listed).map(|Reserve { name, reserve }| (name.clone(), [Some(*reserve)]));
    let reserves = Listing::new(words::member(), [(words::reserve(), money(valuation, scene))], rows, scene.language);
    blocks.extend([Block::Subheading(words::reserves()), Block::Table(reserves, Some(words::reserves()))]);
    blocks.extend(
        (liability.members.len() > listed).then(|| Block::Note(words::more_members(liability.members.len() - listed))),
    );
    Page::of(blocks)
}

/// Each with the title of its column.
fn columns(surplus: &Surplus) -> impl Iterator<Item = (cp_core::Message, &Held)> {
    surplus.portfolios.iter().flat_map(|Pair { label, hedged, alone, .. }| {
        [(words::named(label), hedged)].into_iter().chain(alone.iter().map(move |own| (words::alone(label), own)))
    })
}

fn portfolios(surplus: &Surplus, scene: &Scene) -> [Block; 3] {
    let held = Vec::from_iter(
        (0..surplus.assets.len()).filter(|asset| columns(surplus).any(|(_, own)| own.weights[*asset] != 0.0)),
    );
    let figures = [words::surplus_return(), words::surplus_std(), words::ever_ruined()].map(|name| scene.say(name));
    let rows =
        figures.into_iter().chain(held.iter().map(|asset| surplus.assets[*asset].clone())).map(|name| (name, []));
    let mut listing = Listing::new(words::portfolio(), [], rows, scene.language);
    for (title, own) in columns(surplus) {
        let figures = [own.spot[1], own.spot[0], own.ruin[own.ruin.len() - 1]];
        listing.push_column(
            (title, percent(scene, 2)),
            figures.into_iter().chain(held.iter().map(|asset| own.weights[*asset])),
            scene.language,
        );
    }
    let choices = surplus.portfolios.iter().map(|own| words::chosen_as(&own.label, own.pick.describe(scene.formats)));
    [
        Block::Subheading(words::fund_portfolios()),
        Block::Paragraph(choices.chain([words::alone_means()]).collect()),
        Block::Table(listing, Some(words::fund_portfolios())),
    ]
}

pub(crate) fn by_year(valuation @ Valuation { liability, .. }: &Valuation, scene: &Scene) -> Page {
    let row = |year: usize| {
        (year.to_string(), [&liability.benefits, &liability.contributions, &liability.std].map(|all| Some(all[year])))
    };
    let titles =
        [words::benefits(), words::contributions(), words::net_std()].map(|title| (title, money(valuation, scene)));
    let mut listing = Listing::new(words::year(), titles, (0..liability.years()).map(row), scene.language);
    for (title, own) in valuation.surplus.iter().flat_map(columns) {
        listing.push_column((words::ruin_of(title), percent(scene, 2)), own.ruin.iter().copied(), scene.language);
    }
    Page::of(vec![Block::Table(listing, Some(words::flows_sheet()))])
}

pub(crate) fn json(Valuation { liability, surplus, .. }: &Valuation) -> impl Serialize {
    #[derive(Serialize)]
    struct WithMembers<'a> {
        #[serde(flatten)]
        rest: Value,
        members: &'a [Reserve],
    }
    let held =
        |own: &Held| json!({ "weights": own.weights, "return": own.spot[1], "std": own.spot[0], "ruin": own.ruin });
    let portfolio = |pair: &Pair| {
        let mut own = held(&pair.hedged);
        (own["label"], own["assets_only"]) = (json!(pair.label), json!(pair.alone.as_ref().map(held)));
        own
    };
    let rest = json!({
        "benefits": liability.benefits,
        "contributions": liability.contributions,
        "std": liability.std,
        "reserve": liability.reserve,
        "reserve_std": liability.reserve_std,
        "duration": liability.duration(),
        "assets": surplus.as_ref().map(|own| &own.assets),
        "portfolios": surplus.iter().flat_map(|own| &own.portfolios).map(portfolio).collect::<Value>(),
    });
    WithMembers { rest, members: &liability.members }
}
