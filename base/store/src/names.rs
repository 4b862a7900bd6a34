//! The names of files, as they travel between systems.

/// Each character that Windows forbids has a stand-in, from the private range that Cygwin and WSL use for this.
const STAND_INS: u32 = 0xf000;

fn is_forbidden(letter: char) -> bool {
    letter.is_ascii_control() || "\\:<>|?*\"".contains(letter)
}

/// A name that any system can unpack.
pub(crate) fn escaped(name: &str) -> String {
    let stand_in = |letter: char| char::from_u32(STAND_INS + u32::from(letter)).unwrap_or('_');
    let last = name.chars().count().saturating_sub(1);
    let needs_one = |at: usize, letter: char| is_forbidden(letter) || (at == last && ". ".contains(letter));
    name.chars().enumerate().map(|(at, letter)| if needs_one(at, letter) { stand_in(letter) } else { letter }).collect()
}

/// The name as it was packed, where this system can hold it, since an asset is called after its file.
pub(crate) fn local_name(name: &str) -> String {
    if cfg!(windows) {
        let name = escaped(name);
        return if is_plain_name(&name) { name } else { format!("_{name}") };
    }
    let original = |letter: char| {
        char::from_u32(u32::from(letter).checked_sub(STAND_INS)?)
            .filter(|own| !"/\\\0".contains(*own) && is_forbidden(*own))
    };
    name.chars().map(|letter| original(letter).unwrap_or(letter)).collect()
}

/// Whether this is the name of one ordinary file or folder.
pub fn is_plain_name(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_uppercase();
    let numbered = stem.strip_suffix(|c: char| c.is_ascii_digit());
    let is_device = ["CON", "NUL", "AUX", "PRN"].contains(&stem.as_str()) || matches!(numbered, Some("COM" | "LPT"));
    let is_odd = |c: char| c.is_control() || "/\\:<>|?*\"".contains(c);
    !(name.is_empty() || name.ends_with(['.', ' ']) || name.contains(is_odd) || (is_device && cfg!(windows)))
}
