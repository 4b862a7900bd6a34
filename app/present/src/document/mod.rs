//! The PDF to hand in: [`content`] says what is in it, [`typeset`] where each part goes, and [`paint`] writes it.

mod beliefs;
mod blocks;
mod content;
mod paint;
mod studies;
mod typeset;
mod words;
mod writer;

use cp_core::{Diagnostic, Language};
use cp_pipeline::{Appraisal, Results, Selection};

/// The content of a PDF file. It has every study that `results` have.
pub fn pdf(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
) -> Result<Vec<u8>, Diagnostic> {
    let document = content::of(results, selections, folios, language)?;
    paint::pdf(&document, &typeset::pages(&document))
}
