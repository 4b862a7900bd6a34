//! The files of `DATA`, each read again only when it or its own settings have changed.

use super::memo::Key;
use super::snapshot::Snapshot;
use crate::{Settings, messages};
use cp_core::{Diagnostic, Failure, Progress};
use cp_filter::{Alternative, PriceFile, SheetView};
use cp_store::{Entry, files};
use std::collections::{BTreeMap, HashMap};
use std::io::Read;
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
            let is_chosen = chosen.is_empty() || chosen.iter().any(|chosen| has_extension(chosen));
            if cp_filter::is_readable(name) && (is_chosen || settings.filter.is_deflator(name)) {
                let mut key = Key::default();
                key.add(name, files.fingerprint(&entry).ok().map(|fingerprint| fingerprint.digest));
                key.add(&reading_keys(name), None);
                listing.wanted.push((entry, key.finish()));
            } else if chosen.is_empty() {
                let warning = Diagnostic::warning(messages::skipped(Vec::from_iter(cp_filter::extensions())));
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
#[derive(Clone, Default)]
pub(super) struct Prices {
    pub files: Arc<[PriceFile]>,
    pub sheets: Arc<BTreeMap<String, Arc<[SheetView]>>>,
    pub alternatives: BTreeMap<String, Arc<[Alternative]>>,
    pub errors: Vec<Diagnostic>,
    /// By each file's key, its place among `files`, or its errors.
    outcomes: HashMap<u64, Result<usize, Failure>>,
}

impl Prices {
    pub(super) fn update(
        &mut self,
        listing: &Listing,
        files: &mut Snapshot,
        settings: &Settings,
        progress: &dyn Progress,
    ) -> Result<(), Failure> {
        if self.sheets.len() == listing.wanted.len() && listing.keys().all(|key| self.outcomes.contains_key(&key)) {
            return Ok(());
        }
        let (mut read, mut sheets, mut errors, mut outcomes) =
            (Vec::new(), BTreeMap::new(), Vec::new(), HashMap::new());
        let mut alternatives = BTreeMap::new();
        let (total, mut done) = (listing.wanted.iter().map(|(entry, _)| entry.size as f64 + 1.0).sum::<f64>(), 0.0);
        for (entry, key) in &listing.wanted {
            let (name, size) = (entry.name(), entry.size as f64 + 1.0);
            let progress = |fraction: f64| progress.proceed((done + fraction * size) / total);
            progress.check(0.0)?;
            let (shown, others, outcome) = match self.outcomes.get(key) {
                Some(known) => (
                    self.sheets[name].clone(),
                    self.alternatives[name].clone(),
                    known.clone().map(|place| self.files[place].clone()),
                ),
                None => {
                    let examine = |content: &mut dyn Read| {
                        cp_filter::examine(name, content, entry.size, &settings.filter, &progress)
                    };
                    match files.stream(entry, examine) {
                        Ok(examined) => (examined.sheets.into(), examined.alternatives.into(), examined.outcome),
                        Err(error) => (Arc::default(), Arc::default(), Err(error.into())),
                    }
                }
            };
            if outcome.is_ok() || !files.is_shaken {
                outcomes.insert(*key, outcome.as_ref().map(|_| read.len()).map_err(Clone::clone));
            }
            match outcome {
                Ok(file) => read.push(file),
                Err(Failure::Cancelled) => return Err(Failure::Cancelled),
                Err(failure) => errors.extend(failure.diagnostics()),
            }
            sheets.insert(name.to_owned(), shown);
            alternatives.insert(name.to_owned(), others);
            done += size;
        }
        *self = Self { files: read.into(), sheets: Arc::new(sheets), alternatives, errors, outcomes };
        Ok(())
    }
}
