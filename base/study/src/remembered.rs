//! Remembering a study by its inputs.

use cp_core::Failure;
use std::sync::Arc;

/// An input that is the same only if it is the very same value, which takes no time to tell.
pub struct Same<T: ?Sized>(pub Arc<T>);

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A study's latest outcome, by its inputs.
pub struct Remembered<K, T>(Option<(K, Result<Arc<T>, Failure>)>);

impl<K, T> Default for Remembered<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Remembered<K, T> {
    pub fn get(&mut self, key: K, compute: impl FnOnce() -> Result<T, Failure>) -> Result<Arc<T>, Failure> {
        if let Some((_, outcome)) = self.0.as_ref().filter(|(known, _)| *known == key) {
            return outcome.clone();
        }
        let outcome = compute().map(Arc::new);
        self.0 = (!matches!(outcome, Err(Failure::Cancelled))).then(|| (key, outcome.clone()));
        outcome
    }
}
