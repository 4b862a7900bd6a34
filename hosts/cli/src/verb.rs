//! The commands, by what they do.

use cp_pipeline::{Stage, StudyId};

#[derive(Clone, Copy)]
pub(crate) enum Verb {
    New,
    Pack,
    Work(Work),
    Mark,
    Completions,
}

/// Those that start with the stages.
#[derive(Clone, Copy)]
pub(crate) enum Work {
    Run,
    Stage(Stage),
    Select,
    Report,
    Calc,
    Plot,
    Study(StudyId, cp_study::Command),
}

impl Verb {
    /// In the order of the help.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let studies = StudyId::ALL.iter().filter_map(|study| Some(Work::Study(*study, study.about().command?)));
        let works = [Work::Run].into_iter().chain(Stage::ALL.map(Work::Stage));
        let works = works.chain([Work::Select, Work::Report, Work::Calc, Work::Plot]).chain(studies);
        [Self::New, Self::Pack].into_iter().chain(works.map(Self::Work)).chain([Self::Mark, Self::Completions])
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Pack => "pack",
            Self::Work(Work::Run) => "run",
            Self::Work(Work::Stage(stage)) => stage.command(),
            Self::Work(Work::Select) => "select",
            Self::Work(Work::Report) => "report",
            Self::Work(Work::Calc) => "calc",
            Self::Work(Work::Plot) => "plot",
            Self::Work(Work::Study(_, command)) => command.name,
            Self::Mark => "mark",
            Self::Completions => "completions",
        }
    }
}
