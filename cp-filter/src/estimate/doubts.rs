//! Series that can be computed with, but are probably not what the user takes them for.

use crate::layout::quoted;
use crate::{Frequency, Keyword, PriceFile, Quote, Series, Values, messages};
use chrono::{Datelike, NaiveDate, Weekday};
use cp_core::{Diagnostic, Place};
use nalgebra::DMatrix;

/// The files that a series was put together from, each with its part.
pub(super) type Sources<'a> = [(&'a PriceFile, &'a Series)];

pub(super) fn of_series(series: &Series, sources: &Sources) -> impl Iterator<Item = Diagnostic> {
    [likely_split(series, sources), shifted_day(series, sources), mixed_adjustment(series, sources)]
        .into_iter()
        .flatten()
}

/// Points at the latest such move.
fn likely_split(series: &Series, sources: &Sources) -> Option<Diagnostic> {
    const LONG_WEEKEND: i64 = 5;
    const ALWAYS: f64 = 1.8;
    /// A smaller move is no news, however calm the series; the smallest common split is 5 for 4.
    const NEVER: f64 = 1.2;
    let quotes = series.quotes();
    let is_jump = |at: &usize| {
        let (a, b) = (&quotes[*at - 1], &quotes[*at]);
        let exceeds = |factor: f64| b.price > factor * a.price || a.price > factor * b.price;
        exceeds(NEVER) && (b.date - a.date).num_days() <= LONG_WEEKEND && (exceeds(ALWAYS) || stands_out(quotes, *at))
    };
    let jumps: Vec<usize> = (1..quotes.len()).filter(is_jump).collect();
    let (before, after) = jumps.last().map(|at| (&quotes[at - 1], &quotes[*at]))?;
    let (file, _) = sources.iter().find(|(_, source)| source.quote_at(after.date) == Some(after))?;
    // Returns have no splits, and a crash in them is no slip of a price.
    if file.values != Values::Prices && (1.0 / ALWAYS..=ALWAYS).contains(&(after.price / before.price)) {
        return None;
    }
    let message = messages::likely_split(series.name(), after.price / before.price, after.date, jumps.len());
    Some(
        Diagnostic::warning(message)
            .at(Place::line(file.path(), after.line as usize))
            .hint(messages::use_adjusted())
            .about(&[series.name()]),
    )
}

/// Whether the move to `at` is far outside the scatter of the moves around it. A crash comes among other large moves.
fn stands_out(quotes: &[Quote], at: usize) -> bool {
    const AROUND: usize = 15;
    const DEVIATIONS: f64 = 15.0;
    const SPLITS: [f64; 4] = [5.0 / 4.0, 4.0 / 3.0, 3.0 / 2.0, 5.0 / 3.0];
    let size = |at: usize| (quotes[at].price / quotes[at - 1].price).ln().abs();
    // The moves next to it may undo it, as after a slip.
    let near =
        (at.saturating_sub(AROUND).max(1)..quotes.len().min(at + AROUND + 1)).filter(|other| other.abs_diff(at) > 1);
    let sizes: Vec<f64> = near.map(size).filter(|size| *size > 0.0).collect();
    let scatter = (sizes.iter().map(|size| size * size).sum::<f64>() / sizes.len() as f64).sqrt();
    // News moves a price by a fifth now and then, but seldom by just what a split would.
    let is_like_split = SPLITS.iter().any(|split| (size(at) - split.ln()).abs() < 2.0 * scatter);
    sizes.len() >= 5 && size(at) > if is_like_split { DEVIATIONS } else { 2.0 * DEVIATIONS } * scatter
}

/// Midnight in Europe or Asia is the day before in universal time.
fn shifted_day(series: &Series, sources: &Sources) -> Option<Diagnostic> {
    const LATEST: usize = 60;
    let count =
        |day: Weekday| series.quotes().iter().rev().take(LATEST).filter(|quote| quote.date.weekday() == day).count();
    let is_shifted = series.frequency() == Frequency::Daily && count(Weekday::Sun) > 1 && count(Weekday::Fri) == 0;
    let warning = || Diagnostic::warning(messages::shifted_day(series.name())).in_file(&sources[0].0.path());
    is_shifted.then(|| warning().hint(messages::local_time()))
}

fn mixed_adjustment(series: &Series, sources: &Sources) -> Option<Diagnostic> {
    let file = |is_adjusted| {
        sources.iter().find(|(_, part)| part.is_adjusted == Some(is_adjusted)).map(|(file, _)| file.path())
    };
    let (adjusted, plain) = (file(true)?, file(false)?);
    let message = messages::mixed_adjustment(series.name(), adjusted, &plain);
    Some(Diagnostic::warning(message).in_file(&plain).hint(messages::use_one_download()))
}

/// A suspended stock, or an interest rate that was taken for a price.
pub(super) fn frozen(series: &Series, dates: &[NaiveDate], returns: &[f64], files: &[PriceFile]) -> Option<Diagnostic> {
    if returns.len() < 4 || 2 * returns.iter().filter(|change| **change == 0.0).count() <= returns.len() {
        return None;
    }
    // A price that was only carried over has its own warning.
    let is_unchanged = |(date, change): &(&NaiveDate, &f64)| {
        **change == 0.0 && series.quote_at(**date).is_some_and(|quote| quote.date == **date)
    };
    let unchanged = dates[1..].iter().zip(returns).filter(is_unchanged).count();
    let file = files.iter().find(|file| file.series.iter().any(|own| own.name() == series.name()))?;
    if 2 * unchanged <= returns.len() || file.values != Values::Prices {
        return None;
    }
    let sampled = series.quotes().iter().filter(|quote| (dates[0]..=dates[dates.len() - 1]).contains(&quote.date));
    let sampled: Vec<&Quote> = sampled.collect();
    let run = sampled.chunk_by(|a, b| a.price == b.price).max_by_key(|run| run.len())?;
    let message = messages::frozen(series.name(), unchanged, returns.len(), run[0].date);
    let values = series.likely_unit();
    let setting = format!("values = \"{}\"", values.word());
    let may_be_rate = file.series.len() == 1 && !series.is_exchange_record && run[0].price < 100.0;
    let as_rate =
        may_be_rate.then(|| messages::set_for_file(messages::if_rate(values.purpose()), setting, quoted(&file.name)));
    Some(
        Diagnostic::warning(message)
            .at(Place::line(file.path(), run[0].line as usize))
            .hint(messages::if_suspended())
            .hint(as_rate)
            .about(&[series.name()]),
    )
}

/// Series whose returns are the same, up to the rounding of their prices. `returns` has a column for each.
pub(super) fn twins(series: &[&Series], returns: &DMatrix<f64>) -> Vec<Diagnostic> {
    const AGREEMENT: f64 = 1e-3;
    let column = |at: usize| cp_linalg::column(returns, at);
    let mut sizes: Vec<(f64, usize)> =
        (0..series.len()).map(|at| (cp_linalg::dot(column(at), column(at)).sqrt(), at)).collect();
    // Series that only ever grow, as deposits do, may well agree.
    let has_falls = |at: usize| column(at).iter().any(|change| *change < 0.0);
    sizes.retain(|(_, at)| has_falls(*at) && column(*at).iter().filter(|change| **change != 0.0).count() >= 4);
    sizes.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut warnings = Vec::new();
    for (place, (size, one)) in sizes.iter().enumerate() {
        let mut alike = sizes[place + 1..].iter().take(50).take_while(|(other, _)| *other < (1.0 + AGREEMENT) * size);
        let is_twin =
            |other: usize| column(*one).iter().zip(column(other)).all(|(a, b)| (a - b).abs() < AGREEMENT * size);
        if let Some((_, other)) = alike.find(|(_, other)| is_twin(*other)) {
            let message = messages::twins(series[*one.min(other)].name(), series[*one.max(other)].name());
            warnings.push(
                Diagnostic::warning(message)
                    .hint(messages::drop_twin())
                    .about(&[series[*one].name(), series[*other].name()]),
            );
        }
    }
    warnings
}

/// A series that is taken for a riskless rate, and swings as no deposit does.
pub(super) fn risky_rate(rate: &super::Yardstick) -> Option<Diagnostic> {
    const LARGEST_STEP: f64 = 0.03;
    let worst = rate.returns.iter().copied().fold(0.0, f64::min);
    let warning = || Diagnostic::warning(messages::risky_rate(&rate.name, (-100.0 * worst).round()));
    (worst < -LARGEST_STEP).then(|| warning().in_file("DATA").hint(messages::say_values()))
}
