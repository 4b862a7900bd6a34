//! The fonts, and the width of text in them. Three are built in; other scripts take the system's.

mod shaping;
mod system;

pub use shaping::{Glyph, GlyphRun};

use crate::messages;
use cp_core::Diagnostic;
use rustybuzz::Face;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    Regular,
    Bold,
    /// It also has the mathematical signs that the others lack.
    Code,
}

// A `const` would put a copy of the files into each crate that uses it.
pub static FILES: [&[u8]; 3] = [ttf_noto_sans::REGULAR, ttf_noto_sans::BOLD, epaint_default_fonts::HACK_REGULAR];

static BUILT_IN: LazyLock<[Typeface; 3]> =
    LazyLock::new(|| FILES.map(|file| Typeface::new(file, 0).expect("it is built in")));

/// One font of a file.
pub struct Typeface {
    pub file: &'static [u8],
    pub index: u32,
    face: Face<'static>,
}

impl Typeface {
    fn new(file: &'static [u8], index: u32) -> Option<Self> {
        Some(Self { file, index, face: Face::from_slice(file, index)? })
    }

    /// One of the system's that has a letter, if no built-in one does.
    pub fn of_system(letter: char) -> Option<&'static Self> {
        if letter.is_control() || BUILT_IN.iter().any(|own| own.has(letter)) { None } else { system::find(letter) }
    }

    /// Tells it from every other.
    pub fn id(&'static self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    fn has(&self, letter: char) -> bool {
        self.face.glyph_index(letter).is_some()
    }

    /// A length of the font's own, as a share of its size.
    fn share(&self, units: i32) -> f64 {
        f64::from(units) / f64::from(self.face.units_per_em())
    }
}

impl Font {
    /// Its own, if none has the letter.
    fn typeface_for(self, letter: char) -> &'static Typeface {
        let built_in = [self, Self::Code, Self::Regular].map(|font| &BUILT_IN[font as usize]);
        built_in.into_iter().find(|own| own.has(letter)).or_else(|| Typeface::of_system(letter)).unwrap_or(built_in[0])
    }

    /// Of a letter that stands alone, as a share of the font's size. Letters that join take less.
    pub fn advance(self, letter: char) -> f64 {
        let typeface = self.typeface_for(letter);
        typeface.share(
            typeface.face.glyph_hor_advance(typeface.face.glyph_index(letter).unwrap_or_default()).unwrap_or(0).into(),
        )
    }

    pub fn width(self, text: &str, size: f64) -> f64 {
        size * text.chars().map(|letter| self.advance(letter)).sum::<f64>()
    }
}

/// A warning that names the texts with letters that no font has.
pub fn lack_of_letters(texts: impl IntoIterator<Item = impl AsRef<str>>) -> Option<Diagnostic> {
    let is_lacking = |letter: &char| {
        letter.is_alphanumeric() && !letter.is_ascii() && !Font::Regular.typeface_for(*letter).has(*letter)
    };
    let mut names = Vec::new();
    for text in texts {
        // The message may well be shown in the same fonts.
        let codes = Vec::from_iter(
            text.as_ref().chars().filter(is_lacking).take(3).map(|letter| format!("U+{:04X}", u32::from(letter))),
        );
        if !codes.is_empty() {
            names.push(format!("{} ({})", cp_core::text::shortened(text.as_ref(), 20), codes.join(" ")));
        }
    }
    let cure = if cfg!(target_family = "wasm") { messages::letters_elsewhere() } else { messages::install_font() };
    (!names.is_empty()).then(|| Diagnostic::warning(messages::no_letters(names)).hint(cure))
}

#[test]
fn only_letters_that_no_font_has_are_named() {
    assert_eq!(lack_of_letters(["AÇÃO", "Сбербанк", "β ≤ 1"]), None);
    // Hardly any computer has a font for this newest block of Chinese.
    let name = "A\u{31350}";
    let lack = lack_of_letters(["PETR4", name]).map(|warning| warning.to_string());
    assert_eq!(lack.is_some(), Typeface::of_system('\u{31350}').is_none());
    assert!(lack.is_none_or(|said| said.contains("U+31350") && !said.contains("PETR4")));
}
