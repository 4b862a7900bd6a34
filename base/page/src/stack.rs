//! Amounts stacked as bands: purchases up from zero, and short sales down.

use crate::figure::{Ink, Layer, Shape};
use crate::messages;
use crate::palette::Palette;
use cp_core::Language;

/// More bands could not be told apart; the smallest holdings share one.
const BANDS: usize = 15;

/// `samples` are each x with the amounts there, by rising x; `cash` has one amount for each.
pub fn stacked_bands(
    assets: &[String],
    samples: &[(f64, Vec<f64>)],
    cash: &[f64],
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
    let total = |(name, colour, members): (_, _, Vec<usize>)| {
        let side = |part: fn(f64, f64) -> f64| {
            let total = |amounts: &Vec<f64>| members.iter().map(|member| part(amounts[*member], 0.0)).sum();
            samples.iter().map(|(_, amounts)| total(amounts)).collect()
        };
        (name, Ink::from(colour), [side(f64::max), side(f64::min)])
    };
    let of_assets = own.chain([(name_of_rest, Palette::NEUTRAL, held.clone())]).map(total);
    let (cash_name, cash_side) =
        (messages::cash(), |part: fn(f64, f64) -> f64| cash.iter().map(|cash| part(*cash, 0.0)).collect());
    let of_cash = (cash_name.text(language), Ink::Faint(Palette::NEUTRAL), [cash_side(f64::max), cash_side(f64::min)]);

    let (mut tops, mut layers) = (vec![[0.0; 2]; samples.len()], Vec::new());
    for (name, ink, sides) in of_assets.chain([of_cash]) {
        for (side, heights) in sides.iter().enumerate() {
            let mut edges: Vec<[f64; 3]> = Vec::new();
            for (((x, _), height), top) in samples.iter().zip::<&Vec<f64>>(heights).zip(&mut tops) {
                edges.push([*x, top[side], top[side] + height]);
                top[side] += height;
            }
            if edges.iter().any(|[_, low, high]| low != high) {
                layers.push(Layer::new(cp_core::text::shortened(name, 24), ink, Shape::Band(edges)));
            }
        }
    }
    layers
}
