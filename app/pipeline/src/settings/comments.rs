//! Keeping the user's comments when the setting that they stand beside goes.

use toml_edit::{Decor, Item, Key, RawString, TableLike, Value};

/// Stands for a value until the text is made, and holds the place of its line.
const VACANCY: &str = "\u{0}vacant";

/// Replaces an entry, or with no value leaves a vacancy. Comments from inside the old value move above it.
pub(super) fn replace(table: &mut dyn TableLike, name: &str, value: Option<Value>) {
    let Some((key, old)) = table.get_key_value(name) else { return };
    let mut above = text(key.leaf_decor().prefix()).to_owned();
    let mut new = value.unwrap_or_else(|| VACANCY.into());
    if let Item::Value(old) = old {
        *new.decor_mut() = old.decor().clone();
        above += &comments_in(&old.clone().decorated("", "").to_string());
        if let Some(mut key) = table.key_mut(name).filter(|_| !above.is_empty()) {
            key.leaf_decor_mut().set_prefix(above);
        }
        if let Some(item) = table.get_mut(name) {
            *item = Item::Value(new);
        }
    } else {
        let decor = old.as_table().map(|table| table.decor().clone()).unwrap_or_default();
        let (before, after) = (text(decor.prefix()), text(decor.suffix()));
        let key = Key::new(name).with_leaf_decor(Decor::new(comments_in(&format!("{before}{after}\n{old}")), " "));
        table.remove(name);
        table.entry_format(&key).or_insert(Item::Value(new));
    }
}

/// Drops each vacant line, but for the comment at its end.
pub(super) fn without_vacancies(text: &str) -> String {
    let vacancy = Value::from(VACANCY).to_string();
    let kept = |line: &'_ str| match line.split_once(&vacancy) {
        None => line.to_owned(),
        Some((_, rest)) => comments_in(rest),
    };
    text.split_inclusive('\n').map(kept).collect()
}

fn text(raw: Option<&RawString>) -> &str {
    raw.and_then(RawString::as_str).unwrap_or_default()
}

/// Each comment on a line of its own.
fn comments_in(toml: &str) -> String {
    let mut comments = String::new();
    for line in toml.lines() {
        let (mut quote, mut is_escaped) = (None, false);
        for (at, c) in line.char_indices() {
            match (quote, c) {
                _ if std::mem::take(&mut is_escaped) => {}
                (Some('"'), '\\') => is_escaped = true,
                (Some(open), _) if c == open => quote = None,
                (None, '"' | '\'') => quote = Some(c),
                (None, '#') => {
                    comments += &format!("{}\n", &line[at..]);
                    break;
                }
                _ => {}
            }
        }
    }
    comments
}
