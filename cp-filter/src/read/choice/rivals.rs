//! Tables that are about the same assets.

use super::{Candidate, Choice, Verdict};
use crate::read::roles::correlation;
use crate::read::vocabulary::{Field, meaning};
use crate::{Quote, Series, messages};
use chrono::NaiveDate;
use cp_core::Diagnostic;
use std::collections::HashMap;

pub(super) fn disagree(one: &Series, other: &Series) -> bool {
    other.quotes().iter().any(|quote| one.quote_at(quote.date).is_some_and(|own| own.conflicts_with(quote)))
}

/// The prices of both on their latest dates in common.
fn in_common(one: &Series, other: &Series) -> Vec<[f64; 2]> {
    const LATEST: usize = 200;
    let pair =
        |quote: &Quote| Some([one.quote_at(quote.date).filter(|own| own.date == quote.date)?.price, quote.price]);
    other.quotes().iter().rev().filter_map(pair).take(LATEST).collect()
}

/// Whether one is the other in another unit, rounded, or with a few slips.
fn is_copy(one: &Series, other: &Series) -> bool {
    const LEAST: usize = 8;
    const ROUNDING: f64 = 1e-3;
    let pairs = in_common(one, other);
    let ratio = pairs.get(pairs.len() / 2).map_or(1.0, |[a, b]| a / b);
    let same = pairs.iter().filter(|[a, b]| (a / b / ratio - 1.0).abs() < ROUNDING).count();
    let has_moves = pairs.array_windows().filter(|[a, b]| (a[0] / b[0] - 1.0).abs() > 2.0 * ROUNDING).count() > 3;
    pairs.len() >= LEAST && 10 * same >= 9 * pairs.len() && has_moves
}

fn is_same_asset(one: &Series, other: &Series) -> bool {
    let pairs = in_common(one, other);
    let steps: Vec<[f64; 2]> = pairs.array_windows().map(|[a, b]| [(a[0] / b[0]).ln(), (a[1] / b[1]).ln()]).collect();
    correlation(&steps).is_some_and(|correlation| correlation > 0.9)
}

/// In a workbook with a sheet for each field, only the best price counts.
pub(super) fn prefer_best_field(choice: &mut Choice) {
    let field = |table: &Candidate| Some(meaning(&table.origin.tab)).filter(|name| name.asset.is_none())?.field;
    let names = |table: &Candidate| table.series().iter().map(|series| series.name().to_owned()).collect::<Vec<_>>();
    let wide = choice.tables.iter().filter(|table| table.found.is_wide && table.is_read());
    let best = wide.map(|table| (field(table).unwrap_or(Field::Value), names(table))).max_by_key(|(field, _)| *field);
    let Some((best, assets)) = best.filter(|(best, _)| best.is_price()) else { return };
    choice.pass_over(|table| {
        let is_worse = field(table).is_some_and(|field| field < best) && table.found.is_wide;
        if is_worse && names(table).iter().all(|name| assets.contains(name)) {
            Verdict::Needless
        } else {
            Verdict::Stays
        }
    });
}

/// Market values look like prices. What gives them away is a table of the same assets' returns, which are not theirs.
pub(super) fn check_returns(choice: &Choice) -> Result<(), Diagnostic> {
    for table in choice.tables.iter().filter(|table| table.holds_prices() && !choice.instructions.has_own_values) {
        let prices: HashMap<String, &Series> =
            table.series().iter().map(|series| (series.name().to_lowercase(), series)).collect();
        let verdict = |other: &Candidate| {
            let shared = other
                .found
                .returns
                .iter()
                .filter_map(|(name, returns)| are_returns_of(returns, prices.get(&name.to_lowercase())?));
            let shared: Vec<bool> = shared.collect();
            let is_about_them = 2 * shared.len() >= prices.len().min(other.found.returns.len()).max(2);
            is_about_them.then(|| 2 * shared.iter().filter(|agrees| **agrees).count() >= shared.len())
        };
        let rivals: Vec<(&Candidate, bool)> =
            choice.passed_over.iter().filter_map(|(other, _)| Some((other, verdict(other)?))).collect();
        if let Some((first, _)) = rivals.first().filter(|_| rivals.iter().all(|(_, agrees)| !agrees)) {
            let proposed = rivals.iter().take(2).map(|(rival, _)| *rival).chain([table]);
            let hints = proposed.map(|table| table.proposed(choice.instructions)).collect();
            return Err(Diagnostic::error(messages::returns_disagree(first.title(), table.title())).with_hints(hints));
        }
    }
    Ok(())
}

/// None if they have too few dates in common. Returns that were pasted some rows off must be the very same.
fn are_returns_of(returns: &[(NaiveDate, f64)], prices: &Series) -> Option<bool> {
    const ROWS_OFF: isize = 12;
    let change = |[(from, _), (to, _)]: &[(NaiveDate, f64); 2]| {
        Some(prices.quote_at(*to).filter(|_| *to <= prices.span().1)?.price / prices.quote_at(*from)?.price - 1.0)
    };
    let changes: Vec<Option<f64>> = returns.array_windows().map(change).collect();
    let fit = |off: isize| {
        let pair =
            |(at, change): (usize, &Option<f64>)| Some([returns.get((at + 1).checked_add_signed(off)?)?.1, (*change)?]);
        correlation(&changes.iter().enumerate().filter_map(pair).collect::<Vec<_>>()).map(f64::abs)
    };
    Some(fit(0)? > 0.6 || (-ROWS_OFF..=ROWS_OFF).any(|off| fit(off).is_some_and(|fit| fit > 0.995)))
}

/// Drops the copies of a series. Different prices for one asset are a question.
pub(super) fn settle(choice: &mut Choice) -> Result<(), Diagnostic> {
    /// Only among so few are series compared under different names.
    const FEW: usize = 200;
    let tables = &choice.tables;
    let is_small = tables.iter().map(|table| table.series().len()).sum::<usize>() <= FEW;
    let series = |(table, place): (usize, usize)| &tables[table].series()[place];
    let (mut kept, mut by_name, mut dropped) = (Vec::new(), HashMap::new(), Vec::new());
    for (at, table) in tables.iter().enumerate() {
        for (place, own) in table.series().iter().enumerate() {
            let namesake = by_name.get(&own.name().to_lowercase()).copied();
            let is_twin = |other: &usize| {
                let other: (usize, usize) = kept[*other];
                other.0 != at && !table.origin.is_in_archive && is_copy(series(other), own)
            };
            let twin = || (0..kept.len()).filter(|_| is_small).find(is_twin);
            let Some(slot) = namesake.or_else(twin).filter(|slot| kept[*slot].0 != at) else {
                by_name.insert(own.name().to_lowercase(), kept.len());
                kept.push((at, place));
                continue;
            };
            let (first, known) = (&tables[kept[slot].0], series(kept[slot]));
            let is_adjusted = |series: &Series| series.is_adjusted == Some(true);
            let is_better = if namesake.is_some() && !disagree(known, own) {
                continue;
            } else if namesake.is_none() || is_copy(known, own) {
                // A return costs the first row.
                own.quotes().len() > known.quotes().len() + 1
            } else if is_adjusted(known) != is_adjusted(own) && is_same_asset(known, own) {
                is_adjusted(own)
            } else {
                let error = Diagnostic::error(messages::sheets_disagree(first.title(), table.title(), own.name()));
                return Err(error.hint(first.proposed(choice.instructions)).hint(table.proposed(choice.instructions)));
            };
            dropped.push(if is_better { std::mem::replace(&mut kept[slot], (at, place)) } else { (at, place) });
        }
    }
    dropped.sort_unstable();
    for (table, place) in dropped.iter().rev() {
        if let Ok(file) = &mut choice.tables[*table].found.outcome {
            file.series.remove(*place);
        }
    }
    let emptied: Vec<usize> = dropped.iter().map(|(table, _)| choice.tables[*table].view).collect();
    choice.pass_over(|table| {
        if !table.is_read() && emptied.contains(&table.view) { Verdict::Needless } else { Verdict::Stays }
    });
    Ok(())
}
