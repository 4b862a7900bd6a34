//! B3's historical quotes: records of 245 characters.

use super::PriceFile;
use super::dates::number_spelling;
use crate::{DateOrder, Quote, Series, messages};
use cp_core::{Diagnostic, Place};
use std::collections::BTreeMap;
use std::ops::Range;

// Positions in a record, from 0.
const DATE: Range<usize> = 2..10;
const TICKER: Range<usize> = 12..24;
const MARKET: Range<usize> = 24..27;
/// In cents.
const LAST_PRICE: Range<usize> = 108..121;
/// The number of shares that the price is for.
const LOT: Range<usize> = 210..217;
const CASH_MARKET: &str = "010";

pub(super) fn is_cotahist(text: &str) -> bool {
    let is_record = |line: &str| {
        line.starts_with("01")
            && (LOT.end..260).contains(&line.len())
            && line.bytes().take(12).all(|byte| byte.is_ascii_digit())
    };
    text.lines()
        .take(10)
        .any(|line| line.get(..10).is_some_and(|start| start.eq_ignore_ascii_case("00COTAHIST")) || is_record(line))
}

pub(super) fn read(file: &mut PriceFile, text: &str) -> Result<(), Diagnostic> {
    let path = file.path();
    let mut quotes: BTreeMap<String, Vec<Quote>> = BTreeMap::new();
    for (line, record) in (1..).zip(text.lines()).filter(|(_, record)| record.starts_with("01")) {
        let one_byte_each: String;
        let record = if record.is_ascii() {
            record
        } else {
            one_byte_each = record.replace(|c: char| !c.is_ascii(), "?");
            &one_byte_each
        };
        let damaged = || {
            Diagnostic::error(messages::bad_record())
                .at(Place::line(&path, line as usize))
                .hint(messages::download_again())
        };
        if record.get(MARKET).ok_or_else(damaged)? == CASH_MARKET {
            let (ticker, quote) = quote(record, line).ok_or_else(damaged)?;
            quotes.entry(ticker.to_owned()).or_default().push(quote);
        }
    }
    for (ticker, quotes) in quotes {
        let mut series = Series::new(&path, &ticker, "PREULT", quotes)?;
        series.is_exchange_record = true;
        file.series.push(series);
    }
    file.date_order = Some(DateOrder::YearFirst);
    file.warnings.push(Diagnostic::warning(messages::unadjusted()).in_file(&path));
    Ok(())
}

fn quote(record: &str, line: u32) -> Option<(&str, Quote)> {
    let number = |field: Range<usize>| record.get(field)?.parse::<u64>().ok().map(|number| number as f64);
    let date = number_spelling(record.get(DATE)?, false)?.date(DateOrder::YearFirst)?;
    let ticker = Some(record.get(TICKER)?.trim()).filter(|ticker| !ticker.is_empty())?;
    Some((ticker, Quote { date, price: number(LAST_PRICE)? / (100.0 * number(LOT).filter(|lot| *lot > 0.0)?), line }))
}
