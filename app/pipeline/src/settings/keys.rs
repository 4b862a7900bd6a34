//! Settings as text to hash. Those at their defaults leave no mark, so a new setting changes no old stamp.

use super::declared::of_reading;
use super::write::entries;
use super::{Section, Settings};
use std::collections::HashMap;

impl Settings {
    /// Everything that stage F depends on.
    pub(crate) fn filter_key(&self) -> String {
        let uses_lend = self.filter.mean == cp_filter::Mean::Capm;
        let is_used = |(path, value): &(Vec<String>, toml_edit::Value)| {
            path[0] == "filter"
                || (path[0] == "market" && value.is_str())
                || (uses_lend && path[..] == ["market", "lend"])
        };
        let used = entries(self, [Section::Filter, Section::Market]).into_iter().filter(is_used);
        used.map(|(path, value)| format!("{}={value}\n", path.join("."))).collect()
    }

    /// From a price file's name, everything that reading it depends on.
    pub(crate) fn reading_keys(&self) -> impl Fn(&str) -> String {
        let reading = of_reading();
        let (mut shared, mut own) = (
            format!("{:?} {}\n", self.filter.period, self.filter.mixes_frequencies()),
            HashMap::<String, String>::new(),
        );
        for (path, value) in entries(self, [Section::Filter]) {
            match &path[..] {
                [table, key] if table == "filter" && reading.iter().any(|setting| setting.key == key) => {
                    shared += &format!("{key}={value}\n");
                }
                [_, _, file, key] => *own.entry(file.to_lowercase()).or_default() += &format!("own {key}={value}\n"),
                _ => {}
            }
        }
        move |file| shared.clone() + own.get(&file.to_lowercase()).map_or("", String::as_str)
    }
}
