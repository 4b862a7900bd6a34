//! Names and values as MDL text.

use crate::syntax::lexer::{Token, tokens};
use cp_core::{Value, text::push_exact};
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

/// Appends `target = value;` and a line end. A vector of zeros and ones is written as a set.
pub(crate) fn push_assignment(text: &mut String, target: &str, value: &Value, assets: &[String]) {
    const WIDTH: usize = 100;
    let mut line_start = text.len();
    text.push_str(target);
    text.push_str(" = ");
    match value {
        Value::Scalar(number) => push_exact(text, *number),
        Value::Vector(numbers) => {
            // `er` and `std` name every asset, as a list that does not is warned about.
            let is_set = !target.ends_with("[all]") && numbers.iter().all(|number| *number == 0.0 || *number == 1.0);
            text.push('{');
            for (count, (asset, number)) in
                assets.iter().zip(numbers).filter(|item| !is_set || *item.1 != 0.0).enumerate()
            {
                if text.len() - line_start > WIDTH && count > 0 {
                    line_start = text.len();
                    text.push_str(",\n    ");
                } else if count > 0 {
                    text.push_str(", ");
                }
                if !is_set {
                    push_exact(text, *number);
                    text.push('@');
                }
                text.push_str(&write_name(asset));
            }
            text.push('}');
        }
    }
    text.push_str(";\n");
}
