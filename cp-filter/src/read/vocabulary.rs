//! What the words of column headers mean, in the languages that price files come in.

use cp_core::text::folded;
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

/// Words without accents: the English ones, then the Portuguese, Spanish, French, German, Italian and Polish.
type Words = [&'static str; 2];

const DATE: Words = [
    "date dates day month year time timestamp datetime period unix epoch",
    "data datas dia mes ano periodo pregao fecha datum",
];
/// Beside a word for a date, these make it another date than the quote's.
const OTHER_DATE: &str =
    "maturity expiry expiration exp ex settlement issue pay payment record vencimento venc emissao liquidacao";
/// The surest first.
const TICKER: Words = [
    "ticker symbol tic code asset stock security instrument permno variable series name isin",
    "codneg codigo simbolo ativo papel acao nome cnpj",
];
const FIELDS: [(Field, Words); 14] = [
    (
        Field::Measure,
        [
            "cap mcap marketcap capitalization capitalisation openint shares outstanding supply beta duration convexity factor \
             ratio pe eps volatility coefficient weight flow",
            "patrimonio patrim cotistas cotst captacao captc resgate resg fator duracao convexidade pmr paridade peso \
             volatilidade faktor facteur",
        ],
    ),
    (Field::Payout, ["dividend dividends div split splits gains coupon", "dividendo dividendos cupom"]),
    (
        Field::Volume,
        [
            "volume vol turnover trades quantity qty",
            "negs negocios negociado tits quantidade qtd qtde volumen umsatz volumi wolumen",
        ],
    ),
    (Field::Yield, ["yield yields yld ytm rate", "taxa tx juros tir rendite"]),
    (
        Field::Return,
        ["return returns ret change chg pct", "retorno retornos rentabilidade rent var variacao variacion variation"],
    ),
    (
        Field::Side,
        [
            "open high low vwap prev previous average avg",
            "abertura maxima maximo minima minimo max min medio anterior apertura ouverture ouv haut bas eroffnung eroffn \
             erster hoch tief massimo otwarcie najwyzszy najnizszy",
        ],
    ),
    (Field::Mid, ["mid", ""]),
    (Field::BidOrAsk, ["bid ask offer", "compra venda"]),
    (Field::Level, ["index level", "indice nivel pontos"]),
    (Field::Value, ["value", "valor"]),
    (Field::Price, ["price prices nav quote prc", "preco precos cotacao cota quota pu precio cours prix kurs prezzo"]),
    (Field::Last, ["last", "ultimo ultima preult dernier zuletzt"]),
    (
        Field::Close,
        ["close closing closeprice settle", "fechamento fech cierre cloture schluss schlusskurs chiusura zamkniecie"],
    ),
    (Field::Adjusted, ["adj adjusted adjclose", "ajust ajustado ajustada aj ajuste bereinigt rettificata"]),
];
/// Words that qualify a field, and so are no asset's name.
const FILLERS: &str = "de do da em p por prov proventos moeda orig original r us usd brl eur px vl market mercado total daily \
    diaria diario dia net liq manha tarde base nu numero cur mkt a";
/// What follows one of these only describes the column.
const CONNECTIVES: [&str; 6] = ["for", "por", "para", "with", "com", "including"];
const EVENTS: [&str; 7] = ["dividend", "split", "desdobramento", "grupamento", "capital gain", "provento", "jcp"];

fn custom_of(words: &Words, word: &str) -> Option<Custom> {
    let language = words.iter().position(|list| is_among(word, list))?;
    Some([Custom::English, Custom::Continental][language])
}

fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

/// In lower case; `adjClose` is two.
fn words(label: &str) -> Vec<String> {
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
    if fields.contains(&Field::Value) && has("market mercado mkt") {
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
        ] {
            assert_eq!(meaning(label), Meaning { field, asset: asset.map(str::to_owned) }, "{label}");
        }
    }
}
