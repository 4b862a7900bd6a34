//! In a long table, the columns that say which asset a row is of.

use crate::read::blocks::{Block, Headers};
use crate::read::dates::month_alone;
use crate::read::numbers::is_words;
use crate::read::vocabulary::{self, meaning};
use std::collections::HashSet;

/// A column headed as tickers or, where dates repeat, the one or two whose texts tell their rows apart.
pub(super) fn find(block: &Block, headers: &Headers) -> Vec<usize> {
    /// Text columns that are tried.
    const FEW: usize = 8;
    let cell = |row: usize, column: usize| block.grid.cell(block.rows[row], column);
    let is_text = |column: &usize| is_words(cell(0, *column));
    let variety = |key: &[usize]| {
        let row =
            |row: usize| (block.dates[row].text, [0, 1].map(|part| key.get(part).map(|column| cell(row, *column))));
        (0..block.rows.len()).map(row).collect::<HashSet<_>>().len()
    };
    // The name of the month is part of the date, whatever its header, and however well it tells two rows apart.
    let is_month = |column: usize| {
        let rows = block.rows.len();
        rows > 24 && (0..rows).step_by(rows / 12).all(|row| month_alone(cell(row, column)).is_some())
    };
    let others = || {
        block
            .columns
            .clone()
            .zip(&headers.columns)
            .filter(|(index, _)| *index != block.date_column && !block.is_aside(*index) && *index < block.apart)
            .filter(|(index, _)| !is_month(*index))
    };
    let (all, dates) = (block.rows.len(), variety(&[]));
    // A download may have whole days twice.
    let start = |row: usize| block.columns.clone().take(FEW).map(|column| cell(row, column)).collect::<Vec<_>>();
    let rows =
        if dates < all && all < 20_000 { (0..all).map(start).collect::<HashSet<_>>().len().max(dates) } else { all };
    let headed = others()
        .filter(|(index, _)| (dates < rows || is_text(index)) && !cell(block.rows.len() / 2, *index).is_empty())
        .filter_map(|(index, header)| Some((vocabulary::ticker_rank(&header.label)?, index)));
    let headed = Vec::from_iter(headed.min().map(|(_, index)| index));
    // A download may repeat a row or two.
    let tells_apart = |key: &Vec<usize>| 50 * rows.saturating_sub(variety(key)) <= rows && variety(key) > dates;
    if dates == rows || tells_apart(&headed) {
        return headed;
    }
    // Neither a time of day nor a volume such as 14,58M.
    let is_key = |column: &usize| {
        let text = cell(0, *column);
        is_text(column)
            && (text.starts_with(char::is_alphabetic) || !(text.contains(':') || text.ends_with(['K', 'M', 'B'])))
    };
    let texts: Vec<usize> = others().map(|(index, _)| index).filter(is_key).take(FEW).collect();
    // Unlike a note, a key recurs from one date to the next.
    let recurs = |column: &usize| {
        dates == 1 || rows < 6 || 2 * (0..all).map(|row| cell(row, *column)).collect::<HashSet<_>>().len() <= rows
    };
    let texts: Vec<usize> = texts.into_iter().filter(recurs).collect();
    let firsts = if headed.is_empty() { &texts } else { &headed };
    let pairs = firsts
        .iter()
        .flat_map(|first| texts.iter().filter(move |second| *second != first).map(move |second| vec![*first, *second]));
    let mut keys = texts.iter().filter(|_| headed.is_empty()).map(|column| vec![*column]).chain(pairs);
    let Some(key) = keys.find(tells_apart) else { return headed };
    // A title and its maturity: the maturity alone might do today, but makes a poor name.
    let is_date = |column: usize| crate::read::dates::spelling(cell(0, column)).is_some();
    match (&key[..], texts.iter().find(|column| !is_date(**column))) {
        (&[maturity], Some(title)) if is_date(maturity) => vec![*title, maturity],
        _ => key,
    }
}

/// Where a key says which field a row has, as after melting a table, keeps only the rows of the best price.
pub(super) fn drop_other_fields(block: &mut Block, keys: &mut Vec<usize>) {
    let grid = block.grid;
    let field = |text: &str| Some(meaning(text)).filter(|it| it.asset.is_none())?.field;
    let best_of = |column: usize| {
        let texts: HashSet<&str> = block.rows.iter().take(5000).map(|row| grid.cell(*row, column)).collect();
        let fields: Option<Vec<_>> = texts.into_iter().map(|text| Some((field(text)?, text))).collect();
        fields?
            .into_iter()
            .max()
            .filter(|(field, _)| *field >= vocabulary::Field::Price)
            .map(|(_, text)| (column, text))
    };
    let Some((column, best)) = keys.iter().find_map(|column| best_of(*column)) else { return };
    keys.retain(|key| *key != column);
    let mut rows = block.rows.iter();
    block.dates.retain(|_| rows.next().is_some_and(|row| grid.cell(*row, column) == best));
    block.rows.retain(|row| grid.cell(*row, column) == best);
}
