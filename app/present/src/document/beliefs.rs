//! The sections on views and on betas that drift.

use super::words;
use super::writer::Writer;
use crate::{listings, messages, pictures};

/// Of one kind; more would bury the text.
const MOST_FIGURES: usize = 4;

impl Writer<'_> {
    pub(super) fn drift(&mut self) {
        let Some((filtered, drift)) = self.results.filtered.as_ref().and_then(|own| Some((own, own.beta_drift()?)))
        else {
            return;
        };
        self.heading(words::drifting_betas());
        self.paragraph([words::drift_explained(self.formats.general(drift))]);
        let held = cp_page::by_prominence(*self.solved).into_iter().map(|asset| &self.solved.problem.assets()[asset]);
        let is_index =
            |name: &&String| filtered.loadings.as_ref().is_some_and(|loadings| loadings.indices.contains(name));
        let held = held.filter(|name| !is_index(name)).filter_map(|name| filtered.estimates.assets().position(name));
        for asset in held.take(MOST_FIGURES) {
            self.figure(pictures::beta_paths(self.results, asset, self.language), 0.36);
        }
    }

    pub(super) fn views(&mut self) {
        const BARS: usize = 15;
        let Some(beliefs) = self.results.additions.as_ref().and_then(|added| added.beliefs.as_ref()) else { return };
        self.heading(messages::views());
        self.paragraph([if beliefs.market_shares.is_some() {
            words::prior_of_market()
        } else {
            words::prior_of_estimates()
        }]);
        if !beliefs.views.is_empty() {
            self.listing(listings::views(beliefs, self.formats, self.language));
        }
        self.listing(listings::posteriors(beliefs, self.formats, self.language));
        self.bars(pictures::posteriors(self.results, BARS, self.language));
    }
}
