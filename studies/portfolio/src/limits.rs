//! The chosen portfolios side by side: their totals in the model's sets, and what its constraints cost them.

use crate::words;
use cp_core::{Message, Value};
use cp_page::{Block, Cell, Listing};
use cp_solved::{Run, Selection};
use cp_solver::{Point, ShadowPrice};
use cp_study::Scene;

pub(crate) fn blocks(scene: &Scene) -> Vec<Block> {
    let section = |listing: Listing, title: Message, note: Message| {
        let is_empty = listing.table.rows.is_empty();
        let blocks = [Block::Subheading(title.clone()), Block::Note(note), Block::Table(listing, Some(title))];
        blocks.into_iter().filter(move |_| !is_empty)
    };
    let totals = section(totals(scene), words::totals_by_set(), words::totals_explained());
    let note =
        if scene.run.downside.is_some() { words::measured_prices_explained() } else { words::prices_explained() };
    totals.chain(section(prices(scene), words::shadow_prices(), note)).collect()
}

/// Each vector of the model that holds only 0 and 1, and some of both.
fn sets<'a>(run: &Run<'a>) -> impl Iterator<Item = (&'a String, &'a Vec<f64>)> {
    let no_sets = ["er", "std", "held", "price", "lot", run.terms.held];
    run.values.iter().filter(move |named| !no_sets.contains(&&named.name[..])).filter_map(|named| {
        let Value::Vector(members) = &named.value else { return None };
        let is_set = members.iter().all(|member| [0.0, 1.0].contains(member));
        (is_set && members.contains(&0.0) && members.contains(&1.0)).then_some((&named.name, members))
    })
}

fn totals(scene: &Scene) -> Listing {
    let rows = sets(&scene.run).map(|(name, _)| (name.clone(), []));
    let mut listing = Listing::new(words::set(), [], rows, scene.language);
    for Selection { label, portfolio, .. } in scene.selections {
        let total = |(_, members): (_, &Vec<f64>)| {
            members.iter().zip(&portfolio.weights).map(|(member, amount)| member * amount).sum()
        };
        listing.push_column((words::named(label), scene.formats.amounts), sets(&scene.run).map(total), scene.language);
    }
    listing
}

fn prices(scene: &Scene) -> Listing {
    /// Of one portfolio.
    const MOST: usize = 15;
    let columns = [(words::shadow_price(), scene.formats.fixed(5)), (words::return_gained(), scene.formats.fixed(4))];
    let mut listing = Listing::new(words::constraint(), columns, std::iter::empty(), scene.language);
    let Ok(solved) = scene.run.solved() else { return listing };
    for Selection { label, portfolio, .. } in scene.selections {
        let at =
            |(k, l)| solved.downside.map_or_else(|| between(solved.solution.points, k, l), |own| own.prices_at(k, l));
        let mut prices = portfolio.position.map(at).unwrap_or_default();
        // The budget is tight in every model, and is no restriction that anybody would lift.
        prices.retain(|own| {
            own.price != 0.0 && !solved.problem.limits_total(&solved.problem.constraints()[own.constraint])
        });
        prices.sort_by(|a, b| b.price.abs().total_cmp(&a.price.abs()));
        for ShadowPrice { constraint, price, .. } in prices.into_iter().take(MOST) {
            let name = format!("{label}: {}", solved.problem.constraints()[constraint].label);
            let gain = if portfolio.eta > 0.0 { Cell::Number(price / portfolio.eta) } else { Cell::Empty };
            listing.table.rows.push(vec![Cell::Text(name), Cell::Number(price), gain]);
        }
    }
    listing
}

/// Along a segment the prices are linear in eta, as the amounts are. A constraint must be tight at both of its ends.
fn between(points: &[Point], k: usize, l: f64) -> Vec<ShadowPrice> {
    let upper = &points[k - 1].shadow_prices;
    let Some(lower) = points.get(k).filter(|_| l > 0.0) else { return upper.clone() };
    let mixed = |own: &ShadowPrice| {
        let other = lower.shadow_prices.iter().find(|other| other.constraint == own.constraint)?;
        Some(ShadowPrice::new(own.constraint, (1.0 - l) * own.price + l * other.price))
    };
    upper.iter().filter_map(mixed).collect()
}
