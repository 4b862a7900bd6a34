//! What a file holds, whatever the settings say. The content decides the format, never the name.

use super::cells::{self, Sheet};
use super::instructions::Instructions;
use super::{PriceFile, blocks, cotahist, ofc};
use crate::messages;
use crate::settings::stem;
use cp_core::{Diagnostic, Failure, Progress, limits};
use std::io::Read;

pub(super) enum Content {
    /// Of a format without columns.
    Records(PriceFile),
    Cells(Vec<Sheet>),
    /// Unpacked one file at a time, whenever it is read.
    Archive(Vec<u8>),
}

/// The file, or one of the files inside it.
pub(super) struct Part<'a> {
    /// Inside the archive.
    pub member: Option<&'a str>,
    /// Without its folders.
    pub name: &'a str,
    /// As messages name it.
    pub path: String,
    pub size: u64,
}

impl Content {
    pub(super) fn load(
        part: &Part,
        content: &mut dyn Read,
        instructions: &Instructions,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        const START: u64 = 4096;
        let broken = |error: std::io::Error| Diagnostic::error(messages::broke_off(error.to_string()));
        let mut bytes = Vec::new();
        content.take(START).read_to_end(&mut bytes).map_err(broken)?;
        if cotahist::can_stream(&bytes) {
            let content = bytes.chain(content);
            return cotahist::read(instructions.name, &part.path, content, part.size, progress).map(Self::Records);
        }
        limits::ensure_room(part.size as usize / size_of::<f64>())?;
        bytes.reserve_exact((part.size as usize).saturating_sub(bytes.len()));
        content.read_to_end(&mut bytes).map_err(broken)?;

        let progress = &|fraction: f64| progress.proceed(CELLS_SHARE * fraction);
        let sheets = match cells::container(&bytes) {
            Some(cells::Container::Archive) if part.member.is_none() => return Ok(Self::Archive(bytes)),
            Some(container) => cells::of_workbook(container, &bytes, progress)?,
            None => {
                let text = cp_core::text::decode(bytes);
                if cotahist::is_cotahist(&text) {
                    let size = text.len() as u64;
                    return cotahist::read(instructions.name, &part.path, text.as_bytes(), size, progress)
                        .map(Self::Records);
                }
                if part.name.to_lowercase().ends_with(".ofc") || ofc::has_headers(&text) {
                    return Ok(Self::Records(ofc::read(instructions, &part.path, &text, stem(part.name))?));
                }
                cells::of_text(text, blocks::priced_rows, progress)?
            }
        };
        sheets.into_iter().map(|sheet| sheet.unfolded(blocks::priced_rows)).collect::<Result<_, _>>().map(Self::Cells)
    }
}

/// Of the time that reading a table takes, the part that goes into its cells.
pub(super) const CELLS_SHARE: f64 = 0.6;
