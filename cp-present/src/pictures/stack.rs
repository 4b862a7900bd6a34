//! Amounts stacked as bands: purchases up from zero, and short sales down.

use crate::figure::{Layer, Shape};
use crate::messages;
use crate::palette::Palette;
use cp_core::Language;

/// More bands could not be told apart; the smallest holdings share one.
const BANDS: usize = 15;

/// `samples` are each x with the amounts there, by rising x.
pub(super) fn bands(
    assets: &[String],
    samples: &[(f64, Vec<f64>)],
    palette: &Palette,
    language: Language,
) -> Vec<Layer> {
    let mut sizes = vec![0.0; assets.len()];
    for [(from, before), (to, after)] in samples.array_windows() {
        for (size, (before, after)) in sizes.iter_mut().zip(before.iter().zip(after)) {
            *size += (to - from).max(1e-100) * (before.abs() + after.abs());
        }
    }
    let mut held: Vec<usize> = (0..assets.len()).filter(|asset| sizes[*asset] > 0.0).collect();
    held.sort_by(|a, b| sizes[*b].total_cmp(&sizes[*a]));
    let has_colour = |asset: &&usize| palette.colour(&assets[**asset]) != Palette::NEUTRAL;
    let named: Vec<usize> = held.iter().filter(has_colour).take(BANDS).copied().collect();
    held.retain(|asset| !named.contains(asset));
    let own = named.iter().map(|asset| (assets[*asset].as_str(), palette.colour(&assets[*asset]), vec![*asset]));
    let others = messages::others(held.len());
    let name_of_rest = if let [only] = held[..] { &assets[only] } else { others.text(language) };
    let (mut tops, mut layers) = (vec![[0.0; 2]; samples.len()], Vec::new());
    for (name, colour, members) in own.chain([(name_of_rest, Palette::NEUTRAL, held.clone())]) {
        for (side, part) in [f64::max, f64::min].into_iter().enumerate() {
            let stack = |((x, amounts), top): (&(f64, Vec<f64>), &mut [f64; 2])| {
                let before = top[side];
                top[side] += members.iter().map(|member| part(amounts[*member], 0.0)).sum::<f64>();
                [*x, before, top[side]]
            };
            let edges: Vec<[f64; 3]> = samples.iter().zip(&mut tops).map(stack).collect();
            if edges.iter().any(|[_, low, high]| low != high) {
                layers.push(Layer::new(cp_core::text::shortened(name, 24), colour, Shape::Band(edges)));
            }
        }
    }
    layers
}
