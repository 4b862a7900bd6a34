//! Bytes to cells, whatever program saved them.

pub(super) mod archive;
mod compound;
mod delimited;
mod grid;
mod markup;
mod ods;
mod xls;
mod xlsx;

pub(super) use grid::Grid;

use crate::messages;
use cp_core::{Diagnostic, Failure, Progress, limits};
use grid::unreadable;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub(super) struct Sheet {
    /// Empty for a text file.
    pub name: String,
    pub grid: Grid,
}

impl Sheet {
    fn new((name, grid): (String, Grid)) -> Self {
        Self { name, grid }
    }

    /// A CSV file that was opened with the wrong separator has each line in one cell.
    pub(super) fn unfolded(mut self, score: delimited::Score) -> Result<Self, Failure> {
        if self.grid.separator.is_none() && (0..self.grid.len()).all(|row| self.grid.width(row) == 1) {
            let is_hidden = self.grid.is_hidden;
            self.grid = delimited::split_best(self.grid.first_column(), score, &cp_core::Unwatched)?;
            self.grid.is_hidden = is_hidden;
        }
        Ok(self)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Container {
    Xlsx,
    Ods,
    /// A compound file, as a workbook with a password is too.
    Xls,
    Archive,
}

/// None for text.
pub(super) fn container(bytes: &[u8]) -> Option<Container> {
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Some(Container::Xls);
    }
    if !bytes.starts_with(b"PK\x03\x04") && !bytes.starts_with(b"PK\x05\x06") {
        return None;
    }
    // A damaged one is more likely a workbook than not.
    let Some(names) = archive::names(bytes) else { return Some(Container::Xlsx) };
    let has = |wanted: &str| names.iter().any(|name| name.eq_ignore_ascii_case(wanted));
    Some(if has("[Content_Types].xml") {
        Container::Xlsx
    } else if has("content.xml") {
        Container::Ods
    } else {
        Container::Archive
    })
}

pub(super) fn of_workbook(container: Container, bytes: &[u8], progress: &dyn Progress) -> Result<Vec<Sheet>, Failure> {
    let read = || match container {
        Container::Xlsx => {
            archive::check_sizes(&mut open_workbook(bytes)?)?;
            xlsx::sheets(bytes, progress)
        }
        Container::Ods => ods::sheets(&mut open_workbook(bytes)?, progress),
        Container::Xls => Ok(xls::sheets(bytes)?),
        Container::Archive => Err(Diagnostic::error(messages::nested_archive()).into()),
    };
    // A damaged workbook can trip an assertion inside a library.
    let sheets = catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(unreadable("?").into()))?;
    Ok(sheets.into_iter().map(Sheet::new).collect())
}

fn open_workbook(bytes: &[u8]) -> Result<archive::Zip<'_>, Diagnostic> {
    // To its user it is a workbook, not an archive.
    zip::ZipArchive::new(std::io::Cursor::new(bytes)).map_err(unreadable)?;
    archive::open(bytes, limits::WORKBOOK_BYTES)
}

/// Delimited text, or the web page or XML that many sites send as `.xls`.
pub(super) fn of_text(text: String, score: delimited::Score, progress: &dyn Progress) -> Result<Vec<Sheet>, Failure> {
    let sheets = if markup::is_markup(&text) {
        markup::sheets(&text)?
    } else {
        vec![(String::new(), delimited::split_best(text, score, progress)?)]
    };
    Ok(sheets.into_iter().map(Sheet::new).collect())
}
