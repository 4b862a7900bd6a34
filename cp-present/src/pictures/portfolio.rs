//! One portfolio's weights beside its shares of risk.

use crate::figure::{Area, Figure, Layer, Scale, Shape};
use crate::messages;
use crate::palette::Palette;
use cp_core::{Language, Message};
use cp_pipeline::{Anatomy, Results};

/// At most `rows` pairs of bars; the smallest holdings share the last.
pub fn risk_bars(
    results: &Results,
    amounts: &[f64],
    anatomy: &Anatomy,
    rows: usize,
    language: Language,
) -> Option<Figure> {
    let assets = results.problem.as_ref()?.assets();
    let unit = results.budget().filter(|budget| *budget != 0.0).unwrap_or(1.0);
    let shares =
        |asset: usize| [amounts[asset] / unit, anatomy.risk_shares.as_ref().map_or(0.0, |shares| shares[asset])];
    let mut held: Vec<(String, [f64; 2])> = (0..assets.len())
        .filter(|asset| amounts[*asset] != 0.0)
        .map(|asset| (assets[asset].clone(), shares(asset)))
        .collect();
    held.sort_by(|a, b| b.1[0].abs().total_cmp(&a.1[0].abs()));
    if held.len() > rows.max(2) {
        let rest = held.split_off(rows.max(2) - 1);
        let totals = [0, 1].map(|kind| rest.iter().map(|(_, shares)| shares[kind]).sum());
        held.push((messages::others(rest.len()).text(language).into(), totals));
    }
    let (kinds, format) =
        ([messages::share_of_budget(), messages::share_of_risk()], results.own_formats(language).rates);
    paired_bars(&held, kinds, (String::new(), Scale::Numbers(format)), language)
}

/// Two bars for each name, from the top down.
pub(super) fn paired_bars(
    rows: &[(String, [f64; 2])],
    kinds: [Message; 2],
    axis: (String, Scale),
    language: Language,
) -> Option<Figure> {
    let layer = |kind: usize| {
        let (colour, height) = [(Palette::nth(4), 0.36), (Palette::nth(0), -0.36)][kind];
        let bar = |(row, (_, lengths)): (usize, &(String, [f64; 2]))| {
            Area::around(&[[0.0, -(row as f64)], [lengths[kind], height - row as f64]])
        };
        Layer::new(kinds[kind].text(language), colour, Shape::Bars(rows.iter().enumerate().map(bar).collect()))
    };
    let names = Scale::Names(rows.iter().map(|(name, _)| name.clone()).collect());
    (!rows.is_empty()).then(|| Figure::new(String::new(), [axis, (String::new(), names)], [0, 1].map(layer).into()))
}
