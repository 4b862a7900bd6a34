//! The series of all the files as one list, with one series for each asset.

use super::doubts;
use crate::settings::stem;
use crate::{PriceFile, Quote, Series, Settings, messages};
use cp_core::{Diagnostic, Place};
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

/// In the order of first appearance. A series is known by its position, and put together only if it is used.
pub(super) struct Gathered<'a> {
    groups: Vec<Vec<(&'a PriceFile, &'a Series)>>,
    /// By name in lower case.
    positions: HashMap<String, usize>,
    pub deflator: Option<usize>,
}

impl<'a> Gathered<'a> {
    pub(super) fn new(files: &'a [PriceFile], settings: &Settings) -> Result<Self, Diagnostic> {
        let (mut groups, mut positions) = (Vec::<Vec<(&PriceFile, &Series)>>::new(), HashMap::new());
        for (file, series) in files.iter().flat_map(|file| file.series.iter().map(move |series| (file, series))) {
            let position = *positions.entry(series.name().to_lowercase()).or_insert(groups.len());
            groups.resize_with(groups.len().max(position + 1), Vec::new);
            groups[position].push((file, series));
        }
        let is_in_deflator_file = |group: &Vec<(&PriceFile, _)>| {
            group.iter().any(|(file, _)| file.series.len() == 1 && settings.is_deflator(&file.name))
        };
        let deflator = groups.iter().position(is_in_deflator_file);
        let mut gathered = Self { groups, positions, deflator };
        if let Some(name) = settings.deflator.as_deref().filter(|name| !name.is_empty() && deflator.is_none()) {
            gathered.deflator = Some(gathered.find("deflator", name)?);
        }
        Ok(gathered)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &'a str> {
        self.groups.iter().map(|group| group[0].1.name())
    }

    /// The series that the setting `key` names.
    pub(super) fn find(&self, key: &str, name: &str) -> Result<usize, Diagnostic> {
        let position = self.positions.get(&name.to_lowercase()).copied();
        position.ok_or_else(|| super::unknown_series(key, name, self.names().collect()))
    }

    pub(super) fn series(&self, position: usize) -> Result<Cow<'a, Series>, Diagnostic> {
        merged(&self.groups[position])
    }

    /// The reader's warnings, but for those about series that are unused.
    pub(super) fn warnings_of(&self, files: &[PriceFile], used: &HashSet<usize>) -> Vec<Diagnostic> {
        let is_used = |name: &str| self.positions.get(&name.to_lowercase()).map(|at| used.contains(at));
        let bears = |warning: &&Diagnostic| {
            let named = || warning.message().text(Default::default()).split('`').filter_map(is_used);
            named().next().is_none() || named().any(|is_used| is_used)
        };
        let files = files.iter().filter(|file| file.series.iter().any(|series| is_used(series.name()) == Some(true)));
        let mut warnings: Vec<Diagnostic> = files.flat_map(|file| &file.warnings).filter(bears).cloned().collect();
        // A folder of daily COTAHIST files needs telling only once.
        warnings.dedup_by(|a, b| a.message() == b.message() && *a.message() == messages::unadjusted());
        warnings
    }

    /// With the doubts about them.
    pub(super) fn several(
        &self,
        positions: &[usize],
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Vec<Cow<'a, Series>>, Diagnostic> {
        let groups = || positions.iter().map(|at| &self.groups[*at]);
        warnings.extend(differing_deflators(groups().flatten().copied()));
        let series = groups().map(|group| merged(group)).collect::<Result<Vec<_>, _>>()?;
        warnings.extend(series.iter().zip(groups()).flat_map(|(series, group)| doubts::of_series(series, group)));
        Ok(series)
    }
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
    series.stated_currency = group.iter().find_map(|(_, part)| part.stated_currency.clone());
    series.is_compounded = group.iter().any(|(_, part)| part.is_compounded);
    series.lost_on = group.iter().find(|(_, part)| part.span().1 == series.span().1).and_then(|(_, last)| last.lost_on);
    series.pattern = group.iter().filter_map(|(_, part)| part.pattern).chain(series.pattern).min();
    Ok(Cow::Owned(series))
}

fn differing_deflators<'a>(all: impl Iterator<Item = (&'a PriceFile, &'a Series)>) -> Option<Diagnostic> {
    let mut deflated = all.filter_map(|(file, series)| Some((file.deflated_by.as_deref()?, series.name(), file)));
    let (one, first, _) = deflated.next()?;
    let (other, second, file) = deflated.find(|(other, ..)| stem(other) != stem(one))?;
    Some(Diagnostic::warning(messages::deflators_differ(one, first, other, second)).in_file(&file.path()))
}
