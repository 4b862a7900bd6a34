//! The built-in fonts, and the width of text in them.

use std::sync::LazyLock;
use ttf_parser::Face;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    Regular,
    Bold,
    /// It also has the mathematical signs that the others lack.
    Code,
}

// A `const` would put a copy of the files into each crate that uses it.
pub static FILES: [&[u8]; 3] = [ttf_noto_sans::REGULAR, ttf_noto_sans::BOLD, epaint_default_fonts::HACK_REGULAR];

static FACES: LazyLock<[Face; 3]> = LazyLock::new(|| FILES.map(|file| Face::parse(file, 0).expect("it is built in")));

pub struct Glyph {
    pub font: Font,
    pub id: u16,
    /// As a share of the font's size.
    pub advance: f64,
}

impl Font {
    pub fn glyph(self, letter: char) -> Glyph {
        let find = |font: Self| Some((font, FACES[font as usize].glyph_index(letter)?));
        let (font, id) =
            [self, Self::Code, Self::Regular].into_iter().find_map(find).unwrap_or((self, Default::default()));
        let face = &FACES[font as usize];
        Glyph {
            font,
            id: id.0,
            advance: f64::from(face.glyph_hor_advance(id).unwrap_or(0)) / f64::from(face.units_per_em()),
        }
    }

    pub fn width(self, text: &str, size: f64) -> f64 {
        size * text.chars().map(|letter| self.glyph(letter).advance).sum::<f64>()
    }
}
