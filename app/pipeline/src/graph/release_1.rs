//! The generated files of release 1, whose edits by hand must still count and whose faults must not.
//!
//! They have no seal, so a file that differs from what its stage computes now may hold either.
//! A fault changes both files of F or D, and an edit as a rule only one; M had no fault.

use super::header::{Header, Writer};
use super::nodes::Nodes;
use super::route;
use crate::{Settings, Stage};
use cp_filter::{Covariance, DateOrder, DecimalMark, Mean, Reading, Values};
use cp_store::files;
use xxhash_rust::xxh3::Xxh3;

/// What release 1's files for a stage are, if it wrote them from the present inputs and they may feed the next stage.
pub(super) enum Inherited {
    Unedited,
    PerhapsEdited,
}

pub(super) fn judge(nodes: &mut Nodes, stage: Stage) -> Option<Inherited> {
    let headers: Vec<_> = stage.outputs().iter().map(|name| nodes.files.generated(name)?.header).collect();
    if !headers.iter().all(|header| header.is_some_and(|header| header.writer == Writer::Release1)) {
        return None;
    }
    let current = Header { stamp: stamp(nodes, stage)?, writer: Writer::Release1 };
    if headers.iter().any(|header| *header != Some(current)) {
        return None;
    }
    if stage == Stage::Compile { Some(Inherited::PerhapsEdited) } else { judge_estimates(nodes, stage) }
}

fn judge_estimates(nodes: &mut Nodes, stage: Stage) -> Option<Inherited> {
    /// Another processor rounds in another way.
    const ROUNDING: f64 = 1e-10;
    let warnings = nodes.results.warnings.len();
    let read = nodes.estimates_in_files(stage);
    nodes.results.warnings.truncate(warnings);
    // Only an edit makes a file unreadable.
    let (Ok(read), Some(computed)) = (read, nodes.computed_estimates(stage)) else {
        return Some(Inherited::PerhapsEdited);
    };
    let agree = |one: &[f64], other: &[f64]| {
        one.len() == other.len() && one.iter().zip(other).all(|(a, b)| (a - b).abs() <= ROUNDING * a.abs().max(1.0))
    };
    let has_same_moments = agree(read.er(), computed.er()) && agree(read.std(), computed.std());
    match (has_same_moments, agree(read.correlation().as_slice(), computed.correlation().as_slice())) {
        _ if read.notes.period != computed.notes.period => None,
        (true, true) => Some(Inherited::Unedited),
        (false, false) => None,
        (true, false) | (false, true) => (read.assets().len() > 1).then_some(Inherited::PerhapsEdited),
    }
}

fn stamp(nodes: &mut Nodes, stage: Stage) -> Option<u64> {
    let mut hasher = Xxh3::new();
    hasher.update(b"1.0.0");
    let inputs: &[&str] = match stage {
        Stage::Filter => &[],
        Stage::Derivatives if nodes.files.has(files::VIEWS) => return None,
        Stage::Derivatives if route::has_own_estimates(&nodes.files) => &[files::MODPS, files::CORREL, files::DERIV],
        Stage::Derivatives => &[files::FILTER, files::CORRELF, files::DERIV],
        Stage::Compile => &[files::ERSX, files::CORRELX, files::MODEL],
        Stage::Solve => return None,
    };
    for name in inputs {
        hasher.update(name.as_bytes());
        match nodes.files.digest(name).ok()? {
            Some(digest) => hasher.update(&digest.to_le_bytes()),
            None => hasher.update(&[1]),
        }
    }
    if stage == Stage::Filter {
        let filter = &nodes.settings.filter;
        let is_new_estimator =
            filter.moments != cp_filter::Moments::Lognormal || filter.beta_drift.is_some() || filter.period.is_some();
        if !filter.layouts.is_empty() || filter.looks_a_year_ahead || filter.samples_common_span || is_new_estimator {
            return None;
        }
        hasher.update(settings_text(&nodes.settings).as_bytes());
        for entry in nodes.files.store.price_files().ok()? {
            hasher.update(entry.name().as_bytes());
            hasher.update(&nodes.files.fingerprint(&entry).map_or(0, |file| file.digest).to_le_bytes());
        }
    }
    Some(hasher.digest())
}

/// F's settings, spelt as release 1 hashed them.
fn settings_text(Settings { filter, market, .. }: &Settings) -> String {
    let cp_filter::Settings { final_date, interval, samples, extrap, hurst, deflator, extensions, indices, .. } =
        filter;
    let covariances = [
        (Covariance::Sample, "Sample"),
        (Covariance::LedoitWolf, "LedoitWolf"),
        (Covariance::Ewma, "Ewma"),
        (Covariance::Index, "Index"),
        (Covariance::Sharpe, "Sharpe"),
    ];
    let means = [(Mean::Sample, "Sample"), (Mean::Capm, "Capm"), (Mean::Apt, "Apt")];
    let files: Vec<String> =
        filter.files.iter().map(|(name, own)| format!("{name:?}: {}", reading_text(own))).collect();
    format!(
        "Settings {{ final_date: {final_date:?}, interval: {interval}, samples: {samples:?}, extrap: {extrap:?}, \
         hurst: {hurst:?}, deflator: {deflator:?}, extensions: {extensions:?}, indices: {indices:?}, covariance: {}, \
         halflife: {:?}, mean: {}, reading: {}, files: {{{}}} }} {:?}",
        name(filter.covariance, &covariances),
        filter.halflife,
        name(filter.mean, &means),
        reading_text(&filter.reading),
        files.join(", "),
        market.lend().filter(|_| filter.mean == Mean::Capm),
    )
}

fn reading_text(reading: &Reading) -> String {
    fn optional<T: PartialEq>(value: Option<T>, names: &[(T, &'static str)]) -> String {
        value.map_or("None".into(), |value| format!("Some({})", name(value, names)))
    }
    use DateOrder::{DayFirst, MonthFirst, YearFirst};
    format!(
        "Reading {{ date_order: {}, decimal: {}, values: {} }}",
        optional(reading.date_order, &[(DayFirst, "DayFirst"), (MonthFirst, "MonthFirst"), (YearFirst, "YearFirst")]),
        optional(reading.decimal, &[(DecimalMark::Point, "Point"), (DecimalMark::Comma, "Comma")]),
        optional(
            reading.values,
            &[(Values::Prices, "Prices"), (Values::Returns, "Returns"), (Values::Percent, "Percent")]
        ),
    )
}

fn name<T: PartialEq>(value: T, names: &[(T, &'static str)]) -> &'static str {
    names.iter().find(|(known, _)| *known == value).map_or("", |(_, name)| name)
}
