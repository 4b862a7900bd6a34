//! The files that make a variant of the project, and those that make the project of a variant.

use super::settings_of;
use cp_core::Diagnostic;
use cp_pipeline::{Results, Settings};
use cp_store::variants::VariantFolder;
use cp_store::{Memory, Store, files};
use std::collections::HashSet;

/// The name and the bytes of each file of a variant that keeps the present curve. `results` are the project's.
#[doc(hidden)]
pub fn kept_files(store: &dyn Store, results: &Results) -> Result<Vec<(&'static str, Vec<u8>)>, Diagnostic> {
    let mut settings = Settings::load(store)?;
    if let Some(filtered) = results.filtered.as_ref().filter(|_| settings.filter.roles.assets.is_empty()) {
        // Prices that are added later must not join it.
        let names = filtered.estimates.assets().iter().chain(filtered.estimates.notes.left_out.keys());
        settings.filter.roles.assets = names.cloned().collect();
    }
    let mut kept = vec![(files::SETTINGS, settings.of_kept_variant()?.into_bytes())];
    for name in files::USERS.iter().filter(|name| ![files::SETTINGS, files::FOLIOS].contains(name) && store.uses(name))
    {
        kept.extend(store.entry(name)?.map(|entry| store.bytes(&entry)).transpose()?.map(|bytes| (*name, bytes)));
    }
    Ok(kept)
}

/// Each path of the project that changes, with its new bytes, or none if it goes.
#[doc(hidden)]
#[expect(clippy::type_complexity, reason = "a list of files")]
pub fn restored_files(
    store: &dyn Store,
    variant: &VariantFolder,
) -> Result<Vec<(String, Option<Vec<u8>>)>, Diagnostic> {
    let (settings, stands_alone) = settings_of(store, variant, &Settings::load(store)?)?;
    // Written beside the project, so that its comments stay.
    let staged = Memory::default();
    staged.save(files::SETTINGS, store.source(files::SETTINGS)?.as_ref().map_or("", |source| source.text()))?;
    Settings::update(&staged, |own| *own = settings)?;
    let text = staged.source(files::SETTINGS)?.map(|source| source.text().as_bytes().to_vec());
    let mut changes = vec![(store.path_for(files::SETTINGS)?, text)];
    let mut written = HashSet::from([files::SETTINGS]);
    for file in variant.files.iter().filter(|file| !variant.place_of(file).eq_ignore_ascii_case(files::SETTINGS)) {
        let path = match variant.place_of(file).split_once('/') {
            Some((folder, name)) => format!("{}/{name}", store.path_for(folder)?),
            None => store.path_for(file.name())?,
        };
        written.extend(files::owned(&path));
        changes.push((path, Some(store.bytes(file)?)));
    }
    let gone = files::USERS.iter().filter(|name| variant.hides(name, stands_alone) && !written.contains(**name));
    changes.extend(gone.map(|name| (name.to_string(), None)));
    Ok(changes)
}
