//! The series of all the files as one list, with one series for each asset.

use super::doubts;
use crate::settings::stem;
use crate::{PriceFile, Quote, Series, Settings, messages};
use cp_core::{Diagnostic, Place};
use std::borrow::Cow;
use std::collections::HashMap;

/// The assets in the order of their first appearance, and the deflator.
pub(super) type Gathered<'a> = (Vec<Cow<'a, Series>>, Option<Cow<'a, Series>>);

pub(super) fn gather<'a>(
    files: &'a [PriceFile],
    settings: &Settings,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Gathered<'a>, Diagnostic> {
    let mut groups: Vec<Vec<(&PriceFile, &Series)>> = Vec::new();
    let mut positions = HashMap::new();
    for (file, series) in files.iter().flat_map(|file| file.series.iter().map(move |series| (file, series))) {
        let position = *positions.entry(series.name().to_lowercase()).or_insert(groups.len());
        groups.resize_with(groups.len().max(position + 1), Vec::new);
        groups[position].push((file, series));
    }
    let is_in_deflator_file = |group: &Vec<(&PriceFile, _)>| {
        group.iter().any(|(file, _)| file.series.len() == 1 && settings.is_deflator(&file.name))
    };
    let named = settings.deflator.as_deref().filter(|name| !name.is_empty());
    let deflator =
        groups.iter().position(is_in_deflator_file).or_else(|| positions.get(&named?.to_lowercase()).copied());
    if let (Some(name), None) = (named, deflator) {
        return Err(super::unknown_series("deflator", name, groups.iter().map(|group| group[0].1.name()).collect()));
    }
    let deflator = deflator.map(|position| merged(&groups.remove(position))).transpose()?;
    if groups.is_empty() {
        return Err(Diagnostic::error(messages::no_series()).in_file("DATA").hint(messages::add_files()));
    }
    warnings.extend(differing_deflators(groups.iter().flatten()));
    let series = groups.iter().map(|group| merged(group)).collect::<Result<Vec<_>, _>>()?;
    warnings.extend(series.iter().zip(&groups).flat_map(|(series, group)| doubts::of_series(series, group)));
    Ok((series, deflator))
}

fn merged<'a>(group: &[(&PriceFile, &'a Series)]) -> Result<Cow<'a, Series>, Diagnostic> {
    let first = group[0].1;
    if group.len() == 1 {
        return Ok(Cow::Borrowed(first));
    }
    let mut quotes: Vec<(Quote, &PriceFile)> =
        group.iter().flat_map(|(file, series)| series.quotes().iter().map(move |quote| (*quote, *file))).collect();
    quotes.sort_by_key(|(quote, _)| quote.date);
    if let Some([(a, a_file), (b, b_file)]) = quotes.array_windows().find(|[a, b]| a.0.conflicts_with(&b.0)) {
        if a_file.name == b_file.name {
            return Err(Diagnostic::error(messages::column_twice(first.name()))
                .at(Place::line(b_file.path(), b.line as usize))
                .hint(messages::rename_column()));
        }
        let message = messages::files_disagree(
            first.name(),
            a.date.to_string(),
            b.price,
            a.price,
            format!("{}:{}", a_file.path(), a.line),
        );
        return Err(Diagnostic::error(message)
            .at(Place::line(b_file.path(), b.line as usize))
            .hint(messages::keep_one_file()));
    }
    quotes.dedup_by_key(|(quote, _)| quote.date);
    let mut series =
        Series::new("DATA", first.name(), first.column(), quotes.into_iter().map(|(quote, _)| quote).collect())?;
    series.is_exchange_record = group.iter().any(|(_, part)| part.is_exchange_record);
    series.is_compounded = group.iter().any(|(_, part)| part.is_compounded);
    series.lost_on = group.iter().find(|(_, part)| part.span().1 == series.span().1).and_then(|(_, last)| last.lost_on);
    series.pattern = group.iter().filter_map(|(_, part)| part.pattern).chain(series.pattern).min();
    Ok(Cow::Owned(series))
}

fn differing_deflators<'a>(all: impl Iterator<Item = &'a (&'a PriceFile, &'a Series)>) -> Option<Diagnostic> {
    let mut deflated = all.filter_map(|(file, series)| Some((file.deflated_by.as_deref()?, series.name(), file)));
    let (one, first, _) = deflated.next()?;
    let (other, second, file) = deflated.find(|(other, ..)| stem(other) != stem(one))?;
    Some(Diagnostic::warning(messages::deflators_differ(one, first, other, second)).in_file(&file.path()))
}
