//! What can be asked of a project, and what each such thing needs.

use cp_pipeline::{Pick, Request, Settings, StudyId};
use cp_store::files;
use cp_study::{Outlet, Start};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Product {
    Graph,
    /// The chosen portfolios, in the layout of the report.
    Chosen,
    /// `REPORT.CP`.
    Report,
    /// `RFOLIOS.CP`.
    Calculator,
    /// The PDF, or its text and tables as Markdown or LaTeX.
    Document,
    Workbook,
    /// These three are tables.
    CriticalPoints,
    Selections,
    Estimates,
    /// As text.
    Study(StudyId),
    /// A study's figures on one sheet.
    Pictures(StudyId),
}

impl Product {
    /// The kinds of file that it can be; the first is the usual one.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Graph | Self::Pictures(_) => &["png", "svg", "pdf"],
            Self::Report | Self::Calculator => &["CP"],
            Self::Chosen | Self::Study(_) => &["txt"],
            Self::Document => &["pdf", "md", "tex"],
            Self::Workbook => &["xlsx"],
            Self::CriticalPoints | Self::Selections | Self::Estimates => &["csv"],
        }
    }

    /// The name to propose, without its extension.
    pub fn file_stem(self) -> &'static str {
        match self {
            Self::Graph => "frontier",
            Self::Report => files::REPORT.trim_end_matches(".CP"),
            Self::Calculator => files::RFOLIOS.trim_end_matches(".CP"),
            Self::Document | Self::Workbook => "report",
            Self::CriticalPoints => "critical-points",
            Self::Chosen | Self::Selections => "selections",
            Self::Estimates => "estimates",
            Self::Study(study) | Self::Pictures(study) => {
                study.about().command.map_or(study.about().name, |command| command.name)
            }
        }
    }

    /// The studies that go into it. `chosen` are the user's picks, if any.
    pub fn request(self, settings: &Settings, chosen: Vec<(String, Pick)>) -> Request {
        let usual_unless = |chosen: Vec<_>| Request::of_picks(if chosen.is_empty() { Pick::usual() } else { chosen });
        match self {
            Self::Graph => Request::of_picks(chosen).with_backdrop().with_variants(),
            Self::Chosen | Self::Selections => Request::of_picks(chosen),
            Self::Report => Request::of_picks(chosen).with_reported(settings, Outlet::Text),
            // A workbook holds all that the PDF does.
            Self::Document | Self::Workbook => {
                usual_unless(chosen).with_backdrop().with_reported(settings, Outlet::Pdf)
            }

            Self::Calculator | Self::CriticalPoints => Request::default(),
            Self::Estimates => {
                let studies = StudyId::ALL.iter().filter(|study| study.about().start == Start::Estimates);
                studies.fold(Request::default(), |request, study| request.with_study(*study, Outlet::Terminal))
            }
            Self::Study(study) => Request::of_picks(chosen).with_study(study, Outlet::Terminal),
            Self::Pictures(study) => Request::of_picks(chosen).with_study(study, Outlet::Picture),
        }
    }

    pub fn is_report(self) -> bool {
        matches!(self, Self::Report | Self::Document | Self::Workbook)
    }

    /// How far the stages must get.
    pub(crate) fn start(self) -> Start {
        match self {
            Self::Study(study) | Self::Pictures(study) => study.about().start,
            Self::Estimates => Start::Estimates,
            Self::Graph
            | Self::Chosen
            | Self::Report
            | Self::Calculator
            | Self::Document
            | Self::Workbook
            | Self::CriticalPoints
            | Self::Selections => Start::Frontier,
        }
    }
}
