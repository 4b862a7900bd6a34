//! The original program's series: a few headers, then a date and a price on each line, up to an asterisk.

use super::PriceFile;
use super::dates::{self, Dated, Spelling};
use super::instructions::Instructions;
use super::numbers::{self, Evidence};
use crate::series::{drop_zeros, warn_of_zeros};
use crate::settings::{DateOrder, DecimalMark, Keyword};
use crate::{Quote, Series, messages};
use cp_core::{Diagnostic, Place};

pub(super) fn has_headers(text: &str) -> bool {
    let has = |key| text.lines().take(10).any(|line| header(line, key).is_some());
    has("asset") && has("deflator")
}

pub(super) fn read(instructions: &Instructions, path: &str, text: &str, stem: &str) -> Result<PriceFile, Diagnostic> {
    let (mut file, reading) = (PriceFile::new(instructions.name), instructions.reading);
    let (mut name, mut cells, mut prices) = (stem, Vec::new(), Vec::new());
    for (line, whole) in (1..).zip(text.lines()) {
        // An asterisk in a title ends nothing.
        let (content, ends) = whole.split_once('*').map_or((whole, false), |(before, _)| (before, true));
        match row(content) {
            Some((spelling, text, price)) => {
                cells.push(Dated { spelling, text, line });
                prices.push(price);
            }
            None if content.trim_matches(is_padding).is_empty() => {}
            None if cells.is_empty() && !starts_like_date(content) => {
                name = header(content, "asset").or(header(content, "ativo")).unwrap_or(name);
                file.deflated_by = header(content, "deflator").map(str::to_uppercase).or(file.deflated_by.take());
            }
            None => {
                return Err(Diagnostic::error(messages::bad_line(content.trim()))
                    .at(Place::line(path, line))
                    .hint(messages::ofc_shape()));
            }
        }
        if ends && !cells.is_empty() {
            break;
        }
    }
    let decision = dates::decide(path, &cells, Some(DateOrder::DayFirst), None)?;
    let shown = |price: &&str| if let Evidence::Mark(mark) = numbers::evidence(price) { Some(mark) } else { None };
    let all_commas = || prices.iter().all(|price| price.contains(',')).then_some(DecimalMark::Comma);
    let mark = prices.iter().find_map(shown).or(reading.decimal).or_else(all_commas).unwrap_or(DecimalMark::Point);
    let mut quotes = Vec::with_capacity(cells.len());
    for ((cell, date), price) in
        cells.iter().zip(decision.dates).zip(prices).filter(|(_, price)| !numbers::is_missing(price))
    {
        let bad = || {
            Diagnostic::error(messages::bad_number(price, "Price"))
                .at(Place::line(path, cell.line))
                .hint(messages::decimal_mark_is(mark.word()))
        };
        quotes.push(Quote { date, price: numbers::parse(price, mark).ok_or_else(bad)?, line: cell.line as u32 });
    }
    (file.date_order, file.decimal) = (decision.order, Some(mark));
    file.warnings.extend(warn_of_zeros(path, &[name], &drop_zeros(&mut quotes)));
    if !quotes.is_empty() {
        file.series.push(Series::new(path, name, "Price", quotes)?);
    }
    Ok(file)
}

/// What a spreadsheet may have put around a value.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, ';' | ',' | '"' | '|')
}

fn header<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let (name, value) = line.split_once(':')?;
    let value = value.trim_matches(is_padding);
    (name.trim_matches(is_padding).eq_ignore_ascii_case(key) && !value.is_empty()).then_some(value)
}

fn starts_like_date(line: &str) -> bool {
    let first_word = line.trim_start_matches(is_padding).split(is_padding).next().unwrap_or("");
    first_word.starts_with(|c: char| c.is_ascii_digit()) && first_word.contains('/')
}

/// The date, its text, and the text of the price.
fn row(line: &str) -> Option<(Spelling, &str, &str)> {
    let line = line.trim_matches(is_padding);
    let mut cuts = line.match_indices(is_padding).take(12).map(|(at, _)| line.split_at(at));
    cuts.find_map(|(date, price)| {
        let price = price.trim_matches(is_padding);
        let spelling = dates::spelling(date).or_else(|| dates::calendar_number(date).filter(|_| date.len() == 8))?;
        (!price.contains([':', '\t', ' ']) || numbers::is_number(price)).then_some((spelling, date, price))
    })
}
