//! The report to hand in: [`content`] says what is in it, [`typeset`] where each part goes on paper, and [`paint`]
//! writes the PDF. The workbook and [`markup`] write the same content.

mod answer;
mod beliefs;
pub(crate) mod blocks;
mod columns;
pub(crate) mod content;
mod lines;
mod markup;
mod paint;
mod studies;
mod typeset;
mod warnings;
mod words;
mod writer;

use blocks::Block;
use cp_core::{Diagnostic, Language};
use cp_page::markup::Markup;
use cp_pipeline::{Appraisal, Results, Selection};

/// The content of a PDF file. It has every study that `results` have.
pub fn pdf(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
) -> Result<Vec<u8>, Diagnostic> {
    let mut document = content::of(results, selections, folios, language)?;
    let fitted = |block| match block {
        Block::Table(grid) => grid.fitted().into_iter().map(Block::Table).collect(),
        other => vec![other],
    };
    document.blocks = document.blocks.into_iter().flat_map(fitted).collect();
    paint::pdf(&document, &typeset::pages(&document))
}

/// The same without its pictures.
#[doc(hidden)]
pub fn marked_up(
    results: &Results,
    selections: &[Selection],
    folios: &[Appraisal],
    language: Language,
    markup: Markup,
) -> Result<String, Diagnostic> {
    Ok(markup::text(&content::of(results, selections, folios, language)?, markup))
}

/// A warning if the user has written something that a PDF or a picture cannot show.
#[doc(hidden)]
pub fn lack_of_letters(results: &Results) -> Option<Diagnostic> {
    let assets = results.problem.iter().flat_map(|problem| problem.assets().iter());
    let titles = results.settings.iter().flat_map(|own| [&own.report.title, &own.report.author, &own.graph.title]);
    let notes = results.texts.get(cp_store::files::NOTES).ok().flatten();
    let words = notes.into_iter().flat_map(|notes| notes.text().split_whitespace());
    cp_page::fonts::lack_of_letters(assets.chain(titles).map(String::as_str).chain(words))
}
