//! What version 1.1 exported, and nothing here uses now.
#![allow(deprecated)]

use crate::{Backdrop, Outcome, Pick, Pipeline, Request, Results, Settings, StudyId, Watcher};
use cp_backtest::Backtest;
use cp_core::{Failure, Source};
use cp_derivatives::OptionValue;
pub use cp_skewness::Distribution;
use cp_skewness::{Skewed, Surface};
use cp_store::Store;
use cp_study::Outlet;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[deprecated = "use `PartialResult`"]
pub type Glimpse = crate::PartialResult;

/// Each is empty unless it was wished for.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
#[deprecated = "use `Results::findings`"]
pub struct Studies {
    pub backdrop: Arc<Backdrop>,
    /// The user's programs behind the results.
    pub programs: Vec<Source>,
    pub option_values: Option<Outcome<Vec<OptionValue>>>,
    pub backtest: Option<Outcome<Backtest>>,
    /// By eta and alpha.
    pub skewed: Vec<([f64; 2], Outcome<Skewed>)>,
    pub surface: Option<Outcome<Surface>>,
    pub distribution: Option<Outcome<Distribution>>,
}

impl Studies {
    /// Why the first study that failed did.
    pub fn failure(&self) -> Option<&Failure> {
        fn of<T>(outcome: Option<&Outcome<T>>) -> Option<&Failure> {
            outcome?.as_ref().err()
        }
        let of_picks = self.skewed.iter().find_map(|(_, outcome)| of(Some(outcome)));
        let of_others = of(self.option_values.as_ref()).or(of(self.backtest.as_ref())).or(of(self.surface.as_ref()));
        of_picks.or(of_others).or(of(self.distribution.as_ref()))
    }

    pub fn option_values(&self) -> &[OptionValue] {
        made(&self.option_values).map_or(&[], Vec::as_slice)
    }

    pub fn backtest(&self) -> Option<&Backtest> {
        made(&self.backtest)
    }

    pub fn surface(&self) -> Option<&Surface> {
        made(&self.surface)
    }

    pub fn distribution(&self) -> Option<&Distribution> {
        made(&self.distribution)
    }
}

fn made<T>(outcome: &Option<Outcome<T>>) -> Option<&T> {
    outcome.as_ref()?.as_deref().ok()
}

/// The studies to make.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[deprecated = "use `Request`"]
pub struct Wishes {
    /// The chosen portfolios, with their labels. Those with an alpha are solved; the others may be backtested.
    pub picks: Vec<(String, Pick)>,
    /// Whatever the graph's options ask for.
    pub backdrop: bool,
    pub programs: bool,
    pub option_values: bool,
    pub backtest: bool,
    /// Whether the backtest follows the whole frontier too.
    pub promises: bool,
    pub surface: bool,
    /// Of the return of this pick.
    pub distribution: Option<Pick>,
}

impl Wishes {
    pub fn of_picks(picks: Vec<(String, Pick)>) -> Self {
        Self { picks, ..Self::default() }
    }

    pub fn for_graph(self) -> Self {
        Self { backdrop: true, ..self }
    }

    /// With all that `REPORT.CP` has room for.
    pub fn for_report(self, settings: &Settings) -> Self {
        Self { backtest: settings.reports_backtest(), ..self }
    }

    /// With all that a PDF has room for.
    pub fn for_document(self, settings: &Settings) -> Self {
        let distribution = self.picks.iter().map(|(_, pick)| *pick).find(|pick| pick.alpha.is_some());
        let (surface, rest) = (distribution.is_some(), self.for_graph().for_report(settings));
        Self { programs: true, option_values: true, promises: true, surface, distribution, ..rest }
    }

    /// Whether they can take much longer than the stages.
    pub fn are_slow(&self) -> bool {
        let has_alpha = self.picks.iter().any(|(_, pick)| pick.alpha.is_some());
        self.backtest || self.surface || self.distribution.is_some() || has_alpha
    }
}

impl Wishes {
    fn request(&self) -> Request {
        let mut request =
            Request { backdrop: self.backdrop, current: self.distribution, ..Request::of_picks(self.picks.clone()) };
        if self.option_values {
            request = request.with_study(StudyId::Options, Outlet::Pdf);
        }
        if self.backtest {
            request = request.with_study(StudyId::Backtest, if self.promises { Outlet::Pdf } else { Outlet::Text });
        }
        match (self.surface, self.distribution) {
            (true, Some(_)) => request.with_study(StudyId::Skewness, Outlet::Pdf),
            (true, None) => request.with_study(StudyId::Skewness, Outlet::Picture),
            (false, Some(_)) => {
                let distribution = StudyId::Skewness.tabs().iter().position(|tab| tab.is_of_selection);
                request.with_page(StudyId::Skewness, distribution.expect("it is of one selection"))
            }
            (false, None) => request,
        }
    }
}

impl Pipeline {
    /// Adds studies to the results that this pipeline has just given.
    #[deprecated = "use `fulfil`"]
    pub fn study(&mut self, _: &dyn Store, results: &mut Results, wishes: &Wishes, watcher: Watcher) {
        fn part<T>(whole: Result<Option<Arc<T>>, Failure>, is_wished: bool) -> Option<Outcome<T>> {
            whole.transpose().filter(|_| is_wished)
        }
        self.fulfil(results, &wishes.request(), watcher);
        let (findings, memory) = (results.findings.clone(), &self.studies.studies.skewness.memory);
        let skewed = |(pick, outcome): &(Pick, Outcome<_>)| {
            let taste = pick.taste()?;
            Some((taste, outcome.clone().map(|_| memory.known_optimum(taste)).transpose()?.flatten()))
        };
        let skewness = findings.outputs.skewness.transpose();
        results.studies = Studies {
            backdrop: findings.backdrop,
            programs: results.texts.programs().filter(|_| wishes.programs).cloned().collect(),
            option_values: findings.outputs.options.filter(|_| results.additions.is_some()),
            backtest: findings.outputs.backtest,
            skewed: findings.resolved.iter().filter_map(skewed).collect(),
            surface: part(skewness.clone().map(|output| output?.surface.clone()), wishes.surface),
            distribution: part(skewness.map(|output| output?.distribution.clone()), wishes.distribution.is_some()),
        };
    }
}

impl Settings {
    /// Unless told otherwise, the reports have a backtest if any of its settings is changed.
    #[deprecated = "use `AnyStudy::is_reported`"]
    pub fn reports_backtest(&self) -> bool {
        StudyId::Backtest.is_reported(self, &[])
    }
}
