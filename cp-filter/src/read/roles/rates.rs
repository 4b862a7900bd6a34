//! Columns of interest or of inflation, which are positive and steady as prices are.

use super::Column;
use super::evidence::{Shape, share_of_steps, step};
use crate::Values;
use crate::read::vocabulary::{has_own_words, is_interest, is_yearly_rate, names_rate};

/// Whether its header says so, and its numbers do not say otherwise.
pub(super) fn is_rate(column: &Column) -> bool {
    let label = &column.header.label;
    let is_plain = || is_interest(label) && !has_own_words(label);
    // `RF` is also a bank.
    let is_riskless = label.eq_ignore_ascii_case("rf") && column.size < 8.0;
    label.len() > 1 && (is_plain() || (is_riskless || names_rate(label)) && is_like_rate(column))
}

/// Small, and neither what grows at a rate nor a fund's quota, with its many decimals.
pub(super) fn is_like_rate(column: &Column) -> bool {
    let known = column.known();
    let grows = share_of_steps(&known, |a, b| b < a) < 0.02 && share_of_steps(&known, |a, b| b > a) > 0.5;
    let is_fine = share_of_steps(&known, |a, b| ((b - a) * 1e3 - ((b - a) * 1e3).round()).abs() > 1e-6) > 0.7;
    let is_quota = is_fine && column.size > 0.3 && step(&known, 1) < 0.02 * column.size;
    column.size < 30.0 && !(grows && known.len() > 5) && !is_quota
}

pub(super) fn is_frozen(column: &Column) -> bool {
    share_of_steps(&column.known(), |a, b| a == b) > 0.3
}

/// Whether it is the same rate by another measure: its mean, its target, its day's high.
pub(super) fn is_kin(column: &Column, rate: &Column) -> bool {
    (0.7..1.4).contains(&(column.size / rate.size))
        && !column.is_whole()
        && (column.field().is_some() || is_frozen(column))
}

/// Whether its header says which rate it is.
pub(super) fn has_name(column: &Column) -> bool {
    names_rate(&column.header.label) && !is_interest(&column.header.label)
}

/// Whether a column beside a rate moves as a price does.
pub(super) fn is_asset_beside(column: &Column) -> bool {
    let is_count = column.size < 2000.0 && column.is_whole();
    let is_short = column.shape == Shape::Unknown && column.sample.len() < 12;
    is_short
        || matches!(column.shape, Shape::Level | Shape::Jumpy) && !column.is_wild() && !is_frozen(column) && !is_count
}

/// With no header to go by, a stock could be as small; but it would not stand still, nor swing so widely.
pub(super) fn behaves_as_rate(column: &Column) -> bool {
    let swings = column.shape != Shape::Level || step(&column.known(), 1) > 0.02 * column.size;
    is_like_rate(column) && (is_frozen(column) || swings && column.size < 15.0)
}

/// How a rate may be written, the likeliest first.
pub(super) fn units(column: &Column, titles: &str, is_daily: bool) -> Vec<Values> {
    let said = is_yearly_rate(&column.header.label).or(is_yearly_rate(titles));
    let is_brazilian = |text: &str| {
        ["selic", "cdi", "ipca", "igp", "inpc", "poupan"].iter().any(|name| text.to_lowercase().contains(name))
    };
    // Brazil quotes a month's rate; the others, a year's however often.
    let is_monthly = !is_daily && column.size < 1.9 && (is_brazilian(&column.header.label) || is_brazilian(titles));
    let smallest = if is_daily { 0.002 } else { 0.03 };
    match said {
        Some(true) => vec![Values::Yield],
        Some(false) => vec![Values::Percent],
        None if column.size < smallest && !column.has_percent_signs => vec![Values::Returns, Values::Yield],
        None if is_daily && column.size < 0.1 || is_monthly || column.shape == Shape::Signed => {
            vec![Values::Percent, Values::Yield]
        }
        None if is_daily => vec![Values::Yield],
        None => vec![Values::Yield, Values::Percent],
    }
}
