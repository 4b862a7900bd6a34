//! The `[tree]` table.

use crate::indicator::Indicator;
use crate::words;
use cp_core::Diagnostic;
use cp_study::setting;
use cp_study::setting::{Declared, Kind, Setting, Value};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub(crate) asset: Option<String>,
    pub(crate) indicators: Vec<String>,
    pub(crate) trade: Trade,
    pub(crate) test: f64,
    pub(crate) growth: Growth,
    pub(crate) search: bool,
}

/// When a purchase is sold, and what it must earn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trade {
    pub days: usize,
    pub gain: f64,
    pub loss: f64,
    pub cost: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Growth {
    pub convexity: f64,
    pub target: f64,
    pub span: usize,
}

impl Default for Settings {
    fn default() -> Self {
        const USUAL: &str = "return 5,return 20,high 20,high 60,low 20,low 60,average 10,average 50,rsi 14,risk 20";
        Self {
            asset: None,
            indicators: USUAL.split(',').map(String::from).collect(),
            trade: Trade { days: 5, gain: 0.03, loss: 0.01, cost: 0.01 },
            test: 0.3,
            growth: Growth { convexity: 2.0, target: 0.3, span: 8 },
            search: false,
        }
    }
}

impl Settings {
    pub(crate) fn indicators(&self) -> Result<Vec<Indicator>, Diagnostic> {
        let unknown = |text| Diagnostic::error(words::unknown_indicator(text)).hint(words::indicators_are());
        self.indicators.iter().map(|text| Indicator::parse(text).ok_or_else(|| unknown(text))).collect()
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        let share = |own: Setting<Self>| {
            own.of_kind(Kind::Rate).only(|value| matches!(value, Value::Number(0.0..1.0)), words::a_share)
        };
        let is_unsearched = |all: &Self| !all.search;
        vec![
            setting!("asset", words::asset, asset).of_kind(Kind::Series).usually(words::first_asset),
            setting!("indicators", words::indicators, indicators).of_kind(Kind::Phrases).only(
                |value| matches!(value, Value::List(all) if (1..=100).contains(&all.len())),
                words::some_indicators,
            ),
            setting!("days", words::days, trade.days)
                .only(|value| matches!(value, Value::Count(1..=1000)), words::some_days),
            share(setting!("gain", words::gain, trade.gain)),
            share(setting!("loss", words::loss, trade.loss)),
            share(setting!("cost", words::cost, trade.cost)),
            share(setting!("test", words::test, test)),
            setting!("search", words::search, search),
            setting!("convexity", words::convexity, growth.convexity)
                .only(|value| matches!(value, Value::Number(0.1..=20.0)), words::a_convexity)
                .bearing_when(is_unsearched),
            setting!("target", words::target, growth.target)
                .of_kind(Kind::Rate)
                .only(|value| matches!(value, Value::Number(0.0..=1.0)), words::a_doubt)
                .bearing_when(is_unsearched),
            setting!("span", words::span, growth.span)
                .only(|value| matches!(value, Value::Count(2..=30)), words::a_span),
        ]
    }

    fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        self.indicators().err().map(|error| ("indicators", error))
    }
}
