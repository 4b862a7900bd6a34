//! The joint normal law of the base assets' log returns, at any times.

use crate::messages;
use cp_core::{Contract, Diagnostic, Estimates};

/// An implied correlation may pass ±1 by this much through rounding.
const ROUNDING: f64 = 1e-6;

pub(crate) struct Law<'a> {
    pub base: &'a Estimates,
}

/// One asset's log return from now to some time.
#[derive(Clone, Copy)]
pub(crate) struct LogReturn {
    asset: usize,
    /// As a share of the horizon.
    pub time: f64,
    pub mean: f64,
    pub variance: f64,
}

impl<'a> Law<'a> {
    pub(crate) fn new(base: &'a Estimates) -> Self {
        Self { base }
    }

    /// `time` is a share of the horizon.
    pub(crate) fn log_return(&self, asset: usize, time: f64) -> Result<LogReturn, Diagnostic> {
        let er = self.base.er()[asset];
        if er <= -1.0 {
            let message = messages::loses_everything(&self.base.assets()[asset], er);
            return Err(Diagnostic::error(message).hint(messages::er_is_a_fraction()));
        }
        let variance = self.at_horizon(asset, asset);
        Ok(LogReturn {
            asset,
            time,
            mean: (er.ln_1p() - variance / 2.0) * time,
            variance: variance * self.growth(time),
        })
    }

    /// The log return of an option's underlying up to its expiry.
    pub(crate) fn to_expiry(&self, name: &str, contract: &Contract) -> Result<LogReturn, Diagnostic> {
        let Contract { ref underlying, trading_days, spot, strike, .. } = *contract;
        let unknown = || Diagnostic::error(messages::unknown_underlying(name, underlying));
        let asset = self.base.assets().position(underlying).ok_or_else(unknown)?;
        if ![trading_days, spot, strike].iter().all(|term| term.is_finite() && *term > 0.0) {
            return Err(Diagnostic::error(messages::bad_terms(name)));
        }
        self.log_return(asset, trading_days / self.base.horizon_in_trading_days())
    }

    pub(crate) fn covariance(&self, x: &LogReturn, y: &LogReturn) -> Result<f64, Diagnostic> {
        let (a, b) = (x.asset, y.asset);
        let (covariance, bound) = (self.at_horizon(a, b), (self.at_horizon(a, a) * self.at_horizon(b, b)).sqrt());
        if covariance.is_nan() || covariance.abs() > (1.0 + ROUNDING) * bound {
            let names = self.base.assets();
            return Err(
                Diagnostic::error(messages::not_lognormal(&names[a], &names[b])).hint(messages::weaken_correlation())
            );
        }
        let overlap = (self.growth(x.time) + self.growth(y.time) - self.growth((x.time - y.time).abs())) / 2.0;
        Ok(covariance.min(bound).max(-bound) * overlap)
    }

    fn at_horizon(&self, a: usize, b: usize) -> f64 {
        (self.base.covariance(a, b) / ((1.0 + self.base.er()[a]) * (1.0 + self.base.er()[b]))).ln_1p()
    }

    fn growth(&self, time: f64) -> f64 {
        time.powf(2.0 * self.base.horizon().hurst)
    }
}

/// A riskless asset may still have correlations, and an option's must fit them: they are those of a very small risk.
pub(crate) fn with_some_risk(base: &Estimates) -> Result<Estimates, Diagnostic> {
    const VERY_SMALL: f64 = 1e-5;
    let std = base.std().iter().map(|std| if *std == 0.0 { VERY_SMALL } else { *std }).collect();
    Estimates::new(base.assets().clone(), base.er().to_vec(), std, base.correlation().clone(), base.horizon())
}
