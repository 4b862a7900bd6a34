//! Sums of money as people write them.

/// Reads `50000`, `50,000`, `50.000`, `R$ 50.000,00` and `$50,000.00` alike, in any language. None unless it is above 0.
///
/// Money has no three decimals, so a lone mark before three digits stands between thousands.
pub fn parse_money(text: &str) -> Option<f64> {
    parse_sum(text).filter(|money| *money > 0.0)
}

/// The same for a sum that may be 0, or negative.
#[doc(hidden)]
pub fn parse_sum(text: &str) -> Option<f64> {
    let minus = text.find(['-', '−']).filter(|at| !text[..*at].contains(|letter: char| letter.is_ascii_digit()));
    let (sign, unsigned) =
        if minus.is_some() { (-1.0, text.replacen(['-', '−'], "", 1)) } else { (1.0, text.to_owned()) };
    let digits: String =
        without_currency(unsigned.trim()).chars().filter(|c| !c.is_whitespace() && *c != '\'').collect();
    let plain = match digits.rfind(['.', ',']).map(|at| digits.split_at(at)) {
        Some((_, last)) if is_grouped(&digits, &last[..1]) => digits.replace(&last[..1], ""),
        Some((whole, last)) => {
            let other = if last.starts_with('.') { "," } else { "." };
            let whole = if is_grouped(whole, other) { whole.replace(other, "") } else { whole.to_owned() };
            format!("{whole}.{}", &last[1..])
        }
        None => digits,
    };
    plain.parse().ok().filter(|money: &f64| money.is_finite() && *money >= 0.0).map(|money| sign * money)
}

/// The shortest text that [`parse_money`] reads as this sum.
pub fn money_text(money: f64) -> String {
    let text = cp_core::text::exact(money);
    if is_grouped(text.trim_start_matches('-'), ".") { text + "0" } else { text }
}

fn without_currency(text: &str) -> &str {
    const CURRENCIES: [&str; 11] = ["R$", "US$", "$", "€", "£", "¥", "BRL", "USD", "EUR", "GBP", "reais"];
    let without = |currency: &str| {
        let is_it = |part: &str| part.eq_ignore_ascii_case(currency);
        let after = text.split_at_checked(currency.len()).filter(|(start, _)| is_it(start)).map(|(_, rest)| rest);
        let before = text.split_at_checked(text.len().checked_sub(currency.len())?).filter(|(_, end)| is_it(end));
        after.or(before.map(|(rest, _)| rest))
    };
    CURRENCIES.into_iter().find_map(without).unwrap_or(text)
}

/// Whether it is a whole number with this mark between its thousands.
fn is_grouped(text: &str, mark: &str) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let Some((first, rest)) = text.split_once(mark) else { return false };
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && rest.split(mark).all(|group| group.len() == 3 && is_digits(group))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_may_be_nothing_or_negative() {
        let sums = ["0", "-3.000", "-R$ 3.000,50", "R$ −3000", "3-0", "--3"].map(parse_sum);
        assert_eq!(sums, [Some(0.0), Some(-3000.0), Some(-3000.5), Some(-3000.0), None, None]);
        assert_eq!(parse_sum(&money_text(-1.125)), Some(-1.125));
    }

    #[test]
    fn every_spelling_is_the_same_sum() {
        for text in ["50000", "50,000", "50.000", "R$ 50.000,00", "$50,000.00", "r$50\u{a0}000", "50.000 €", "5e4"] {
            assert_eq!(parse_money(text), Some(50_000.0), "{text}");
        }
        let sums =
            ["1.250,5", "1,250.5", "12,5", "0.500", "1.000.000", "1234.567"].map(|text| parse_money(text).unwrap());
        assert_eq!(sums, [1250.5, 1250.5, 12.5, 0.5, 1e6, 1234.567]);
    }

    #[test]
    fn what_is_no_sum_is_refused() {
        assert_eq!(
            ["", "-3", "0", "50%", "50k", "1.2.3", "1,00,0", "1.000,000.5", "inf", "R$"].map(parse_money),
            [None; 10]
        );
    }

    #[test]
    fn a_sum_that_is_written_reads_back() {
        for money in [50_000.0, 12.345, 999.125, 0.001, 1e21] {
            assert_eq!(parse_money(&money_text(money)), Some(money));
        }
    }
}
