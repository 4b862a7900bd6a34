//! What each series is for.

use crate::{Keyword, messages};
use cp_core::Message;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashSet};

/// Series are named in any letter case. The file has the benchmark and the rates under `[market]`.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Roles {
    /// Empty for every series that has no other role.
    pub assets: Vec<String>,
    pub benchmark: Option<String>,
    pub lend: Option<String>,
    pub borrow: Option<String>,
    /// By converter, the series that it converts, or just [`Roles::ALL`].
    pub multiply: BTreeMap<String, Vec<String>>,
    pub divide: BTreeMap<String, Vec<String>>,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeriesRole {
    Asset,
    Benchmark,
    Lend,
    Borrow,
    Multiplier,
    Divisor,
    Unused,
}

/// Each word is the key that gives the role.
impl Keyword for SeriesRole {
    const WORDS: &'static [(Self, &'static [&'static str])] = &[
        (Self::Asset, &["assets"]),
        (Self::Benchmark, &["benchmark"]),
        (Self::Lend, &["lend"]),
        (Self::Borrow, &["borrow"]),
        (Self::Multiplier, &["multiply"]),
        (Self::Divisor, &["divide"]),
        (Self::Unused, &[""]),
    ];

    fn label(self) -> Message {
        match self {
            Self::Asset => messages::role_asset(),
            Self::Benchmark => messages::role_benchmark(),
            Self::Lend => messages::role_lend(),
            Self::Borrow => messages::role_borrow(),
            Self::Multiplier => messages::role_multiplier(),
            Self::Divisor => messages::role_divisor(),
            Self::Unused => messages::role_unused(),
        }
    }
}

impl SeriesRole {
    /// Whether one series can have both.
    pub(crate) fn goes_with(self, other: Self) -> bool {
        let pairs = [[Self::Asset, Self::Benchmark], [Self::Lend, Self::Borrow], [Self::Multiplier, Self::Divisor]];
        self == other || pairs.iter().any(|pair| pair.contains(&self) && pair.contains(&other))
    }
}

fn is_same(a: &str, b: &str) -> bool {
    a.to_lowercase() == b.to_lowercase()
}

impl Roles {
    pub const ALL: &str = "all";

    pub fn is_all(targets: &[String]) -> bool {
        matches!(targets, [only] if only.eq_ignore_ascii_case(Self::ALL))
    }

    /// Each series that has a role other than that of an asset.
    pub fn named(&self) -> impl Iterator<Item = (SeriesRole, &String)> {
        let benchmark = self.benchmark.iter().map(|name| (SeriesRole::Benchmark, name));
        benchmark
            .chain(self.lend.iter().map(|name| (SeriesRole::Lend, name)))
            .chain(self.borrow.iter().map(|name| (SeriesRole::Borrow, name)))
            .chain(self.multiply.keys().map(|name| (SeriesRole::Multiplier, name)))
            .chain(self.divide.keys().map(|name| (SeriesRole::Divisor, name)))
    }

    /// Tells, by its name, whether a series is an asset.
    pub fn asset_test(&self) -> impl Fn(&str) -> bool + use<> {
        let are_listed = !self.assets.is_empty();
        let names: HashSet<String> = match are_listed {
            true => self.assets.iter().map(|name| name.to_lowercase()).collect(),
            false => self.named().map(|(_, name)| name.to_lowercase()).collect(),
        };
        move |name| names.contains(&name.to_lowercase()) == are_listed
    }

    /// None for an asset, and for a series that is unused.
    pub fn other_role(&self, name: &str) -> Option<SeriesRole> {
        self.named().find(|(_, own)| is_same(own, name)).map(|(role, _)| role)
    }

    /// Gives a series one role in the place of any others. The series that had it becomes unused.
    /// `all` are the names of all the series.
    pub fn assign(&mut self, name: &str, role: SeriesRole, all: &[String]) {
        let was_asset = self.asset_test();
        for own in [&mut self.benchmark, &mut self.lend, &mut self.borrow] {
            own.take_if(|own| is_same(own, name));
        }
        let mut targets = vec![Self::ALL.to_owned()];
        for converters in [&mut self.multiply, &mut self.divide] {
            converters.extract_if(.., |own, _| is_same(own, name)).for_each(|(_, own)| targets = own);
        }
        match role {
            SeriesRole::Benchmark => self.benchmark = Some(name.to_owned()),
            SeriesRole::Lend => self.lend = Some(name.to_owned()),
            SeriesRole::Borrow => self.borrow = Some(name.to_owned()),
            SeriesRole::Multiplier => _ = self.multiply.insert(name.to_owned(), targets),
            SeriesRole::Divisor => _ = self.divide.insert(name.to_owned(), targets),
            SeriesRole::Asset | SeriesRole::Unused => {}
        }
        self.choose_assets(all, |own| if is_same(own, name) { role == SeriesRole::Asset } else { was_asset(own) });
    }

    /// Lists the assets only if they are not the usual ones, and forgets series that are gone.
    pub fn choose_assets(&mut self, all: &[String], is_chosen: impl Fn(&str) -> bool) {
        self.assets.clear();
        let is_usual = self.asset_test();
        if all.iter().any(|name| is_chosen(name) != is_usual(name)) {
            self.assets = all.iter().filter(|name| is_chosen(name)).cloned().collect();
        }
        let known: HashSet<String> = all.iter().map(|name| name.to_lowercase()).collect();
        let lists = self.multiply.values_mut().chain(self.divide.values_mut());
        for targets in lists.filter(|targets| !Self::is_all(targets)) {
            targets.retain(|name| known.contains(&name.to_lowercase()));
        }
    }
}
