//! Names, with and without their quotes.

use super::lexer::{Token, tokens};
use std::borrow::Cow;

/// A name as it must be typed: in double quotes unless it is a plain word.
pub fn write_name(name: &str) -> Cow<'_, str> {
    match tokens(name).next() {
        Some((0, Token::Name, end)) if end == name.len() => name.into(),
        _ => format!("\"{}\"", name.replace('"', "\"\"").replace(char::is_control, " ")).into(),
    }
}

/// The name that a word of MDL stands for: the inverse of [`write_name`].
pub fn unquoted(word: &str) -> Cow<'_, str> {
    match word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains('"') => inner.replace("\"\"", "\"").into(),
        inner => inner.unwrap_or(word).into(),
    }
}
