//! Expected returns, risks and correlations over a horizon.

use crate::{Assets, Correlation, Diagnostic, Message, messages};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The moments of each asset's simple return over the horizon.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimates {
    assets: Assets,
    er: Vec<f64>,
    std: Vec<f64>,
    correlation: Correlation,
    horizon: Horizon,
    pub notes: Notes,
}

impl Estimates {
    pub fn new(
        assets: Assets,
        er: Vec<f64>,
        std: Vec<f64>,
        correlation: Correlation,
        horizon: Horizon,
    ) -> Result<Self, Diagnostic> {
        assets.check_vector("er", &er)?;
        assets.check_vector("std", &std)?;
        if let Some(i) = std.iter().position(|std| *std < 0.0) {
            return Err(Diagnostic::error(messages::negative_std(&assets[i], std[i])));
        }
        if correlation.nrows() != assets.len() {
            return Err(Diagnostic::error(messages::wrong_length("correl", correlation.nrows(), assets.len())));
        }
        horizon.check()?;
        Ok(Self { assets, er, std, correlation, horizon, notes: Notes::default() })
    }

    pub fn assets(&self) -> &Assets {
        &self.assets
    }

    pub fn er(&self) -> &[f64] {
        &self.er
    }

    pub fn std(&self) -> &[f64] {
        &self.std
    }

    pub fn correlation(&self) -> &Correlation {
        &self.correlation
    }

    pub fn horizon(&self) -> Horizon {
        self.horizon
    }

    /// The horizon whatever a row of the calendar stands for. With no [`Notes::period`], a row is a trading day.
    pub fn horizon_in_trading_days(&self) -> f64 {
        self.horizon.trading_days() * self.notes.period.map_or(1.0, Period::trading_days)
    }

    pub fn covariance(&self, i: usize, j: usize) -> f64 {
        self.std[i] * self.std[j] * self.correlation[(i, j)]
    }
}

/// How far ahead the estimates look, and how they were sampled.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Horizon {
    /// Risk grows as time to this power.
    pub hurst: f64,
    /// The horizon, in intervals.
    pub extrap: f64,
    /// The number of returns behind the estimates.
    pub sample: f64,
    /// Rows of the calendar between two samples.
    pub interval: f64,
}

impl Default for Horizon {
    fn default() -> Self {
        Self { hurst: 0.5, extrap: 30.0, sample: 90.0, interval: 1.0 }
    }
}

impl Horizon {
    /// The horizon in rows of the calendar, which are trading days only in daily prices:
    /// see [`Estimates::horizon_in_trading_days`].
    pub fn trading_days(&self) -> f64 {
        self.extrap * self.interval
    }

    /// Each field beside its name in MDL.
    pub fn fields(&mut self) -> [(&'static str, &mut f64); 4] {
        let Self { hurst, extrap, sample, interval } = self;
        [("Hurst", hurst), ("extrap", extrap), ("sample", sample), ("interval", interval)]
    }

    /// Says which field, if any, is out of its range.
    pub fn check(mut self) -> Result<(), Diagnostic> {
        if !(0.5..=1.0).contains(&self.hurst) {
            return Err(Diagnostic::error(messages::bad_hurst(self.hurst)));
        }
        match self.fields().into_iter().find(|(_, value)| !(value.is_finite() && **value > 0.0)) {
            Some((name, value)) => Err(Diagnostic::error(messages::not_positive(name, *value))),
            None => Ok(()),
        }
    }
}

/// What travels with the estimates to `MODEL.CP` without being part of the problem.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Notes {
    /// Further named values, such as `beta`.
    pub values: BTreeMap<String, Value>,
    /// Series that did not become assets.
    pub left_out: BTreeMap<String, Absence>,
    /// Each option's underlying.
    pub underlyings: BTreeMap<String, String>,
    /// What a row of the calendar stands for, if the estimates come from prices.
    pub period: Option<Period>,
}

/// The time from one row of a calendar to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Period {
    TradingDay,
    Week,
    Month,
    Quarter,
    Year,
    /// A day of a calendar with weekends, where the horizon is a year.
    CalendarDay,
    /// One of so many equal parts of a year: 26 for a fortnight, or 313 for a day of a six-day week.
    PartOfYear(u16),
}

impl Period {
    pub fn trading_days(self) -> f64 {
        match self {
            Self::TradingDay => 1.0,
            Self::Week => 5.0,
            Self::Month => 21.0,
            Self::Quarter => 63.0,
            Self::Year => 252.0,
            Self::CalendarDay => 252.0 / 365.0,
            Self::PartOfYear(parts) => 252.0 / f64::from(parts),
        }
    }
}

/// A value of MDL.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    Scalar(f64),
    /// One number for each asset.
    Vector(Vec<f64>),
}

impl Value {
    /// The number for one asset; a scalar is the same for all.
    pub fn at(&self, asset: usize) -> f64 {
        match self {
            Self::Scalar(number) => *number,
            Self::Vector(numbers) => numbers.get(asset).copied().unwrap_or(0.0),
        }
    }
}

/// Why a price series is not an asset. Dates are `yyyy-mm-dd`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Absence {
    StartsLate {
        first_date: String,
        samples_that_fit: usize,
    },
    EndsEarly {
        last_date: String,
    },
    /// It ends early, and is also too short for the sample that would end with it.
    ShortLived {
        first_date: String,
        last_date: String,
        samples_that_fit: usize,
    },
    /// A return of -100% follows this date.
    Lost {
        last_date: String,
    },
}

impl Absence {
    /// The reason, and the setting that would keep the series.
    pub fn explain(&self, asset: &str) -> (Message, Message) {
        let day =
            |date: &String| date.parse::<chrono::NaiveDate>().map_or(messages::as_written(date), messages::as_written);
        match self {
            Self::StartsLate { first_date, samples_that_fit } => {
                let cure = match samples_that_fit {
                    0 | 1 => messages::keep_by_later_date(),
                    samples => messages::keep_by_samples(samples),
                };
                (messages::starts_late(asset, day(first_date)), cure)
            }
            Self::EndsEarly { last_date } => {
                (messages::ends_early(asset, day(last_date)), messages::keep_by_final_date(last_date))
            }
            Self::Lost { last_date } => {
                (messages::lost(asset, day(last_date)), messages::keep_by_final_date(last_date))
            }
            Self::ShortLived { first_date, last_date, samples_that_fit } => {
                let cure = match samples_that_fit {
                    0 | 1 => messages::keep_by_later_date(),
                    samples => messages::keep_by_both(last_date, samples),
                };
                (messages::short_lived(asset, day(first_date), day(last_date)), cure)
            }
        }
    }
}
