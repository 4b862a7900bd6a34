//! Fields of percentages, in which `13,75` is 13.75% and `0,05` is 5%.

use crate::text;
use cp_pipeline::parse_number;

/// Whether a number without a percent sign is too large to be meant as a fraction.
pub(crate) fn lacks_sign(typed: &str) -> bool {
    !typed.contains(['%', 'e', 'E']) && parse_number(typed).is_some_and(|number| number.abs() >= 1.0)
}

/// With the percent sign that was meant.
pub(crate) fn completed(typed: &str) -> String {
    if lacks_sign(typed) { format!("{}%", typed.trim()) } else { typed.to_owned() }
}

pub(crate) fn parse(typed: &str) -> Option<f64> {
    parse_number(&completed(typed))
}

pub(crate) fn typed(rate: f64) -> String {
    text::typed_number(cp_core::text::rounded(100.0 * rate, 15)) + "%"
}

/// `9: 40%; 12: 60%`, or one sure number.
pub(crate) fn parse_chances(typed: &str) -> Option<Vec<[f64; 2]>> {
    let pair = |item: &str| {
        let (value, chance) = item.split_once(':').unwrap_or((item, "100%"));
        Some([parse_number(value.trim())?, parse(chance.trim())?])
    };
    typed.split(';').filter(|item| !item.trim().is_empty()).map(pair).collect()
}

pub(crate) fn typed_chances(pairs: &[[f64; 2]]) -> String {
    if let [[sure, 1.0]] = pairs {
        return text::typed_number(*sure);
    }
    Vec::from_iter(pairs.iter().map(|[value, chance]| format!("{}: {}", text::typed_number(*value), typed(*chance))))
        .join("; ")
}

#[test]
fn chances_come_back_as_they_were_typed() {
    let pairs = vec![[9.5, 0.25], [12.0, 0.75]];
    assert_eq!(parse_chances("9,5: 25; 12:0.75;"), Some(pairs.clone()));
    assert_eq!(parse_chances(&typed_chances(&pairs)), Some(pairs));
    assert_eq!(parse_chances("7"), Some(vec![[7.0, 1.0]]));
}

#[test]
fn a_number_from_1_up_is_in_percent() {
    assert_eq!(["13,75", "13.75%", "0,1375", "1.375e-1", &typed(0.1375)].map(parse), [Some(0.1375); 5]);
    assert_eq!(["1", "-8", "150%", &typed(1.5)].map(parse), [0.01, -0.08, 1.5, 1.5].map(Some));
}
