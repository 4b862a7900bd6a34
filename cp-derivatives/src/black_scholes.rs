//! The value of a European option on a stock without dividends (Black and Scholes).

use crate::normal::upper_tail;

/// All that the value of an option depends on.
#[derive(Clone, Copy)]
pub(crate) struct Terms {
    /// 1 for a call, -1 for a put.
    pub side: f64,
    pub spot: f64,
    pub strike: f64,
    /// The log of what lent money grows to by the expiry.
    pub interest: f64,
    /// Of the log return up to the expiry.
    pub deviation: f64,
}

impl Terms {
    pub(crate) fn european(&self) -> f64 {
        let [with_stock, with_money] = self.chances_of_exercise();
        let value = self.side * (self.spot * with_stock - self.present_strike() * with_money);
        if value > 0.0 { value } else { 0.0 }
    }

    pub(crate) fn delta(&self) -> f64 {
        self.side * self.chances_of_exercise()[0] + 0.0
    }

    /// What exercise pays today.
    pub(crate) fn intrinsic(&self) -> f64 {
        (self.side * (self.spot - self.strike)).max(0.0)
    }

    /// The European value with no risk, and the one that it nears as the risk grows without end.
    pub(crate) fn bounds(&self) -> [f64; 2] {
        let least = (self.side * (self.spot - self.present_strike())).max(0.0);
        [least, if self.side > 0.0 { self.spot } else { self.present_strike() }]
    }

    /// The deviation at which the European value is `premium`. The value rises with it, so bisection cannot fail.
    pub(crate) fn implied_deviation(&self, premium: f64) -> Option<f64> {
        /// At this deviation an option has its highest value, to the last digit.
        const BOUNDLESS: f64 = 128.0;
        const HALVINGS: usize = 64;
        let value = |deviation: f64| Self { deviation, ..*self }.european();
        // Far in the money many deviations round to one value; a fair premium came from this one.
        if self.european() == premium {
            return Some(self.deviation);
        }
        let (mut low, mut high) = (0.0, BOUNDLESS);
        if premium <= value(low) || premium >= value(high) {
            return None;
        }
        for _ in 0..HALVINGS {
            let middle = (low + high) / 2.0;
            if value(middle) < premium { low = middle } else { high = middle }
        }
        Some(high)
    }

    fn present_strike(&self) -> f64 {
        self.strike * (-self.interest).exp()
    }

    /// N(d1) and N(d2) for a call; N(-d1) and N(-d2) for a put.
    fn chances_of_exercise(&self) -> [f64; 2] {
        let moneyness = (self.spot / self.strike).ln() + self.interest;
        let middle = if moneyness == 0.0 { 0.0 } else { moneyness / self.deviation };
        [middle + self.deviation / 2.0, middle - self.deviation / 2.0].map(|d| upper_tail(-self.side * d))
    }
}
