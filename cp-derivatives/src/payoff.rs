//! Calls, puts and stocks as one shape, `alpha + beta e^X` on a half-line, and the moments of that shape.
//!
//! Weighting a normal law by `e^(iX + jY)` only shifts its mean. So `E[e^(iX + jY); X, Y in half-lines]`
//! is a lognormal moment times the probability of the half-lines under the shifted law.

use crate::law::{Law, LogReturn};
use crate::messages;
use crate::normal::{joint_upper_tail, upper_tail};
use cp_core::{Contract, Diagnostic};

/// What one unit of money becomes.
#[derive(Clone, Copy)]
pub(crate) struct Payoff {
    x: LogReturn,
    /// Alpha and beta: the factors of `e^(0 X)` and `e^(1 X)`.
    factors: [f64; 2],
    /// It pays where `side * X > side * edge`.
    side: f64,
    edge: f64,
}

impl Payoff {
    pub(crate) fn of_stock(law: &Law, asset: usize) -> Result<Self, Diagnostic> {
        Ok(Self { x: law.log_return(asset, 1.0)?, factors: [0.0, 1.0], side: 1.0, edge: f64::NEG_INFINITY })
    }

    pub(crate) fn of_option(law: &Law, name: &str, contract: &Contract) -> Result<Self, Diagnostic> {
        let Contract { kind, premium, spot, strike, .. } = *contract;
        let x = law.to_expiry(name, contract)?;
        if !(premium.is_finite() && premium > 0.0) {
            return Err(Diagnostic::error(messages::bad_terms(name)));
        }
        let side = kind.side();
        Ok(Self { x, factors: [-side * strike / premium, side * spot / premium], side, edge: (strike / spot).ln() })
    }

    pub(crate) fn mean(&self) -> f64 {
        if self.x.variance == 0.0 {
            return (self.factors[0] + self.factors[1] * self.x.mean.exp()).max(0.0);
        }
        self.terms().map(|(i, weight)| weight * upper_tail(self.threshold(i * self.x.variance))).sum::<f64>().max(0.0)
    }

    pub(crate) fn covariance(&self, other: &Self, law: &Law) -> Result<f64, Diagnostic> {
        let (x, y) = (self.x, other.x);
        if x.variance == 0.0 || y.variance == 0.0 {
            return Ok(0.0);
        }
        let covariance = law.covariance(&x, &y)?;
        let correlation = (self.side * other.side * covariance / (x.variance * y.variance).sqrt()).clamp(-1.0, 1.0);
        let mut total = 0.0;
        for (i, x_weight) in self.terms() {
            for (j, y_weight) in other.terms() {
                let together = joint_upper_tail(
                    self.threshold(i * x.variance + j * covariance),
                    other.threshold(j * y.variance + i * covariance),
                    correlation,
                );
                let apart = upper_tail(self.threshold(i * x.variance)) * upper_tail(other.threshold(j * y.variance));
                // Subtracting term by term keeps the digits when the option is all but sure to pay.
                total += x_weight * y_weight * ((i * j * covariance).exp_m1() * together + (together - apart));
            }
        }
        Ok(total)
    }

    /// Each power i, with its factor times `E[e^(iX)]`.
    fn terms(&self) -> impl Iterator<Item = (f64, f64)> {
        let expected_growth = (self.x.mean + self.x.variance / 2.0).exp();
        [(0.0, self.factors[0]), (1.0, self.factors[1] * expected_growth)].into_iter().filter(|term| term.1 != 0.0)
    }

    /// The edge in standard deviations, when the mean of X is moved by `shift`.
    fn threshold(&self, shift: f64) -> f64 {
        self.side * (self.edge - self.x.mean - shift) / self.x.variance.sqrt()
    }
}
