//! The panes by name.

use crate::text;
use cp_core::Message;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Pane {
    Editor,
    Messages,
    Graph,
    Composition,
    Data,
    Report,
    Help,
    Template,
    Points,
    Calculator,
    /// These three join the layout only when they are asked for.
    Studies,
    Task,
    Marks,
}

impl Pane {
    /// Those of the first screen.
    pub(crate) const ALL: [Self; 10] = [
        Self::Editor,
        Self::Messages,
        Self::Graph,
        Self::Composition,
        Self::Data,
        Self::Report,
        Self::Help,
        Self::Template,
        Self::Points,
        Self::Calculator,
    ];

    pub(crate) const OCCASIONAL: [Self; 3] = [Self::Studies, Self::Task, Self::Marks];

    pub(crate) fn control(self) -> Message {
        match self {
            Self::Editor => text::pane_editor(),
            Self::Messages => text::pane_messages(),
            Self::Graph => text::pane_graph(),
            Self::Composition => text::pane_composition(),
            Self::Data => text::pane_data(),
            Self::Report => text::pane_report(),
            Self::Help => text::pane_help(),
            Self::Template => text::pane_template(),
            Self::Points => text::pane_points(),
            Self::Calculator => text::pane_calculator(),
            Self::Studies => text::pane_studies(),
            Self::Task => text::pane_task(),
            Self::Marks => text::pane_marks(),
        }
    }
}

/// The pages of [`Pane::Data`].
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DataPage {
    Prices,
    Roles,
    Benchmark,
    Estimates,
    Correlations,
    MarketLine,
    Views,
    Betas,
    Typing,
}
