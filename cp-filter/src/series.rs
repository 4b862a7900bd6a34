//! One asset's prices through time.

use crate::layout::one_line;
use crate::messages;
use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Message, Period, Place, limits};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Quote {
    #[serde(with = "crate::day_number")]
    pub date: NaiveDate,
    pub price: f64,
    /// Its line in its file.
    pub line: u32,
}

impl Quote {
    /// Two sources agree on a price that differs by no more than single precision does.
    pub(crate) fn conflicts_with(&self, other: &Self) -> bool {
        const AGREEMENT: f64 = 1e-6;
        self.date == other.date && (self.price / other.price - 1.0).abs() > AGREEMENT
    }
}

/// Positive prices on distinct dates, oldest first; at least one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub(crate) name: String,
    pub(crate) column: String,
    pub(crate) quotes: Vec<Quote>,
    /// Whether it is an exchange's own record of trades, so that each of its dates is a trading day.
    pub(crate) is_exchange_record: bool,
    /// For splits and dividends; none if its header does not say.
    pub(crate) is_adjusted: Option<bool>,
    frequency: Frequency,
    gaps: usize,
}

impl Series {
    /// `quotes` are not empty, and may come in any order and repeat.
    pub(crate) fn new(file: &str, name: &str, column: &str, mut quotes: Vec<Quote>) -> Result<Self, Diagnostic> {
        let name = cp_core::text::shortened(&one_line(name), 200);
        let place = |quote: &Quote| Place::line(file, quote.line as usize);
        if let Some(quote) = quotes.iter().find(|quote| !(1e-100..=1e100).contains(&quote.price)) {
            let message = if quote.price > 0.0 {
                messages::price_out_of_scale(&name, quote.price)
            } else {
                messages::price_not_positive(&name, quote.price)
            };
            return Err(Diagnostic::error(message).at(place(quote)).hint(messages::correct_or_blank()));
        }
        sort_by_date(file, &name, &mut quotes)?;
        if quotes.len() > limits::DATES {
            return Err(Diagnostic::error(messages::too_many_dates(&name, limits::DATES)).in_file(file));
        }
        let frequency = Frequency::of(quotes.iter().map(|quote| quote.date), 0.8).unwrap_or(Frequency::Daily);
        let gaps =
            quotes.array_windows().filter(|[a, b]| days_between(a.date, b.date) > frequency.longest_step()).count();
        Ok(Self {
            name,
            column: one_line(column),
            quotes,
            is_exchange_record: false,
            is_adjusted: None,
            frequency,
            gaps,
        })
    }

    /// The asset's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The header of the column that the prices came from.
    pub fn column(&self) -> &str {
        &self.column
    }

    pub fn quotes(&self) -> &[Quote] {
        &self.quotes
    }

    /// The first date and the last.
    pub fn span(&self) -> (NaiveDate, NaiveDate) {
        (self.quotes[0].date, self.quotes[self.quotes.len() - 1].date)
    }

    pub fn frequency(&self) -> Frequency {
        self.frequency
    }

    /// The number of stretches without a quote that are longer than a holiday explains.
    pub fn gaps(&self) -> usize {
        self.gaps
    }

    /// The last quote on or before a date.
    pub(crate) fn quote_at(&self, date: NaiveDate) -> Option<&Quote> {
        self.quotes[..self.quotes.partition_point(|quote| quote.date <= date)].last()
    }
}

/// Leaves one quote a day, oldest first. Two different numbers on one day are an error.
pub(crate) fn sort_by_date(file: &str, asset: &str, quotes: &mut Vec<Quote>) -> Result<(), Diagnostic> {
    quotes.sort_by_key(|quote| quote.date);
    // By their bits, so that two missing returns are equal.
    quotes.dedup_by(|a, b| a.date == b.date && a.price.to_bits() == b.price.to_bits());
    let Some([a, b]) = quotes.array_windows().find(|[a, b]| a.date == b.date) else { return Ok(()) };
    let message = messages::two_prices(asset, a.date.to_string(), b.price, a.price, a.line as usize);
    Err(Diagnostic::error(message).at(Place::line(file, b.line as usize)).hint(messages::one_price_a_day()))
}

/// Far quicker than subtracting the dates when, as nearly always, they are of one year.
#[inline]
pub(crate) fn days_between(from: NaiveDate, to: NaiveDate) -> i64 {
    if from.year() == to.year() { i64::from(to.ordinal()) - i64::from(from.ordinal()) } else { (to - from).num_days() }
}

/// How often a series is quoted. One that follows no pattern counts as daily, with gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Frequency {
    Daily,
    Weekly,
    Monthly,
    Quarterly,
    Yearly,
}

impl Frequency {
    /// The pattern that at least `share` of the steps between sorted, distinct dates follow.
    pub(crate) fn of(dates: impl Iterator<Item = NaiveDate> + Clone, share: f64) -> Option<Self> {
        let steps: Vec<i64> = dates.clone().zip(dates.skip(1)).map(|(a, b)| days_between(a, b)).collect();
        let fits = |frequency: &Self| {
            let following = steps.iter().filter(|step| frequency.days().contains(step)).count();
            // A thinly traded stock can make a step or two of any length.
            following as f64 >= share * steps.len() as f64 && (following >= 3 || share == 1.0)
        };
        [Self::Daily, Self::Weekly, Self::Monthly, Self::Quarterly, Self::Yearly].into_iter().find(fits)
    }

    /// The usual steps, in calendar days.
    fn days(self) -> std::ops::RangeInclusive<i64> {
        match self {
            Self::Daily => 1..=5,
            Self::Weekly => 5..=9,
            Self::Monthly => 25..=36,
            Self::Quarterly => 85..=97,
            Self::Yearly => 358..=372,
        }
    }

    /// In calendar days; a longer step is a gap.
    pub fn longest_step(self) -> i64 {
        *self.days().end()
    }

    pub(crate) fn period(self) -> Period {
        match self {
            Self::Daily => Period::TradingDay,
            Self::Weekly => Period::Week,
            Self::Monthly => Period::Month,
            Self::Quarterly => Period::Quarter,
            Self::Yearly => Period::Year,
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::Daily => messages::daily(),
            Self::Weekly => messages::weekly(),
            Self::Monthly => messages::monthly(),
            Self::Quarterly => messages::quarterly(),
            Self::Yearly => messages::yearly(),
        }
    }
}
