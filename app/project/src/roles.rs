//! The roles that new price files plainly have.

use crate::messages;
use cp_core::{Diagnostic, Remedy};
use cp_filter::{Familiar, Frequency, Keyword, PriceFile, Series, SeriesRole, Values};
use cp_pipeline::{Pipeline, Results, Settings};
use cp_store::{Store, files};
use std::collections::HashSet;

/// Gives a new project's rates and indices their roles, and says so.
#[doc(hidden)]
pub fn assign_plain_roles(store: &dyn Store) -> Result<Vec<Diagnostic>, Diagnostic> {
    let (results, mut notes) = (Pipeline::default().read_prices(store, &|_, _| true), Vec::new());
    let all: Vec<String> = results.sheets.keys().cloned().collect();
    Settings::update(store, |settings| notes = give_plain_roles(settings, &results, &all))?;
    Ok(notes)
}

/// A series of a file that has just been added.
struct Newcomer {
    name: String,
    familiar: Option<Familiar>,
}

/// The same for the files of `DATA` that are `new`. `results` have read them.
#[doc(hidden)]
pub fn give_plain_roles(settings: &mut Settings, results: &Results, new: &[String]) -> Vec<Diagnostic> {
    /// With fewer other series, an index is more likely meant as an asset.
    const LEAST_ASSETS: usize = 2;
    let read = || results.prices.iter().flat_map(|files| files.iter());
    let was_asset = settings.filter.roles.asset_test();
    let old: Vec<&Series> = read().filter(|file| !new.contains(&file.name)).flat_map(|file| &file.series).collect();
    // The rate and the index may have come before the stocks.
    let is_young = old.iter().all(|series| Familiar::of(series.name()).is_some());
    let (mut notes, mut newcomers) = (Vec::new(), Vec::new());
    for name in results.sheets.keys().filter(|name| is_young || new.contains(name)) {
        let proposed = as_proposed(name, results, settings, &mut notes);
        let file = read().find(|file| file.name == *name).filter(|_| proposed.is_empty());
        newcomers.extend(file.map_or(proposed, |file| as_read(file, settings, &mut notes)));
    }
    let mut seen: HashSet<String> =
        old.iter().filter(|_| !is_young).map(|series| series.name().to_lowercase()).collect();
    newcomers
        .retain(|one| seen.insert(one.name.to_lowercase()) && settings.filter.roles.other_role(&one.name).is_none());
    let mut all: Vec<String> = old.iter().map(|series| series.name().to_owned()).collect();
    all.extend(newcomers.iter().map(|one| one.name.clone()));
    seen.clear();
    all.retain(|name| seen.insert(name.to_lowercase()));

    let count = |test: fn(Familiar) -> bool| newcomers.iter().filter(|one| one.familiar.is_some_and(test)).count();
    let (stocks, indices) = (all.len() - count(|_| true), count(|familiar| familiar == Familiar::Index));
    let (roles, has_typed_rate) = (&mut settings.filter.roles, settings.market.lend().is_some());
    let is_new: HashSet<&str> = newcomers.iter().map(|one| one.name.as_str()).collect();
    roles.choose_assets(&all, |name| was_asset(name) || is_new.contains(name));
    for Newcomer { name, familiar } in &newcomers {
        let role = match familiar {
            Some(Familiar::Index) if stocks < LEAST_ASSETS.max(indices + 1) => continue,
            Some(Familiar::Index) if roles.benchmark.is_none() => SeriesRole::Benchmark,
            Some(_) if stocks + indices == 0 => continue,
            Some(Familiar::Rate(_)) if roles.lend.is_none() && !has_typed_rate => SeriesRole::Lend,
            Some(_) => SeriesRole::Unused,
            None => continue,
        };
        roles.assign(name, role, &all);
        if role == SeriesRole::Benchmark {
            settings.report.backtest.get_or_insert(true);
        }
        let undo = if role == SeriesRole::Unused { messages::give_role() } else { messages::undo_role(role.word()) };
        notes.push(Diagnostic::note(messages::role_given(name, role.label())).hint(undo));
    }
    let benchmark = roles.benchmark.clone().filter(|name| is_new.contains(name.as_str()));
    notes.extend(benchmark.and_then(|name| sample_as_slowly_as(&name, results, &mut settings.filter)));
    notes
}

/// A weekly or monthly index can judge daily prices only at the ends of its periods.
fn sample_as_slowly_as(index: &str, results: &Results, filter: &mut cp_filter::Settings) -> Option<Diagnostic> {
    let mut series = results.prices.as_ref()?.iter().flat_map(|file| &file.series);
    let (own, is_asset) =
        (series.clone().find(|series| series.name() == index)?.frequency(), filter.roles.asset_test());
    let is_open =
        filter.interval == 1 && filter.period_ends.is_none() && matches!(own, Frequency::Weekly | Frequency::Monthly);
    (is_open && series.any(|series| series.frequency() < own && is_asset(series.name()))).then(|| {
        filter.period_ends = Some(own);
        Diagnostic::note(messages::sampled_like(index, own.name())).hint(messages::undo_interval())
    })
}

fn as_read(file: &PriceFile, settings: &mut Settings, notes: &mut Vec<Diagnostic>) -> Vec<Newcomer> {
    let is_alone = file.series.len() == 1;
    let newcomer = |series: &Series| {
        let others = [file.name.as_str(), series.column()].into_iter().filter(|_| is_alone);
        let mut familiar = [series.name()].into_iter().chain(others).find_map(Familiar::of);
        // Prices in general do fall a little, and a deposit hardly at all.
        let largest_fall = if matches!(familiar, Some(Familiar::Inflation(_))) { 0.03 } else { 0.003 };
        let is_deposit = familiar.is_some()
            && series.largest_fall() < largest_fall
            && (file.values != Values::Prices || !is_stepwise(series));
        if let Some(Familiar::Rate(published) | Familiar::Inflation(published)) = familiar.filter(|_| !is_deposit) {
            let values = published.or_else(|| is_stepwise(series).then(|| series.likely_unit()));
            match values.filter(|_| is_alone && file.values == Values::Prices) {
                Some(values) => set_values(&file.name, values, settings, notes),
                // A stock can have the name of a rate.
                None => familiar = None,
            }
        }
        Newcomer { name: series.name().to_owned(), familiar }
    };
    file.series.iter().map(newcomer).collect()
}

/// A rate stands still between decisions; what grows at a rate never does.
fn is_stepwise(series: &Series) -> bool {
    let repeats = series.quotes().array_windows().filter(|[before, after]| before.price == after.price).count();
    2 * repeats > series.quotes().len()
}

/// Empty unless the reader proposes to read the file as rates. It puts the likeliest way first.
fn as_proposed(file: &str, results: &Results, settings: &mut Settings, notes: &mut Vec<Diagnostic>) -> Vec<Newcomer> {
    let is_settled = settings.filter.own_reading(file).values.is_some();
    let Some(proposed) = results.alternatives.get(file).and_then(|all| all.first()).filter(|_| !is_settled) else {
        return Vec::new();
    };
    let is_unread = results.prices.iter().flat_map(|files| files.iter()).all(|read| read.name != file);
    let of_file = Familiar::of(file).filter(|_| is_unread || proposed.assets.len() == 1);
    let newcomer = |name: &String| Newcomer { name: name.clone(), familiar: Familiar::of(name).or(of_file) };
    let newcomers: Vec<Newcomer> = proposed.assets.iter().map(newcomer).collect();
    let are_rates =
        newcomers.iter().all(|one| matches!(one.familiar, Some(Familiar::Rate(_) | Familiar::Inflation(_))));
    let Some(Remedy::Set(lines)) = proposed.hint.remedy().filter(|_| are_rates) else { return Vec::new() };
    let Ok(changed) = settings.with_lines(lines) else { return Vec::new() };
    let Some(values) = changed.filter.own_reading(file).values.filter(|values| *values != Values::Prices) else {
        return Vec::new();
    };
    *settings = changed;
    let published = if let Some(Familiar::Rate(own) | Familiar::Inflation(own)) = of_file { own } else { None };
    set_values(file, published.unwrap_or(values), settings, notes);
    newcomers
}

fn set_values(file: &str, values: Values, settings: &mut Settings, notes: &mut Vec<Diagnostic>) {
    let (mut reading, layout) = (settings.filter.own_reading(file), settings.filter.own_layout(file));
    reading.values = Some(values);
    settings.filter.set_for_file(file, reading, layout);
    let note = Diagnostic::note(messages::values_given(values.label())).in_file(&format!("{}/{file}", files::DATA));
    notes.push(note.hint(messages::undo_values()));
}
