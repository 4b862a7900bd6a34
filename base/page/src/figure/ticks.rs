//! Round numbers along an axis.

use cp_solved::{Notation, NumberFormat};

/// About `count` multiples of a round step from `low` to `high`, and that step.
pub fn ticks(low: f64, high: f64, count: f64) -> (Vec<f64>, f64) {
    let step = round_step((high - low) / count);
    let multiples = (0..4 * count as usize).map(|k| ((low / step).ceil() + k as f64) * step);
    (multiples.take_while(|tick| *tick <= high).collect(), step)
}

/// The multiples of such a step just outside `low` and `high`, and that step.
pub fn round_ends(low: f64, high: f64, count: f64) -> ([f64; 2], f64) {
    const ROUNDING: f64 = 1e-6;
    let step = round_step((high - low) / count);
    ([(low / step + ROUNDING).floor() * step, (high / step - ROUNDING).ceil() * step], step)
}

fn round_step(rough: f64) -> f64 {
    let power = 10_f64.powf(rough.log10().floor());
    power * [1.0, 2.0, 5.0].into_iter().find(|factor| rough < 1.5 * factor * power).unwrap_or(10.0)
}

/// A tick with just the digits that tell it from its neighbours, which are `step` away.
pub fn tick_text(value: f64, step: f64, mut format: NumberFormat) -> String {
    let decimals = |step: f64| (-(step * 1.001).log10().floor()).clamp(0.0, 12.0) as usize;
    let digits = match format.notation {
        Notation::Percent => decimals(100.0 * step),
        Notation::Fixed => decimals(step),
        _ => 3,
    };
    format.digits = digits;
    format.format(value)
}

#[test]
fn ticks_are_round_and_short() {
    let (values, step) = ticks(-0.013, 0.021, 7.0);
    let percent = NumberFormat::new(Notation::Percent, 3, cp_filter::DecimalMark::Point);
    let texts: Vec<String> = values.iter().map(|value| tick_text(*value, step, percent)).collect();
    assert_eq!(texts, ["-1.0%", "-0.5%", "0.0%", "0.5%", "1.0%", "1.5%", "2.0%"]);
}
