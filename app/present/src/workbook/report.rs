//! The sheet that has all that the PDF does, with numbers for its numbers.

use super::{Book, LONGEST_TEXT, Outcome, look_of};
use crate::document::blocks::{Block, Document, Grid};
use crate::messages;
use cp_core::text::shortened;
use rust_xlsxwriter::{DocProperties, Format, FormatAlign, Image, Worksheet, XlsxError};

/// Prose is wrapped across so many columns, which hold about so many letters.
const PROSE_COLUMNS: u16 = 6;
const LETTERS_A_LINE: usize = 115;
const ROW_PIXELS: f64 = 20.0;
const PICTURE_PIXELS: f64 = 720.0;

impl Book<'_> {
    pub(super) fn report(&mut self, document: &Document) -> Outcome {
        self.workbook.set_properties(&DocProperties::new().set_title(&document.title).set_author(&document.author));
        let mut page = Page { sheet: Worksheet::new(), row: 0, header: self.looks.header.clone().set_text_wrap() };
        page.sheet.set_name(self.say(messages::report()))?.set_active(true).set_screen_gridlines(false);
        page.sheet.set_column_range_width(1, 30, 15)?.set_column_width(0, 40)?.set_print_fit_to_pages(1, 0);
        document.blocks.iter().try_for_each(|block| page.add(block))?;
        self.workbook.push_worksheet(page.sheet);
        Ok(())
    }
}

struct Page {
    sheet: Worksheet,
    row: u32,
    header: Format,
}

impl Page {
    fn add(&mut self, block: &Block) -> Outcome {
        let bold = |size| Format::new().set_bold().set_font_size(size);
        match block {
            Block::Title(text) => self.line(text, &bold(18))?,
            Block::Heading(text) => {
                self.row += 1;
                self.line(text, &bold(14).set_font_color(0x0b_66b3))?;
            }
            Block::Subheading(text) => self.line(text, &bold(11))?,
            Block::Paragraph(text) => self.prose(text, Format::new())?,
            Block::Prose(own) => {
                self.prose(format!("{} {}", own.marker, cp_page::prose::plain(&own.spans)).trim(), Format::new())?
            }
            Block::Note(text) => self.prose(text, Format::new().set_font_color(0x62_6b77))?,
            Block::Code(text) => {
                text.lines().try_for_each(|line| self.line(line, &Format::new().set_font_name("Consolas")))?
            }
            Block::Table(grid) => self.table(grid)?,
            Block::Figure(figure, height) => {
                let png = figure.small_png(*height).map_err(|error| XlsxError::ParameterError(error.to_string()))?;
                let pixels = (PICTURE_PIXELS * height).round();
                let image = Image::new_from_buffer(&png)?.set_scale_to_size(PICTURE_PIXELS, pixels, true);
                self.sheet.insert_image(self.row, 0, &image.set_alt_text(&figure.title))?;
                self.row += (pixels / ROW_PIXELS).ceil() as u32 + 1;
            }
        }
        Ok(())
    }

    fn line(&mut self, text: &str, look: &Format) -> Outcome {
        self.sheet.write_string_with_format(self.row, 0, shortened(text, LONGEST_TEXT), look)?;
        self.row += 1;
        Ok(())
    }

    /// Merged cells do not grow with their text.
    fn prose(&mut self, text: &str, look: Format) -> Outcome {
        let (text, look) = (shortened(text, LONGEST_TEXT), look.set_text_wrap().set_align(FormatAlign::Top));
        self.sheet.merge_range(self.row, 0, self.row, PROSE_COLUMNS - 1, &text, &look)?;
        let lines = text.chars().count().div_ceil(LETTERS_A_LINE).clamp(1, 26);
        self.sheet.set_row_height_pixels(self.row, lines as u32 * ROW_PIXELS as u32 + 4)?;
        self.row += 1;
        Ok(())
    }

    fn table(&mut self, grid: &Grid) -> Outcome {
        let aligned = |look: Format, is_words: bool| if is_words { look } else { look.set_align(FormatAlign::Right) };
        for ((column, header), is_words) in (0..).zip(&grid.headers).zip(&grid.is_words) {
            self.sheet.write_string_with_format(
                self.row,
                column,
                shortened(header, LONGEST_TEXT),
                &aligned(self.header.clone(), *is_words),
            )?;
        }
        self.row += u32::from(!grid.headers.is_empty());
        for cells in &grid.rows {
            for ((column, cell), is_words) in (0..).zip(cells).zip(&grid.is_words) {
                let words = || aligned(Format::new().set_indent(u8::from(column > 0 && *is_words)), *is_words);
                match cell.number {
                    Some((number, format)) => {
                        self.sheet.write_number_with_format(self.row, column, number, &look_of(format))?
                    }
                    None => self.sheet.write_string_with_format(
                        self.row,
                        column,
                        shortened(&cell.text, LONGEST_TEXT),
                        &words(),
                    )?,
                };
            }
            self.row += 1;
        }
        self.row += 1;
        Ok(())
    }
}
