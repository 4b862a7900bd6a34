//! A portfolio in whole shares.

use crate::words;
use cp_core::{Language, Message};
use cp_page::{Block, Fact, Listing};
use cp_solved::{Formats, Purchase, Run, Selection};
use cp_study::Scene;

/// Empty unless the selection has a purchase.
pub(crate) fn blocks(selection: &Selection, scene: &Scene) -> Vec<Block> {
    let Scene { run, formats, language, .. } = *scene;
    let Some((purchase, table)) = selection.purchase.as_ref().zip(order(run, selection, formats, language)) else {
        return Vec::new();
    };
    let mut blocks = vec![
        Block::Subheading(words::order_for(&selection.label, formats.fixed(2).format(purchase.money))),
        Block::Table(table, Some(words::order(&selection.label))),
        Block::Facts(Fact::of_order(&run, purchase, formats)),
        Block::Paragraph(vec![order_verdict(purchase, formats, language)]),
    ];
    blocks.extend(purchase.shortage.clone().map(Block::Warning));
    blocks
}

/// What to buy, for each asset that the selection holds; and the trades, if the model has holdings to start from.
/// None unless it has a purchase.
pub fn order(run: Run, selection: &Selection, formats: Formats, language: Language) -> Option<Listing> {
    let (assets, weights) = (run.problem.as_ref()?.assets(), &selection.portfolio.weights);
    let purchase @ Purchase { prices, order, held, .. } = selection.purchase.as_ref()?;
    let is_whole = order.shares.iter().all(|shares| shares.fract() == 0.0);
    let columns = [
        (words::shares(), formats.fixed(if is_whole { 0 } else { 6 })),
        (words::price(), formats.fixed(2)),
        (words::value(), formats.fixed(2)),
        (words::bought(), formats.amounts),
        (words::wanted(), formats.amounts),
    ];
    let row = |at: usize| {
        let name =
            if run.is_short(at) { words::sold_short(&assets[at]).text(language).into() } else { assets[at].clone() };
        let numbers = [order.shares[at], prices[at], order.values[at], order.weights[at], weights[at]];
        (name, numbers.map(|number| Some(number).filter(|number| number.is_finite())))
    };
    let is_listed = |at: &usize| weights[*at] != 0.0 || held.as_ref().is_some_and(|held| held[*at] != 0.0);
    let listed = (0..assets.len()).filter(is_listed);
    let shares = columns[0].1;
    let mut listing = Listing::new(words::asset(), columns, listed.clone().map(row), language);
    if let Some((trades, held)) = purchase.trades().zip(held.as_ref()) {
        listing.push_column((words::trade(), shares), listed.clone().map(|at| trades[at]), language);
        listing.push_column(
            (words::trade_value(), formats.fixed(2)),
            listed.map(|at| order.values[at] - held[at]),
            language,
        );
    }
    Some(listing)
}

/// The sentence that goes below [`order`]: what the rounding breaks.
pub fn order_verdict(purchase: &Purchase, formats: Formats, language: Language) -> Message {
    let remarks = purchase.remarks(formats.amounts);
    words::order_does(remarks.iter().map(|remark| remark.text(language)).collect::<Vec<_>>().join("; "))
}
