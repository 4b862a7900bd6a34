//! A role for each column of numbers, from the settings, the headers and the numbers themselves.
//!
//! In a *wide* table each column is an asset, unless it shows itself to be no price.
//! In a table of *fields* an asset has several columns, and the best of its prices is chosen.

mod calculations;
mod column;
mod evidence;
mod fields;
mod holdings;
mod rates;

pub(super) use column::Column;
pub(super) use evidence::correlation;

use super::Role;
use super::instructions::{Change, Instructions};
use super::vocabulary::{Field, Meaning, has_own_words, may_be_name, names_rate, names_statistic};
use crate::{Values, messages};
use cp_core::{Diagnostic, Message};
use evidence::{Shape, co_movement};
use std::collections::{HashMap, HashSet};

/// Larger than any price, as a volume or a market cap is.
const HUGE: f64 = 1e7;

/// What the rest of a table says of its columns.
pub(super) struct Context<'a> {
    pub instructions: &'a Instructions<'a>,
    /// Names the asset of a table that does not.
    pub lone_name: &'a str,
    /// What stands above the table, and the names of its sheet and its file.
    pub titles: &'a str,
    /// Whether the rows say which asset they are of.
    pub is_long: bool,
    pub is_daily: bool,
    /// The places of the columns that `price_columns` and `ignore_columns` name.
    pub chosen: Vec<usize>,
    pub ignored: Vec<usize>,
}

/// Why no column was taken for the prices.
pub(super) enum Unassigned {
    /// Several could be.
    Undecided(Diagnostic),
    Priceless(Diagnostic),
}

impl From<Unassigned> for Diagnostic {
    fn from((Unassigned::Undecided(error) | Unassigned::Priceless(error)): Unassigned) -> Self {
        error
    }
}

pub(super) struct Assigned {
    /// What the columns that are used hold.
    pub values: Values,
    pub is_wide: bool,
    /// Why another table of the same file should be preferred.
    pub doubt: Option<Message>,
    pub warning: Option<Diagnostic>,
    /// A hint to read the returns, where there are more of them than prices.
    pub returns_instead: Option<Message>,
}

/// Gives every column a verdict, and those that are used their assets.
pub(super) fn assign(columns: &mut [Column], context: &Context) -> Result<Assigned, Unassigned> {
    for (at, column) in columns.iter_mut().enumerate() {
        if context.ignored.contains(&at) || !(context.chosen.is_empty() || context.chosen.contains(&at)) {
            column.decide(Role::Ignored, messages::by_setting());
        }
    }
    if context.chosen.is_empty() {
        calculations::rule_out_helpers(columns);
    }
    if !context.is_long {
        reclaim_names(columns);
    }
    let holdings::Holding { values, doubt, returns_instead } =
        holdings::decide(columns, context).map_err(Unassigned::Priceless)?;
    let is_headless = columns.iter().all(|column| column.header.label.is_empty());
    let is_wide = !context.is_long && !is_headless && !is_of_fields(columns);
    if is_wide {
        name_by_headers(columns, context.lone_name);
    } else {
        fields::name_assets(columns, context.lone_name, context.is_long);
    }
    if !context.chosen.is_empty() {
        for column in columns.iter_mut() {
            column.decide(Role::Price, messages::by_setting());
        }
    } else if is_wide {
        if values == Values::Prices {
            rule_out_in_wide(columns);
        }
        calculations::rule_out(columns, values);
        for column in columns.iter_mut() {
            column.decide(Role::Price, messages::by_own_name());
        }
    } else {
        fields::choose(columns, values, context)?;
    }
    if context.chosen.len() > 1 {
        tell_apart(columns);
    }
    let mut assigned = Assigned { values, is_wide, doubt, warning: None, returns_instead };
    if values == Values::Prices && context.chosen.is_empty() && !context.instructions.has_own_values {
        doubt_prices(columns, context, &mut assigned);
    }
    Ok(assigned)
}

/// Numbers outweigh words: `Boreal Total Return` is a fund, if no column is headed as the price and its numbers are one.
fn reclaim_names(columns: &mut [Column]) {
    let is_plain_price = |column: &Column| column.field() >= Some(Field::Price) && !has_own_words(&column.header.label);
    if columns.iter().all(|column| column.field().is_none()) || columns.iter().any(is_plain_price) {
        return;
    }
    let mut mentions: HashMap<String, usize> = HashMap::new();
    for asset in columns.iter().filter_map(|column| column.header.meaning.asset.clone()) {
        *mentions.entry(asset).or_default() += 1;
    }
    for column in columns {
        let (header, is_other_field) = (&column.header, column.field().is_some_and(|field| !field.is_price()));
        let is_of_another = header.is_paired || header.meaning.asset.as_ref().is_some_and(|asset| mentions[asset] > 1);
        let is_like_prices = column.shape == Shape::Level
            && (0.2..1e6).contains(&column.size)
            && !column.has_percent_signs
            && !header.label.contains('%');
        if is_other_field
            && !is_of_another
            && is_like_prices
            && has_own_words(&header.label)
            && !rates::is_frozen(column)
            && !rates::is_rate(column)
        {
            column.header.meaning = Meaning { field: None, asset: Some(header.label.clone()) };
        }
    }
}

/// What is left for want of better: volumes, or a rate that only the title names.
fn doubt_prices(columns: &[Column], context: &Context, assigned: &mut Assigned) {
    let used: Vec<&Column> = columns.iter().filter(|column| column.is_used()).collect();
    let statistics: Vec<String> =
        used.iter().map(|column| column.label()).filter(|label| names_statistic(label)).collect();
    if !statistics.is_empty() && used.len() < 100 {
        assigned.warning =
            Some(Diagnostic::warning(messages::may_be_statistics(statistics)).hint(messages::rename_column()));
    }
    if used.is_empty() || used.iter().any(|column| column.field() > Some(Field::Price)) {
        return;
    }
    let is_named = used.len() <= 2
        && names_rate(context.titles)
        && used.iter().all(|column| {
            rates::behaves_as_rate(column) || context.titles.contains("Yield") && rates::is_like_rate(column)
        });
    let is_priced = used.iter().any(|column| column.field() == Some(Field::Price));
    if is_named
        || !is_priced
            && context.titles.contains('%')
            && used.iter().all(|column| rates::is_like_rate(column) && column.size < 15.0)
    {
        let propose = |values: Values| context.instructions.propose(values.purpose(), Change::Values(values));
        let hints = rates::units(used[0], context.titles, context.is_daily).into_iter().map(propose).collect();
        assigned.warning = Some(
            Diagnostic::warning(messages::may_be_rate(used[0].asset.clone().unwrap_or_default())).with_hints(hints),
        );
        assigned.doubt = Some(messages::holds_yields());
    } else if !is_priced
        && used.iter().all(|column| column.is_wild() || column.shape == Shape::Constant || column.size > 1e4 * HUGE)
    {
        assigned.doubt = Some(messages::holds_other());
    }
}

/// Whether the headers say open, close and the like, rather than name assets, which may be `LOW` or `Small Cap`.
fn is_of_fields(columns: &[Column]) -> bool {
    // What stands apart, or has no header, says nothing of the table's kind.
    let columns: &[&Column] = &columns
        .iter()
        .filter(|column| {
            !column.header.label.is_empty()
                && (!column.is_apart || column.header.is_paired || column.field() >= Some(Field::Price))
        })
        .collect::<Vec<_>>();
    let mut mentions: HashMap<&String, usize> = HashMap::new();
    for asset in columns.iter().filter_map(|column| column.header.meaning.asset.as_ref()) {
        *mentions.entry(asset).or_default() += 1;
    }
    let names: HashSet<&String> = columns.iter().map(|column| &column.header.label).collect();
    let is_sure = |column: &&Column| {
        let asset = column.header.meaning.asset.as_ref();
        column.header.is_paired || asset.is_none_or(|asset| mentions[asset] > 1 && !names.contains(asset))
    };
    let sure = || columns.iter().copied().filter(is_sure).filter_map(Column::field);
    let is_plainly_other = |column: &&Column| !column.is_open() || matches!(column.shape, Shape::Jumpy | Shape::Sparse);
    let others = columns
        .iter()
        .copied()
        .filter(|column| !is_sure(column) || column.field().is_none())
        .filter(is_plainly_other)
        .count();
    let repeats_assets = columns.iter().all(|column| column.header.is_paired) && mentions.len() < columns.len();
    let by_headers = match sure().max() {
        None => false,
        Some(Field::Level) if columns.len() == 1 => false,
        Some(Field::Last | Field::Close | Field::Adjusted) => sure().count() > columns.len() / 10,
        Some(Field::Price) => 2 * (sure().count() + others) >= columns.len(),
        Some(Field::Mid | Field::BidOrAsk | Field::Level | Field::Value) => {
            2 * (sure().count() + others) > columns.len()
        }
        Some(Field::Measure | Field::Payout | Field::Volume | Field::Yield | Field::Return | Field::Side) => {
            sure().count() == columns.len()
                || (columns.len() < 12 && sure().filter(|field| *field == Field::Side).count() >= 3)
        }
    };
    // Nobody works out the returns of a volume.
    let with_returns = columns.iter().filter(|column| column.has_change && column.field().is_none()).count();
    repeats_assets || by_headers && with_returns < 2 || is_one_day(columns)
}

/// Whether columns under unknown headers behave as one asset's open, high, low and close.
fn is_one_day(columns: &[&Column]) -> bool {
    let levels: Vec<&Column> = columns.iter().copied().filter(|column| column.shape == Shape::Level).collect();
    let samples: Vec<&[f64]> = levels.iter().map(|column| &column.sample[..]).collect();
    let Some(bracket) = (4..=12).contains(&levels.len()).then(|| evidence::bracket(&samples)).flatten() else {
        return false;
    };
    // Among many assets of like prices, some will bracket others by chance.
    let is_near = |column: &&&Column| (0.5..2.0).contains(&(column.size / levels[bracket.members[0]].size));
    bracket.is_convincing && levels.iter().filter(is_near).count() <= 7
}

fn name_by_headers(columns: &mut [Column], lone_name: &str) {
    /// A lone header that is longer is a description, not a name.
    const LONGEST_NAME: usize = 30;
    let is_alone = columns.len() == 1;
    for column in columns {
        let (label, meaning) = (&column.header.label, &column.header.meaning);
        let is_name = !label.is_empty() && (!is_alone || label.len() <= LONGEST_NAME);
        let beside_close =
            meaning.asset.as_ref().filter(|_| meaning.field >= Some(Field::Last) || column.header.is_paired);
        column.asset = Some(if is_name { beside_close.unwrap_or(label) } else { lone_name }.to_owned());
    }
}

fn rule_out_in_wide(columns: &mut [Column]) {
    /// Only in a table this small is each column compared with each other.
    const FEW: usize = 30;
    let names: HashSet<String> = columns.iter().map(|column| column.header.label.clone()).collect();
    for at in 0..columns.len() {
        let column = &columns[at];
        let (label, meaning) = (&column.header.label, &column.header.meaning);
        let is_of_another = meaning.asset.as_ref().is_some_and(|asset| asset != label && names.contains(asset));
        let is_plain_field = meaning.asset.is_none() && !may_be_name(label);
        let said = meaning.field.filter(|field| {
            is_of_another && *field <= Field::Side && *field != Field::Return
                || is_plain_field && matches!(field, Field::Measure | Field::Volume | Field::Yield)
                || *field == Field::Volume && column.shape == Shape::Jumpy
        });
        let others =
            || columns.iter().filter(|other| other.index != column.index && other.is_open() && columns.len() <= FEW);
        let moves = |test: fn(f64) -> bool, size: fn(f64, f64) -> bool| {
            others().find(|other| {
                size(column.size, other.size) && co_movement(&column.sample, &other.sample).is_some_and(test)
            })
        };
        let has_ticker = !label.contains(char::is_lowercase) && meaning.field.is_none();
        let verdict = if others().next().is_none() && columns.len() <= FEW {
            None
        } else if let Some(field) = said {
            Some((fields::role_of(field), messages::by_header()))
        } else if column.shape == Shape::Sparse || column.shape == Shape::Drifting {
            Some((Role::Ignored, messages::by_not_positive()))
        } else if column.shape == Shape::Jumpy
            && column.size >= 1000.0
            && (column.size > 1e5 || !has_ticker && (column.is_wild() || column.is_whole()))
            || column.size > 1e4 * HUGE
        {
            Some((Role::Volume, messages::by_jumps()))
        } else if let Some(price) =
            moves(|correlation| correlation > 0.98, |own, other| own > HUGE && own > 1e3 * other)
        {
            Some((Role::Ignored, messages::by_multiple(price.label())))
        } else {
            let bond = (!has_ticker)
                .then(|| moves(|correlation| correlation < -0.9, |own, other| own < 30.0 && other > 2.0 * own));
            bond.flatten().map(|bond| (Role::Yield, messages::by_moving_against(bond.label())))
        };
        if let Some((role, reason)) = verdict.filter(|_| column.is_open()) {
            columns[at].is_missed = !is_of_another;
            columns[at].decide(role, reason);
        }
    }
}

/// Several chosen columns of one asset become as many assets, by their headers or else their letters.
fn tell_apart(columns: &mut [Column]) {
    for mark in [Column::label, |column: &Column| crate::Area::letters(column.index)] {
        let mut counts: HashMap<Option<String>, usize> = HashMap::new();
        for column in columns.iter().filter(|column| column.is_used()) {
            *counts.entry(column.asset.clone()).or_default() += 1;
        }
        for column in columns.iter_mut().filter(|column| column.is_used() && counts[&column.asset] > 1) {
            let mark = Some(mark(column)).filter(|mark| column.asset.as_ref() != Some(mark));
            column.asset = Some(column.asset.iter().cloned().chain(mark).collect::<Vec<_>>().join(" "));
        }
    }
}
