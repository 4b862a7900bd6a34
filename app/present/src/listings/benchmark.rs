//! The assets against the benchmark, and the returns behind every such figure.

use super::words;
use crate::messages;
use cp_core::Language;
use cp_page::{Listing, relative_columns, relative_numbers};
use cp_pipeline::{AsRun, Formats, Results, Selection};
use cp_solved::Relative;

/// For each asset that has a history and is in the model, its place among F's.
fn sampled(results: &Results) -> Vec<(&String, usize)> {
    let is_kept = |name: &str| results.problem.as_ref().is_none_or(|problem| problem.assets().position(name).is_some());
    let assets = results.filtered.iter().flat_map(|filtered| filtered.estimates.assets().iter().zip(0..));
    assets.filter(|(name, _)| is_kept(name)).collect()
}

/// Empty without a benchmark.
#[doc(hidden)]
pub fn relatives(results: &Results) -> Vec<(&String, Relative)> {
    let Some(filtered) = results.filtered.as_ref().filter(|own| own.benchmark.is_some()) else { return Vec::new() };
    let relative = |(name, at)| (name, results.as_run().relative(filtered.returns.column(at).as_slice()));
    sampled(results).into_iter().map(relative).collect()
}

/// The assets, then the selections.
#[doc(hidden)]
pub fn against_benchmark(
    results: &Results,
    selections: &[Selection],
    formats: Formats,
    language: Language,
) -> Option<Listing> {
    let assets = Some(relatives(results)).filter(|all| !all.is_empty())?;
    let chosen = |own: &Selection| {
        (words::portfolio(&own.label).text(language).to_owned(), results.anatomy(&own.portfolio).relative)
    };
    let all = assets.into_iter().map(|(name, own)| (name.clone(), own)).chain(selections.iter().map(chosen));
    let [beta, jensen, treynor, sortino, tracking, information] = relative_columns(formats);
    let [beta_t, jensen_t] = [words::beta_t(), words::jensen_t()].map(|column| (column, formats.fixed(2)));
    let row = |(name, own): (String, Relative)| {
        let [beta, jensen, treynor, sortino, tracking, information] = relative_numbers(&own);
        (name, [beta, own.beta_t, jensen, own.jensen_t, treynor, sortino, tracking, information])
    };
    let columns = [beta, beta_t, jensen, jensen_t, treynor, sortino, tracking, information];
    Some(Listing::new(messages::asset(), columns, all.map(row), language))
}

/// F's simple returns after any conversion, then those of the benchmark and the rate.
pub(crate) fn returns(results: &Results, formats: Formats, language: Language) -> Option<Listing> {
    let (filtered, assets) = (results.filtered.as_ref()?, sampled(results));
    let mut others = Vec::from_iter(filtered.benchmark.as_ref().map(|own| (own.name.clone(), own.returns.clone())));
    if results.rates().lend().is_some() {
        let name =
            filtered.lend.as_ref().map_or(messages::lending_rate().text(language).into(), |own| own.name.clone());
        others.push((name, results.as_run().interest_on(1.0)));
    }
    let names = assets.iter().map(|(name, _)| *name).chain(others.iter().map(|(name, _)| name)).cloned().collect();
    let (assets, others) = (&assets, &others);
    let row = |row: usize| {
        assets.iter().map(move |(_, at)| filtered.returns[(row, *at)]).chain(others.iter().map(move |own| own.1[row]))
    };
    let rows = filtered.dates[1..].iter().enumerate().map(|(at, date)| (*date, row(at)));
    Some(Listing::by_date(names, formats.rates, rows, language))
}
