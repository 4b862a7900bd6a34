//! Numbers with currency signs and either decimal mark.

use crate::settings::DecimalMark;

/// Whether a cell says that there is no value.
pub(super) fn is_missing(cell: &str) -> bool {
    const WORDS: &str =
        "null|na|n/a|n.a.|nan|nd|n/d|n.d.|none|nil|<na>|s/n|holiday|bank holiday|feriado|closed|no data";
    !cell.starts_with(|c: char| c.is_ascii_digit())
        && (without_currency(cell).chars().all(|c| matches!(c, '-' | '–' | '—' | '.'))
            || cell.starts_with('#')
            || WORDS.split('|').any(|word| word.eq_ignore_ascii_case(cell)))
}

/// Whether a cell could name an asset. Among prices a bare `EUR` is a missing one, but not among names.
pub(super) fn is_words(cell: &str) -> bool {
    let is_currency_code = cell.len() == 3 && without_currency(cell).is_empty() && !cell.ends_with('$');
    (is_currency_code || !is_missing(cell)) && !is_number(cell)
}

/// What a cell says about its column's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Evidence {
    Mark(DecimalMark),
    /// Such as `1.234`.
    Either,
    Nothing,
}

pub(super) fn evidence(cell: &str) -> Evidence {
    // Volumes such as 14,58M are no prices, but they show the mark.
    let cell = cell.trim_end_matches(['K', 'M', 'B']);
    if cell.split_once('.').is_some_and(|(_, decimals)| decimals.len() > 3)
        && fast_float2::parse::<f64, _>(cell).is_ok()
    {
        return Evidence::Mark(DecimalMark::Point);
    }
    match [DecimalMark::Point, DecimalMark::Comma].map(|mark| parse(cell, mark)) {
        [Some(_), None] => Evidence::Mark(DecimalMark::Point),
        [None, Some(_)] => Evidence::Mark(DecimalMark::Comma),
        [Some(point), Some(comma)] if point != comma => Evidence::Either,
        _ => Evidence::Nothing,
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
        && parse(cell, DecimalMark::Point).or_else(|| parse(cell, DecimalMark::Comma)).is_some()
}

/// The number in a cell, not counting a percent sign. Thousands must come in threes.
#[inline(always)]
pub(super) fn parse(cell: &str, mark: DecimalMark) -> Option<f64> {
    if mark == DecimalMark::Point
        && let Ok(number) = fast_float2::parse::<f64, _>(cell)
    {
        return number.is_finite().then_some(number);
    }
    parse_dressed(cell, mark)
}

fn parse_dressed(cell: &str, mark: DecimalMark) -> Option<f64> {
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let text = without_currency(bracketed.unwrap_or(cell).trim_end_matches('%'));
    let unsigned = text.strip_prefix(['-', '−']);
    let text = without_currency(unsigned.or(text.strip_prefix('+')).unwrap_or(text));
    let (decimal, thousands) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (digits, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole.split([thousands, ' ', '\u{a0}', '\u{202f}', '\'']);
    let mut plain = groups.next().filter(|first| is_digits(first))?.to_owned();
    let may_have_groups = (1..=3).contains(&plain.len()) && !plain.starts_with('0') && exponent.is_empty();
    let mut groups = groups.peekable();
    while let Some(group) = groups.next() {
        // India writes 1,23,456.
        let fits = group.len() == 3 || group.len() == 2 && groups.peek().is_some() && whole.contains(',');
        plain.push_str(Some(group).filter(|group| may_have_groups && fits && is_digits(group))?);
    }
    plain.extend([".", Some(fraction).filter(|fraction| is_digits(fraction))?, exponent]);
    let number = fast_float2::parse::<f64, _>(&plain).ok().filter(|number| number.is_finite())?;
    Some(if bracketed.is_some() || unsigned.is_some() { -number } else { number })
}

fn without_currency(text: &str) -> &str {
    const SIGNS: [&str; 15] =
        ["R$", "US$", "U$", "C$", "A$", "HK$", "$", "€", "£", "¥", "₹", "BRL", "USD", "EUR", "GBP"];
    let text = text.trim();
    SIGNS.iter().find_map(|sign| text.strip_prefix(sign).or(text.strip_suffix(sign))).unwrap_or(text).trim()
}

#[cfg(test)]
mod tests {
    use super::*;
    use DecimalMark::{Comma, Point};

    #[test]
    fn spellings_of_one_number() {
        for (text, mark) in [
            ("1234.5", Point),
            ("$1,234.50", Point),
            ("R$ 1.234,50", Comma),
            ("1 234,5 €", Comma),
            ("1,2345E+03", Comma),
        ] {
            assert_eq!((parse(text, mark), evidence(text)), (Some(1234.5), Evidence::Mark(mark)), "{text}");
        }
        assert_eq!(["(1,5)", "-R$ 1,5", "−1,5%"].map(|text| parse(text, Comma)), [Some(-1.5); 3]);
    }

    #[test]
    fn only_a_possible_group_of_thousands_is_ambiguous() {
        let expected =
            [Evidence::Either, Evidence::Mark(Point), Evidence::Mark(Point), Evidence::Mark(Comma), Evidence::Nothing];
        assert_eq!(["1.234", "0.234", "1234.567", "1.234.567", "12"].map(evidence), expected);
        assert_eq!(parse("1,23,456.5", Point), Some(123_456.5));
        assert!(!["inf", "1.2.3", "12a", "", ".", "1e999", "1,23,4"].iter().any(|text| is_number(text)));
    }
}
