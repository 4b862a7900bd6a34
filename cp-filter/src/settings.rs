//! The `[filter]` table of `critical-point.toml`.

use crate::{Frequency, Layout, Roles, messages};
use chrono::NaiveDate;
use cp_core::{Diagnostic, Message};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The last date of the calendar if none.
    pub final_date: Option<NaiveDate>,
    /// Calendar rows between two samples.
    pub interval: usize,
    /// `interval = "month"` and the like: only the last row of each is in the calendar.
    pub period_ends: Option<Frequency>,
    /// The calendar has no earlier row.
    pub start_date: Option<NaiveDate>,
    #[doc(hidden)]
    pub roles: Roles,
    /// The number of returns; if none, 90 or as many as fit.
    pub samples: Option<usize>,
    /// `samples = "common"`: the sample is the longest span that every series covers, whatever `samples` holds.
    pub samples_common_span: bool,
    /// `samples = "auto"`, with the above: a few series that would halve that span are left out.
    pub drops_short_series: bool,
    /// What a row of the calendar stands for; if none, the dates tell.
    pub period: Option<Frequency>,
    /// The horizon, in intervals.
    pub extrap: f64,
    /// `extrap = "year"`: the horizon is a year, whatever `extrap` holds.
    pub looks_a_year_ahead: bool,
    pub moments: Moments,
    pub hurst: f64,
    /// The file or series whose dates are the calendar; if none, `DOLOF.OFC` where it exists. Empty for no deflator.
    pub deflator: Option<String>,
    /// The extensions of the files to read, without their dots; empty for every supported one.
    pub extensions: Vec<String>,
    /// The series that are factors.
    pub indices: Vec<String>,
    /// Lets the loadings on them walk at random.
    pub beta_drift: Option<Drift>,
    pub covariance: Covariance,
    /// In intervals, for [`Covariance::Ewma`].
    pub halflife: Option<f64>,
    pub mean: Mean,
    pub reading: Reading,
    /// By file name, what differs from `reading`.
    pub files: BTreeMap<String, Reading>,
    /// By file name, where its prices are.
    pub layouts: BTreeMap<String, Layout>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            final_date: None,
            interval: 1,
            period_ends: None,
            start_date: None,
            roles: Roles::default(),
            samples: None,
            samples_common_span: false,
            drops_short_series: false,
            period: None,
            extrap: 30.0,
            looks_a_year_ahead: false,
            moments: Moments::Lognormal,
            hurst: 0.5,
            deflator: None,
            extensions: Vec::new(),
            indices: Vec::new(),
            beta_drift: None,
            covariance: Covariance::Sample,
            halflife: None,
            mean: Mean::Sample,
            reading: Reading::default(),
            files: BTreeMap::new(),
            layouts: BTreeMap::new(),
        }
    }
}

impl Settings {
    /// The first key whose value cannot be used, and why.
    pub fn fault(&self) -> Option<(&'static str, Diagnostic)> {
        let is_positive = |number: f64| number.is_finite() && number > 0.0;
        let by_indices = |key, value| (self.factors().is_empty(), key, messages::needs_indices(key, value));
        let mut rules = vec![
            (self.interval == 0, "interval", messages::at_least("interval", 1_usize)),
            (self.samples.is_some_and(|samples| samples < 2), "samples", messages::at_least("samples", 2_usize)),
            (
                self.start_date.zip(self.final_date).is_some_and(|(start, end)| start >= end),
                "start_date",
                messages::start_after_end(),
            ),
            (!is_positive(self.extrap), "extrap", messages::must_be_positive("extrap")),
            (!(0.5..=1.0).contains(&self.hurst), "hurst", messages::hurst_range()),
            (!self.halflife.is_none_or(is_positive), "halflife", messages::must_be_positive("halflife")),
            (self.covariance == Covariance::Ewma && self.halflife.is_none(), "covariance", messages::needs_halflife()),
        ];
        if matches!(self.covariance, Covariance::Index | Covariance::Sharpe) {
            rules.push(by_indices("covariance", self.covariance.word()));
        }
        if self.mean != Mean::Sample {
            rules.push(by_indices("mean", self.mean.word()));
        }
        if let Some(drift) = self.beta_drift {
            let is_bad = matches!(drift, Drift::Fixed(drift) if drift != 0.0 && !is_positive(drift));
            rules.push((is_bad, "beta_drift", messages::drift_range()));
            rules.push((self.factors().is_empty(), "beta_drift", messages::drift_needs_indices()));
        }
        for extension in &self.extensions {
            let is_known = crate::extensions().any(|known| known.eq_ignore_ascii_case(extension));
            rules.push((
                !is_known,
                "extension",
                messages::unknown_extension(extension, Vec::from_iter(crate::extensions())),
            ));
        }
        rules.into_iter().find(|rule| rule.0).map(|(_, key, message)| (key, Diagnostic::error(message)))
    }

    /// `indices`, or else the benchmark if an estimator needs an index.
    pub(crate) fn factors(&self) -> &[String] {
        let is_index_model = matches!(self.covariance, Covariance::Index | Covariance::Sharpe);
        let is_needed = is_index_model || self.mean != Mean::Sample || self.beta_drift.is_some();
        if self.indices.is_empty() && is_needed { self.roles.benchmark.as_slice() } else { &self.indices }
    }

    /// The horizon in intervals, on a calendar with this many rows in a year.
    pub fn horizon(&self, rows_a_year: f64) -> f64 {
        if self.looks_a_year_ahead { rows_a_year / self.interval as f64 } else { self.extrap }
    }

    /// The settings given for one file alone.
    pub fn own_reading(&self, file: &str) -> Reading {
        let own = self.files.iter().find(|(name, _)| name.to_lowercase() == file.to_lowercase());
        own.map(|(_, reading)| *reading).unwrap_or_default()
    }

    pub fn own_layout(&self, file: &str) -> Layout {
        let own = self.layouts.iter().find(|(name, _)| name.to_lowercase() == file.to_lowercase());
        own.map(|(_, layout)| layout.clone()).unwrap_or_default()
    }

    /// Replaces all that is set for one file, under any spelling of its name.
    pub fn set_for_file(&mut self, file: &str, reading: Reading, layout: Layout) {
        let is_it = |name: &&String| name.to_lowercase() == file.to_lowercase();
        let name = self.files.keys().chain(self.layouts.keys()).find(is_it).map_or(file, String::as_str).to_owned();
        self.files.remove(&name);
        self.layouts.remove(&name);
        self.files.extend((reading != Reading::default()).then(|| (name.clone(), reading)));
        self.layouts.extend((layout != Layout::default()).then_some((name, layout)));
    }

    /// Whether series of several frequencies can be used together.
    #[doc(hidden)]
    pub fn mixes_frequencies(&self) -> bool {
        self.deflator.as_ref().is_some_and(|name| !name.is_empty()) || self.period_ends.is_some()
    }

    /// Whether a file is the deflator.
    pub fn is_deflator(&self, file: &str) -> bool {
        let deflator = self.deflator.as_deref().unwrap_or("DOLOF.OFC").to_lowercase();
        deflator == file.to_lowercase() || deflator == stem(file).to_lowercase()
    }
}

/// The standard deviation of a loading's step over one interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Drift {
    Fixed(f64),
    /// The one of highest likelihood, for all the assets together.
    Auto,
}

/// A file's name without its extension.
pub(crate) fn stem(file: &str) -> &str {
    file.rsplit_once('.').map(|(stem, _)| stem.trim()).filter(|stem| !stem.is_empty()).unwrap_or(file)
}

/// What settles the doubts that a file leaves. Where the file itself leaves none, the file wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    pub values: Option<Values>,
}

/// A setting whose value is one of a few words.
pub trait Keyword: Copy + PartialEq + 'static {
    /// Each value with its spellings; the first is the one that is written.
    const WORDS: &'static [(Self, &'static [&'static str])];

    fn word(self) -> &'static str {
        Self::WORDS.iter().find(|(value, _)| *value == self).map_or("", |(_, words)| words[0])
    }

    /// What people call it.
    fn label(self) -> Message {
        messages::as_written(self.word())
    }

    fn from_word(word: &str) -> Option<Self> {
        let is_it = |words: &[&str]| words.iter().any(|known| known.eq_ignore_ascii_case(word));
        Self::WORDS.iter().find(|(_, words)| is_it(words)).map(|(value, _)| *value)
    }
}

macro_rules! keywords {
    ($($(#[$doc:meta])* $name:ident { $($value:ident = $words:expr => $label:ident,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum $name { $($value,)* }

        impl Keyword for $name {
            const WORDS: &'static [(Self, &'static [&'static str])] = &[$((Self::$value, &$words),)*];

            fn label(self) -> Message {
                match self { $(Self::$value => messages::$label(),)* }
            }
        }
    )*};
}

keywords! {
    /// Which returns are averaged, and how their moments reach the horizon.
    Moments {
        Lognormal = ["lognormal"] => label_lognormal,
        Simple = ["simple"] => label_simple,
    }
    /// The estimator of the covariance of returns.
    Covariance {
        Sample = ["sample"] => label_from_sample,
        LedoitWolf = ["ledoit-wolf"] => label_ledoit_wolf,
        Ewma = ["ewma"] => label_ewma,
        Index = ["index"] => label_index_model,
        Sharpe = ["sharpe"] => label_sharpe,
        ConstantCorrelation = ["constant-correlation"] => label_constant_correlation,
    }
    /// The estimator of expected returns.
    Mean {
        Sample = ["sample"] => label_from_sample,
        Capm = ["capm"] => label_capm,
        Apt = ["apt"] => label_apt,
    }
    /// The order of the numbers in a date.
    DateOrder {
        DayFirst = ["dmy", "day-first", "dd/mm/yyyy"] => label_day_first,
        MonthFirst = ["mdy", "month-first", "mm/dd/yyyy"] => label_month_first,
        YearFirst = ["ymd", "year-first", "yyyy-mm-dd"] => label_year_first,
    }
    /// What stands between the units and the tenths.
    DecimalMark {
        Point = [".", "point", "dot"] => label_point,
        Comma = [",", "comma"] => label_comma,
    }
    /// What names an asset that has a table to itself.
    Naming {
        Header = ["header"] => label_header,
        Sheet = ["sheet"] => label_sheet,
        File = ["file"] => label_file,
    }
    /// What the numbers of a table are.
    Values {
        Prices = ["prices"] => label_prices,
        Returns = ["returns"] => label_returns,
        Percent = ["percent"] => label_percent,
        Yield = ["yield", "yields"] => label_yields,
    }
}

impl Values {
    /// The number that stands for 100%.
    pub(crate) fn unit(self) -> f64 {
        match self {
            Self::Prices | Self::Returns => 1.0,
            Self::Percent | Self::Yield => 100.0,
        }
    }

    /// What setting it does.
    pub(crate) fn purpose(self) -> Message {
        match self {
            Self::Prices => messages::to_read_prices(),
            Self::Returns => messages::to_read_returns(),
            Self::Percent => messages::to_read_percent(),
            Self::Yield => messages::to_read_yields(),
        }
    }
}
