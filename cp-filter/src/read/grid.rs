//! Rows of cells, from delimited text or from a sheet.

use crate::messages;
use cp_core::Diagnostic;

const CELL_LIMIT: usize = 300_000_000;

/// Cells without their surrounding spaces. Blank rows are not kept.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    /// Where each cell starts and ends in `text`.
    spans: Vec<[u32; 2]>,
    /// Whether a cell came from a sheet as a number, so that its mark is a point; empty for text.
    typed: Vec<bool>,
    /// Each row's line, and the index after its last cell.
    rows: Vec<(usize, usize)>,
    pub separator: Option<u8>,
    pub has_quotes: bool,
}

impl Grid {
    /// Splits text at the separator under which `score` is highest; a space stands for any run of blanks.
    pub(super) fn of_text(text: String, score: fn(&Grid) -> usize) -> Result<Self, Diagnostic> {
        let best = |text: &str| {
            let text = sample(text);
            let mut best = (0, b',');
            for separator in b"\t;|, ".iter().copied().filter(|separator| text.as_bytes().contains(separator)) {
                let score = score(&Self::split(text.to_owned(), separator)?);
                // Blanks also split cells that another separator has already found.
                if score > best.0 && (separator != b' ' || best.0 == 0) {
                    best = (score, separator);
                }
            }
            Ok::<_, Diagnostic>(best)
        };
        let (found, separator) = best(&text)?;
        if found > 0 {
            return Self::split(text, separator);
        }
        // Excel, given a foreign separator, keeps each line as one cell and saves it in quotes.
        let lines = Self::split(text, b';')?.first_column();
        let (_, separator) = best(&lines)?;
        Self::split(lines, separator)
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

    fn split(text: String, separator: u8) -> Result<Self, Diagnostic> {
        let mut grid = Self { separator: Some(separator), ..Self::default() };
        if memchr::memchr(b'"', text.as_bytes()).is_some() {
            grid.has_quotes = true;
            grid.read_quoted(&text, separator)?;
            return Ok(grid);
        }
        // With no quotes the cells can stay where they are, which is three times as fast.
        let (mut start, mut line) = (0, 1);
        while start <= text.len() {
            let end = cell_end(text.as_bytes(), start, separator);
            let cell = trimmed(&text[start..end]);
            if separator != b' ' || !cell.is_empty() {
                let offset = cell.as_ptr() as usize - text.as_ptr() as usize;
                grid.push_span(offset, offset + cell.len())?;
            }
            if text.as_bytes().get(end) != Some(&separator) {
                grid.end_row(line);
                line += 1;
            }
            start = end + 1;
        }
        Ok(Self { text, ..grid })
    }

    fn read_quoted(&mut self, text: &str, separator: u8) -> Result<(), Diagnostic> {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(text.as_bytes());
        let mut record = csv::StringRecord::new();
        // The text is valid and rows may differ in length, so reading cannot fail.
        while reader.read_record(&mut record).unwrap_or(false) {
            for cell in record.iter().filter(|cell| separator != b' ' || !cell.is_empty()) {
                let cell = trimmed(cell);
                self.push_text(cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell))?;
            }
            // The reader's position is that of any blank lines before the record.
            let (line, byte) = record.position().map_or((0, 0), |at| (at.line() as usize, at.byte() as usize));
            self.end_row(line + text.bytes().skip(byte).take_while(|byte| *byte == b'\n').count());
        }
        Ok(())
    }

    fn push_text(&mut self, cell: &str) -> Result<(), Diagnostic> {
        self.text.push_str(cell);
        self.push_span(self.text.len() - cell.len(), self.text.len())
    }

    #[inline(always)]
    fn push_span(&mut self, start: usize, end: usize) -> Result<(), Diagnostic> {
        let end = u32::try_from(end).ok().filter(|_| self.spans.len() < CELL_LIMIT);
        self.spans.push([start as u32, end.ok_or_else(|| Diagnostic::error(messages::too_many_cells(CELL_LIMIT)))?]);
        Ok(())
    }

    /// Appends a cell of a sheet to the open row, at `column` or after it.
    pub(super) fn push(&mut self, column: usize, cell: &str, is_typed: bool) -> Result<(), Diagnostic> {
        while self.spans.len() - self.start(self.len()) < column {
            self.push_text("")?;
        }
        self.typed.resize(self.spans.len(), false);
        self.typed.push(is_typed);
        self.push_text(cell.trim())
    }

    pub(super) fn end_row(&mut self, line: usize) {
        let start = self.start(self.len());
        if self.spans[start..].iter().all(|[start, end]| start == end) {
            self.spans.truncate(start);
            self.typed.truncate(start);
        } else {
            self.rows.push((line, self.spans.len()));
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
    #[inline(always)]
    pub(super) fn cell(&self, row: usize, column: usize) -> &str {
        let index = self.start(row) + column;
        self.spans[..self.rows[row].1].get(index).map_or("", |[start, end]| &self.text[*start as usize..*end as usize])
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
}

/// Enough whole lines to get past any titles.
fn sample(text: &str) -> &str {
    const ROWS: usize = 120;
    const FEWEST_ROWS: usize = 10;
    const BYTES: usize = 30_000;
    let mut ends = memchr::memchr_iter(b'\n', text.as_bytes()).enumerate();
    ends.find(|(row, end)| *row >= ROWS || (*row >= FEWEST_ROWS && *end > BYTES)).map_or(text, |(_, end)| &text[..end])
}

#[inline]
fn trimmed(cell: &str) -> &str {
    match cell.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => cell,
        _ => cell.trim(),
    }
}

/// The position of the first separator or line end from `start` on, or else the length.
/// Cells are too short for `memchr` to pay, so eight bytes are compared at once in a word.
#[inline(always)]
fn cell_end(bytes: &[u8], mut start: usize, separator: u8) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    // The lowest bit that is set lies in the first byte that equals `wanted`.
    let matches = |word: u64, wanted: u8| {
        let difference = word ^ (ONES * u64::from(wanted));
        difference.wrapping_sub(ONES) & !difference & (ONES << 7)
    };
    while let Some(word) = bytes[start..].first_chunk().map(|word| u64::from_le_bytes(*word)) {
        match matches(word, separator) | matches(word, b'\n') {
            0 => start += 8,
            found => return start + found.trailing_zeros() as usize / 8,
        }
    }
    start + bytes[start..].iter().take_while(|byte| ![separator, b'\n'].contains(byte)).count()
}
