//! People's Markdown as plain blocks. Nothing in it is followed or run: HTML, links and images stay text.

use crate::fonts::Font;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use std::mem::take;

#[derive(Clone, Debug, PartialEq)]
pub enum Prose {
    Heading(String),
    Paragraph(Paragraph),
    Code(String),
    /// The first row has the headers.
    Table(Vec<Vec<Vec<Span>>>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paragraph {
    /// How many lists it is in.
    pub depth: usize,
    /// A bullet or a number, if it starts an item.
    pub marker: String,
    pub spans: Vec<Span>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub font: Font,
}

pub fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| &span.text[..]).collect()
}

pub fn read(markdown: &str) -> Vec<Prose> {
    /// Some sixty pages.
    const LONGEST: usize = 200_000;
    let mut reader = Reader::default();
    for event in Parser::new_ext(&cp_core::text::shortened(markdown, LONGEST), Options::ENABLE_TABLES) {
        match event {
            Event::Start(tag) => reader.start(tag),
            Event::End(tag) => reader.end(tag),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => reader.write(&text),
            Event::Code(code) => reader.spans.push(Span { text: code.into_string(), font: Font::Code }),
            Event::SoftBreak => reader.write(" "),
            Event::HardBreak => reader.end_paragraph(),
            _ => {}
        }
    }
    reader.blocks
}

#[derive(Default)]
struct Reader {
    blocks: Vec<Prose>,
    spans: Vec<Span>,
    marker: String,
    /// The next number of each open list that has numbers.
    lists: Vec<Option<u64>>,
    stresses: usize,
    /// Of the open links and images.
    addresses: Vec<String>,
    cells: Vec<Vec<Span>>,
    rows: Vec<Vec<Vec<Span>>>,
}

impl Reader {
    fn write(&mut self, text: &str) {
        let font = if self.stresses > 0 { Font::Bold } else { Font::Regular };
        match self.spans.last_mut().filter(|last| last.font == font) {
            Some(last) => last.text += text,
            None => self.spans.push(Span { text: text.to_owned(), font }),
        }
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Strong | Tag::Emphasis | Tag::TableHead => self.stresses += 1,
            Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. } => self.addresses.push(dest_url.into_string()),
            Tag::List(first) => {
                self.end_paragraph();
                self.lists.push(first);
            }
            Tag::Item => {
                self.marker = match self.lists.last_mut() {
                    Some(Some(next)) => format!("{}.", std::mem::replace(next, *next + 1)),
                    _ => "•".into(),
                }
            }
            _ => self.end_paragraph(),
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong | TagEnd::Emphasis => self.stresses -= 1,
            TagEnd::Link | TagEnd::Image => {
                let address = self.addresses.pop().unwrap_or_default();
                // On paper a link is lost without it. One to a neighbouring file means nothing there.
                if address.contains("://") && self.spans.last().is_none_or(|last| !last.text.ends_with(&address)) {
                    self.write(&format!(" ({address})"));
                }
            }
            TagEnd::Heading(_) => self.blocks.push(Prose::Heading(plain(&take(&mut self.spans)))),
            TagEnd::CodeBlock | TagEnd::HtmlBlock => {
                self.blocks.push(Prose::Code(plain(&take(&mut self.spans)).trim_end().into()))
            }
            TagEnd::List(_) => _ = self.lists.pop(),
            TagEnd::TableCell => self.cells.push(take(&mut self.spans)),
            TagEnd::TableHead | TagEnd::TableRow => {
                self.stresses = 0;
                self.rows.push(take(&mut self.cells));
            }
            TagEnd::Table => self.blocks.push(Prose::Table(take(&mut self.rows))),
            _ => self.end_paragraph(),
        }
    }

    fn end_paragraph(&mut self) {
        const DEEPEST: usize = 6;
        if !self.spans.is_empty() {
            let (marker, spans) = (take(&mut self.marker), take(&mut self.spans));
            self.blocks.push(Prose::Paragraph(Paragraph { depth: self.lists.len().min(DEEPEST), marker, spans }));
        }
    }
}

#[test]
fn lists_keep_their_numbers_and_what_would_load_stays_text() {
    let blocks = read("3. one\n   - **two**\n4. ![a](https://example.invalid/a.png) <b>x</b>\n\n<script>x</script>");
    let line = |block: &Prose| match block {
        Prose::Paragraph(Paragraph { depth, marker, spans }) => format!("{depth} {marker} {}", plain(spans)),
        other => format!("{other:?}"),
    };
    assert_eq!(
        Vec::from_iter(blocks.iter().map(line)),
        ["1 3. one", "2 • two", "1 4. a (https://example.invalid/a.png) <b>x</b>", r#"Code("<script>x</script>")"#]
    );
}
