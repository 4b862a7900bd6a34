//! A line of text as glyphs, from left to right.

use super::{BUILT_IN, Font, Typeface};
use rustybuzz::{Direction, UnicodeBuffer};
use std::ops::Range;
use unicode_bidi::{Level, ParagraphBidiInfo};

pub struct GlyphRun {
    pub typeface: &'static Typeface,
    pub glyphs: Vec<Glyph>,
}

/// Lengths are shares of the font's size.
pub struct Glyph {
    pub id: u32,
    pub advance: f64,
    pub offset: [f64; 2],
    /// The part of the line that it stands for.
    pub bytes: Range<usize>,
}

impl Font {
    /// Arabic and Hebrew run from right to left, within a line that does not.
    pub fn glyphs(self, line: &str) -> Vec<GlyphRun> {
        if line.is_empty() {
            return Vec::new();
        }
        let (levels, stretches) = ParagraphBidiInfo::new(line, Some(Level::ltr())).visual_runs(0..line.len());
        let mut runs = Vec::new();
        for stretch in stretches {
            let is_backwards = levels[stretch.start].is_rtl();
            let letters = line[stretch.clone()].char_indices();
            let letters =
                Vec::from_iter(letters.map(|(at, letter)| (stretch.start + at, letter, self.typeface_for(letter))));
            let mut own = Vec::from_iter(letters.chunk_by(|a, b| a.2.id() == b.2.id()).map(|letters| {
                let ((start, _, typeface), (last, letter, _)) = (letters[0], letters[letters.len() - 1]);
                GlyphRun { typeface, glyphs: typeface.shaped(line, start..last + letter.len_utf8(), is_backwards) }
            }));
            if is_backwards {
                own.reverse();
            }
            runs.extend(own);
        }
        runs
    }
}

impl Typeface {
    fn shaped(&'static self, line: &str, part: Range<usize>, is_backwards: bool) -> Vec<Glyph> {
        // With no kerning and no ligatures, the widths are just those that were measured.
        if !is_backwards && BUILT_IN.iter().any(|own| own.id() == self.id()) {
            let glyph = |(at, letter): (usize, char)| {
                let (id, start) = (self.face.glyph_index(letter).unwrap_or_default(), part.start + at);
                let advance = self.share(self.face.glyph_hor_advance(id).unwrap_or(0).into());
                Glyph { id: id.0.into(), advance, offset: [0.0; 2], bytes: start..start + letter.len_utf8() }
            };
            return line[part.clone()].char_indices().map(glyph).collect();
        }
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(&line[part.clone()]);
        buffer.set_direction(if is_backwards { Direction::RightToLeft } else { Direction::LeftToRight });
        let shaped = rustybuzz::shape(&self.face, &[], buffer);
        let starts = Vec::from_iter(shaped.glyph_infos().iter().map(|info| part.start + info.cluster as usize));
        let glyphs = shaped.glyph_infos().iter().zip(shaped.glyph_positions()).zip(&starts);
        glyphs
            .map(|((info, position), start)| Glyph {
                id: info.glyph_id,
                advance: self.share(position.x_advance),
                offset: [position.x_offset, position.y_offset].map(|units| self.share(units)),
                bytes: *start..starts.iter().copied().filter(|next| next > start).min().unwrap_or(part.end),
            })
            .collect()
    }
}

#[test]
fn a_hebrew_name_runs_backwards_within_its_line() {
    let line = "A טבע: 5";
    let glyphs = Font::Regular.glyphs(line).into_iter().flat_map(|run| run.glyphs);
    // The number belongs to the name's stretch, and so stands to its left.
    assert_eq!(glyphs.map(|glyph| &line[glyph.bytes]).collect::<String>(), "A 5 :עבט");
}
