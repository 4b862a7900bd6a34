//! The `[outlook]` table.

use crate::words;
use cp_core::Message;
use cp_filter::Keyword;
use cp_study::setting::{Declared, Kind, Setting, Value};
use cp_study::{keyword_fields, setting};
use serde::{Deserialize, Serialize};

/// Every sum is in today's money.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    pub money: f64,
    /// Added at each month's end; negative to spend.
    pub monthly: f64,
    pub years: usize,
    /// A year.
    pub inflation: f64,
    pub goal: Option<f64>,
    pub paths: usize,
    pub returns: Returns,
    pub seed: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            money: 10_000.0,
            monthly: 0.0,
            years: 20,
            inflation: 0.0,
            goal: None,
            paths: 10_000,
            returns: Returns::Lognormal,
            seed: 1,
        }
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!("money", words::money, money)
                .of_kind(Kind::Sum)
                .only(|own| matches!(own, Value::Number(0.0..=1e15)), words::a_start),
            setting!("monthly", words::monthly, monthly)
                .of_kind(Kind::Sum)
                .only(|own| matches!(own, Value::Number(-1e15..=1e15)), words::a_flow),
            setting!("years", words::years, years).only(|own| matches!(own, Value::Count(1..=100)), words::some_years),
            setting!("inflation", words::inflation, inflation)
                .of_kind(Kind::Rate)
                .only(|own| matches!(own, Value::Number(-0.5..1.0)), words::an_inflation),
            setting!("goal", words::goal, goal).of_kind(Kind::Money),
            setting!("returns", words::returns, returns),
            setting!("paths", words::paths, paths)
                .only(|own| matches!(own, Value::Count(100..=1_000_000)), words::some_paths),
            setting!("seed", words::seed, seed),
        ]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Returns {
    Lognormal,
    History,
}

impl Keyword for Returns {
    const WORDS: &'static [(Self, &'static [&'static str])] =
        &[(Self::Lognormal, &["lognormal"]), (Self::History, &["history"])];

    fn label(self) -> Message {
        match self {
            Self::Lognormal => words::lognormal(),
            Self::History => words::history(),
        }
    }
}

keyword_fields!(Returns);
