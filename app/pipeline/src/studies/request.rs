//! Which studies are wanted, and for where.

use super::StudyId;
use crate::{Pick, Settings};
use cp_study::Outlet;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The chosen portfolios, with their labels.
    pub picks: Vec<(String, Pick)>,
    /// The one that the window is showing.
    pub current: Option<Pick>,
    /// Whatever the graph's options ask for.
    pub backdrop: bool,
    /// The variants' curves, for the graph.
    pub variants: bool,
    /// Of two wishes for one study, the first counts.
    pub studies: Vec<Wish>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wish {
    pub study: StudyId,
    pub outlet: Outlet,
    /// A place among its tabs; none for all that go to the outlet.
    pub page: Option<usize>,
}

impl Request {
    pub fn of_picks(picks: Vec<(String, Pick)>) -> Self {
        Self { picks, ..Self::default() }
    }

    pub fn with_backdrop(self) -> Self {
        Self { backdrop: true, ..self }
    }

    pub fn with_variants(self) -> Self {
        Self { variants: true, ..self }
    }

    pub fn with_study(mut self, study: StudyId, outlet: Outlet) -> Self {
        self.studies.push(Wish { study, outlet, page: None });
        self
    }

    /// For the window.
    pub fn with_page(mut self, study: StudyId, page: usize) -> Self {
        self.studies.insert(0, Wish { study, outlet: Outlet::Window, page: Some(page) });
        self
    }

    /// With every study that belongs in this kind of report.
    pub fn with_reported(mut self, settings: &Settings, outlet: Outlet) -> Self {
        for study in StudyId::ALL {
            if study.goes_to(outlet) && study.is_reported(settings, &self.picks) {
                self = self.with_study(*study, outlet);
            }
        }
        self
    }

    /// Whether it can take much longer than the stages.
    pub fn is_slow(&self) -> bool {
        self.has_slow_study() || self.every_pick().any(|pick| pick.taste().is_some())
    }

    /// Whether any of its studies can do without one.
    pub fn has_study_without_frontier(&self) -> bool {
        self.studies.iter().any(|wish| wish.study.about().start == cp_study::Start::Anywhere)
    }

    pub fn has_slow_study(&self) -> bool {
        self.studies.iter().any(|wish| wish.study.about().is_slow)
    }

    pub(super) fn every_pick(&self) -> impl Iterator<Item = Pick> {
        self.picks.iter().map(|(_, pick)| *pick).chain(self.current)
    }
}
