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

#[test]
fn a_number_from_1_up_is_in_percent() {
    assert_eq!(["13,75", "13.75%", "0,1375", "1.375e-1", &typed(0.1375)].map(parse), [Some(0.1375); 5]);
    assert_eq!(["1", "-8", "150%", &typed(1.5)].map(parse), [0.01, -0.08, 1.5, 1.5].map(Some));
}
