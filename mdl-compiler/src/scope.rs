//! What names mean at one moment of a program: the assets in `all`, and the values assigned so far.

use crate::dead_keys::split_key;
use crate::messages;
use crate::write_name;
use cp_core::text::closest;
use cp_core::{Assets, Diagnostic, Estimates, Horizon, Message, Notes, Value};
use std::collections::{BTreeMap, HashMap, HashSet};

#[derive(Default)]
pub(crate) struct Scope {
    assets: Vec<String>,
    positions: HashMap<String, usize>,
    /// Assets that narrowing took out of `all`.
    departed: HashSet<String>,
    /// Whether the series that F left out may be named, as assets of which nothing can be held.
    pub admits_left_out: bool,
    pub values: BTreeMap<String, Value>,
    /// Names whose assignment failed. Reading one is an error that has already been reported.
    pub spoiled: HashSet<String>,
    /// Its own values are kept in `values`.
    pub notes: Notes,
}

/// The names that every estimates file defines.
const BUILT_IN: [&str; 7] = ["all", "er", "std", "Hurst", "extrap", "sample", "interval"];

/// In letters: how far into a name a swallowed `^` is looked for.
const LONGEST_BASE: usize = 60;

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

    pub(crate) fn is_absent(&self, name: &str) -> bool {
        self.admits_left_out && self.notes.left_out.contains_key(name)
    }

    pub(crate) fn is_asset(&self, name: &str) -> bool {
        self.positions.contains_key(name) || self.has_departed(name) || self.is_absent(name)
    }

    /// Whether the name was assigned, or would have been but for an error.
    pub(crate) fn is_value(&self, name: &str) -> bool {
        self.values.contains_key(name) || self.spoiled.contains(name)
    }

    pub(crate) fn has_asset_like(&self, name: &str) -> bool {
        closest(name, self.assets.iter().map(String::as_str)).is_some()
    }

    /// The longest name of a value or an asset with which a text starts.
    pub(crate) fn name_at_start(&self, text: &str) -> Option<&str> {
        let starts =
            |name: &&String| text.strip_prefix(*name).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
        self.values.keys().chain(&self.assets).filter(starts).map(String::as_str).max_by_key(|name| name.len())
    }

    /// A value with one number for each asset; zeros if it was never assigned.
    pub(crate) fn vector(&self, name: &str) -> Vec<f64> {
        let value = self.values.get(name).unwrap_or(&Value::Scalar(0.0));
        (0..self.assets.len()).map(|asset| value.at(asset)).collect()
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
        let hint = match self.with_suffix(name).or_else(|| closest(name, known())) {
            _ if self.values.contains_key(name) => messages::join_sets(name),
            _ if let Some(hint) = self.lost_operator(name, true) => hint,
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
            _ if let Some(hint) = self.lost_operator(name, may_be_asset) => hint,
            Some(guess) if crate::RESERVED_WORDS.contains(&guess) => messages::lower_case(guess),
            Some(guess) => messages::did_you_mean(write_name(guess).as_ref()),
            None if may_be_asset && let Some(asset) = self.with_suffix(name) => {
                messages::did_you_mean(write_name(asset).as_ref())
            }
            None => messages::define_first(write_name(name).as_ref()),
        };
        Diagnostic::error(messages::undefined(name)).hint(hint)
    }

    /// An asset whose name goes on from this one, as `PETR4.SA` does from `PETR4`.
    fn with_suffix(&self, name: &str) -> Option<&str> {
        let goes_on =
            |asset: &&str| asset.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '_', '-', ' ']));
        self.assets.iter().map(String::as_str).find(goes_on)
    }

    /// The hint for a name that hides a `~` or a `^`. The nearest name would drop it, and mean something else.
    fn lost_operator(&self, name: &str, may_be_asset: bool) -> Option<Message> {
        const NEGATIONS: [&str; 4] = ["non", "not", "nao", "não"];
        let assets = if may_be_asset { &self.assets[..] } else { &[] };
        let nearest = |name: &str| closest(name, self.values.keys().chain(assets).map(String::as_str));
        // A known name with the same accent shows that the accent was meant.
        let is_accent_meant = nearest(name).is_some_and(|guess| guess.chars().next() == name.chars().next());
        match split_key(name).filter(|_| !is_accent_meant) {
            Some(('~', typed)) if let Some(meant) = nearest(&typed) => {
                let written = write_name(meant);
                let text = if self.is_value(meant) { format!("~{written}") } else { format!("~{{{written}}}") };
                return Some(messages::dead_key(text, "~"));
            }
            Some(('^', typed))
                if let Some(meant) = nearest(&format!("^{typed}")).filter(|meant| meant.starts_with('^')) =>
            {
                return Some(messages::dead_key(write_name(meant).as_ref(), "^"));
            }
            _ => {}
        }
        for (at, _) in name.char_indices().skip(1).take(LONGEST_BASE) {
            let base = &name[..at];
            if self.is_value(base)
                && let Some(('^', exponent)) = split_key(&name[at..])
                && self.is_value(&exponent)
            {
                return Some(messages::dead_key(format!("{base}^{exponent}"), "^"));
            }
        }
        let negated = NEGATIONS.iter().find_map(|word| name.strip_prefix(word))?.trim_start_matches(['_', '.']);
        let meant = nearest(name).filter(|meant| meant.eq_ignore_ascii_case(negated) && self.is_value(meant))?;
        Some(messages::did_you_mean(format!("~{}", write_name(meant))))
    }
}
