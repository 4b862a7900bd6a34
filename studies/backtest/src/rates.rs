//! From F's horizon to one interval, and from one interval to a year.

use cp_core::Horizon;
use cp_filter::Moments;
use cp_solver::Market;
use serde::{Deserialize, Serialize};

/// A return over one interval in yearly units: its mean times the intervals in a year, its deviation times their root.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Yearly {
    pub mean: f64,
    pub std: f64,
}

/// The interest on cash over one interval.
#[derive(Clone, Copy)]
pub(crate) struct Interest {
    pub lent: f64,
    pub borrowed: f64,
}

impl Interest {
    /// `horizon` is in intervals.
    pub(crate) fn new(market: Market, horizon: f64) -> Self {
        let [lent, borrowed] = [1.0, -1.0].map(|cash| (market.rate_on(cash).ln_1p() / horizon).exp_m1());
        Self { lent, borrowed }
    }
}

/// The moments of a simple return over one interval.
#[derive(Clone, Copy, Default)]
pub(crate) struct OverInterval {
    pub mean: f64,
    pub variance: f64,
}

impl OverInterval {
    /// Undoes F's step to the horizon, as if the portfolio were one asset.
    pub(crate) fn from_horizon(mean: f64, variance: f64, horizon: Horizon, moments: Moments) -> Self {
        let spreading = horizon.extrap.powf(2.0 * horizon.hurst);
        // A leveraged portfolio may expect to lose everything, as no lognormal one does.
        if moments != Moments::Lognormal || mean <= -1.0 {
            return Self { mean: mean / horizon.extrap, variance: variance / spreading };
        }
        let log_variance = (variance / (1.0 + mean).powi(2)).ln_1p();
        let log_mean = (mean.ln_1p() - log_variance / 2.0) / horizon.extrap;
        let mean = (log_mean + log_variance / spreading / 2.0).exp_m1();
        Self { mean, variance: (1.0 + mean).powi(2) * (log_variance / spreading).exp_m1() }
    }

    /// `year` is in intervals.
    pub(crate) fn yearly(self, year: f64) -> Yearly {
        Yearly { mean: self.mean * year, std: (self.variance * year).sqrt() }
    }
}
