//! Projects that start from the user's own files.

use crate::messages;
use cp_core::{Diagnostic, Language, Message};
use cp_pipeline::{Notation, Settings};
use cp_store::{Entry, Folder, Memory, Store, archive, files};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The text with which a new `MODEL.CP` begins.
pub fn model_starter() -> Message {
    messages::model_starter()
}

/// Writes what a project needs beside its prices: a model, and settings for a spreadsheet's yearly percentages.
pub fn start_project(store: &dyn Store, language: Language) -> Result<(), Diagnostic> {
    store.save(files::MODEL, model_starter().text(language))?;
    Settings::update(store, start_settings)
}

pub(crate) fn start_settings(settings: &mut Settings) {
    let filter = &mut settings.filter;
    (filter.moments, filter.looks_a_year_ahead) = (cp_filter::Moments::Simple, true);
    (filter.samples_common_span, filter.drops_short_series) = (true, true);
    (settings.numbers.notation, settings.numbers.digits) = (Notation::Percent, 2);
}

/// Makes a project of price files, or folders of them, in a folder that is new or empty.
pub fn project_of_prices(path: &Path, prices: &[PathBuf], language: Language) -> Result<(), Diagnostic> {
    let found = data_files_at(prices);
    // F says of a folder's other data files that it cannot read them.
    let unreadable = prices.iter().find(|path| !path.is_dir() && !is_price_file(path));
    if let Some(path) = unreadable.or(prices.first().filter(|_| !found.iter().any(|file| is_price_file(file)))) {
        let hint = messages::price_files_are(Vec::from_iter(cp_filter::extensions()));
        return Err(Diagnostic::error(messages::no_prices_there()).in_file(&path.display().to_string()).hint(hint));
    }
    let folder = Folder::create(path)?;
    start_project(&folder, language)?;
    found.iter().try_for_each(|file| folder.add_price_file(file))
}

/// Unpacks a project's `.zip` into a folder that is new or empty.
pub fn project_of_archive(path: &Path, zip: &Path) -> Result<(), Diagnostic> {
    let project = unpacked(zip)?;
    archive::copy(&project, &Folder::create(path)?)
}

fn unpacked(zip: &Path) -> Result<Memory, Diagnostic> {
    archive::unpack(&Folder::import(zip)?).map_err(|error| error.in_file(&zip.display().to_string()))
}

/// A project's folder, or else its `.zip`, which is unpacked into memory and so stays as it is.
#[doc(hidden)]
pub fn open_for_reading(path: &Path) -> Result<Arc<dyn Store>, Diagnostic> {
    let is_zip = !path.is_dir() && path.extension().is_some_and(|own| own.eq_ignore_ascii_case("zip"));
    Ok(if is_zip { Arc::new(unpacked(path)?) } else { Arc::new(Folder::open(path)?) })
}

/// The teacher's exercise: `TASK.md`, and each PDF at the top that this program did not write.
#[doc(hidden)]
pub fn exercise_files(store: &dyn Store) -> Vec<Entry> {
    let signature = format!("/Creator({})", cp_page::CREATOR);
    let is_ours = |entry: &Entry| {
        // Earlier releases did not sign their pictures.
        let is_picture = ["frontier.pdf", "backtest.pdf", "surface.pdf"].contains(&entry.name());
        is_picture
            || store
                .bytes(entry)
                .is_ok_and(|bytes| bytes.windows(signature.len()).any(|part| part == signature.as_bytes()))
    };
    let is_exercise = |entry: &Entry| match files::paper(entry.name()) {
        None | Some(files::NOTES) => false,
        Some(files::TASK) => true,
        Some(_) => !is_ours(entry),
    };
    let all = store.list("").unwrap_or_default().into_iter();
    all.filter(|entry| !entry.is_folder && !entry.is_litter() && is_exercise(entry)).collect()
}

/// The same paths, with the price files that a folder holds, or its own `DATA` does, in its place.
pub fn price_files_at(paths: &[PathBuf]) -> Vec<PathBuf> {
    data_files_at(paths).into_iter().filter(|file| paths.contains(file) || is_price_file(file)).collect()
}

/// The same, with the files that may hold prices in a form that cannot be read, and must not go unmentioned.
#[doc(hidden)]
pub fn data_files_at(paths: &[PathBuf]) -> Vec<PathBuf> {
    const OTHER_FORMS: [&str; 12] =
        ["json", "parquet", "feather", "pkl", "h5", "xlsb", "numbers", "dta", "rds", "rdata", "sav", "mat"];
    let has_other_form =
        |file: &Path| file.extension().is_some_and(|own| OTHER_FORMS.iter().any(|form| own.eq_ignore_ascii_case(form)));
    let mut found = Vec::new();
    for path in paths {
        let Ok(entries) = path.read_dir() else {
            found.push(path.clone());
            continue;
        };
        let mut inside: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        let is_data = |path: &PathBuf| {
            path.is_dir() && path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(files::DATA))
        };
        let data: Vec<PathBuf> = inside.iter().filter(|path| is_data(path)).cloned().collect();
        inside.retain(|file| is_price_file(file) || file.is_file() && has_other_form(file));
        inside.sort();
        found.extend(inside.into_iter().chain(data_files_at(&data)));
    }
    found
}

fn is_price_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    path.is_file() && cp_filter::is_readable(&name) && !name.starts_with(['.', '~'])
}

/// What to call the project in a `.zip` of this name or address.
pub fn name_of_archive(address: &str) -> String {
    let file = address.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem).trim();
    if archive::is_plain_name(stem) { stem } else { "project" }.to_owned()
}
