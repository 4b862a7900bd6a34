//! Rows of cells, from delimited text or from a sheet.

use crate::messages;
use cp_core::Diagnostic;

const CELL_LIMIT: usize = 300_000_000;

/// Cells without their surrounding spaces. Blank rows are not kept.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    /// Whether a cell came from a sheet as a number, so that its mark is a point; empty for text.
    typed: Vec<bool>,
    /// Each row's line, and the index after its last cell.
    rows: Vec<(usize, usize)>,
    pub separator: Option<u8>,
}

impl Grid {
    /// Splits text at the separator under which `score` is highest; a space stands for any run of blanks.
    pub(super) fn of_text(text: &str, score: fn(&Grid) -> usize) -> Result<Self, Diagnostic> {
        const SAMPLE_ROWS: usize = 120;
        let best = |text: &str| {
            let mut best = (0, b',');
            for separator in *b"\t;|, " {
                let score = score(&Self::split(text, separator, SAMPLE_ROWS)?);
                // Blanks also split cells that another separator has already found.
                if score > best.0 && (separator != b' ' || best.0 == 0) {
                    best = (score, separator);
                }
            }
            Ok::<_, Diagnostic>(best)
        };
        let (found, separator) = best(text)?;
        if found > 0 {
            return Self::split(text, separator, usize::MAX);
        }
        // Excel, given a foreign separator, keeps each line as one cell and saves it in quotes.
        let lines = Self::split(text, b';', usize::MAX)?.first_column();
        Self::split(&lines, best(&lines)?.1, usize::MAX)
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

    fn split(text: &str, separator: u8, row_limit: usize) -> Result<Self, Diagnostic> {
        let mut grid = Self { separator: Some(separator), ..Self::default() };
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(text.as_bytes());
        let mut record = csv::StringRecord::new();
        // The text is valid and rows may differ in length, so reading cannot fail.
        while grid.len() < row_limit && reader.read_record(&mut record).unwrap_or(false) {
            for cell in record.iter().filter(|cell| separator != b' ' || !cell.is_empty()) {
                let cell = cell.trim();
                grid.push_text(cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell))?;
            }
            // The reader's position is that of any blank lines before the record.
            let (line, byte) = record.position().map_or((0, 0), |at| (at.line() as usize, at.byte() as usize));
            grid.end_row(line + text.bytes().skip(byte).take_while(|byte| *byte == b'\n').count());
        }
        Ok(grid)
    }

    fn push_text(&mut self, cell: &str) -> Result<(), Diagnostic> {
        self.text.push_str(cell);
        let end = u32::try_from(self.text.len()).ok().filter(|_| self.ends.len() < CELL_LIMIT);
        self.ends.push(end.ok_or_else(|| Diagnostic::error(messages::too_many_cells(CELL_LIMIT)))?);
        Ok(())
    }

    /// Appends a cell of a sheet to the open row, at `column` or after it.
    pub(super) fn push(&mut self, column: usize, cell: &str, is_typed: bool) -> Result<(), Diagnostic> {
        while self.ends.len() - self.start(self.len()) < column {
            self.push_text("")?;
        }
        self.typed.resize(self.ends.len(), false);
        self.typed.push(is_typed);
        self.push_text(cell.trim())
    }

    pub(super) fn end_row(&mut self, line: usize) {
        let start = self.start(self.len());
        if self.offset(start) == self.text.len() {
            self.ends.truncate(start);
            self.typed.truncate(start);
        } else {
            self.rows.push((line, self.ends.len()));
        }
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn line(&self, row: usize) -> usize {
        self.rows[row].0
    }

    pub(super) fn width(&self, row: usize) -> usize {
        self.rows[row].1 - self.start(row)
    }

    /// Empty past the end of the row.
    #[inline]
    pub(super) fn cell(&self, row: usize, column: usize) -> &str {
        let index = self.start(row) + column;
        if index < self.rows[row].1 { &self.text[self.offset(index)..self.ends[index] as usize] } else { "" }
    }

    pub(super) fn cells(&self, row: usize) -> impl Iterator<Item = &str> {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub(super) fn is_typed(&self, row: usize, column: usize) -> bool {
        !self.typed.is_empty() && column < self.width(row) && self.typed[self.start(row) + column]
    }

    fn start(&self, row: usize) -> usize {
        row.checked_sub(1).map_or(0, |above| self.rows[above].1)
    }

    fn offset(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.ends[before] as usize)
    }
}
