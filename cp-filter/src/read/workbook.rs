//! Excel workbooks to grids.

use super::grid::Grid;
use super::table;
use crate::messages;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use cp_core::Diagnostic;
use std::io::Cursor;

/// The columns that a sheet can have.
const WIDTH: u32 = 16_384;

/// Zip archives, and the older compound files, which include workbooks with a password.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// The visible sheets, by name.
pub(super) fn sheets(bytes: Vec<u8>) -> Result<Vec<(String, Grid)>, Diagnostic> {
    // A damaged workbook can trip an assertion inside the library.
    std::panic::catch_unwind(|| read_sheets(bytes)).unwrap_or_else(|_| Err(unreadable("?")))
}

fn read_sheets(bytes: Vec<u8>) -> Result<Vec<(String, Grid)>, Diagnostic> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let shown = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet);
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    let mut sheets = Vec::new();
    for name in names {
        // Cell by cell, so that one stray cell far away does not make a vast empty table.
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
        let (mut grid, mut open_row) = (Grid::default(), 0);
        while let Some(cell) = cells.next_cell().map_err(unreadable)? {
            let (row, column) = cell.get_position();
            if row != open_row {
                grid.end_row(std::mem::replace(&mut open_row, row) as usize + 1);
            }
            let (text, is_typed) = cell_text(cell.get_value());
            if !text.is_empty() {
                grid.push(column.min(WIDTH) as usize, &text, is_typed)?;
            }
        }
        grid.end_row(open_row as usize + 1);
        if (0..grid.len()).all(|row| grid.width(row) == 1) {
            // A CSV file that was opened with the wrong separator.
            grid = Grid::of_text(grid.first_column(), table::priced_rows)?;
        }
        sheets.push((name, grid));
    }
    Ok(sheets)
}

/// The text, and whether it is that of a number.
fn cell_text(value: &DataRef) -> (String, bool) {
    match value {
        DataRef::Int(number) => (number.to_string(), true),
        DataRef::Float(number) => (cp_core::text::exact(*number), true),
        DataRef::DateTime(time) => {
            let is_in_range = (0.0..3e6).contains(&time.as_f64());
            (
                is_in_range.then(|| time.as_datetime()).flatten().map_or("?".into(), |time| time.date().to_string()),
                false,
            )
        }
        DataRef::String(text) | DataRef::DateTimeIso(text) => (cp_core::text::composed(text.replace('\r', "")), false),
        DataRef::SharedString(text) => (cp_core::text::composed(text.replace('\r', "")), false),
        DataRef::Bool(truth) => (truth.to_string(), false),
        DataRef::DurationIso(_) | DataRef::Error(_) | DataRef::Empty => (String::new(), false),
    }
}

fn unreadable(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::unreadable_workbook(reason.to_string())).hint(messages::save_again())
}
