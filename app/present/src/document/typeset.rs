//! Breaks blocks into lines and pages. Lengths are in points, from the top left of an A4 page.

use super::blocks::{Block, Document, Grid};
use super::lines::{width, wrapped, wrapped_spans};
use crate::figure::Figure;
use cp_page::fonts::Font;
use cp_page::prose::{self, Paragraph};

pub(super) const PAGE: [f64; 2] = [595.0, 842.0];
const MARGIN: f64 = 56.0;
pub(super) const WIDTH: f64 = PAGE[0] - 2.0 * MARGIN;
const BOTTOM: f64 = PAGE[1] - 62.0;
/// Of the font's size.
const LEADING: f64 = 1.45;

const INK: u32 = 0x20_242a;
const WEAK: u32 = 0x62_6b77;
const ACCENT: u32 = 0x0b_66b3;
const SHADE: u32 = 0xf1_f3f6;

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub font: Font,
    pub size: f64,
    pub colour: u32,
}

const BODY: Style = Style { font: Font::Regular, size: 10.0, colour: INK };
const NOTE: Style = Style { size: 8.5, colour: WEAK, ..BODY };
pub(super) const CELL: Style = Style { size: 9.0, ..BODY };
pub(super) const HEADER: Style = Style { font: Font::Bold, ..CELL };
const CODE: Style = Style { font: Font::Code, size: 8.5, colour: INK };

pub(super) enum Item<'a> {
    /// From the left end of its baseline.
    Text {
        at: [f64; 2],
        text: String,
        style: Style,
    },
    Box {
        at: [f64; 2],
        size: [f64; 2],
        colour: u32,
    },
    Figure {
        at: [f64; 2],
        size: [f64; 2],
        figure: &'a Figure,
    },
}

pub(super) fn pages(document: &Document) -> Vec<Vec<Item<'_>>> {
    let mut flow = Flow { done: Vec::new(), page: Vec::new(), y: MARGIN };
    for (index, block) in document.blocks.iter().enumerate() {
        let room_for_next = || room_to_start(&document.blocks[index + 1..]);
        let heading = |size, colour| Style { font: Font::Bold, size, colour };
        match block {
            Block::Title(text) => flow.paragraph(text, heading(21.0, INK), 0.0),
            Block::Heading(text) => flow.heading(text, heading(13.5, ACCENT), room_for_next()),
            Block::Subheading(text) => flow.heading(text, heading(11.0, INK), room_for_next()),
            Block::Paragraph(text) => flow.paragraph(text, BODY, 5.0),
            Block::Prose(paragraph) => flow.prose(paragraph),
            Block::Note(text) => flow.paragraph(text, NOTE, 5.0),
            Block::Code(text) => flow.code(text),
            Block::Table(grid) => flow.table(grid),
            Block::Figure(figure, shape) => {
                let size = [WIDTH, shape * WIDTH];
                flow.make_room(size[1]);
                flow.page.push(Item::Figure { at: [MARGIN, flow.y], size, figure });
                flow.y += size[1] + 8.0;
            }
        }
    }
    flow.turn_page();
    let count = flow.done.len();
    for (number, page) in (1..).zip(&mut flow.done) {
        let (folio, y) = (format!("{number} / {count}"), PAGE[1] - 34.0);
        page.push(Item::Text { at: [MARGIN, y], text: cp_core::text::shortened(&document.title, 80), style: NOTE });
        page.push(Item::Text { at: [MARGIN + WIDTH - width(&folio, NOTE), y], text: folio, style: NOTE });
    }
    flow.done
}

/// What must fit below a heading: the words that lead to the first table, listing or picture, and the start of that.
fn room_to_start(blocks: &[Block]) -> f64 {
    const LEAD_IN: usize = 3;
    let words = |text: &str, style: Style| wrapped(text, style, WIDTH).len() as f64 * LEADING * style.size + 5.0;
    let mut room = 0.0;
    for block in blocks.iter().take(LEAD_IN) {
        room += match block {
            Block::Title(_) | Block::Heading(_) => break,
            Block::Subheading(_) => 30.0,
            Block::Paragraph(text) => words(text, BODY),
            Block::Prose(paragraph) => return room + words(&prose::plain(&paragraph.spans), BODY).min(50.0),
            Block::Note(text) => words(text, NOTE),
            Block::Code(_) => return room + 4.0 * LEADING * CODE.size,
            Block::Table(grid) => return room + room_for_table(grid),
            Block::Figure(_, shape) => return room + shape * WIDTH,
        };
    }
    room
}

/// A short table stays whole.
fn room_for_table(grid: &Grid) -> f64 {
    row_height(1) * if grid.rows.len() <= 12 { grid.rows.len() as f64 + 1.5 } else { 5.0 }
}

struct Flow<'a> {
    done: Vec<Vec<Item<'a>>>,
    page: Vec<Item<'a>>,
    y: f64,
}

impl Flow<'_> {
    fn turn_page(&mut self) {
        self.done.push(std::mem::take(&mut self.page));
        self.y = MARGIN;
    }

    /// Says whether that took a new page.
    fn make_room(&mut self, height: f64) -> bool {
        let is_full = self.y + height > BOTTOM && !self.page.is_empty();
        if is_full {
            self.turn_page();
        }
        is_full
    }

    fn text(&mut self, text: String, [x, top]: [f64; 2], style: Style) {
        self.page.push(Item::Text { at: [x, top + 1.08 * style.size], text, style });
    }

    fn shade(&mut self, top: f64, size: [f64; 2], colour: u32) {
        self.page.push(Item::Box { at: [MARGIN, top], size, colour });
    }

    fn heading(&mut self, text: &str, style: Style, room_for_next: f64) {
        self.y += 0.9 * style.size;
        self.make_room(LEADING * style.size + 4.0 + room_for_next);
        self.paragraph(text, style, 4.0);
    }

    fn paragraph(&mut self, text: &str, style: Style, space_after: f64) {
        for line in wrapped(text, style, WIDTH) {
            self.make_room(LEADING * style.size);
            self.text(line, [MARGIN, self.y], style);
            self.y += LEADING * style.size;
        }
        self.y += space_after;
    }

    fn prose(&mut self, Paragraph { depth, marker, spans }: &Paragraph) {
        const INDENT: f64 = 16.0;
        let left = MARGIN + INDENT * *depth as f64;
        self.make_room(LEADING * BODY.size);
        self.text(marker.clone(), [left - 4.0 - width(marker, BODY), self.y], BODY);
        for line in wrapped_spans(spans, BODY.size, MARGIN + WIDTH - left) {
            self.make_room(LEADING * BODY.size);
            let mut x = left;
            for span in line {
                let style = Style { font: span.font, ..BODY };
                let next = x + width(&span.text, style);
                self.text(span.text, [std::mem::replace(&mut x, next), self.y], style);
            }
            self.y += LEADING * BODY.size;
        }
        self.y += if *depth == 0 { 5.0 } else { 3.0 };
    }

    fn code(&mut self, text: &str) {
        let height = LEADING * CODE.size;
        for line in text.trim_end().lines() {
            let style = if line.trim_start().starts_with('#') { Style { colour: WEAK, ..CODE } } else { CODE };
            for part in wrapped(&line.replace('\t', "    "), style, WIDTH - 16.0) {
                self.make_room(height);
                self.shade(self.y, [WIDTH, height + 0.5], SHADE);
                self.text(part, [MARGIN + 8.0, self.y], style);
                self.y += height;
            }
        }
        self.y += 8.0;
    }

    fn table(&mut self, grid: &Grid) {
        let widths = grid.column_widths();
        let total = widths.iter().sum();
        let header = |flow: &mut Self| {
            if !grid.headers.is_empty() {
                flow.row(&cell_lines(grid.headers.iter(), &widths, HEADER), grid, &widths, HEADER);
                flow.shade(flow.y - 0.6, [total, 0.6], WEAK);
            }
        };
        self.make_room(room_for_table(grid));
        header(self);
        for (index, row) in grid.rows.iter().enumerate() {
            let cells = cell_lines(row.iter().map(|cell| &cell.text), &widths, CELL);
            let height = row_height(cells.iter().map(Vec::len).max().unwrap_or(1));
            if self.make_room(height) {
                header(self);
            }
            if index % 2 == usize::from(!grid.headers.is_empty()) {
                self.shade(self.y, [total, height], SHADE);
            }
            self.row(&cells, grid, &widths, CELL);
        }
        self.y += 10.0;
    }

    fn row(&mut self, cells: &[Vec<String>], grid: &Grid, widths: &[f64], style: Style) {
        let mut left = MARGIN;
        for ((lines, room), is_words) in cells.iter().zip(widths).zip(&grid.is_words) {
            for (number, line) in (0..).zip(lines) {
                let x = if *is_words { left + PADDING } else { left + room - PADDING - width(line, style) };
                self.text(line.clone(), [x, self.y + 1.0 + f64::from(number) * LEADING * style.size], style);
            }
            left += room;
        }
        self.y += row_height(cells.iter().map(Vec::len).max().unwrap_or(1));
    }
}

/// On each side of a cell.
pub(super) const PADDING: f64 = 5.0;

fn row_height(lines: usize) -> f64 {
    lines as f64 * LEADING * CELL.size + 2.0
}

fn cell_lines<'a>(cells: impl Iterator<Item = &'a String>, widths: &[f64], style: Style) -> Vec<Vec<String>> {
    cells.zip(widths).map(|(cell, room)| wrapped(cell, style, room - 2.0 * PADDING)).collect()
}

#[test]
fn a_long_table_keeps_every_row_within_the_margins_and_repeats_its_header() {
    let rows = (0..200)
        .map(|row| vec![format!("row{row}").into(), "1.5".into(), "some words ".repeat(row % 30).into()])
        .collect();
    let grid = Grid::of_numbers(vec!["HEAD".into(), "x".into(), "y".into()], rows).with_remarks();
    let document = Document {
        title: "T".into(),
        author: String::new(),
        language: Default::default(),
        blocks: vec![Block::Table(grid)],
    };
    let (pages, mut found) = (pages(&document), 0);
    for page in &pages {
        assert!(matches!(&page[0], Item::Text { text, .. } if text == "HEAD"));
        for item in &page[..page.len() - 2] {
            let Item::Text { at: [x, y], text, style } = item else { continue };
            assert!(x + width(text.trim_end(), *style) <= MARGIN + WIDTH && *y <= BOTTOM, "{text}");
            found += usize::from(text.starts_with("row"));
        }
    }
    assert!(found == 200 && pages.len() > 4);
}

#[test]
fn headings_stay_with_the_table_that_they_lead_to() {
    for lines_before in 30..55 {
        let mut blocks = vec![Block::Code("x\n".repeat(lines_before))];
        let grid = Grid::of_numbers(vec!["HEAD".into()], vec![vec!["1".into()]; 8]);
        blocks.extend([
            Block::Heading("TOP".into()),
            Block::Subheading("a".into()),
            Block::Note("b".into()),
            Block::Table(grid),
        ]);
        let document = Document { title: "T".into(), author: String::new(), language: Default::default(), blocks };
        let says =
            |page: &[Item], word| page.iter().any(|item| matches!(item, Item::Text { text, .. } if text == word));
        assert!(pages(&document).iter().any(|page| says(page, "TOP") && says(page, "HEAD")), "{lines_before}");
    }
}
