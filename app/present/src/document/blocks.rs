//! The parts of a document.

use crate::figure::Figure;
use cp_core::Language;

pub(super) struct Document {
    pub title: String,
    pub author: String,
    pub language: Language,
    pub blocks: Vec<Block>,
}

pub(super) enum Block {
    Title(String),
    Heading(String),
    Subheading(String),
    Paragraph(String),
    /// Small and grey.
    Note(String),
    Code(String),
    Table(Grid),
    /// With its height, as a share of its width.
    Figure(Box<Figure>, f64),
}

pub(super) struct Grid {
    /// Empty for none. They are repeated on each page.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// For each column: words go to the left, and wrap; numbers go to the right.
    pub is_words: Vec<bool>,
}

impl Grid {
    /// Names in the first column, and numbers in the others.
    pub(super) fn of_numbers(headers: Vec<String>, rows: Vec<Vec<String>>) -> Self {
        Self {
            is_words: (0..rows.first().map_or(headers.len(), Vec::len)).map(|column| column == 0).collect(),
            headers,
            rows,
        }
    }

    /// The same with words in the last column too.
    pub(super) fn with_remarks(mut self) -> Self {
        if let Some(last) = self.is_words.last_mut() {
            *last = true;
        }
        self
    }

    /// A long, narrow table in two halves side by side.
    pub(super) fn folded(mut self) -> Self {
        if self.rows.len() > 12 && self.is_words.len() <= 3 {
            let second = self.rows.split_off(self.rows.len().div_ceil(2));
            for (row, more) in self.rows.iter_mut().zip(second) {
                row.push(String::new());
                row.extend(more);
            }
            self.headers = [&self.headers[..], &[String::new()], &self.headers].concat();
            self.is_words = [&self.is_words[..], &[true], &self.is_words].concat();
        }
        self
    }
}
