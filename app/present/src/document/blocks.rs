//! The parts of a document.

use crate::figure::Figure;
use cp_core::Language;
use cp_page::prose::Paragraph;
use cp_page::{Cell, Fact, Listing};
use cp_pipeline::NumberFormat;

pub(crate) struct Document {
    pub title: String,
    pub author: String,
    pub language: Language,
    pub blocks: Vec<Block>,
}

pub(crate) enum Block {
    Title(String),
    Heading(String),
    Subheading(String),
    Paragraph(String),
    /// The student's own, or an item of a list.
    Prose(Paragraph),
    /// Small and grey.
    Note(String),
    Code(String),
    Table(Grid),
    /// With its height, as a share of its width.
    Figure(Box<Figure>, f64),
}

#[derive(Clone)]
pub(crate) struct Grid {
    /// Empty for none. They are repeated on each page.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Entry>>,
    /// For each column: words go to the left, and wrap; numbers go to the right.
    pub is_words: Vec<bool>,
}

/// A cell as it is printed, and the number that a workbook has in its place.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub text: String,
    pub number: Option<(f64, NumberFormat)>,
}

impl<Text: Into<String>> From<Text> for Entry {
    fn from(text: Text) -> Self {
        Self { text: text.into(), number: None }
    }
}

impl Entry {
    /// A dash for none.
    pub(super) fn number(number: impl Into<Option<f64>>, format: NumberFormat) -> Self {
        number.into().map_or("-".into(), |number| Self { text: format.format(number), number: Some((number, format)) })
    }

    pub(super) fn of_fact(fact: &Fact) -> Self {
        Self { text: fact.value.clone(), number: fact.number }
    }
}

impl Grid {
    /// Names in the first column, and numbers in the others.
    pub(super) fn of_numbers(headers: Vec<String>, rows: Vec<Vec<Entry>>) -> Self {
        let columns = rows.first().map_or(headers.len(), Vec::len);
        Self { is_words: (0..columns).map(|column| column == 0).collect(), headers, rows }
    }

    pub(super) fn of_listing(listing: &Listing) -> Self {
        let row = |(cells, texts): (&Vec<Cell>, Vec<String>)| {
            let entry = |((cell, text), (_, format)): ((&Cell, String), &(String, NumberFormat))| Entry {
                text,
                number: if let Cell::Number(number) = cell { Some((*number, *format)) } else { None },
            };
            cells.iter().zip(texts).zip(&listing.columns).map(entry).collect()
        };
        Self::of_numbers(
            listing.table.headers.clone(),
            listing.table.rows.iter().zip(listing.texts()).map(row).collect(),
        )
    }

    /// The same with words in the last column too.
    pub(super) fn with_remarks(mut self) -> Self {
        if let Some(last) = self.is_words.last_mut() {
            *last = true;
        }
        self
    }
}
