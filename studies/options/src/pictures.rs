//! When an option is exercised early, and what a portfolio gains at expiry.

use crate::words;
use cp_core::{Language, Message, OptionKind};
use cp_derivatives::OptionValue;
use cp_page::Palette;
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Symbol};
use cp_solved::{Run, Selection};

/// None if early exercise never pays.
pub fn exercise_boundary(run: Run, option: &OptionValue, language: Language) -> Option<Figure> {
    let say = |message: Message| message.text(language).to_owned();
    let (contract, boundary, colour) = (&option.contract, &option.exercise_boundary, Palette::nth(5));
    let prices = boundary.iter().map(|(_, price)| *price);
    let edge = if contract.kind == OptionKind::Put {
        0.93 * prices.reduce(f64::min)?
    } else {
        1.07 * prices.reduce(f64::max)?
    };
    let today = Mark::new(say(words::today()), [0.0, contract.spot], Palette::nth(4));
    let layers = vec![
        Layer::new(
            say(words::exercise_here()),
            Ink::Faint(colour),
            Shape::Band(boundary.iter().map(|(day, price)| [*day, edge, *price]).collect()),
        ),
        Layer::new("", colour, Shape::Line(boundary.iter().map(|(day, price)| [*day, *price]).collect())),
        Layer::new(
            say(words::strike()),
            Ink::Weak,
            Shape::Dashes(vec![[0.0, contract.strike], [contract.trading_days, contract.strike]]),
        ),
        Layer::new("", today.colour, Shape::Marks(Symbol::Diamond, vec![today])),
    ];
    let axis = |title| (say(title), Scale::Numbers(run.own_formats(language).fixed(2)));
    let axes = [axis(words::days_from_today()), axis(words::price_of(&contract.underlying))];
    Some(Figure::new(say(words::boundary(&option.name)), axes, layers))
}

/// None if the selection holds neither the underlying nor an option on it.
pub fn profit(run: Run, selection: &Selection, underlying: &str, language: Language) -> Option<Figure> {
    let say = |message: Message| message.text(language).to_owned();
    let signed = |(asset, amount): (usize, &f64)| if run.is_short(asset) { -amount } else { *amount };
    let amounts: Vec<f64> = selection.portfolio.weights.iter().enumerate().map(signed).collect();
    let (new_assets, assets) = (&run.additions.as_ref()?.new_assets, run.problem.as_ref()?.assets());
    let curve = cp_derivatives::profit_at_expiry(new_assets, assets, &amounts, underlying)
        .filter(|curve| curve.points.iter().any(|(_, gain)| *gain != 0.0))?;
    let spots = |points: &[(f64, f64)]| points.iter().map(|(price, gain)| [*price, *gain]).collect();
    let layers = vec![
        Layer::new(say(words::stock_alone()), Ink::Weak, Shape::Dashes(spots(&curve.stock_alone))),
        Layer::new(say(words::with_options()), Palette::nth(4), Shape::Line(spots(&curve.points))),
        Layer::new("", Ink::Weak, Shape::Upright(curve.spot, say(words::today()))),
    ];
    let formats = run.own_formats(language);
    let axes = [
        (say(words::price_at_expiry(underlying)), Scale::Numbers(formats.fixed(2))),
        (say(words::gain()), Scale::Numbers(formats.returns)),
    ];
    Some(Figure::new(say(words::profit_of(&selection.label, underlying)), axes, layers))
}
