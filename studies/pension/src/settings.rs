//! The `[pension]` table.

use crate::words;
use cp_study::setting;
use cp_study::setting::{Declared, Kind, Setting, Value};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub(crate) plan: Plan,
    pub(crate) fund: Fund,
}

/// The rules that the liability follows from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub rate: f64,
    pub retirement_age: usize,
    pub retirement_service: usize,
    pub salary_growth: f64,
    pub salary_fade: f64,
    pub contribution: f64,
    pub benefit: f64,
    pub family: f64,
    pub each: f64,
    pub majority: usize,
    pub death_benefit: f64,
    /// By years of service; at least one, and the last goes on.
    pub withdrawal: Vec<f64>,
    pub refund: f64,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            rate: 0.05,
            retirement_age: 65,
            retirement_service: 0,
            salary_growth: 0.0,
            salary_fade: 0.0,
            contribution: 0.0,
            benefit: 0.8,
            family: 0.5,
            each: 0.1,
            majority: 21,
            death_benefit: 0.0,
            withdrawal: vec![0.0],
            refund: 1.0,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fund {
    pub assets: Option<f64>,
    pub hedge: Option<String>,
    pub hedge_duration: Option<f64>,
    /// That is in the estimates' returns, and not in the flows.
    pub inflation: f64,
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        let share = |own: Setting<Self>| {
            own.of_kind(Kind::Rate).only(|value| matches!(value, Value::Number(0.0..=1.0)), words::a_share)
        };
        let multiple =
            |own: Setting<Self>| own.only(|value| matches!(value, Value::Number(0.0..=20.0)), words::a_multiple);
        let rate = |own: Setting<Self>| {
            own.of_kind(Kind::Rate).only(|value| matches!(value, Value::Number(-0.2..=0.5)), words::a_rate)
        };
        let years = |own: Setting<Self>| own.only(|value| matches!(value, Value::Count(..=120)), words::some_years);
        let are_chances = |value: &Value| matches!(value, Value::Numbers(all) if !all.is_empty() && all.iter().all(|own| (0.0..=1.0).contains(own)));
        let has_money = |all: &Self| all.fund.assets.is_some();
        vec![
            rate(setting!("rate", words::rate, plan.rate)),
            years(setting!("retirement_age", words::retirement_age, plan.retirement_age)),
            years(setting!("retirement_service", words::retirement_service, plan.retirement_service)),
            rate(setting!("salary_growth", words::salary_growth, plan.salary_growth)),
            share(setting!("salary_fade", words::salary_fade, plan.salary_fade)),
            share(setting!("contribution", words::contribution, plan.contribution)),
            multiple(setting!("benefit", words::benefit, plan.benefit)).of_kind(Kind::Rate),
            share(setting!("family", words::family, plan.family)),
            share(setting!("each", words::each, plan.each)),
            years(setting!("majority", words::majority, plan.majority)),
            multiple(setting!("death_benefit", words::death_benefit, plan.death_benefit)),
            setting!("withdrawal", words::withdrawal, plan.withdrawal).only(are_chances, words::some_chances),
            multiple(setting!("refund", words::refund, plan.refund)).of_kind(Kind::Rate),
            setting!("assets", words::assets, fund.assets).of_kind(Kind::Money),
            setting!("hedge", words::hedge, fund.hedge).bearing_when(has_money),
            setting!("hedge_duration", words::hedge_duration, fund.hedge_duration)
                .only(|value| matches!(value, Value::Number(0.01..=200.0)), words::a_duration)
                .bearing_when(has_money),
            rate(setting!("inflation", words::inflation, fund.inflation)).bearing_when(has_money),
        ]
    }
}
