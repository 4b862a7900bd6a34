//! The system's fonts. They are first looked at when a letter needs one; a browser has none.

use super::Typeface;
use fontdb::{Database, FaceInfo, Style, Weight};
use rustybuzz::ttf_parser::Face;
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, PoisonError};

#[derive(Default)]
struct Found {
    typefaces: Vec<&'static Typeface>,
    by_letter: HashMap<char, Option<&'static Typeface>>,
}

/// One that is in use already comes first, so that the letters of a name match.
pub(super) fn find(letter: char) -> Option<&'static Typeface> {
    static FOUND: LazyLock<Mutex<Found>> = LazyLock::new(Mutex::default);
    let Found { typefaces, by_letter } = &mut *FOUND.lock().unwrap_or_else(PoisonError::into_inner);
    *by_letter.entry(letter).or_insert_with(|| {
        typefaces
            .iter()
            .copied()
            .find(|own| own.has(letter))
            .or_else(|| load(letter).inspect(|new| typefaces.push(new)))
    })
}

fn load(letter: char) -> Option<&'static Typeface> {
    static INSTALLED: LazyLock<Database> = LazyLock::new(|| {
        let mut database = Database::new();
        database.load_system_fonts();
        database
    });
    let copy_if_it_serves = |file: &[u8], index: u32| {
        let face = Face::parse(file, index).ok()?;
        // A font of coloured bitmaps has no outlines.
        face.glyph_bounding_box(face.glyph_index(letter)?)?;
        Typeface::new(file.to_vec().leak(), index)
    };
    // The last resort of macOS has a box for every letter.
    let mut faces = Vec::from_iter(INSTALLED.faces().filter(|face| !face.post_script_name.contains("LastResort")));
    faces.sort_by_key(|face| unlikeness(face));
    let found = faces.iter().find_map(|face| INSTALLED.with_face_data(face.id, copy_if_it_serves)?)?;
    Some(Box::leak(Box::new(found)))
}

/// To the built-in regular font.
fn unlikeness(face: &FaceInfo) -> impl Ord + '_ {
    let name = &face.post_script_name;
    let is_sans = ["Sans", "Segoe", "Arial", "YaHei", "Gothic", "PingFang"].iter().any(|word| name.contains(word));
    (face.style != Style::Normal, face.weight.0.abs_diff(Weight::NORMAL.0), face.monospaced, !is_sans, name.len(), name)
}
