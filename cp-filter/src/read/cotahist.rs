//! B3's historical quotes: records of 245 characters.

use super::PriceFile;
use super::dates::calendar_number;
use crate::series::{drop_zeros, warn_of_zeros};
use crate::{DateOrder, Quote, Series, messages};
use cp_core::{Diagnostic, Failure, Place, Progress, limits};
use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read};
use std::ops::Range;

// Positions in a record, from 0.
const DATE: Range<usize> = 2..10;
const TICKER: Range<usize> = 12..24;
const MARKET: Range<usize> = 24..27;
/// In cents.
const LAST_PRICE: Range<usize> = 108..121;
/// The number of shares that the price is for.
const LOT: Range<usize> = 210..217;
const CASH_MARKET: &[u8] = b"010";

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

/// Whether a file that starts so can be read without being decoded first, and so without being held whole.
pub(super) fn can_stream(start: &[u8]) -> bool {
    start.starts_with(b"0") && start.contains(&b'\n') && is_cotahist(&String::from_utf8_lossy(start))
}

pub(super) fn read(
    name: &str,
    path: &str,
    content: impl Read,
    size: u64,
    progress: &dyn Progress,
) -> Result<PriceFile, Failure> {
    const LINES_A_REPORT: u32 = 8192;
    /// A line is never this long, so a damaged file cannot ask for much memory.
    const LONGEST_LINE: u64 = 1024;
    let (mut content, mut record, mut done) = (BufReader::with_capacity(1 << 18, content), Vec::new(), 0);
    let mut quotes: HashMap<[u8; 12], Vec<Quote>> = HashMap::new();
    for line in 1.. {
        record.clear();
        let length = content.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut record);
        match length.map_err(|error| Diagnostic::error(messages::broke_off(error.to_string())))? {
            0 => break,
            length => done += length,
        }
        if line % LINES_A_REPORT == 0 {
            progress.check(done as f64 / size as f64)?;
        }
        if !record.starts_with(b"01") {
            continue;
        }
        // Places count characters, which UTF-8 may spread over several bytes.
        if let Some(Ok(text)) = (!record.is_ascii()).then(|| str::from_utf8(&record)) {
            record = text.replace(|c: char| !c.is_ascii(), "?").into_bytes();
        }
        let damaged = || {
            Diagnostic::error(messages::bad_record())
                .at(Place::line(path, line as usize))
                .hint(messages::download_again())
        };
        if record.get(MARKET).ok_or_else(damaged)? == CASH_MARKET {
            let (ticker, quote) = quote(&record, line).ok_or_else(damaged)?;
            quotes.entry(ticker).or_default().push(quote);
        }
        if quotes.len() > limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)).into());
        }
    }
    let (mut file, mut quotes) = (PriceFile::new(name), Vec::from_iter(quotes));
    quotes.sort_by_key(|(ticker, _)| *ticker);
    let (mut with_zeros, mut zeros) = (Vec::new(), Vec::new());
    for (ticker, mut quotes) in quotes {
        let (ticker, own_zeros) = (String::from_utf8_lossy(&ticker).trim().to_owned(), drop_zeros(&mut quotes));
        with_zeros.extend((!own_zeros.is_empty()).then(|| ticker.clone()));
        zeros.extend(own_zeros);
        if quotes.is_empty() {
            continue;
        }
        let mut series = Series::new(path, &ticker, "PREULT", quotes)?;
        (series.is_exchange_record, series.is_adjusted) = (true, Some(false));
        file.series.push(series);
    }
    file.date_order = Some(DateOrder::YearFirst);
    file.warnings.extend(warn_of_zeros(path, &Vec::from_iter(with_zeros.iter().map(String::as_str)), &zeros));
    file.warnings.push(Diagnostic::warning(messages::unadjusted()).in_file(path));
    Ok(file)
}

fn quote(record: &[u8], line: u32) -> Option<([u8; 12], Quote)> {
    let text = |field: Range<usize>| str::from_utf8(record.get(field)?).ok();
    let number = |field: Range<usize>| text(field)?.parse::<u64>().ok().map(|number| number as f64);
    let date = calendar_number(text(DATE)?)?.date(DateOrder::YearFirst)?;
    let ticker = record.get(TICKER).filter(|ticker| !ticker.trim_ascii().is_empty())?.try_into().ok()?;
    Some((ticker, Quote { date, price: number(LAST_PRICE)? / (100.0 * number(LOT).filter(|lot| *lot > 0.0)?), line }))
}
