//! The horizon and the sample, in words.

use crate::{Results, messages};
use cp_core::{Estimates, Horizon, Message, Period};

impl Results {
    /// Such as "a year" or "30 months". None if the estimates do not say, as those of a textbook need not.
    pub fn horizon(&self) -> Option<Message> {
        let estimates = self.any_estimates()?;
        let is_stated =
            estimates.notes.period.is_some() || estimates.horizon().trading_days() != Horizon::default().trading_days();
        is_stated.then(|| length(estimates, estimates.horizon().trading_days()))
    }

    /// What one return of the sample is over. None unless the estimates come from prices.
    pub fn interval(&self) -> Option<Message> {
        let estimates = &self.filtered.as_ref()?.estimates;
        Some(length(estimates, estimates.horizon().interval))
    }

    /// How many returns, how long each, and from when to when. None unless the estimates come from prices.
    pub fn sample(&self) -> Option<Message> {
        let filtered = self.filtered.as_ref()?;
        let (first, last) = filtered.span;
        Some(messages::sample_span(
            filtered.estimates.horizon().sample,
            self.interval()?,
            first.to_string(),
            last.to_string(),
        ))
    }

    /// D's, or else F's.
    pub fn any_estimates(&self) -> Option<&Estimates> {
        self.estimates.as_deref().or(self.filtered.as_deref().map(|filtered| &filtered.estimates))
    }
}

/// Of so many rows of the estimates' calendar.
fn length(estimates: &Estimates, rows: f64) -> Message {
    let period = estimates.notes.period.unwrap_or(Period::TradingDay);
    let rows = cp_core::text::rounded(rows, 10);
    let days = cp_core::text::rounded(rows * period.trading_days(), 8);
    match (period, rows) {
        (Period::Week, 52.0) => messages::a_year(),
        _ if days == Period::Year.trading_days() => messages::a_year(),
        (Period::Week, 1.0) => messages::a_week(),
        (Period::Week, _) => messages::weeks(rows),
        (Period::Month, 1.0) => messages::a_month(),
        (Period::Month, _) => messages::months(rows),
        (Period::Quarter, 1.0) => messages::a_quarter(),
        (Period::Quarter, _) => messages::months(3.0 * rows),
        (Period::Year, _) => messages::years(rows),
        (_, 1.0) => messages::a_day(),
        (Period::TradingDay, _) => messages::trading_days(rows),
        _ => messages::days(rows),
    }
}
