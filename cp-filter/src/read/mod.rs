//! One price file to its series, in the open: its [`content`] as [`cells`], then [`blocks`] of them that are tables,
//! then [`roles`] for each table's columns, then the series, then the [`choice`] among the tables.
//! Last comes the [`trial`] of each setting that a message would propose.

mod blocks;
mod cells;
mod choice;
mod content;
mod cotahist;
pub(crate) mod dates;
mod file;
mod instructions;
mod numbers;
mod ofc;
pub(crate) mod plain;
mod roles;
mod sheets;
mod table;
mod trial;
mod view;
mod vocabulary;

pub use file::PriceFile;
pub use trial::Alternative;
pub use view::{ColumnView, Role, SheetView};

use crate::{Settings, messages};
use content::{Content, Part};
use cp_core::{Diagnostic, Failure, Progress, Unwatched};
use instructions::Instructions;
use std::io::Read;
use trial::Trials;

/// What was made of a file, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Examined {
    /// The cells and their roles, as far as they were understood; none for a format without columns.
    pub sheets: Vec<SheetView>,
    pub outcome: Result<PriceFile, Failure>,
    /// The readings that its messages propose.
    #[doc(hidden)]
    pub alternatives: Vec<Alternative>,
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
    let whole = Part { member: None, name, path: instructions.path(), size };
    let plain = |outcome: Result<PriceFile, Failure>| Examined {
        sheets: Vec::new(),
        outcome: outcome.map_err(|failure| failure.in_file(&whole.path)),
        alternatives: Vec::new(),
    };
    let content = match Content::load(&whole, content, &instructions, progress) {
        Ok(Content::Records(file)) => return plain(sheets::of_records(file, &instructions)),
        Ok(content) => content,
        Err(failure) => return plain(Err(failure)),
    };
    let (sheets, outcome) = sheets::read(&content, &whole, &instructions, progress);

    let read = |changed: &Instructions| sheets::read(&content, &whole, changed, &|_| progress.proceed(1.0)).1;
    let mut trials = Trials::new(&instructions, &read);
    let outcome = match outcome {
        Ok(mut file) => {
            file.warnings = file.warnings.into_iter().map(|warning| trials.vet(warning)).collect();
            Ok(file)
        }
        Err(Failure::Cancelled) => Err(Failure::Cancelled),
        Err(failure) => {
            let error = trials.vet(failure.diagnostics().swap_remove(0));
            let is_stuck = error.hints().is_empty() && !sheets.is_empty();
            Err(error.hint(is_stuck.then(messages::mark_cells)).into())
        }
    };
    // A trial that was cut short says nothing of its proposal.
    let outcome = if trials.has_run() { progress.check(1.0).and(outcome) } else { outcome };
    Examined { sheets, alternatives: trials.alternatives, ..plain(outcome) }
}
