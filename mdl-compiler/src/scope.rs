//! What names mean at one moment of a program: the assets in `all`, and the values assigned so far.

use crate::messages;
use crate::write_name;
use cp_core::text::closest;
use cp_core::{Assets, Diagnostic, Estimates, Horizon, Notes, Value};
use std::collections::{BTreeMap, HashMap, HashSet};

#[derive(Default)]
pub(crate) struct Scope {
    assets: Vec<String>,
    positions: HashMap<String, usize>,
    /// Assets that narrowing took out of `all`.
    departed: HashSet<String>,
    pub values: BTreeMap<String, Value>,
    /// Names whose assignment failed. Reading one is an error that has already been reported.
    pub spoiled: HashSet<String>,
    /// Its own values are kept in `values`.
    pub notes: Notes,
}

/// The names that every estimates file defines.
const BUILT_IN: [&str; 7] = ["all", "er", "std", "Hurst", "extrap", "sample", "interval"];

impl Scope {
    /// No assets yet.
    pub(crate) fn new(mut horizon: Horizon) -> Self {
        let values = horizon.fields().map(|(name, value)| (name.to_owned(), Value::Scalar(*value)));
        Self { values: values.into(), ..Self::default() }
    }

    pub(crate) fn of(estimates: &Estimates) -> Self {
        let mut scope = Self::new(estimates.horizon());
        estimates.assets().iter().for_each(|name| scope.add_asset(name));
        scope.notes = estimates.notes.clone();
        scope.values.append(&mut scope.notes.values);
        scope.values.insert("er".into(), Value::Vector(estimates.er().to_vec()));
        scope.values.insert("std".into(), Value::Vector(estimates.std().to_vec()));
        scope
    }

    pub(crate) fn assets(&self) -> &[String] {
        &self.assets
    }

    pub(crate) fn universe(&self) -> Result<Assets, Diagnostic> {
        Assets::new(&self.assets)
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    pub(crate) fn has_departed(&self, name: &str) -> bool {
        self.departed.contains(name)
    }

    pub(crate) fn is_asset(&self, name: &str) -> bool {
        self.positions.contains_key(name) || self.has_departed(name)
    }

    /// A value with one number for each asset; zeros if it was never assigned.
    pub(crate) fn vector(&self, name: &str) -> Vec<f64> {
        (0..self.assets.len()).map(|asset| self.values.get(name).map_or(0.0, |value| value.at(asset))).collect()
    }

    /// Appends an asset to `all`. Every other vector is 0 there.
    pub(crate) fn add_asset(&mut self, name: &str) {
        self.positions.insert(name.to_owned(), self.assets.len());
        self.assets.push(name.to_owned());
        self.values.entry("all".into()).or_insert(Value::Vector(Vec::new()));
        for (name, value) in &mut self.values {
            if let Value::Vector(numbers) = value {
                numbers.resize(self.assets.len(), f64::from(name == "all"));
            }
        }
    }

    pub(crate) fn narrow(&mut self, keep: &[bool]) {
        fn retain<T>(items: &mut Vec<T>, keep: &[bool]) {
            let mut keep = keep.iter();
            items.retain(|_| keep.next() == Some(&true));
        }
        self.departed.extend(self.assets.iter().zip(keep).filter(|(_, keep)| !**keep).map(|(name, _)| name.clone()));
        retain(&mut self.assets, keep);
        self.positions = self.assets.iter().cloned().zip(0..).collect();
        for value in self.values.values_mut() {
            if let Value::Vector(numbers) = value {
                retain(numbers, keep);
            }
        }
    }

    /// The notes to pass on, with every value that is not built in.
    pub(crate) fn to_notes(&self) -> Notes {
        let mut notes = self.notes.clone();
        notes.values = self.values.clone();
        notes.values.retain(|name, _| !BUILT_IN.contains(&name.as_str()));
        notes
    }

    pub(crate) fn unknown_asset(&self, name: &str) -> Diagnostic {
        if let Some(absence) = self.notes.left_out.get(name) {
            let (reason, cure) = absence.explain(name);
            return Diagnostic::error(reason).hint(cure);
        }
        let known = || self.assets.iter().map(String::as_str);
        let with_suffix = || {
            known().find(|asset| asset.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '_', '-', ' '])))
        };
        let hint = match with_suffix().or_else(|| closest(name, known())) {
            _ if self.values.contains_key(name) => messages::join_sets(name),
            Some(guess) => messages::did_you_mean(write_name(guess).as_ref()),
            None if self.assets.is_empty() => messages::estimates_shape(),
            None => messages::assets_are(&self.assets),
        };
        Diagnostic::error(messages::unknown_asset(name)).hint(hint)
    }

    /// `may_be_asset`: whether an asset could have stood where the name does.
    pub(crate) fn undefined(&self, name: &str, may_be_asset: bool) -> Diagnostic {
        if self.is_asset(name) {
            return Diagnostic::error(messages::asset_as_value(name))
                .hint(messages::asset_uses(write_name(name).as_ref()));
        }
        if self.notes.left_out.contains_key(name) {
            return self.unknown_asset(name);
        }
        let assets = if may_be_asset { &self.assets[..] } else { &[] };
        let words = crate::RESERVED_WORDS.into_iter().filter(|word| word.eq_ignore_ascii_case(name));
        let hint = match closest(name, self.values.keys().chain(assets).map(String::as_str).chain(words)) {
            Some(guess) if crate::RESERVED_WORDS.contains(&guess) => messages::lower_case(guess),
            Some(guess) => messages::did_you_mean(write_name(guess).as_ref()),
            None => messages::define_first(write_name(name).as_ref()),
        };
        Diagnostic::error(messages::undefined(name)).hint(hint)
    }
}
