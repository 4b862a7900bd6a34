//! The variables of a script, each taken in the shape that it must have.

use super::script::{self, Constant};
use super::sparse::Sparse;
use crate::messages;
use cp_core::{Diagnostic, Place, Source, limits};
use std::collections::BTreeMap;

pub(super) struct Variables {
    pub file: String,
    lines: BTreeMap<String, usize>,
    pub constants: BTreeMap<String, Constant>,
}

impl Variables {
    pub(super) fn read(source: &Source) -> Result<Self, Diagnostic> {
        let file = source.name().to_owned();
        let (mut line, mut counted) = (1, 0);
        let mut assigned: Vec<_> = script::read(source)?.into_iter().collect();
        assigned.sort_by_key(|(_, (start, _))| *start);
        let with_line = |(name, (start, constant)): (String, (usize, Constant))| {
            line +=
                memchr::memchr_iter(b'\n', &source.text().as_bytes()[std::mem::replace(&mut counted, start)..start])
                    .count();
            ((name.clone(), line), (name, constant))
        };
        let (lines, constants) = assigned.into_iter().map(with_line).unzip();
        Ok(Self { file, lines, constants })
    }

    /// A row or a column. If it is missing, zeros of the given length, or empty.
    pub(super) fn column(&mut self, name: &str, length: Option<usize>) -> Result<Vec<f64>, Diagnostic> {
        let numbers = match self.constants.remove(name) {
            None => Some(vec![0.0; length.unwrap_or(0)]),
            Some(Constant::Dense(matrix)) => {
                (matrix.nrows().min(matrix.ncols()) <= 1).then(|| matrix.as_slice().to_vec())
            }
            Some(Constant::Sparse(matrix)) => {
                let (rows, columns) = matrix.shape;
                (matrix.cells().next().is_none() && rows.min(columns) <= 1).then(|| vec![0.0; rows * columns])
            }
            Some(Constant::Names(_)) => None,
        };
        numbers.filter(|numbers| length.is_none_or(|length| numbers.len() == length)).ok_or_else(|| self.misfit(name))
    }

    /// The cells of each row that are not zero; no rows if it is missing.
    pub(super) fn rows(&mut self, name: &str, columns: usize) -> Result<Vec<Vec<(usize, f64)>>, Diagnostic> {
        match self.constants.remove(name) {
            None => Ok(Vec::new()),
            Some(Constant::Dense(matrix)) if matrix.is_empty() || matrix.ncols() == columns => Ok(matrix
                .row_iter()
                .map(|row| row.iter().copied().enumerate().filter(|cell| cell.1 != 0.0).collect())
                .collect()),
            Some(Constant::Sparse(matrix @ Sparse { shape: (rows, width), .. }))
                if rows == 0 || (width == columns && rows <= limits::CONSTRAINTS) =>
            {
                Ok(matrix.rows())
            }
            Some(_) => Err(self.misfit(name)),
        }
    }

    /// Names that are missing, as after rows were added by hand, are numbered after `prefix`.
    pub(super) fn names(&mut self, name: &str, prefix: &str, count: usize) -> Result<Vec<String>, Diagnostic> {
        let mut names = match self.constants.remove(name) {
            None => Vec::new(),
            Some(Constant::Names(names)) if names.len() <= count => names,
            Some(_) => return Err(self.misfit(name)),
        };
        names.extend((names.len() + 1..=count).map(|number| format!("{prefix}{number}")));
        Ok(names)
    }

    pub(super) fn misfit(&self, name: &str) -> Diagnostic {
        match self.lines.get(name) {
            Some(line) => Diagnostic::error(messages::wrong_shape(name)).at(Place::line(&self.file, *line)),
            None => Diagnostic::error(messages::lacks_variable(name)),
        }
    }
}
