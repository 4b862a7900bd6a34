//! Typeset pages as a PDF, with text that can be selected.

use super::blocks::Document;
use super::typeset::{Item, PAGE, Style};
use crate::messages;
use cp_core::Diagnostic;
use cp_page::fonts::{Glyph, GlyphRun};
use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect, Size, Transform};
use krilla::metadata::Metadata;
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use krilla_svg::{SurfaceExt, SvgSettings};

/// A figure is laid out this much larger and then shrunk, which gives its labels the size of a table's.
const FIGURE_SCALE: f64 = 1.42;

/// By the id of each typeface; none for one that a PDF cannot hold.
type Fonts = std::collections::HashMap<usize, Option<Font>>;

pub(super) fn pdf(document: &Document, pages: &[Vec<Item>]) -> Result<Vec<u8>, Diagnostic> {
    let mut fonts = Fonts::new();
    let size = |[width, height]: [f64; 2]| Size::from_wh(width as f32, height as f32).expect("the size is positive");
    let mut file = krilla::Document::new();
    let authors = Vec::from_iter(Some(document.author.clone()).filter(|author| !author.is_empty()));
    let about = Metadata::new().title(document.title.clone()).authors(authors).creator(cp_page::CREATOR.into());
    file.set_metadata(about.language(document.language.tag().into()));
    for items in pages {
        let mut page = file.start_page_with(krilla::page::PageSettings::new(size(PAGE)));
        let mut surface = page.surface();
        for item in items {
            match item {
                Item::Text { at, text, style } => write(&mut surface, &mut fonts, *at, text, *style),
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

fn write(surface: &mut Surface, fonts: &mut Fonts, [mut x, y]: [f64; 2], text: &str, style: Style) {
    dip(surface, style.colour);
    for GlyphRun { typeface, glyphs } in style.font.glyphs(text) {
        let placed = |Glyph { id, advance, offset: [right, up], bytes }: &Glyph| {
            KrillaGlyph::new(GlyphId::new(*id), *advance as f32, *right as f32, *up as f32, 0.0, bytes.clone(), None)
        };
        if let Some(font) =
            fonts.entry(typeface.id()).or_insert_with(|| Font::new(typeface.file.into(), typeface.index))
        {
            let (start, placed) = (Point::from_xy(x as f32, y as f32), Vec::from_iter(glyphs.iter().map(placed)));
            surface.draw_glyphs(start, &placed, font.clone(), text, style.size as f32, false);
        }
        x += style.size * glyphs.iter().map(|glyph| glyph.advance).sum::<f64>();
    }
}
