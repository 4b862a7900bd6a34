//! Numbers as people read and type them.

use crate::messages;
use cp_core::Message;
use cp_filter::{DecimalMark, Keyword};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Notation {
    /// `9.39E-02`; the digits are significant ones.
    Scientific,
    /// `0.094`; the digits are decimals.
    Fixed,
    /// `9.39%`; the digits are decimals.
    Percent,
}

impl Keyword for Notation {
    const WORDS: &'static [(Self, &'static [&'static str])] =
        &[(Self::Scientific, &["scientific"]), (Self::Fixed, &["fixed"]), (Self::Percent, &["percent"])];

    fn label(self) -> Message {
        match self {
            Self::Scientific => messages::scientific(),
            Self::Fixed => messages::fixed(),
            Self::Percent => messages::percent(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NumberFormat {
    pub notation: Notation,
    pub digits: usize,
    pub decimal: DecimalMark,
    /// Whether thousands are set apart. Such a number is for reading, and cannot be typed back.
    is_grouped: bool,
}

/// That of the original's report.
impl Default for NumberFormat {
    fn default() -> Self {
        Self::new(Notation::Scientific, 3, DecimalMark::Point)
    }
}

impl NumberFormat {
    pub fn new(notation: Notation, digits: usize, decimal: DecimalMark) -> Self {
        Self { notation, digits, decimal, is_grouped: false }
    }

    pub fn format(&self, number: f64) -> String {
        let digits = self.digits.min(17);
        let text = match self.notation {
            Notation::Fixed if number.abs() < 1e15 => format!("{number:.digits$}"),
            Notation::Percent if number.abs() < 1e13 => format!("{:.digits$}%", 100.0 * number),
            _ => scientific(number, digits.max(1)),
        };
        let is_zero = text.chars().take_while(|c| *c != 'E').all(|c| !c.is_ascii_digit() || c == '0');
        let text = if is_zero { text.trim_start_matches('-') } else { &text };
        let text = text.replace('.', self.decimal.word());
        if self.is_grouped { grouped(text, if self.decimal == DecimalMark::Comma { '.' } else { ',' }) } else { text }
    }

    #[doc(hidden)]
    pub fn with_groups(self) -> Self {
        Self { is_grouped: true, ..self }
    }

    /// For numbers such as eta and the variance, which are no percentages.
    pub fn without_percent(self) -> Self {
        match self.notation {
            Notation::Percent => Self { notation: Notation::Fixed, digits: self.digits + 2, ..self },
            _ => self,
        }
    }
}

/// How each kind of number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Formats {
    /// Whatever does not grow with the budget: rates, an asset's own return, shares of risk.
    pub rates: NumberFormat,
    /// A portfolio's return and risk.
    pub returns: NumberFormat,
    pub amounts: NumberFormat,
    /// Eta, variances and the like.
    pub plain: NumberFormat,
}

/// Percentages with two decimals, and a decimal point.
impl Default for Formats {
    fn default() -> Self {
        let rates = NumberFormat::new(Notation::Percent, 2, DecimalMark::Point);
        Self { rates, returns: rates, amounts: rates, plain: rates.without_percent() }
    }
}

impl Formats {
    /// As [`plain`](Self::plain), unless that would leave too few digits or too many.
    pub fn general(&self, number: f64) -> String {
        let is_moderate = number == 0.0 || (1e-3..1e6).contains(&number.abs());
        if is_moderate { self.plain } else { NumberFormat::new(Notation::Scientific, 3, self.plain.decimal) }
            .format(number)
    }

    /// With so many decimals.
    pub fn fixed(&self, decimals: usize) -> NumberFormat {
        NumberFormat { notation: Notation::Fixed, digits: decimals, ..self.plain }
    }
}

fn grouped(mut text: String, mark: char) -> String {
    let start = usize::from(text.starts_with('-'));
    let whole_digits = text[start..].bytes().take_while(u8::is_ascii_digit).count();
    for group in 1..whole_digits.div_ceil(3) {
        text.insert(start + whole_digits - 3 * group, mark);
    }
    text
}

fn scientific(number: f64, digits: usize) -> String {
    let text = format!("{number:.*e}", digits - 1);
    match text.split_once('e').and_then(|(mantissa, exponent)| Some((mantissa, exponent.parse::<i32>().ok()?))) {
        Some((mantissa, exponent)) => format!("{mantissa}E{exponent:+03}"),
        None => text,
    }
}

/// To two significant digits, for a number that must never look smaller than it is.
pub(crate) fn rounded_up(number: f64) -> f64 {
    let step = 10_f64.powf(number.log10().floor() - 1.0);
    cp_core::text::rounded((number / step).ceil() * step, 2)
}

/// Reads `0.05`, `0,05`, `5%` or `5e-2`.
pub fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim().replace(',', ".").replace('−', "-");
    let number = match text.strip_suffix('%') {
        // Moving the point rounds once, where dividing would round twice.
        Some(percent) => match format!("{}e-2", percent.trim_end()).parse() {
            Ok(number) => number,
            Err(_) => percent.trim_end().parse::<f64>().ok()? / 100.0,
        },
        None => text.parse().ok()?,
    };
    number.is_finite().then_some(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats() {
        let original = NumberFormat::default();
        assert_eq!(
            [0.0939, -0.00751, -0.0, 9.996, 1e100].map(|x| original.format(x)),
            ["9.39E-02", "-7.51E-03", "0.00E+00", "1.00E+01", "1.00E+100"]
        );
        assert_eq!(NumberFormat::new(Notation::Fixed, 2, DecimalMark::Comma).format(-0.001), "0,00");
        assert_eq!(NumberFormat::new(Notation::Percent, 1, DecimalMark::Comma).format(0.0939), "9,4%");
    }

    #[test]
    fn thousands_are_set_apart_by_the_other_mark() {
        let money = |decimal| NumberFormat::new(Notation::Fixed, 2, decimal).with_groups();
        assert_eq!(
            [-123_456.5, 999.999, 12.0].map(|sum| money(DecimalMark::Comma).format(sum)),
            ["-123.456,50", "1.000,00", "12,00"]
        );
        assert_eq!(money(DecimalMark::Point).format(1e6), "1,000,000.00");
    }

    #[test]
    fn typed_numbers() {
        assert_eq!(["0.05", " 0,05", "5%", "5e-2", "5,00E-02"].map(parse_number), [Some(0.05); 5]);
        assert_eq!(["", "inf", "1.000,5", "5%%"].map(parse_number), [None; 4]);
    }
}
