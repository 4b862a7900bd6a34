//! TOML to settings. Keys match in any letter case; an unknown one is an error.

use super::declared::{of_layout, of_reading};
use super::entry::{Entry, entries};
use super::{FORMAT, SELECTION_ROWS, Section, Settings, selections};
use crate::messages;
use cp_core::{Diagnostic, Source};

use cp_study::setting::{Field, Kind, Refusal, Setting};
use std::collections::BTreeMap;
use toml_edit::{Document, TomlError};

/// The keys that are not declared: the tables under `[filter]`, and two at the top.
pub(super) const FILES: &str = "files";
pub(super) const MULTIPLY: &str = "multiply";
pub(super) const DIVIDE: &str = "divide";
pub(super) const SELECTIONS: &str = "selections";
pub(super) const FORMAT_KEY: &str = "format";

pub(super) fn settings(source: &Source) -> Result<Settings, Diagnostic> {
    onto(Settings::default(), source)
}

/// What the text does not set stays as it is.
pub(super) fn onto(settings: Settings, source: &Source) -> Result<Settings, Diagnostic> {
    onto_without(settings, source, None)
}

/// The same, with a key at the top passed over.
pub(super) fn onto_without(mut settings: Settings, source: &Source, key: Option<&str>) -> Result<Settings, Diagnostic> {
    let document = Document::parse(source.text()).map_err(|error| not_toml(source, &error))?;
    let mut tables = entries(source, document.as_table())?;
    tables.retain(|table| Some(table.key.as_str()) != key);
    // The benchmark can stand in for an index of the filter.
    tables.sort_by_key(|table| table.key != Section::Market.name());
    // A newer format is the only error worth telling.
    if let Some(entry) = tables.iter().find(|entry| entry.key == FORMAT_KEY)
        && entry.count()? > FORMAT
    {
        return Err(entry.error(messages::newer_format(entry.count()?)).hint(messages::upgrade()));
    }

    for table in tables.iter().filter(|table| table.key != FORMAT_KEY) {
        match Section::all().find(|section| section.name() == table.key) {
            Some(section) => read_section(table, section, &mut settings)?,
            None if table.key == SELECTIONS => read_selections(table, &mut settings)?,
            None => return Err(unknown(table, Place::Top)),
        }
    }
    Ok(settings)
}

pub(super) fn not_toml(source: &Source, error: &TomlError) -> Diagnostic {
    Diagnostic::error(messages::bad_toml(error.message().trim()))
        .at(source.place(error.span().unwrap_or(0..0)))
        .hint(messages::toml_shape())
}

fn read_section(table: &Entry, section: Section, settings: &mut Settings) -> Result<(), Diagnostic> {
    let declared = section.settings();
    for entry in &table.entries()? {
        if section == Section::Filter && entry.key == FILES {
            entry.entries()?.iter().try_for_each(|file| read_file(file, &mut settings.filter))?;
        } else if section == Section::Filter && entry.key == MULTIPLY {
            read_converters(entry, &mut settings.filter.roles.multiply)?;
        } else if section == Section::Filter && entry.key == DIVIDE {
            read_converters(entry, &mut settings.filter.roles.divide)?;
        } else if !take(entry, &declared, settings)? {
            return Err(unknown(entry, Place::Section(section)));
        }
    }
    table.refuse(section.fault(settings))
}

fn read_file(table: &Entry, filter: &mut cp_filter::Settings) -> Result<(), Diagnostic> {
    let (mut reading, mut layout) = (filter.own_reading(table.written), filter.own_layout(table.written));
    for entry in &table.entries()? {
        if !take(entry, &of_layout(), &mut layout)? && !take(entry, &of_reading(), &mut reading)? {
            return Err(unknown(entry, Place::OneFile));
        }
    }
    filter.set_for_file(table.written, reading, layout);
    Ok(())
}

fn read_converters(table: &Entry, converters: &mut BTreeMap<String, Vec<String>>) -> Result<(), Diagnostic> {
    for entry in &table.entries()? {
        let targets = entry.value(Kind::List).and_then(Vec::<String>::of_value);
        converters.retain(|name, _| name.to_lowercase() != entry.key);
        converters.insert(entry.written.to_owned(), entry.expect(targets, super::words::some_series())?);
    }
    Ok(())
}

fn read_selections(table: &Entry, settings: &mut Settings) -> Result<(), Diagnostic> {
    let mut rows = settings.rows();
    for entry in &table.entries()? {
        let row = SELECTION_ROWS.iter().position(|row| row.eq_ignore_ascii_case(&entry.key));
        let row = row.ok_or_else(|| unknown(entry, Place::Selections))?;
        rows[row] = Some(selections::read(entry)?);
    }
    settings.set_rows(rows);
    Ok(())
}

/// Says whether the entry is one of these settings.
fn take<Table: Default + 'static>(
    entry: &Entry,
    declared: &[Setting<Table>],
    table: &mut Table,
) -> Result<bool, Diagnostic> {
    let Some(setting) = declared.iter().find(|setting| setting.key == entry.key) else { return Ok(false) };
    match entry.value(setting.kind).ok_or(Refusal::Unfit).and_then(|value| setting.set(table, value)) {
        Ok(()) => Ok(true),
        Err(Refusal::Unfit) => Err(entry.error(messages::must_be(entry.written, setting.expected()))),
        Err(Refusal::Because(error)) => Err(entry.placed(error)),
    }
}

/// Where in the file a key can stand.
#[derive(Clone, Copy)]
enum Place {
    Top,
    Section(Section),
    OneFile,
    Selections,
}

impl Place {
    fn keys(self) -> Vec<&'static str> {
        fn keys<Table>(declared: Vec<Setting<Table>>) -> impl Iterator<Item = &'static str> {
            declared.into_iter().map(|setting| setting.key)
        }
        match self {
            Self::Top => {
                [FORMAT_KEY].into_iter().chain(Section::all().map(Section::name)).chain([SELECTIONS]).collect()
            }
            Self::Section(section) => keys(section.settings())
                .chain([FILES, MULTIPLY, DIVIDE].into_iter().filter(|_| section == Section::Filter))
                .collect(),
            Self::OneFile => keys(of_layout()).chain(keys(of_reading())).collect(),
            Self::Selections => SELECTION_ROWS.into(),
        }
    }
}

/// With a hint for a key that is misspelt or misplaced.
fn unknown(entry: &Entry, place: Place) -> Diagnostic {
    let tables = Section::all().map(|section| (section.name(), Place::Section(section)));
    let home = tables
        .chain([("filter.files.\"NAME\"", Place::OneFile)])
        .find(|(_, other)| other.keys().contains(&entry.key.as_str()));
    let known = place.keys();
    let hint = match (home, cp_core::text::closest(&entry.key, known.iter().copied())) {
        (Some((home, _)), _) => messages::belongs_under(&entry.key, home),
        (None, Some(guess)) => messages::did_you_mean(guess),
        (None, None) => messages::choices_are(known.join(", ")),
    };
    entry.error(messages::unknown_key(entry.written)).hint(hint)
}
