//! Keyboards on which `~`, `^` and `"` wait for the next letter and become its accent.

use cp_core::text::{composed, folded};

const KEYS: [(char, char); 3] = [('~', '\u{303}'), ('^', '\u{302}'), ('"', '\u{308}')];

/// If a dead key can make the first letter: that key, and the text as it was typed after it.
pub(crate) fn split_key(text: &str) -> Option<(char, String)> {
    let letter = text.chars().next().filter(|letter| !letter.is_ascii())?;
    let (accented, rest) = text.split_at(letter.len_utf8());
    let plain = if letter.is_uppercase() { folded(accented).to_uppercase() } else { folded(accented) };
    let (key, _) = KEYS.into_iter().find(|(_, accent)| composed(format!("{plain}{accent}")) == accented)?;
    Some((key, plain + rest))
}
