//! One SVG, turned into each kind of picture.

use super::scene::Figure;
use super::svg;
use crate::{fonts, messages};
use cp_core::Diagnostic;
use krilla_svg::{SurfaceExt, SvgSettings};
use resvg::{tiny_skia, usvg};
use std::sync::Arc;

const SIZE: [f64; 2] = [800.0, 540.0];
/// About 380 dots an inch across a page's 16 cm of text.
const PNG_SCALE: f32 = 3.0;

/// Pixels, row after row, as red, green, blue and alpha.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Picture {
    pub size: [usize; 2],
    pub rgba: Vec<u8>,
}

impl Figure {
    /// The content of an SVG, PNG or PDF file, as the extension says.
    pub fn encoded(&self, extension: &str) -> Result<Vec<u8>, Diagnostic> {
        Self::sheet(std::slice::from_ref(self), extension)
    }

    /// The same for several figures, two abreast on one picture.
    pub fn sheet(figures: &[Self], extension: &str) -> Result<Vec<u8>, Diagnostic> {
        let text = sheet_svg(figures);
        match extension.to_lowercase().as_str() {
            "svg" => Ok(text.into_bytes()),
            "png" => pixmap(&tree(&text)?, PNG_SCALE).encode_png().map_err(cannot_draw),
            "pdf" => pdf(&tree(&text)?),
            _ => Err(Diagnostic::error(messages::unknown_picture())),
        }
    }

    /// For the clipboard.
    pub fn picture(&self) -> Result<Picture, Diagnostic> {
        let pixmap = pixmap(&self.tree(SIZE)?, PNG_SCALE);
        Ok(Picture { size: [pixmap.width() as usize, pixmap.height() as usize], rgba: pixmap.take() })
    }

    /// A PNG for a screen. `height` is a share of the width.
    #[doc(hidden)]
    pub fn small_png(&self, height: f64) -> Result<Vec<u8>, Diagnostic> {
        pixmap(&self.tree([SIZE[0], (height * SIZE[0]).round()])?, 1.5).encode_png().map_err(cannot_draw)
    }

    #[doc(hidden)]
    pub fn tree(&self, size: [f64; 2]) -> Result<usvg::Tree, Diagnostic> {
        tree(&svg::svg(&self.drawing(size), &self.title))
    }
}

fn sheet_svg(figures: &[Figure]) -> String {
    let own = |figure: &Figure| svg::svg(&figure.drawing(SIZE), &figure.title);
    if let [only] = figures {
        return own(only);
    }
    let placed = |(at, figure): (usize, &Figure)| {
        let (x, y) = ((at % 2) as f64 * SIZE[0], (at / 2) as f64 * SIZE[1]);
        let own = own(figure)
            .replace(r#"id="frame""#, &format!(r#"id="frame{at}""#))
            .replace("(#frame)", &format!("(#frame{at})"));
        format!(r#"<g transform="translate({x} {y})">{own}</g>"#)
    };
    let (w, h) = (2.0 * SIZE[0], figures.len().div_ceil(2).max(1) as f64 * SIZE[1]);
    let all: String = figures.iter().enumerate().map(placed).collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}"><rect width="{w}" height="{h}" fill="white"/>{all}</svg>"#
    )
}

fn tree(svg: &str) -> Result<usvg::Tree, Diagnostic> {
    let mut options = usvg::Options { font_family: svg::FONT.into(), ..Default::default() };
    let mut others =
        Vec::from_iter(svg.chars().filter(|letter| !letter.is_ascii()).filter_map(fonts::Typeface::of_system));
    others.sort_by_key(|typeface| typeface.id());
    others.dedup_by_key(|typeface| typeface.id());
    for font in fonts::FILES.into_iter().chain(others.iter().map(|typeface| typeface.file)) {
        options.fontdb_mut().load_font_source(usvg::fontdb::Source::Binary(Arc::new(font)));
    }
    usvg::Tree::from_str(svg, &options).map_err(cannot_draw)
}

/// `scale` is for a tree of the usual width.
fn pixmap(tree: &usvg::Tree, scale: f32) -> tiny_skia::Pixmap {
    let scale = scale * SIZE[0] as f32 / tree.size().width();
    let [width, height] = [tree.size().width(), tree.size().height()].map(|length| (length * scale) as u32);
    let mut pixmap = tiny_skia::Pixmap::new(width, height).expect("the size is positive");
    resvg::render(tree, tiny_skia::Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    pixmap
}

fn pdf(tree: &usvg::Tree) -> Result<Vec<u8>, Diagnostic> {
    let size = krilla::geom::Size::from_wh(tree.size().width(), tree.size().height()).expect("the size is positive");
    let mut document = krilla::Document::new();
    document.set_metadata(krilla::metadata::Metadata::new().creator(crate::CREATOR.into()));
    let mut page = document.start_page_with(krilla::page::PageSettings::new(size));
    let mut surface = page.surface();
    surface.draw_svg(tree, size, SvgSettings::default());
    surface.finish();
    page.finish();
    document.finish().map_err(|error| cannot_draw(format!("{error:?}")))
}

fn cannot_draw(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::cannot_draw(reason.to_string()))
}
