//! Changed settings into the user's own TOML.

use super::declared::{of_layout, of_reading};
use super::read::{self, DIVIDE, FILES, FORMAT_KEY, MULTIPLY, SELECTIONS};
use super::{FORMAT, SELECTION_ROWS, Section, Settings, comments, selections};
use cp_core::{Diagnostic, Source};
use cp_filter::{ColumnName, Roles};
use cp_study::setting::{self, Kind, Setting};
use toml_edit::{DocumentMut, Item, Table, TableLike, Value};

/// The path of each key that is not at its default, and its value.
type Entries = Vec<(Vec<String>, Value)>;

/// The text of `source`, which holds `old`, changed to hold `new`. A value back at its default loses its line,
/// but not its comments.
pub(super) fn edited(source: &Source, old: &Settings, new: &Settings) -> Result<String, Diagnostic> {
    let mut document: DocumentMut = source.text().parse().map_err(|error| read::not_toml(source, &error))?;
    let [old, new] = [old, new].map(|settings| entries(settings, Section::all()));
    let text_in = |entries: &Entries, path: &[String]| {
        entries.iter().find(|entry| entry.0 == path).map(|entry| entry.1.to_string())
    };
    for (path, _) in new.iter().chain(&old).filter(|(path, _)| text_in(&old, path) != text_in(&new, path)) {
        let value = new.iter().find(|entry| entry.0 == *path);
        set(document.as_table_mut(), false, path, value.map(|entry| entry.1.clone()));
    }
    set(document.as_table_mut(), false, &[FORMAT_KEY.to_owned()], Some((FORMAT as i64).into()));
    Ok(comments::without_vacancies(&document.to_string()))
}

/// A table that `is_inline` shares its line, and has no comments inside.
fn set(table: &mut dyn TableLike, is_inline: bool, path: &[String], value: Option<Value>) {
    let Some((key, rest)) = path.split_first() else { return };
    let key = table
        .iter()
        .map(|(written, _)| written)
        .find(|written| written.to_lowercase() == key.to_lowercase())
        .unwrap_or(key)
        .to_owned();
    if !rest.is_empty() {
        if !table.contains_key(&key) && value.is_some() {
            let mut inner = Table::new();
            inner.set_implicit(true);
            table.insert(&key, Item::Table(inner));
        }
        let is_inline = table.get(&key).is_some_and(Item::is_value);
        if let Some(inner) = table.get_mut(&key).and_then(Item::as_table_like_mut) {
            set(inner, is_inline, rest, value);
        }
        return;
    }
    match value {
        Some(new) if !table.contains_key(&key) => _ = table.insert(&key, Item::Value(new)),
        None if is_inline => _ = table.remove(&key),
        value => comments::replace(table, &key, value),
    }
}

/// Those of these sections, then the selections.
pub(super) fn entries(settings: &Settings, sections: impl IntoIterator<Item = Section>) -> Entries {
    let mut entries = Entries::new();
    for section in sections {
        add(&mut entries, &[section.name()], &section.settings(), settings);
        if section == Section::Filter {
            for (key, converters) in
                [(MULTIPLY, &settings.filter.roles.multiply), (DIVIDE, &settings.filter.roles.divide)]
            {
                for (name, targets) in converters {
                    let value = if Roles::is_all(targets) { Roles::ALL.into() } else { targets.iter().collect() };
                    entries.push((vec![section.name().into(), key.into(), name.clone()], value));
                }
            }
            let (reading, layout) = (of_reading(), of_layout());
            for (file, own) in &settings.filter.files {
                add(&mut entries, &[section.name(), FILES, file], &reading, own);
            }
            for (file, own) in &settings.filter.layouts {
                add(&mut entries, &[section.name(), FILES, file], &layout, own);
            }
        }
    }
    for (label, pick) in SELECTION_ROWS.into_iter().zip(settings.rows()) {
        entries.extend(pick.and_then(selections::written).map(|value| (vec![SELECTIONS.into(), label.into()], value)));
    }
    entries
}

fn add<Table: Default + 'static>(entries: &mut Entries, path: &[&str], declared: &[Setting<Table>], table: &Table) {
    let defaults = Table::default();
    for setting in declared {
        if let Some(value) = setting.get(table).filter(|value| Some(value) != setting.get(&defaults).as_ref()) {
            let path = path.iter().chain([&setting.key]).map(|part| part.to_string()).collect();
            entries.push((path, written(value, setting.kind)));
        }
    }
}

pub(super) fn written(value: setting::Value, kind: Kind) -> Value {
    let column = |name: &ColumnName| name.to_string().parse::<Value>().unwrap_or_else(|_| "".into());
    match value {
        setting::Value::Truth(truth) => truth.into(),
        setting::Value::Count(count) => (count as i64).into(),
        setting::Value::Number(money) if matches!(kind, Kind::Money | Kind::Sum) => {
            crate::money_text(money).parse().unwrap_or_else(|_| money.into())
        }
        setting::Value::Numbers(numbers) => toml_edit::Array::from_iter(numbers).into(),
        setting::Value::Pairs(pairs) => match pairs[..] {
            [[sure, 1.0]] => sure.into(),
            _ => pairs.into_iter().map(toml_edit::Array::from_iter).collect(),
        },
        setting::Value::Number(number) => number.into(),
        setting::Value::Date(date) => date.to_string().into(),
        setting::Value::Text(text) => text.into(),
        setting::Value::List(texts) => texts.iter().collect(),
        setting::Value::Column(name) => column(&name),
        setting::Value::Columns(names) => names.iter().map(column).collect(),
    }
}
