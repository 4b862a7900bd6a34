//! The files of `DATA`, each read again only when it or its own settings have changed.

use super::memo::Key;
use super::snapshot::Snapshot;
use crate::{Settings, messages};
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::{EXTENSIONS, PriceFile};
use cp_store::{Entry, files};
use std::collections::HashMap;
use std::sync::Arc;

/// What `DATA` holds for F.
pub(super) struct Listing {
    /// The files to read, each with a key of all that its reading depends on.
    wanted: Vec<(Entry, u64)>,
    pub skipped: Vec<Diagnostic>,
}

impl Listing {
    pub(super) fn take(files: &mut Snapshot, settings: &Settings) -> Result<Self, Diagnostic> {
        let (mut listing, chosen) = (Self { wanted: Vec::new(), skipped: Vec::new() }, &settings.filter.extensions);
        let reading_keys = settings.reading_keys();
        for entry in files.store.price_files()? {
            let name = entry.name();
            let has_extension = |wanted: &str| {
                name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(wanted))
            };
            let is_supported =
                EXTENSIONS.into_iter().any(has_extension) || name.to_uppercase().starts_with("COTAHIST.");
            let is_chosen = chosen.is_empty() || chosen.iter().any(|chosen| has_extension(chosen));
            if is_supported && (is_chosen || settings.filter.is_deflator(name)) {
                let mut key = Key::default();
                key.add(name, files.fingerprint(&entry).ok().map(|fingerprint| fingerprint.digest));
                key.add(&reading_keys(name), None);
                listing.wanted.push((entry, key.finish()));
            } else if chosen.is_empty() {
                let warning = Diagnostic::warning(messages::skipped(&EXTENSIONS[..]));
                listing
                    .skipped
                    .push(warning.in_file(&format!("{}/{name}", files::DATA)).hint(messages::skipped_cure()));
            }
        }
        Ok(listing)
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = u64> {
        self.wanted.iter().map(|(_, key)| *key)
    }
}

/// The latest reading of `DATA`.
#[derive(Default)]
pub(super) struct Prices {
    pub files: Arc<[PriceFile]>,
    pub errors: Vec<Diagnostic>,
    /// By each file's key, its place among `files`, or its error.
    outcomes: HashMap<u64, Result<usize, Diagnostic>>,
}

impl Prices {
    pub(super) fn update(
        &mut self,
        listing: &Listing,
        files: &mut Snapshot,
        settings: &Settings,
        progress: &dyn Progress,
    ) -> Result<(), Failure> {
        let is_same = self.files.len() + self.errors.len() == listing.wanted.len()
            && listing.keys().all(|key| self.outcomes.contains_key(&key));
        if is_same {
            return Ok(());
        }
        let (mut read, mut errors, mut outcomes) = (Vec::new(), Vec::new(), HashMap::new());
        for (done, (entry, key)) in listing.wanted.iter().enumerate() {
            progress.check(done as f64 / listing.wanted.len() as f64)?;
            let outcome = match self.outcomes.get(key) {
                Some(known) => known.clone().map(|place| self.files[place].clone()),
                None => {
                    files.bytes(entry).and_then(|bytes| cp_filter::read_prices(entry.name(), bytes, &settings.filter))
                }
            };
            if outcome.is_ok() || !files.is_shaken {
                outcomes.insert(*key, outcome.as_ref().map(|_| read.len()).map_err(Clone::clone));
            }
            match outcome {
                Ok(file) => read.push(file),
                Err(error) => errors.push(error),
            }
        }
        *self = Self { files: read.into(), errors, outcomes };
        Ok(())
    }
}
