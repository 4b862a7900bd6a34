//! LibreOffice's workbooks. They are read as a stream, since one element can stand for a million rows.

use super::archive::{self, Zip};
use super::grid::{Grid, SHEET_CELLS, Value, add_sheet, too_many_cells, unreadable};
use super::markup::{attribute, push_text};
use cp_core::{Diagnostic, Failure, Progress};
use quick_xml::events::{BytesStart, Event};
use std::collections::HashSet;
use std::io::BufReader;

struct Cell {
    column: usize,
    repeats: usize,
    /// `float`, `percentage`, `date`, and so on.
    kind: String,
    /// The stored value, or else the text.
    value: String,
}

pub(super) fn sheets(zip: &mut Zip, progress: &dyn Progress) -> Result<Vec<(String, Grid)>, Failure> {
    let member = archive::members(zip)?.into_iter().find(|member| member.name == "content.xml");
    let member = member.ok_or_else(|| unreadable("content.xml"))?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive::content(zip, &member)?));
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut name, mut grid, mut buffer) = (Vec::new(), String::new(), Grid::default(), Vec::new());
    let (mut row, mut line, mut row_repeats, mut column) = (Vec::<Cell>::new(), 1_usize, 1, 0_usize);
    // The text of a cell that has no stored value; a comment's is not part of it.
    let (mut wants_text, mut is_in_comment) = (false, false);
    // A sheet is hidden by its style.
    let (mut style, mut hiding) = (None, HashSet::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(start) => match start.local_name().as_ref() {
                "style" => style = attribute(&start, "name"),
                "table-properties" if attribute(&start, "display").as_deref() == Some("false") => {
                    hiding.extend(style.take())
                }
                "table" => {
                    (name, style, line) =
                        (attribute(&start, "name").unwrap_or_default(), attribute(&start, "style-name"), 1)
                }
                "table-row" => (row_repeats, column) = (repeats(&start, "number-rows-repeated"), 0),
                "table-cell" | "covered-table-cell" => {
                    let repeats = repeats(&start, "number-columns-repeated");
                    let stored = attribute(&start, "value").or_else(|| attribute(&start, "date-value"));
                    wants_text = stored.is_none();
                    row.pop_if(|cell| cell.value.is_empty());
                    let kind = attribute(&start, "value-type").unwrap_or_default();
                    row.push(Cell { column, repeats, kind, value: stored.unwrap_or_default() });
                    column = column.saturating_add(repeats);
                }
                "annotation" => is_in_comment = true,
                tag @ ("p" | "s" | "line-break") if wants_text && !is_in_comment => {
                    row.last_mut().into_iter().for_each(|cell| cell.value.push(if tag == "s" { ' ' } else { '\n' }));
                }
                _ => {}
            },
            Event::End(end) => match end.local_name().as_ref() {
                "annotation" => is_in_comment = false,
                "table-cell" | "covered-table-cell" => wants_text = false,
                "table-row" => {
                    row.retain(|cell| !cell.value.trim().is_empty());
                    add_rows(&mut grid, &std::mem::take(&mut row), line, row_repeats)?;
                    line = line.saturating_add(row_repeats);
                    progress.check(reader.buffer_position() as f64 / member.size as f64)?;
                }
                "table" => {
                    grid.is_hidden = style.as_ref().is_some_and(|style| hiding.contains(style));
                    add_sheet(&mut sheets, std::mem::take(&mut name), std::mem::take(&mut grid))?;
                }
                _ => {}
            },
            Event::Eof => return Ok(sheets),
            other if wants_text && !is_in_comment => {
                row.last_mut().into_iter().for_each(|cell| push_text(&mut cell.value, &other))
            }
            _ => {}
        }
    }
}

fn repeats(start: &BytesStart, key: &str) -> usize {
    attribute(start, key).and_then(|count| count.parse().ok()).unwrap_or(1)
}

fn add_rows(grid: &mut Grid, row: &[Cell], line: usize, repeats: usize) -> Result<(), Diagnostic> {
    let Some(last) = row.last() else { return Ok(()) };
    if last.column.saturating_add(last.repeats).saturating_mul(repeats) > SHEET_CELLS {
        return Err(too_many_cells(SHEET_CELLS));
    }
    for line in (line..usize::MAX).take(repeats) {
        for cell in row {
            let value = match (cell.kind.as_str(), cell.value.parse()) {
                ("percentage", Ok(share)) => Value::Share(share),
                ("float" | "currency", Ok(number)) => Value::Number(number),
                ("date", _) => Value::Date(cell.value.get(..10).and_then(|date| date.parse().ok())),
                _ => Value::Text(&cell.value),
            };
            for column in cell.column..cell.column + cell.repeats {
                grid.push_value(column, &value)?;
            }
        }
        grid.end_row(line);
    }
    Ok(())
}
