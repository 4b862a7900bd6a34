//! Rows of cells, from delimited text or from a sheet.

use crate::messages;
use chrono::NaiveDate;
use cp_core::{Diagnostic, limits};

/// Of a text file, whose size already bounds its cells.
const TEXT_CELLS: usize = 300_000_000;
/// Of a sheet, counting the empty cells before each row's last; a few bytes can ask for any number of those.
pub(super) const SHEET_CELLS: usize = 20_000_000;
const SHEET_TEXT_BYTES: usize = 1 << 28;
/// A cell that is longer is no header and no number, and a sheet can repeat one for nothing.
const LONGEST_CELL: usize = 2000;

/// Cells without their surrounding spaces. Blank rows are not kept.
#[derive(Default)]
pub(in crate::read) struct Grid {
    pub(super) text: String,
    /// Where each cell starts and ends in `text`.
    spans: Vec<[u32; 2]>,
    /// Whether a cell came from a sheet as a number, so that its mark is a point; empty for text.
    typed: Vec<bool>,
    /// Each row's line, and the index after its last cell.
    rows: Vec<(usize, usize)>,
    /// If the table was turned, the line that each column came from.
    pub column_lines: Vec<usize>,
    pub separator: Option<u8>,
    pub has_quotes: bool,
    pub is_reshaped: bool,
    /// Whether it was copied from another, so that a row may end where its last text does.
    pub is_excerpt: bool,
    pub has_made_up_dates: bool,
    /// Whether its workbook does not show it.
    pub is_hidden: bool,
}

/// What a sheet's cell holds.
pub(super) enum Value<'a> {
    Text(&'a str),
    Number(f64),
    /// The stored value of a cell that shows as a percentage.
    Share(f64),
    Date(Option<NaiveDate>),
}

impl Grid {
    /// An empty grid for the cells of this one in another order.
    pub(in crate::read) fn reshaped(&self) -> Self {
        Self {
            separator: self.separator.filter(|separator| *separator != b' '),
            is_reshaped: true,
            is_excerpt: true,
            ..Self::default()
        }
    }

    /// An empty grid for some of the cells of this one, in their own places.
    pub(in crate::read) fn emptied(&self) -> Self {
        Self { is_reshaped: false, has_quotes: self.has_quotes, is_excerpt: true, ..self.reshaped() }
    }

    /// The first cell of each row, on its own line.
    pub(super) fn first_column(&self) -> String {
        let (mut text, mut line) = (String::new(), 1);
        for row in 0..self.len() {
            text.extend(std::iter::repeat_n('\n', self.line(row).saturating_sub(line)));
            text.push_str(self.cell(row, 0));
            line = self.line(row) + self.cell(row, 0).matches('\n').count();
        }
        text
    }

    pub(super) fn push_text(&mut self, cell: &str) -> Result<(), Diagnostic> {
        if self.text.len() + cell.len() > self.text.capacity() {
            limits::ensure_room(2 * self.text.len() / size_of::<f64>())?;
        }
        self.text.push_str(cell);
        self.push_span(self.text.len() - cell.len(), self.text.len())
    }

    #[inline(always)]
    pub(super) fn push_span(&mut self, start: usize, end: usize) -> Result<(), Diagnostic> {
        let end = u32::try_from(end).ok().filter(|_| self.spans.len() < TEXT_CELLS);
        if self.spans.len() == self.spans.capacity() {
            limits::ensure_room(2 * self.spans.len())?;
        }
        self.spans.push([start as u32, end.ok_or_else(|| too_many_cells(TEXT_CELLS))?]);
        Ok(())
    }

    /// Appends a cell to the open row, at `column` or after it.
    pub(in crate::read) fn push(&mut self, column: usize, cell: &str, is_typed: bool) -> Result<(), Diagnostic> {
        let wanted = self.spans.len().max(self.start(self.len()).saturating_add(column));
        if wanted >= SHEET_CELLS || self.text.len() > SHEET_TEXT_BYTES {
            return Err(too_many_cells(SHEET_CELLS));
        }
        self.spans.resize(wanted, [0, 0]);
        self.typed.resize(wanted, false);
        self.typed.push(is_typed);
        self.push_text(cell[..cell.floor_char_boundary(LONGEST_CELL)].trim())
    }

    /// The same, with a cell of another grid.
    pub(in crate::read) fn copy(
        &mut self,
        column: usize,
        from: &Self,
        (row, source): (usize, usize),
    ) -> Result<(), Diagnostic> {
        self.push(column, from.cell(row, source), from.is_typed(row, source))
    }

    pub(super) fn push_value(&mut self, column: usize, value: &Value) -> Result<(), Diagnostic> {
        use cp_core::text::{composed, exact, rounded};
        match value {
            Value::Text(text) if text.trim().is_empty() => Ok(()),
            Value::Text(text) => {
                self.push(column, &composed(text[..text.floor_char_boundary(LONGEST_CELL)].replace('\r', "")), false)
            }
            Value::Number(number) => self.push(column, &exact(*number), true),
            Value::Share(share) => self.push(column, &(exact(rounded(100.0 * share, 16)) + "%"), true),
            Value::Date(date) => self.push(column, &date.map_or("?".into(), |date| date.to_string()), false),
        }
    }

    pub(in crate::read) fn end_row(&mut self, line: usize) {
        let start = self.start(self.len());
        if self.spans[start..].iter().all(|[start, end]| start == end) {
            self.spans.truncate(start);
            self.typed.truncate(start);
        } else {
            self.rows.push((line, self.spans.len()));
        }
    }

    pub(super) fn cell_count(&self) -> usize {
        self.spans.len()
    }

    pub(in crate::read) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(in crate::read) fn line(&self, row: usize) -> usize {
        self.rows[row].0
    }

    /// The first row on that line or after it.
    pub(in crate::read) fn row_from(&self, line: usize) -> usize {
        self.rows.partition_point(|(own, _)| *own < line)
    }

    /// The line of the file that a cell is on.
    pub(in crate::read) fn line_of(&self, row: usize, column: usize) -> usize {
        self.column_lines.get(column).copied().unwrap_or(self.rows[row].0)
    }

    pub(in crate::read) fn width(&self, row: usize) -> usize {
        self.rows[row].1 - self.start(row)
    }

    /// Empty past the end of the row.
    #[inline(always)]
    pub(in crate::read) fn cell(&self, row: usize, column: usize) -> &str {
        let index = self.start(row) + column;
        self.spans[..self.rows[row].1].get(index).map_or("", |[start, end]| &self.text[*start as usize..*end as usize])
    }

    pub(in crate::read) fn cells(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub(in crate::read) fn is_typed(&self, row: usize, column: usize) -> bool {
        !self.typed.is_empty() && column < self.width(row) && self.typed[self.start(row) + column]
    }

    fn start(&self, row: usize) -> usize {
        row.checked_sub(1).map_or(0, |above| self.rows[above].1)
    }
}

/// Adds a sheet to a workbook, which as a whole has the limit of one sheet.
pub(super) fn add_sheet(sheets: &mut Vec<(String, Grid)>, name: String, grid: Grid) -> Result<(), Diagnostic> {
    sheets.push((cp_core::text::composed(name), grid));
    let size = |of: fn(&Grid) -> usize| sheets.iter().map(|(_, grid)| of(grid)).sum::<usize>();
    if sheets.len() > limits::ASSETS
        || size(Grid::cell_count) > SHEET_CELLS
        || size(|grid| grid.text.len()) > SHEET_TEXT_BYTES
    {
        sheets.pop_if(|(_, grid)| grid.is_hidden).ok_or_else(|| too_many_cells(SHEET_CELLS))?;
    }
    Ok(())
}

/// Whether a number format of Excel's shows a hundred times the stored value. A `%` in quotes or brackets is only a
/// letter, and one after `_` or `*` is padding.
pub(super) fn is_percent_format(code: &str) -> bool {
    let mut letters = code.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '%' => return true,
            '\\' | '_' | '*' => _ = letters.next(),
            '"' => _ = letters.find(|end| *end == '"'),
            '[' => _ = letters.find(|end| *end == ']'),
            _ => {}
        }
    }
    false
}

pub(super) fn too_many_cells(limit: usize) -> Diagnostic {
    Diagnostic::error(messages::too_many_cells(limit))
}

pub(super) fn unreadable(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::unreadable_workbook(reason.to_string())).hint(messages::save_again())
}
