//! The marks as a table.

use super::{Mark, words};
use cp_core::{Diagnostic, Language, Message};
use cp_filter::DecimalMark;
use cp_page::markup::Markup;
use cp_page::{Cell, Listing};
use cp_pipeline::{Notation, NumberFormat};
use serde_json::json;

pub const EXTENSIONS: &[&str] = &["xlsx", "csv", "md", "tex"];

/// A stranger's text must not steer a terminal, nor turn the rest of its line around.
pub(super) fn on_one_line(text: &str) -> String {
    let steers =
        |letter: char| letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    cp_core::text::shortened(&text.replace(steers, " "), 300)
}

fn decimal_mark(language: Language) -> DecimalMark {
    if language == Language::Portuguese { DecimalMark::Comma } else { DecimalMark::Point }
}

fn remarks(mark: &Mark, language: Language) -> impl Iterator<Item = String> {
    mark.remarks.iter().map(move |remark| on_one_line(&remark.text(language).replace('`', "")))
}

pub fn listing(marks: &[Mark], language: Language) -> Listing {
    let format = NumberFormat::new(Notation::Percent, 2, decimal_mark(language));
    let columns = [
        words::author,
        words::runs,
        words::same_data,
        words::same_estimates,
        words::frontier_gap,
        words::selection_gap,
        words::remarks,
    ];
    let mut listing = Listing::new(
        words::submission(),
        columns.map(|column: fn() -> Message| (column(), format)),
        std::iter::empty(),
        language,
    );
    let truth = |is_so: bool| Cell::Text(if is_so { words::yes() } else { words::no() }.text(language).into());
    for mark in marks {
        let truths = [Some(mark.runs), mark.same_data, mark.same_estimates].map(|own| own.map_or(Cell::Empty, truth));
        let gaps = [mark.frontier_gap, mark.selection_gap].map(|gap| gap.map_or(Cell::Empty, Cell::Number));
        let names = [&mark.name, &mark.author].map(|name| Cell::Text(name.clone()));
        let remarks = Cell::Text(Vec::from_iter(remarks(mark, language)).join("; "));
        listing.table.rows.push(names.into_iter().chain(truths).chain(gaps).chain([remarks]).collect());
    }
    listing
}

/// As a file with one of the [`EXTENSIONS`].
pub fn content(marks: &[Mark], extension: &str, language: Language) -> Result<Vec<u8>, Diagnostic> {
    let listing = listing(marks, language);
    match Markup::of_extension(extension) {
        Some(markup) => Ok(markup.table(&listing.lines()).into_bytes()),
        None if extension.eq_ignore_ascii_case("csv") => Ok(listing.table.to_csv(decimal_mark(language))),
        None => cp_present::table_workbook(&listing, words::marks().text(language)),
    }
}

pub fn json(marks: &[Mark], file: Option<&str>) -> serde_json::Value {
    let object = |mark: &Mark| {
        json!({
            "name": mark.name,
            "author": mark.author,
            "runs": mark.runs,
            "same_data": mark.same_data,
            "same_estimates": mark.same_estimates,
            "frontier_gap": mark.frontier_gap,
            "selection_gap": mark.selection_gap,
            "remarks": Vec::from_iter(remarks(mark, Language::English)),
        })
    };
    json!({ "submissions": Vec::from_iter(marks.iter().map(object)), "file": file })
}
