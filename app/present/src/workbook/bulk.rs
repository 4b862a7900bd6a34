//! Large blocks of numbers. The library holds every cell and all of a sheet's XML in memory, so it is given only the
//! last number of each row, and the others are streamed into the finished file.

use cp_core::{Failure, Progress};
use rust_xlsxwriter::utility::row_col_to_cell;
use std::borrow::Cow;
use std::io::{self, Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// It starts under the headers, and ends each row.
pub(super) struct Bulk<'a> {
    /// From 0.
    pub sheet: usize,
    pub first_column: u16,
    pub width: usize,
    /// Row after row.
    pub numbers: Cow<'a, [f64]>,
}

pub(super) fn filled_in(workbook: &[u8], bulks: &[Bulk], progress: &dyn Progress) -> Result<Vec<u8>, Failure> {
    let (all, mut done) = (bulks.iter().map(|bulk| bulk.numbers.len()).sum::<usize>(), 0);
    // The usual compression would take several seconds.
    let options = SimpleFileOptions::default().compression_level(Some(if all > 500_000 { 1 } else { 6 }));
    let mut proceed = |numbers: usize| {
        done += numbers;
        progress.proceed(done as f64 / all as f64)
    };
    let mut copy = || {
        let (mut old, mut new) = (ZipArchive::new(Cursor::new(workbook))?, ZipWriter::new(Cursor::new(Vec::new())));
        for index in 0..old.len() {
            let file = old.by_index(index)?;
            let name = String::from_utf8_lossy(file.name_raw()).into_owned();
            match bulks.iter().find(|bulk| name == format!("xl/worksheets/sheet{}.xml", bulk.sheet + 1)) {
                Some(bulk) => {
                    new.start_file(name, options)?;
                    bulk.fill(&io::read_to_string(file)?, &mut new, &mut proceed)?;
                }
                None => new.raw_copy_file(file)?,
            }
        }
        Ok::<_, io::Error>(new.finish()?.into_inner())
    };
    copy().map_err(|error| {
        if error.kind() == io::ErrorKind::Interrupted {
            Failure::Cancelled
        } else {
            super::cannot_compose(error).into()
        }
    })
}

impl Bulk<'_> {
    fn fill(&self, sheet: &str, out: &mut dyn Write, proceed: &mut dyn FnMut(usize) -> bool) -> io::Result<()> {
        let (mut rows, mut text) = (sheet.split_inclusive("</row>"), String::new());
        out.write_all(rows.next().unwrap_or_default().as_bytes())?;
        for ((numbers, xml), row) in self.numbers.chunks(self.width).zip(rows.by_ref()).zip(1..) {
            let (start, last_cell) = xml.split_at(xml.rfind("<c ").expect("the library wrote the last number"));
            let style = last_cell.split([' ', '>']).find(|part| part.starts_with("s=")).unwrap_or_default();
            text.clear();
            text += start;
            // A cell with no address follows the one before.
            let openings = [
                format!("<c r=\"{}\" {style}><v>", row_col_to_cell(row, self.first_column)),
                format!("<c {style}><v>"),
            ];
            for (place, number) in numbers[..self.width - 1].iter().enumerate() {
                text += &openings[place.min(1)];
                cp_core::text::push_exact(&mut text, *number);
                text += "</v></c>";
            }
            text += last_cell;
            out.write_all(text.as_bytes())?;
            if !proceed(self.width) {
                return Err(io::ErrorKind::Interrupted.into());
            }
        }
        rows.try_for_each(|rest| out.write_all(rest.as_bytes()))
    }
}
