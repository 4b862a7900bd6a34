//! The textbook's single-index inputs, and the estimates that follow from them.

use crate::OwnEstimates;
use cp_core::{Estimates, Value};

/// Each asset's return is its beta times the market's, and a residual that is correlated with nothing.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SingleIndex {
    pub betas: Vec<f64>,
    pub residual_risks: Vec<f64>,
    pub market_return: f64,
    pub market_risk: f64,
    pub riskless_rate: f64,
}

impl SingleIndex {
    /// Its names in `MODPS.CP`, in the order of the fields.
    pub(crate) const NAMES: [&str; 5] = ["beta", "residual_std", "market_er", "market_std", "market_rf"];

    /// On the security market line.
    pub fn fair_return(&self, asset: usize) -> f64 {
        tidy(self.riskless_rate + self.betas[asset] * (self.market_return - self.riskless_rate))
    }

    /// An asset whose return is none gets its [fair](Self::fair_return) one.
    pub fn estimates(self, names: Vec<String>, returns: &[Option<f64>]) -> OwnEstimates {
        let correlation = |i: usize, j: usize| match self.risk(i) * self.risk(j) {
            _ if i == j => 1.0,
            0.0 => 0.0,
            both => tidy(self.covariance(i, j) / both),
        };
        OwnEstimates {
            er: returns.iter().zip(0..).map(|(own, asset)| own.unwrap_or_else(|| self.fair_return(asset))).collect(),
            std: Some((0..names.len()).map(|asset| tidy(self.risk(asset))).collect()),
            triangle: (0..names.len()).map(|i| (0..=i).map(|j| correlation(i, j)).collect()).collect(),
            names,
            single_index: Some(self),
        }
    }

    /// None unless the estimates name these inputs, and still follow from them.
    pub(crate) fn behind(estimates: &Estimates) -> Option<Self> {
        const ROUNDING: f64 = 1e-10;
        let [Some(betas), Some(residual_risks), Some(er), Some(std), Some(rate)] =
            Self::NAMES.map(|name| estimates.notes.values.get(name))
        else {
            return None;
        };
        let size = estimates.assets().len();
        let vector = |value: &Value| (0..size).map(|asset| value.at(asset)).collect();
        let inputs = Self {
            betas: vector(betas),
            residual_risks: vector(residual_risks),
            market_return: er.at(0),
            market_risk: std.at(0),
            riskless_rate: rate.at(0),
        };
        let agrees = |i, j| {
            (inputs.covariance(i, j) - estimates.covariance(i, j)).abs() <= ROUNDING * inputs.risk(i) * inputs.risk(j)
        };
        (0..size).all(|i| (0..=i).all(|j| agrees(i, j))).then_some(inputs)
    }

    fn covariance(&self, i: usize, j: usize) -> f64 {
        let own = if i == j { self.residual_risks[i].powi(2) } else { 0.0 };
        self.betas[i] * self.betas[j] * self.market_risk.powi(2) + own
    }

    fn risk(&self, asset: usize) -> f64 {
        self.covariance(asset, asset).sqrt()
    }
}

/// Without the last digits, which only arithmetic in binary has put there.
fn tidy(number: f64) -> f64 {
    cp_core::text::rounded(number, 14)
}
