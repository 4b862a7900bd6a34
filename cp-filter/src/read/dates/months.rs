//! The names of the months, in the languages of Europe.

use cp_core::text::folded;

/// Without accents. A name counts whole; one that ends in `-` counts as the beginning of a word, and the longest wins.
const MONTHS: [&str; 12] = [
    "jan- ene- gen- sty stycz- led leden ledna tammi- ocak oca ian ianuarie sijec- saus- jaan- янв- січ- ιαν-",
    "feb- fev- lut luty lutego uno unor- helmi- subat sub veljac- vasar- veeb- фев- лют- φεβ-",
    "mar- mrz- mrt maart maer- bre brez- maalis- ozuj- kovas kovo мар- берез- μαρ-",
    "apr- abr- avr- kwi kwie- dub duben dubna huhti- nisan nis trav- baland- апр- квіт- απρ-",
    "may- mai- mag- maj maja majus mei kve kvet- touko- svib- geguz- маи мая трав- μαι-",
    "jun- juin- giu- cze czerw- cvn cerven cervna kesa- haziran haz iun iunie lipanj lipnja birzel- juun- июн- юни черв- ιουν-",
    "jul- juil- lug- lip lipiec lipca cvc cervenec cervence heina- temmuz tem iul iulie srpanj srpnja liep- juul- июл- юли лип- ιουλ-",
    "aug- ago- aou- sie sierp- srp srpen srpna eloku- agustos agu avg- kolovoz- rugpj- авг- серп- αυγ-",
    "sep- set- wrz wrzes- zar zari syys- eylul eyl szep- rujan rujna rugsej- сен- сеп- верес- σεπ-",
    "oct- out- okt- ott- paz pazdz- rij rijen rijna loka- ekim eki spal- окт- жовт- οκτ-",
    "nov- lis listopad- marras- kasim kas noi noiembrie studen- lapkri- ноя- ное- листоп- νοε-",
    "dec- dez- dic- des desember dets- gru grud- pro prosin- joulu- aralik ara gruod- дек- груд- δεκ-",
];

pub(super) fn month_named(word: &str) -> Option<u32> {
    static NAMES: std::sync::LazyLock<std::collections::HashMap<String, u32>> = std::sync::LazyLock::new(|| {
        (1..).zip(MONTHS).flat_map(|(month, names)| names.split(' ').map(move |name| (folded(name), month))).collect()
    });
    let word = folded(word).replace('ı', "i");
    let starts = (3..=word.len().min(14)).rev().filter_map(|length| word.get(..length));
    NAMES.get(&word).or_else(|| starts.into_iter().find_map(|start| NAMES.get(&format!("{start}-")))).copied()
}

/// The month that a cell names, if it has nothing else.
pub(in crate::read) fn month_alone(cell: &str) -> Option<u32> {
    let word = cell.trim_end_matches('.');
    ((3..=24).contains(&word.len()) && word.chars().all(char::is_alphabetic)).then(|| month_named(word)).flatten()
}
