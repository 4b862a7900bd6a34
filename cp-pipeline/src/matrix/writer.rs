//! Writes constants in Matlab's language, with doubles that read back exactly.

use cp_core::Assets;
use cp_core::text::push_exact;
use cp_solver::{Frontier, Point};
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::io::{Result, Write};
use std::ops::{Range, RangeInclusive};

/// Numbers that one thread formats at a time.
const CELLS_A_PART: usize = 4000;

pub(super) struct Writer<'a>(pub &'a mut dyn Write);

impl Writer<'_> {
    pub(super) fn comment(&mut self, text: &str) -> Result<()> {
        text.lines().try_for_each(|line| writeln!(self.0, "% {line}"))
    }

    pub(super) fn names<'n>(&mut self, variable: &str, names: impl Iterator<Item = &'n String>) -> Result<()> {
        let quoted: Vec<String> =
            names.map(|name| format!("'{}'", name.replace('\'', "''").replace(char::is_control, " "))).collect();
        writeln!(self.0, "{variable} = {{{}}};", quoted.join("; "))
    }

    pub(super) fn column(&mut self, variable: &str, numbers: impl Iterator<Item = f64>) -> Result<()> {
        match joined(numbers, ';').as_str() {
            "" => writeln!(self.0, "{variable} = zeros(0, 1);"),
            cells => writeln!(self.0, "{variable} = [{cells}];"),
        }
    }

    pub(super) fn points(&mut self, assets: &Assets, points: &[Point]) -> Result<()> {
        self.comment("Critical point k has eta(k), return e(k), variance v(k) and amounts x(k, :).")?;
        self.names("assets", assets.iter())?;
        self.column("eta", points.iter().map(|point| point.eta))?;
        self.column("e", points.iter().map(|point| point.expected_return))?;
        self.column("v", points.iter().map(|point| point.variance))?;
        self.dense("x", points.iter().map(|point| &point.weights[..]))
    }

    pub(super) fn dense<'r>(&mut self, variable: &str, rows: impl Iterator<Item = &'r [f64]>) -> Result<()> {
        writeln!(self.0, "{variable} = [")?;
        let rows: Vec<&[f64]> = rows.collect();
        let rows_a_part = CELLS_A_PART.div_ceil(rows.first().map_or(1, |row| row.len()));
        if rows.len() <= rows_a_part {
            self.0.write_all(lines(&rows).as_bytes())?;
        } else {
            self.in_parallel(&rows.chunks(rows_a_part).collect::<Vec<_>>())?;
        }
        writeln!(self.0, "];")
    }

    /// Turning a number into text costs far more than copying it, so a matrix that is small enough
    /// to keep as text has only one triangle formatted.
    pub(super) fn symmetric(&mut self, variable: &str, matrix: &DMatrix<f64>) -> Result<()> {
        const SIZES_WORTH_KEEPING: RangeInclusive<usize> = 100..=700;
        let size = matrix.nrows();
        let rows: Vec<&[f64]> = matrix.as_slice().chunks(size).collect();
        if !SIZES_WORTH_KEEPING.contains(&size) {
            return self.dense(variable, rows.into_iter());
        }
        // The first seven tenths of the rows hold half of the lower triangle.
        let half = size * 7 / 10;
        let (top, bottom) = rayon::join(|| Triangle::new(&rows, 0..half), || Triangle::new(&rows, half..size));
        writeln!(self.0, "{variable} = [")?;
        let mut line = Vec::new();
        for i in 0..size {
            line.clear();
            let holder = |row: usize| if row < half { &top } else { &bottom };
            line.extend_from_slice(&holder(i).text.as_bytes()[holder(i).span(i, 0..i + 1)]);
            (i + 1..size).for_each(|j| holder(j).copy_cell(j, i, &mut line));
            line.pop();
            line.push(b'\n');
            self.0.write_all(&line)?;
        }
        writeln!(self.0, "];")
    }

    /// A few parts at a time become text, so that the text of a large matrix is never held whole.
    fn in_parallel(&mut self, parts: &[&[&[f64]]]) -> Result<()> {
        const PARTS_AT_A_TIME: usize = 32;
        let mut ready: Vec<String> = Vec::new();
        // Each batch is written while the next is made.
        for batch in parts.chunks(PARTS_AT_A_TIME).chain([&[][..]]) {
            let mut next = Vec::new();
            rayon::in_place_scope(|scope| {
                scope.spawn(|_| batch.par_iter().map(|part| lines(part)).collect_into_vec(&mut next));
                ready.iter().try_for_each(|text| self.0.write_all(text.as_bytes()))
            })?;
            ready = next;
        }
        Ok(())
    }

    /// Rows of pairs of column and value. A large matrix is written sparse, so that the file grows only with its cells.
    pub(super) fn rows(&mut self, variable: &str, rows: &[&[(usize, f64)]], columns: usize) -> Result<()> {
        const READABLE_CELLS: usize = 5000;
        if rows.is_empty() {
            return writeln!(self.0, "{variable} = zeros(0, {columns});");
        }
        if rows.len() * columns <= READABLE_CELLS {
            let mut cells = vec![0.0; rows.len() * columns];
            rows.iter()
                .enumerate()
                .for_each(|(i, row)| row.iter().for_each(|(j, value)| cells[i * columns + j] = *value));
            return self.dense(variable, cells.chunks(columns));
        }
        let cells = || {
            rows.iter()
                .enumerate()
                .flat_map(|(i, row)| row.iter().map(move |(j, value)| [(i + 1) as f64, (j + 1) as f64, *value]))
        };
        write!(self.0, "{variable} = sparse(")?;
        (0..3).try_for_each(|part| writeln!(self.0, "[{}], ...", joined(cells().map(|cell| cell[part]), ' ')))?;
        writeln!(self.0, "{}, {columns});", rows.len())
    }
}

/// Some rows of a lower triangle as text, with a space after each number.
struct Triangle {
    text: String,
    /// Where each number starts, and where the last ends.
    starts: Vec<u32>,
    cells_above: usize,
}

impl Triangle {
    fn new(rows: &[&[f64]], part: Range<usize>) -> Self {
        let count = Self::cells_above(part.end) - Self::cells_above(part.start);
        let (mut text, mut starts) = (String::with_capacity(24 * count), Vec::with_capacity(count + 1));
        starts.push(0);
        for number in part.clone().flat_map(|i| &rows[i][..=i]) {
            push_exact(&mut text, *number);
            text.push(' ');
            starts.push(text.len() as u32);
        }
        Self { text, starts, cells_above: Self::cells_above(part.start) }
    }

    fn cells_above(row: usize) -> usize {
        row * (row + 1) / 2
    }

    fn span(&self, row: usize, columns: Range<usize>) -> Range<usize> {
        let starts = &self.starts[Self::cells_above(row) - self.cells_above..];
        starts[columns.start] as usize..starts[columns.end] as usize
    }

    fn copy_cell(&self, row: usize, column: usize, line: &mut Vec<u8>) {
        let span = self.span(row, column..column + 1);
        let (end, rest) = (line.len() + span.len(), &self.text.as_bytes()[span.start..]);
        // A copy of fixed length, longer than any number, is one instruction instead of a call.
        match rest.first_chunk::<32>() {
            Some(block) => line.extend_from_slice(block),
            None => line.extend_from_slice(rest),
        }
        line.truncate(end);
    }
}

fn lines(rows: &[&[f64]]) -> String {
    let mut text = String::with_capacity(24 * rows.iter().map(|row| row.len()).sum::<usize>());
    for row in rows {
        for number in *row {
            push_exact(&mut text, *number);
            text.push(' ');
        }
        text.pop();
        text.push('\n');
    }
    text
}

fn joined(numbers: impl Iterator<Item = f64>, separator: char) -> String {
    let mut text = String::new();
    for number in numbers {
        push_exact(&mut text, number);
        text.push(separator);
    }
    text.pop();
    text
}

/// The body of `MARKOUT.M`.
pub(crate) fn write_frontier(out: &mut dyn Write, frontier: &Frontier) -> Result<()> {
    let mut out = Writer(out);
    out.points(frontier.assets(), frontier.points())?;
    frontier.ray().map_or(Ok(()), |ray| {
        out.comment("Above point 1, the amounts are x(1, :) + (eta - eta(1)) * ray.")?;
        out.dense("ray", [&ray.weights[..]].into_iter())
    })
}

#[test]
fn a_symmetric_matrix_is_written_as_any_other() {
    for size in [1, 100, 173] {
        let matrix = DMatrix::from_fn(size, size, |i, j| 1.0 / (1 + i * j + i + j) as f64);
        let (mut mirrored, mut plain) = (Vec::new(), Vec::new());
        Writer(&mut mirrored).symmetric("m", &matrix).unwrap();
        Writer(&mut plain).dense("m", matrix.as_slice().chunks(size)).unwrap();
        assert!(mirrored == plain, "size {size}");
    }
}
