//! One SVG, turned into each kind of picture.

use super::{Chart, svg};
use crate::messages;
use cp_core::Diagnostic;
use cp_store::Folder;
use krilla_svg::{SurfaceExt, SvgSettings};
use resvg::{tiny_skia, usvg};
use std::path::Path;

/// About 380 dots an inch across a page's 16 cm of text.
const PNG_SCALE: f32 = 3.0;

/// Pixels, row after row, as red, green, blue and alpha.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Picture {
    pub size: [usize; 2],
    pub rgba: Vec<u8>,
}

impl Chart {
    /// Writes an SVG, PNG or PDF file, as the extension says.
    pub fn save(&self, path: &Path) -> Result<(), Diagnostic> {
        let bytes = self.encoded(&path.extension().unwrap_or_default().to_string_lossy());
        Folder::export(path, &bytes.map_err(|error| error.in_file(&path.display().to_string()))?)
    }

    /// The content of such a file.
    pub fn encoded(&self, extension: &str) -> Result<Vec<u8>, Diagnostic> {
        match extension.to_lowercase().as_str() {
            "svg" => Ok(svg::svg(self).into_bytes()),
            "png" => self.pixmap().and_then(|pixmap| pixmap.encode_png().map_err(cannot_draw)),
            "pdf" => self.pdf(),
            _ => Err(Diagnostic::error(messages::unknown_picture())),
        }
    }

    /// For the clipboard.
    pub fn picture(&self) -> Result<Picture, Diagnostic> {
        self.pixmap()
            .map(|pixmap| Picture { size: [pixmap.width() as usize, pixmap.height() as usize], rgba: pixmap.take() })
    }

    fn tree(&self) -> Result<usvg::Tree, Diagnostic> {
        let mut options = usvg::Options { font_family: svg::FONT.into(), ..Default::default() };
        [ttf_noto_sans::REGULAR, ttf_noto_sans::BOLD]
            .iter()
            .for_each(|font| options.fontdb_mut().load_font_data(font.to_vec()));
        usvg::Tree::from_str(&svg::svg(self), &options).map_err(cannot_draw)
    }

    fn pixmap(&self) -> Result<tiny_skia::Pixmap, Diagnostic> {
        let [width, height] = svg::SIZE.map(|length| (length as f32 * PNG_SCALE) as u32);
        let mut pixmap = tiny_skia::Pixmap::new(width, height).expect("the size is fixed and positive");
        resvg::render(&self.tree()?, tiny_skia::Transform::from_scale(PNG_SCALE, PNG_SCALE), &mut pixmap.as_mut());
        Ok(pixmap)
    }

    fn pdf(&self) -> Result<Vec<u8>, Diagnostic> {
        let size = krilla::geom::Size::from_wh(svg::SIZE[0] as f32, svg::SIZE[1] as f32)
            .expect("the size is fixed and positive");
        let mut document = krilla::Document::new();
        let mut page = document.start_page_with(krilla::page::PageSettings::new(size));
        let mut surface = page.surface();
        surface.draw_svg(&self.tree()?, size, SvgSettings::default());
        surface.finish();
        page.finish();
        document.finish().map_err(|error| cannot_draw(format!("{error:?}")))
    }
}

fn cannot_draw(reason: impl ToString) -> Diagnostic {
    Diagnostic::error(messages::cannot_draw(reason.to_string()))
}
