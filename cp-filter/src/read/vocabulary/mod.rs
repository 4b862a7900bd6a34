//! What the words of column headers mean, in the languages that price files come in.

mod lexicon;

use cp_core::text::folded;
use lexicon::*;
use std::collections::HashMap;
use std::sync::LazyLock;

/// What a header says that its column holds. A later one is a better price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Field {
    /// A beta, a duration, a market cap, a factor.
    Measure,
    Payout,
    Volume,
    Yield,
    Return,
    /// An open, a high, a low, an average.
    Side,
    Mid,
    BidOrAsk,
    /// The next two may also be the name of an asset.
    Level,
    Value,
    Price,
    Last,
    Close,
    Adjusted,
}

impl Field {
    pub(super) fn is_price(self) -> bool {
        self > Self::Side
    }
}

/// How numbers and dates are usually written in a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Custom {
    English,
    Continental,
}

fn custom_of(words: &Words, word: &str) -> Option<Custom> {
    let language = words.iter().position(|list| is_among(word, list))?;
    Some([Custom::English, Custom::Continental][language])
}

fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

/// In lower case; `adjClose` is two.
fn words(label: &str) -> Vec<String> {
    let translated = label.contains(|c: char| c >= '\u{3000}').then(|| in_english(label));
    let label = translated.as_deref().unwrap_or(label);
    let (mut spaced, mut previous) = (String::with_capacity(label.len()), ' ');
    for c in label.chars() {
        if c.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.push(c);
        previous = c;
    }
    let spaced = if spaced.is_ascii() { spaced.to_ascii_lowercase() } else { folded(&spaced) };
    spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn in_english(label: &str) -> String {
    let mut terms: Vec<(&str, &str)> =
        EASTERN.iter().flat_map(|(terms, word)| terms.split(' ').map(move |term| (term, *word))).collect();
    // A term of one character would be found inside names.
    terms.retain(|(term, _)| if term.chars().count() == 1 { label == *term } else { label.contains(term) });
    terms.sort_by_key(|(term, _)| std::cmp::Reverse(term.len()));
    terms.into_iter().fold(label.to_owned(), |label, (term, word)| label.replace(term, &format!(" {word} ")))
}

fn field_of_word(word: &str) -> Option<Field> {
    static BY_WORD: LazyLock<HashMap<&str, Field>> = LazyLock::new(|| {
        let each = |(field, words): (Field, Words)| {
            words.into_iter().flat_map(str::split_whitespace).map(move |word| (word, field))
        };
        FIELDS.into_iter().flat_map(each).collect()
    });
    BY_WORD.get(word).copied()
}

pub(super) fn is_date_header(label: &str) -> bool {
    words(label).iter().any(|word| custom_of(&DATE, word).is_some() || word == "dt")
}

/// A maturity, an ex-date, the time of the day's high.
pub(super) fn is_other_date(label: &str) -> bool {
    let is_of_the_day = |word: &str| ["high", "low", "close"].contains(&word);
    words(label).iter().any(|word| is_among(word, OTHER_DATE) || is_of_the_day(word))
}

/// A dividend or a split, announced among the prices.
pub(super) fn is_event(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    EVENTS.iter().any(|event| cell.contains(event))
}

pub(super) fn is_bid(label: &str) -> bool {
    words(label).iter().any(|word| word == "bid")
}

/// Whether a header says in so many words that its numbers are interest.
pub(super) fn is_interest(label: &str) -> bool {
    let words = words(label);
    words.iter().any(|word| is_among(word, "yield yields yld ytm juros tir rendite interest aa"))
        || words.array_windows().any(|[a, b]| (a == "a" && b == "a") || (a == "ao" && b == "ano"))
}

/// Whether a header or a title names an interest rate, or one of inflation.
pub(super) fn names_rate(label: &str) -> bool {
    let words = words(label);
    let spaced = format!(" {} ", words.join(" "));
    let has = |list: &str| words.iter().any(|word| is_among(word, list));
    let is_named = has(RATES) || RATE_PHRASES.iter().any(|phrase| spaced.contains(&format!(" {phrase} ")));
    // A term alone heads a yield curve: `3 Mo`, `10Y`.
    let term = words.concat();
    let unit = term.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_term = (1..=2).contains(&(term.len() - unit.len())) && is_among(unit, "mo y yr year years 年");
    (is_named || is_term || is_interest(label)) && !has(FUNDS) || spaced.contains(" bond yield ")
}

pub(super) fn names_statistic(label: &str) -> bool {
    words(label).iter().any(|word| is_among(word, STATISTICS))
}

/// Whether a header says that its rate is for a year; none if it does not say.
pub(super) fn is_yearly_rate(label: &str) -> Option<bool> {
    let spaced = format!(" {} ", words(label).join(" "));
    let has = |phrases: &[&str]| phrases.iter().any(|phrase| spaced.contains(&format!(" {phrase} ")));
    if has(&["a a", "aa", "p a", "ao ano", "anualizada", "annualized", "annualised"]) {
        Some(true)
    } else {
        has(&["a d", "a m", "ao dia", "ao mes", "no mes"]).then_some(false)
    }
}

/// The words of a header that are not about its field.
fn own_words(label: &str) -> impl Iterator<Item = String> {
    let is_own = |word: &String| {
        field_of_word(word).is_none()
            && !is_among(word, FILLERS)
            && word.len() > 1
            && !matches!(word.parse(), Ok(0..=99_u8))
    };
    words(label).into_iter().filter(is_own)
}

/// Whether a header has more to say than its field, as `Boreal Total Return` has.
pub(super) fn has_own_words(label: &str) -> bool {
    own_words(label).next().is_some()
}

/// Whether a header names something that is worked out from prices, and nothing else but perhaps `asset`.
pub(super) fn is_calculation(label: &str, asset: &str) -> bool {
    let is_worked_out = |word: &str| is_among(word.trim_end_matches(|c: char| c.is_ascii_digit()), CALCULATIONS);
    let asset = words(asset);
    words(label).iter().any(|word| is_worked_out(word))
        && own_words(label).all(|word| is_worked_out(&word) || asset.contains(&word))
}

/// Whether a header has all the words of an asset's name.
pub(super) fn mentions(label: &str, asset: &str) -> bool {
    let (own, asset) = (words(label), words(asset));
    !asset.is_empty() && asset.iter().all(|word| own.contains(word))
}

/// What a column of whole numbers may count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Count {
    Year,
    Quarter,
    Month,
    Day,
    Rows,
}

pub(super) fn counts(label: &str) -> Option<Count> {
    let lists = [
        (Count::Year, YEAR),
        (Count::Quarter, QUARTER),
        (Count::Month, MONTH),
        (Count::Day, DAY),
        (Count::Rows, COUNTER),
    ];
    let mut words = words(label);
    words.retain(|word| word.parse::<u16>().is_err());
    let [word] = &words[..] else {
        return words.last().is_none_or(|last| is_among(last, COUNTER)).then_some(Count::Rows);
    };
    lists.into_iter().find(|(_, list)| is_among(word, list)).map(|(count, _)| count)
}

/// Whether a header names the factor by which prices are adjusted for splits or dividends.
pub(super) fn is_adjustment(label: &str) -> bool {
    let words = words(label);
    let has = |list: &str| words.iter().any(|word| is_among(word, list));
    has("cfacpr ajexdi ajexm adjfactor")
        || has("factor fator facteur faktor") && has("adj adjustment adjust ajuste ajust")
}

/// Whether a header names a return that counts the dividends.
pub(super) fn is_total_return(label: &str) -> bool {
    let words = words(label);
    label == "RET" || words.iter().any(|word| is_among(word, "total adj adjusted ajustado"))
}

/// Whether a header that reads as a field could as well be a ticker such as `LOW`, or a fund such as `High Yield`.
pub(super) fn may_be_name(label: &str) -> bool {
    let is_ticker = label.len() <= 5 && label.bytes().all(|byte| byte.is_ascii_uppercase());
    is_ticker || words(label).first().is_some_and(|first| field_of_word(first) == Some(Field::Side))
}

/// For the header of a column of tickers, a rank that is lower the surer that is.
pub(super) fn ticker_rank(label: &str) -> Option<usize> {
    let words = words(label);
    let rank = |word: &String| TICKER.iter().filter_map(|list| list.split(' ').position(|known| known == word)).min();
    let is_field = |word: &String| field_of_word(word).is_some_and(|field| field != Field::Level);
    words.iter().filter_map(rank).min().filter(|_| words.len() <= 3 && !words.iter().any(is_field))
}

/// The custom of the headers' language. `Volume` and the like belong to several, so any other language outvotes English.
pub(super) fn custom<'a>(labels: impl Iterator<Item = &'a str>) -> Option<Custom> {
    let telling = FIELDS.iter().filter(|(field, _)| *field >= Field::Value).map(|(_, words)| words);
    let lists: Vec<&Words> =
        telling.chain([&DATE, &["return returns ret", "retorno retornos rentabilidade"]]).collect();
    let votes =
        labels.take(20).flat_map(words).filter_map(|word| lists.iter().find_map(|words| custom_of(words, &word)));
    votes.max_by_key(|custom| *custom == Custom::Continental)
}

/// A header taken apart: `PETR4.Close` has a field and an asset, `Close` a field, `PETR4` an asset.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Meaning {
    pub field: Option<Field>,
    pub asset: Option<String>,
}

pub(super) fn meaning(label: &str) -> Meaning {
    let is_trim = |c: char| c.is_whitespace() || "._-:|,()[]'\"<>/*%$".contains(c);
    let is_plain = |text: &str| {
        // A lone letter is a ticker.
        let is_filler = |word: &str| is_among(word, FILLERS) && text.trim_matches(is_trim) != "A";
        words(text).iter().all(|word| field_of_word(word).is_some() || is_filler(word) || word.parse::<u8>().is_ok())
    };
    let with = |field_text: &str, asset: &str| Meaning {
        field: field(field_text),
        asset: Some(asset.trim_matches(is_trim).to_owned()).filter(|asset| !asset.is_empty()),
    };
    if label.len() > 200 || field(label).is_none() {
        return Meaning { field: None, asset: Some(label.to_owned()).filter(|label| !label.is_empty()) };
    }
    if field(label) == Some(Field::Adjusted)
        && !words(label).iter().any(|word| field_of_word(word) == Some(Field::Adjusted))
    {
        // An index of total return.
        return Meaning {
            field: (!has_own_words(label)).then_some(Field::Adjusted),
            asset: has_own_words(label).then(|| label.to_owned()),
        };
    }
    if let Some((above, last)) =
        label.rsplit_once('\n').filter(|(above, last)| field(above).is_some() && !is_plain(last))
    {
        return Meaning { field: field(above), asset: Some(last.trim().to_owned()) };
    }
    if telling_words(label).len() < words(label).len() {
        return with(label, "");
    }
    let cuts =
        || label.match_indices(|c: char| c.is_whitespace() || "._-:|,".contains(c)).map(|(at, _)| label.split_at(at));
    // `Index` belongs with the name in `SPX Index Close`.
    let is_field = |text: &str| {
        let is_field = |word: &String| field_of_word(word).is_some_and(|field| field != Field::Level);
        field(text).is_some() && words(text).iter().all(is_field)
    };
    // In `LOW.Close`, the capitals tell the ticker from the field.
    let is_ticker = |text: &str, rest: &str| {
        !is_plain(text)
            || (!text.contains(char::is_lowercase)
                && rest.contains(char::is_lowercase)
                && !text.contains(char::is_numeric)
                && text != "PU")
    };
    let asset_first = cuts()
        .find(|(asset, field)| is_field(field) && is_ticker(asset, field))
        .map(|(asset, field)| with(field, asset));
    let field_first =
        || cuts().rfind(|(field, asset)| is_field(field) && !is_plain(asset)).map(|(field, asset)| with(field, asset));
    // `SPX Index` is a name, and `Número Índice` a field.
    let whole = || match field(label) {
        Some(Field::Level) if !is_plain(label) => Meaning { field: None, asset: Some(label.to_owned()) },
        _ => with(label, ""),
    };
    asset_first.or_else(field_first).unwrap_or_else(whole)
}

/// The words up to where a header starts to describe itself, as a pasted tooltip does.
fn telling_words(label: &str) -> Vec<String> {
    let mut words = words(label);
    let describes = |at: &usize| {
        let has_field = words[..*at].iter().any(|word| field_of_word(word).is_some());
        let repeats = field_of_word(&words[*at]).is_some() && words[..*at].contains(&words[*at]);
        has_field && words.len() > 3 && (repeats || CONNECTIVES.contains(&words[*at].as_str()))
    };
    let end = (1..words.len()).find(describes).unwrap_or(words.len());
    words.truncate(end);
    words
}

/// Any word for something else than a price outweighs those for a price: `adj_factor` is a factor.
fn field(label: &str) -> Option<Field> {
    let words = telling_words(label);
    let has = |list: &str| words.iter().any(|word| is_among(word, list));
    let mut fields: Vec<Field> = words.iter().filter_map(|word| field_of_word(word)).collect();
    if has("total") && fields.contains(&Field::Return) && fields.contains(&Field::Level) {
        return Some(Field::Adjusted);
    }
    if fields.contains(&Field::Value) && has("market mercado mkt") || words == ["financeiro", "r"] {
        return Some(Field::Measure);
    }
    if has("exchange cambio fx") {
        fields.retain(|field| *field != Field::Yield);
    }
    // In `Split-adjusted close`, the split is not what the column holds.
    if fields.contains(&Field::Adjusted) && fields.iter().any(|field| (Field::Price..=Field::Close).contains(field)) {
        fields.retain(|field| *field != Field::Payout);
    }
    let (worst, best) = (*fields.iter().min()?, *fields.iter().max()?);
    Some(match (worst.is_price(), has("nao sem not non un")) {
        (false, _) => worst,
        (true, true) => best.min(Field::Close),
        (true, false) => best,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headers_are_taken_apart() {
        for (label, field, asset) in [
            ("Adj Close", Some(Field::Adjusted), None),
            ("5. adjusted close", Some(Field::Adjusted), None),
            ("Preço de Fechamento (R$)", Some(Field::Close), None),
            ("Preço ajustado por dividendos", Some(Field::Adjusted), None),
            ("Close Close price adjusted for splits.", Some(Field::Close), None),
            ("<CLOSE>", Some(Field::Close), None),
            ("Adj. Open", Some(Field::Side), None),
            ("adj_factor", Some(Field::Measure), None),
            ("marketCap", Some(Field::Measure), None),
            ("Valor de Mercado", Some(Field::Measure), None),
            ("PU Venda Manhã", Some(Field::Price), None),
            ("PETR4.SA.Adjusted", Some(Field::Adjusted), Some("PETR4.SA")),
            ("LOW.Close", Some(Field::Close), Some("LOW")),
            ("('Adj Close', 'BRK-B')", Some(Field::Adjusted), Some("BRK-B")),
            ("Fechamento\najust p/ prov\nEm moeda orig\nS&P 500", Some(Field::Adjusted), Some("S&P 500")),
            ("SPX Index", None, Some("SPX Index")),
            ("^BVSP", None, Some("^BVSP")),
            ("Total Return Index (Gross Dividends)", Some(Field::Adjusted), None),
            ("S&P 500 Total Return Index", None, Some("S&P 500 Total Return Index")),
            ("NAV per Share", Some(Field::Price), None),
            ("收盘价(元)", Some(Field::Close), None),
            ("前收盘", Some(Field::Side), None),
            ("調整後終値", Some(Field::Adjusted), None),
            ("Цена закрытия", Some(Field::Close), None),
        ] {
            assert_eq!(meaning(label), Meaning { field, asset: asset.map(str::to_owned) }, "{label}");
        }
    }
}
