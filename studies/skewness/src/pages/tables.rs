//! The portfolios of the surface, for people and for programs.

use crate::{Skewed, Surface, words};
use cp_core::{Language, Problem};
use cp_page::{Cell, Listing};
use cp_solved::{Formats, Notation, NumberFormat};
use serde_json::{Value, json};

pub(crate) fn portfolios(surface: &Surface, formats: Formats, language: Language) -> Listing {
    // Both span several powers of ten.
    let taste = NumberFormat::new(Notation::Scientific, 3, formats.plain.decimal);
    let columns = [
        (words::eta_column(), taste),
        (words::short_return(), formats.returns),
        (words::risk(), formats.returns),
        (words::skewness(), formats.fixed(3)),
    ];
    let row = |one: &Skewed| (String::new(), [one.eta, one.expected_return, one.std(), one.skewness()].map(Some));
    let mut listing = Listing::new(words::alpha_column(), columns, surface.portfolios().map(row), language);
    listing.columns[0].1 = taste;
    for (row, one) in listing.table.rows.iter_mut().zip(surface.portfolios()) {
        row[0] = Cell::Number(one.alpha);
    }
    listing
}

pub fn json(problem: &Problem, surface: &Surface) -> Value {
    let portfolio = |one: &Skewed| {
        json!({
            "eta": one.eta,
            "alpha": one.alpha,
            "return": one.expected_return,
            "variance": one.variance,
            "std": one.std(),
            "third_moment": one.third_moment,
            "skewness": one.skewness(),
            "weights": one.weights,
        })
    };
    let portfolios: Value = surface.portfolios().map(portfolio).collect();
    json!({ "assets": problem.assets()[..], "portfolios": portfolios })
}
