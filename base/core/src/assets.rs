//! The universe of assets.

use crate::{Diagnostic, limits, messages};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::HashMap;
use std::sync::Arc;

/// Distinct names, at least one, in the order of every vector and matrix beside them. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assets {
    names: Arc<[String]>,
    positions: Arc<HashMap<String, usize>>,
}

impl Assets {
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Result<Self, Diagnostic> {
        let names: Arc<[String]> = names.into_iter().map(Into::into).collect();
        if names.is_empty() {
            return Err(Diagnostic::error(messages::no_assets()));
        }
        if names.len() > limits::ASSETS {
            return Err(Diagnostic::error(messages::too_many_assets(limits::ASSETS)));
        }
        let mut positions = HashMap::with_capacity(names.len());
        for (position, name) in names.iter().enumerate() {
            if positions.insert(name.clone(), position).is_some() {
                return Err(Diagnostic::error(messages::asset_twice(name)));
            }
        }
        Ok(Self { names, positions: Arc::new(positions) })
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    /// Checks that the vector called `name` has one workable number for each asset.
    pub(crate) fn check_vector(&self, name: &str, values: &[f64]) -> Result<(), Diagnostic> {
        if values.len() != self.len() {
            return Err(Diagnostic::error(messages::wrong_length(name, values.len(), self.len())));
        }
        match values.iter().position(|value| !is_workable(*value)) {
            Some(i) => Err(Diagnostic::error(messages::out_of_scale(format!("`{name}`"), &self[i], values[i]))),
            None => Ok(()),
        }
    }
}

pub(crate) fn is_workable(number: f64) -> bool {
    number.abs() <= limits::MAGNITUDE
}

impl std::ops::Deref for Assets {
    type Target = [String];
    fn deref(&self) -> &[String] {
        &self.names
    }
}

impl Serialize for Assets {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.names.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Assets {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Vec::<String>::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
