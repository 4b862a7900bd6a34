//! One price file to its series, in the open: [`cells`], then [`blocks`] of them that are tables,
//! then [`roles`] for each table's columns, then the series. The content decides the format, never the name.

mod blocks;
mod cells;
mod cotahist;
pub(crate) mod dates;
mod file;
mod instructions;
mod numbers;
mod ofc;
mod roles;
mod sheets;
mod table;
mod view;
mod vocabulary;

pub use file::PriceFile;
pub use view::{ColumnView, Role, SheetView};

use crate::settings::stem;
use crate::{Settings, messages};
use cells::{Sheet, archive};
use cp_core::{Diagnostic, Failure, Progress, Unwatched, limits};
use instructions::Instructions;
use sheets::Sheets;
use std::io::Read;

/// What was made of a file, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Examined {
    /// The cells and their roles, as far as they were understood; none for a format without columns.
    pub sheets: Vec<SheetView>,
    pub outcome: Result<PriceFile, Failure>,
}

/// Reads the file that is called `name` inside `DATA`.
pub fn read_prices(name: &str, bytes: Vec<u8>, settings: &Settings) -> Result<PriceFile, Diagnostic> {
    let examined = examine(name, &mut &bytes[..], bytes.len() as u64, settings, &Unwatched);
    examined.outcome.map_err(|failure| failure.diagnostics().swap_remove(0))
}

/// The same for a file of `size` bytes that need not fit in memory, with the reasons for the reading.
pub fn examine(
    name: &str,
    content: &mut dyn Read,
    size: u64,
    settings: &Settings,
    progress: &dyn Progress,
) -> Examined {
    let instructions = Instructions::new(name, settings);
    let mut sheets = Sheets::new(&instructions);
    let whole = Part { name: None, path: instructions.path(), size, progress };
    let outcome = read_part(&mut sheets, &whole, content);
    let (sheets, file) = sheets.finish();
    let outcome = outcome.and_then(|()| match file? {
        file if file.series.len() > limits::ASSETS && file.asset_count() > limits::ASSETS => {
            Err(Diagnostic::error(messages::too_many_series(limits::ASSETS)).into())
        }
        file => Ok(file),
    });
    Examined { sheets, outcome: outcome.map_err(|failure| failure.in_file(&whole.path)) }
}

/// The file, or one of the files inside it.
struct Part<'a> {
    /// Inside the archive.
    name: Option<&'a str>,
    /// As messages name it.
    path: String,
    size: u64,
    progress: &'a dyn Progress,
}

fn read_part(sheets: &mut Sheets, part: &Part, content: &mut dyn Read) -> Result<(), Failure> {
    const START: u64 = 4096;
    const CELLS_SHARE: f64 = 0.6;
    let instructions = sheets.instructions;
    let name = part.name.map_or(instructions.name, |name| name.rsplit(['/', '\\']).next().unwrap_or(name));
    let broken = |error: std::io::Error| Diagnostic::error(messages::broke_off(error.to_string()));
    let mut bytes = Vec::new();
    content.take(START).read_to_end(&mut bytes).map_err(broken)?;
    if cotahist::can_stream(&bytes) {
        let file = cotahist::read(instructions.name, &part.path, bytes.chain(content), part.size, part.progress)?;
        sheets.add_file(file);
        return Ok(());
    }
    limits::ensure_room(part.size as usize / size_of::<f64>())?;
    bytes.reserve_exact((part.size as usize).saturating_sub(bytes.len()));
    content.read_to_end(&mut bytes).map_err(broken)?;

    let cells_progress = |fraction: f64| part.progress.proceed(CELLS_SHARE * fraction);
    let found = match cells::container(&bytes) {
        Some(cells::Container::Archive) if part.name.is_none() => return read_archive(sheets, part, &bytes),
        Some(container) => cells::of_workbook(container, &bytes, &cells_progress)?,
        None => {
            let text = cp_core::text::decode(bytes);
            if cotahist::is_cotahist(&text) {
                let size = text.len() as u64;
                sheets.add_file(cotahist::read(instructions.name, &part.path, text.as_bytes(), size, part.progress)?);
                return Ok(());
            }
            if name.to_lowercase().ends_with(".ofc") || ofc::has_headers(&text) {
                sheets.add_file(ofc::read(instructions, &part.path, &text, stem(name))?);
                return Ok(());
            }
            cells::of_text(text, blocks::priced_rows, &cells_progress)?
        }
    };
    let found = found.into_iter().map(|sheet| sheet.unfolded(blocks::priced_rows));
    let found = found.collect::<Result<Vec<Sheet>, Failure>>()?;
    let tables_progress = |fraction: f64| part.progress.proceed(CELLS_SHARE + (1.0 - CELLS_SHARE) * fraction);
    sheets.add(found, part.name, stem(name), &part.path, &tables_progress)
}

fn read_archive(sheets: &mut Sheets, whole: &Part, bytes: &[u8]) -> Result<(), Failure> {
    let mut zip = archive::open(bytes, limits::FILE_BYTES)?;
    let members = archive::members(&mut zip)?;
    let (total, mut done) = (members.iter().map(|member| member.size).sum::<u64>().max(1) as f64, 0.0);
    for member in members {
        let (path, size) = (format!("{}/{}", whole.path, member.name), member.size);
        if !sheets.wants_member(&member.name) {
            continue;
        }
        if !crate::is_readable(member.name.rsplit('/').next().unwrap_or_default()) || member.name.ends_with(".zip") {
            sheets.warn(Diagnostic::warning(messages::member_skipped()).in_file(&path));
            continue;
        }
        let progress = |fraction: f64| whole.progress.proceed((done + fraction * size as f64) / total);
        let part = Part { name: Some(&member.name), path, size, progress: &progress };
        let content = archive::content(&mut zip, &member).map_err(Failure::from);
        let outcome = content.and_then(|mut content| read_part(sheets, &part, &mut content));
        outcome.map_err(|failure| failure.in_file(&part.path))?;
        done += size as f64;
    }
    Ok(())
}
