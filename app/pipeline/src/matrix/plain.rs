//! Reads the usual large matrix on every core: a row on each line, and nothing but numbers.

use nalgebra::DMatrix;
use rayon::prelude::*;

/// Below this, threads cost more than they save.
const LARGE_BYTES: usize = 1 << 18;

/// The rows before the closing bracket, each as a column, and the bytes up to and including that bracket.
/// None for anything small, unusual or wrong, which is left to the reader that can say what and where.
pub(super) fn rows(text: &[u8]) -> Option<(DMatrix<f64>, usize)> {
    let length = memchr::memchr(b']', text).filter(|length| *length >= LARGE_BYTES)?;
    let mut start = 0;
    let mut lines = Vec::new();
    for end in memchr::memchr_iter(b'\n', &text[..length]).chain([length]) {
        lines.extend(Some(after_gaps(&text[start..end])).filter(|line| !line.is_empty()));
        if lines.len() > cp_core::limits::ASSETS {
            return None;
        }
        start = end + 1;
    }
    let columns = lines.first()?.split(|byte| is_gap(*byte) || *byte == b';').filter(|cell| !cell.is_empty()).count();
    let mut cells = vec![0.0; columns.checked_mul(lines.len()).filter(|count| (1..=length / 2 + 1).contains(count))?];
    cells.par_chunks_mut(columns).zip(&lines).try_for_each(|(row, line)| read_row(line, row))?;
    Some((DMatrix::from_vec(columns, lines.len(), cells), length + 1))
}

fn read_row(mut line: &[u8], row: &mut [f64]) -> Option<()> {
    for cell in row {
        let (number, length) = fast_float2::parse_partial::<f64, _>(line).ok()?;
        let ends_well = line.get(length).is_none_or(|byte| is_gap(*byte) || *byte == b';');
        *cell = Some(number).filter(|number| ends_well && number.is_finite())?;
        line = after_gaps(&line[length..]);
    }
    matches!(line, [] | [b';']).then_some(())
}

fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b',')
}

fn after_gaps(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| is_gap(**byte)).count()..]
}

#[test]
fn a_large_matrix_is_read_exactly_or_left_alone() {
    let matrix = DMatrix::from_fn(150, 140, |i, j| (i as f64 - 70.0) / (3 + j) as f64);
    let line = |row: &[f64]| row.iter().map(f64::to_string).collect::<Vec<_>>().join(", ");
    let body = matrix.as_slice().chunks(150).map(line).collect::<Vec<_>>().join(";\n");
    assert_eq!(rows(format!("\n {body}\n];").as_bytes()), Some((matrix, body.len() + 4)));
    for oddity in [" 1", "\n1", " % remark", " ...", "-2", "e999", "; 1"] {
        assert_eq!(rows(format!("{body}{oddity}]").as_bytes()), None, "{oddity}");
    }
}
