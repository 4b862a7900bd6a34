//! The tables of `critical-point.toml` whose keys are declared.

use super::Settings;
use crate::StudyId;
use cp_core::Diagnostic;
use cp_study::setting::Setting;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    Filter,
    Market,
    Risk,
    Numbers,
    Graph,
    Report,
    Study(StudyId),
    Solver,
}

impl Section {
    /// Those that have settings.
    pub fn all() -> impl Iterator<Item = Self> {
        let studies = StudyId::ALL.iter().copied().map(Self::Study).filter(|study| !study.settings().is_empty());
        [Self::Filter, Self::Market, Self::Risk, Self::Numbers, Self::Graph, Self::Report]
            .into_iter()
            .chain(studies)
            .chain([Self::Solver])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Filter => "filter",
            Self::Market => "market",
            Self::Risk => "risk",
            Self::Numbers => "numbers",
            Self::Graph => "graph",
            Self::Report => "report",
            Self::Study(study) => study.about().name,
            Self::Solver => "solver",
        }
    }

    pub fn settings(self) -> Vec<Setting<Settings>> {
        match self {
            Self::Filter => Settings::of_filter(),
            Self::Market => Settings::of_market(),
            Self::Risk => Settings::of_risk(),
            Self::Numbers => Settings::of_numbers(),
            Self::Graph => Settings::of_graph(),
            Self::Report => Settings::of_report(),
            Self::Study(study) => study.worker().settings(),
            Self::Solver => Settings::of_solver(),
        }
    }

    /// The first key whose value does not go with the others, and why.
    pub fn fault(self, settings: &Settings) -> Option<(&'static str, Diagnostic)> {
        match self {
            Self::Filter => settings.filter.fault(),
            Self::Study(study) => study.worker().fault(settings),
            Self::Market | Self::Risk | Self::Numbers | Self::Graph | Self::Report | Self::Solver => None,
        }
    }
}
