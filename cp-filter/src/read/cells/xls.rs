//! Excel's workbooks up to 2003.

use super::grid::{Grid, Value, add_sheet, is_percent_format, unreadable};
use super::{compound, xlsx};
use calamine::{Data, Reader, Xls, XlsOptions};
use cp_core::Diagnostic;
use std::collections::HashSet;
use std::io::Cursor;

/// The library holds every cell between the first and the last, at 32 bytes each.
const CELLS: usize = 6_000_000;

pub(super) fn sheets(bytes: &[u8]) -> Result<Vec<(String, Grid)>, Diagnostic> {
    let stream = compound::workbook_stream(bytes).ok_or_else(|| unreadable("xls"))?;
    let mut options = XlsOptions::default();
    options.max_cells = CELLS;
    let sound = compound::around(&stream).map_err(unreadable)?;
    let mut workbook = Xls::new_with_options(Cursor::new(sound), options).map_err(unreadable)?;
    let (percentages, all) = (percentages(&stream), workbook.sheet_names());
    let mut sheets = Vec::new();
    for (name, is_hidden) in xlsx::worksheets(workbook.sheets_metadata()) {
        let sheet = all.iter().position(|known| *known == name).unwrap_or_default();
        let (cells, mut grid) = (workbook.worksheet_range(&name).map_err(unreadable)?, Grid::default());
        let (top, left) = cells.start().map_or((0, 0), |(top, left)| (top as usize, left as usize));
        for (row, cells) in (top..).zip(cells.rows()) {
            for (column, cell) in (left..).zip(cells) {
                let number = if percentages.contains(&[sheet, row, column]) { Value::Share } else { Value::Number };
                let value = match cell {
                    Data::Int(whole) => number(*whole as f64),
                    Data::Float(real) => number(*real),
                    Data::DateTime(time) => xlsx::date(time),
                    Data::String(text) | Data::DateTimeIso(text) => Value::Text(text),
                    Data::Bool(_) | Data::DurationIso(_) | Data::Error(_) | Data::Empty => continue,
                };
                grid.push_value(column, &value)?;
            }
            grid.end_row(row + 1);
        }
        grid.is_hidden = is_hidden;
        add_sheet(&mut sheets, name, grid)?;
    }
    Ok(sheets)
}

/// The sheet, row and column of each number that shows as a percentage, which the library does not tell.
fn percentages(stream: &[u8]) -> HashSet<[usize; 3]> {
    const FORMULA: usize = 0x06;
    const SHEET: usize = 0x85;
    const SHORT_NUMBERS: usize = 0xbd;
    const STYLE: usize = 0xe0;
    const NUMBER: usize = 0x203;
    const SHORT_NUMBER: usize = 0x27e;
    const FORMAT: usize = 0x41e;
    let word = |bytes: &[u8], at: usize| {
        bytes.get(at..at + 2).map_or(0, |pair| usize::from(pair[0]) | usize::from(pair[1]) << 8)
    };
    let (mut formats, mut styles, mut starts) = (HashSet::from([9, 10]), Vec::new(), Vec::new());
    let (mut cells, mut at, mut sheet) = (HashSet::new(), 0, 0);
    while let Some(body) = stream.get(at + 4..at + 4 + word(stream, at + 2)) {
        sheet = starts.iter().position(|start| *start == at).unwrap_or(sheet);
        let mut note = |offset: usize, style: usize| {
            if styles.get(style).is_some_and(|format| formats.contains(format)) {
                cells.insert([sheet, word(body, 0), word(body, 2) + offset]);
            }
        };
        match word(stream, at) {
            NUMBER | SHORT_NUMBER | FORMULA => note(0, word(body, 4)),
            SHORT_NUMBERS => (0..body.len().saturating_sub(6) / 6).for_each(|k| note(k, word(body, 4 + 6 * k))),
            FORMAT if body.len() > 3 => {
                let code: String =
                    body[3..].iter().filter(|byte| **byte >= b' ').map(|byte| char::from(*byte)).collect();
                formats.extend(is_percent_format(&code).then(|| word(body, 0)));
            }
            STYLE => styles.push(word(body, 2)),
            SHEET if starts.len() < 1000 => starts.push(word(body, 0) | word(body, 2) << 16),
            _ => {}
        }
        at += 4 + body.len();
    }
    cells
}
