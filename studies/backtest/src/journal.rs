//! What befell the decisions, told in one warning of each kind.

use crate::decide::Decision;
use crate::messages;
use crate::results::Strategy;
use crate::settings::Study;
use chrono::NaiveDate;
use cp_core::{Diagnostic, Failure, Language, Severity, Wording};
use cp_filter::{Panel, Track};
use std::collections::{BTreeMap, BTreeSet};

pub(crate) struct Journal<'a> {
    study: &'a Study<'a>,
    panel: &'a Panel<'a>,
    decisions: usize,
    /// The tracks that were ever in the model's `all`, or held.
    assets: BTreeSet<usize>,
    /// By track, whether F ever left it out for starting late.
    was_left_out: Vec<bool>,
    dates_with_left_out: usize,
    /// The tracks that were out for want of a quote, each with the first such date.
    unquoted: BTreeMap<usize, usize>,
    failures: Option<Failures>,
    /// By choice, the dates on which it lay beyond the frontier.
    out_of_range: Vec<usize>,
    model_warnings: Vec<Diagnostic>,
}

/// The dates on which some strategy had no order.
struct Failures {
    count: usize,
    first: (NaiveDate, Failure),
    last: (NaiveDate, Failure),
}

impl<'a> Journal<'a> {
    pub(crate) fn new(study: &'a Study, panel: &'a Panel) -> Self {
        Self {
            study,
            panel,
            decisions: 0,
            assets: BTreeSet::new(),
            was_left_out: vec![false; panel.tracks().len()],
            dates_with_left_out: 0,
            unquoted: BTreeMap::new(),
            failures: None,
            out_of_range: vec![0; study.choices.len()],
            model_warnings: Vec::new(),
        }
    }

    pub(crate) fn record(&mut self, date: usize, decision: &Decision) {
        self.decisions += 1;
        if let Some(kept) = decision.kept.as_ref().filter(|kept| kept.len() < self.was_left_out.len()) {
            let mut has_late = false;
            for (at, track) in self.panel.tracks().iter().enumerate().filter(|(at, _)| kept.binary_search(at).is_err())
            {
                if track.first() <= date && !self.panel.is_quoted(at, date) {
                    self.unquoted.entry(at).or_insert(date);
                } else {
                    (self.was_left_out[at], has_late) = (true, true);
                }
            }
            self.dates_with_left_out += usize::from(has_late);
        }
        let shown = || decision.orders[..self.study.choices.len()].iter().chain([&decision.equal]);
        self.assets.extend(shown().flatten().flat_map(|order| &order.holdings).map(|holding| holding.track));
        if let Some(failure) = shown().find_map(|order| order.as_ref().err()) {
            let dated = (self.panel.dates()[date], failure.clone());
            self.failures = Some(match self.failures.take() {
                Some(Failures { count, first, .. }) => Failures { count: count + 1, first, last: dated },
                None => Failures { count: 1, first: dated.clone(), last: dated },
            });
        }
        for (count, order) in self.out_of_range.iter_mut().zip(&decision.orders) {
            *count += usize::from(order.as_ref().is_ok_and(|order| order.is_out_of_range));
        }
        for warning in &decision.warnings {
            let is_alike = |known: &Diagnostic| {
                (known.place(), known.message().kind()) == (warning.place(), warning.message().kind())
            };
            if !self.model_warnings.iter().any(is_alike) {
                self.model_warnings.push(warning.clone());
            }
        }
    }

    /// In rising order.
    pub(crate) fn assets(&self) -> Vec<usize> {
        self.assets.iter().copied().collect()
    }

    /// Why nothing was ever bought. The last date's reason is the nearest to what a plain run says.
    pub(crate) fn failure(&self) -> Option<Failure> {
        let (date, failure) = &self.failures.as_ref()?.last;
        let note = Diagnostic::note(messages::never_decided(date));
        Some(Failure::Invalid(failure.diagnostics().into_iter().chain([note]).collect()))
    }

    pub(crate) fn warnings(
        &self,
        strategies: &[Strategy],
        dates: &[NaiveDate],
        benchmark: Option<&Track>,
    ) -> Vec<Diagnostic> {
        let mut warnings = [self.panel.warnings(), &self.model_warnings].concat();
        warnings.extend(self.left_out());
        warnings.extend(self.stopped(dates[dates.len() - 1], benchmark));
        warnings.extend(self.holdings_kept());
        for strategy in strategies {
            if let Some(ruin) = strategy.wealth.iter().position(|wealth| *wealth == 0.0) {
                warnings.push(Diagnostic::warning(messages::ruined(&strategy.label, dates[ruin])));
            }
        }
        for ((label, _), count) in self.study.choices.iter().zip(&self.out_of_range).filter(|(_, count)| **count > 0) {
            warnings.push(Diagnostic::note(messages::out_of_range(label, count, self.decisions)));
        }
        warnings.push(Diagnostic::note(messages::hindsight()));
        warnings
    }

    fn left_out(&self) -> Option<Diagnostic> {
        let left_out = self.panel.tracks().iter().zip(&self.was_left_out).filter(|(_, was_left_out)| **was_left_out);
        let names: Vec<&str> = left_out.map(|(track, _)| track.name()).collect();
        let count = self.dates_with_left_out;
        (count > 0).then(|| Diagnostic::warning(messages::left_out(count, self.decisions, &names)).about(&names))
    }

    /// A series that was lost has had its own warning.
    fn stopped(&self, final_date: NaiveDate, benchmark: Option<&Track>) -> Option<Diagnostic> {
        let (tracks, last) = (self.panel.tracks(), self.panel.dates().len() - 1);
        let is_lost = |track: &Track| track.prices_from(last) == [0.0];
        let dated = |track: &Track, date: NaiveDate| (!is_lost(track)).then(|| format!("{} ({date})", track.name()));
        let of_asset = |at: &usize| match self.unquoted.get(at) {
            Some(date) => dated(&tracks[*at], self.panel.dates()[*date]),
            None => dated(&tracks[*at], final_date).filter(|_| !self.panel.is_quoted(*at, last)),
        };
        let mut names: Vec<String> = self.assets.iter().filter_map(of_asset).collect();
        let stopped_benchmark = benchmark.filter(|track| track.last_quoted() < final_date);
        names.extend(stopped_benchmark.and_then(|track| dated(track, track.last_quoted())));
        (!names.is_empty()).then(|| Diagnostic::warning(messages::quotes_stop(EveryOne(names))))
    }

    fn holdings_kept(&self) -> Option<Diagnostic> {
        let Failures { count, first: (date, failure), .. } = self.failures.as_ref()?;
        let cause = failure.diagnostics().into_iter().find(|said| said.severity() == Severity::Error)?;
        let message = messages::holdings_kept(count, self.decisions, date, cause.message());
        let warning = Diagnostic::warning(message).hint(cause.hints().first().cloned());
        Some(match cause.place() {
            Some(place) => warning.at(place.clone()),
            None => warning,
        })
    }
}

/// A list that is never cut short.
struct EveryOne(Vec<String>);

impl Wording for EveryOne {
    fn worded(&self, _: Language) -> String {
        self.0.join(", ")
    }
}
