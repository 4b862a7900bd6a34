//! Reads the part of Matlab's language that assigns constants.

use super::plain;
use super::sparse::Sparse;
use crate::messages;
use cp_core::{Diagnostic, Message, Source, limits};
use nalgebra::DMatrix;
use std::collections::BTreeMap;

#[derive(Debug)]
pub(super) enum Constant {
    Dense(DMatrix<f64>),
    Sparse(Sparse),
    Names(Vec<String>),
}

/// Each variable's last value and the byte at which it was assigned. A value that stands alone is called `ans`.
pub(super) fn read(source: &Source) -> Result<BTreeMap<String, (usize, Constant)>, Diagnostic> {
    const BYTES_A_NUMBER: usize = 20;
    limits::ensure_room(source.text().len() / BYTES_A_NUMBER).map_err(|error| error.in_file(source.name()))?;
    let mut reader = Reader { source, bytes: source.text().as_bytes(), at: 0 };
    let mut variables = BTreeMap::new();
    loop {
        reader.skip(b" \t\n;,");
        let start = reader.at;
        let name = match reader.peek() {
            None => return Ok(variables),
            Some(b'[') => "ans",
            Some(_) => {
                let name = reader.word();
                if name.is_empty() || !reader.take(b'=') {
                    reader.at = start;
                    return Err(reader.unexpected(messages::an_assignment()));
                }
                name
            }
        };
        variables.insert(name.to_owned(), (start, reader.constant()?));
    }
}

struct Reader<'a> {
    source: &'a Source,
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Reader<'a> {
    fn peek(&self) -> Option<u8> {
        self.bytes.get(self.at).copied()
    }

    /// Skips these bytes, comments, and `...` with its line end.
    #[inline]
    fn skip(&mut self, blanks: &[u8]) {
        loop {
            let rest = &self.bytes[self.at..];
            let line_length = || memchr::memchr(b'\n', rest).unwrap_or(rest.len());
            self.at += match rest {
                [b'0'..=b'9', ..] => return,
                [byte, ..] if blanks.contains(byte) => 1,
                [b'%' | b'#', ..] => line_length(),
                [b'.', b'.', b'.', ..] => rest.len().min(line_length() + 1),
                [0xc2, 0xa0, ..] => 2,
                _ => return,
            };
        }
    }

    fn take(&mut self, byte: u8) -> bool {
        self.skip(b" \t");
        let is_there = self.peek() == Some(byte);
        self.at += usize::from(is_there);
        is_there
    }

    fn word(&mut self) -> &'a str {
        let rest = &self.source.text()[self.at..];
        let word = rest
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
            .filter(|word| word.starts_with(char::is_alphabetic));
        self.at += word.map_or(0, str::len);
        word.unwrap_or("")
    }

    fn constant(&mut self) -> Result<Constant, Diagnostic> {
        self.skip(b" \t\n");
        if self.peek() == Some(b'{') {
            return self.names().map(Constant::Names);
        }
        let start = self.at;
        let function = self.word();
        if function.is_empty() {
            return self.numbers().map(Constant::Dense);
        }
        if !["zeros", "sparse"].contains(&function) || !self.take(b'(') {
            self.at = start;
            return Err(self.unexpected(messages::a_value()));
        }
        let mut arguments = vec![self.numbers()?];
        while self.take(b',') {
            arguments.push(self.numbers()?);
        }
        if !self.take(b')') {
            return Err(self.error(messages::unclosed("("), start));
        }
        Sparse::new(arguments).map(Constant::Sparse).ok_or_else(|| self.error(messages::bad_sparse(), start))
    }

    /// A matrix in brackets, perhaps transposed, or one number.
    fn numbers(&mut self) -> Result<DMatrix<f64>, Diagnostic> {
        if !self.take(b'[') {
            return self.number().map(|number| DMatrix::from_element(1, 1, number));
        }
        let rows = match plain::rows(&self.bytes[self.at..]) {
            Some((rows, length)) => {
                self.at += length;
                rows
            }
            None => self.rows()?,
        };
        Ok(if self.take(b'\'') { rows } else { cp_linalg::transposed(rows) })
    }

    /// Up to and including the closing bracket, with each row as a column.
    fn rows(&mut self) -> Result<DMatrix<f64>, Diagnostic> {
        let (opening, mut cells, mut columns, mut rows) = (self.at - 1, Vec::new(), 0, 0);
        let mut row_start = self.at;
        loop {
            self.skip(b" \t,");
            let Some(byte) = self.peek() else { return Err(self.error(messages::unclosed("["), opening)) };
            if !matches!(byte, b';' | b'\n' | b']') {
                cells.push(self.number()?);
                continue;
            }
            self.at += 1;
            match cells.len() - rows * columns {
                0 => {}
                length if rows == 0 => {
                    (columns, rows) = (length, 1);
                    // Most matrices are square; growing by doubling would waste half the memory.
                    let rest = if byte == b']' { 0 } else { self.bytes.len() - self.at };
                    cells.reserve_exact(length.saturating_mul(length - 1).min(rest / 2));
                }
                length if length == columns => rows += 1,
                length => {
                    return Err(self
                        .error(messages::ragged(length, columns), row_start)
                        .hint(messages::matrix_shape()));
                }
            }
            row_start = self.at;
            if byte == b']' {
                break;
            }
        }
        Ok(DMatrix::from_vec(columns, rows, cells))
    }

    #[inline]
    fn number(&mut self) -> Result<f64, Diagnostic> {
        let rest = &self.bytes[self.at..];
        if let Ok((number, mut length)) = fast_float2::parse_partial::<f64, _>(rest) {
            // The first dot of `1...` was taken for a decimal point.
            length -= usize::from(rest[length - 1..].starts_with(b"..."));
            // `1-2` would be a subtraction, and `1.2.3` a slip.
            let ends_well = matches!(
                rest[length..],
                [] | [b' ' | b'\t' | b'\n' | b',' | b';' | b']' | b')' | b'%' | b'#' | 0xc2, ..]
                    | [b'.', b'.', b'.', ..]
            );
            if ends_well && number.is_finite() {
                self.at += length;
                return Ok(number);
            }
        }
        Err(self.unexpected(messages::a_number()).hint(messages::matrix_shape()))
    }

    fn names(&mut self) -> Result<Vec<String>, Diagnostic> {
        let (opening, mut names) = (self.at, Vec::new());
        self.at += 1;
        loop {
            self.skip(b" \t\n,;");
            let quote = match self.peek() {
                None => return Err(self.error(messages::unclosed("{"), opening)),
                Some(b'}') => break,
                Some(quote @ (b'\'' | b'"')) => char::from(quote),
                Some(_) => return Err(self.unexpected(messages::a_quoted_name())),
            };
            let mut parts = Vec::new();
            // A doubled quote stands for itself.
            while let Some(rest) = self.source.text()[self.at..].strip_prefix(quote) {
                let part = rest.split_once(quote).map(|(part, _)| part).filter(|part| !part.contains('\n'));
                parts.push(part.ok_or_else(|| self.error(messages::unclosed(quote.to_string()), self.at))?);
                self.at += part.map_or(0, str::len) + 2;
            }
            names.push(parts.join(&quote.to_string()));
        }
        self.at += 1;
        Ok(names)
    }

    #[cold]
    fn unexpected(&self, wanted: Message) -> Diagnostic {
        let text = self.source.text();
        let rest = &text[text.floor_char_boundary(self.at)..];
        let found = rest.split_whitespace().next().map(|word| cp_core::text::shortened(word, 30));
        let message = match found {
            Some(found) => messages::expected(wanted, found),
            None => messages::expected(wanted, messages::end_of_file()),
        };
        self.error(message, self.at)
    }

    fn error(&self, message: Message, at: usize) -> Diagnostic {
        Diagnostic::error(message).at(self.source.place(at..at + 1))
    }
}
