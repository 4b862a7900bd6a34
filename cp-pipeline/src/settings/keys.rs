//! Settings as text to hash. Those at their defaults leave no mark, so a new setting changes no old stamp.

use super::Settings;
use super::write::changed_entries;
use std::collections::HashMap;

/// The keys of `[filter]` that bear on how a file is read.
const READING: [&str; 3] = ["date_order", "decimal", "values"];

impl Settings {
    /// Everything that stage F depends on.
    pub(crate) fn filter_key(&self) -> String {
        let uses_lend = self.filter.mean == cp_filter::Mean::Capm;
        let is_used = |path: &[String]| path[0] == "filter" || (uses_lend && path == ["market", "lend"]);
        let used = changed_entries(self).into_iter().filter(|(path, _)| is_used(path));
        used.map(|(path, value)| format!("{}={value}\n", path.join("."))).collect()
    }

    /// From a price file's name, everything that reading it depends on.
    pub(crate) fn reading_keys(&self) -> impl Fn(&str) -> String {
        let (mut shared, mut own) = (String::new(), HashMap::<String, String>::new());
        for (path, value) in changed_entries(self) {
            match &path[..] {
                [table, key] if table == "filter" && READING.contains(&key.as_str()) => {
                    shared += &format!("{key}={value}\n");
                }
                [_, _, file, key] => *own.entry(file.to_lowercase()).or_default() += &format!("own {key}={value}\n"),
                _ => {}
            }
        }
        move |file| shared.clone() + own.get(&file.to_lowercase()).map_or("", String::as_str)
    }
}
