//! The sections that only some projects have.

use super::words;
use super::writer::Writer;
use crate::{listings, messages, pictures};
use cp_pipeline::Selection;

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
        let held = crate::palette::by_prominence(self.results).into_iter().map(|asset| &self.problem.assets()[asset]);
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

    pub(super) fn options(&mut self, selections: &[Selection]) {
        let (results, language, values) = (self.results, self.language, self.results.studies.option_values());
        if values.is_empty() {
            return;
        }
        self.heading(messages::options());
        self.paragraph([words::options_explained()]);
        self.listing(listings::option_values(values, self.formats, language));
        let underlyings: std::collections::BTreeSet<_> =
            values.iter().map(|value| &value.contract.underlying).collect();
        let boundaries = values.iter().filter_map(|value| pictures::exercise_boundary(results, value, language));
        let pairs =
            selections.iter().flat_map(|selection| underlyings.iter().map(move |underlying| (selection, underlying)));
        let profits =
            pairs.filter_map(|(selection, underlying)| pictures::profit(results, selection, underlying, language));
        for figure in boundaries.take(MOST_FIGURES).chain(profits.take(MOST_FIGURES)) {
            self.figure(Some(figure), 0.42);
        }
    }

    pub(super) fn skewness(&mut self, selections: &[Selection]) {
        let Some(skewed) = selections.iter().find(|selection| selection.skew.is_some()) else { return };
        self.heading(messages::skewness());
        self.paragraph([words::skewness_explained()]);
        for figure in pictures::skewness_sheet(self.results, selections, self.language) {
            self.figure(Some(figure), 0.6);
        }
        self.figure(pictures::distribution(self.results, &skewed.label, self.language), 0.45);
    }

    pub(super) fn backtest(&mut self) {
        let Some(backtest) = self.results.studies.backtest() else { return };
        self.heading(messages::backtest());
        self.paragraph([words::backtest_explained(), listings::backtest_basis(backtest)]);
        self.listing(listings::strategies(backtest, self.formats, self.language));
        for (place, figure) in pictures::backtest_sheet(self.results, self.language).into_iter().enumerate() {
            self.figure(Some(figure), if place == 0 { 0.62 } else { 0.42 });
        }
    }
}
