//! What a backtest is asked, and the `[backtest]` table of `critical-point.toml`.

use crate::{messages, words};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Message, Source};
use cp_filter::{Keyword, PriceFile};
use cp_solver::{Choice, Market};
use cp_study::setting::{Declared, Kind, Setting};
use cp_study::{keyword_fields, setting};
use serde::{Deserialize, Serialize};

pub(crate) const SETTINGS_FILE: &str = "critical-point.toml";
pub(crate) const LEAST_SAMPLES: usize = 2;
pub(crate) const USUAL_CARRY: &str = "held";

/// A project, and the portfolios to follow through its history.
#[derive(Clone, Copy, Debug)]
pub struct Study<'a> {
    pub files: &'a [PriceFile],
    pub filter: &'a cp_filter::Settings,
    pub market: Market,
    pub model: &'a Source,
    pub settings: &'a Settings,
    /// Each with its label.
    pub choices: &'a [(String, Choice)],
    /// Whether to follow portfolios along the whole frontier too, for [`Backtest::promised`](crate::Backtest::promised).
    /// If the model carries holdings, each of them takes a solve of its own on every date.
    pub follows_frontier: bool,
    /// For all the searches together, if the model counts holdings.
    pub seconds: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The returns behind each decision; if none, F's, or half of the history where F takes the common span.
    pub samples: Option<usize>,
    pub window: Window,
    /// The first decision is on the first sample date from then on; if none, as early as `samples` allows.
    pub start: Option<NaiveDate>,
    /// Intervals between decisions; if none, a month's worth.
    pub every: Option<usize>,
    /// A share of the value traded.
    pub cost: f64,
    /// A series to buy and hold.
    pub benchmark: Option<String>,
    /// The model's vector of present holdings; empty to carry none.
    pub carry: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            samples: None,
            window: Window::Rolling,
            start: None,
            every: None,
            cost: 0.0,
            benchmark: None,
            carry: USUAL_CARRY.to_owned(),
        }
    }
}

impl Settings {
    /// The first key whose value cannot be used, and why.
    pub fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        const MEANINGFUL: [&str; 9] =
            ["all", "er", "std", "short", "shortable", "Hurst", "extrap", "sample", "interval"];
        let (key, message) = if self.samples.is_some_and(|samples| samples < LEAST_SAMPLES) {
            ("samples", messages::at_least("samples", LEAST_SAMPLES))
        } else if self.every == Some(0) {
            ("every", messages::at_least("every", 1_usize))
        } else if !(0.0..1.0).contains(&self.cost) {
            ("cost", messages::cost_range())
        } else if MEANINGFUL.contains(&self.carry.as_str()) {
            ("carry", messages::carry_has_meaning(&self.carry))
        } else {
            return None;
        };
        Some((key, Diagnostic::error(message)))
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!("samples", words::backtest_samples, samples).usually(words::automatic),
            setting!("window", words::backtest_window, window),
            setting!("start", words::backtest_start, start).usually(words::automatic),
            setting!("every", words::backtest_every, every).usually(words::a_months_worth),
            setting!("cost", words::backtest_cost, cost).of_kind(Kind::Rate),
            setting!("benchmark", words::benchmark, benchmark).of_kind(Kind::Series).usually(words::market_benchmark),
            setting!("carry", words::carry, carry),
        ]
    }

    fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        self.fault()
    }
}

/// Which returns stand behind a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Window {
    /// The latest `samples`.
    Rolling,
    /// Every return so far.
    Expanding,
}

impl Keyword for Window {
    const WORDS: &'static [(Self, &'static [&'static str])] =
        &[(Self::Rolling, &["rolling"]), (Self::Expanding, &["expanding"])];

    fn label(self) -> Message {
        match self {
            Self::Rolling => words::window_rolling(),
            Self::Expanding => words::window_expanding(),
        }
    }
}

keyword_fields!(Window);
