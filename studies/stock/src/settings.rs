//! The `[stock]` table.

use crate::words;
use cp_core::Diagnostic;
use cp_study::setting;
use cp_study::setting::{Declared, Kind, Setting, Value};
use serde::{Deserialize, Serialize};

/// Values, each with its chance.
pub(crate) type Distribution = Vec<[f64; 2]>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub(crate) periods: Option<usize>,
    pub(crate) demand: Option<Distribution>,
    pub(crate) price: Option<Distribution>,
    pub(crate) order_cost: f64,
    pub(crate) revenue: f64,
    pub(crate) salvage: f64,
    pub(crate) lost: f64,
    pub(crate) holding: f64,
    pub(crate) shortage: f64,
    pub(crate) discount: f64,
    pub(crate) capacity: usize,
    pub(crate) must_serve: bool,
    pub(crate) seed: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            periods: None,
            demand: None,
            price: None,
            order_cost: 0.0,
            revenue: 0.0,
            salvage: 0.0,
            lost: 0.0,
            holding: 0.0,
            shortage: 0.0,
            discount: 1.0,
            capacity: 200,
            must_serve: false,
            seed: 1,
        }
    }
}

impl Settings {
    /// What is left of a stock after a demand that exceeds it by `-margin`, or leaves `margin`.
    pub(crate) fn left(&self, margin: f64) -> f64 {
        if margin < 0.0 { (1.0 - self.lost) * margin } else { margin }
    }
}

impl Declared for Settings {
    fn settings() -> Vec<Setting<Self>> {
        let sum = |own: Setting<Self>| own.only(|value| matches!(value, Value::Number(0.0..=1e15)), words::a_sum);
        let share = |own: Setting<Self>| {
            own.of_kind(Kind::Rate).only(|value| matches!(value, Value::Number(0.0..=1.0)), words::a_share)
        };
        let may_lack = |all: &Self| !all.must_serve;
        vec![
            setting!("periods", words::periods, periods)
                .only(|value| matches!(value, Value::Count(1..=2000)), words::some_periods),
            setting!("demand", words::demand, demand),
            setting!("price", words::price, price),
            sum(setting!("order_cost", words::order_cost, order_cost)),
            sum(setting!("revenue", words::revenue, revenue)),
            setting!("salvage", words::salvage, salvage)
                .only(|value| matches!(value, Value::Number(-1e15..=1e15)), words::any_sum),
            sum(setting!("holding", words::holding, holding)),
            setting!("must_serve", words::must_serve, must_serve),
            share(setting!("lost", words::lost, lost)).bearing_when(may_lack),
            sum(setting!("shortage", words::shortage, shortage)).bearing_when(may_lack),
            share(setting!("discount", words::discount, discount)),
            setting!("capacity", words::capacity, capacity)
                .only(|value| matches!(value, Value::Count(..=1_000_000)), words::a_capacity),
            setting!("seed", words::seed, seed),
        ]
    }

    fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        let of = |key, own: &Option<Distribution>, largest| Some((key, fault(key, own.as_ref()?, largest)?));
        of("demand", &self.demand, 1e6).or_else(|| of("price", &self.price, 1e15))
    }
}

fn fault(key: &str, pairs: &Distribution, largest: f64) -> Option<Diagnostic> {
    const MOST_VALUES: usize = 1000;
    let total: f64 = pairs.iter().map(|[_, chance]| chance).sum();
    let is_unfit = |[value, chance]: &[f64; 2]| !(0.0..=largest).contains(value) || *chance < 0.0;
    if pairs.len() > MOST_VALUES || pairs.iter().any(is_unfit) {
        return Some(
            Diagnostic::error(words::unfit_distribution(key, MOST_VALUES, largest)).hint(words::write_pairs()),
        );
    }
    // Thirds may be written to six digits.
    ((total - 1.0).abs() > 1e-5)
        .then(|| Diagnostic::error(words::chances_add_to(key, total)).hint(words::write_pairs()))
}
