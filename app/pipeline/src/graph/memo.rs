//! Remembering a result by what it came from.

use cp_core::{Diagnostic, Failure};
use web_time::Instant;
use xxhash_rust::xxh3::Xxh3;

/// A hash of named parts, the same on every computer and in every release.
#[derive(Default)]
pub(super) struct Key(Xxh3);

impl Key {
    pub(super) fn add(&mut self, name: &str, part: Option<u64>) {
        self.0.update(name.as_bytes());
        self.0.update(&[u8::from(part.is_some())]);
        self.0.update(&part.unwrap_or(0).to_le_bytes());
    }

    pub(super) fn finish(&self) -> u64 {
        self.0.digest()
    }
}

/// A node's value, which never travels without its warnings.
#[derive(Clone)]
pub(super) struct Product<T> {
    pub value: T,
    pub warnings: Vec<Diagnostic>,
    /// The computing time; none for a value that was only read.
    pub seconds: Option<f64>,
}

impl<T> Product<T> {
    pub(super) fn computed(warnings: Vec<Diagnostic>, value: T, start: Instant) -> Self {
        Self { value, warnings, seconds: Some(start.elapsed().as_secs_f64()) }
    }

    pub(super) fn read(warnings: Vec<Diagnostic>, value: T) -> Self {
        Self { value, warnings, seconds: None }
    }
}

/// A node's latest outcome.
pub(super) struct Memo<T>(Option<(u64, Result<Product<T>, Failure>)>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Clone> Memo<T> {
    pub(super) fn get(&self, key: u64) -> Option<Result<Product<T>, Failure>> {
        self.0.as_ref().filter(|(known, _)| *known == key).map(|(_, outcome)| outcome.clone())
    }

    pub(super) fn set(&mut self, key: u64, outcome: &Result<Product<T>, Failure>) {
        if !matches!(outcome, Err(Failure::Cancelled)) {
            self.0 = Some((key, outcome.clone()));
        }
    }
}
