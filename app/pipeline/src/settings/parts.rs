//! The sections of the PDF that belong to no study, and that the student may leave out.

use super::{Settings, words};
use cp_core::Message;
use cp_study::setting::{Field, Kind, Refusal, Setting};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Part {
    Notes,
    Data,
    Estimates,
    Correlations,
    Benchmark,
    Beliefs,
    Model,
    Points,
    Composition,
    Folios,
}

impl Part {
    /// In the order of the PDF.
    pub const ALL: [Self; 10] = [
        Self::Notes,
        Self::Data,
        Self::Estimates,
        Self::Correlations,
        Self::Benchmark,
        Self::Beliefs,
        Self::Model,
        Self::Points,
        Self::Composition,
        Self::Folios,
    ];

    /// Its key of `[report]`.
    pub(super) fn setting(self) -> Setting<Settings> {
        let (key, label): (_, fn() -> Message) = match self {
            Self::Notes => ("notes", words::part_notes),
            Self::Data => ("data", words::part_data),
            Self::Estimates => ("estimates", words::part_estimates),
            Self::Correlations => ("correlations", words::part_correlations),
            Self::Benchmark => ("benchmark", words::part_benchmark),
            Self::Beliefs => ("views", words::part_beliefs),
            Self::Model => ("model", words::part_model),
            Self::Points => ("points", words::part_points),
            Self::Composition => ("composition", words::part_composition),
            Self::Folios => ("folios", words::part_folios),
        };
        let set = move |all: &mut Settings, value: Option<_>| {
            if value.map_or(Some(true), bool::of_value).ok_or(Refusal::Unfit)? {
                all.report.left_out.remove(&self);
            } else {
                all.report.left_out.insert(self);
            }
            Ok(())
        };
        Setting::new(key, label, Kind::Truth, move |all| (!all.report.left_out.contains(&self)).value(), set)
    }
}
