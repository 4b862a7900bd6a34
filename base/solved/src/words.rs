//! The horizon and the sample, in words.

use crate::{Run, messages};
use cp_core::{Estimates, Horizon, Message, Period};

impl<'a> Run<'a> {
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
        Some(messages::sample_span(filtered.estimates.horizon().sample, self.interval()?, first, last))
    }

    /// The sample's intervals in a year. None unless the estimates come from prices.
    pub fn intervals_a_year(&self) -> Option<f64> {
        self.filtered.as_ref().map(|filtered| filtered.rows_a_year / filtered.estimates.horizon().interval)
    }

    /// None if the estimates do not say what their horizon is.
    #[doc(hidden)]
    pub fn horizon_in_years(&self) -> Option<f64> {
        let estimates = self.horizon().and(self.any_estimates())?;
        let rows_a_year = match (self.filtered, estimates.notes.period) {
            (Some(filtered), _) => filtered.rows_a_year,
            (None, Some(Period::Week)) => 52.0,
            (None, period) => Period::Year.trading_days() / period.map_or(1.0, Period::trading_days),
        };
        Some(estimates.horizon().trading_days() / rows_a_year)
    }

    /// D's, or else F's.
    pub fn any_estimates(&self) -> Option<&'a Estimates> {
        self.estimates.map(|estimates| &**estimates).or(self.filtered.map(|filtered| &filtered.estimates))
    }

    /// A title, with the horizon if the estimates say what it is.
    pub fn over_horizon(&self, title: Message) -> Message {
        self.horizon().map_or(title.clone(), |horizon| messages::over(title, horizon))
    }

    /// A sentence for the horizon and one for the sample, where the estimates say what they are; and any doubt of the frontier.
    pub fn basis(&self) -> Vec<Message> {
        let [lend, benchmark] =
            self.filtered.map(|own| [own.lend.as_ref(), own.benchmark.as_ref()]).unwrap_or_default();
        [
            self.horizon().map(messages::horizon_is),
            self.sample().map(messages::sample_is),
            self.risk_title().map(messages::risk_is),
            lend.map(|rate| messages::rate_is(&rate.name)),
            benchmark.map(|index| messages::benchmark_is(&index.name)),
            self.doubt(),
        ]
        .into_iter()
        .flatten()
        .collect()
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
        (Period::PartOfYear(26), _) => messages::weeks(2.0 * rows),
        (Period::PartOfYear(parts), _) if 12 % parts == 0 => messages::months(f64::from(12 / parts) * rows),
        (Period::PartOfYear(parts @ ..313), _) => messages::days((rows * 365.25 / f64::from(parts)).round()),
        (_, 1.0) => messages::a_day(),
        (Period::TradingDay, _) => messages::trading_days(rows),
        _ => messages::days(rows),
    }
}
