//! Which series, and which warnings about them, bear on the model.

use crate::Run;
use cp_core::{Diagnostic, Language};
use cp_store::files;

impl Run<'_> {
    /// Whether a series of prices has no part in the frontier, as an asset or in any other way.
    #[doc(hidden)]
    pub fn is_unused(&self, series: &str) -> bool {
        let (Some(filtered), Some(problem), Some(estimates)) = (self.filtered, self.problem, self.any_estimates())
        else {
            return false;
        };
        let all = filtered.estimates.assets();
        if filtered.estimates.notes.left_out.contains_key(series) {
            // A model that takes most of the series would have had this one too.
            return 2 * problem.assets().len() < all.len();
        }
        let is_asset = |name: &str| problem.assets().position(name).is_some();
        let has_role = filtered.loadings.iter().flat_map(|own| &own.indices).any(|index| index == series)
            || filtered.benchmark.as_ref().is_some_and(|own| own.name == series)
            || estimates.notes.underlyings.iter().any(|(option, own)| own == series && is_asset(option));
        all.position(series).is_some() && !is_asset(series) && !has_role
    }

    /// The unused series that a warning is about. Empty if it bears on the frontier.
    #[doc(hidden)]
    pub fn unused_subjects(&self, warning: &Diagnostic) -> Vec<String> {
        let subjects =
            if warning.series().is_empty() { self.series_of_file(warning) } else { warning.series().to_vec() };
        if subjects.iter().all(|series| self.is_unused(series)) { subjects } else { Vec::new() }
    }

    fn series_of_file(&self, warning: &Diagnostic) -> Vec<String> {
        let name = warning
            .place()
            .and_then(|place| place.file.strip_prefix(files::DATA)?.strip_prefix('/')?.split('/').next());
        let file = self.prices.iter().flat_map(|files| files.iter()).find(|file| Some(&file.name[..]) == name);
        let all: Vec<&str> = file.iter().flat_map(|file| &file.series).map(|series| series.name()).collect();
        // A warning of the reader that names none of its file's series is about them all.
        let words = warning.message().text(Language::English);
        let named: Vec<&str> = words.split(['`', ',', ' ', ':', ';']).filter(|word| all.contains(word)).collect();
        if named.is_empty() { all } else { named }.into_iter().map(String::from).collect()
    }
}
