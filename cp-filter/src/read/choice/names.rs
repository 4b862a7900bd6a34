//! A sheet for each asset, or a sheet for each year.

use super::Candidate;
use super::rivals::disagree;
use crate::Series;
use crate::read::dates::{month_alone, year_in};
use std::collections::HashMap;

fn lone(table: &Candidate) -> Option<&Series> {
    if let [only] = table.series() { Some(only) } else { None }
}

fn rename(table: &mut Candidate, name: &str) {
    for series in table.found.outcome.iter_mut().flat_map(|file| &mut file.series) {
        series.name = crate::layout::one_line(name);
    }
}

/// The places of the tables of one series each, grouped by a key.
fn grouped(tables: &[Candidate], key: impl Fn(&Candidate, &Series) -> Option<String>) -> HashMap<String, Vec<usize>> {
    let mut groups: HashMap<String, Vec<usize>> = HashMap::new();
    for (at, table) in tables.iter().enumerate() {
        if let Some(key) = lone(table).and_then(|series| key(table, series)) {
            groups.entry(key).or_default().push(at);
        }
    }
    groups.retain(|_, group| group.len() > 1);
    groups
}

/// Sheets with different prices under one header are assets, and sheets that only follow one another in time are one.
pub(super) fn tell_sheets_apart(tables: &mut [Candidate]) {
    for group in grouped(tables, |_, series| Some(series.name().to_lowercase())).into_values() {
        let differs = |[one, other]: &[usize; 2]| {
            tables[*one].view != tables[*other].view && disagree(&tables[*one].series()[0], &tables[*other].series()[0])
        };
        if group.array_windows().any(differs) {
            for at in group {
                let name = tables[at].origin.tab.clone();
                rename(&mut tables[at], &name);
            }
        }
    }
    let without_period = |table: &Candidate, series: &Series| {
        let year = year_in(series.name()).filter(|_| series.name() == table.origin.tab.trim())?;
        let (first, last) = series.span();
        let years = chrono::Datelike::year(&first)..=chrono::Datelike::year(&last);
        let rest = series.name().replace(&year.to_string(), " ");
        let words = rest.split(|c: char| !c.is_alphanumeric());
        let words = words.filter(|word| word.contains(char::is_alphabetic) && month_alone(word).is_none());
        // A bond that matures in 2030 has prices of other years.
        (years.contains(&year) && years.count() <= 2).then(|| words.collect::<Vec<_>>().join(" "))
    };
    for (name, group) in grouped(tables, without_period) {
        for at in group {
            let name = if name.is_empty() { tables[at].origin.stem.clone() } else { name.clone() };
            rename(&mut tables[at], &name);
        }
    }
}

/// The parts of one asset's history become one series, in the first table that has it. They agree where they meet.
pub(super) fn join_years(tables: &mut [Candidate]) {
    let mut firsts: HashMap<String, (usize, usize)> = HashMap::new();
    for at in 0..tables.len() {
        let (earlier, [table, ..]) = tables.split_at_mut(at) else { continue };
        let Ok(file) = &mut table.found.outcome else { continue };
        let mut own = Vec::new();
        for series in std::mem::take(&mut file.series) {
            let (first, place) = *firsts.entry(series.name().to_lowercase()).or_insert((at, own.len()));
            // Messages about a file of an archive need its own lines.
            let first = earlier.get_mut(first).filter(|first| first.origin.path == table.origin.path);
            match first.and_then(|first| first.found.outcome.as_mut().ok()) {
                Some(first) => first.series[place].take_in(series),
                None => own.push(series),
            }
        }
        file.series = own;
    }
}
