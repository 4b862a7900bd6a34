//! Series that are known by their names.

use crate::{Frequency, Series, Values};

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Familiar {
    /// A riskless rate, with the way in which it is always published, if there is one.
    Rate(Option<Values>),
    Inflation(Option<Values>),
    Index,
}

const PERCENT: Option<Values> = Some(Values::Percent);
const YIELD: Option<Values> = Some(Values::Yield);

/// What they are, their currency, and their names. `sgs` and a number is a series of Brazil's central bank.
const KNOWN: &[(Familiar, &str, &str)] = &[
    (Familiar::Rate(PERCENT), "BRL", "sgs11 sgs12 sgs4390 sgs4391"),
    (Familiar::Rate(YIELD), "BRL", "sgs432 sgs1178 sgs4189 sgs4389 sgs4392"),
    (Familiar::Rate(None), "BRL", "selic cdi taxadi selic252 cdi252 selicover cdiover"),
    (Familiar::Rate(YIELD), "USD", "irx dtb3 dtb4wk dtb6 tb3ms tb4wk dgs1mo dgs3mo gs1m gs3m fedfunds dff effr"),
    (Familiar::Rate(None), "USD", "tbill tbills treasurybill sofr"),
    (Familiar::Rate(None), "", "rf riskfree livrederisco sonia estr eonia euribor"),
    (Familiar::Inflation(PERCENT), "", "sgs433 sgs188 sgs189"),
    (Familiar::Inflation(None), "", "ipca inpc igpm igpdi cpi cpiaucsl hicp"),
    (Familiar::Index, "BRL", "ibov ibovespa bovespa bvsp ibrx ibrx50 ibrx100 ibxx ibxl"),
    (Familiar::Index, "USD", "sp500 gspc spx sp500tr nasdaqcomposite nasdaq100 ixic ndx dji djia dowjones russell2000"),
    (
        Familiar::Index,
        "",
        "ftse ftse100 gdaxi dax40 cac40 fchi stoxx50e eurostoxx50 ibex35 n225 nikkei225 nifty50 nsei",
    ),
];

/// A name with one of these is that of something to buy, whatever it follows.
const FUNDS: [&str; 12] =
    ["etf", "fund", "fundo", "fi", "fic", "ishares", "spdr", "tesouro", "cdb", "trust", "futuro", "futures"];

/// The entry that some adjacent words of a name spell.
fn entry(name: &str) -> Option<&'static (Familiar, &'static str, &'static str)> {
    const MOST_WORDS: usize = 3;
    let name = name.to_lowercase();
    let words: Vec<&str> =
        name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.iter().any(|word| FUNDS.contains(word)) {
        return None;
    }
    let runs: Vec<String> = (1..=MOST_WORDS).flat_map(|length| words.windows(length).map(<[&str]>::concat)).collect();
    KNOWN.iter().find(|(.., names)| names.split(' ').any(|known| runs.iter().any(|run| run == known)))
}

impl Familiar {
    /// By the name of a series, of its column or of its file.
    pub fn of(name: &str) -> Option<Self> {
        entry(name).map(|entry| entry.0)
    }
}

impl Series {
    /// From one quote to the next, as a share; 0 if it never falls.
    #[doc(hidden)]
    pub fn largest_fall(&self) -> f64 {
        self.quotes.array_windows().map(|[before, after]| 1.0 - after.price / before.price).fold(0.0, f64::max)
    }

    /// If it is a rate that was read as a price. A year's is more than one percent; a day's or a month's, as a
    /// rule, is less than two.
    #[doc(hidden)]
    pub fn likely_unit(&self) -> Values {
        let mut rates: Vec<f64> = self.quotes.iter().map(|quote| quote.price).collect();
        let (_, median, _) = rates.select_nth_unstable_by(self.quotes.len() / 2, f64::total_cmp);
        let is_yearly = *median > if self.frequency() == Frequency::Daily { 0.2 } else { 1.9 };
        if is_yearly { Values::Yield } else { Values::Percent }
    }

    /// As its file says, or else as its name does.
    pub(crate) fn currency(&self) -> Option<&str> {
        let of_exchange = self.is_exchange_record.then_some("BRL");
        let familiar = || entry(&self.name).map(|entry| entry.1).filter(|code| !code.is_empty());
        self.stated_currency.as_deref().or(of_exchange).or_else(|| of_suffix(&self.name)).or_else(familiar)
    }
}

/// Yahoo ends a ticker with its exchange, unless that is in the United States.
pub(crate) fn of_suffix(ticker: &str) -> Option<&'static str> {
    const SUFFIXES: [(&str, &str); 7] = [
        ("BRL", "SA"),
        ("EUR", "DE PA AS MI MC LS"),
        ("GBP", "L"),
        ("JPY", "T"),
        ("CAD", "TO"),
        ("INR", "NS BO"),
        ("HKD", "HK"),
    ];
    let (_, suffix) = ticker.rsplit_once('.')?;
    SUFFIXES.iter().find(|(_, own)| own.split(' ').any(|own| own == suffix)).map(|(code, _)| *code)
}

/// The one currency that a cell, a header or a title names.
pub(crate) fn currency_in(text: &str) -> Option<&'static str> {
    const SIGNS: [(&str, &str); 8] = [
        ("R$", "BRL"),
        ("HK$", "HKD"),
        ("C$", "CAD"),
        ("A$", "AUD"),
        ("$", "USD"),
        ("€", "EUR"),
        ("£", "GBP"),
        ("₹", "INR"),
    ];
    const CODES: [&str; 8] = ["BRL", "USD", "EUR", "GBP", "JPY", "CAD", "CHF", "INR"];
    let words = || text.split(|letter: char| !letter.is_alphabetic());
    let mut codes = CODES.into_iter().filter(|code| words().any(|word| word == *code));
    match (codes.next(), codes.next()) {
        (Some(code), None) => Some(code),
        (Some(_), Some(_)) => None,
        (None, _) => SIGNS.iter().find(|(sign, _)| text.contains(sign)).map(|(_, code)| *code),
    }
}

#[test]
fn names_are_known_by_whole_words() {
    assert_eq!(Familiar::of("bcdata.sgs.11.csv"), Some(Familiar::Rate(PERCENT)));
    assert_eq!(Familiar::of("bcdata.sgs.1178"), Some(Familiar::Rate(YIELD)));
    assert_eq!(Familiar::of("S&P 500 Historical Data"), Some(Familiar::Index));
    assert_eq!(["BOVA11", "CDII11", "SPDR S&P 500 ETF", "Tesouro Selic 2029"].map(Familiar::of), [None; 4]);
    assert_eq!(["R$ 1,50", "Close (USD)", "USD/BRL", "12.5"].map(currency_in), [Some("BRL"), Some("USD"), None, None]);
}
