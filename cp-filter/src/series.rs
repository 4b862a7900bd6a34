//! One asset's prices through time.

use crate::frequency::{DAYS_A_YEAR, MOST};
use crate::layout::one_line;
use crate::{Frequency, messages};
use chrono::{Datelike, NaiveDate};
use cp_core::{Diagnostic, Message, Place, limits};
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
    /// Whether its prices were compounded from returns or yields, and so are nobody's prices.
    pub(crate) is_compounded: bool,
    /// The currency that its cells, its header or its title name.
    pub(crate) stated_currency: Option<String>,
    /// The date of the return of -100% that follows its last quote.
    pub(crate) lost_on: Option<NaiveDate>,
    /// The pattern of its own dates, and that of the table that it stands in.
    pub(crate) own_pattern: Option<Frequency>,
    pub(crate) pattern: Option<Frequency>,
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
        let pattern = Frequency::of(quotes.iter().map(|quote| quote.date), MOST);
        Ok(Self {
            name,
            column: one_line(column),
            quotes,
            is_exchange_record: false,
            is_adjusted: None,
            is_compounded: false,
            stated_currency: None,
            lost_on: None,
            own_pattern: pattern,
            pattern,
        })
    }

    /// Adds another part of the same history. On a date that both have, its own quote stays.
    pub(crate) fn take_in(&mut self, other: Self) {
        if other.span().1 > self.span().1 {
            self.lost_on = other.lost_on;
        }
        self.quotes.extend(other.quotes);
        self.quotes.sort_by_key(|quote| quote.date);
        self.quotes.dedup_by_key(|quote| quote.date);
        self.own_pattern = Frequency::of(self.quotes.iter().map(|quote| quote.date), MOST);
        self.pattern = [self.pattern, other.pattern, self.own_pattern].into_iter().flatten().min();
        self.is_adjusted = self.is_adjusted.or(other.is_adjusted);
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

    /// That of the table that it stands in. Dates with no pattern count as daily ones with gaps here, but not in a year.
    pub fn frequency(&self) -> Frequency {
        self.pattern.unwrap_or(Frequency::Daily)
    }

    /// Its frequency in words, which say so if it has none.
    pub fn spacing(&self) -> Message {
        let own = || Frequency::likeliest(self.quotes.iter().map(|quote| quote.date));
        self.pattern.or_else(own).map_or_else(messages::irregular, Frequency::name)
    }

    /// How many quotes it really has in a year, whatever their pattern.
    pub fn quotes_a_year(&self) -> Option<Frequency> {
        let (first, last) = self.span();
        let rows = (self.quotes.len() - 1) as f64 * DAYS_A_YEAR / days_between(first, last) as f64;
        Frequency::of_rows_a_year(rows.round() as usize)
    }

    /// The number of stretches without a quote that are longer than a holiday explains.
    pub fn gaps(&self) -> usize {
        let longest = self.frequency().longest_step();
        self.quotes.array_windows().filter(|[a, b]| days_between(a.date, b.date) > longest).count()
    }

    /// Whether it has lost all its value by a date of the calendar.
    pub(crate) fn is_lost_by(&self, date: NaiveDate) -> bool {
        self.lost_on.is_some() && date > self.span().1
    }

    /// The last quote on or before a date.
    pub(crate) fn quote_at(&self, date: NaiveDate) -> Option<&Quote> {
        self.quotes[..self.quotes.partition_point(|quote| quote.date <= date)].last()
    }
}

/// Makes each series of a table as slow as its rows, which are on these dates.
pub(crate) fn follow_table(series: &mut [Series], dates: &[NaiveDate]) {
    // Weekly series joined on different weekdays make a table that is faster than any of them.
    if series.iter().all(|one| one.own_pattern.is_some() && one.own_pattern == series[0].own_pattern) {
        return;
    }
    let mut dates = dates.to_vec();
    dates.sort_unstable();
    dates.dedup();
    let fastest = series.iter().filter_map(|one| one.own_pattern).min();
    let pattern = Frequency::of(dates.into_iter(), MOST).or(fastest);
    for one in series {
        one.pattern = pattern;
    }
}

/// Many sources write 0 on a day without a quote. Gives the line of each.
pub(crate) fn drop_zeros(quotes: &mut Vec<Quote>) -> Vec<u32> {
    quotes.extract_if(.., |quote| quote.price == 0.0).map(|quote| quote.line).collect()
}

pub(crate) fn warn_of_zeros(file: &str, assets: &[&str], lines: &[u32]) -> Option<Diagnostic> {
    let warning = Diagnostic::warning(messages::zero_prices(assets, lines.len()));
    Some(warning.at(Place::line(file, *lines.iter().min()? as usize)).hint(messages::write_total_loss()))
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
