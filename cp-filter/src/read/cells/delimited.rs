//! CSV and its kin.

use super::grid::Grid;
use cp_core::{Failure, Progress, Unwatched};

/// How much of a grid looks like prices.
pub(in crate::read) type Score = fn(&Grid) -> usize;

/// Bytes between two reports of progress.
const STRIDE: usize = 1 << 20;

/// Splits text at the separator under which `score` is highest; a space stands for any run of blanks.
pub(super) fn split_best(text: String, score: Score, progress: &dyn Progress) -> Result<Grid, Failure> {
    let best = |text: &str| {
        let mut best = (0, b',');
        // Titles and other tables may fill all of the short sample.
        for text in [sample(text, 120), sample(text, 3000)] {
            for separator in b"\t;|, ".iter().copied().filter(|separator| text.as_bytes().contains(separator)) {
                // Blanks also split cells that another separator has already found.
                if separator != b' ' || best.0 == 0 {
                    let score = score(&split(text.to_owned(), separator, &Unwatched)?);
                    best = if score > best.0 { (score, separator) } else { best };
                }
            }
            if best.0 > 0 {
                break;
            }
        }
        Ok::<_, Failure>(best)
    };
    let (found, separator) = best(&text)?;
    if found > 0 {
        return split(text, separator, progress);
    }
    // Excel, given a foreign separator, keeps each line as one cell and saves it in quotes.
    let lines = split(text.clone(), b';', progress)?.first_column();
    match best(&lines)? {
        (1.., separator) => split(lines, separator, progress),
        // With no dates to go by, the cells must still show rightly for the user to point at them.
        (0, _) => {
            let count =
                |separator: &u8| sample(&text, 120).lines().filter(|line| line.as_bytes().contains(separator)).count();
            let separator = b",|;\t".iter().copied().max_by_key(count).unwrap_or(b',');
            split(text, separator, progress)
        }
    }
}

fn split(text: String, separator: u8, progress: &dyn Progress) -> Result<Grid, Failure> {
    let mut grid = Grid::default();
    (grid.separator, grid.has_quotes) = (Some(separator), memchr::memchr(b'"', text.as_bytes()).is_some());
    let mut reported = 0;
    let mut report = |byte: usize| {
        if byte < reported + STRIDE {
            return Ok(());
        }
        reported = byte;
        progress.check(byte as f64 / text.len() as f64)
    };
    if grid.has_quotes {
        read_quoted(&mut grid, &text, separator, &mut report)?;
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
            report(end)?;
        }
        start = end + 1;
    }
    grid.text = text;
    Ok(grid)
}

fn read_quoted(
    grid: &mut Grid,
    text: &str,
    separator: u8,
    report: &mut dyn FnMut(usize) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    // The text is valid and rows may differ in length, so reading cannot fail.
    while reader.read_record(&mut record).unwrap_or(false) {
        for cell in record.iter().filter(|cell| separator != b' ' || !cell.is_empty()) {
            let cell = trimmed(cell);
            grid.push_text(cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell))?;
        }
        // The reader's position is that of any blank lines before the record.
        let (line, byte) = record.position().map_or((0, 0), |at| (at.line() as usize, at.byte() as usize));
        grid.end_row(line + text.bytes().skip(byte).take_while(|byte| *byte == b'\n').count());
        report(byte)?;
    }
    Ok(())
}

/// So many whole lines, or fewer if they are long.
fn sample(text: &str, rows: usize) -> &str {
    const FEWEST_ROWS: usize = 10;
    const BYTES_A_ROW: usize = 250;
    let mut ends = memchr::memchr_iter(b'\n', text.as_bytes()).enumerate();
    let end = ends.find(|(row, end)| *row >= rows || (*row >= FEWEST_ROWS && *end > rows * BYTES_A_ROW));
    end.map_or(text, |(_, end)| &text[..end])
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
