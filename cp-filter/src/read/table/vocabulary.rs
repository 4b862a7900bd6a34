//! What the words of column headers mean, in the languages that price files come in.

use cp_core::text::folded;
use std::collections::HashMap;
use std::sync::LazyLock;

/// What a column holds. A later one is a better price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Field {
    /// Open, high, volume and the like.
    Other,
    Return,
    Price,
    Close,
    Adjusted,
}

/// How numbers and dates are usually written in a language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Custom {
    English,
    Continental,
}

/// Words without accents: the English ones, then the Portuguese, Spanish, French, German, Italian and Polish.
type Words = [&'static str; 2];

const DATE: Words =
    ["date dates day month year time timestamp datetime period", "data datas dia mes ano periodo pregao fecha datum"];
/// The surest first.
const TICKER: Words = [
    "ticker symbol tic code asset stock security instrument permno variable series name",
    "codneg codigo simbolo ativo papel acao nome",
];
const ADJUSTED: Words = ["adj adjusted adjclose", "ajust ajustado ajustada aj ajuste bereinigt rettificata"];
const CLOSE: Words = [
    "close closing last closeprice settle",
    "fechamento fech ultimo ultima preult cierre cloture dernier schluss schlusskurs zuletzt chiusura zamkniecie",
];
const PRICE: Words =
    ["price prices value nav quote prc", "preco precos valor cotacao cota quota precio cours prix kurs prezzo"];
const RETURN: Words = ["return returns ret", "retorno retornos rentabilidade"];
const OTHER: Words = [
    "open high low volume vol change chg dividend dividends split splits gains turnover trades vwap bid ask prev previous average avg cap openint shares",
    "abertura maxima maximo minima minimo max min medio var variacao negs negocios tits quantidade anterior dividendos patrimonio patrim cotistas cotst captacao captc resgate resg apertura volumen \
     ouverture ouv haut bas variation eroffnung eroffn erster hoch tief umsatz massimo volumi otwarcie najwyzszy najnizszy wolumen",
];
const FILLERS: &str = "de do da em p por prov proventos moeda orig original r us usd brl eur px vl";

fn custom_of(words: &Words, word: &str) -> Option<Custom> {
    let language = words.iter().position(|list| list.split(' ').any(|known| known == word))?;
    Some([Custom::English, Custom::Continental][language])
}

fn words(label: &str) -> Vec<String> {
    folded(label).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn field_of_word(word: &str) -> Option<Field> {
    static FIELDS: LazyLock<HashMap<&str, Field>> = LazyLock::new(|| {
        let lists = [
            (OTHER, Field::Other),
            (ADJUSTED, Field::Adjusted),
            (CLOSE, Field::Close),
            (PRICE, Field::Price),
            (RETURN, Field::Return),
        ];
        lists
            .into_iter()
            .flat_map(|(words, field)| words.into_iter().flat_map(str::split_whitespace).map(move |word| (word, field)))
            .collect()
    });
    FIELDS.get(word).copied()
}

pub(super) fn is_date_header(label: &str) -> bool {
    words(label).iter().any(|word| custom_of(&DATE, word).is_some())
}

/// For the header of a column of tickers, a rank that is lower the surer that is.
pub(super) fn ticker_rank(label: &str) -> Option<usize> {
    let words = words(label);
    let rank = |word: &String| TICKER.iter().filter_map(|list| list.split(' ').position(|known| known == word)).min();
    words
        .iter()
        .filter_map(rank)
        .min()
        .filter(|_| words.len() <= 3 && words.iter().all(|word| field_of_word(word).is_none()))
}

/// The custom of the headers' language. `Volume` and the like belong to several, so any other language outvotes English.
pub(super) fn custom<'a>(labels: impl Iterator<Item = &'a str>) -> Option<Custom> {
    let lists = [DATE, ADJUSTED, CLOSE, PRICE, RETURN];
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
        words(text).iter().all(|word| {
            field_of_word(word).is_some()
                || FILLERS.split(' ').any(|filler| filler == word)
                || word.parse::<u8>().is_ok()
        })
    };
    let with = |field_text: &str, asset: &str| Meaning {
        field: field(field_text),
        asset: Some(asset.trim_matches(is_trim).to_owned()).filter(|asset| !asset.is_empty()),
    };
    if label.len() > 200 || field(label).is_none() {
        return Meaning { field: None, asset: Some(label.to_owned()).filter(|label| !label.is_empty()) };
    }
    if let Some((above, last)) =
        label.rsplit_once('\n').filter(|(above, last)| field(above).is_some() && !is_plain(last))
    {
        return Meaning { field: field(above), asset: Some(last.trim().to_owned()) };
    }
    let cuts =
        || label.match_indices(|c: char| c.is_whitespace() || "._-:|,".contains(c)).map(|(at, _)| label.split_at(at));
    let is_field = |text: &str| field(text).is_some() && words(text).iter().all(|word| field_of_word(word).is_some());
    // In `LOW.Close`, the capitals tell the ticker from the field.
    let is_ticker = |text: &str, rest: &str| {
        !is_plain(text)
            || (!text.contains(char::is_lowercase)
                && rest.contains(char::is_lowercase)
                && !text.contains(char::is_numeric))
    };
    let asset_first = cuts()
        .find(|(asset, field)| is_field(field) && is_ticker(asset, field))
        .map(|(asset, field)| with(field, asset));
    let field_first =
        || cuts().rfind(|(field, asset)| is_field(field) && !is_plain(asset)).map(|(field, asset)| with(field, asset));
    asset_first.or_else(field_first).unwrap_or_else(|| with(label, ""))
}

fn field(label: &str) -> Option<Field> {
    let fields: Vec<Field> = words(label).iter().filter_map(|word| field_of_word(word)).collect();
    let worst = *fields.iter().min()?;
    let is_negated = words(label).iter().any(|word| ["nao", "sem", "not", "non", "un"].contains(&word.as_str()));
    let best = fields.into_iter().map(|field| if is_negated { field.min(Field::Close) } else { field }).max()?;
    Some(if worst <= Field::Return { worst } else { best })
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
            ("<CLOSE>", Some(Field::Close), None),
            ("Adj. Open", Some(Field::Other), None),
            ("PETR4.SA.Adjusted", Some(Field::Adjusted), Some("PETR4.SA")),
            ("LOW.Close", Some(Field::Close), Some("LOW")),
            ("('Adj Close', 'BRK-B')", Some(Field::Adjusted), Some("BRK-B")),
            ("Fechamento\najust p/ prov\nEm moeda orig\nS&P 500", Some(Field::Adjusted), Some("S&P 500")),
            ("^BVSP", None, Some("^BVSP")),
        ] {
            assert_eq!(meaning(label), Meaning { field, asset: asset.map(str::to_owned) }, "{label}");
        }
    }
}
