//! Typeset pages as a PDF, with text that can be selected.

use super::blocks::Document;
use super::typeset::{Item, PAGE, Style};
use crate::messages;
use cp_core::Diagnostic;
use cp_page::fonts;
use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect, Size, Transform};
use krilla::metadata::Metadata;
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use krilla_svg::{SurfaceExt, SvgSettings};

/// A figure is laid out this much larger and then shrunk, which gives its labels the size of a table's.
const FIGURE_SCALE: f64 = 1.42;

pub(super) fn pdf(document: &Document, pages: &[Vec<Item>]) -> Result<Vec<u8>, Diagnostic> {
    let fonts = fonts::FILES.map(|file| Font::new(file.into(), 0).expect("it is built in"));
    let size = |[width, height]: [f64; 2]| Size::from_wh(width as f32, height as f32).expect("the size is positive");
    let mut file = krilla::Document::new();
    let authors = Vec::from_iter(Some(document.author.clone()).filter(|author| !author.is_empty()));
    let about = Metadata::new().title(document.title.clone()).authors(authors).creator("Critical-Point".into());
    file.set_metadata(about.language(document.language.tag().into()));
    for items in pages {
        let mut page = file.start_page_with(krilla::page::PageSettings::new(size(PAGE)));
        let mut surface = page.surface();
        for item in items {
            match item {
                Item::Text { at, text, style } => write(&mut surface, &fonts, *at, text, *style),
                Item::Box { at, size, colour } => shade(&mut surface, *at, *size, *colour),
                Item::Figure { at: [x, y], size: own, figure } => {
                    let tree = figure.tree(own.map(|length| (FIGURE_SCALE * length).round()))?;
                    surface.push_transform(&Transform::from_translate(*x as f32, *y as f32));
                    surface.draw_svg(&tree, size(*own), SvgSettings::default());
                    surface.pop();
                }
            }
        }
        surface.finish();
        page.finish();
    }
    file.finish().map_err(|error| Diagnostic::error(messages::cannot_compose(format!("{error:?}"))))
}

fn dip(surface: &mut Surface, colour: u32) {
    let [_, red, green, blue] = colour.to_be_bytes();
    surface.set_stroke(None);
    surface.set_fill(Some(Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }));
}

fn shade(surface: &mut Surface, [x, y]: [f64; 2], [width, height]: [f64; 2], colour: u32) {
    let mut path = PathBuilder::new();
    if let Some(rectangle) = Rect::from_xywh(x as f32, y as f32, width as f32, height as f32) {
        path.push_rect(rectangle);
    }
    dip(surface, colour);
    if let Some(path) = path.finish() {
        surface.draw_path(&path);
    }
}

/// Letter by letter, with no shaping: neither language needs any, and the widths are then just those that were measured.
fn write(surface: &mut Surface, fonts: &[Font; 3], [mut x, y]: [f64; 2], text: &str, style: Style) {
    let glyphs: Vec<_> =
        text.char_indices().map(|(at, letter)| (at..at + letter.len_utf8(), style.font.glyph(letter))).collect();
    dip(surface, style.colour);
    for run in glyphs.chunk_by(|a, b| a.1.font == b.1.font) {
        let placed = |(bytes, glyph): &(std::ops::Range<usize>, fonts::Glyph)| {
            KrillaGlyph::new(GlyphId::new(glyph.id.into()), glyph.advance as f32, 0.0, 0.0, 0.0, bytes.clone(), None)
        };
        let (start, font) = (Point::from_xy(x as f32, y as f32), fonts[run[0].1.font as usize].clone());
        surface.draw_glyphs(start, &run.iter().map(placed).collect::<Vec<_>>(), font, text, style.size as f32, false);
        x += style.size * run.iter().map(|(_, glyph)| glyph.advance).sum::<f64>();
    }
}
