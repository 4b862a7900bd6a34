//! A rate or the benchmark, over F's sample.

use super::moments;
use crate::Settings;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Yardstick {
    pub name: String,
    /// Simple ones, over one interval.
    pub returns: Vec<f64>,
    /// These two are over the horizon, as they would be for an asset.
    pub er: f64,
    pub std: f64,
}

impl Yardstick {
    /// `prices` are those on the sample's dates, and `horizon` is in intervals.
    pub(super) fn new(name: &str, prices: &[f64], horizon: f64, settings: &Settings) -> Self {
        Self::of_growth(name, prices.array_windows().map(|[before, after]| after / before), horizon, settings)
    }

    pub(super) fn of_growth(
        name: &str,
        growth: impl ExactSizeIterator<Item = f64> + Clone,
        horizon: f64,
        settings: &Settings,
    ) -> Self {
        let averaged = growth.clone().map(|growth| moments::return_of(growth, settings.moments));
        let (deviations, means) = moments::centred(DMatrix::from_iterator(growth.len(), 1, averaged));
        let variance = deviations.norm_squared() / moments::divisor(deviations.nrows(), settings.moments);
        let (er, variance) = moments::over_horizon(&means, DMatrix::from_element(1, 1, variance), horizon, settings);
        let returns = growth.map(|growth| growth - 1.0).collect();
        Self { name: name.to_owned(), returns, er: er[0], std: variance[(0, 0)].sqrt() }
    }
}
