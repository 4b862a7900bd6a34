//! Excel's workbooks since 2007.

use super::grid::{Grid, Value, add_sheet, is_percent_format, unreadable};
use calamine::{DataRef, ExcelDateTime, Reader, Sheet, SheetType, SheetVisible, Xlsx};
use cp_core::{Failure, Progress};
use std::io::Cursor;

pub(super) fn sheets(bytes: &[u8], progress: &dyn Progress) -> Result<Vec<(String, Grid)>, Failure> {
    const ROWS_A_REPORT: u32 = 1024;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (names, mut sheets) = (worksheets(workbook.sheets_metadata()), Vec::new());
    for (done, (name, is_hidden)) in names.iter().enumerate() {
        // Cell by cell, so that one stray cell far away does not make a vast empty table.
        let mut cells = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        let is_percent: Vec<bool> =
            formats.map(|format| format.is_some_and(|it| is_percent_format(&it.format_code))).collect();
        let (mut grid, mut open_row, last_row) = (Grid::default(), 0, f64::from(cells.dimensions().end.0));
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(unreadable)? {
            let (row, column) = cell.get_position();
            if row != open_row {
                grid.end_row(std::mem::replace(&mut open_row, row) as usize + 1);
                if row % ROWS_A_REPORT == 0 {
                    progress.check((done as f64 + (f64::from(row) / last_row).min(1.0)) / names.len() as f64)?;
                }
            }
            let number = if is_percent.get(style) == Some(&true) { Value::Share } else { Value::Number };
            let value = match cell.get_value() {
                DataRef::Int(whole) => number(*whole as f64),
                DataRef::Float(real) => number(*real),
                DataRef::DateTime(time) => date(time),
                DataRef::String(text) | DataRef::DateTimeIso(text) => Value::Text(text),
                DataRef::SharedString(text) => Value::Text(text),
                DataRef::Bool(truth) => Value::Text(if *truth { "true" } else { "false" }),
                DataRef::DurationIso(_) | DataRef::Error(_) | DataRef::Empty => continue,
            };
            grid.push_value(column as usize, &value)?;
        }
        grid.end_row(open_row as usize + 1);
        grid.is_hidden = *is_hidden;
        add_sheet(&mut sheets, name.clone(), grid)?;
    }
    Ok(sheets)
}

/// Each one's name, and whether it is hidden.
pub(super) fn worksheets(sheets: &[Sheet]) -> Vec<(String, bool)> {
    let with_cells =
        sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible != SheetVisible::VeryHidden);
    with_cells.map(|sheet| (sheet.name.clone(), sheet.visible != SheetVisible::Visible)).collect()
}

pub(super) fn date(time: &ExcelDateTime) -> Value<'static> {
    match time.as_f64() {
        // A time of day with no date.
        0.0..1.0 => Value::Text(":"),
        1.0..3e6 => Value::Date(time.as_datetime().map(|time| time.date())),
        _ => Value::Date(None),
    }
}
