//! From F's horizon to one interval, and from one interval to a year.

use cp_core::Horizon;
use cp_filter::{Moments, Panel, Track};
use cp_solver::Market;
use serde::{Deserialize, Serialize};

/// A return over one interval in yearly units: its mean times the intervals in a year, its deviation times their root.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Yearly {
    pub mean: f64,
    pub std: f64,
}

/// What cash earns, and what a loan costs.
#[derive(Clone, Copy)]
pub(crate) struct Interest<'a> {
    pub lent: Accrual<'a>,
    pub borrowed: Accrual<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Accrual<'a> {
    /// Over one interval.
    Fixed(f64),
    Series(&'a Track),
}

impl<'a> Interest<'a> {
    pub(crate) const NONE: Self = Self { lent: Accrual::Fixed(0.0), borrowed: Accrual::Fixed(0.0) };

    /// `typed` are the rates that are numbers, and `horizon` is in intervals.
    pub(crate) fn new(typed: Market, panel: &'a Panel, horizon: f64) -> Self {
        let fixed = |rate: f64| Accrual::Fixed((rate.ln_1p() / horizon).exp_m1());
        let [lend, borrow] = panel.rate_tracks().map(|track| track.map(Accrual::Series));
        let lent = lend.unwrap_or_else(|| fixed(typed.lend().unwrap_or(0.0)));
        Self { lent, borrowed: borrow.or(typed.borrow().map(fixed)).unwrap_or(lent) }
    }
}

impl Accrual<'_> {
    /// From a date to the next.
    pub(crate) fn after(self, date: usize) -> f64 {
        match self {
            Self::Fixed(rate) => rate,
            Self::Series(track) => track.prices_from(date + 1)[0] / track.prices_from(date)[0] - 1.0,
        }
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
