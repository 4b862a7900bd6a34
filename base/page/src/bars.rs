//! Two figures for each of some names, as bars.

use crate::figure::{Area, Figure, Layer, Scale, Shape};
use crate::palette::Palette;
use cp_core::{Language, Message};

/// Two bars for each name, from the top down.
pub fn paired_bars(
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
