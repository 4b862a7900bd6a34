//! Writes constants in Matlab's language, with doubles that read back exactly.

use cp_core::Assets;
use cp_core::text::push_exact;
use cp_solver::{Downside, Frontier, Point};
use nalgebra::DMatrix;
use rayon::prelude::*;
use std::io::{Result, Write};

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
            let mut batches = rows.chunks(32 * rows_a_part);
            let text = |part| lines(part).into_bytes();
            self.batches(|| batches.next().unwrap_or_default().par_chunks(rows_a_part).map(text).collect())?;
        }
        writeln!(self.0, "];")
    }

    /// Its columns, which lie together in memory, serve as its rows.
    pub(super) fn symmetric(&mut self, variable: &str, matrix: &DMatrix<f64>) -> Result<()> {
        self.dense(variable, matrix.as_slice().chunks(matrix.nrows()))
    }

    /// Writes each batch of text while the next is made, until one is empty.
    fn batches(&mut self, mut make: impl FnMut() -> Vec<Vec<u8>> + Send) -> Result<()> {
        let mut ready = make();
        while !ready.is_empty() {
            let mut next = Vec::new();
            rayon::in_place_scope(|scope| {
                scope.spawn(|_| next = make());
                ready.iter().try_for_each(|text| self.0.write_all(text))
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
        for part in 0..3 {
            self.list(cells().map(|cell| cell[part]))?;
            writeln!(self.0, ", ...")?;
        }
        writeln!(self.0, "{}, {columns});", rows.len())
    }

    /// Numbers in brackets, whose text is never held whole.
    fn list(&mut self, numbers: impl Iterator<Item = f64>) -> Result<()> {
        let mut numbers = numbers.peekable();
        write!(self.0, "[")?;
        while numbers.peek().is_some() {
            let part = joined(numbers.by_ref().take(CELLS_A_PART), ' ');
            write!(self.0, "{part}{}", if numbers.peek().is_some() { " " } else { "" })?;
        }
        write!(self.0, "]")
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

/// The same, by another measure of risk.
pub(crate) fn write_downside(out: &mut dyn Write, frontier: &Downside) -> Result<()> {
    let mut out = Writer(out);
    out.points(frontier.of_variance().assets(), frontier.points())?;
    out.comment("What it minimises is risk(k), over one interval of the sample.")?;
    out.column("risk", frontier.points().iter().map(Point::risk_or_std))?;
    frontier.ray().map_or(Ok(()), |ray| {
        out.comment("Above point 1, the amounts of a return r are x(1, :) + (r - e(1)) * ray.")?;
        out.dense("ray", [&ray.weights[..]].into_iter())
    })
}

#[test]
fn a_matrix_of_several_batches_keeps_its_rows_in_order() {
    for size in [1, 100, 400] {
        let matrix = DMatrix::from_fn(size, size, |i, j| 1.0 / (1 + i * j + i + j) as f64);
        let mut text = Vec::new();
        Writer(&mut text).symmetric("m", &matrix).unwrap();
        let rows: Vec<&[f64]> = matrix.as_slice().chunks(size).collect();
        assert!(text == format!("m = [\n{}];\n", lines(&rows)).as_bytes(), "size {size}");
    }
}

#[test]
fn a_sparse_matrix_of_several_parts_reads_back() {
    for count in [CELLS_A_PART - 1, CELLS_A_PART, 2 * CELLS_A_PART + 1] {
        let row: Vec<(usize, f64)> = (0..count).map(|cell| (2 * cell, 1.0 / (1 + cell) as f64)).collect();
        let mut text = Vec::new();
        Writer(&mut text).rows("m", &[&[], &row], 2 * count).unwrap();
        let source = cp_core::Source::new("M", String::from_utf8(text).unwrap());
        let read = super::variables::Variables::read(&source).unwrap().rows("m", 2 * count).unwrap();
        assert_eq!(read, [Vec::new(), row]);
    }
}
