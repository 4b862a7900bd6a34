//! The tables of the views and of the benchmark, as the window, the terminal, the PDF and the workbook all show them.

mod benchmark;
mod words;

pub use crate::compat::listings::*;
pub(crate) use benchmark::returns;
pub use benchmark::{against_benchmark, relatives};
pub use cp_page::{Listing, aligned};

use crate::messages;
use cp_core::Language;
use cp_derivatives::{Beliefs, WeighedView};
use cp_pipeline::Formats;

/// Each asset's prior beside its posterior.
pub fn posteriors(beliefs: &Beliefs, formats: Formats, language: Language) -> Listing {
    let columns = [words::market_share(), words::prior(), words::posterior()].map(|column| (column, formats.rates));
    let row = |(at, asset): (usize, &String)| {
        let share = beliefs.market_shares.as_ref().map(|shares| shares[at]);
        (asset.clone(), [share, Some(beliefs.prior[at]), Some(beliefs.posterior[at])])
    };
    Listing::new(messages::asset(), columns, beliefs.assets.iter().enumerate().map(row), language)
}

pub fn views(beliefs: &Beliefs, formats: Formats, language: Language) -> Listing {
    let columns = [words::stated(), words::confidence(), words::prior(), words::posterior()];
    let row =
        |view: &WeighedView| (view.label.clone(), [view.stated, view.confidence, view.prior, view.posterior].map(Some));
    Listing::new(words::view(), columns.map(|column| (column, formats.rates)), beliefs.views.iter().map(row), language)
}
